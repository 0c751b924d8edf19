// Package route draws edges and their labels between nodes that stand in columns.
//
// The long edges of a crowded graph with a spine are planned: see rails.go. The
// others are searched for, shortest first. Each tries shapes from the plainest
// on: a line, arcs, then a level lane between the rows. A shape that touches a
// node is out; the rest are priced against a raster of what is already drawn.
// Large graphs skip the raster and take the first shape that misses the nodes.
package route

import (
	"cmp"
	"math"
	"slices"
)

const (
	// ArrowLength is the room left for an arrowhead.
	ArrowLength = 7.0

	clearance       = 3.5 // between an edge and a node that it passes
	comfort         = 9   // the same, if there is room
	maxCarefulEdges = 200
	maxRetriedEdges = 130
	attempts        = 3
	rasterMargin    = 260
)

// Edge asks for a route between two nodes, by index.
type Edge struct {
	From, To     int
	Label        Point   // half the size of its label; zero for none
	Link         bool    // yields to the other edges, and prefers to pass below
	Level        float64 // if positive, the edge ends in a level stretch this long
	Through      []int   // with Level: nodes that it runs over, never being shown with them
	Since, Until int     // when it is shown; Until is 0 for an edge that lasts
}

// Route is a drawn edge.
type Route struct {
	Curves []Cubic // from the rim of From to the base of the arrowhead
	Tip    Point

	label spot
}

// LabelIsOnEdge reports whether there was no room for the label beside the edge.
func (r Route) LabelIsOnEdge() bool { return r.label.distance == 0 }

// Label returns the centre of the label.
func (r Route) Label() Point { return r.label.centre }

// Router routes edges between circles of one radius. The routes depend only on its arguments.
type Router struct {
	Routes []Route // by edge

	centres     []Point
	radius      float64
	edges       []Edge
	lasting     int  // how many edges last
	isTree      bool // no two lasting edges have one node as their right end, links aside
	quick       bool
	complete    bool // Complete has begun: labels can no longer make way for an edge
	overlapped  bool // the last search settled for lying on another edge
	nodes       *obstacles
	columns     columns
	ink         *ink    // nil for a large graph
	ports       []ports // by node
	labels      labelIndex
	rails       []*rail       // by edge; nil if there are none
	turns       [][2]railTurn // by edge, at its left and right end; likewise
	elbowAngles []float64     // by node; nil unless the labels are words
}

// Options describe a graph beyond its nodes and edges.
type Options struct {
	Spine bool // most long edges end at height 0; the router may move the centres apart to make room for them
	Quick bool // treat even a small graph as crowded, which takes less time
}

// New routes the edges that last.
func New(centres []Point, radius float64, edges []Edge, options Options) *Router {
	r := &Router{
		Routes: make([]Route, len(edges)), centres: centres, radius: radius, edges: edges, isTree: true, quick: options.Quick,
		columns: newColumns(centres),
	}
	entered := make([]bool, len(centres))
	var frame, rest []int // the frame is the plain edges between neighbouring columns
	for i, e := range edges {
		if e.Until > 0 {
			continue
		}
		if r.lasting++; !e.Link {
			_, child := r.ends(e)
			r.isTree, entered[child] = r.isTree && !entered[child], true
		}
		if e.Level > 0 || !e.Link && r.span(e) <= 1 {
			frame = append(frame, i)
		} else {
			rest = append(rest, i)
		}
	}
	if options.Spine {
		r.planRails()
		rest = slices.DeleteFunc(rest, r.hasRail)
	}
	if slices.ContainsFunc(edges, func(e Edge) bool { return e.Level > 0 }) {
		r.elbowAngles = r.planElbows()
	}
	r.nodes = newObstacles(centres, radius+clearance)
	slices.SortFunc(frame, r.compare)
	slices.SortFunc(rest, r.compare)

	for range attempts {
		stuck := r.routeAll(frame, rest)
		if len(stuck) == 0 || r.lasting > maxRetriedEdges {
			break
		}
		rest = append(stuck, slices.DeleteFunc(rest, func(e int) bool { return slices.Contains(stuck, e) })...)
	}
	return r
}

// routeAll returns the edges that found no room, and had to lie on others. They do better if they go first.
func (r *Router) routeAll(frame, rest []int) (stuck []int) {
	defer r.begin()()
	var railed []int
	for e := range r.rails {
		// Those that do not last are drawn too, since they cannot make way later.
		if lasts := r.edges[e].Until == 0; r.hasRail(e) && (lasts || r.ink != nil) {
			if r.route(e); lasts {
				railed = append(railed, e)
			}
		}
	}
	for _, e := range frame {
		r.route(e)
	}
	for _, e := range frame {
		r.placeLabel(e)
	}
	for _, e := range rest {
		r.overlapped = false
		if r.route(e); r.overlapped {
			stuck = append(stuck, e)
		}
		// In a crowd, a short edge places its label at once, so that later edges keep off it. A long one can wait.
		if !r.isRoomy() && r.span(r.edges[e]) < 6 {
			r.placeLabel(e)
		}
	}
	for _, e := range slices.Concat(frame, rest, railed) {
		if !r.labelIsClear(e) {
			r.placeLabel(e)
		}
	}
	return stuck
}

