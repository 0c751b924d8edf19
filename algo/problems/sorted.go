package problems

import (
	"math"
	"slices"
	"sort"

	"stringlab/algo/suffixarray"
	"stringlab/algo/zfunc"
)

// DistinctOfLength returns one start for each different substring of positive
// length k, in dictionary order. Equal ones are neighbours in the suffix array. O(n) after it.
func DistinctOfLength(s []rune, k int) (starts []int) {
	x := suffixarray.NewIndex(s)
	for row, i := range x.SA {
		if len(s)-int(i) >= k && int(x.LCP[row]) < k {
			starts = append(starts, int(i))
		}
	}
	return starts
}

// Kth returns the k-th smallest distinct substring, from 1. Each row adds, in
// order, the prefixes of its suffix that are longer than its LCP. O(n) after the suffix array.
func Kth(s []rune, k int) (_ Span, ok bool) {
	x := suffixarray.NewIndex(s)
	for row, i := range x.SA {
		start, shared := int(i), int(x.LCP[row])
		if added := len(s) - start - shared; k > added {
			k -= added
		} else if k > 0 {
			return Span{start, start + shared + k}, true
		}
	}
	return Span{}, false
}

// Twice is a stretch of some Length that stands at both First and Second.
type Twice struct{ Length, First, Second int }

// Repeats returns the longest substring that occurs twice, and the longest that
// does so without overlap. Rows joined by LCPs of at least L share L characters;
// binary search finds the greatest L for which such a group spreads far enough. O(n log n).
func Repeats(s []rune) (overlapping, disjoint Twice) {
	x := suffixarray.NewIndex(s)
	find := func(length, apart int) (Twice, bool) {
		t := Twice{Length: length}
		for row, i := range x.SA {
			if row == 0 || int(x.LCP[row]) < length {
				t.First, t.Second = math.MaxInt, -1
			}
			if t.First, t.Second = min(t.First, int(i)), max(t.Second, int(i)); t.Second-t.First >= apart {
				return t, true
			}
		}
		return Twice{}, false
	}
	longest := func(apart func(length int) int) Twice {
		length := sort.Search(len(s), func(l int) bool { _, ok := find(l+1, apart(l+1)); return !ok })
		if length == 0 {
			return Twice{}
		}
		t, _ := find(length, apart(length))
		return t
	}
	return longest(func(int) int { return 1 }), longest(func(length int) int { return length })
}

// Repetition returns the unit that stands the most times in a row, the shortest
// such, and that count. A run with period p covers two neighbouring multiples of
// p, so only those are extended, both ways: n/p queries each, O(n log n) in all.
func Repetition(s []rune) (unit Span, count int) {
	n := len(s)
	if n == 0 {
		return Span{}, 0
	}
	unit, count = Span{0, 1}, 1
	forwards, backwards := suffixarray.NewIndex(s), suffixarray.NewIndex(reversed(s))
	for p := 1; p*(count+1) <= n; p++ {
		for i := 0; i+p < n; i += p {
			before := backwards.CommonPrefix(n-i, n-i-p)
			if repeats := (before+forwards.CommonPrefix(i, i+p))/p + 1; repeats > count {
				unit, count = Span{i - before, i - before + p}, repeats
			}
		}
	}
	return unit, count
}

// Replacement says that replacing a[X] at each of the Starts by b[Y] turns a into b.
type Replacement struct {
	X, Y   Span
	Starts []int
}

// Sed returns the X and Y, shortest in total, such that replacing X by Y from left
// to right turns a into b; both are empty if a equals b. Each substring X fixes its
// occurrences, and so the length and the text of Y; LCP queries check the rest. O(n²).
func Sed(a, b []rune) (best Replacement, ok bool) {
	if slices.Equal(a, b) {
		return best, true
	}
	x := suffixarray.NewIndex(zfunc.Join(a, b))
	classOf, occurrences := make([]int, len(x.SA)), make([][]int, len(x.SA))
	for length := 1; length <= len(a) && (!ok || length < best.X.Len()+best.Y.Len()); length++ {
		class := 0
		for row, i := range x.SA {
			if int(x.LCP[row]) < length {
				class = row
			}
			classOf[i], occurrences[row] = class, occurrences[row][:0]
		}
		for i := 0; i+length <= len(a); i++ {
			if starts := &occurrences[classOf[i]]; len(*starts) == 0 || (*starts)[len(*starts)-1]+length <= i {
				*starts = append(*starts, i)
			}
		}
		for _, starts := range occurrences {
			if y, fits := replacementFor(x, len(a), len(b), length, starts); fits && (!ok || length+y < best.X.Len()+best.Y.Len()) {
				best, ok = Replacement{Span{starts[0], starts[0] + length}, Span{starts[0], starts[0] + y}, slices.Clone(starts)}, true
			}
		}
	}
	return best, ok
}

// replacementFor returns the length of the Y that goes with an X of the given length and starts. x indexes a and b joined.
func replacementFor(x *suffixarray.Index, lenA, lenB, length int, starts []int) (y int, fits bool) {
	if len(starts) == 0 || (lenB-lenA)%len(starts) != 0 || length+(lenB-lenA)/len(starts) < 0 {
		return 0, false
	}
	y = length + (lenB-lenA)/len(starts)
	inA, inB, firstY := 0, lenA+1, lenA+1+starts[0]
	for _, start := range starts {
		if kept := start - inA; x.CommonPrefix(inA, inB) < kept || x.CommonPrefix(firstY, inB+kept) < y {
			return 0, false
		}
		inA, inB = start+length, inB+start-inA+y
	}
	return y, x.CommonPrefix(inA, inB) >= lenA-inA
}
