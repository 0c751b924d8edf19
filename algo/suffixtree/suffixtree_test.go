package suffixtree

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestTreeAgainstSortedSuffixes(t *testing.T) {
	for _, s := range strtest.Strings() {
		tree := New(s, nil)
		spelt := func(v int) []rune { return tree.Text()[tree.Suffix(v):][:tree.Depth(v)] }
		var want, got []int
		for i := range len(s) + 1 {
			want = append(want, i)
		}
		slices.SortFunc(want, func(i, j int) int { return slices.Compare(s[i:], s[j:]) })
		for _, leaf := range tree.Leaves(0) {
			got = append(got, tree.Suffix(leaf))
		}
		strtest.EqualSlices(t, got, want, s)
		for v := 1; v < tree.Nodes(); v++ {
			strtest.Equal(t, strtest.CommonPrefix(spelt(v), spelt(tree.Parent(v))), tree.Depth(tree.Parent(v)), s)
			if leaves := tree.Leaves(v); !tree.IsLeaf(v) {
				strtest.Equal(t, strtest.CommonPrefix(spelt(leaves[0]), spelt(leaves[len(leaves)-1])), tree.Depth(v), s)
				strtest.EqualSlices(t, spelt(tree.Link(v)), spelt(v)[1:], s)
			}
		}
	}
}

func TestWalkFindsEveryMatch(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		tree := New(pair[0], nil)
		var starts []int
		if v, length := tree.Walk(pair[1]); length == len(pair[1]) && length > 0 {
			for _, leaf := range tree.Leaves(v) {
				starts = append(starts, tree.Suffix(leaf))
			}
		}
		slices.Sort(starts)
		strtest.EqualSlices(t, starts, strtest.Starts(pair[0], pair[1]), pair)
	}
}
