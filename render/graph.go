// Package render turns graphs into DOT and SVG, and tables into CSV, Markdown
// and LaTeX. It knows nodes, edges and cells, but no algorithm.
//
// The caller puts each node in a column and a row. Draw routes the edges, and
// Graphviz's nop2 engine, which moves nothing, makes the picture.
package render

import (
	"math"
	"slices"

	"stringlab/render/internal/overlay"
	"stringlab/render/internal/route"
)

// Node is a circle in a Graph.
type Node struct {
	Name   int // unique in its graph
	Label  string
	Column int     // from 0, rightwards; empty columns take no room
	Row    float64 // downwards; nodes in one column must be at least 1 apart

	// Caption is the largest that Style.Caption will be, in lines separated by \n. It decides the room.
	Caption string

	Ringless bool // no style gives it a ring, so a Tight graph keeps no room for one
}

// Edge is an arrow between two nodes, given by their index in Graph.Nodes.
type Edge struct {
	From, To int
	Label    string
	Link     bool  // secondary: it is routed around the other edges
	Through  []int // in a graph with WordLabels, nodes that it runs over because it is never shown with them

	// In a picture that changes, the edge is shown in the steps [Since, Until). Until is 0 if it lasts.
	Since, Until int

	// An overlaid edge is shown only now and then. It takes no room, has no label, and
	// is a plain arc that may cross the others. It counts as Passing, and must join two nodes.
	Overlaid bool
}

func (e Edge) lasts() bool { return e.Until == 0 && !e.Overlaid }

// Graph is what to draw. Labels are shown as given; see Visible.
type Graph struct {
	ID         string // prefixes the SVG ids: ID-n0 for Nodes[0], ID-e0 for Edges[0]
	Nodes      []Node
	Edges      []Edge
	WordLabels bool // edges end in a level stretch long enough for a word
	Quick      bool // a small graph is routed as a crowded one is: sooner, and without arcs
	Compact    bool // nodes stand closer, and arcs are kept in a larger graph, which takes longer
	Tight      bool // it has the smallest circles and the closest rows that can be read
	Downwards  bool // columns run down the picture and rows across it, which suits a broad tree with short labels
}

const (
	fontSize    = 14.0
	lineHeight  = 1.2 * fontSize // fixed by Graphviz
	arrowSize   = 0.65
	minRadius   = 16.0
	tightRadius = 14.0
	hubDegree   = 12  // the edges of a node with more need room to fan out
	ringGap     = 4.0 // fixed by Graphviz
)

// Drawing is a graph with all its geometry decided.
type Drawing struct {
	graph    Graph
	radius   float64
	hasLinks bool
	centres  []route.Point
	router   route.Router
	routed   []int         // the router's edges: those that are not overlaid
	routes   []route.Route // by edge; made on demand
	box      overlay.Box   // likewise
}

// Draw routes the edges of g, which must have a node, so that they miss the nodes, the labels and
// each other. In a crowded graph the rows and columns move apart for that, keeping their order.
func Draw(g Graph) *Drawing {
	d := &Drawing{graph: g, radius: g.radius(), hasLinks: slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.Link && !e.Overlaid })}
	x := d.columns()
	for _, n := range g.Nodes {
		d.centres = append(d.centres, route.Point{X: x[n.Column], Y: n.Row * d.pitch()})
	}
	edges := make([]route.Edge, 0, len(g.Edges))
	d.routed, d.routes = make([]int, 0, len(g.Edges)), make([]route.Route, len(g.Edges))
	for i, e := range g.Edges {
		if !e.Overlaid {
			d.routed = append(d.routed, i)
			label := labelSize(e.Label)
			if g.Downwards {
				label = label.Turned()
			}
			edges = append(edges, route.Edge{From: e.From, To: e.To, Label: label, Link: e.Link, Since: e.Since, Until: e.Until, Through: e.Through})
		}
	}
	manner := route.BySize
	if g.WordLabels || g.Quick || g.Downwards {
		manner = route.Wired
	} else if g.Compact {
		manner = route.Compact
	}
	d.router = route.New(d.centres, d.radius, edges, manner)
	if g.Downwards { // the router keeps its own, and works as if the graph ran rightwards
		d.centres = slices.Clone(d.centres)
		for i, centre := range d.centres {
			d.centres[i] = centre.Turned()
		}
	}
	return d
}

