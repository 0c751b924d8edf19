package route

import (
	"cmp"
	"slices"
)

// The room between what belongs to two rows. A plain tree has no rails to tell apart.
const rowGap, treeRowGap = 5, 4.25

// row is the nodes at one height, with the rails and stubs on both sides of them.
type row struct {
	y     float64
	nodes []int // from the left
	sides [2]skyline
}

// findRows returns the row of each node.
func (g *wiring) findRows() []int {
	rowOf := make([]int, len(g.centres))
	order := sortedIndices(len(g.centres), func(u, v int) int {
		return cmp.Or(cmp.Compare(g.centres[u].Y, g.centres[v].Y), g.columns.of[u]-g.columns.of[v])
	})
	for _, v := range order {
		if y := g.centres[v].Y; len(g.rows) == 0 || g.rows[len(g.rows)-1].y != y {
			g.rows = append(g.rows, row{y: y})
		}
		rowOf[v] = len(g.rows) - 1
		g.rows[rowOf[v]].nodes = append(g.rows[rowOf[v]].nodes, v)
	}
	return rowOf
}

// partRows moves the rows away from height 0, as far as their rails need.
func (g *wiring) partRows() {
	first := slices.IndexFunc(g.rows, func(r row) bool { return r.y >= 0 })
	if first < 0 {
		first = len(g.rows) - 1
	}
	reach := [2]profile{newProfile(places * len(g.columns.x)), newProfile(places * len(g.columns.x))} // by side: how far the placed rows go
	g.placeRow(&g.rows[first], reach)
	gap := float64(rowGap)
	if g.isPlainTree() {
		gap = treeRowGap
	}
	for outwards, step := range [2]int{-1, 1} {
		shift := 0.0
		for i := first + step; i >= 0 && i < len(g.rows); i += step {
			r := &g.rows[i]
			need := reach[outwards].highest(r.extent())
			for j := range r.sides[1-outwards] {
				s := &r.sides[1-outwards][j]
				lift(&need, reach[outwards].highest(s)+s.top-s.padding)
			}
			shift = max(shift, need+gap-sign(outwards)*r.y)
			r.y += sign(outwards) * shift
			g.placeRow(r, reach)
		}
	}
}

func (g *wiring) placeRow(r *row, reach [2]profile) {
	for _, v := range r.nodes {
		g.centres[v].Y = r.y
	}
	extent := r.extent()
	for side, sky := range r.sides {
		y := sign(side) * r.y
		reach[side].raise(extent, y)
		for i := range sky {
			reach[side].raise(&sky[i], y+sky[i].top-sky[i].padding)
		}
	}
}

// extent is the places from the row's first to its last.
func (r *row) extent() *slab {
	all := r.sides[above][0]
	for _, sky := range r.sides {
		for i := range sky {
			all.from, all.to = min(all.from, sky[i].from), max(all.to, sky[i].to)
		}
	}
	return &all
}
