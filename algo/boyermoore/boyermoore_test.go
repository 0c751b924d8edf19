package boyermoore

import (
	"strings"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestEveryVariantFindsEveryMatch(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		for _, variant := range []Variant{BoyerMoore, Horspool, Sunday} {
			strtest.EqualSlices(t, Search(variant, pair[0], pair[1], nil), strtest.Starts(pair[0], pair[1]), variant, pair)
		}
	}
}

func TestGoodSuffixIsTheLeastSlideThatMayMatch(t *testing.T) {
	mayMatch := func(p []rune, j, slide int) bool {
		for k := max(j, slide); k < len(p); k++ {
			if (p[k-slide] == p[k]) == (k == j) {
				return false
			}
		}
		return true
	}
	for _, p := range strtest.Strings() {
		want := make([]int, len(p))
		for j := range p {
			for want[j] = 1; !mayMatch(p, j, want[j]); {
				want[j]++
			}
		}
		strtest.EqualSlices(t, GoodSuffix(p, nil), want, p)
	}
}

func TestAForeignTextIsReadOnceForEachSlide(t *testing.T) {
	for variant, want := range map[Variant]int{BoyerMoore: 5, Horspool: 5, Sunday: 4} {
		comparisons := 0
		Search(variant, []rune(strings.Repeat("x", 20)), []rune("abcd"), func(e Event) {
			if e.Kind == Differ {
				comparisons++
			}
		})
		strtest.Equal(t, comparisons, want, variant)
	}
}

func BenchmarkSearch(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { Search(BoyerMoore, s, s[:16], nil) })
}
