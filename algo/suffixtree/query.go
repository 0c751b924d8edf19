package suffixtree

import (
	"iter"
)

// Nodes returns the number of nodes, the root included.
func (t *Tree) Nodes() int { return len(t.nodes) }

// Text returns the text with its Terminator. Do not change it.
func (t *Tree) Text() []rune { return t.text }

// Suffix returns a position at which the string of v occurs; for a leaf, the only one.
func (t *Tree) Suffix(v int) int { return int(t.nodes[v].suffix) }

// Depth returns the length of the string of v.
func (t *Tree) Depth(v int) int { return int(t.nodes[v].depth) }

// IsLeaf reports whether the string of v is a whole suffix.
func (t *Tree) IsLeaf(v int) bool { return t.Suffix(v)+t.Depth(v) == len(t.text) }

// Parent returns the parent of v, or -1 for the root.
func (t *Tree) Parent(v int) int { return int(t.nodes[v].parent) }

// Link returns the node whose string is that of v without its first character; -1 for the root and the leaves.
func (t *Tree) Link(v int) int { return int(t.nodes[v].link) }

// Children yields the children of v by the first character of their edges, rising.
func (t *Tree) Children(v int) iter.Seq2[rune, int] { return t.children.Sorted(v) }

// Leaves returns the leaves below v in dictionary order. Those of the root are
// the suffix array, after the terminator's own. O(k log alphabet) for k leaves.
func (t *Tree) Leaves(v int) (leaves []int) {
	for below := range t.children.Preorder(v) {
		if t.IsLeaf(below) {
			leaves = append(leaves, below)
		}
	}
	return leaves
}

// Walk returns how many characters of pattern can be read from the root, and the
// highest node at or below where that ends. If it is all of them, the leaves of
// that node are the occurrences. O(m) expected time.
func (t *Tree) Walk(pattern []rune) (v, length int) {
	for ; length < len(pattern); length++ {
		next := v
		if length == t.Depth(v) {
			next = t.children.Get(v, pattern[length])
		}
		if next < 0 || t.text[t.Suffix(next)+length] != pattern[length] {
			break
		}
		v = next
	}
	return v, length
}
