// Package suffixarray sorts the suffixes of a string and answers questions
// about their common prefixes. Arrays of positions are []int32, which halves
// their memory and bounds a string at 2³¹-1 characters.
package suffixarray

// This file is SA-IS, induced sorting.
//
// A suffix is type S if it is smaller than the next one and type L if larger;
// the last is type L, since the empty suffix is the smallest. An S suffix right
// after an L suffix is an LMS suffix. Suffixes with the same first character
// share a bucket, in which the L ones come first.
//
// With the LMS suffixes in order, one scan from the left puts every L suffix in
// place and one from the right every S suffix. The same two scans, started from
// LMS suffixes in any order, sort the stretches between neighbouring LMS
// positions. Naming each stretch by its rank gives a string at most half as
// long whose suffix array orders the LMS suffixes: T(n) = T(n/2) + O(n).

import "slices"

type symbol interface{ uint8 | int32 | watched }

// Sort returns the start of each suffix of s in dictionary order. For "abab" it
// is 2 0 3 1. O(n) memory; O(n) time when the characters span at most 256 + 4n
// values, and otherwise O(n log n) to rank them first.
func Sort(s []rune) []int32 { return Induced(s, nil) }

// Induced is Sort with an observer of its steps. With one, it always ranks the characters first.
func Induced(s []rune, observe func(InduceEvent)) []int32 {
	sa := make([]int32, len(s))
	if observe != nil {
		text, alphabetSize := rankCharacters(s)
		sais(asWatched(text), alphabetSize, sa, observe)
	} else if bytes, ok := asBytes(s); ok {
		sais(bytes, 256, sa, nil)
	} else {
		text, alphabetSize := asSmallNumbers(s)
		sais(text, alphabetSize, sa, nil)
	}
	return sa
}

// asBytes narrows the text if it can, so that four times as much of it fits in the cache.
func asBytes(s []rune) ([]uint8, bool) {
	bytes, allBits := make([]uint8, len(s)), rune(0)
	for i, c := range s {
		bytes[i] = uint8(c)
		allBits |= c
	}
	return bytes, allBits>>8 == 0
}

func asSmallNumbers(s []rune) (text []int32, alphabetSize int) {
	lowest := slices.Min(s)
	span := int(slices.Max(s)) - int(lowest) + 1
	if span > 256+4*len(s) {
		return rankCharacters(s)
	}
	text = make([]int32, len(s))
	for i, c := range s {
		text[i] = c - lowest
	}
	return text, span
}

func rankCharacters(s []rune) (ranks []int32, alphabetSize int) {
	alphabet := slices.Clone(s)
	slices.Sort(alphabet)
	alphabet = slices.Compact(alphabet)
	ranks = make([]int32, len(s))
	for i, c := range s {
		rank, _ := slices.BinarySearch(alphabet, c)
		ranks[i] = int32(rank)
	}
	return ranks, len(alphabet)
}

// sais fills sa, which must be all zero, with the suffix array of text.
func sais[T symbol](text []T, alphabetSize int, sa []int32, observe inducer) {
	if len(text) == 0 {
		return
	}
	lms := findLMS(text, sa, observe)
	b := newBuckets(text, alphabetSize)
	observe.list(Bucketed, nil)
	if len(lms) > 1 {
		placeLMS(text, lms, b, sa, observe)
		induceL(text, b, sa, true, observe)
		induceS(text, b, sa, true, observe)
		lms = sortLMS(text, lms, sa, observe)
		clear(sa)
		observe.list(LMSOrdered, lms)
	}
	placeLMS(text, lms, b, sa, observe)
	induceL(text, b, sa, false, observe)
	induceS(text, b, sa, false, observe)
}

// buckets holds the size of each character's bucket and a cursor into it.
type buckets struct{ size, cursor []int32 }

func newBuckets[T symbol](text []T, alphabetSize int) buckets {
	b := buckets{make([]int32, alphabetSize), make([]int32, alphabetSize)}
	for _, c := range text {
		b.size[c]++
	}
	return b
}

func (b buckets) starts() []int32 {
	sum := int32(0)
	for c, size := range b.size {
		b.cursor[c] = sum
		sum += size
	}
	return b.cursor
}

func (b buckets) ends() []int32 {
	sum := int32(0)
	for c, size := range b.size {
		sum += size
		b.cursor[c] = sum
	}
	return b.cursor
}

