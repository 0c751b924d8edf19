// Package xortrie finds the two numbers with the largest XOR.
//
// The numbers go into a trie as words of bits, highest first. A 1 in a high bit
// outweighs all lower bits together, so the best partner of a number is found
// greedily: take the opposite bit wherever the trie has it.
package xortrie

import (
	"math/bits"
	"slices"

	"stringlab/algo/trie"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Insert   Kind = iota // the number is going into the trie; see the Trie field
	Opposite             // the walk takes the bit opposite to the number's, to State
	Same                 // there is no such edge, so it takes the same bit
	Better               // the walk has ended with the largest XOR so far
	NoBetter             // it has ended with one that is not
)

// Event is one step for numbers[I]. XOR holds the bits decided so far, and Depth counts them.
type Event struct {
	Kind            Kind
	I, Depth, State int
	XOR             uint64
	Trie            trie.Event
}

// Result is a best pair, by index. A lone number pairs with itself; no numbers give -1.
type Result struct {
	XOR  uint64
	I, J int
	Trie *trie.Trie // over '0' and '1'
}

// Word returns the low width bits of x as '0' and '1', highest first.
func Word(x uint64, width int) []rune {
	word := make([]rune, width)
	for i := range word {
		word[i] = '0' + rune(x>>(width-1-i)&1)
	}
	return word
}

// Width returns how many bits the largest number has, and at least 1.
func Width(numbers []uint64) int { return bits.Len64(slices.Max(append([]uint64{1}, numbers...))) }

// MaxPair returns the best pair. For 3 10 5 25 2 8 it is 5 XOR 25 = 28. O(n · width) time and memory.
func MaxPair(numbers []uint64, observe func(Event)) Result {
	emit := func(e Event) {
		if observe != nil {
			observe(e)
		}
	}
	best, width := Result{I: -1, J: -1, Trie: trie.New()}, Width(numbers)
	owner := map[int]int{} // by leaf
	for i, x := range numbers {
		owner[best.Trie.Insert(Word(x, width), func(e trie.Event) { emit(Event{Kind: Insert, I: i, Trie: e}) })] = i
	}
	for i, x := range numbers {
		e := Event{I: i}
		for _, bit := range Word(x, width) {
			e.Depth++
			if child := best.Trie.Child(e.State, bit^1); child >= 0 {
				e.Kind, e.State, e.XOR = Opposite, child, e.XOR|1<<(width-e.Depth)
			} else {
				e.Kind, e.State = Same, best.Trie.Child(e.State, bit)
			}
			emit(e)
		}
		if e.Kind = NoBetter; best.I < 0 || e.XOR > best.XOR {
			e.Kind, best.XOR, best.I, best.J = Better, e.XOR, i, owner[e.State]
		}
		emit(e)
	}
	return best
}
