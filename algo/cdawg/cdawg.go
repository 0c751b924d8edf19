// Package cdawg builds the compact directed acyclic word graph of a string.
//
// It is the suffix automaton less every state that is neither the root, accepting
// nor branching: such a state has one way on, so its edges in and out join into one
// with a longer label. It is also the suffix tree with equal subtrees merged.
// Going from the longest state to the shortest, a dropped state learns from its one
// successor where its path ends, so no path is walked twice.
package cdawg

import (
	"slices"

	"stringlab/algo/suffixautomaton"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Kept    Kind = iota // State stays
	Dropped             // State has one way on, which comes to the kept state To after Length characters
	Joined              // the transition from State by Char becomes an edge of Length characters to To
)

// Event is one step. Its states are the automaton's.
type Event struct {
	Kind              Kind
	State, To, Length int
	Char              rune
}

// Edge leads to a state of the Graph. Its label is a part of the text.
type Edge struct {
	To    int
	Label []rune
}

// Graph is a CDAWG. Its states keep the order that they have in the automaton, so the root is 0.
type Graph struct {
	origins []int
	edges   []Edge
	first   []int // by state, and one more: where its edges start
}

// jump is the way from a state to the nearest kept one, which may be itself.
type jump struct{ to, length int32 }

// New compacts the suffix automaton of one text. That of "cocoa" keeps 3 of its 6 states, with 5 edges. O(size of a).
func New(a *suffixautomaton.Automaton, observe func(Event)) *Graph {
	emit := func(e Event) {
		if observe != nil {
			observe(e)
		}
	}
	jumps := make([]jump, a.States())
	for _, v := range slices.Backward(a.ByLength()) {
		ways, next := 0, 0
		for _, to := range a.Edges(v) {
			ways, next = ways+1, to
		}
		if v == 0 || a.Accepts(v) || ways > 1 {
			jumps[v] = jump{int32(v), 0}
			emit(Event{Kind: Kept, State: v})
		} else {
			jumps[v] = jump{jumps[next].to, jumps[next].length + 1}
			emit(Event{Kind: Dropped, State: v, To: int(jumps[v].to), Length: int(jumps[v].length)})
		}
	}
	g, number := &Graph{first: []int{0}}, make([]int32, a.States())
	for v, j := range jumps {
		if j.length == 0 {
			number[v] = int32(len(g.origins))
			g.origins = append(g.origins, v)
		}
	}
	for _, v := range g.origins {
		for c, next := range a.Edges(v) {
			to, length := int(jumps[next].to), int(jumps[next].length)+1
			// Every path into a state spells a suffix of its longest string.
			g.edges = append(g.edges, Edge{int(number[to]), a.Longest(to)[a.Len(to)-length:]})
			emit(Event{Kind: Joined, State: v, To: to, Length: length, Char: c})
		}
		g.first = append(g.first, len(g.edges))
	}
	return g
}

// States returns the number of states.
func (g *Graph) States() int { return len(g.origins) }

// Transitions returns the number of edges.
func (g *Graph) Transitions() int { return len(g.edges) }

// Origin returns the automaton's number for a state.
func (g *Graph) Origin(v int) int { return g.origins[v] }

// Edges returns a state's edges by rising first character. The caller must not change them.
func (g *Graph) Edges(v int) []Edge { return g.edges[g.first[v]:g.first[v+1]] }
