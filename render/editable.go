package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// EditableDOT writes the graph without positions and without what is hidden, for Graphviz's dot to lay out.
// A pin becomes a • in its edge's label.
func (d *Drawing) EditableDOT(node, edge func(index int) Style) string {
	g, w := d.graph, dotWriter{}
	direction := "LR"
	if slices.ContainsFunc(g.Edges, func(e Edge) bool { return !e.Link && g.Nodes[e.To].Column < g.Nodes[e.From].Column }) {
		direction = "RL" // a tree of links has its root on the left, too
	}
	w.text("digraph {\n graph [rankdir=" + direction + "]\n node [shape=circle fontname=monospace]\n edge [fontname=monospace arrowsize=0.7]\n")
	for i, n := range g.Nodes {
		style := node(i)
		if style.Hidden {
			continue
		}
		label := strings.TrimRight(n.Label+"\n"+style.Caption, "\n")
		w.text(" " + strconv.Itoa(n.Name) + ` [label="` + strings.ReplaceAll(escapeLabel(label), "\n", `\n`) + `"`)
		w.attribute("xlabel", style.Tag)
		if style.Ring {
			w.text(" shape=doublecircle")
		}
		w.style(style)
	}
	for i, e := range g.Edges {
		style := edge(i)
		if style.Hidden {
			continue
		}
		label := cmp.Or(style.Label, e.Label)
		if style.Pin != (Pin{}) {
			label = style.Pin.Before + "•" + strings.TrimPrefix(label, style.Pin.Before)
		}
		w.text(" " + strconv.Itoa(g.Nodes[e.From].Name) + " -> " + strconv.Itoa(g.Nodes[e.To].Name) + ` [label="` + escapeLabel(label) + `"`)
		if e.Link {
			w.text(" constraint=false")
		}
		w.style(style)
	}
	w.text("}\n")
	return string(w.bytes)
}
