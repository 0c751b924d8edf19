package graphlayout

import (
	"math"
	"slices"
)

// PackedTree places tall trees, with a column for each depth. Unlike in TidyRows, a subtree moves up
// beside the deeper parts of the one before it, as in Reingold and Tilford's method.
func PackedTree(children [][]int, roots []int) (columns []int, rows []float64) {
	columns, rows = make([]int, len(children)), make([]float64, len(children)) // a row is at first from the parent's
	var pack func(v int) contour
	pack = func(v int) (below contour) {
		chain := 1 // states in one row: taking them at once keeps a long word from costing its square
		for ; len(children[v]) == 1; chain++ {
			v = children[v][0]
		}
		own, top := children[v], make(contour, chain)
		if len(own) == 0 {
			return top
		}
		for _, child := range own {
			below, rows[child] = below.above(pack(child))
		}
		middle := rows[own[len(own)-1]] / 2
		for _, child := range own {
			rows[child] -= middle
		}
		for depth, e := range below {
			below[depth] = extent{e.top - middle, e.bottom - middle}
		}
		// A wide fan leaves its state steeply, so the state's neighbours keep away.
		fan := max(middle-1, 0)
		top[chain-1] = extent{-fan, fan}
		return append(top, below...)
	}
	var forest contour
	for _, root := range roots {
		forest, rows[root] = forest.above(pack(root))
	}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		for _, child := range children[queue[0]] {
			columns[child], rows[child] = columns[queue[0]]+1, rows[child]+rows[queue[0]]
			queue = append(queue, child)
		}
	}
	return columns, rows
}

// contour is the rows that some subtrees take at each depth.
type contour []extent

type extent struct{ top, bottom float64 }

// above adds a subtree as high as it can go under the others, and returns its row.
func (c contour) above(next contour) (joined contour, row float64) {
	if c == nil {
		return next, 0
	}
	for depth := range min(len(c), len(next)) {
		row = max(row, c[depth].bottom+1-next[depth].top)
	}
	row = math.Ceil(2*row) / 2 // rows that nearly agree would be moved apart by the router
	for depth, e := range next {
		if depth == len(c) {
			c = append(c, extent{top: e.top + row})
		}
		c[depth].bottom = e.bottom + row
	}
	return c, row
}
