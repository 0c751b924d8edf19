package route

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// Arcs that cross at shallow angles cannot be told apart. So in a crowded graph
// with a spine, each edge that skips a column runs on a level rail, the rails of
// a node lie side by side, and the rows move apart to let them through. An edge
// leaves its rail by dropping across the others, at right angles. Edges that are
// never shown together may share their room.

// Half the room that a rail takes.
const (
	labelledRail = 6.0
	plainRail    = 3.0
)

// lifetime is the steps [since, until) in which something is shown.
type lifetime struct{ since, until int }

var always = lifetime{0, math.MaxInt}

func (e Edge) lifetime() lifetime { return lifetime{e.Since, cmp.Or(e.Until, math.MaxInt)} }

func (a lifetime) meets(b lifetime) bool { return a.since < b.until && b.since < a.until }

// rail is the level part of a long edge.
type rail struct {
	edge        int
	left, right int // nodes
	y           float64
}

func (r *Router) hasRail(edge int) bool { return r.rails != nil && r.rails[edge] != nil }

// railRow is a row of nodes on one side of the spine, with the rails that belong to it.
type railRow struct {
	nodes               []int
	inner, ahead, outer []*rail // ahead: no node of the row is in the way
}

// railSide holds the rows of one side, by their distance from the spine.
type railSide map[float64]*railRow

func (s railSide) row(y float64) *railRow {
	if y = math.Abs(y); s[y] == nil {
		s[y] = new(railRow)
	}
	return s[y]
}

func (r *Router) planRails() {
	r.layRails()
	r.planTurns()
	if r.isRoomy() { // arcs suit a small graph; it has made room all the same, so that nothing jumps when it grows crowded
		r.rails, r.turns = nil, nil
	} else if r.lasting <= maxCarefulEdges {
		r.partTurns()
	}
}

// layRails gives the long edges their rails, and moves the rows outwards to make room.
func (r *Router) layRails() {
	r.rails = make([]*rail, len(r.edges))
	below := map[bool]railSide{false: {}, true: {}}
	for v, c := range r.centres {
		if c.Y != 0 {
			row := below[c.Y > 0].row(c.Y)
			row.nodes = append(row.nodes, v)
		}
	}
	for i, e := range r.edges {
		if r.span(e) < 2 {
			continue
		}
		l := &rail{edge: i}
		l.left, l.right = r.ends(e)
		r.rails[i] = l
		// A rail belongs to the row of its first end off the spine. Along the spine, links go below.
		a, b := r.centres[l.left], r.centres[l.right]
		home := cmp.Or(a.Y, b.Y)
		row := below[home > 0 || home == 0 && e.Link].row(home)
		inTheWay := func(v int) bool { return r.centres[v].X > a.X && r.centres[v].X <= b.X }
		switch {
		case a.Y != 0 && !slices.ContainsFunc(row.nodes, inTheWay):
			row.ahead = append(row.ahead, l)
		case home != 0 && (a.Y == 0 || b.Y/a.Y < 1):
			row.inner = append(row.inner, l)
		default:
			row.outer = append(row.outer, l)
		}
	}
	r.stack(below[false], -1)
	r.stack(below[true], 1)
}

// stack places the rows and rails of one side, from the spine outwards.
func (r *Router) stack(side railSide, sign float64) {
	const spineLabels = 4
	column, reach := r.columns.of, r.radius+comfort-plainRail
	sky := skyline{{0, 2 * len(r.columns.x), always, 0, reach + spineLabels}}
	// A lasting rail of a row goes on top of all that it meets, which keeps a node's rails together. The others fill holes.
	lay := func(rails []*rail, floor, floorOfHoles float64) {
		for _, l := range rails {
			half := r.halfWidth(l)
			s := slab{from: 2*column[l.left] + 1, to: 2*column[l.right] - 1, lifetime: r.edges[l.edge].lifetime()}
			if s.until == always.until && (r.centres[l.left].Y != 0 || r.centres[l.right].Y != 0) {
				s.bottom = max(sky.under(s), floor)
			} else {
				s.bottom = sky.hole(s, floorOfHoles, 2*half)
			}
			s.top = s.bottom + 2*half
			sky, l.y = sky.with(s), sign*(s.bottom+half)
		}
	}
	shift, previous := 0.0, 0.0
	for _, distance := range slices.Sorted(maps.Keys(side)) {
		row := side[distance]
		lay(row.inner, distance+shift-reach-r.nest(row.inner, 1, -1), previous)
		for _, v := range row.nodes {
			shift = max(shift, sky.under(slab{from: 2*column[v] - 1, to: 2*column[v] + 1, lifetime: always})+reach-distance)
		}
		distance += shift
		for _, v := range row.nodes {
			r.centres[v].Y = sign * distance
			sky = sky.with(slab{2*column[v] - 1, 2 * column[v], always, distance - reach, distance + reach})
		}
		lay(row.ahead, distance-min(r.nest(row.ahead, 1, 1)/2, reach), distance-reach)
		if r.nest(row.outer, -1, 1); distance == 0 {
			slices.SortStableFunc(row.outer, func(a, b *rail) int {
				return cmp.Or(r.passing(a)-r.passing(b), r.span(r.edges[a.edge])-r.span(r.edges[b.edge]))
			})
		}
		lay(row.outer, distance+reach, distance+reach)
		previous = distance + reach
	}
}

// nest orders rails from the spine outwards, and returns the width of those that last.
// A node's shortest rail is its innermost, so they never cross. Those that do not
// last go together, so that they leave no holes. The two orders are 1 or -1.
func (r *Router) nest(rails []*rail, leftmostFirst, lastingFirst int) (width float64) {
	column := r.columns.of
	slices.SortFunc(rails, func(a, b *rail) int {
		return cmp.Or(lastingFirst*(r.passing(a)-r.passing(b)), leftmostFirst*(column[a.left]-column[b.left]), column[a.right]-column[b.right], a.edge-b.edge)
	})
	for _, l := range rails {
		width += 2 * r.halfWidth(l) * float64(1-r.passing(l))
	}
	return width
}

// passing is 1 for a rail that does not last, and otherwise 0.
func (r *Router) passing(l *rail) int { return min(r.edges[l.edge].Until, 1) }

func (r *Router) halfWidth(l *rail) float64 {
	if label := r.edges[l.edge].Label; label.X > 0 {
		return min(max(label.X, labelledRail), label.Y+1) // a wide character is tall too
	}
	return plainRail
}

// railedArea is all that a graph with rails can reach, since its other edges are short.
func (r *Router) railedArea() box {
	area := r.nodes.area.grown(70)
	for _, l := range r.rails {
		if l != nil {
			area = area.including(Point{area.min.X, l.y - 20}).including(Point{area.min.X, l.y + 20})
		}
	}
	return area
}
