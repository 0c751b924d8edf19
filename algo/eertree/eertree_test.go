package eertree

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

// longestSuffix returns the longest suffix of s that is a palindrome.
func longestSuffix(s []rune) []rune {
	reversed := slices.Clone(s)
	slices.Reverse(reversed)
	for !slices.Equal(s, reversed[:len(s)]) {
		s = s[1:]
	}
	return s
}

func TestStatesAreThePalindromesInLinearSteps(t *testing.T) {
	for _, s := range strtest.Strings() {
		misfits := 0
		tree := New(s, func(e Event) {
			if e.Kind == Misfit {
				misfits++
			}
		})
		strtest.Equal(t, misfits <= 4*len(s), true, s)
		want := map[string]int{}
		for word, count := range strtest.Substrings(s) {
			if string(longestSuffix([]rune(word))) == word {
				want[word] = count
			}
		}
		strtest.Equal(t, tree.States(), len(want)+2, s)
		for v := 2; v < tree.States(); v++ {
			p := tree.Palindrome(v)
			strtest.Equal(t, [2]int{tree.Len(v), tree.Count(v)}, [2]int{len(p), want[string(p)]}, s)
			strtest.EqualSlices(t, tree.Palindrome(tree.Link(v)), longestSuffix(p[1:]), s)
			strtest.Equal(t, tree.Len(tree.Parent(v)), len(p)-2, s)
			strtest.EqualSlices(t, tree.Palindrome(tree.Parent(v)), p[1:max(len(p)-1, 1)], s)
			delete(want, string(p))
			for c, child := range tree.Children(v) {
				strtest.EqualSlices(t, tree.Palindrome(child), slices.Concat([]rune{c}, p, []rune{c}), s)
			}
		}
		for i := range s {
			strtest.EqualSlices(t, tree.Palindrome(tree.Longest(i)), longestSuffix(s[:i+1]), s)
		}
	}
}

func BenchmarkNew(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { New(s, nil) })
}
