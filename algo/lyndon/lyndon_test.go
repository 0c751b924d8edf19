package lyndon

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

// peeled takes off the least suffix, which is the last factor, until nothing is left.
func peeled(s []rune) []int {
	if len(s) == 0 {
		return []int{0}
	}
	least := 0
	for i := range s {
		if slices.Compare(s[i:], s[least:]) < 0 {
			least = i
		}
	}
	return append(peeled(s[:least]), len(s))
}

func TestFactorsAreTheLeastSuffixesInLinearComparisons(t *testing.T) {
	for _, s := range strtest.Strings() {
		comparisons := 0
		got := Factors(s, func(e Event) {
			if e.Kind == Equal || e.Kind == Greater || e.Kind == Less {
				comparisons++
			}
		})
		strtest.EqualSlices(t, got, peeled(s), s)
		strtest.Equal(t, comparisons <= 2*len(s), true, s)
	}
}

func TestLeastRotationIsTheFirstOfTheLeast(t *testing.T) {
	for _, s := range strtest.Strings() {
		want := 0
		for i := range s {
			if slices.Compare(slices.Concat(s[i:], s[:i]), slices.Concat(s[want:], s[:want])) < 0 {
				want = i
			}
		}
		strtest.Equal(t, LeastRotation(s, nil), want, s)
	}
}

func BenchmarkFactors(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { Factors(s, nil) })
}

func BenchmarkLeastRotation(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { LeastRotation(s, nil) })
}
