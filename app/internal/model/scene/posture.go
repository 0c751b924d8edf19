package scene

import (
	"cmp"
	"slices"

	"stringlab/app/internal/model/graphlayout"
	"stringlab/app/internal/model/seq"
)

// This file fits to the stage a picture that would be too tall or too long for it.

const (
	// A tree with more rows than these is drawn tight.
	tallTree, tallCaptionedTree = 12, 6
	// A graph with more columns than this is long: its columns close up, and so do its captioned states.
	longGraph = 14
)

// posture is where the states of the finished graph stand, and how closely.
type posture struct {
	columns                      []int
	rows                         []float64
	isTight, isLong, isDownwards bool
	options                      pictureOptions
}

func breadth(rows []float64) float64 { return slices.Max(rows) - slices.Min(rows) + 1 }

// posture is kept, since both the size and the picture need it.
func (g *Graph) posture(options pictureOptions) posture {
	if g.lastPosture.rows == nil || g.lastPosture.options != options {
		g.lastPosture = g.findPosture(options)
	}
	return g.lastPosture
}

// findPosture leaves a graph as its view placed it, if that is small or its links need room between the states.
func (g *Graph) findPosture(options pictureOptions) posture {
	p := posture{columns: seq.Of(g.Machine.Size, g.Column), rows: g.Rows(), options: options}
	isLong := slices.Max(p.columns) >= longGraph
	switch hasCaptions := options.labels != ""; {
	case g.Kinds != g.Shape && !g.overlaysLinks(options.links, Whole):
	case !g.isTree:
		p.isTight, p.isLong = hasCaptions && isLong, hasCaptions && isLong
	case breadth(p.rows) > tallTree || hasCaptions && breadth(p.rows) > tallCaptionedTree:
		p.columns, p.rows = graphlayout.PackedTree(g.branches(p.rows))
		p.isTight, p.isLong = true, isLong
		p.isDownwards = g.TurnsAbove > 0 && breadth(p.rows) > float64(max(g.TurnsAbove, 2*(slices.Max(p.columns)+1)))
	}
	return p
}

// branches returns the children of each state of a tree, and the roots, in the order of their rows.
func (g *Graph) branches(rows []float64) (children [][]int, roots []int) {
	children = make([][]int, g.Machine.Size)
	hasParent := make([]bool, len(children))
	for v := range children {
		g.Machine.Out(v, func(e Edge) {
			parent, child := int(e.From), int(e.To)
			if e.Kind != Transition {
				parent, child = child, parent
			}
			if e.Kind == g.Shape && !hasParent[child] {
				children[parent], hasParent[child] = append(children[parent], child), true
			}
		})
	}
	fromTheTop := func(u, v int) int { return cmp.Compare(rows[u], rows[v]) }
	for v := range children {
		seq.Sort(children[v], fromTheTop)
		if !hasParent[v] {
			roots = append(roots, v)
		}
	}
	seq.Sort(roots, fromTheTop)
	return children, roots
}

// estimatedSize is that of a picture that is too large to be routed for its size alone.
func (g *Graph) estimatedSize(options pictureOptions) (width, height float64) {
	p := g.posture(options)
	column, row, sides, ends := 100.0, 50.0, 50.0, 150.0
	switch {
	case g.WordLabels && p.isTight:
		column, row = 180, 33
	case g.WordLabels:
		column, row = 180, 42
	case !g.isTree:
		row = 80 // rails run between the rows
	case p.isTight && p.isLong && options.labels == "":
		column, row, sides, ends = 57, 38.25, 200, 50
	}
	width, height = column*float64(slices.Max(p.columns))+sides, row*(breadth(p.rows)-1)+ends
	if p.isDownwards {
		return height, width
	}
	return width, height
}
