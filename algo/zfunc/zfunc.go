// Package zfunc computes the Z array: z[i] is the length of the longest common
// prefix of s and s[i:].
//
// The window [l, r) is the match of a prefix that reaches furthest right.
// Inside it the string repeats its own start, so z[i] can be read from the
// mirrored position i-l. Only characters beyond r are ever compared, and each
// equal one moves r, so there are fewer than 2n comparisons.
package zfunc

import "slices"

// Kind says what an Event reports.
type Kind int

// The kinds of Event. Each position starts with one of the first four.
const (
	Outside Kind = iota // I lies outside the window: compare from length 0
	Copy                // the mirror's match ends inside the window: z[I] = Length
	Cut                 // the mirror's match overshoots the window: z[I] = Length
	Touch               // the mirror's match touches the edge: compare on from Length
	Equal               // s[Length] equals s[I+Length]
	Differ              // s[Length] differs from s[I+Length]
	Record              // z[I] = Length; the window has been moved if it could be
)

// Event is one step at position I, with the window [Left, Right).
type Event struct {
	Kind                   Kind
	I, Length, Left, Right int
}

// Array returns the Z array, with z[0] = len(s). For "aabaab" it is
// 6 1 0 3 1 0. O(n) time and memory.
func Array(s []rune, observe func(Event)) []int {
	z := make([]int, len(s))
	l, r := 0, 0
	emit := func(kind Kind, i int) {
		if observe != nil {
			observe(Event{kind, i, z[i], l, r})
		}
	}
	extend := func(i int) {
		for i+z[i] < len(s) {
			if s[z[i]] != s[i+z[i]] {
				emit(Differ, i)
				break
			}
			emit(Equal, i)
			z[i]++
		}
		if z[i] > 0 && i+z[i] > r {
			l, r = i, i+z[i]
		}
	}
	for i := range s {
		switch {
		case i == 0:
			z[0] = len(s)
		case i >= r:
			emit(Outside, i)
			extend(i)
		case z[i-l] < r-i:
			z[i] = z[i-l]
			emit(Copy, i)
		case z[i-l] > r-i:
			// s[r] broke the window, and the mirror shows it would break this match too.
			z[i] = r - i
			emit(Cut, i)
		default:
			z[i] = r - i
			emit(Touch, i)
			extend(i)
		}
		emit(Record, i)
	}
	return z
}

// Separator is not a code point, so it differs from every character.
const Separator rune = -1

// Join returns pattern + Separator + text. No Z value of it crosses the separator.
func Join(pattern, text []rune) []rune {
	return slices.Concat(pattern, []rune{Separator}, text)
}

// Search returns the start of every occurrence of pattern in text, in rising
// order. Events refer to positions in Join(pattern, text). O(n+m) time and memory.
func Search(text, pattern []rune, observe func(Event)) []int {
	if len(pattern) == 0 {
		return nil
	}
	var starts []int
	for i, length := range Array(Join(pattern, text), observe)[len(pattern)+1:] {
		if length == len(pattern) {
			starts = append(starts, i)
		}
	}
	return starts
}
