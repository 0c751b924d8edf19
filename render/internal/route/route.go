// Package route draws edges and their labels between nodes that stand in columns.
//
// Edges are taken shortest first. Each tries shapes from the plainest on: a
// line, arcs, then a level lane between the rows. A shape that touches a node is
// out; the rest are priced against a raster of what is already drawn. Large
// graphs skip the raster and take the first shape that misses the nodes.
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
	maxCarefulEdges = 300
	rasterMargin    = 260
)

// Edge asks for a route between two nodes, by index.
type Edge struct {
	From, To int
	Label    Point   // half the size of its label; zero for none
	Link     bool    // yields to the other edges, and prefers to pass below
	Level    float64 // if positive, the edge ends in a level stretch this long
	Through  []int   // with Level: nodes that it runs over, never being shown with them
}

// Route is a drawn edge.
type Route struct {
	Curves      []Cubic // from the rim of From to the base of the arrowhead
	Tip, Label  Point
	LabelOnEdge bool // there was no room beside the edge
}

type router struct {
	centres []Point
	radius  float64
	edges   []Edge
	routes  []Route
	nodes   *obstacles
	columns columns
	ink     *ink // nil for a large graph
	labels  labelIndex
}

// All routes the edges between circles of one radius. The result depends only on the arguments.
func All(centres []Point, radius float64, edges []Edge) []Route {
	if len(edges) == 0 {
		return nil
	}
	r := router{
		centres: centres, radius: radius, edges: edges, routes: make([]Route, len(edges)),
		nodes: newObstacles(centres, radius+clearance), columns: newColumns(centres), labels: newLabelIndex(len(edges)),
	}
	if len(edges) <= maxCarefulEdges {
		r.ink = newInk(r.nodes.area.grown(rasterMargin))
	}
	frame, rest := r.order()
	for _, e := range frame {
		r.route(e)
	}
	// The labels of the frame have nowhere else to go, so the other edges keep off them.
	for _, e := range frame {
		r.placeLabel(e)
	}
	for _, e := range rest {
		r.route(e)
	}
	for _, e := range slices.Concat(rest, frame) {
		if !r.labelIsClear(e) {
			r.placeLabel(e)
		}
	}
	return r.routes
}

func (r *router) span(e Edge) int {
	span := r.columns.of[e.To] - r.columns.of[e.From]
	return max(span, -span)
}

// order returns the frame, the plain edges between neighbouring columns, and then the rest.
func (r *router) order() (frame, rest []int) {
	for i, e := range r.edges {
		if !e.Link && (r.span(e) <= 1 || e.Level > 0) {
			frame = append(frame, i)
		} else {
			rest = append(rest, i)
		}
	}
	rise := func(i int) float64 { return math.Abs(r.centres[r.edges[i].To].Y - r.centres[r.edges[i].From].Y) }
	shorter := func(i, j int) int {
		return cmp.Or(r.span(r.edges[i])-r.span(r.edges[j]), cmp.Compare(rise(i), rise(j)), i-j)
	}
	slices.SortFunc(frame, shorter)
	slices.SortFunc(rest, shorter)
	return frame, rest
}

func (r *router) route(index int) {
	e := r.edges[index]
	from, to := r.centres[e.From], r.centres[e.To]
	var p path
	switch {
	case e.From == e.To:
		p = loop(from, r.radius)
	case e.Level > 0:
		start := from
		for _, v := range append(slices.Clone(e.Through), e.To) {
			p = append(p, elbow(start, r.centres[v], min(e.Level, r.centres[v].X-start.X-2*r.radius))...)
			start = r.centres[v]
		}
	case from.X > to.X:
		p = r.search(e, e.To, e.From).reversed()
	default:
		p = r.search(e, e.From, e.To)
	}
	backwards := p.leaving(from, r.radius).reversed()
	if r.ink != nil && len(e.Through) == 0 {
		r.ink.draw(backwards.leaving(to, r.radius), index)
	}
	backwards = backwards.leaving(to, r.radius+ArrowLength+1)
	r.routes[index] = Route{Curves: backwards.reversed(), Tip: to.plus(backwards[0][0].minus(to).unit().times(r.radius + 0.5))}
}
