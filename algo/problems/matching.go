package problems

import (
	"slices"

	"stringlab/algo/manacher"
	"stringlab/algo/suffixarray"
	"stringlab/algo/zfunc"
)

func reversed(s []rune) []rune {
	r := slices.Clone(s)
	slices.Reverse(r)
	return r
}

// Extend returns how far each suffix of text agrees with pattern: the Z array of the two joined. O(n + m).
func Extend(text, pattern []rune) []int {
	return zfunc.Array(zfunc.Join(pattern, text), nil)[len(pattern)+1:]
}

// Mismatch returns each start at which pattern differs from text in at most k
// places. One LCP query leaps to the next difference. O(n·(k+1)) after the suffix array.
func Mismatch(text, pattern []rune, k int) (starts []int) {
	index, m := suffixarray.NewIndex(zfunc.Join(pattern, text)), len(pattern)
	for start := 0; m > 0 && start+m <= len(text); start++ {
		at := index.CommonPrefix(0, m+1+start)
		for leaps := 0; at < m && leaps < k; leaps++ {
			at += 1 + index.CommonPrefix(at+1, m+1+start+at+1)
		}
		if at >= m {
			starts = append(starts, start)
		}
	}
	return starts
}

// Stutter returns each start at which a block of positive length k stands twice
// in a row: where k characters running each equal the one k further on. O(n).
func Stutter(s []rune, k int) (starts []int) {
	run := 0
	for i := 0; i < len(s)-k; i++ {
		if run++; s[i] != s[i+k] {
			run = 0
		}
		if run >= k {
			starts = append(starts, i+1-k)
		}
	}
	return starts
}

// NearRotation is a left rotation by Shift that differs in just the place At.
type NearRotation struct{ Shift, At int }

// NearRotations returns the left rotations of a that differ from b in exactly
// one place: those whose common prefix and suffix with b leave one character. O(n).
func NearRotations(a, b []rune) (found []NearRotation) {
	n := len(a)
	if len(b) != n {
		return nil
	}
	twice := slices.Concat(a, a)
	prefix, suffix := Extend(twice, b), Extend(reversed(twice), reversed(b))
	for shift := range n {
		if prefix[shift]+suffix[n-shift] == n-1 {
			found = append(found, NearRotation{shift, prefix[shift]})
		}
	}
	return found
}

// Palindrome returns the shortest palindrome that starts with s. Its longest
// palindromic suffix stays in the middle, and the rest is mirrored. O(n).
func Palindrome(s []rune) []rune {
	for centre, length := range manacher.Lengths(s, nil) {
		if start, end := manacher.Span(centre, length); end == len(s) {
			return slices.Concat(s, reversed(s[:start]))
		}
	}
	return nil
}

// lyndonRun is one round of Duval's algorithm: from start, s repeats a Lyndon word of the given period up to end.
func lyndonRun(s []rune, start int) (period, end int) {
	k, j := start, start+1
	for ; j < len(s) && s[k] <= s[j]; j++ {
		if k++; s[k-1] < s[j] {
			k = start
		}
	}
	return j - k, start + (j-start)/(j-k)*(j-k)
}

// LeastSuffix returns where the least non-empty suffix starts: at the last Lyndon factor. O(n).
func LeastSuffix(s []rune) (start int) {
	for next := 0; next < len(s); {
		period, end := lyndonRun(s, next)
		start, next = end-period, end
	}
	return start
}

// LeastRotation returns where the least rotation starts: at the last run of
// Lyndon factors of s+s that begins in the first copy. O(n).
func LeastRotation(s []rune) (start int) {
	twice := slices.Concat(s, s)
	for next := 0; next < len(s); {
		start = next
		_, next = lyndonRun(twice, next)
	}
	return start
}
