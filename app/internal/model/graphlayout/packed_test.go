package graphlayout_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"stringlab/app/internal/model/graphlayout"
)

func TestALeafStandsBesideTheChildrenOfItsSibling(t *testing.T) {
	columns, rows := graphlayout.PackedTree([][]int{{1, 2}, {3, 4, 5}, 5: nil}, []int{0})
	if !slices.Equal(columns, []int{0, 1, 1, 2, 2, 2}) || !slices.Equal(rows, []float64{0, -0.5, 0.5, -1.5, -0.5, 0.5}) {
		t.Errorf("columns %v, rows %v", columns, rows)
	}
}

func TestPackedStatesKeepTheirOrderAndARowApart(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		children, roots := make([][]int, 2+r.IntN(40)), []int{0, 1}
		for v := len(roots); v < len(children); v++ {
			parent := r.IntN(v)
			children[parent] = append(children[parent], v)
		}
		columns, rows := graphlayout.PackedTree(children, roots)
		for depth, level := 0, roots; len(level) > 0; depth++ {
			var next []int
			for k, v := range level {
				if columns[v] != depth || k > 0 && rows[v] < rows[level[k-1]]+1 {
					t.Fatalf("state %d of %v: columns %v, rows %v", v, children, columns, rows)
				}
				next = append(next, children[v]...)
			}
			level = next
		}
	}
}
