package cdawg

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"stringlab/algo/internal/strtest"
	"stringlab/algo/suffixautomaton"
)

// The states are the sets of end positions of the substrings that are suffixes or go on in two ways.
func TestTheGraphSpellsTheSuffixesWithAStateForEachBranchingClass(t *testing.T) {
	for _, s := range strtest.Strings() {
		if len(s) > 30 {
			continue
		}
		ways := map[string]map[rune]bool{"root": {}}
		for word := range strtest.Substrings(s) {
			ends, next := []int{}, map[rune]bool{}
			for _, start := range strtest.Starts(s, []rune(word)) {
				end := start + len([]rune(word))
				if ends = append(ends, end); end < len(s) {
					next[s[end]] = true
				}
			}
			if len(next) > 1 || strings.HasSuffix(string(s), word) {
				ways[fmt.Sprint(ends)] = next
			}
		}
		var suffixes, spelt []string
		for i, c := range s {
			ways["root"][c] = true
			suffixes = append(suffixes, string(s[i:]))
		}
		edges := 0
		for next := range maps.Values(ways) {
			edges += len(next)
		}
		a := suffixautomaton.New([][]rune{s}, nil)
		g := New(a, nil)
		strtest.Equal(t, [2]int{g.States(), g.Transitions()}, [2]int{len(ways), edges}, s)

		var spell func(v int, prefix string)
		spell = func(v int, prefix string) {
			if v > 0 && a.Accepts(g.Origin(v)) {
				spelt = append(spelt, prefix)
			}
			for _, e := range g.Edges(v) {
				spell(e.To, prefix+string(e.Label))
			}
		}
		spell(0, "")
		slices.Sort(suffixes)
		strtest.EqualSlices(t, spelt, suffixes, s)
	}
}

func BenchmarkNewWithItsAutomaton(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { New(suffixautomaton.New([][]rune{s}, nil), nil) })
}
