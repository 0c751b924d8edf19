package scene

import (
	"math"
	"strings"

	"stringlab/app/internal/seq"
	"stringlab/app/link"
	"stringlab/render"
)

// Picture is a graph laid out once for all steps. It has every state and edge
// that any step shows; a frame only says which of them are there, and how they look.
type Picture struct {
	States []int // by node; a neighbourhood lies around the first
	Scope  Scope

	graph      *Graph
	edges      []Edge
	finalEdges int    // the edges before this index are in DOT
	ringed     []bool // by node: it accepts at some step
	drawing    *render.Drawing
}

// Picture lays out the part of a graph in scope.
func (s *Scene) Picture(g *Graph, scope Scope) *Picture {
	if g.picture != nil && g.picture.Scope == scope {
		return g.picture
	}
	m, p := g.Machine, &Picture{Scope: scope, graph: g}
	out := m.Out
	var columns []int
	var rows []float64
	if scope == Whole {
		p.States = seq.Of(m.Size, func(v int) int { return v })
		columns, rows = seq.Of(m.Size, g.Column), g.Rows()
	} else {
		near := g.within(scope)
		p.States = g.grow(s.seeds(m, scope), near)
		out = near.out
		columns, rows = g.arrangePart(p.States, out)
	}
	shape := render.Graph{ID: g.id, WordLabels: g.WordLabels && scope == Whole, Quick: scope != Whole}
	nodeOf := make(map[int32]int, len(p.States))
	for i, v := range p.States {
		nodeOf[int32(v)] = i
		shape.Nodes = append(shape.Nodes, render.Node{Name: v, Label: m.LabelOfState(v), Column: columns[i], Row: rows[i]})
	}
	add := func(e Edge) {
		from, hasFrom := nodeOf[e.From]
		if to, hasTo := nodeOf[e.To]; hasFrom && hasTo && e.Kind&g.Kinds != 0 {
			drawn := render.Edge{From: from, To: to, Label: m.labelOfEdge(e, m.WidestLabel), Link: e.Kind != g.Shape}
			if i, made := m.indexOf[e]; made && m.hasHistory() && scope == Whole {
				drawn.Since, drawn.Until = int(m.lives[i].from), int(m.lives[i].to%math.MaxInt32)
			}
			if g.Through != nil && shape.WordLabels {
				drawn.Through = g.Through(e)
			}
			p.edges, shape.Edges = append(p.edges, e), append(shape.Edges, drawn)
		}
	}
	for _, v := range p.States {
		out(v, add)
	}
	p.finalEdges = len(p.edges)
	if scope == Whole {
		for _, e := range m.formerEdges() {
			add(e)
		}
	}
	p.findRings()
	p.drawing, g.picture = render.Draw(shape), p
	return p
}

func (p *Picture) findRings() {
	m := p.graph.Machine
	defer m.recorder.seek(m.recorder.position)
	m.recorder.seek(link.Finished)
	p.ringed = seq.Of(len(p.States), func(i int) bool {
		return m.Accepts != nil && (m.AcceptsAnyway && m.hasHistory() || m.Accepts(p.States[i]))
	})
}

func (e Edge) class() string {
	return [...]string{Transition: "transition", SuffixLink: "suffix-link", outputLink: "output-link"}[e.Kind]
}

// DOT returns the finished picture for the page, where CSS and Looks style it.
func (p *Picture) DOT() string { return p.pageDOT(render.Lasting) }

// HasFormerEdges reports whether some step shows an edge that DOT lacks.
func (p *Picture) HasFormerEdges() bool { return len(p.edges) > p.finalEdges }

// IsFormer reports whether the look with this index is of such an edge.
func (p *Picture) IsFormer(look int) bool { return look >= len(p.States)+p.finalEdges }

// FormerDOT returns those edges. They come second, so that typing does not wait for them.
func (p *Picture) FormerDOT() string { return p.pageDOT(render.Passing) }

func (p *Picture) pageDOT(which render.Edges) string {
	return p.drawing.DOT(which,
		func(i int) render.Style { return render.Style{Ring: p.ringed[i], Class: p.nodeClass(i)} },
		func(i int) render.Style { return render.Style{Class: p.edgeClass(i)} },
	)
}

// isFaint picks out the links to the root, which are many and say little.
func (p *Picture) isFaint(e Edge) bool { return e.Kind != p.graph.Shape && e.To == 0 }

func (p *Picture) edgeClass(i int) string {
	if p.isFaint(p.edges[i]) {
		return p.edges[i].class() + " to-root"
	}
	return p.edges[i].class()
}

