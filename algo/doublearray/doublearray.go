// Package doublearray packs a trie into two arrays of integers.
//
// The root is slot 1. The child of slot s by a character is slot
// base[s] + code, and it is really there only if check of that slot names s.
// check is negated where a word ends. Building seeks, for each state, a base at
// which all its children's slots are free; a look-up is one addition a character.
package doublearray

import (
	"maps"
	"slices"

	"stringlab/algo/trie"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Taken   Kind = iota // with Base, the child by Char would land in Slot, which is taken
	Chosen              // Base suits every child of Parent
	Placed              // the child by Char, which is State in the trie, is in Slot
	Follow              // word[I] leads from Parent to Slot
	Missing             // Slot is no child of Parent; it is 0 if word[I] has no code
)

// Event is one step of building or looking up. Parent is a slot.
type Event struct {
	Kind                         Kind
	I, Parent, Base, Slot, State int
	Char                         rune
}

// Array is a packed trie. Do not change its slices.
type Array struct {
	Base, Check []int // slot 0 is unused; a leaf has base 0, and a free slot has check 0
	Slots       []int // by state of the trie
	codes       map[rune]int
}

// Code returns the number of a character, or 0 if it has none. If all the words
// are in a to z those count from a = 1; otherwise their characters are numbered in rising order.
// After NewFromZero they count from 0, and only HasCode tells the first from one that has none.
func (a *Array) Code(c rune) int { return a.codes[c] }

// HasCode reports whether a character has a number.
func (a *Array) HasCode(c rune) bool {
	_, ok := a.codes[c]
	return ok
}

func numberCharacters(t *trie.Trie, first int) map[rune]int {
	codes := map[rune]int{}
	for v := 1; v < t.States(); v++ {
		codes[t.Char(v)] = 0
	}
	alphabet := slices.Sorted(maps.Keys(codes))
	if len(alphabet) > 0 && alphabet[0] >= 'a' && alphabet[len(alphabet)-1] <= 'z' {
		alphabet = []rune("abcdefghijklmnopqrstuvwxyz")
	}
	for i, c := range alphabet {
		codes[c] = first + i
	}
	return codes
}

// New packs t breadth first, with the least base from 1 that fits each state.
// O(states · slots) at worst. The empty word cannot be marked.
func New(t *trie.Trie, observe func(Event)) *Array { return pack(t, numberCharacters(t, 1), observe) }

// NewFromZero is New with the characters numbered from 0.
func NewFromZero(t *trie.Trie, observe func(Event)) *Array {
	return pack(t, numberCharacters(t, 0), observe)
}

func pack(t *trie.Trie, codes map[rune]int, observe func(Event)) *Array {
	a := &Array{Base: make([]int, 2), Check: make([]int, 2), Slots: make([]int, t.States()), codes: codes}
	emit := func(e Event) {
		if observe != nil {
			observe(e)
		}
	}
	a.Slots[0] = 1
	firstFree := 2 // the root's check is 0 too, but no child lands below this, even by code 0
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		var chars []rune
		for c := range t.Children(queue[0]) {
			chars = append(chars, c)
		}
		if len(chars) == 0 {
			continue
		}
		// No smaller base could put the first child in a free slot.
		parent, base := a.Slots[queue[0]], max(firstFree-a.Code(chars[0]), 1)
		for ; ; base++ {
			clash := slices.IndexFunc(chars, func(c rune) bool { return a.check(base+a.Code(c)) != 0 })
			if clash < 0 {
				break
			}
			emit(Event{Kind: Taken, Parent: parent, Base: base, Slot: base + a.Code(chars[clash]), State: queue[0], Char: chars[clash]})
		}
		a.Base[parent] = base
		emit(Event{Kind: Chosen, Parent: parent, Base: base, State: queue[0]})
		for _, c := range chars {
			child, slot := t.Child(queue[0], c), base+a.Code(c)
			a.place(slot, parent, t.Ends(child) > 0)
			a.Slots[child], queue = slot, append(queue, child)
			emit(Event{Kind: Placed, Parent: parent, Base: base, Slot: slot, State: child, Char: c})
		}
		for a.check(firstFree) != 0 {
			firstFree++
		}
	}
	return a
}

func (a *Array) check(slot int) int {
	if slot >= len(a.Check) {
		return 0
	}
	return a.Check[slot]
}

func (a *Array) place(slot, parent int, endsWord bool) {
	for len(a.Check) <= slot {
		a.Base, a.Check = append(a.Base, 0), append(a.Check, 0)
	}
	if a.Check[slot] = parent; endsWord {
		a.Check[slot] = -parent
	}
}

// Contains reports whether word is one of the words. O(len(word)).
func (a *Array) Contains(word []rune, observe func(Event)) bool {
	slot := 1
	for i, c := range word {
		e := Event{Kind: Missing, I: i, Parent: slot, Base: a.Base[slot], Char: c}
		if a.HasCode(c) {
			e.Slot = e.Base + a.Code(c)
		}
		if check := a.check(e.Slot); check == slot || check == -slot {
			e.Kind, slot = Follow, e.Slot
		}
		if observe != nil {
			observe(e)
		}
		if e.Kind == Missing {
			return false
		}
	}
	return a.Check[slot] < 0
}
