package route

import (
	"cmp"
	"math"
	"slices"
)

// rivals bounds the neighbours in its fan that a turn is kept apart from. The nearest that it meets decides.
const rivals = 32

// fan is the turns in one quarter round a node, the farthest first.
type fan struct {
	turns  []*railTurn
	hemmed bool // another node of the column stands on that side
}

// planTurns nests the turns at each node, and widens the gaps that are too narrow for them.
func (r *Router) planTurns() {
	fans := r.fans()
	r.widenForFans(fans)
	steep := make([][2][]*railTurn, len(r.columns.x)) // by gap, and the side of it
	for _, f := range fans {
		r.spread(f)
		gap, side := f.turns[0].gap(r.columns), int(f.turns[0].forwards+1)/2
		steep[gap][side] = r.assignTracks(f, steep[gap][side])
		f.keepUnderKnees()
	}
	r.widen(func(gap int) float64 {
		width := cornerWidth
		for _, turns := range steep[gap] {
			farthest := 0.0
			for _, t := range turns {
				farthest = max(farthest, t.offset)
			}
			width += farthest
		}
		return width
	})
}

func (r *Router) fans() (fans []fan) {
	r.turns = make([][2]railTurn, len(r.edges))
	quarters := make([][]*railTurn, 4*len(r.centres))
	for i, e := range r.edges {
		left, right := r.ends(e)
		nodes := [2]int{left, right}
		var towards [2]float64 // the height that each end turns to
		switch a, b := r.centres[left], r.centres[right]; {
		case r.hasRail(i):
			towards = [2]float64{r.rails[i].y, r.rails[i].y}
		case r.span(e) == 1 && a.Y != b.Y:
			towards = [2]float64{b.Y, a.Y}
		case r.span(e) == 1 && e.Link:
			towards = [2]float64{a.Y + sag, a.Y + sag}
		default:
			continue
		}
		for end, v := range nodes {
			rise := math.Round(8*(towards[end]-r.centres[v].Y)) / 8 // so that equal rises compare equal
			t := &r.turns[i][end]
			*t = railTurn{edge: i, lifetime: e.lifetime(), node: v, forwards: float64(1 - 2*end), rise: rise, onRail: r.hasRail(i)}
			quarter := 4*v + int(t.forwards+1) + int(math.Copysign(1, rise)+1)/2
			quarters[quarter] = append(quarters[quarter], t)
		}
	}
	top, bottom := make([]float64, len(r.columns.x)), make([]float64, len(r.columns.x))
	for v, c := range r.centres {
		column := r.columns.of[v]
		top[column], bottom[column] = min(top[column], c.Y), max(bottom[column], c.Y)
	}
	for quarter, turns := range quarters {
		if len(turns) > 0 {
			// Of two edges between the same nodes, the steeper at one end is the flatter at the other.
			slices.SortFunc(turns, func(a, b *railTurn) int {
				return cmp.Or(cmp.Compare(math.Abs(b.rise), math.Abs(a.rise)), int(a.forwards)*(b.edge-a.edge))
			})
			y, column := r.centres[quarter/4].Y, r.columns.of[quarter/4]
			fans = append(fans, fan{turns, [2]bool{top[column] < y, bottom[column] > y}[quarter%2]})
		}
	}
	return fans
}

// widenForFans gives each short, slanting edge some room of its own, and a fan that leaves a node the room to open.
func (r *Router) widenForFans(fans []fan) {
	slanting, open := make([]float64, len(r.columns.x)), make([]float64, len(r.columns.x))
	for _, f := range fans {
		gap, rails, farthest := f.turns[0].gap(r.columns), 0, 0.0
		for _, t := range f.turns {
			if t.onRail {
				rails, farthest = rails+1, max(farthest, math.Abs(t.rise))
			} else if t.until == always.until && !t.sags() {
				slanting[gap] += 0.5 // it has two ends
			}
		}
		if f.turns[0].forwards < 0 {
			continue
		}
		if r.centres[f.turns[0].node].Y != 0 && rails > 1 { // steep curves side by side would touch
			open[gap] = max(open[gap], min(farthest-2*r.radius, 30*float64(rails)))
		}
		if f.hemmed {
			continue
		}
		open[gap] = max(open[gap], 11*float64(len(f.turns)))
		for _, t := range f.turns {
			t.inLargeFan = rails >= largeFan
		}
	}
	r.widen(func(gap int) float64 { return min(2*r.radius+max(40+9*slanting[gap], open[gap]), widestGap) })
}

