package problems

import (
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/algo/trie"
)

// Prefixes returns the indices of the words that start with query, and of those
// that it starts with. clash is a word and another that starts with it, or nil
// if the list is prefix-free. O(total length).
func Prefixes(words [][]rune, query []rune) (longer, shorter []int, clash *[2]int) {
	t, onPath := trie.New(), map[int]bool{0: true}
	ends := make([]int, len(words))
	for i, word := range words {
		ends[i] = t.Insert(word, nil)
	}
	goal := t.Walk(query, func(e trie.Event) { onPath[e.To] = true })
	passes := func(v, through int) bool {
		for v > through { // a parent is older than its child
			v = t.Parent(v)
		}
		return v == through
	}
	for i, v := range ends {
		if goal >= 0 && passes(v, goal) {
			longer = append(longer, i)
		}
		if onPath[v] {
			shorter = append(shorter, i)
		}
		for j := 0; clash == nil && t.Count(v) > 1; j++ {
			if j != i && passes(ends[j], v) {
				clash = &[2]int{i, j}
			}
		}
	}
	return longer, shorter, clash
}

// WordBreak splits the longest prefix of text that it can into words. A prefix
// splits if some word ends it and what comes before splits; the output links list
// those words. O(n · the number of different word lengths).
func WordBreak(text []rune, words [][]rune) (pieces []Span) {
	a := ahocorasick.New(words, nil)
	lastWord := make([]int, len(text)+1) // by prefix: the length of its last word, or 0 if it does not split
	longest, v := 0, 0
	for i, c := range text {
		v = a.Next(v, c)
		for u := v; u > 0 && longest <= i; u = a.Output(u) {
			if length := a.Trie().Depth(u); a.Trie().Ends(u) > 0 && (length == i+1 || lastWord[i+1-length] > 0) {
				lastWord[i+1], longest = length, i+1
			}
		}
	}
	for end := longest; end > 0; end -= lastWord[end] {
		pieces = append(pieces, Span{end - lastWord[end], end})
	}
	slices.Reverse(pieces)
	return pieces
}

// Chain returns the heaviest subsequence of non-empty words in which each is a
// substring of the next, and its weight. A word's substrings are the fail-tree
// ancestors of its prefixes, so each word raises a whole subtree, which is a range
// in depth-first order. O(total length · log).
func Chain(words [][]rune, weights []int) (chosen []int, weight int) {
	a := ahocorasick.New(words, nil)
	t := a.Trie()
	enter, leave := failTreeRanges(a)

	// best is a segment tree of chains, by their last word+1. total[0] is the empty chain's.
	best, total, previous := make([]int, 2*t.States()), make([]int, len(words)+1), make([]int, len(words)+1)
	heavier := func(into *int, chain int) {
		if total[chain] > total[*into] {
			*into = chain
		}
	}
	heaviest := 0
	for i, word := range words {
		chain := i + 1
		end := t.Walk(word, func(e trie.Event) {
			for k := t.States() + enter[e.To]; k > 0; k /= 2 {
				heavier(&previous[chain], best[k])
			}
		})
		total[chain] = total[previous[chain]] + weights[i]
		heavier(&heaviest, chain)
		for l, r := t.States()+enter[end], t.States()+leave[end]; l < r; l, r = (l+1)/2, r/2 {
			if l%2 == 1 {
				heavier(&best[l], chain)
			}
			if r%2 == 1 {
				heavier(&best[r-1], chain)
			}
		}
	}
	for chain := heaviest; chain > 0; chain = previous[chain] {
		chosen = append(chosen, chain-1)
	}
	slices.Reverse(chosen)
	return chosen, total[heaviest]
}

// failTreeRanges numbers the states so that the subtree of v is [enter[v], leave[v]).
func failTreeRanges(a *ahocorasick.Automaton) (enter, leave []int) {
	t := a.Trie()
	byDepth, size := make([]int, t.States()), slices.Repeat([]int{1}, t.States())
	for v := range byDepth {
		byDepth[v] = v
	}
	slices.SortFunc(byDepth, func(u, v int) int { return t.Depth(u) - t.Depth(v) })
	for _, v := range slices.Backward(byDepth[1:]) {
		size[a.Link(v)] += size[v]
	}
	enter, leave = make([]int, t.States()), make([]int, t.States())
	leave[0] = 1
	for _, v := range byDepth[1:] {
		enter[v], leave[v] = leave[a.Link(v)], leave[a.Link(v)]+1
		leave[a.Link(v)] += size[v]
	}
	return enter, leave
}