// radius is that of every node.
func (g Graph) radius() float64 {
	radius := minRadius
	if g.Tight {
		radius = tightRadius
	}
	for _, n := range g.Nodes {
		spare := 0.0 // of the room that a node keeps for its ring, and round its text
		switch {
		case !g.Tight:
		case n.Ringless && n.Caption == "":
			spare = ringGap - 1
		case n.Ringless:
			spare = ringGap - 2
		case n.Caption == "":
			spare = 1
		}
		radius = max(radius, n.radius()-spare)
	}
	return radius
}

// labelSize returns half the size of an edge's label.
func labelSize(label string) route.Point {
	if label == "" {
		return route.Point{}
	}
	return route.Point{X: textWidth(label) * fontSize / 2, Y: 0.46 * fontSize}
}

// spacing is the room between nodes, which is greater where links must pass.
func (d *Drawing) spacing() float64 {
	if d.hasLinks {
		return 26
	}
	return 16
}

// pitch is the height of a row. Level edges with their labels need no room between rows.
func (d *Drawing) pitch() float64 {
	switch g := d.graph; {
	case g.Tight && !g.Downwards:
		return 2*d.radius + 4.25
	case g.WordLabels:
		return 2*d.radius + 5
	case g.Compact || g.Tight:
		return 2*d.radius + 8
	}
	return 2*d.radius + d.spacing()
}

// busiest returns, for each column, the most lasting edges that one of its nodes has on its right.
func (d *Drawing) busiest(columns int) []float64 {
	degree := make([]float64, len(d.graph.Nodes))
	most := make([]float64, columns)
	for _, e := range d.graph.Edges {
		left := e.From
		if d.graph.Nodes[e.To].Column < d.graph.Nodes[left].Column {
			left = e.To
		}
		if e.lasts() {
			column := d.graph.Nodes[left].Column
			degree[left]++
			most[column] = max(most[column], degree[left])
		}
	}
	return most
}

// columns returns the least x of each column. A gap
// widens for long labels, for steep edges, and for the links of a crowded column or a hub.
// A sketch has only this room; wiring adds to it where its fans, labels and tracks need more.
func (d *Drawing) columns() []float64 {
	count := 0
	for _, n := range d.graph.Nodes {
		count = max(count, n.Column+1)
	}
	height, label, rise := make([]float64, count), make([]float64, count), make([]float64, count)
	for _, n := range d.graph.Nodes {
		height[n.Column]++
	}
	for _, e := range d.graph.Edges {
		from, to := d.graph.Nodes[e.From], d.graph.Nodes[e.To]
		if !e.Link && !e.Overlaid {
			label[to.Column] = max(label[to.Column], textWidth(e.Label)*fontSize)
		}
		if right := max(from.Column, to.Column); !e.Link && right-min(from.Column, to.Column) == 1 {
			rise[right] = max(rise[right], math.Abs(from.Row-to.Row))
		}
	}
	hub := d.busiest(count)
	narrowest := 2*d.radius + 14 + d.spacing()
	x := make([]float64, count)
	for c := 1; c < count; c++ {
		level := label[c] + d.radius + route.ArrowLength + 8
		gap := max(narrowest, level+d.radius+4) + min(15*rise[c], 320)
		if d.graph.Compact {
			gap = level + d.radius - 2 + min(7*rise[c], 320)
			if (height[c] > 1 || height[c-1] > 1) && (rise[c] > 0 || !d.graph.Tight) { // edges cross between the rows here
				gap += 16
			}
		}
		if d.hasLinks {
			gap = max(gap, narrowest+min(11*(height[c-1]-1), 150))
			gap += min(6*max(hub[c-1]-hubDegree, 0), 240)
		}
		if d.graph.WordLabels {
			gap = level + d.radius + 44 + min(9*rise[c], 200)
		}
		x[c] = x[c-1]
		if height[c] > 0 {
			x[c] += math.Round(gap)
		}
	}
	return x
}
