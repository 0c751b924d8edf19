// Package bitparallel matches by Shift-And and Shift-Or.
//
// Bit j of the state says that the first j+1 characters of the pattern end
// here: the state is the set of active states of the pattern's NFA. One shift
// advances them all, and one AND with the character's mask drops those that it
// does not suit. Shift-Or inverts every bit, so that the shift itself brings in
// the new attempt. A position may accept a whole class at no further cost.
package bitparallel

import "slices"

// Variant chooses the meaning of a bit.
type Variant int

// The variants.
const (
	ShiftAnd Variant = iota // 1 is active
	ShiftOr                 // 0 is active
)

// Bits is a row of bits of any length.
type Bits []uint64

// At returns bit j.
func (b Bits) At(j int) int { return int(b[j/64] >> (j % 64) & 1) }

// Active returns the value of an active bit.
func (v Variant) Active() int { return int(ShiftOr - v) }

func (v Variant) noneActive(length int) Bits {
	return slices.Repeat(Bits{-uint64(v)}, (length+63)/64)
}

// Mask returns the bits of the positions that accept c. O(size of the pattern).
func (v Variant) Mask(pattern []Class, c rune) Bits {
	mask := v.noneActive(len(pattern))
	for j, class := range pattern {
		if class.Has(c) {
			mask[j/64] ^= 1 << (j % 64)
		}
	}
	return mask
}

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Shifted Kind = iota // every attempt has advanced, and a new one has begun
	Masked              // those that text[I] does not suit are gone
	Found               // the last bit is active: a match ends with text[I]
)

// Event is one step at text[I]. State is valid only during the call.
type Event struct {
	Kind  Kind
	I     int
	State Bits
}

// Search returns the start of every match, in rising order. O(n·⌈m/64⌉) time,
// plus a Mask for each different character of the text.
func (v Variant) Search(text []rune, pattern []Class, observe func(Event)) []int {
	if len(pattern) == 0 {
		return nil
	}
	state, masks := v.noneActive(len(pattern)), map[rune]Bits{}
	emit := func(kind Kind, i int) {
		if observe != nil {
			observe(Event{kind, i, state})
		}
	}
	var starts []int
	for i, c := range text {
		carry := uint64(v.Active())
		for w, word := range state {
			state[w], carry = word<<1|carry, word>>63
		}
		emit(Shifted, i)

		if masks[c] == nil {
			masks[c] = v.Mask(pattern, c)
		}
		for w, word := range masks[c] {
			if v == ShiftAnd {
				state[w] &= word
			} else {
				state[w] |= word
			}
		}
		emit(Masked, i)

		if state.At(len(pattern)-1) == v.Active() {
			starts = append(starts, i+1-len(pattern))
			emit(Found, i)
		}
	}
	return starts
}
