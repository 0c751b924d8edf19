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
	return Observer(nil).Prefixes(words, query)
}

// Prefixes reports a Move At each character of query, From one state To the next or to -1, and a Take of the state To which
// it leads, if any. Then it reports a Check At each word, which ends in state To, until one clashes.
func (observe Observer) Prefixes(words [][]rune, query []rune) (longer, shorter []int, clash *[2]int) {
	t, onPath := trie.New(), map[int]bool{0: true}
	ends := make([]int, len(words))
	for i, word := range words {
		ends[i] = t.Insert(word, nil)
	}
	goal := t.Walk(query, func(e trie.Event) {
		onPath[e.To] = true
		observe.emit(Event{Kind: Move, At: e.I, From: e.From, To: e.To})
	})
	if goal >= 0 {
		observe.emit(Event{Kind: Take, To: goal})
	}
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
		if clash == nil {
			observe.emit(Event{Kind: Check, At: i, To: v})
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
	return Observer(nil).WordBreak(text, words)
}

// WordBreak reports a Move At each character, From one state To the next, and a Take or Skip of each word tried there,
// which has some Length and ends in state To. Then it reports a Record of each piece [From, To), the last first.
func (observe Observer) WordBreak(text []rune, words [][]rune) (pieces []Span) {
	a := ahocorasick.New(words, nil)
	lastWord := make([]int, len(text)+1) // by prefix: the length of its last word, or 0 if it does not split
	longest, v := 0, 0
	for i, c := range text {
		from := v
		v = a.Next(v, c)
		observe.emit(Event{Kind: Move, At: i, From: from, To: v})
		for u := v; u > 0 && longest <= i; u = a.Output(u) {
			if a.Trie().Ends(u) == 0 {
				continue
			}
			length := a.Trie().Depth(u)
			splits := length == i+1 || lastWord[i+1-length] > 0
			observe.emit(Event{Kind: verdict(splits), At: i, To: u, Length: length})
			if splits {
				lastWord[i+1], longest = length, i+1
			}
		}
	}
	for end := longest; end > 0; end -= lastWord[end] {
		pieces = append(pieces, Span{end - lastWord[end], end})
		observe.emit(Event{Kind: Record, From: end - lastWord[end], To: end})
	}
	slices.Reverse(pieces)
	return pieces
}

// Occurrences returns how often each non-empty word occurs in text. A visit to a state is one to its whole fail
// chain, so visits are summed up the fail tree. O(n + total length). It reports a Move At each character, From one
// state To the next; a Fall that adds Value visits From a state To its link; and a Record At each word, which ends in state To.
func (observe Observer) Occurrences(text []rune, words [][]rune) []int {
	a := ahocorasick.New(words, nil)
	visits, counts := make([]int, a.Trie().States()), make([]int, len(words))
	v := 0
	for i, c := range text {
		from := v
		v = a.Next(v, c)
		visits[v]++
		observe.emit(Event{Kind: Move, At: i, From: from, To: v})
	}
	for _, v := range slices.Backward(statesByDepth(a.Trie())[1:]) {
		visits[a.Link(v)] += visits[v]
		observe.emit(Event{Kind: Fall, From: v, To: a.Link(v), Value: visits[v]})
	}
	for k, word := range words {
		end := a.Trie().Walk(word, nil)
		counts[k] = visits[end]
		observe.emit(Event{Kind: Record, At: k, To: end, Value: counts[k]})
	}
	return counts
}

// statesByDepth is an order in which every link leads backwards. O(states), by counting sort.
func statesByDepth(t *trie.Trie) []int {
	next, order := make([]int, t.States()+1), make([]int, t.States())
	for v := range order {
		next[t.Depth(v)+1]++
	}
	for depth := 1; depth < len(next); depth++ {
		next[depth] += next[depth-1]
	}
	for v := range order {
		order[next[t.Depth(v)]] = v
		next[t.Depth(v)]++
	}
	return order
}

// Chain returns the heaviest subsequence of non-empty words in which each is a
// substring of the next, and its weight. A word's substrings are the fail-tree
// ancestors of its prefixes, so each word raises a whole subtree, which is a range
// in depth-first order. O(total length · log).
func Chain(words [][]rune, weights []int) (chosen []int, weight int) {
	return Observer(nil).Chain(words, weights)
}

// Chain reports a Try whose Items give each state its place in depth-first order. At each word, a Move To the state of
// each prefix, of some Length, finds the weight Value; a Record gives the word the total Value after the word From, or -1;
// and a Take offers that to the places [From, To) of its subtree. A Check ends it, with the chosen Items and their Value.
func (observe Observer) Chain(words [][]rune, weights []int) (chosen []int, weight int) {
	a := ahocorasick.New(words, nil)
	t := a.Trie()
	enter, leave := failTreeRanges(a)
	observe.emit(Event{Kind: Try, Items: enter})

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
			found := 0
			for k := t.States() + enter[e.To]; k > 0; k /= 2 {
				heavier(&found, best[k])
			}
			heavier(&previous[chain], found)
			observe.emit(Event{Kind: Move, At: i, To: e.To, Length: e.I + 1, Value: total[found]})
		})
		total[chain] = total[previous[chain]] + weights[i]
		heavier(&heaviest, chain)
		observe.emit(Event{Kind: Record, At: i, From: previous[chain] - 1, Value: total[chain]})
		observe.emit(Event{Kind: Take, At: i, From: enter[end], To: leave[end], Value: total[chain]})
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
	observe.emit(Event{Kind: Check, Items: chosen, Value: total[heaviest]})
	return chosen, total[heaviest]
}

// failTreeRanges numbers the states so that the subtree of v is [enter[v], leave[v]).
func failTreeRanges(a *ahocorasick.Automaton) (enter, leave []int) {
	t := a.Trie()
	byDepth, size := make([]int, t.States()), slices.Repeat([]int{1}, t.States())
	for v := range byDepth {
		byDepth[v] = v
	}
	// This order, unlike that of statesByDepth, also settles which of two equally heavy chains is returned.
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
