// Package problems solves classic exercises with the structures of algo. Each
// function's doc says what is asked, the idea, and the cost.
package problems

import (
	"slices"

	"stringlab/algo/grid"
	"stringlab/algo/kmp"
)

// Span is the stretch [Start, End) of a string.
type Span struct{ Start, End int }

// Len returns the length of the stretch.
func (s Span) Len() int { return s.End - s.Start }

// Borders returns every length at which s starts as it ends, len(s) included,
// rising. A border of a border is a border, so they are the fail chain. O(n).
func Borders(s []rune) []int {
	var lengths []int
	for k, fail := len(s), kmp.Fail(s, nil); k > 0; k = fail[k-1] {
		lengths = append(lengths, k)
	}
	slices.Reverse(lengths)
	return lengths
}

// Powers returns, for each prefix, the greatest k such that it is some string
// repeated k times. The shortest period is the length less the longest border,
// and it counts only if it divides the length. O(n).
func Powers(s []rune) []int {
	powers := kmp.Fail(s, nil)
	for i, border := range powers {
		if period := i + 1 - border; (i+1)%period == 0 {
			powers[i] = (i + 1) / period
		} else {
			powers[i] = 1
		}
	}
	return powers
}

// DisjointBorder returns the length of the longest A with s = ABA, where B may be empty. O(n).
func DisjointBorder(s []rune) (length int) {
	for _, border := range Borders(s) {
		if 2*border <= len(s) {
			length = border
		}
	}
	return length
}

// LongestPeriod returns the length of the longest proper prefix A such that s
// is a prefix of AA, or 0. It goes with the shortest border. O(n).
func LongestPeriod(s []rune) int {
	if len(s) == 0 {
		return 0
	}
	return len(s) - Borders(s)[0]
}

// Cover returns the length of the shortest string whose occurrences cover s.
// A prefix's shortest cover is itself or that of its longest border, which will
// do if it has already covered up to where that border starts. O(n).
func Cover(s []rune) int {
	cover, reach := make([]int, len(s)+1), make([]int, len(s)+1) // by prefix length; by cover length
	for i, border := range kmp.Fail(s, nil) {
		n := i + 1
		if cover[n] = n; border > 0 && reach[cover[border]] >= n-border {
			cover[n] = cover[border]
		}
		reach[cover[n]] = n
	}
	return cover[len(s)]
}

// Tile returns the size of the smallest block whose repetition covers a
// rectangular grid, the last copies being cut. It is the shortest period of the
// rows, each taken as one letter, by that of the columns. O(grid).
func Tile(rows [][]rune) (height, width int) {
	if len(rows) == 0 || len(rows[0]) == 0 {
		return 0, 0
	}
	columns := make([][]rune, len(rows[0]))
	for _, row := range rows {
		for c, char := range row {
			columns[c] = append(columns[c], char)
		}
	}
	period := func(lines [][]rune) int { return len(lines) - kmp.Fail(grid.Names(lines), nil)[len(lines)-1] }
	return period(rows), period(columns)
}
