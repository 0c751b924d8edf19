// Package ahocorasick finds all occurrences of many patterns in one pass.
//
// Restarting a trie at each position of the text costs O(n · longest pattern).
// Aho-Corasick keeps what a failed walk has learnt: each state has a fail link
// to the longest proper suffix of its string that is also in the trie. A
// character deepens the state by at most one and each fail link makes it
// shallower, so the scan is linear. Output links skip the states on a fail
// chain in which no pattern ends, so each match is reported in O(1).
package ahocorasick

import (
	"slices"

	"stringlab/algo/trie"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Insert  Kind = iota // pattern I is going into the trie; see the Trie field
	Dequeue             // State leaves the queue; its children come next
	Probe               // linking State: Other lacks its character, so try Other's link
	Link                // State links to Other, gets its output link and joins the queue
	Fall                // State has no edge for text[I]: follow the link to Other
	Move                // text[I] leads from State to Other
	Stay                // the root has no edge for text[I]
	Report              // Pattern, which ends in Other, ends with text[I], read into State
)

// Event is one step of building or scanning.
type Event struct {
	Kind                     Kind
	I, State, Other, Pattern int
	Trie                     trie.Event
}

type observer func(Event)

func (observe observer) emit(kind Kind, i, state, other int) {
	if observe != nil {
		observe(Event{Kind: kind, I: i, State: state, Other: other})
	}
}

type report struct {
	state, length int32 // 0 for an empty pattern
	next          int32
}

// Automaton is a trie of patterns with its links. It is safe for concurrent use.
type Automaton struct {
	trie   *trie.Trie
	link   []int32 // longest proper suffix that is a state; -1 for the root
	output []int32 // longest proper suffix that is a pattern; -1 for none
	order  []int32 // breadth first, so a state comes after its link

	// The patterns that are suffixes of a state form one list, longest first:
	// those that end in the state, and then its link's list.
	firstReport []int32  // by state: a pattern, or -1
	reports     []report // by pattern

	table *table // nil when it would be too large
}

// New builds the automaton in expected time and memory linear in the total
// length of the patterns, plus a transition table of bounded size.
func New(patterns [][]rune, observe func(Event)) *Automaton {
	a := &Automaton{trie: trie.New()}
	a.insert(patterns, observe)
	a.linkBreadthFirst(observe)
	a.chainReports()
	a.table = newTable(a)
	return a
}

func (a *Automaton) insert(patterns [][]rune, observe observer) {
	a.reports = make([]report, len(patterns))
	for i, pattern := range patterns {
		var relay func(trie.Event)
		if observe != nil {
			relay = func(e trie.Event) { observe(Event{Kind: Insert, I: i, Trie: e}) }
		}
		if len(pattern) > 0 {
			a.reports[i] = report{state: int32(a.trie.Insert(pattern, relay)), length: int32(len(pattern))}
		}
	}
}

// chainReports goes breadth first, so that a link's list is ready before it is appended to others.
func (a *Automaton) chainReports() {
	endingIn := make([][]int32, a.trie.States())
	for p, r := range a.reports {
		endingIn[r.state] = append(endingIn[r.state], int32(p))
	}
	a.firstReport = allNone(a.trie.States())
	for _, v := range a.order[1:] {
		a.firstReport[v] = a.firstReport[a.link[v]]
		for _, p := range slices.Backward(endingIn[v]) {
			a.reports[p].next, a.firstReport[v] = a.firstReport[v], p
		}
	}
}

// linkBreadthFirst goes by depth, because a link leads to a shallower state,
// whose own links must be known.
func (a *Automaton) linkBreadthFirst(observe observer) {
	a.link, a.output = allNone(a.trie.States()), allNone(a.trie.States())
	a.order = make([]int32, 1, a.trie.States())
	for head := 0; head < len(a.order); head++ {
		parent := int(a.order[head])
		observe.emit(Dequeue, 0, parent, parent)
		for c, v := range a.trie.Children(parent) {
			suffix := a.Link(parent)
			for suffix >= 0 && a.trie.Child(suffix, c) < 0 {
				observe.emit(Probe, 0, v, suffix)
				suffix = a.Link(suffix)
			}
			link := 0
			if suffix >= 0 {
				link = a.trie.Child(suffix, c)
			}
			a.link[v], a.output[v] = int32(link), a.output[link]
			if a.trie.Ends(link) > 0 {
				a.output[v] = int32(link)
			}
			a.order = append(a.order, int32(v))
			observe.emit(Link, 0, v, link)
		}
	}
}

func allNone(n int) []int32 { return slices.Repeat([]int32{-1}, n) }

// Trie returns the trie of the patterns, whose states are the automaton's. Do not insert into it.
func (a *Automaton) Trie() *trie.Trie { return a.trie }

// Link returns the fail link of v, or -1 for the root.
func (a *Automaton) Link(v int) int { return int(a.link[v]) }

// Output returns the nearest state on the fail chain of v, v excluded, in
// which a pattern ends, or -1.
func (a *Automaton) Output(v int) int { return int(a.output[v]) }
