package route

import (
	"cmp"
	"slices"
)

const (
	mostUprights = 3 // on one side of a node
	uprightPitch = 7.0
	uprightRoom  = 18 // from the rim of the node to the rail, for the arrowhead and the corner
)

// chooseDescents orders the wires that arrive at each node, the farthest first, and gives each the plainest way that is open.
func (g *wiring) chooseDescents() {
	rowsOf := make([][]int, len(g.columns.x)) // by column
	for i, r := range g.rows {
		for _, v := range r.nodes {
			rowsOf[g.columns.of[v]] = append(rowsOf[g.columns.of[v]], i)
		}
	}
	uprights := make([][]*wire, len(g.columns.x))
	for _, wires := range g.arriving {
		sortWires(wires, func(a, b *wire) int {
			return cmp.Or(lastingFirst(a, b), b.fall()*(b.right.row-b.left.row)-a.fall()*(a.right.row-a.left.row), a.span()-b.span(), rank(b.Link)-rank(a.Link))
		})
		for _, w := range wires {
			column := w.right.column
			isBranch := func(o *wire) bool { return !o.Link && o.left.node == w.left.node } // a link goes along with it
			last := w.right.row                                                             // of the rows that a branch needs clear in the column that it leaves
			if g.isPlainTree() {
				last -= w.fall() // a node level with the child has no edge to its right
			}
			switch {
			case w.otherHalf != nil:
				w.descent = byTrack
			case w.fall() == 0:
				w.descent = inRow
			case w.left.node == g.root,
				w.span() == 1 && slices.ContainsFunc(wires, isBranch) && !anyOnTheWay(rowsOf[column-1], w.left.row, last):
				w.descent = byBranch
			case len(g.leaving[w.right.node]) <= 2*fullQuarter && !anyOnTheWay(rowsOf[column], w.right.row, w.left.row) && w.standUpright(uprights[column]):
				uprights[column] = append(uprights[column], w)
			default:
				w.descent = byTrack
			}
		}
	}
}

// anyOnTheWay reports whether one of the rows lies after from, and no farther than to.
func anyOnTheWay(rows []int, from, to int) bool {
	return slices.ContainsFunc(rows, func(row int) bool { return from < row && row <= to || to <= row && row < from })
}

// standUpright gives w the first place that the others in its column leave free, if there is one.
func (w *wire) standUpright(others []*wire) bool {
	var taken [mostUprights]bool
	for _, o := range others {
		switch {
		case o.descent != byUpright || !o.meets(w.lifetime):
		case o.right.node == w.right.node:
			taken[o.track] = taken[o.track] || o.arrivalSide() == w.arrivalSide()
		case anyOnTheWay([]int{o.left.row}, w.right.row, w.left.row):
			return false
		}
	}
	free := slices.Index(taken[:], false)
	if free >= 0 {
		w.descent = byUpright
		w.track = free
	}
	return free >= 0
}

// finishUprights adds the high rails of a node's own row to its uprights, centres them, and takes their room.
func (g *wiring) finishUprights(v int) {
	for side := range 2 {
		wires := chosen(g.arriving[v], func(w *wire) bool { return w.arrivalSide() == side })
		high := chosen(wires, func(w *wire) bool { return w.descent == inRow && w.left.height() > g.radius+uprightRoom-1 })
		sortWires(high, func(a, b *wire) int {
			return cmp.Or(lastingFirst(a, b), cmp.Compare(b.left.height(), a.left.height()))
		})
		if len(high) <= mostUprights || !high[mostUprights].lasts() { // more look better as one fan
			for _, w := range high {
				w.standUpright(wires)
			}
		}
		wires = slices.DeleteFunc(wires, func(w *wire) bool { return w.descent != byUpright })
		rightmost := 0.0
		for _, w := range wires {
			rightmost = max(rightmost, float64(w.track-1))
			if w.lasts() {
				rightmost = max(rightmost, float64(w.track)/2)
			}
		}
		for _, w := range wires {
			w.trackX = uprightPitch * (rightmost - float64(w.track))
			column := columnSlab(w.right.column)
			g.rows[w.right.row].sides[side].add(column, 0, g.radius+uprightRoom-rowGap-plainRail)
			for railSide := range 2 {
				g.rows[w.left.row].sides[railSide].add(column, 0, max(sign(railSide)*w.left.offset, 0)+plainRail)
			}
		}
	}
}
