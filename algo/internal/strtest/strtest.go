// Package strtest supplies the inputs and the naive definitions that the
// algorithms are tested against.
package strtest

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// All returns every string over alphabet of at most maxLen characters, shortest first.
func All(alphabet string, maxLen int) [][]rune {
	all := [][]rune{{}}
	for i := 0; len(all[i]) < maxLen; i++ {
		for _, c := range alphabet {
			all = append(all, append(slices.Clone(all[i]), c))
		}
	}
	return all
}

// Rand returns a generator that gives the same values on every run.
func Rand() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Alphabet picks an alphabet; some hold characters that code tends to reserve.
func Alphabet(r *rand.Rand) []rune {
	alphabets := []string{"a", "ab", "ab", "abc", "\x00$#", "a字😀\U0010FFFF", "abcdefghijklmnop"}
	return []rune(alphabets[r.IntN(len(alphabets))])
}

// Random returns n characters drawn from alphabet.
func Random(r *rand.Rand, alphabet []rune, n int) []rune {
	s := make([]rune, n)
	for i := range s {
		s[i] = alphabet[r.IntN(len(alphabet))]
	}
	return s
}

// Strings returns all short strings over two and three letters, then longer random ones.
func Strings() [][]rune {
	all, r := append(All("ab", 9), All("abc", 6)...), Rand()
	for range 200 {
		all = append(all, Random(r, Alphabet(r), r.IntN(70)))
	}
	return all
}

// Pairs returns all short (text, pattern) pairs, then longer random ones.
func Pairs() (pairs [][2][]rune) {
	for _, text := range All("ab", 7) {
		for _, pattern := range All("ab", 4) {
			pairs = append(pairs, [2][]rune{text, pattern})
		}
	}
	r := Rand()
	for range 500 {
		alphabet := Alphabet(r)
		pairs = append(pairs, [2][]rune{Random(r, alphabet, r.IntN(90)), Random(r, alphabet, r.IntN(7))})
	}
	return pairs
}

// Lists returns all pairs of short words, then longer random lists.
func Lists() [][][]rune {
	lists := [][][]rune{nil}
	for _, a := range All("ab", 4) {
		for _, b := range All("ab", 4) {
			lists = append(lists, [][]rune{a, b})
		}
	}
	r := Rand()
	for range 300 {
		alphabet, list := Alphabet(r), make([][]rune, 1+r.IntN(14))
		for i := range list {
			list[i] = Random(r, alphabet, 1+r.IntN(6))
		}
		lists = append(lists, list)
	}
	return lists
}

// CommonPrefix returns the length of the longest common prefix of a and b.
func CommonPrefix(a, b []rune) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// Starts returns every position at which pattern occurs in text.
func Starts(text, pattern []rune) (starts []int) {
	for i := range text {
		if len(pattern) > 0 && CommonPrefix(text[i:], pattern) == len(pattern) {
			starts = append(starts, i)
		}
	}
	return starts
}

// Substrings counts the occurrences of each non-empty substring of the texts.
func Substrings(texts ...[]rune) map[string]int {
	counts := map[string]int{}
	for _, s := range texts {
		for i := range s {
			for j := i + 1; j <= len(s); j++ {
				counts[string(s[i:j])]++
			}
		}
	}
	return counts
}

// Equal stops the test unless got equals want.
func Equal[T comparable](t testing.TB, got, want T, input ...any) {
	t.Helper()
	if got != want {
		t.Fatalf("input %q: got %v, want %v", input, got, want)
	}
}

// EqualSlices stops the test unless got and want have the same elements.
func EqualSlices[T comparable](t testing.TB, got, want []T, input ...any) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Fatalf("input %q: got %v, want %v", input, got, want)
	}
}

// Grids returns every grid over two letters up to the given size, then some larger random ones.
func Grids(maxRows, maxColumns, random int) (grids [][][]rune) {
	for _, cells := range All("ab", maxRows*maxColumns)[1:] {
		for width := 1; width <= maxColumns; width++ {
			if len(cells)%width == 0 && len(cells)/width <= maxRows {
				grids = append(grids, slices.Collect(slices.Chunk(cells, width)))
			}
		}
	}
	r := Rand()
	for range random {
		width := 1 + r.IntN(3*maxColumns)
		grids = append(grids, slices.Collect(slices.Chunk(Random(r, []rune("aaaaaab"), width*(1+r.IntN(3*maxRows))), width)))
	}
	return grids
}

// Crop returns the part of a grid with the given corner and size.
func Crop(grid [][]rune, top, left, height, width int) (part [][]rune) {
	for _, row := range grid[top : top+height] {
		part = append(part, row[left:left+width])
	}
	return part
}
