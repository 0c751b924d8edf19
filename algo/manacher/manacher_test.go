package manacher

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestLengthsAgainstEverySubstring(t *testing.T) {
	for _, s := range strtest.Strings() {
		want, comparisons := make([]int, max(2*len(s)-1, 0)), 0
		for start := range s {
			for end := start + 1; end <= len(s); end++ {
				backwards := slices.Clone(s[start:end])
				if slices.Reverse(backwards); slices.Equal(backwards, s[start:end]) {
					want[start+end-1] = max(want[start+end-1], end-start)
				}
			}
		}
		got := Lengths(s, func(e Event) {
			if e.Kind == Equal || e.Kind == Differ {
				comparisons++
			}
		})
		strtest.EqualSlices(t, got, want, s)
		strtest.Equal(t, comparisons <= 3*len(s), true, s)
	}
}
