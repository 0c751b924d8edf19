package solver

import (
	"stringlab/algo/trie"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/scene"
)

// FinishedTrie returns a trie that is there from the first step, and is not yet drawn.
func (s *Solver) FinishedTrie(t *trie.Trie) *figure.WordTree {
	tree := figure.NewWordTree(s.Builder, t)
	tree.AlreadyBuilt()
	return tree
}

// Trie draws a finished trie in the panel "trie".
func (s *Solver) Trie(t *trie.Trie) *figure.WordTree {
	tree := s.FinishedTrie(t)
	s.AddGraph("trie", scene.Full, scene.TreeGraph(tree.Machine, scene.Transition, t.Depth))
	s.Entitle("trie")
	return tree
}
