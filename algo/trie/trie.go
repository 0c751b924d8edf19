// Package trie stores words as paths from a root, so that words with a common
// prefix share its path. Work depends on the length of a word, never on the
// number of words, and memory is linear in their total length.
package trie

import (
	"iter"

	"stringlab/algo/internal/arrows"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Follow  Kind = iota // word[I] leads from From to the existing state To
	Create              // word[I] leads from From to the new state To
	Missing             // no edge from From has word[I]
	End                 // the inserted word, of length I, ends in To
)

// Event is one step along a word.
type Event struct {
	Kind        Kind
	I, From, To int
}

type node struct {
	char                  rune // on the edge from the parent
	parent, depth         int32
	endingHere, passingBy int32
}

// Trie is a multiset of words. Its states are numbered in order of creation; the root is 0.
type Trie struct {
	nodes    []node
	children arrows.Table
}

// New returns a trie of the words. O(total length) expected time.
func New(words ...[]rune) *Trie {
	t := &Trie{nodes: []node{{parent: -1}}}
	t.children.AddState()
	for _, word := range words {
		t.Insert(word, nil)
	}
	return t
}

// Insert adds word and returns the state in which it ends. O(len(word)) expected time.
func (t *Trie) Insert(word []rune, observe func(Event)) int {
	v := 0
	t.nodes[0].passingBy++
	for i, c := range word {
		kind, child := Follow, t.Child(v, c)
		if child < 0 {
			kind, child = Create, t.children.AddState()
			t.nodes = append(t.nodes, node{char: c, parent: int32(v), depth: int32(i + 1)})
			t.children.Set(v, c, child)
		}
		t.nodes[child].passingBy++
		if observe != nil {
			observe(Event{kind, i, v, child})
		}
		v = child
	}
	t.nodes[v].endingHere++
	if observe != nil {
		observe(Event{End, len(word), v, v})
	}
	return v
}

// Walk returns the state that spells prefix, or -1. O(len(prefix)) expected time.
func (t *Trie) Walk(prefix []rune, observe func(Event)) int {
	v := 0
	for i := 0; i < len(prefix) && v >= 0; i++ {
		kind, child := Follow, t.Child(v, prefix[i])
		if child < 0 {
			kind = Missing
		}
		if observe != nil {
			observe(Event{kind, i, v, child})
		}
		v = child
	}
	return v
}

// Sorted returns the states in which words end, in dictionary order of the
// words: a depth-first walk that takes children by rising character.
// O(states · log alphabet) time.
func (t *Trie) Sorted() []int {
	var ends []int
	for v := range t.children.Preorder(0) {
		if t.Ends(v) > 0 {
			ends = append(ends, v)
		}
	}
	return ends
}

// States returns the number of states, the root included.
func (t *Trie) States() int { return len(t.nodes) }

// Child returns the state that c leads to from v, or -1.
func (t *Trie) Child(v int, c rune) int { return t.children.Get(v, c) }

// Children yields the edges from v by rising character.
func (t *Trie) Children(v int) iter.Seq2[rune, int] { return t.children.Sorted(v) }

// Parent returns the parent of v, or -1 for the root.
func (t *Trie) Parent(v int) int { return int(t.nodes[v].parent) }

// Char returns the character on the edge into v, which must not be the root.
func (t *Trie) Char(v int) rune { return t.nodes[v].char }

// Depth returns the length of the prefix that v spells.
func (t *Trie) Depth(v int) int { return int(t.nodes[v].depth) }

// Ends returns how many inserted words equal the prefix that v spells.
func (t *Trie) Ends(v int) int { return int(t.nodes[v].endingHere) }

// Count returns how many inserted words start with the prefix that v spells.
func (t *Trie) Count(v int) int { return int(t.nodes[v].passingBy) }

// Prefix returns the string that v spells. O(depth) time.
func (t *Trie) Prefix(v int) []rune {
	prefix := make([]rune, t.Depth(v))
	for ; v > 0; v = t.Parent(v) {
		prefix[t.Depth(v)-1] = t.Char(v)
	}
	return prefix
}
