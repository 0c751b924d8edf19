package zfunc

import (
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestArrayIsTheCommonPrefixInLinearComparisons(t *testing.T) {
	for _, s := range strtest.Strings() {
		want, comparisons := make([]int, len(s)), 0
		for i := range s {
			want[i] = strtest.CommonPrefix(s, s[i:])
		}
		got := Array(s, func(e Event) {
			if e.Kind == Equal || e.Kind == Differ {
				comparisons++
			}
		})
		strtest.EqualSlices(t, got, want, s)
		strtest.Equal(t, comparisons <= 2*len(s), true, s)
	}
}

func TestSearchFindsEveryMatch(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		strtest.EqualSlices(t, Search(pair[0], pair[1], nil), strtest.Starts(pair[0], pair[1]), pair)
	}
}
