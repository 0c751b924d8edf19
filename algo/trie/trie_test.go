package trie

import (
	"maps"
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestTrieAgainstPrefixCounts(t *testing.T) {
	for _, words := range strtest.Lists() {
		prefixes, ends, order := map[string]int{"": 0}, map[string]int{}, []string{""}
		for _, word := range words {
			ends[string(word)]++
			for k := range len(word) + 1 {
				if _, seen := prefixes[string(word[:k])]; !seen {
					order = append(order, string(word[:k]))
				}
				prefixes[string(word[:k])]++
			}
		}
		tr := New(words...)
		strtest.Equal(t, tr.States(), len(order), words)
		for v, prefix := range order {
			strtest.Equal(t, string(tr.Prefix(v)), prefix, words)
			strtest.Equal(t, tr.Walk([]rune(prefix), nil), v, words)
			strtest.Equal(t, tr.Count(v), prefixes[prefix], words)
			strtest.Equal(t, tr.Ends(v), ends[prefix], words)
			strtest.Equal(t, tr.Walk([]rune(prefix+"za"), nil), -1, words)
		}
		var sorted []string
		for _, v := range tr.Sorted() {
			sorted = append(sorted, order[v])
		}
		strtest.EqualSlices(t, sorted, slices.Sorted(maps.Keys(ends)), words)
	}
}
