package problems

import (
	"slices"

	"stringlab/algo/kmp"
	"stringlab/algo/zfunc"
)

// FromFail returns a string over a, b, c, … whose fail array, as border lengths,
// is the given one, if any has it. A positive value forces its character; a zero
// needs one that extends no border. O(n log n).
func FromFail(fail []int) (s []rune, ok bool) {
	for i, border := range fail {
		if border < 0 || border > i || i > 0 && border > fail[i-1]+1 {
			return nil, false
		}
		if border > 0 {
			s = append(s, s[border-1])
			continue
		}
		var taken []rune
		for k := i; k > 0; {
			k = fail[k-1]
			taken = append(taken, s[k])
		}
		fresh := 'a'
		for slices.Contains(taken, fresh) {
			fresh++
		}
		s = append(s, fresh)
	}
	return s, slices.Equal(kmp.Fail(s, nil), fail)
}

// FromZ is FromFail for a Z array, whose first value may be its length or 0.
// The longest border that ends at a position comes from the earliest match over it.
func FromZ(z []int) (s []rune, ok bool) {
	if len(z) == 0 {
		return nil, true
	}
	fail, reach := make([]int, len(z)), 1
	for i := 1; i < len(z); i++ {
		if z[i] < 0 || z[i] > len(z)-i {
			return nil, false
		}
		for reach = max(reach, i); reach < i+z[i]; reach++ {
			fail[reach] = reach - i + 1
		}
	}
	s, ok = FromFail(fail)
	return s, ok && (z[0] == 0 || z[0] == len(z)) && slices.Equal(zfunc.Array(s, nil)[1:], z[1:])
}

// BinaryFromSA returns a string of 0 and 1 with the given suffix array, if any
// has it. The first characters rise down the rows, and must do so wherever the
// rest of a suffix is larger than the rest of the next. O(n).
func BinaryFromSA(sa []int) (s []rune, ok bool) {
	n := len(sa)
	rank := make([]int, n+1) // from 1; the empty suffix has 0
	for row, i := range sa {
		if i < 0 || i >= n || rank[i] != 0 {
			return nil, false
		}
		rank[i] = row + 1
	}
	s, digit := make([]rune, n), '0'
	for row, i := range sa {
		if row > 0 && rank[sa[row-1]+1] > rank[i+1] {
			digit++
		}
		s[i] = digit
	}
	return s, digit <= '1'
}
