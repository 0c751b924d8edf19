package scene

import (
	"slices"

	"stringlab/app/internal/model/form"
)

// This file decides what a picture makes room for, and tells how much that is.

const (
	// With links=auto, a graph with more edges than this, links included, is crowded.
	crowdedEdges = 26
	// A trie's own edges never cross, which leaves room for more links.
	crowdedTrie = 36
	// A chain says little but for its links, and has the room below it for them.
	crowdedChain = 60
	// Up to this many states, routing is quick enough to be done for the size alone.
	measuredStates = 80
)

// pictureOptions are the link's values that change a layout. labels is empty if there are no captions.
type pictureOptions struct{ links, labels string }

func (s *Scene) pictureOptions(g *Graph) pictureOptions {
	options := pictureOptions{links: s.State.Get("links")}
	if labels := s.State.Get("labels"); g.Machine.Caption != nil && (labels != "id" || g.AlwaysCaptioned) {
		options.labels = labels
	}
	if g.AlwaysCaptioned && !slices.ContainsFunc(s.Inputs, func(in form.Input) bool { return in.Key == "labels" }) {
		options.labels = "id" // the view offers no other way to see them
	}
	return options
}

// overlaysLinks reports whether the picture is laid out without its links, and shows only a few at a time.
// A neighbourhood is small, and has some of its states only for their links.
func (g *Graph) overlaysLinks(links string, scope Scope) bool {
	if g.Kinds == g.Shape || links != "auto" || scope.partial {
		return g.Kinds != g.Shape && links == "none"
	}
	edges := 0
	for v := range g.Machine.Size {
		g.Machine.Out(v, func(e Edge) {
			if e.Kind&g.Kinds != 0 {
				edges++
			}
		})
	}
	switch {
	case g.TurnsAbove > 0 && breadth(g.Rows()) > tallCaptionedTree: // its links would all run across it, in one web
		return true
	case g.isChain:
		return edges > crowdedChain
	case g.isTree && !g.WordLabels:
		return edges > crowdedTrie
	}
	return edges > crowdedEdges
}

// HidesLinks reports whether links=auto leaves out most links of some graph.
func (s *Scene) HidesLinks() bool {
	return s.State.Get("links") == "auto" && slices.ContainsFunc(s.Panels, func(p *Panel) bool {
		return p.Graph != nil && p.Graph.States() <= MaxDrawnStates && p.Graph.overlaysLinks("auto", Whole)
	})
}

func (g *Graph) labelOfEdge(e Edge) string {
	if g.LinkLabel != nil && e.Kind == SuffixLink && g.Shape == SuffixLink {
		return g.LinkLabel(e)
	}
	return g.Machine.labelOfEdge(e, g.Machine.WidestLabel)
}

// PictureSize returns the size of a graph's picture in points, which is the same at every step.
// Beyond measuredStates it is an estimate, which routes nothing.
func (s *Scene) PictureSize(g *Graph) (width, height float64) {
	size := g.Machine.Size
	switch {
	case size <= measuredStates:
		return s.Picture(g, Whole).drawing.Size()
	case size > MaxDrawnStates:
		return 900, 420 // a usual neighbourhood
	}
	return g.estimatedSize(s.pictureOptions(g))
}
