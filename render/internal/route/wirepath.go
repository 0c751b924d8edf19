package route

import (
	"math"
	"slices"
)

const cornerRadius = 14.0

// Outermost names the two with the highest and the lowest rail.
func (g *wiring) Outermost() []int {
	top, bottom := -1, -1
	for i, e := range g.edges {
		if e.Until == 0 || len(e.Through) > 0 {
			continue
		}
		y := g.railY(&g.wires[i])
		if top < 0 || y < g.railY(&g.wires[top]) {
			top = i
		}
		if bottom < 0 || y > g.railY(&g.wires[bottom]) {
			bottom = i
		}
	}
	if top < 0 {
		return nil
	}
	return slices.Compact([]int{top, bottom})
}

func (g *wiring) Route(edge int) Route {
	w := &g.wires[edge]
	switch {
	case w.descent == overNodes:
		return g.overNodes(w)
	case w.From == w.left.node:
		return g.finish(w, g.path(w))
	}
	return g.finish(w, g.path(w).reversed())
}

// finish cuts a wire's path at the nodes, and adds its arrowhead and label.
func (g *wiring) finish(w *wire, p path) Route {
	p = p.leaving(g.centres[w.From], g.radius).reversed().leaving(g.centres[w.To], g.tipRadius())
	tip := p[0][0]
	shrink := g.arrowShrink(w)
	return Route{Curves: p.leaving(g.centres[w.To], g.baseRadius(shrink)).reversed(), Tip: tip, ArrowShrink: shrink, label: g.label(w)}
}

// arrowShrink keeps the arrowheads of a close fan from merging.
func (g *wiring) arrowShrink(w *wire) float64 {
	const arrowWidth, most = 5.5, 0.55
	apart := w.right.apart
	if w.To != w.right.node {
		apart = w.left.apart
	}
	if apart == 0 {
		return 0
	}
	return min(max(1-apart*(g.radius+ArrowLength)/arrowWidth, 0), most)
}

// path runs from inside the left node to inside the right.
func (g *wiring) path(w *wire) path {
	a, b := g.centres[w.left.node], g.centres[w.right.node]
	rail := g.railY(w)
	pen := pen{at: a, path: make(path, 0, 7)}
	if other := w.otherHalf; other != nil && rail != a.Y {
		pen.draw(bow(a, Point{a.X - other.right.width, rail}, other.right.angle))
	} else if rail != a.Y {
		pen.draw(bow(a, Point{a.X + w.left.width, rail}, w.left.angle))
	}
	if w.descent == byUpright {
		end := Point{b.X + w.trackX, b.Y}
		pen.turn(Point{end.X, rail}, end, min(cornerRadius, math.Abs(b.Y-rail)-g.radius-ArrowLength-2))
		pen.lineTo(end)
		return pen.path
	}
	stub := Point{b.X - w.right.width, g.stubY(w)}
	if w.descent == byTrack {
		radius := min(cornerRadius, math.Abs(stub.Y-rail)/2)
		pen.turn(Point{w.trackX, rail}, Point{w.trackX, stub.Y}, radius)
		pen.turn(Point{w.trackX, stub.Y}, stub, radius)
	}
	pen.lineTo(stub)
	if stub != b {
		pen.draw(bow(b, stub, w.right.angle).reversed())
	}
	return pen.path
}

func (g *wiring) pathOverNodes(w *wire) (p path) {
	from := w.From
	for _, to := range append(slices.Clone(w.Through), w.To) {
		if i := slices.IndexFunc(g.arriving[to], func(o *wire) bool { return o.From == from }); i >= 0 {
			part := *g.arriving[to][i]
			if from != w.From { // no node hides a kink here
				part.left.angle = 0
			}
			p = append(p, g.path(&part)...)
		} else {
			p = append(p, line(g.centres[from], g.centres[to]))
		}
		from = to
	}
	return p
}

// label stands between the fans and the tracks: first thing on a rail, or above a short wire as near to its middle as it can.
func (g *wiring) label(w *wire) spot {
	gap := &g.gaps[w.left.column]
	start, end := g.columns.x[w.left.column], g.columns.x[w.left.column+1]
	first, last := start+gap.fanOut+w.Label.X, end-gap.fanIn-gap.tracks-w.Label.X
	if !w.labelAbove {
		return spot{centre: Point{first + w.stagger, g.railY(w)}}
	}
	if w.descent == inRow && !slices.ContainsFunc(g.leaving[w.left.node], func(o *wire) bool { return o.left.offset < 0 }) {
		first = start
	}
	height := w.Label.Y + labelGap
	return spot{Point{max(min((start+end)/2-2, last), first), g.railY(w) - height}, height}
}

// pen draws level and upright lines with round corners.
type pen struct {
	at   Point
	path path
}

func (p *pen) draw(c Cubic) {
	p.path = append(p.path, c)
	p.at = c[3]
}

func (p *pen) lineTo(to Point) {
	if to.minus(p.at).length() > 0.01 {
		p.draw(line(p.at, to))
	}
}

func (p *pen) turn(corner, towards Point, radius float64) {
	const roundness = 0.6
	start, end := corner.plus(p.at.minus(corner).unit().times(radius)), corner.plus(towards.minus(corner).unit().times(radius))
	p.lineTo(start)
	p.draw(Cubic{start, between(start, corner, roundness), between(end, corner, roundness), end})
}
