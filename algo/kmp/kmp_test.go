package kmp

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestFailIsTheLongestBorder(t *testing.T) {
	for _, s := range strtest.Strings() {
		want := make([]int, len(s))
		for i := range s {
			for k := 1; k <= i; k++ {
				if slices.Equal(s[:k], s[i+1-k:i+1]) {
					want[i] = k
				}
			}
		}
		strtest.EqualSlices(t, Fail(s, nil), want, s)
	}
}

func TestSearchFindsEveryMatchInLinearComparisons(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		text, pattern, comparisons := pair[0], pair[1], 0
		got := Search(text, pattern, Fail(pattern, nil), func(e Event) {
			if e.Kind == Equal || e.Kind == Differ {
				comparisons++
			}
		})
		strtest.EqualSlices(t, got, strtest.Starts(text, pattern), pair)
		strtest.Equal(t, comparisons <= 2*len(text), true, pair)
	}
}

func TestStrongIsTheLongestBorderThatGoesOnDifferently(t *testing.T) {
	for _, s := range strtest.Strings() {
		want := slices.Repeat([]int{-1}, len(s)+1)
		for j := range want {
			for k := range j {
				if slices.Equal(s[:k], s[j-k:j]) && (j == len(s) || s[k] != s[j]) {
					want[j] = k
				}
			}
		}
		strtest.EqualSlices(t, Strong(s, Fail(s, nil)), want, s)
	}
}
