package suffixautomaton

import (
	"cmp"
	"slices"
)

// End says that a substring ends with character I of text Text.
type End struct{ Text, I int }

// endIndex holds all end sets in linear memory. A state's set is made of the
// prefixes in its subtree of the link tree, so with the prefixes laid out in
// depth-first order each set is one stretch.
type endIndex struct {
	all          []End
	start, count []int32
}

func (a *Automaton) indexEnds() {
	order := a.ByLength()
	count := make([]int32, a.States())
	for _, prefixes := range a.prefixes {
		for _, v := range prefixes {
			count[v]++
		}
	}
	for _, v := range slices.Backward(order[1:]) {
		count[a.Link(v)] += count[v]
	}
	start, free := make([]int32, a.States()), make([]int32, a.States())
	for _, v := range order[1:] {
		start[v], free[v] = free[a.Link(v)], free[a.Link(v)]
		free[a.Link(v)] += count[v]
	}
	all := make([]End, count[0])
	for t, prefixes := range a.prefixes {
		for i, v := range prefixes {
			all[free[v]] = End{t, i}
			free[v]++
		}
	}
	a.ends = endIndex{all, start, count}
}

// Occurrences returns how often each string of v occurs in the texts. O(1).
func (a *Automaton) Occurrences(v int) int { return int(a.ends.count[v]) }

// Ends returns the end positions of v, by text and position; the root has them
// all. O(k log k) for k positions.
func (a *Automaton) Ends(v int) []End {
	ends := slices.Clone(a.ends.all[a.ends.start[v]:][:a.ends.count[v]])
	slices.SortFunc(ends, func(x, y End) int { return cmp.Or(x.Text-y.Text, x.I-y.I) })
	return ends
}

// Longest returns the longest string of v, as a slice of one of the texts. O(1).
func (a *Automaton) Longest(v int) []rune {
	if v == 0 {
		return nil
	}
	end := a.ends.all[a.ends.start[v]]
	return a.texts[end.Text][end.I+1-a.Len(v) : end.I+1]
}
