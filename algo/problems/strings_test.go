package problems

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"stringlab/algo/internal/strtest"
	"stringlab/algo/kmp"
	"stringlab/algo/suffixarray"
	"stringlab/algo/zfunc"
)

func covers(s, a []rune) bool {
	reach := 0
	for _, start := range strtest.Starts(s, a) {
		if start <= reach {
			reach = start + len(a)
		}
	}
	return reach == len(s)
}

func TestBordersAndPeriods(t *testing.T) {
	for _, s := range strtest.Strings() {
		var borders, powers []int
		n, disjoint, period, cover := len(s), 0, 0, 0
		for k := 1; k <= n; k++ {
			if slices.Equal(s[:k], s[n-k:]) {
				if borders = append(borders, k); 2*k <= n {
					disjoint = k
				}
			}
			if k < n && strings.HasPrefix(string(s[:k])+string(s[:k]), string(s)) {
				period = k
			}
			if cover == 0 && covers(s, s[:k]) {
				cover = k
			}
			power := k
			for !slices.Equal(slices.Repeat(s[:k/power], power), s[:k]) {
				power--
			}
			powers = append(powers, power)
		}
		strtest.EqualSlices(t, Borders(s), borders, s)
		strtest.EqualSlices(t, Powers(s), powers, s)
		strtest.Equal(t, [3]int{DisjointBorder(s), LongestPeriod(s), Cover(s)}, [3]int{disjoint, period, cover}, s)
	}
}

func TestRebuildingAcceptsExactlyTheArraysOfStrings(t *testing.T) {
	fails, zs, sas := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, s := range strtest.All("abcd", 6) {
		z := zfunc.Array(s, nil)
		fails[fmt.Sprint(kmp.Fail(s, nil))], zs[fmt.Sprint(z)] = true, true
		if len(z) > 0 {
			z[0] = 0
			zs[fmt.Sprint(z)] = true
		}
	}
	for _, s := range strtest.All("01", 6) {
		sas[fmt.Sprint(suffixarray.Sort(s))] = true
	}
	for _, digits := range strtest.All("/0123456", 6) {
		array := make([]int, len(digits))
		for i, d := range digits {
			array[i] = int(d - '0')
		}
		name := fmt.Sprint(array)
		s, ok := FromFail(array)
		strtest.Equal(t, ok && slices.Equal(kmp.Fail(s, nil), array), fails[name], name)
		strtest.Equal(t, ok, fails[name], name)
		_, ok = FromZ(array)
		strtest.Equal(t, ok, zs[name], name)
		s, ok = BinaryFromSA(array)
		strtest.Equal(t, ok && fmt.Sprint(suffixarray.Sort(s)) == name, sas[name], name)
		strtest.Equal(t, ok, sas[name], name)
	}
}

func differences(a, b []rune) (places []int) {
	for i := range a {
		if a[i] != b[i] {
			places = append(places, i)
		}
	}
	return places
}

func rotated(s []rune, shift int) []rune { return slices.Concat(s[shift:], s[:shift]) }

func TestMatching(t *testing.T) {
	for n, pair := range strtest.Pairs() {
		text, pattern, k := pair[0], pair[1], n%3
		var extents, near, cyclic []int
		for i := range text {
			extents = append(extents, strtest.CommonPrefix(text[i:], pattern))
			if m := len(pattern); m > 0 && i+m <= len(text) {
				if len(differences(pattern, text[i:])) <= k {
					near = append(near, i)
				}
				if len(strtest.Starts(slices.Concat(pattern, pattern), text[i:i+m])) > 0 {
					cyclic = append(cyclic, i)
				}
			}
		}
		var rotations []NearRotation
		for shift := 0; len(text) == len(pattern) && shift < len(text); shift++ {
			if places := differences(rotated(text, shift), pattern); len(places) == 1 {
				rotations = append(rotations, NearRotation{shift, places[0]})
			}
		}
		strtest.EqualSlices(t, Extend(text, pattern), extents, pair)
		strtest.EqualSlices(t, Mismatch(text, pattern, k), near, pair, k)
		strtest.EqualSlices(t, Cyclic(text, pattern), cyclic, pair)
		strtest.EqualSlices(t, NearRotations(text, pattern), rotations, pair)
	}
}

func TestLeastAndPalindrome(t *testing.T) {
	for _, s := range strtest.Strings() {
		suffix, rotation, added := s, s, 0
		for i := range s {
			suffix = slices.MinFunc([][]rune{suffix, s[i:]}, slices.Compare)
			rotation = slices.MinFunc([][]rune{rotation, rotated(s, i)}, slices.Compare)
		}
		for !slices.Equal(s[added:], reversed(s[added:])) {
			added++
		}
		strtest.EqualSlices(t, s[LeastSuffix(s):], suffix, s)
		strtest.EqualSlices(t, rotated(s, LeastRotation(s)), rotation, s)
		strtest.EqualSlices(t, Palindrome(s), slices.Concat(s, reversed(s[:added])), s)
	}
}

