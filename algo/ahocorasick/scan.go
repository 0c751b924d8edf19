package ahocorasick

import "iter"

// Match says that text[Start:End] is the pattern with index Pattern.
type Match struct{ Start, End, Pattern int }

// Next returns the state after reading c in v. It takes amortised O(1)
// look-ups along a text, and at most the depth of v for a single call.
func (a *Automaton) Next(v int, c rune) int {
	if t := a.table; t != nil {
		return int(t.cells[int32(v)*t.width+t.column(c)] / t.width)
	}
	return a.followLinks(v, 0, c, nil)
}

// Follow is Next along the fail links, reporting each as an event at position i.
func (a *Automaton) Follow(v, i int, c rune, observe func(Event)) int {
	return a.followLinks(v, i, c, observe)
}

func (a *Automaton) followLinks(v, i int, c rune, observe observer) int {
	for {
		if child := a.trie.Child(v, c); child >= 0 {
			observe.emit(Move, i, v, child)
			return child
		}
		if v == 0 {
			observe.emit(Stay, i, 0, 0)
			return 0
		}
		observe.emit(Fall, i, v, a.Link(v))
		v = a.Link(v)
	}
}

// Matches yields every match, overlapping and duplicate ones included, ordered
// by end, then start, then pattern. O(n + matches) look-ups.
func (a *Automaton) Matches(text []rune, observe func(Event)) iter.Seq[Match] {
	// One loop with one call of yield lets the compiler inline the caller's body into it.
	return func(yield func(Match) bool) {
		t, reports, v := a.table, a.reports, int32(0)
		byTable := t != nil && observe == nil // then v is where the state's row starts
		for i, c := range text {
			var p int32
			if byTable {
				v = t.cells[v+t.column(c)]
				p = t.cells[v]
			} else {
				v = int32(a.followLinks(int(v), i, c, observe))
				p = a.firstReport[v]
			}
			for ; p >= 0; p = reports[p].next {
				if observe != nil {
					observe(Event{Kind: Report, I: i, State: int(v), Other: int(reports[p].state), Pattern: int(p)})
				}
				if !yield(Match{i + 1 - int(reports[p].length), i + 1, int(p)}) {
					return
				}
			}
		}
	}
}

// Counts returns how often each pattern occurs, in O(n + states) however many
// matches there are: a visit to a state is a visit to its whole fail chain, so
// visits are summed up the fail tree.
func (a *Automaton) Counts(text []rune) []int {
	visits := make([]int, a.trie.States())
	v := 0
	for _, c := range text {
		v = a.Next(v, c)
		visits[v]++
	}
	for i := len(a.order) - 1; i > 0; i-- {
		visits[a.link[a.order[i]]] += visits[a.order[i]]
	}
	visits[0] = 0 // an empty pattern matches nowhere
	counts := make([]int, len(a.reports))
	for p, r := range a.reports {
		counts[p] = visits[r.state]
	}
	return counts
}
