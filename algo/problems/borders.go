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
	return Observer(nil).Borders(s)
}

// Borders reports a Take of each Length, longest first, with the next as Value.
func (observe Observer) Borders(s []rune) []int {
	var lengths []int
	for k, fail := len(s), kmp.Fail(s, nil); k > 0; k = fail[k-1] {
		lengths = append(lengths, k)
		observe.emit(Event{Kind: Take, Length: k, Value: fail[k-1]})
	}
	slices.Reverse(lengths)
	return lengths
}

// Powers returns, for each prefix, the greatest k such that it is some string
// repeated k times. The shortest period is the length less the longest border,
// and it counts only if it divides the length. O(n).
func Powers(s []rune) []int {
	return Observer(nil).Powers(s)
}

// Powers reports a Record for the prefix that ends At each position: its period is Length, and its power Value.
func (observe Observer) Powers(s []rune) []int {
	powers := kmp.Fail(s, nil)
	for i, border := range powers {
		period := i + 1 - border
		powers[i] = 1
		if (i+1)%period == 0 {
			powers[i] = (i + 1) / period
		}
		observe.emit(Event{Kind: Record, At: i, Length: period, Value: powers[i]})
	}
	return powers
}

// DisjointBorder returns the length of the longest A with s = ABA, where B may be empty. O(n).
func DisjointBorder(s []rune) (length int) {
	return Observer(nil).DisjointBorder(s)
}

// DisjointBorder reports a Fall from each Length that is too long to the next, Value, and then the Take of a Length.
func (observe Observer) DisjointBorder(s []rune) (length int) {
	fail := kmp.Fail(s, nil)
	for length = len(s); 2*length > len(s); length = fail[length-1] {
		observe.emit(Event{Kind: Fall, Length: length, Value: fail[length-1]})
	}
	observe.emit(Event{Kind: Take, Length: length})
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

// LongestPeriods returns the LongestPeriod of each prefix. A prefix's shortest border is that of its longest
// border, or that border itself. O(n). It reports a Record for the prefix that ends At each position: Length is
// its shortest border, or its own length if it has none, and Value its longest period.
func (observe Observer) LongestPeriods(s []rune) []int {
	periods := kmp.Fail(s, nil)
	for i, border := range periods {
		shortest := i + 1
		if border > 0 {
			shortest = border - periods[border-1]
		}
		periods[i] = i + 1 - shortest
		observe.emit(Event{Kind: Record, At: i, Length: shortest, Value: periods[i]})
	}
	return periods
}

// Cover returns the length of the shortest string whose occurrences cover s.
// A prefix's shortest cover is itself or that of its longest border, which will
// do if it has already covered up to where that border starts. O(n).
func Cover(s []rune) int {
	return Observer(nil).Cover(s)
}

// Cover reports on the prefix that ends At each position, whose longest border has some Length:
// the Take or Skip of that border's cover, Value, which so far covers up To some length.
func (observe Observer) Cover(s []rune) int {
	cover, reach := make([]int, len(s)+1), make([]int, len(s)+1) // by prefix length; by cover length
	for i, border := range kmp.Fail(s, nil) {
		n, candidate := i+1, cover[border]
		joins := border > 0 && reach[candidate] >= n-border
		observe.emit(Event{Kind: verdict(joins), At: i, Length: border, Value: candidate, To: reach[candidate]})
		cover[n] = n
		if joins {
			cover[n] = candidate
		}
		reach[cover[n]] = n
	}
	return cover[len(s)]
}

// Tile returns the size of the smallest block whose repetition covers a
// rectangular grid, the last copies being cut. It is the shortest period of the
// rows, each taken as one letter, by that of the columns. O(grid).
func Tile(rows [][]rune) (height, width int) {
	return Observer(nil).Tile(rows)
}

// Tile reports a Record for the rows (At 0) and for the columns (At 1): Length is their longest border, and Value their period.
func (observe Observer) Tile(rows [][]rune) (height, width int) {
	if len(rows) == 0 || len(rows[0]) == 0 {
		return 0, 0
	}
	columns := make([][]rune, len(rows[0]))
	for _, row := range rows {
		for c, char := range row {
			columns[c] = append(columns[c], char)
		}
	}
	period := func(direction int, lines [][]rune) int {
		border := kmp.Fail(grid.Names(lines), nil)[len(lines)-1]
		observe.emit(Event{Kind: Record, At: direction, Length: border, Value: len(lines) - border})
		return len(lines) - border
	}
	return period(0, rows), period(1, columns)
}
