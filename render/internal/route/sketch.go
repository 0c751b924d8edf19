package route

import (
	"cmp"
	"math"
	"slices"
)

// A sketch searches for its edges, shortest first. Each tries shapes from the
// plainest on: a line, arcs, then a level lane between the rows. A shape that touches
// a node is out; the rest are priced against a raster of what is already drawn.
// Labels go beside their edge, where no other is as near.
// A large graph skips the raster and takes the first shape that misses the nodes.

const (
	clearance    = 3.5 // the least between an edge and a node that it passes
	rasterMargin = 260
)

type sketch struct {
	graph
	routes   []Route // by edge
	complete bool    // the edges that do not last have their turn: labels can no longer make way for an edge
	nodes    *obstacles
	ink      *ink    // nil for a large graph
	ports    []ports // by node
	labels   labelIndex

	// For a compact sketch.
	fence   box // only its top and bottom count
	attempt int // at an edge that had a flaw
}

// newSketch routes the edges that last.
func newSketch(g graph) *sketch {
	r := &sketch{graph: g, routes: make([]Route, len(g.edges)), nodes: newObstacles(g.centres, g.radius+clearance)}
	r.fence = r.nodes.area.grown(g.radius + sky)
	defer r.begin()()
	var frame, rest []int // the frame is the plain edges between neighbouring columns
	for i, e := range g.edges {
		switch {
		case g.waits(e):
		case !e.Link && e.Until == 0 && g.span(e) <= 1:
			frame = append(frame, i)
		default:
			rest = append(rest, i)
		}
	}
	slices.SortFunc(frame, r.compare)
	slices.SortFunc(rest, r.compare)
	for _, e := range frame {
		r.draw(e)
	}
	for _, e := range frame {
		r.placeLabel(e)
	}
	for _, e := range rest {
		r.draw(e)
	}
	for _, e := range slices.Concat(frame, rest) {
		if !r.labelIsClear(e) {
			r.placeLabel(e)
		}
	}
	return r
}

func (r *sketch) Route(edge int) Route {
	if r.edges[edge].Until > 0 {
		r.drawPassing()
	}
	return r.routes[edge]
}

// Outermost names every edge that does not last if they may be wide arcs, whose course only the search can tell.
func (r *sketch) Outermost() (passing []int) {
	for i, e := range r.edges {
		if e.Until > 0 && r.isRoomy() && (!r.isCompact || r.isTree) {
			passing = append(passing, i)
		}
	}
	return passing
}

// drawPassing routes the edges that do not last, each around those that have come by the time it goes.
func (r *sketch) drawPassing() {
	if r.complete || r.lasting == len(r.edges) {
		return
	}
	if r.isCompact {
		defer r.mend(true)
	}
	defer r.begin()()
	r.complete = true
	when := func(i int) int {
		if r.waits(r.edges[i]) {
			return 2 * r.edges[i].Until
		}
		return 2*r.edges[i].Since + 1
	}
	order := sortedIndices(len(r.edges), func(i, j int) int { return cmp.Or(when(i)-when(j), i-j) })
	for _, e := range order {
		if r.waits(r.edges[e]) {
			r.draw(e)
			r.placeLabel(e)
		} else {
			r.drawInInk(e)
			r.reserveLabel(e)
		}
	}
	for _, e := range order {
		if r.waits(r.edges[e]) && !r.labelIsClear(e) {
			r.placeLabel(e)
		}
	}
}

// begin starts from a picture of the nodes alone.
func (r *sketch) begin() (end func()) {
	r.labels = newLabelIndex(r.edges)
	r.ink = nil
	if r.lasting <= carefulEdges {
		r.ink = newInk(r.nodes.area.grown(rasterMargin))
	}
	if r.ink == nil {
		return func() {}
	}
	r.ink.edges = r.edges
	r.ports = make([]ports, len(r.centres))
	for _, centre := range r.centres {
		r.ink.fillDisc(centre, r.radius+clearance, nodeBit|haloBit)
		r.ink.fillDisc(centre, r.radius+comfort, haloBit)
	}
	if r.isCompact {
		r.drawFence()
	}
	return func() {
		spareInk.Put(r.ink)
		r.ink = nil
	}
}

