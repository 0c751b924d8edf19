// Package route draws edges and their labels between nodes that stand in columns.
//
// It either sketches them, searching for lines and arcs (sketch.go), or wires them
// on rails and tracks, which needs no search and suits crowds (wiring.go). The first
// row that fits a graph decides:
//
//	it has an edge that no wire can draw      sketched
//	the caller asks for wires                 wired
//	two straight branches would converge      wired
//	the caller asks for a compact picture     sketched, up to compactEdges (compact.go)
//	it is a tree without links                sketched, with straight branches
//	it has up to crowdedEdges lasting edges   sketched
//	any other                                 wired
//
// A sketch of up to roomyEdges is then checked exactly at every step (flaws.go),
// and gives way to wires, where they are possible, if it has a flaw.
package route

import (
	"cmp"
	"math"
	"slices"
)

// ArrowLength is the room left for an arrowhead.
const ArrowLength = 7.0

const comfort = 9 // between an edge and a node that it passes

// Numbers of lasting edges, above which a graph is drawn differently.
const (
	// A sketch takes a growing part of the room that wires would need, which softens the change to them.
	sparseEdges = 18
	// Arcs would cross at angles too shallow to follow, so all but plain trees are wired.
	crowdedEdges = 28
	// The search takes the first few shapes without a fault, and its result is not checked.
	// Only plain trees and graphs that cannot be wired are sketched at this size.
	roomyEdges = 40
	// Even a mended sketch would mostly keep a flaw.
	compactEdges = 46
	// A sketch has no raster and only avoids the nodes, so the edges that only steps show may touch.
	carefulEdges = 200
	// Wires lie closer, to keep the nodes in sight of each other, and those of a fan may touch.
	denseEdges = 400
)

// Edge asks for a route between two nodes, by index.
type Edge struct {
	From, To     int
	Label        Point // half the size of its label; zero for none
	Link         bool  // yields to the other edges, and prefers to pass below
	Through      []int // in a wired graph: nodes that it runs over, never being shown with them
	Since, Until int   // when it is shown; Until is 0 for an edge that lasts
}

// lifetime is the steps [since, until) in which something is shown.
type lifetime struct{ since, until int }

var always = lifetime{0, math.MaxInt}

func (e Edge) lifetime() lifetime { return lifetime{e.Since, cmp.Or(e.Until, math.MaxInt)} }

func (a lifetime) meets(b lifetime) bool { return a.since < b.until && b.since < a.until }

func (a lifetime) lasts() bool { return a.until == always.until }

// Route is a drawn edge.
type Route struct {
	Curves      []Cubic // from the rim of From to the base of the arrowhead
	Tip         Point
	ArrowShrink float64 // the fraction by which the arrowhead is smaller than usual

	label spot
}

// LabelIsOnEdge reports whether the label lies on the edge, and not beside it.
func (r Route) LabelIsOnEdge() bool { return r.label.distance == 0 }

// Label returns the centre of the label.
func (r Route) Label() Point { return r.label.centre }

// Turned returns the route with x and y exchanged.
func (r Route) Turned() Route {
	r.Curves = slices.Clone(r.Curves)
	for i := range r.Curves {
		for k, p := range r.Curves[i] {
			r.Curves[i][k] = p.Turned()
		}
	}
	r.Tip, r.label.centre = r.Tip.Turned(), r.label.centre.Turned()
	return r
}

// Turned returns the point with x and y exchanged.
func (p Point) Turned() Point { return Point{p.Y, p.X} }

// Router has the routes of a graph. They depend only on the arguments of New.
type Router interface {
	// Route draws an edge. Those that do not last may be worked out only when first asked for.
	Route(edge int) Route
	// Outermost returns those edges that do not last and may stick out of the picture.
	Outermost() []int
	// Reach returns how far up and down the edges that do not last may go, if Outermost leaves them out.
	Reach() (top, bottom float64, ok bool)
}

// Manner is the caller's wish for how edges are drawn.
type Manner int

// The manners.
const (
	BySize  Manner = iota
	Wired          // even a small graph
	Compact        // sketched wherever that can be checked, in as little room as will do
)

