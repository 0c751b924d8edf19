package route

import (
	"cmp"
	"math"
)

const trackPitch = 9.0

// gap lies between two columns. From the left it has room for fans, labels, tracks and fans again.
// Each has a zone to itself, so nothing crosses a label.
type gap struct {
	fanOut, labels, tracks, fanIn float64 // widths; those of the fans are from the centres
	branches                      float64 // the width that the fans of branches would like
	tracked                       []*wire
}

// partColumns moves the columns apart, as far as their gaps need, and shares out the room.
func (g *wiring) partColumns() {
	g.measureGaps()
	x := g.columns.x
	previous := g.columns.x[0]
	for c := range g.gaps {
		gap := &g.gaps[c]
		width := math.Ceil(max(x[c+1]-previous, gap.fanOut+gap.labels+gap.tracks+gap.fanIn))
		previous = x[c+1]
		x[c+1] = x[c] + width
		gap.fanOut = max(gap.fanOut, min(gap.branches, width-gap.labels-gap.tracks-gap.fanIn))
		for _, w := range gap.tracked {
			w.trackX = x[c+1] - gap.fanIn - cornerRadius - g.closeness*trackPitch*float64(w.track)
		}
	}
	for v := range g.centres {
		g.centres[v].X = x[g.columns.of[v]]
	}
	for _, f := range g.fans {
		width := g.leastWidth(&f)
		if f.branches() {
			width = max(width, min(g.easyWidth(&f), g.gaps[f.end(0).column].fanOut))
		}
		f.spread(width)
	}
}

func (g *wiring) measureGaps() {
	for _, wires := range g.leaving {
		staggerLabels(wires)
	}
	for i := range g.wires {
		w := &g.wires[i]
		first, last := &g.gaps[w.left.column], &g.gaps[w.right.column-1]
		first.labels = max(first.labels, 2*w.Label.X+w.stagger)
		if w.descent == byTrack && w.index == i {
			last.tracked = append(last.tracked, w)
		}
	}
	for c := range g.gaps {
		gap := &g.gaps[c]
		gap.fanOut, gap.fanIn = g.radius+4, g.radius+ArrowLength+2
		if count := g.assignTracks(gap.tracked); count > 0 {
			gap.tracks = g.closeness*trackPitch*float64(count-1) + 2*cornerRadius
		}
	}
	for _, f := range g.fans {
		column := f.end(0).column
		width := g.leastWidth(&f)
		if !f.leaves {
			g.gaps[column-1].fanIn = max(g.gaps[column-1].fanIn, width)
			continue
		}
		gap := &g.gaps[column]
		gap.fanOut = max(gap.fanOut, width)
		if f.branches() {
			gap.branches = max(gap.branches, g.easyWidth(&f))
		}
	}
}

// assignTracks returns how many tracks the wires need. Of two that go the same way,
// the one that starts farther back takes the track on the right, so they do not cross.
func (g *wiring) assignTracks(wires []*wire) (count int) {
	const margin = 10 // between two wires on one track
	sortWires(wires, func(a, b *wire) int {
		return cmp.Or(lastingFirst(a, b), rank(b.otherHalf != nil)-rank(a.otherHalf != nil), a.fall()-b.fall(), a.fall()*cmp.Compare(g.railY(a), g.railY(b)))
	})
	var tracks skyline // on its side
	for _, w := range wires {
		rail, stub := int(g.railY(w)), int(g.stubY(w))
		s := slab{from: min(rail, stub), to: max(rail, stub) + margin, lifetime: w.lifetime}
		track := tracks.take(s, 0, 1, w.lasts())
		w.track = int(track)
		count = max(count, int(track)+1)
	}
	return count
}

// staggerLabels moves a label aside from one on the rail above it.
func staggerLabels(wires []*wire) {
	wires = chosen(wires, func(w *wire) bool { return w.Label.X > 0 && !w.labelAbove && w.lasts() })
	sortWires(wires, func(a, b *wire) int { return cmp.Compare(a.left.offset, b.left.offset) })
	for i := 1; i < len(wires); i++ {
		if w, upper := wires[i], wires[i-1]; upper.stagger == 0 && w.left.offset-upper.left.offset < 2.5*w.Label.Y {
			w.stagger = w.Label.X + upper.Label.X + 3
		}
	}
}
