package route

import (
	"math"
	"slices"
)

// An edge that later nodes will split has a safe course: along the wires that take its place.
// But that bends round nodes which are not there yet, so it becomes a plain branch where one fits.

// checkedEdges bounds the graphs in which that is tested, at a cost that grows with their square.
const checkedEdges = 250

// shortcut returns w as one branch. Its bow has the natural angle if stubborn is 0, and that of its first part if it is 1.
func (g *wiring) shortcut(w *wire, stubborn float64) Route {
	a, b := g.centres[w.From], g.centres[w.To]
	pen := pen{at: a}
	if a.Y != b.Y {
		width := max(g.gaps[g.columns.of[w.From]].fanOut, min(g.radius+20+math.Abs(b.Y-a.Y), g.centres[w.Through[0]].X-a.X))
		var first terminal
		for _, o := range g.arriving[w.Through[0]] {
			if o.From == w.From && o.left.width > 0 {
				first, width = o.left, o.left.width
			}
		}
		angle := min(math.Atan2(math.Abs(b.Y-a.Y), 0.55*width), usualAngle)
		pen.draw(bow(a, Point{a.X + width, b.Y}, angle+stubborn*(first.angle-angle)))
	}
	pen.lineTo(b)
	return g.finish(w, pen.path)
}

// overNodes returns the route of an edge that has nodes to run through.
func (g *wiring) overNodes(w *wire) Route {
	switch {
	case len(g.edges) <= checkedEdges:
		if g.checked == nil {
			g.takeShortcuts()
		}
		return g.checked[w.index]
	case g.hasLinks:
		return g.finish(w, g.pathOverNodes(w))
	}
	return g.shortcut(w, 0)
}

func (g *wiring) takeShortcuts() {
	g.checked = make([]Route, len(g.edges))
	traces := make([]trace, len(g.edges))
	for i := range g.edges {
		if w := &g.wires[i]; w.descent == overNodes {
			g.checked[i] = g.finish(w, g.pathOverNodes(w))
		} else {
			g.checked[i] = g.Route(i)
		}
		traces[i] = newTrace(g.checked[i].Curves)
	}
	// A shortcut may be free only once a neighbour has taken its own.
	left := chosenWires(g.wires, overNodes)
	for range 2 {
		left = slices.DeleteFunc(left, func(w *wire) bool {
			for _, stubborn := range [...]float64{0, 0.5, 1} {
				r := g.shortcut(w, stubborn)
				if t := newTrace(r.Curves); !g.clashes(w, &t, traces) {
					g.checked[w.index], traces[w.index] = r, t
					return true
				}
			}
			return false
		})
	}
}

func chosenWires(wires []wire, d descent) (kept []*wire) {
	for i := range wires {
		if wires[i].descent == d {
			kept = append(kept, &wires[i])
		}
	}
	return kept
}

func (g *wiring) clashes(w *wire, t *trace, traces []trace) bool {
	for i, e := range g.edges {
		if i != w.index && e.lifetime().meets(w.lifetime) &&
			(t.disturbs(g.checked[i].label, e.Label) || t.bounds.grown(touching).overlaps(traces[i].bounds) && t.liesOn(&traces[i])) {
			return true
		}
	}
	return false
}
