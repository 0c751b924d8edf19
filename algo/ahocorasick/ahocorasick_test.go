package ahocorasick

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestLinksAreLongestSuffixes(t *testing.T) {
	for _, patterns := range strtest.Lists() {
		a := New(patterns, nil)
		tr := a.Trie()
		for v := 1; v < tr.States(); v++ {
			s, link, output := tr.Prefix(v), 0, -1
			for start := len(s) - 1; start > 0; start-- {
				if u := tr.Walk(s[start:], nil); u >= 0 {
					link = u
					if tr.Ends(u) > 0 {
						output = u
					}
				}
			}
			strtest.Equal(t, [2]int{a.Link(v), a.Output(v)}, [2]int{link, output}, patterns)
		}
	}
}

func TestEveryEngineFindsEveryMatch(t *testing.T) {
	r := strtest.Rand()
	for _, patterns := range strtest.Lists() {
		tabled, sparse := New(patterns, nil), New(patterns, nil)
		sparse.table = nil
		for _, text := range append(strtest.All("ab", 4), strtest.Random(r, append(tabled.Alphabet(), 'z', '語'), 60)) {
			var want []Match
			counts := make([]int, len(patterns))
			for end := range len(text) + 1 {
				for start := range end {
					for p, pattern := range patterns {
						if slices.Equal(text[start:end], pattern) {
							want = append(want, Match{start, end, p})
							counts[p]++
						}
					}
				}
			}
			for _, a := range []*Automaton{tabled, sparse} {
				strtest.EqualSlices(t, slices.Collect(a.Matches(text, nil)), want, patterns, text)
				strtest.EqualSlices(t, slices.Collect(a.Matches(text, func(Event) {})), want, patterns, text)
				strtest.EqualSlices(t, a.Counts(text), counts, patterns, text)
			}
		}
	}
}

func TestHugeAlphabetGetsNoTable(t *testing.T) {
	var patterns [][]rune
	for c := range rune(5000) {
		patterns = append(patterns, []rune{0x4E00 + c})
	}
	a := New(patterns, nil)
	strtest.Equal(t, a.table, nil)
	strtest.EqualSlices(t, slices.Collect(a.Matches([]rune{'a', 0x4E00 + 4999}, nil)), []Match{{1, 2, 4999}})
}