// New routes edges between circles of one radius, whose centres it may move apart.
func New(centres []Point, radius float64, edges []Edge, manner Manner) Router {
	g := newGraph(centres, radius, edges)
	switch {
	case !g.canBeWired():
		return newSketch(g)
	case manner == Compact && g.lasting <= compactEdges && !g.hasConvergingEdges():
		return g.sketchCompactly()
	case manner == Wired || !g.isPlainTree() && g.lasting > crowdedEdges || g.hasConvergingEdges():
		return newWiring(g)
	case !g.isRoomy():
		return newSketch(g)
	}
	given := slices.Clone(centres)
	if !g.isPlainTree() && g.lasting > sparseEdges {
		g.easeTowardsWiring()
	}
	if s := newSketch(g); !s.hasFlaw() {
		return s
	}
	copy(centres, given)
	return newWiring(newGraph(centres, radius, edges))
}

// graph is what both kinds of router start from.
type graph struct {
	centres   []Point
	radius    float64
	edges     []Edge
	columns   columns
	lasting   int // how many edges last
	hasLinks  bool
	isCompact bool
	isTree    bool // links aside, the lasting edges join neighbouring columns, and no two have one node as their right end
}

func newGraph(centres []Point, radius float64, edges []Edge) graph {
	g := graph{centres: centres, radius: radius, edges: edges, columns: newColumns(centres), isTree: true}
	entered := make([]bool, len(centres))
	for _, e := range edges {
		if e.Until > 0 {
			continue
		}
		g.lasting++
		if e.Link {
			g.hasLinks = true
		} else {
			_, child := g.ends(e)
			g.isTree = g.isTree && !entered[child] && g.span(e) <= 1
			entered[child] = true
		}
	}
	return g
}

func (g *graph) isRoomy() bool { return g.lasting <= roomyEdges }

func (g *graph) isPlainTree() bool { return g.isTree && !g.hasLinks }

// tipRadius is how far from the centre of its node an arrowhead ends.
func (g *graph) tipRadius() float64 { return g.radius + 0.5 }

// baseRadius is how far from that centre it starts, if it is smaller by the fraction shrink.
func (g *graph) baseRadius(shrink float64) float64 { return g.radius + (1-shrink)*ArrowLength + 1 }

func (g *graph) ends(e Edge) (left, right int) {
	if g.centres[e.From].X > g.centres[e.To].X {
		return e.To, e.From
	}
	return e.From, e.To
}

func (g *graph) span(e Edge) int {
	span := g.columns.of[e.To] - g.columns.of[e.From]
	return max(span, -span)
}

// canBeWired rules out loops, and those edges within a column that have a label or no gap before them.
func (g *graph) canBeWired() bool {
	return !slices.ContainsFunc(g.edges, func(e Edge) bool {
		return g.span(e) == 0 && (e.From == e.To || g.columns.of[e.To] == 0 || e.Label.X > 0)
	})
}

// hasConvergingEdges reports whether two branches, drawn straight, would leave a node in nearly one direction.
func (g *graph) hasConvergingEdges() bool {
	const leastApart = 4 * degree
	var branches []int
	nodes := make([]int, len(g.edges))
	angles := make([]float64, len(g.edges))
	for i, e := range g.edges {
		if !e.Link && e.Until == 0 && g.span(e) == 1 {
			left, right := g.ends(e)
			d := g.centres[right].minus(g.centres[left])
			branches = append(branches, i)
			nodes[i] = left
			angles[i] = math.Atan2(d.Y, d.X)
		}
	}
	slices.SortFunc(branches, func(i, j int) int { return cmp.Or(nodes[i]-nodes[j], cmp.Compare(angles[i], angles[j])) })
	for k := 1; k < len(branches); k++ {
		if i, j := branches[k-1], branches[k]; nodes[i] == nodes[j] && angles[j]-angles[i] < leastApart {
			return true
		}
	}
	return false
}

// easeTowardsWiring makes part of the room that wires would need, so that nothing jumps when the graph grows crowded.
func (g *graph) easeTowardsWiring() {
	wired := newWiring(newGraph(slices.Clone(g.centres), g.radius, g.edges))
	for v, c := range g.centres {
		g.centres[v] = between(c, wired.centres[v], float64(g.lasting-sparseEdges)/(crowdedEdges+1-sparseEdges))
	}
	g.columns = newColumns(g.centres)
}

func sortedIndices(n int, compare func(i, j int) int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, compare)
	return order
}
