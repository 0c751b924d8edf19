package suffixarray

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func inputs() [][]rune {
	all, r := append(strtest.Strings(), strtest.All("ab", 12)...), strtest.Rand()
	for range 40 {
		all = append(all, strtest.Random(r, strtest.Alphabet(r), r.IntN(900)))
	}
	fibonacci, previous := []rune("字"), []rune("存")
	for len(fibonacci) < 2000 {
		fibonacci, previous = slices.Concat(fibonacci, previous), fibonacci
		all = append(all, fibonacci)
	}
	return append(all, []rune{5, -1, 5, -1, 0})
}

func TestArraysAgainstSortedSuffixes(t *testing.T) {
	for _, s := range inputs() {
		sa, lcp := make([]int32, len(s)), make([]int32, len(s))
		for i := range sa {
			sa[i] = int32(i)
		}
		slices.SortFunc(sa, func(i, j int32) int { return slices.Compare(s[i:], s[j:]) })
		for row := 1; row < len(s); row++ {
			lcp[row] = int32(strtest.CommonPrefix(s[sa[row-1]:], s[sa[row]:]))
		}
		x := NewIndex(s)
		strtest.EqualSlices(t, x.SA, sa, s)
		strtest.EqualSlices(t, Doubling(s, nil), sa, s)
		strtest.EqualSlices(t, x.LCP, lcp, s)
		for row, i := range sa {
			strtest.Equal(t, int(x.Rank[i]), row, s)
		}
	}
}

func TestDistinct(t *testing.T) {
	for _, s := range strtest.Strings() {
		strtest.Equal(t, Distinct(NewIndex(s).LCP), len(strtest.Substrings(s)), s)
	}
}

func TestCommonPrefix(t *testing.T) {
	r := strtest.Rand()
	for _, s := range inputs() {
		x := NewIndex(s)
		for range 3 * len(s) {
			i, j := r.IntN(len(s)+1), r.IntN(len(s)+1)
			strtest.Equal(t, x.CommonPrefix(i, j), strtest.CommonPrefix(s[i:], s[j:]), s)
		}
	}
}

func TestSearch(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		text, pattern := pair[0], pair[1]
		x := NewIndex(text)
		from, to := x.Search(pattern, func(p Probe) {
			strtest.Equal(t, p.Length, strtest.CommonPrefix(text[x.SA[p.Mid]:], pattern), pair)
		})
		var starts []int
		for _, i := range x.SA[from:to] {
			starts = append(starts, int(i))
		}
		slices.Sort(starts)
		strtest.EqualSlices(t, starts, strtest.Starts(text, pattern), pair)
	}
}
