package route

import (
	"cmp"
	"math"
	"slices"
)

// Arcs that cross at shallow angles cannot be told apart, so a crowded graph is
// wired instead. From left to right, a wire
//
//	fans out of its left node,
//	runs on a level rail beside that node's row, with its label on it,
//	drops on an upright track in the last gap, across the others at right angles,
//	and fans into its right node from a level stub.
//
// A branch of a tree curves straight to its child's row instead.
//
// Each part gets room of its own, even if only steps show it, for which rows and
// columns move apart. So no search is needed, and wires do not lie on each other.
// Wires that are never shown together may share their room.

// descent is how a wire gets to the row of its right node.
type descent uint8

const (
	inRow     descent = iota // it is there already, and its rail is its stub
	byBranch                 // it fans out as far as its stub, as in a tree
	byTrack                  // a track leads from its rail to its stub
	byUpright                // a track in the node's own column leads straight into it
	overNodes                // it follows other wires; see Edge.Through
)

// terminal is one end of a wire.
type terminal struct {
	node, column, row int
	offset            float64 // of the rail or the stub from the row; negative is upwards
	angle, width      float64 // of the bow between that and the node
	apart             float64 // the angle to the next bow; 0 if there is no bow
}

func (t *terminal) height() float64 { return math.Abs(t.offset) }

type wire struct {
	*Edge
	lifetime
	index       int
	half        float64 // of the room that its rail takes where it has no label
	left, right terminal
	descent     descent
	otherHalf   *wire   // an edge within a column is two wires without rails, joined by one track
	track       int     // counted leftwards
	trackX      float64 // for an upright, from the centre of its node
	labelAbove  bool    // and not on the rail
	stagger     float64 // how far the label stands to the right of its neighbours
}

func (w *wire) span() int { return w.right.column - w.left.column }

// fall is 1 if the right node is in a lower row, -1 if it is in a higher one, and otherwise 0.
func (w *wire) fall() int { return cmp.Compare(w.right.row, w.left.row) }

// arrivalSide is the side of its right node that the wire comes from.
func (w *wire) arrivalSide() int {
	if w.fall() == 0 {
		return rank(w.left.offset > 0)
	}
	return rank(w.fall() < 0)
}

// wiring is the plan of a wired graph.
type wiring struct {
	graph
	wires             []wire    // by edge, then the other halves
	leaving, arriving [][]*wire // by node: on its right, and on its left
	rows              []row     // from the top
	gaps              []gap     // by the column on their left
	closeness         float64   // scales the room between wires
	fans              []fan
	root              int     // the node that has the first column to itself, or -1
	checked           []Route // by edge; made for shortcuts
}

// newWiring moves the centres and the columns apart.
func newWiring(given graph) *wiring {
	g := &wiring{graph: given, gaps: make([]gap, len(given.columns.x)-1), root: slices.Index(given.columns.of, 0)}
	g.closeness = 1
	if g.lasting > denseEdges {
		g.closeness = 0.55
	}
	if slices.Contains(g.columns.of[g.root+1:], 0) {
		g.root = -1
	}
	g.connect(g.findRows())
	g.chooseDescents()
	for i := range g.rows {
		g.layRow(&g.rows[i])
	}
	for v := range g.centres {
		g.finishUprights(v)
	}
	g.partRows()
	for v := range g.centres {
		g.findFans(v)
	}
	g.partColumns()
	return g
}

func (g *wiring) connect(rowOf []int) {
	end := func(v int) terminal { return terminal{node: v, column: g.columns.of[v], row: rowOf[v]} }
	g.wires = make([]wire, len(g.edges))
	var withinColumn []int
	for i := range g.edges {
		e := &g.edges[i]
		w := &g.wires[i]
		*w = wire{Edge: e, lifetime: e.lifetime(), index: i, half: g.closeness * plainRail, left: end(e.From), right: end(e.To)}
		if w.span() == 0 {
			withinColumn = append(withinColumn, i)
		} else if w.span() < 0 {
			w.left, w.right = w.right, w.left
		}
	}
	g.wires = append(g.wires, make([]wire, len(withinColumn))...)
	for k, i := range withinColumn {
		w, other := &g.wires[i], &g.wires[len(g.edges)+k]
		*other = wire{Edge: w.Edge, lifetime: w.lifetime, index: i, half: g.closeness * plainRail, left: w.right, right: w.left, otherHalf: w}
		w.otherHalf = other
		w.left.column--
		other.left.column = w.left.column
	}
	g.leaving, g.arriving = make([][]*wire, len(rowOf)), make([][]*wire, len(rowOf))
	for i := range g.wires {
		w := &g.wires[i]
		if len(w.Through) > 0 {
			w.descent = overNodes
			w.labelAbove = true
			w.left = end(w.Through[len(w.Through)-1])
			continue
		}
		g.arriving[w.right.node] = append(g.arriving[w.right.node], w)
		if w.otherHalf == nil {
			g.leaving[w.left.node] = append(g.leaving[w.left.node], w)
		}
	}
}

func (g *wiring) railY(w *wire) float64 {
	switch {
	case w.otherHalf != nil:
		return g.stubY(w.otherHalf)
	case w.descent == byBranch || w.descent == overNodes:
		return g.stubY(w)
	}
	return g.centres[w.left.node].Y + w.left.offset
}

func (g *wiring) stubY(w *wire) float64 { return g.centres[w.right.node].Y + w.right.offset }

func chosen(wires []*wire, keep func(*wire) bool) (kept []*wire) {
	for _, w := range wires {
		if keep(w) {
			kept = append(kept, w)
		}
	}
	return kept
}

// sortWires breaks ties by the order of the edges.
func sortWires(wires []*wire, compare func(a, b *wire) int) {
	slices.SortFunc(wires, func(a, b *wire) int { return cmp.Or(compare(a, b), a.index-b.index) })
}

func lastingFirst(a, b *wire) int { return rank(b.lasts()) - rank(a.lasts()) }

func rank(late bool) int {
	if late {
		return 1
	}
	return 0
}

// The sides of a row or a node.
const (
	above = iota
	below
)

func sign(side int) float64 { return float64(2*side - 1) }