// compare puts links last, and short edges before long ones.
func (r *sketch) compare(i, j int) int {
	a, b := &r.edges[i], &r.edges[j]
	rise := func(e *Edge) float64 { return math.Abs(r.centres[e.To].Y - r.centres[e.From].Y) }
	return cmp.Or(rank(a.Link)-rank(b.Link), r.span(*a)-r.span(*b), cmp.Compare(rise(a), rise(b)), i-j)
}

// find returns a path for an edge, from its left end to its right.
func (r *sketch) find(index int) path {
	e := r.edges[index]
	left, right := r.ends(e)
	a, b := r.centres[left], r.centres[right]
	// The spine and the edges of a tree never bend for the sake of other edges.
	isFixed := !e.Link && e.Until == 0 && r.span(e) == 1 && (a.Y == b.Y || r.isTree || r.ink == nil)
	straight := line(a, b)
	if isFixed && !r.nodes.blocks(&straight, left, right) {
		return path{straight}
	}
	var p path
	if r.ink != nil {
		p = r.search(e, left, right)
	} else {
		p = r.firstFit(e, left, right)
	}
	if p == nil {
		return path{{a, {a.X + 0.55*(b.X-a.X), a.Y}, {a.X + 0.45*(b.X-a.X), b.Y}, b}}
	}
	return p
}

func (r *sketch) draw(index int) {
	r.shape(index)
	r.drawInInk(index)
}

func (r *sketch) shape(index int) {
	e := r.edges[index]
	from, to := r.centres[e.From], r.centres[e.To]
	var p path
	switch {
	case e.From == e.To:
		p = loop(from, r.radius)
	case from.X > to.X:
		p = r.find(index).reversed()
	default:
		p = r.find(index)
	}
	r.routes[index] = p.arrow(r.radius)
	// Graphviz bounds a picture by control points, and those of half an arc stand much closer to it.
	if curves := r.routes[index].Curves; r.ink != nil && len(curves) == 1 && r.sticksOut(&curves[0]) {
		head, tail := curves[0].split(0.5)
		r.routes[index].Curves = []Cubic{head, tail}
	}
}

// arrow cuts p at the nodes that it joins, and adds an arrowhead.
func (p path) arrow(radius float64) Route {
	g := graph{radius: radius}
	from, to := p[0][0], p[len(p)-1][3]
	backwards := p.leaving(from, radius).reversed().leaving(to, g.baseRadius(0))
	tip := to.plus(backwards[0][0].minus(to).unit().times(g.tipRadius()))
	return Route{Curves: backwards.reversed(), Tip: tip}
}

// Plain returns the route along a curve from the centre of one node to that of another.
// It is cut in pieces, whose control points stand close to it.
func Plain(c Cubic, radius float64) Route {
	head, tail := c.split(0.5)
	a, b := head.split(0.5)
	d, e := tail.split(0.5)
	return path{a, b, d, e}.arrow(radius)
}

func (r *sketch) sticksOut(c *Cubic) bool {
	area := r.nodes.area.grown(r.radius)
	return area.distanceTo(c[1]) > 0 || area.distanceTo(c[2]) > 0
}

func (r *sketch) drawInInk(index int) {
	e := r.edges[index]
	route := &r.routes[index]
	if r.ink == nil {
		return
	}
	r.ink.draw(append(route.Curves[:len(route.Curves):len(route.Curves)], line(route.Curves[len(route.Curves)-1][3], route.Tip)), index)
	r.ports[e.From].take(route.Curves[0][0].minus(r.centres[e.From]))
	r.ports[e.To].take(route.Tip.minus(r.centres[e.To]))
}
