package scene

import (
	"math"
	"strings"

	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
	"stringlab/render"
)

// Picture is a graph laid out once for all steps. It has every state and edge
// that any step shows; a frame only says which of them are there, and how they look.
type Picture struct {
	States []int // by node; a neighbourhood lies around the first
	Scope  Scope

	graph         *Graph
	edges         []Edge
	firstEdges    int // the edges before this index are in DOT
	finalEdges    int // and those before this are in the finished structure
	options       pictureOptions
	overlaid      bool   // the links have no room of their own
	ringed        []bool // by node: it accepts at some step
	captions      []int  // by node: the width of a caption of one line, or else 0
	widestCaption int
	drawing       *render.Drawing
}

// Picture lays out the part of a graph in scope.
func (s *Scene) Picture(g *Graph, scope Scope) *Picture {
	options := s.pictureOptions(g)
	if g.picture != nil && g.picture.Scope == scope && g.picture.options == options {
		return g.picture
	}
	m, p := g.Machine, &Picture{Scope: scope, graph: g, options: options, overlaid: g.overlaysLinks(options.links, scope)}
	out := m.Out
	var columns []int
	var rows []float64
	var finished posture
	switch {
	case scope == Whole:
		p.States = seq.Of(m.Size, func(v int) int { return v })
		finished = g.posture(options)
		columns, rows = finished.columns, finished.rows
	case scope.concealed:
		p.States, out = g.soFar(scope)
		columns, rows = g.arrangeSoFar(p.States, out)
		finished = g.posture(options)
	default:
		near := g.within(scope)
		p.States = g.grow(s.seeds(m, scope), near)
		out = near.out
		columns, rows = g.arrangePart(p.States, out)
	}
	shape := render.Graph{
		ID: g.id, WordLabels: g.WordLabels && !scope.partial, Quick: scope.partial,
		Compact: p.overlaid && !finished.isTight || finished.isLong, Tight: finished.isTight, Downwards: finished.isDownwards,
	}
	nodeOf := make(map[int32]int, len(p.States))
	for i, v := range p.States {
		nodeOf[int32(v)] = i
		shape.Nodes = append(shape.Nodes, render.Node{Name: v, Label: m.LabelOfState(v), Column: columns[i], Row: rows[i]})
	}
	add := func(e Edge) {
		from, hasFrom := nodeOf[e.From]
		if to, hasTo := nodeOf[e.To]; hasFrom && hasTo && e.Kind&g.Kinds != 0 {
			drawn := render.Edge{From: from, To: to, Label: g.labelOfEdge(e), Link: e.Kind != g.Shape, Overlaid: p.overlaid && e.Kind != g.Shape}
			if i, made := m.indexOf[e]; made && m.hasHistory() && scope == Whole {
				drawn.Since, drawn.Until = int(m.lives[i].from), int(m.lives[i].to%math.MaxInt32)
			}
			if g.Through != nil && g.WordLabels && scope == Whole {
				drawn.Through = g.Through(e)
			}
			p.edges, shape.Edges = append(p.edges, e), append(shape.Edges, drawn)
		}
	}
	var overlaid []Edge
	for _, v := range p.States {
		out(v, func(e Edge) {
			if p.overlaid && e.Kind != g.Shape {
				overlaid = append(overlaid, e)
			} else {
				add(e)
			}
		})
	}
	p.firstEdges = len(p.edges)
	for _, e := range overlaid {
		add(e)
	}
	p.finalEdges = len(p.edges)
	if scope == Whole {
		for _, e := range m.formerEdges() {
			add(e)
		}
	}
	p.makeRoom(shape.Nodes)
	p.drawing, g.picture = render.Draw(shape), p
	return p
}

// makeRoom finds the rings and the captions that the states must hold.
func (p *Picture) makeRoom(nodes []render.Node) {
	m := p.graph.Machine
	defer m.recorder.seek(m.recorder.position)
	m.recorder.seek(link.Finished)
	p.ringed = seq.Of(len(p.States), func(i int) bool {
		return m.Accepts != nil && (m.AcceptsAnyway && m.hasHistory() || m.Accepts(p.States[i]))
	})
	for i := range nodes {
		nodes[i].Ringless = !p.ringed[i]
	}
	caption := m.WidestCaption
	if caption == nil {
		caption = m.Caption
	}
	for i := 0; i < len(nodes) && p.options.labels != ""; i++ {
		nodes[i].Caption = caption(p.States[i], p.options.labels)
		width := 0
		if !strings.Contains(nodes[i].Caption, "\n") {
			width = render.Width(nodes[i].Caption)
		}
		p.captions, p.widestCaption = append(p.captions, width), max(p.widestCaption, width)
	}
}

// captionClass lets a short caption be set larger, since every circle is as wide as the widest caption needs.
func (p *Picture) captionClass(i int) string {
	const roomy = 6 // characters: a smaller circle has no height to spare
	switch {
	case p.widestCaption < roomy || p.captions[i] == 0:
	case 3*p.captions[i] <= 2*p.widestCaption:
		return " short-caption"
	case 6*p.captions[i] <= 5*p.widestCaption:
		return " medium-caption"
	}
	return ""
}

func (e Edge) class() string {
	return [...]string{Transition: "transition", SuffixLink: "suffix-link", outputLink: "output-link"}[e.Kind]
}

// DOT returns the finished picture for the page, where CSS and Looks style it.
func (p *Picture) DOT() string { return p.pageDOT(render.Lasting) }

// HasFormerEdges reports whether some step shows an edge that DOT lacks.
func (p *Picture) HasFormerEdges() bool { return len(p.edges) > p.firstEdges }

// IsFormer reports whether the look with this index is of such an edge.
func (p *Picture) IsFormer(look int) bool { return look >= len(p.States)+p.firstEdges }

// FormerDOT returns those edges. They come second, so that typing does not wait for them.
func (p *Picture) FormerDOT() string { return p.pageDOT(render.Passing) }

func (p *Picture) pageDOT(which render.Edges) string {
	return p.drawing.DOT(which,
		func(i int) render.Style {
			return render.Style{Ring: p.ringed[i], Class: strings.TrimSpace(p.nodeClass(i) + p.captionClass(i))}
		},
		func(i int) render.Style { return render.Style{Class: p.edgeClass(i)} },
	)
}

// isFaint picks out the links to the root, which are many and say little.
func (p *Picture) isFaint(e Edge) bool { return e.Kind != p.graph.Shape && e.To == 0 && !p.overlaid }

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
