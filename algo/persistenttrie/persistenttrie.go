// Package persistenttrie keeps every version of a growing trie.
//
// Inserting a word copies only the nodes on its path; the copies point to the
// old nodes for everything else. Version k holds the first k words, so a count
// among words i to j is the count in version j less that in version i-1.
package persistenttrie

import (
	"cmp"
	"slices"
)

// Edge leads to a child.
type Edge struct {
	Char rune
	To   int
}

// Node never changes once its version is complete.
type Node struct {
	Edges          []Edge // by rising character
	Ends           int    // how many words of its version end here
	Version, Depth int
	CopyOf         int // -1 if the version before had no such node
}

// Trie is all versions together. Do not change its slices.
type Trie struct {
	Nodes []Node
	Roots []int // by version; version 0 is empty
}

// Event says that Node was made for the first I characters of word Word, as a child of Parent, or -1.
type Event struct{ Word, I, Node, Parent int }

func search(edges []Edge, c rune) (int, bool) {
	return slices.BinarySearchFunc(edges, c, func(e Edge, c rune) int { return cmp.Compare(e.Char, c) })
}

// New makes a version for each word. A word of length m costs O(m · alphabet) time and memory.
func New(words [][]rune, observe func(Event)) *Trie {
	t := &Trie{Nodes: []Node{{CopyOf: -1}}, Roots: []int{0}}
	for w, word := range words {
		t.Roots = append(t.Roots, len(t.Nodes))
		old, parent := t.Roots[w], -1
		for i := 0; i <= len(word); i++ {
			node := Node{Version: w + 1, Depth: i, CopyOf: old}
			if old >= 0 {
				node.Edges, node.Ends = slices.Clone(t.Nodes[old].Edges), t.Nodes[old].Ends
			}
			v := len(t.Nodes)
			if i == len(word) {
				node.Ends++
			} else if k, found := search(node.Edges, word[i]); found {
				old, node.Edges[k].To = node.Edges[k].To, v+1
			} else {
				old, node.Edges = -1, slices.Insert(node.Edges, k, Edge{word[i], v + 1})
			}
			if t.Nodes = append(t.Nodes, node); observe != nil {
				observe(Event{w, i, v, parent})
			}
			parent = v
		}
	}
	return t
}

// Walk returns the nodes that word passes in a version, as far as it gets, and
// how often it is among that version's words. O(len(word) · log alphabet).
func (t *Trie) Walk(version int, word []rune) (path []int, count int) {
	path = []int{t.Roots[version]}
	for i, c := range word {
		edges := t.Nodes[path[i]].Edges
		k, found := search(edges, c)
		if !found {
			return path, 0
		}
		path = append(path, edges[k].To)
	}
	return path, t.Nodes[path[len(word)]].Ends
}

// Count returns how often word is among words[from:to].
func (t *Trie) Count(word []rune, from, to int) int {
	_, after := t.Walk(to, word)
	_, before := t.Walk(from, word)
	return after - before
}
