package strtest

import (
	"fmt"
	"slices"
	"testing"
)

// Scaling benchmarks run on four kinds of text, at 100,000 characters and at ten times that.
// Linear work has about the same ns/char at both.
func Scaling(b *testing.B, run func(s []rune)) {
	b.Helper()
	for _, kind := range []struct {
		name string
		text func(n int) []rune
	}{
		{"random", func(n int) []rune { return Random(Rand(), []rune("abcd"), n) }},
		{"same", func(n int) []rune { return slices.Repeat([]rune{'a'}, n) }},
		{"fibonacci", fibonacci},
		{"different", different},
	} {
		for _, n := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprint(kind.name, "/", n), func(b *testing.B) {
				s := kind.text(n)
				for b.Loop() {
					run(s)
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*n), "ns/char")
			})
		}
	}
}

func fibonacci(n int) []rune {
	s := []rune("ab")
	for previous := 1; len(s) < n; {
		s, previous = append(s, s[:previous]...), len(s)
	}
	return s[:n]
}

// different returns n different characters, shuffled.
func different(n int) []rune {
	s := make([]rune, n)
	for i, k := range Rand().Perm(n) {
		s[i] = rune(0x10000 + k)
	}
	return s
}
