package doublearray

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
	"stringlab/algo/trie"
)

func TestContainsExactlyTheWords(t *testing.T) {
	t.Run("from 1", func(t *testing.T) { checkPacking(t, New) })
	t.Run("from 0", func(t *testing.T) { checkPacking(t, NewFromZero) })
}

func TestAChildByCodeZeroKeepsOffTheRoot(t *testing.T) {
	a := NewFromZero(trie.New([]rune("aa"), []rune("b")), nil)
	strtest.EqualSlices(t, a.Base, []int{0, 2, 4, 0, 0})
	strtest.EqualSlices(t, a.Check, []int{0, 0, 1, -1, -2})
}

func checkPacking(t *testing.T, pack func(*trie.Trie, func(Event)) *Array) {
	t.Helper()
	for _, words := range strtest.Lists() {
		tr := trie.New(words...)
		a, queries := pack(tr, nil), strtest.All("abz", 3)[1:]
		for v := 1; v < tr.States(); v++ {
			parent := a.Slots[tr.Parent(v)]
			strtest.Equal(t, a.Slots[v], a.Base[parent]+a.Code(tr.Char(v)), words)
			strtest.Equal(t, max(a.Check[a.Slots[v]], -a.Check[a.Slots[v]]), parent, words)
			queries = append(queries, tr.Prefix(v), append(tr.Prefix(v), tr.Char(1)), append(tr.Prefix(v), '?'))
		}
		for _, q := range queries {
			strtest.Equal(t, a.Contains(q, nil), slices.ContainsFunc(words, func(w []rune) bool { return slices.Equal(w, q) }), words, q)
		}
	}
}