// findLMS returns the LMS positions in text order, and leaves scratch all zero.
// Types are 0 or 1 and not bool: on real text a branch here is a coin toss.
func findLMS[T symbol](text []T, scratch []int32, observe inducer) []int32 {
	slot, nextIsS := len(scratch)-1, int32(0)
	if isWatched[T]() {
		observe.placed(TypedL, int32(len(text)-1), 0, 0)
	}
	for i := len(text) - 2; i >= 0; i-- {
		isS := int32(uint32(int32(text[i])-int32(text[i+1])-nextIsS) >> 31)
		scratch[slot] = int32(i + 1)
		slot -= int(nextIsS &^ isS)
		nextIsS = isS
		if isWatched[T]() {
			observe.placed(TypedL+InduceKind(isS), int32(i), 0, 0)
		}
	}
	lms := slices.Clone(scratch[slot+1:])
	clear(scratch[slot:])
	return lms
}

// placeLMS puts the LMS suffixes at the ends of their buckets, keeping their order.
func placeLMS[T symbol](text []T, lms []int32, b buckets, sa []int32, observe inducer) {
	end := b.ends()
	for _, p := range slices.Backward(lms) {
		end[text[p]]--
		sa[end[text[p]]] = p
		if isWatched[T]() {
			observe.placed(Seeded, p, end[text[p]], 0)
		}
	}
}

// induceL places each L suffix when the scan meets the suffix after it. No
// array of types is needed: a suffix whose predecessor is type S is stored
// negated, which leaves that predecessor to induceS. With erase, the entries
// that induceS does not need are zeroed.
func induceL[T symbol](text []T, b buckets, sa []int32, erase bool, observe inducer) {
	start := b.starts()
	place := func(p int32) {
		c := text[p]
		if p > 0 && text[p-1] < c {
			p = -p
		}
		sa[start[c]] = p
		start[c]++
	}
	last := int32(len(text) - 1)
	place(last)
	if isWatched[T]() {
		observe.placed(InducedL, last, start[text[last]]-1, -1)
	}
	for i, p := range sa {
		if p > 0 {
			place(p - 1)
			if erase {
				sa[i] = 0
			}
			if isWatched[T]() {
				observe.placed(InducedL, p-1, start[text[p-1]]-1, i)
			}
		}
	}
}

// induceS mirrors induceL from the right, and removes the signs. With erase,
// only the LMS suffixes remain.
func induceS[T symbol](text []T, b buckets, sa []int32, erase bool, observe inducer) {
	end := b.ends()
	for i := len(sa) - 1; i >= 0; i-- {
		p := -sa[i]
		if p <= 0 {
			continue
		}
		sa[i] = p
		if erase {
			sa[i] = 0
		}
		p--
		c := text[p]
		if p > 0 && text[p-1] <= c {
			p = -p
		}
		end[c]--
		sa[end[c]] = p
		if isWatched[T]() {
			observe.placed(InducedS, max(p, -p), end[c], i)
		}
	}
}

// sortLMS returns the LMS suffixes in dictionary order, given that sa lists
// them in the order of their stretches. The result reuses lms.
func sortLMS[T symbol](text []T, lms, sa []int32, observe inducer) []int32 {
	count := 0
	for _, p := range sa {
		sa[count] = p
		if p > 0 {
			count++
		}
	}
	// LMS positions are never adjacent, so p/2 is a private slot in the rest of sa.
	order, slots := sa[:count], sa[count:]
	if names := nameStretches(text, lms, order, slots, observe); names < count {
		reduced := make([]int32, count)
		for k, p := range lms {
			reduced[k] = slots[p/2]
		}
		clear(order)
		if isWatched[T]() {
			observe.list(Recursed, reduced)
			sais(asWatched(reduced), names, order, observe.deeper())
		} else {
			sais(reduced, names, order, nil)
		}
		for i, k := range order {
			order[i] = lms[k]
		}
	}
	copy(lms, order)
	return lms
}

// nameStretches stores the rank of the stretch at each LMS position p in
// slots[p/2], and returns the number of different stretches.
func nameStretches[T symbol](text []T, lms, order, slots []int32, observe inducer) int {
	for k, p := range lms[:len(lms)-1] {
		slots[p/2] = lms[k+1] - p + 1
	}
	// The last stretch runs off the end and equals no other; length 0 says so.
	slots[lms[len(lms)-1]/2] = 0

	var previous []T
	names := 0
	for _, p := range order {
		stretch := text[p : p+slots[p/2]]
		if len(stretch) == 0 || !slices.Equal(stretch, previous) {
			names++
		}
		slots[p/2], previous = int32(names-1), stretch
		if isWatched[T]() {
			observe.placed(Named, p, slots[p/2], 0)
		}
	}
	return names
}
