package boyermoore

import (
	"slices"

	"stringlab/algo/zfunc"
)

// TableKind says what a TableEvent reports.
type TableKind int

// The kinds of TableEvent.
const (
	Occurrence TableKind = iota // so far, pattern[I] last stands at I
	Suffix                      // the Length characters that end at I are also the pattern's last, and no more are
	Border                      // after a mismatch at J, the pattern's first Length characters can cover the end of what matched
	Copy                        // the Length characters that end at I are a copy of what matched after J, with another or none before it
)

// TableEvent is one step in making a table.
type TableEvent struct {
	Kind         TableKind
	I, J, Length int
}

// Last returns the last position of each character that the variant's bad-character rule
// may slide to. Horspool leaves the pattern's last out, so as always to move. O(m).
func Last(variant Variant, pattern []rune, observe func(TableEvent)) map[rune]int {
	if variant == Horspool && len(pattern) > 0 {
		pattern = pattern[:len(pattern)-1]
	}
	last := map[rune]int{}
	for i, c := range pattern {
		last[c] = i
		if observe != nil {
			observe(TableEvent{Kind: Occurrence, I: i})
		}
	}
	return last
}

// GoodSuffix returns the strong good-suffix shifts: for a mismatch at j, the least slide after which the
// pattern agrees with all that matched, and has something other than pattern[j] where that failed. The
// first is also the pattern's period. For "abacab" they are 4 4 4 4 6 1. O(m).
func GoodSuffix(pattern []rune, observe func(TableEvent)) []int {
	emit := func(e TableEvent) {
		if observe != nil {
			observe(e)
		}
	}
	m, reversed := len(pattern), slices.Clone(pattern)
	slices.Reverse(reversed)
	suffix := zfunc.Array(reversed, nil)
	slices.Reverse(suffix)
	for i := range m - 1 {
		emit(TableEvent{Kind: Suffix, I: i, Length: suffix[i]})
	}
	shifts, border := make([]int, m), 0
	for j := m - 1; j >= 0; j-- {
		if matched := m - 1 - j; matched > 0 && suffix[matched-1] == matched {
			border = matched
		}
		shifts[j] = m - border
		emit(TableEvent{Kind: Border, J: j, Length: border})
	}
	// A whole copy is never a longer slide than a border, and a later copy is a shorter one.
	for i := range m - 1 {
		j := m - 1 - suffix[i]
		shifts[j] = m - 1 - i
		emit(TableEvent{Kind: Copy, I: i, J: j, Length: suffix[i]})
	}
	return shifts
}