func (r *Router) widen(needed func(gap int) float64) {
	x := slices.Clone(r.columns.x)
	for gap := range len(x) - 1 {
		r.columns.x[gap+1] = r.columns.x[gap] + math.Ceil(max(x[gap+1]-x[gap], needed(gap)))
	}
	for v := range r.centres {
		r.centres[v].X = r.columns.x[r.columns.of[v]]
	}
}

func (r *Router) gapWidth(t *railTurn) float64 {
	gap := t.gap(r.columns)
	return r.columns.x[gap+1] - r.columns.x[gap]
}

// spread gives each turn its natural angle, as far as that keeps them in order and apart.
func (r *Router) spread(f fan) {
	steepest, arrives := uprightAngle, f.turns[0].forwards < 0
	if f.hemmed {
		steepest = hemmedAngle
	} else if !arrives && (!f.turns[0].inLargeFan || r.columns.of[f.turns[0].node] > 0) {
		steepest -= portAngle // straight up is left to the fan on the other side
	}
	apart, width := min(portAngle, steepest/float64(len(f.turns)+1)), r.gapWidth(f.turns[0])
	reachesFar := slices.ContainsFunc(f.turns, func(t *railTurn) bool { return t.onRail && math.Abs(t.rise) > 1.1*width })
	for i, t := range slices.Backward(f.turns) {
		height := math.Abs(t.rise)
		switch {
		case t.inLargeFan:
			t.steep = t.onRail && height > 2.5*width
		case !f.hemmed && (arrives || r.centres[t.node].Y == 0): // a low turn would crowd the labels of the row
			t.steep = t.onRail && height > r.radius+comfort
		default: // the two kinds of turn do not nest well, so the farthest decides
			t.steep = t.onRail && reachesFar && height > width/2
		}
		switch {
		case t.sags():
			t.angle = portAngle
		case !t.onRail && arrives && r.turns[t.edge][0].inLargeFan:
			t.angle = 0
		case t.steep:
			t.angle = uprightAngle
		case t.onRail || t.inLargeFan:
			t.angle = math.Atan2(height, 0.45*width)
		default:
			t.angle = math.Atan2(height, width)
		}
		for _, inner := range f.turns[i+1 : min(i+1+rivals, len(f.turns))] {
			if inner.meets(t.lifetime) {
				t.angle = max(t.angle, inner.angle+apart)
			}
		}
	}
	for i, t := range f.turns {
		if t.onRail {
			t.angle = min(t.angle, steepest)
		} else {
			t.angle = min(t.angle, max(steepest, math.Atan2(math.Abs(t.rise), width)))
		}
		for _, outer := range f.turns[max(i-rivals, 0):i] {
			if outer.meets(t.lifetime) {
				t.angle = min(t.angle, outer.angle-apart)
			}
		}
	}
}

// assignTracks keeps the upright parts of a fan apart from each other and from the others on its side of the gap, which it joins.
func (r *Router) assignTracks(f fan, others []*railTurn) []*railTurn {
	extent := func(t *railTurn) (from, to float64) {
		y := r.centres[t.node].Y
		return min(y, y+t.rise), max(y, y+t.rise)
	}
	for i, t := range f.turns {
		if !t.steep {
			continue
		}
		if f.hemmed {
			t.offset = trackPitch * math.Ceil((r.radius+comfort)/trackPitch)
		} else if t.angle < uprightAngle {
			t.offset = trackPitch
		}
		for _, outer := range f.turns[max(i-rivals, 0):i] {
			if outer.steep && outer.meets(t.lifetime) {
				t.offset = max(t.offset, outer.offset+trackPitch)
			}
		}
		from, to := extent(t)
		var taken []float64
		for _, other := range others {
			if otherFrom, otherTo := extent(other); other.offset >= t.offset && otherFrom < to && from < otherTo && other.meets(t.lifetime) {
				taken = append(taken, other.offset)
			}
		}
		slices.Sort(taken)
		for _, offset := range taken {
			if offset == t.offset {
				t.offset += trackPitch
			}
		}
		if t.steep = math.Abs(t.rise) > t.offset+r.radius; t.steep { // otherwise it has no room to stand upright
			others = append(others, t)
		}
	}
	return others
}

// keepUnderKnees flattens a turn whose upright part is too low for its angle, and with it the turns inside it.
func (f fan) keepUnderKnees() {
	scale := 1.0
	for _, t := range f.turns {
		if lowest := math.Atan2(0.55*math.Abs(t.rise), t.offset); t.steep && lowest < scale*t.angle {
			scale = lowest / t.angle
		}
		if t.onRail {
			t.angle *= scale
		}
	}
}
