package problems

import (
	"slices"

	"stringlab/algo/suffixarray"
	"stringlab/algo/zfunc"
)

// Replacement says that replacing a[X] at each of the Starts by b[Y] turns a into b.
type Replacement struct {
	X, Y   Span
	Starts []int
}

// Sed returns the X and Y, shortest in total, such that replacing X by Y from left
// to right turns a into b; both are empty if a equals b. Each substring X fixes its
// occurrences, and so the length and the text of Y; LCP queries check the rest. O(n²).
func Sed(a, b []rune) (best Replacement, ok bool) {
	return Observer(nil).Sed(a, b)
}

// Sed reports a Try of each X, of some Length, that is replaced at the starts Items; Value is the length of Y, or -1 if none
// will do. A Check needs Length equal characters From one place and To another in a and b joined, and finds Value.
// If all pass, a Take or Skip says whether the pair is the shortest so far.
func (observe Observer) Sed(a, b []rune) (best Replacement, ok bool) {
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
			if len(starts) == 0 {
				continue
			}
			y, fits := observe.replacementFor(x, len(a), len(b), length, starts)
			if !fits {
				continue
			}
			isBest := !ok || length+y < best.X.Len()+best.Y.Len()
			observe.emit(Event{Kind: verdict(isBest)})
			if isBest {
				best, ok = Replacement{Span{starts[0], starts[0] + length}, Span{starts[0], starts[0] + y}, slices.Clone(starts)}, true
			}
		}
	}
	return best, ok
}

// replacementFor returns the length of the Y that goes with an X of the given length and starts. x indexes a and b joined.
func (observe Observer) replacementFor(x *suffixarray.Index, lenA, lenB, length int, starts []int) (y int, fits bool) {
	y = length + (lenB-lenA)/len(starts)
	if (lenB-lenA)%len(starts) != 0 || y < 0 {
		observe.emit(Event{Kind: Try, Length: length, Value: -1, Items: starts})
		return 0, false
	}
	observe.emit(Event{Kind: Try, Length: length, Value: y, Items: starts})
	inA, inB, firstY := 0, lenA+1, lenA+1+starts[0]
	for _, start := range starts {
		kept := start - inA
		if !observe.agree(x, inA, inB, kept) || !observe.agree(x, firstY, inB+kept, y) {
			return 0, false
		}
		inA, inB = start+length, inB+kept+y
	}
	return y, observe.agree(x, inA, inB, lenA-inA)
}

// agree reports whether the same length characters stand at i and at j.
func (observe Observer) agree(x *suffixarray.Index, i, j, length int) bool {
	if length == 0 || i == j {
		return true
	}
	shared := x.CommonPrefix(i, j)
	observe.emit(Event{Kind: Check, From: i, To: j, Length: length, Value: shared})
	return shared >= length
}
