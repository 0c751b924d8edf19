package view

import (
	"math"
	"strings"

	"stringlab/app/link"
	"stringlab/render"
)

// Picture is a graph laid out once for all steps. It has every state and edge
// that any step shows; a frame only says which of them are there, and how they look.
type Picture struct {
	States []int // by node; a neighbourhood lies around the first
	Scope  Scope

	graph      *Graph
	edges      []edge
	finalEdges int    // the edges before this index are in DOT
	ringed     []bool // by node: it accepts at some step
	drawing    *render.Drawing
}

// Picture lays out the part of a graph in scope.
func (s *Scene) Picture(g *Graph, scope Scope) *Picture {
	if g.picture != nil && g.picture.Scope == scope {
		return g.picture
	}
	m, p := g.machine, &Picture{Scope: scope, graph: g}
	out := m.out
	var columns []int
	var rows []float64
	if scope == Whole {
		p.States = collect(m.size, func(v int) int { return v })
		columns, rows = collect(m.size, g.column), g.rows()
	} else {
		near := g.within(scope)
		p.States, out = g.grow(s.seeds(m, scope), near), near.out
		columns, rows = g.arrangePart(p.States, out)
	}
	shape := render.Graph{ID: g.id, WordLabels: g.wordLabels && scope == Whole, Quick: scope != Whole}
	nodeOf := make(map[int32]int, len(p.States))
	for i, v := range p.States {
		nodeOf[int32(v)] = i
		shape.Nodes = append(shape.Nodes, render.Node{Name: v, Label: m.labelOfState(v), Column: columns[i], Row: rows[i]})
	}
	add := func(e edge) {
		from, hasFrom := nodeOf[e.from]
		if to, hasTo := nodeOf[e.to]; hasFrom && hasTo && e.kind&g.kinds != 0 {
			drawn := render.Edge{From: from, To: to, Label: m.labelOfEdge(e, m.widestLabel), Link: e.kind != g.frame}
			if i, made := m.indexOf[e]; made && m.hasHistory() && scope == Whole {
				drawn.Since, drawn.Until = int(m.lives[i].from), int(m.lives[i].to%math.MaxInt32)
			}
			if g.through != nil && shape.WordLabels {
				drawn.Through = g.through(e)
			}
			p.edges, shape.Edges = append(p.edges, e), append(shape.Edges, drawn)
		}
	}
	for _, v := range p.States {
		out(v, add)
	}
	if p.finalEdges = len(p.edges); scope == Whole {
		for _, e := range m.formerEdges() {
			add(e)
		}
	}
	p.findRings()
	p.drawing, g.picture = render.Draw(shape), p
	return p
}

func (p *Picture) findRings() {
	m := p.graph.machine
	defer m.recorder.seek(m.recorder.position)
	m.recorder.seek(link.Finished)
	p.ringed = collect(len(p.States), func(i int) bool {
		return m.accepts != nil && (m.acceptsAnyway && m.hasHistory() || m.accepts(p.States[i]))
	})
}

func (e edge) class() string {
	return [...]string{transition: "transition", suffixLink: "suffix-link", outputLink: "output-link"}[e.kind]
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
func (p *Picture) isFaint(e edge) bool { return e.kind != p.graph.frame && e.to == 0 }

func (p *Picture) edgeClass(i int) string {
	if p.isFaint(p.edges[i]) {
		return p.edges[i].class() + " to-root"
	}
	return p.edges[i].class()
}

func (p *Picture) nodeClass(i int) string {
	if m := p.graph.machine; m.baseRole != nil && m.baseRole(p.States[i]) == Clone {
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
	m := p.graph.machine
	marks, looks := f.on(m), make([]Look, 0, len(p.States)+len(p.edges))
	for i, v := range p.States {
		present := m.hasState(v)
		looks = append(looks, Look{Absent: !present, Role: marks.states[v], Plain: present && p.ringed[i] && !m.accepts(v)})
	}
	for i, e := range p.edges {
		look := Look{Absent: !m.hasEdge(e, i < p.finalEdges), Near: int(e.from) == marks.selected || int(e.to) == marks.selected}
		if len(marks.edges) > 0 {
			look.Role = marks.edges[e]
		}
		// A link that the frame is about shows even when links are off.
		if e.kind != p.graph.frame && look.Role == 0 && (links == "none" || links == "inner" && e.to == 0) {
			look.Absent = true
		}
		if m.edgeLabel != nil && !look.Absent {
			look.Label = m.labelOfEdge(e, m.edgeLabel)
		}
		looks = append(looks, look)
	}
	return looks
}

// Anchor returns the node that the frame's step is about, or -1.
func (p *Picture) Anchor(f *Frame) int {
	marks := f.on(p.graph.machine)
	for i, v := range p.States {
		if v == marks.selected || marks.selected < 0 && v == marks.anchor {
			return i
		}
	}
	return -1
}

// HasSelection reports whether a state of the picture is selected in the frame.
func (p *Picture) HasSelection(f *Frame) bool { return f.on(p.graph.machine).selected >= 0 }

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
	looks, m := p.Looks(f, links), p.graph.machine
	return p.drawing.DOT(render.All, func(i int) render.Style {
		look := looks[i]
		if m.baseRole != nil {
			look.Role |= m.baseRole(p.States[i])
		}
		return styleOf(look.Role, render.Style{Hidden: look.Absent, Ring: p.ringed[i] && !look.Plain, Color: text, Fill: "#ffffff", Class: p.nodeClass(i)})
	}, func(i int) render.Style {
		look, e := looks[len(p.States)+i], p.edges[i]
		style := render.Style{Hidden: look.Absent, Label: look.Label, Color: text, Class: e.class()}
		switch e.kind {
		case suffixLink:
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