func (p *Picture) nodeClass(i int) string {
	if m := p.graph.Machine; m.BaseRole != nil && m.BaseRole(p.States[i]) == Clone {
		return "cloned"
	}
	return ""
}

// Look is how a node or an edge appears in one frame.
type Look struct {
	Absent bool
	Role   Role
	Plain  bool   // a node drawn with a ring that does not accept now
	Near   bool   // an edge of the selected state
	Label  string // of an edge whose label changes with the steps
}

// Class returns the CSS classes of the look.
func (l Look) Class() string {
	names := l.Role.Names()
	if l.Plain {
		names = append(names, "plain")
	}
	if l.Near {
		names = append(names, "near")
	}
	return strings.Join(names, " ")
}

// Looks returns the looks of the nodes, then of the edges. links is the value of that link key.
func (p *Picture) Looks(f *Frame, links string) []Look {
	m := p.graph.Machine
	marks := f.On(m)
	looks := make([]Look, 0, len(p.States)+len(p.edges))
	for i, v := range p.States {
		present := m.HasState(v)
		looks = append(looks, Look{Absent: !present, Role: marks.States[v], Plain: present && p.ringed[i] && !m.Accepts(v)})
	}
	for i, e := range p.edges {
		look := Look{Absent: !m.hasEdge(e, i < p.finalEdges), Near: int(e.From) == marks.selected || int(e.To) == marks.selected}
		if len(marks.edges) > 0 {
			look.Role = marks.edges[e]
		}
		// A link that the frame is about shows even when links are off.
		if e.Kind != p.graph.Shape && look.Role == 0 && (links == "none" || links == "inner" && e.To == 0) {
			look.Absent = true
		}
		if m.EdgeLabel != nil && !look.Absent {
			look.Label = m.labelOfEdge(e, m.EdgeLabel)
		}
		looks = append(looks, look)
	}
	return looks
}

// Anchor returns the node that the frame's step is about, or -1.
func (p *Picture) Anchor(f *Frame) int {
	marks := f.On(p.graph.Machine)
	for i, v := range p.States {
		if v == marks.selected || marks.selected < 0 && v == marks.anchor {
			return i
		}
	}
	return -1
}

// HasSelection reports whether a state of the picture is selected in the frame.
func (p *Picture) HasSelection(f *Frame) bool { return f.On(p.graph.Machine).selected >= 0 }

// ink holds the outline and fill of each role in exported pictures, as in the light theme of web/css/theme.css.
var ink = []struct {
	role         Role
	stroke, fill string
}{
	{Clone, "#8a3fb8", "#f0e2fa"}, {Window, "#6b7280", "#e6e8ec"}, {Link, "#0b7285", "#d3f0f4"}, {Match, "#1f7a3a", "#d5f0d9"},
	{Compared, "#946200", "#fdeeb8"}, {Mismatch, "#c0262d", "#fcdcdc"}, {Current, "#1d5bd6", "#d8e6ff"},
	{Linked, "#b8327a", "#fbe0ee"}, {Selected, "#b8327a", "#f6c3dd"},
}

func styleOf(role Role, plain render.Style) render.Style {
	for _, i := range ink {
		if role&i.role != 0 {
			plain.Color, plain.Fill, plain.Bold = i.stroke, i.fill, i.role > Clone
		}
	}
	return plain
}

// StyledDOT returns the picture of one frame, with its colours written in.
func (p *Picture) StyledDOT(f *Frame, links string) string {
	const text = "#23272f"
	looks, m := p.Looks(f, links), p.graph.Machine
	return p.drawing.DOT(render.All, func(i int) render.Style {
		look := looks[i]
		if m.BaseRole != nil {
			look.Role |= m.BaseRole(p.States[i])
		}
		return styleOf(look.Role, render.Style{Hidden: look.Absent, Ring: p.ringed[i] && !look.Plain, Color: text, Fill: "#ffffff", Class: p.nodeClass(i)})
	}, func(i int) render.Style {
		look, e := looks[len(p.States)+i], p.edges[i]
		style := render.Style{Hidden: look.Absent, Label: look.Label, Color: text, Class: e.class()}
		switch e.Kind {
		case SuffixLink:
			style.Color, style.Line = "#0b7285", "dashed"
		case outputLink:
			style.Color, style.Line = "#1f7a3a", "dotted"
		}
		if p.isFaint(e) {
			style.Color = "#7fb3bd"
		}
		style = styleOf(look.Role, style)
		style.Fill = ""
		return style
	})
}
