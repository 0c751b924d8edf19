package persistenttrie

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestCountInEveryRange(t *testing.T) {
	for _, words := range strtest.Lists() {
		tr := New(words, nil)
		strtest.Equal(t, len(tr.Nodes), 1+len(words)+len(slices.Concat(words...)), words)
		for _, q := range append(strtest.All("ab", 2), words...) {
			for from := range words {
				want := 0
				for to := from + 1; to <= len(words); to++ {
					if slices.Equal(words[to-1], q) {
						want++
					}
					strtest.Equal(t, tr.Count(q, from, to), want, words, q)
				}
			}
		}
	}
}
