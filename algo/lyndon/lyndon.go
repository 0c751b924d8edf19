// Package lyndon splits a string into Lyndon words by Duval's algorithm. A
// Lyndon word is smaller than each of its proper suffixes, and every string is
// a sequence of them that never rises, in exactly one way.
//
// Three pointers keep s[i:j] of the form w w … w u, where w is a Lyndon word of
// length j-k and u is a proper prefix of w. An equal s[j] continues the
// repetition, a greater one makes all of s[i:j+1] one Lyndon word, and a
// smaller one fixes each w as a factor. Only u is read again, and it is shorter
// than the factors just fixed, so there are fewer than 2n comparisons.
package lyndon

import "slices"

// Kind says what an Event reports.
type Kind int

// The kinds of Event. The three comparisons come before J and K move.
const (
	Start   Kind = iota // a run starts at I
	Equal               // s[J] equals s[K]
	Greater             // s[J] is greater than s[K]
	Less                // s[J] is less than s[K], which ends the run
	End                 // J is at the end of the string, which ends the run
	Factor              // the J-K characters from I are a factor
)

// Event is one step, with Duval's pointers.
type Event struct {
	Kind    Kind
	I, J, K int
}

// Factors returns the boundaries of the factors, from 0 to len(s). For "banana",
// which is b an an a, they are 0 1 3 5 6. O(n) time, and O(1) memory besides the result.
func Factors(s []rune, observe func(Event)) []int {
	boundaries := []int{0}
	for i := 0; i < len(s); {
		length, end := run(s, i, observe)
		for i < end {
			i += length
			boundaries = append(boundaries, i)
		}
	}
	return boundaries
}

// LeastRotation returns the first position from which s, read round, is least;
// 0 if s is empty. For "banana" it is 5. That is where the last run of equal
// factors of s+s that starts in the first half does so. Events refer to s+s. O(n).
func LeastRotation(s []rune, observe func(Event)) (start int) {
	twice := slices.Concat(s, s)
	for i := 0; i < len(s); {
		start = i
		_, i = run(twice, i, observe)
	}
	return start
}

// run finds the equal factors that start at i: their length, and where the last ends.
func run(s []rune, i int, observe func(Event)) (length, end int) {
	j, k := i+1, i
	emit := func(kind Kind) {
		if observe != nil {
			observe(Event{kind, i, j, k})
		}
	}
	emit(Start)
	for ; j < len(s) && s[j] >= s[k]; j++ {
		if s[j] == s[k] {
			emit(Equal)
			k++
		} else {
			emit(Greater)
			k = i
		}
	}
	if j < len(s) {
		emit(Less)
	} else {
		emit(End)
	}
	for ; i <= k; i += j - k {
		emit(Factor)
	}
	return j - k, i
}