func TestSubstringCounts(t *testing.T) {
	for n, s := range strtest.Strings() {
		counts, k := strtest.Substrings(s), 1+n%3
		most, ofLength := make([]int, len(s)), 0
		for i, substring := range append(slices.Sorted(maps.Keys(counts)), "") {
			length := len([]rune(substring))
			if length > 0 {
				most[length-1] = max(most[length-1], counts[substring])
			}
			if length == k {
				ofLength++
			}
			if len(s) < 10 || i%50 == 0 {
				span, ok := Kth(s, i+1)
				strtest.Equal(t, string(s[span.Start:span.End]), substring, s)
				strtest.Equal(t, ok, length > 0, s)
			}
		}
		got, witnesses := Frequent(s)
		strtest.EqualSlices(t, got, most, s)
		for i, witness := range witnesses {
			strtest.Equal(t, [2]int{len(witness), counts[string(witness)]}, [2]int{i + 1, most[i]}, s)
		}
		strtest.Equal(t, len(DistinctOfLength(s, k)), ofLength, s, k)
	}
}

func TestRepeats(t *testing.T) {
	for n, s := range strtest.Strings() {
		var stutters []int
		overlapping, disjoint, most, k := 0, 0, min(len(s), 1), 1+n%3
		for i := range s {
			for j := i + 1; j < len(s); j++ {
				shared := strtest.CommonPrefix(s[i:], s[j:])
				overlapping, disjoint, most = max(overlapping, shared), max(disjoint, min(shared, j-i)), max(most, shared/(j-i)+1)
				if j-i == k && shared >= k {
					stutters = append(stutters, i)
				}
			}
		}
		a, b := Repeats(s)
		unit, count := Repetition(s)
		strtest.Equal(t, [3]int{a.Length, b.Length, count}, [3]int{overlapping, disjoint, most}, s)
		for _, twice := range []Twice{a, b} {
			strtest.EqualSlices(t, s[twice.First:][:twice.Length], s[twice.Second:][:twice.Length], s)
		}
		strtest.Equal(t, b.Second-b.First >= b.Length, true, s)
		strtest.EqualSlices(t, s[unit.Start:][:count*unit.Len()], slices.Repeat(s[unit.Start:unit.End], count), s)
		strtest.EqualSlices(t, Stutter(s, k), stutters, s, k)
	}
}

func TestSed(t *testing.T) {
	for _, a := range strtest.All("ab", 6) {
		for _, b := range strtest.All("ab", 5) {
			want, ys := -1, strtest.Substrings(b)
			ys[""] = 1
			for x := range strtest.Substrings(a) {
				for y := range ys {
					if strings.ReplaceAll(string(a), x, y) == string(b) && (want < 0 || len(x+y) < want) {
						want = len(x + y)
					}
				}
			}
			if slices.Equal(a, b) {
				want = 0
			}
			got, ok := Sed(a, b)
			strtest.Equal(t, ok, want >= 0, a, b)
			if x, y := string(a[got.X.Start:got.X.End]), string(b[got.Y.Start:got.Y.End]); ok {
				strtest.Equal(t, len(x+y), want, a, b)
				strtest.Equal(t, strings.ReplaceAll(string(a), x, y), string(b), a, b)
			}
		}
	}
}

func TestIncomparable(t *testing.T) {
	for _, s := range append(strtest.All("abc", 7), strtest.All("abcd", 5)...) {
		// Two paths share a state if they have prefixes with the same end positions.
		classes := make([]map[string]bool, len(s))
		for i := range s {
			classes[i] = map[string]bool{}
			for end := i + 1; end <= len(s); end++ {
				ends := strtest.Starts(s, s[i:end])
				for k := range ends {
					ends[k] += end - i
				}
				classes[i][fmt.Sprint(ends)] = true
			}
		}
		score := func(starts []int) [2]int {
			union, total := map[string]bool{}, 0
			for _, i := range starts {
				maps.Copy(union, classes[i])
				total += len(s) - i
			}
			if len(union) < total {
				return [2]int{-1}
			}
			return [2]int{len(starts), total}
		}
		var best [2]int
		for _, starts := range subsets(len(s)) {
			if got := score(starts); slices.Compare(got[:], best[:]) > 0 {
				best = got
			}
		}
		strtest.Equal(t, score(Incomparable(s)), best, s)
	}
}

func subsets(n int) [][]int {
	all := [][]int{nil}
	for i := range n {
		for _, subset := range all {
			all = append(all, append(slices.Clone(subset), i))
		}
	}
	return all
}
