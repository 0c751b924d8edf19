// Package render turns graphs into DOT and SVG, and tables into CSV, Markdown
// and LaTeX. It knows nodes, edges and cells, but no algorithm.
//
// The caller puts each node in a column and a row. Draw routes the edges, and
// Graphviz's nop2 engine, which moves nothing, makes the picture.
package render

import (
	"math"

	"stringlab/render/internal/route"
)

// Node is a circle in a Graph.
type Node struct {
	Name   int // unique in its graph
	Label  string
	Column int     // from 0, rightwards; empty columns take no room
	Row    float64 // downwards; nodes in one column must be at least 1 apart
}

// Edge is an arrow between two nodes, given by their index in Graph.Nodes.
type Edge struct {
	From, To int
	Label    string
	Link     bool  // secondary: it is routed around the other edges
	Through  []int // in a graph with WordLabels, nodes that it runs over because it is never shown with them
}

// Graph is what to draw. Labels are shown as given; see Visible.
type Graph struct {
	ID         string // prefixes the SVG ids: ID-n0 for Nodes[0], ID-e0 for Edges[0]
	Nodes      []Node
	Edges      []Edge
	WordLabels bool // edges end in a level stretch long enough for a word
}

const (
	nodeFontSize  = 12.0
	labelFontSize = 14.0
	minRadius     = 16.0
	ringGap       = 4.0 // fixed by Graphviz
)

// Drawing is a graph with all its geometry decided.
type Drawing struct {
	graph   Graph
	radius  float64
	centres []route.Point
	routes  []route.Route
}

// Draw routes the edges of g so that they miss the nodes and, up to a few
// hundred edges, each other and the labels.
func Draw(g Graph) *Drawing {
	d := &Drawing{graph: g, radius: minRadius}
	for _, n := range g.Nodes {
		d.radius = max(d.radius, math.Ceil(textWidth(n.Label)*nodeFontSize/2+ringGap+1))
	}
	x, level := d.columns()
	for _, n := range g.Nodes {
		d.centres = append(d.centres, route.Point{X: x[n.Column], Y: n.Row * (2*d.radius + 18)})
	}
	edges := make([]route.Edge, len(g.Edges))
	for i, e := range g.Edges {
		edges[i] = route.Edge{From: e.From, To: e.To, Link: e.Link, Through: e.Through}
		if e.Label != "" {
			edges[i].Label = route.Point{X: textWidth(e.Label) * labelFontSize / 2, Y: 0.46 * labelFontSize}
		}
		if g.WordLabels && !e.Link {
			edges[i].Level = level[g.Nodes[e.To].Column]
		}
	}
	d.routes = route.All(d.centres, d.radius, edges)
	return d
}

// columns returns the x of each column, and the length of the level stretch
// before it. A gap widens for long labels and for steep edges.
func (d *Drawing) columns() (x, level []float64) {
	count := 0
	for _, n := range d.graph.Nodes {
		count = max(count, n.Column+1)
	}
	used, label, rise := make([]bool, count), make([]float64, count), make([]float64, count)
	for _, n := range d.graph.Nodes {
		used[n.Column] = true
	}
	for _, e := range d.graph.Edges {
		from, to := d.graph.Nodes[e.From], d.graph.Nodes[e.To]
		if !e.Link {
			label[to.Column] = max(label[to.Column], textWidth(e.Label)*labelFontSize)
		}
		if right := max(from.Column, to.Column); !e.Link && right-min(from.Column, to.Column) == 1 {
			rise[right] = max(rise[right], math.Abs(from.Row-to.Row))
		}
	}
	x, level = make([]float64, count), make([]float64, count)
	for c := 1; c < count; c++ {
		level[c] = label[c] + d.radius + route.ArrowLength + 8
		gap := max(2*d.radius+30, level[c]+d.radius+4) + min(15*rise[c], 320)
		if d.graph.WordLabels {
			gap = level[c] + d.radius + 24 + min(9*rise[c], 200)
		}
		if x[c] = x[c-1]; used[c] {
			x[c] += math.Round(gap)
		}
	}
	return x, level
}
