package problems

import (
	"stringlab/algo/suffixarray"
)

// DistinctOfLength returns one start for each different substring of positive
// length k, in dictionary order. Equal ones are neighbours in the suffix array. O(n) after it.
func DistinctOfLength(s []rune, k int) (starts []int) {
	return Observer(nil).DistinctOfLength(s, k)
}

// DistinctOfLength reports a Take or Skip At each row.
func (observe Observer) DistinctOfLength(s []rune, k int) (starts []int) {
	x := suffixarray.NewIndex(s)
	for row, i := range x.SA {
		isNew := len(s)-int(i) >= k && int(x.LCP[row]) < k
		observe.emit(Event{Kind: verdict(isNew), At: row})
		if isNew {
			starts = append(starts, int(i))
		}
	}
	return starts
}

// Kth returns the k-th smallest distinct substring, from 1. Each row adds, in
// order, the prefixes of its suffix that are longer than its LCP. O(n) after the suffix array.
func Kth(s []rune, k int) (_ Span, ok bool) {
	return Observer(nil).Kth(s, k)
}

// Kth reports a Skip At each row, which adds Length substrings while the one sought is number Value, until the Take of one.
func (observe Observer) Kth(s []rune, k int) (_ Span, ok bool) {
	x := suffixarray.NewIndex(s)
	for row := 0; row < len(s) && k > 0; row++ {
		start, shared := int(x.SA[row]), int(x.LCP[row])
		added := len(s) - start - shared
		observe.emit(Event{Kind: verdict(k <= added), At: row, Length: added, Value: k})
		if k <= added {
			return Span{start, start + shared + k}, true
		}
		k -= added
	}
	return Span{}, false
}

// Twice is a stretch of some Length that stands at both First and Second.
type Twice struct{ Length, First, Second int }

// Repeats returns the longest substring that occurs twice, and the longest that
// does so without overlap. The first is the greatest LCP. Rows joined by LCPs of at least L
// share L characters; binary search finds the greatest L for which such a group spreads far enough. O(n log n).
func Repeats(s []rune) (overlapping, disjoint Twice) {
	return Observer(nil).Repeats(s)
}

// Repeats reports a Check At each row after the first, where the greatest LCP above is Value. Each halving then
// reports a Try of some Length in [From, To]; a Move At each row that joins the group below row Value, whose starts
// now spread From one To another; and a Take of such starts, or a Skip.
func (observe Observer) Repeats(s []rune) (overlapping, disjoint Twice) {
	x := suffixarray.NewIndex(s)
	for row := 1; row < len(s); row++ {
		observe.emit(Event{Kind: Check, At: row, Value: overlapping.Length})
		if a, b := int(x.SA[row-1]), int(x.SA[row]); int(x.LCP[row]) > overlapping.Length {
			overlapping = Twice{int(x.LCP[row]), min(a, b), max(a, b)}
		}
	}
	for low, high := 0, overlapping.Length; low < high; {
		length := (low + high + 1) / 2
		observe.emit(Event{Kind: Try, Length: length, From: low, To: high})
		found, ok := observe.apart(x, length)
		observe.emit(Event{Kind: verdict(ok), Length: length, From: found.First, To: found.Second})
		if ok {
			low, disjoint = length, found
		} else {
			high = length - 1
		}
	}
	return overlapping, disjoint
}

// apart finds two occurrences of one substring of positive length that do not overlap.
func (observe Observer) apart(x *suffixarray.Index, length int) (_ Twice, ok bool) {
	var top, first, last int
	for row, i := range x.SA {
		if int(x.LCP[row]) < length {
			top, first, last = row, int(i), int(i)
			continue
		}
		first, last = min(first, int(i)), max(last, int(i))
		observe.emit(Event{Kind: Move, At: row, Length: length, From: first, To: last, Value: top})
		if last-first >= length {
			return Twice{length, first, last}, true
		}
	}
	return Twice{}, false
}

// Repetition returns the unit that stands the most times in a row, the shortest
// such, and that count. A run with period p covers two neighbouring multiples of
// p, so only those are extended, both ways: n/p queries each, O(n log n) in all.
func Repetition(s []rune) (unit Span, count int) {
	return Observer(nil).Repetition(s)
}

// Repetition reports a Take or Skip At each multiple of the period Length: the stretch [From, To) has it, and holds Value copies.
func (observe Observer) Repetition(s []rune) (unit Span, count int) {
	n := len(s)
	if n == 0 {
		return Span{}, 0
	}
	unit, count = Span{0, 1}, 1
	forwards, backwards := suffixarray.NewIndex(s), suffixarray.NewIndex(reversed(s))
	for p := 1; p*(count+1) <= n; p++ {
		for i := 0; i+p < n; i += p {
			before, after := backwards.CommonPrefix(n-i, n-i-p), forwards.CommonPrefix(i, i+p)
			repeats := (before+after)/p + 1
			observe.emit(Event{Kind: verdict(repeats > count), At: i, Length: p, From: i - before, To: i + p + after, Value: repeats})
			if repeats > count {
				unit, count = Span{i - before, i - before + p}, repeats
			}
		}
	}
	return unit, count
}