// begin starts from a picture of the nodes alone.
func (r *Router) begin() (end func()) {
	r.labels, r.ink = newLabelIndex(r.edges), nil
	if r.lasting <= maxCarefulEdges {
		area := r.nodes.area.grown(rasterMargin)
		if r.rails != nil {
			area = r.railedArea()
		} else if !r.isRoomy() { // its outermost arcs swing wide, and off the raster they could not see each other
			r.ink = newInk(box{area.min.minus(Point{0, rasterMargin}), area.max.plus(Point{0, rasterMargin})})
		}
		if r.ink == nil {
			r.ink = newInk(area)
		}
	}
	if r.ink == nil {
		return func() {}
	}
	r.ink.edges, r.ports = r.edges, make([]ports, len(r.centres))
	for _, centre := range r.centres {
		r.ink.fillDisc(centre, r.radius+clearance, nodeBit|haloBit)
		r.ink.fillDisc(centre, r.radius+comfort, haloBit)
	}
	return func() {
		spareInk.Put(r.ink)
		r.ink = nil
	}
}

// isRoomy reports whether the graph is small enough to weigh every shape of every edge.
func (r *Router) isRoomy() bool { return r.lasting <= roomyEdges && !r.quick }

func (r *Router) ends(e Edge) (left, right int) {
	if r.centres[e.From].X > r.centres[e.To].X {
		return e.To, e.From
	}
	return e.From, e.To
}

func (r *Router) span(e Edge) int {
	span := r.columns.of[e.To] - r.columns.of[e.From]
	return max(span, -span)
}

// compare puts links last, and short edges before long ones.
func (r *Router) compare(i, j int) int {
	a, b := &r.edges[i], &r.edges[j]
	if a.Link != b.Link {
		if a.Link {
			return 1
		}
		return -1
	}
	rise := func(e *Edge) float64 { return math.Abs(r.centres[e.To].Y - r.centres[e.From].Y) }
	return cmp.Or(r.span(*a)-r.span(*b), cmp.Compare(rise(a), rise(b)), i-j)
}

// find returns a path for an edge, from its left end to its right.
func (r *Router) find(index int) path {
	e := r.edges[index]
	left, right := r.ends(e)
	if r.hasRail(index) {
		return r.railPath(r.rails[index])
	}
	if p := r.slant(index); p != nil && (r.turns[index][0].inLargeFan && r.columns.of[left] == 0 && !r.nodes.blocksPath(p, left, right) || r.isFaultless(p, left, right)) {
		return p
	}
	a, b := r.centres[left], r.centres[right]
	// The spine and the edges of a tree never bend for the sake of other edges.
	isFixed := !e.Link && e.Until == 0 && r.span(e) == 1 && (a.Y == b.Y || r.isTree || r.ink == nil)
	if straight := line(a, b); isFixed && !r.nodes.blocks(&straight, left, right) {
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

func (r *Router) route(index int) {
	e := r.edges[index]
	from, to := r.centres[e.From], r.centres[e.To]
	var p path
	switch {
	case e.From == e.To:
		p = loop(from, r.radius)
	case e.Level > 0:
		p = r.elbows(e)
	case from.X > to.X:
		p = r.find(index).reversed()
	default:
		p = r.find(index)
	}
	backwards := p.leaving(from, r.radius).reversed().leaving(to, r.radius+ArrowLength+1)
	tip := to.plus(backwards[0][0].minus(to).unit().times(r.radius + 0.5))
	r.Routes[index] = Route{Curves: backwards.reversed(), Tip: tip}
	// Graphviz bounds a picture by control points, and those of half an arc stand much closer to it.
	if curves := r.Routes[index].Curves; r.ink != nil && len(curves) == 1 && r.sticksOut(&curves[0]) {
		head, tail := curves[0].split(0.5)
		r.Routes[index].Curves = []Cubic{head, tail}
	}
	r.drawInInk(index)
}

func (r *Router) sticksOut(c *Cubic) bool {
	area := r.nodes.area.grown(r.radius)
	return area.distanceTo(c[1]) > 0 || area.distanceTo(c[2]) > 0
}

func (r *Router) drawInInk(index int) {
	e, route := r.edges[index], &r.Routes[index]
	if r.ink == nil || len(e.Through) > 0 {
		return
	}
	r.ink.draw(append(route.Curves[:len(route.Curves):len(route.Curves)], line(route.Curves[len(route.Curves)-1][3], route.Tip)), index)
	r.ports[e.From].take(route.Curves[0][0].minus(r.centres[e.From]))
	r.ports[e.To].take(route.Tip.minus(r.centres[e.To]))
}
