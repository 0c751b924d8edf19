// Package suffixtree builds the compressed trie of all suffixes, by Ukkonen's algorithm.
//
// Characters are appended one by one. Leaves grow by themselves, their edges
// being open-ended. The suffixes that have no leaf yet are the last few; their
// number is the remainder, and the longest ends at the active point. Each new
// character gives leaves to them, longest first, until one can already go on.
// Suffix links take the active point to the next suffix in amortised O(1).
package suffixtree

import (
	"slices"

	"stringlab/algo/internal/arrows"
)

// Terminator ends the text, so that every suffix gets a leaf. It is not a code point, and sorts first.
const Terminator rune = -1

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Append     Kind = iota // character I joins every leaf's edge, and the remainder grows
	Descend                // the active length spanned a whole edge, so the point moved down to Node
	Split                  // Other is new, at the active point, between the active Node and Child
	Leaf                   // Child is a new leaf of Other
	Link                   // Child, the node split off before, links to Other
	Present                // character I already follows the active point, which moves over it
	FollowLink             // the next suffix lies at the same offset from Node, the link of Other
	Shorten                // the next suffix is one character shorter, from the root
)

// Event is one step in appending character I. The active point is Length
// characters below Node, along the edge that starts with text[Edge].
type Event struct {
	Kind                             Kind
	I, Node, Edge, Length, Remainder int
	Other, Child                     int
}

// node spells text[suffix:suffix+depth]. A leaf has its final depth from the start.
type node struct{ suffix, depth, parent, link int32 }

// Tree is a suffix tree. Nodes are numbered in order of creation; the root is 0.
type Tree struct {
	text     []rune
	nodes    []node
	children arrows.Table
}

// builder's Event is the state of the algorithm.
type builder struct {
	*Tree
	Event
	observe func(Event)
}

// New builds the tree of text + Terminator. O(n) expected time, O(n) memory, at most 2n+2 nodes.
func New(text []rune, observe func(Event)) *Tree {
	b := builder{Tree: &Tree{text: append(slices.Clip(text), Terminator)}, observe: observe}
	b.add(0, 0, -1)
	for b.I = range b.text {
		b.extend()
	}
	return b.Tree
}

func (b *builder) emit(kind Kind, other, child int) {
	if b.observe != nil {
		b.Kind, b.Other, b.Child = kind, other, child
		b.observe(b.Event)
	}
}

func (b *builder) add(suffix, depth, parent int) int {
	b.nodes = append(b.nodes, node{int32(suffix), int32(depth), -1, -1})
	v := b.children.AddState()
	if parent >= 0 {
		b.attach(v, parent)
	}
	return v
}

func (b *builder) attach(v, parent int) {
	b.nodes[v].parent = int32(parent)
	b.children.Set(parent, b.text[b.Suffix(v)+b.Depth(parent)], v)
}

func (b *builder) extend() {
	b.Remainder++
	b.emit(Append, -1, -1)
	unlinked := -1
	linkTo := func(v int) {
		if unlinked >= 0 {
			b.nodes[unlinked].link = int32(v)
			b.emit(Link, v, unlinked)
		}
		unlinked = -1
	}
	for b.Remainder > 0 {
		child, parent := b.descend(), b.Node
		depth := b.Depth(parent) + b.Length
		if child >= 0 && b.text[b.Suffix(child)+depth] == b.text[b.I] {
			linkTo(parent)
			b.Length++
			b.emit(Present, parent, child)
			return
		}
		if child >= 0 {
			parent = b.add(b.Suffix(child), depth, parent)
			b.attach(child, parent)
			b.emit(Split, parent, child)
		}
		suffix := b.I + 1 - b.Remainder
		b.Remainder--
		b.emit(Leaf, parent, b.add(suffix, len(b.text)-suffix, parent))
		if linkTo(parent); child >= 0 {
			unlinked = parent
		}
		b.nextSuffix()
	}
}

// descend skips whole edges by their length alone, and returns the child whose edge holds the active point, or -1.
func (b *builder) descend() int {
	for {
		if b.Length == 0 {
			b.Edge = b.I
		}
		child := b.children.Get(b.Node, b.text[b.Edge])
		if child < 0 || b.Length < b.Depth(child)-b.Depth(b.Node) {
			return child
		}
		from, span := b.Node, b.Depth(child)-b.Depth(b.Node)
		b.Node, b.Edge, b.Length = child, b.Edge+span, b.Length-span
		b.emit(Descend, from, child)
	}
}

func (b *builder) nextSuffix() {
	if from := b.Node; from != 0 {
		b.Node = b.Link(from)
		b.emit(FollowLink, from, -1)
	} else if b.Length > 0 {
		b.Edge, b.Length = b.Edge+1, b.Length-1
		b.emit(Shorten, 0, -1)
	}
}
