// Package kmp computes the fail function and matches by Knuth-Morris-Pratt.
//
// A border of a string is a proper prefix that is also a suffix. When k
// characters of the pattern match and the next one does not, the longest
// border of those k is the most that can still match, so the search falls back
// to it and never rereads the text. Each character raises k by at most one and
// each fall lowers it, so there are fewer than 2n comparisons.
package kmp

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Equal    Kind = iota // character I equals pattern[K]
	Differ               // character I differs from pattern[K]
	FallBack             // the matched length drops from K to fail[K-1]
	Record               // fail[I] = K
	Found                // a match of length K ends with character I
)

// Event is one step, taken at character I with K characters matched.
type Event struct {
	Kind Kind
	I, K int
}

type observer func(Event)

func (observe observer) emit(kind Kind, i, k int) {
	if observe != nil {
		observe(Event{kind, i, k})
	}
}

// Fail returns, for each i, the length of the longest border of pattern[:i+1].
// For "ababaca" it is 0 0 1 2 3 0 1. O(m) time and memory.
func Fail(pattern []rune, observe func(Event)) []int {
	fail := make([]int, len(pattern))
	for i, c := range pattern {
		if i > 0 {
			fail[i] = advance(pattern, fail, fail[i-1], i, c, observe)
		}
		observer(observe).emit(Record, i, fail[i])
	}
	return fail
}

// Search returns the start of every occurrence of pattern in text, overlapping
// ones included, in rising order. fail must be Fail(pattern). O(n) time.
func Search(text, pattern []rune, fail []int, observe func(Event)) []int {
	if len(pattern) == 0 {
		return nil
	}
	var starts []int
	k := 0
	for i, c := range text {
		k = advance(pattern, fail, k, i, c, observe)
		if k == len(pattern) {
			starts = append(starts, i+1-k)
			observer(observe).emit(Found, i, k)
			observer(observe).emit(FallBack, i, k)
			k = fail[k-1]
		}
	}
	return starts
}

// advance returns how much of the pattern matches after c, given that k matched before it.
func advance(pattern []rune, fail []int, k, i int, c rune, observe observer) int {
	for pattern[k] != c {
		observe.emit(Differ, i, k)
		if k == 0 {
			return 0
		}
		observe.emit(FallBack, i, k)
		k = fail[k-1]
	}
	observe.emit(Equal, i, k)
	return k + 1
}
