package problems

import (
	"iter"
	"slices"

	"stringlab/algo/suffixautomaton"
)

func automatonOf(s []rune) *suffixautomaton.Automaton { return suffixautomaton.New([][]rune{s}, nil) }

// longestMatch is the longest substring of an automaton's text that ends at some position of another.
type longestMatch struct{ state, length int }

// longestMatches reads text, following links where it cannot go on. O(len(text)).
func longestMatches(a *suffixautomaton.Automaton, text []rune) iter.Seq2[int, longestMatch] {
	return func(yield func(int, longestMatch) bool) {
		var m longestMatch
		for i, c := range text {
			for m.state > 0 && a.Next(m.state, c) < 0 {
				m = longestMatch{a.Link(m.state), a.Len(a.Link(m.state))}
			}
			if next := a.Next(m.state, c); next >= 0 {
				m = longestMatch{next, m.length + 1}
			}
			if !yield(i, m) {
				return
			}
		}
	}
}

// Frequent returns, for each length from 1, the most occurrences that a
// substring of that length has, and one such substring. Only each state's longest
// string need be counted, since its suffixes occur at least as often. O(n).
func Frequent(s []rune) (counts []int, witnesses [][]rune) {
	a := automatonOf(s)
	counts, witnesses = make([]int, len(s)), make([][]rune, len(s))
	for v := 1; v < a.States(); v++ {
		if k := a.Len(v) - 1; a.Occurrences(v) > counts[k] {
			counts[k], witnesses[k] = a.Occurrences(v), a.Longest(v)
		}
	}
	for k := len(s) - 2; k >= 0; k-- {
		if counts[k+1] > counts[k] {
			counts[k], witnesses[k] = counts[k+1], witnesses[k+1][1:]
		}
	}
	return counts, witnesses
}

// Cyclic returns the start of each substring of text that is a rotation of
// query. The rotations are the substrings of query+query of its length. O(n + m).
func Cyclic(text, query []rune) (starts []int) {
	for i, m := range longestMatches(automatonOf(slices.Concat(query, query)), text) {
		if len(query) > 0 && m.length >= len(query) {
			starts = append(starts, i+1-len(query))
		}
	}
	return starts
}

// Common returns a longest substring of all the texts. Each is read through the
// automaton of the shortest, and each state keeps the least that any matched. O(total length).
func Common(texts [][]rune) (longest []rune) {
	if len(texts) == 0 {
		return nil
	}
	a := automatonOf(slices.MinFunc(texts, func(x, y []rune) int { return len(x) - len(y) }))
	order, shared := a.ByLength(), make([]int, a.States())
	for v := range shared {
		shared[v] = a.Len(v)
	}
	for _, text := range texts {
		matched := make([]int, a.States())
		for _, m := range longestMatches(a, text) {
			matched[m.state] = max(matched[m.state], m.length)
		}
		for _, v := range slices.Backward(order[1:]) {
			if shared[v] = min(shared[v], matched[v]); matched[v] > 0 {
				matched[a.Link(v)] = a.Len(a.Link(v))
			}
		}
	}
	for v, length := range shared {
		if length > len(longest) {
			longest = a.Longest(v)[a.Len(v)-length:]
		}
	}
	return longest
}

// Remaining returns how many distinct substrings of s are left after removing
// those of each other text in turn, and a shortest one left at the end. A state
// loses its strings shortest first, and each is emptied once. O(total length).
func Remaining(s []rune, others [][]rune) (counts []int, shortest []rune) {
	a := automatonOf(s)
	left, gone := a.Distinct(), make([]int, a.States()) // by state: its strings up to this length are gone
	for v := 1; v < a.States(); v++ {
		gone[v] = a.Len(a.Link(v))
	}
	for _, text := range others {
		for _, m := range longestMatches(a, text) {
			for v, length := m.state, m.length; v > 0 && length > gone[v]; v, length = a.Link(v), a.Len(a.Link(v)) {
				left, gone[v] = left-(length-gone[v]), length
			}
		}
		counts = append(counts, left)
	}
	for v := 1; v < a.States(); v++ {
		if gone[v] < a.Len(v) && (shortest == nil || gone[v]+1 < len(shortest)) {
			shortest = a.Longest(v)[a.Len(v)-gone[v]-1:]
		}
	}
	return counts, shortest
}
