package render

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"stringlab/render/internal/overlay"
	"stringlab/render/internal/route"
)

// Style is the look of one node or edge. The zero value is a plain black outline.
type Style struct {
	Hidden      bool // not drawn, but it keeps its room
	Ring        bool // a double circle
	Bold        bool
	Line        string  // "", "dashed" or "dotted"
	Color, Fill string  // as "#rrggbb"
	Class       string  // for CSS
	Label       string  // replaces an edge's label; it should be no wider
	Tag         string  // a name beside a node
	TagX, TagY  float64 // see Drawing.Tagger
	Caption     string  // under a node's label; see Node.Caption
	Pin         Pin     // on an edge; see Drawing.Pin
}

// Edges chooses the edges that DOT writes. Those that do not last are routed only when first asked for.
type Edges int

// The choices of edges.
const (
	Lasting Edges = 1 << iota
	Passing
	All = Lasting | Passing
)

// DOT writes the drawing in Graphviz's language, with the style of each node and edge by index.
func (d *Drawing) DOT(which Edges, node, edge func(index int) Style) string {
	w := dotWriter{bytes: make([]byte, 0, 400+80*len(d.graph.Nodes)+300*len(d.graph.Edges))}
	w.text("digraph {\n graph [layout=nop2 notranslate=true pad=0 outputorder=edgesfirst")
	w.text(` _background="`)
	w.frame(d.bounds())
	for i := 0; i < len(d.graph.Edges) && which == All; i++ {
		if style := edge(i); style.Pin != (Pin{}) && !style.Hidden {
			w.pin(style.Pin)
		}
	}
	w.text(`"`)
	w.attribute("id", d.graph.ID)
	w.text("]\n node [shape=circle fixedsize=shape fontname=monospace")
	w.numberAttribute("fontsize", fontSize)
	w.numberAttribute("width", d.radius/36)
	w.text("]\n edge [fontname=monospace")
	w.numberAttribute("arrowsize", arrowSize)
	w.numberAttribute("fontsize", fontSize)
	w.text("]\n")
	for i := range d.graph.Nodes {
		d.writeNode(&w, i, node(i))
	}
	for i, e := range d.graph.Edges {
		if e.lasts() && which&Lasting != 0 || !e.lasts() && which&Passing != 0 {
			d.writeEdge(&w, i, edge(i))
		}
	}
	w.text("}\n")
	return string(w.bytes)
}

func (d *Drawing) writeNode(w *dotWriter, i int, style Style) {
	n := d.graph.Nodes[i]
	w.text(" " + strconv.Itoa(n.Name) + ` [pos="`)
	w.point(d.centres[i])
	w.text(`"`)
	w.attribute("id", d.graph.ID+"-n"+strconv.Itoa(i))
	w.text(` label="` + escapeLabel(n.Label))
	if n.Caption != "" {
		style.Class += " captioned"
		for _, line := range n.lines(style.Caption)[1:] {
			w.text(`\n` + escapeLabel(cmp.Or(line, "\u00a0"))) // Graphviz would drop an empty line
		}
	}
	w.text(`"`)
	if style.Tag != "" && !style.Hidden {
		style.Class += " tagged"
		w.attribute("xlabel", style.Tag)
		w.text(` xlp="`)
		w.point(d.tagCentre(i, style))
		w.text(`"`)
	}
	if style.Ring {
		w.text(" peripheries=2")
		w.numberAttribute("width", (d.radius-ringGap)/36)
	}
	w.style(style)
}

func (d *Drawing) writeEdge(w *dotWriter, i int, style Style) {
	e := d.graph.Edges[i]
	r := d.route(i)
	w.text(" " + strconv.Itoa(d.graph.Nodes[e.From].Name) + " -> " + strconv.Itoa(d.graph.Nodes[e.To].Name) + ` [pos="e,`)
	w.point(r.Tip)
	w.text(" ")
	w.point(r.Curves[0][0])
	for _, curve := range r.Curves {
		for _, p := range curve[1:] {
			w.text(" ")
			w.point(p)
		}
	}
	w.text(`"`)
	w.attribute("id", d.graph.ID+"-e"+strconv.Itoa(i))
	if r.ArrowShrink > 0 {
		w.text(" arrowsize=0." + strconv.Itoa(int(100*arrowSize*(1-r.ArrowShrink))))
	}
	if e.Label != "" && !e.Overlaid {
		w.text(` label="` + escapeLabel(cmp.Or(style.Label, e.Label)) + `" lp="`)
		drop := 0.5 // Graphviz sets text a little high
		if cmp.Or(style.Label, e.Label) == "␣" {
			drop = -3.5 // the sign for a space lies so low that it would merge with the edge
		}
		w.point(route.Point{X: r.Label().X, Y: r.Label().Y + drop})
		w.text(`"`)
	}
	if e.Label != "" && !e.Overlaid && r.LabelIsOnEdge() {
		style.Class += " label-on-edge"
	}
	w.attribute("fontcolor", style.Color)
	w.style(style)
}

// Graphviz expands both backslash sequences such as \N and entities such as &#65; in a label.
var escapeLabel = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace

type dotWriter struct{ bytes []byte }

func (w *dotWriter) text(s string) { w.bytes = append(w.bytes, s...) }

func (w *dotWriter) attribute(name, value string) {
	if value != "" {
		w.text(" " + name + `="` + escapeLabel(value) + `"`)
	}
}

func (w *dotWriter) numberAttribute(name string, value float64) {
	w.text(" " + name + "=" + strconv.FormatFloat(value, 'g', 4, 64))
}

// frame fixes the bounds with a transparent background, since nop2 ignores bb.
func (w *dotWriter) frame(b overlay.Box) {
	w.text("c 9 -#ffffff00 p 2")
	w.pair(b.Min)
	w.pair(b.Max)
}

// pair is point for a background.
func (w *dotWriter) pair(p route.Point) {
	w.text(" ")
	w.tenths(p.X)
	w.text(" ")
	w.tenths(-p.Y)
}

// point flips y, which grows upwards in Graphviz.
func (w *dotWriter) point(p route.Point) {
	w.tenths(p.X)
	w.text(",")
	w.tenths(-p.Y)
}

// tenths is several times faster than strconv.AppendFloat, and a large graph has 40,000 numbers.
func (w *dotWriter) tenths(x float64) {
	n := int64(math.Round(x * 10))
	if n < 0 {
		w.bytes = append(w.bytes, '-')
		n = -n
	}
	w.bytes = strconv.AppendInt(w.bytes, n/10, 10)
	if n%10 != 0 {
		w.bytes = append(w.bytes, '.', byte('0'+n%10))
	}
}

func (w *dotWriter) style(s Style) {
	switch {
	case s.Hidden:
		s.Line = "invis"
	case s.Fill != "" && s.Line != "":
		s.Line += ",filled"
	case s.Fill != "":
		s.Line = "filled"
	}
	w.attribute("style", s.Line)
	w.attribute("class", s.Class)
	w.attribute("color", s.Color)
	w.attribute("fillcolor", s.Fill)
	if s.Bold {
		w.text(" penwidth=2.2")
	}
	w.text("]\n")
}
