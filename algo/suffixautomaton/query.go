package suffixautomaton

import "iter"

// States returns the number of states, the root included.
func (a *Automaton) States() int { return len(a.states) }

// Transitions returns the number of labelled edges.
func (a *Automaton) Transitions() int { return a.next.Len() }

// Len returns the length of the longest string of v.
func (a *Automaton) Len(v int) int { return int(a.states[v].length) }

// Link returns the suffix link of v, or -1 for the root.
func (a *Automaton) Link(v int) int { return int(a.states[v].link) }

// IsClone reports whether v was split off another state.
func (a *Automaton) IsClone(v int) bool { return a.states[v].clone }

// Accepts reports whether the strings of v are suffixes of some text. The root accepts.
func (a *Automaton) Accepts(v int) bool { return a.states[v].final }

// Next returns the state that c leads to from v, or -1.
func (a *Automaton) Next(v int, c rune) int { return a.next.Get(v, c) }

// Edges yields the transitions of v by rising character.
func (a *Automaton) Edges(v int) iter.Seq2[rune, int] { return a.next.Sorted(v) }

// Walk returns the states that query passes, the root first. It stops where
// an edge is missing, so query is a substring exactly if the path has
// len(query)+1 states. O(len(query)) expected time.
func (a *Automaton) Walk(query []rune) []int {
	path := []int{0}
	for _, c := range query {
		v := a.Next(path[len(path)-1], c)
		if v < 0 {
			break
		}
		path = append(path, v)
	}
	return path
}

// Distinct returns the number of different non-empty substrings. O(states).
func (a *Automaton) Distinct() int {
	total := 0
	for v := 1; v < a.States(); v++ {
		total += a.Len(v) - a.Len(a.Link(v))
	}
	return total
}

// ByLength returns the states by rising Len, an order in which every edge
// leads forwards and every link backwards. O(states), by counting sort.
func (a *Automaton) ByLength() []int {
	next := make([]int32, a.States()+1)
	for _, s := range a.states {
		next[s.length+1]++
	}
	for length := 1; length < len(next); length++ {
		next[length] += next[length-1]
	}
	order := make([]int, a.States())
	for v, s := range a.states {
		order[next[s.length]] = v
		next[s.length]++
	}
	return order
}
