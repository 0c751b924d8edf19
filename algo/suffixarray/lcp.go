package suffixarray

// Rank returns the inverse of a suffix array: rank[sa[row]] = row. O(n).
func Rank(sa []int32) []int32 {
	rank := make([]int32, len(sa))
	for row, i := range sa {
		rank[i] = int32(row)
	}
	return rank
}

// KasaiKind says what a KasaiEvent reports.
type KasaiKind int

// The kinds of KasaiEvent.
const (
	Begin  KasaiKind = iota // suffixes I and Above are known to share Length characters
	Equal                   // they also share the character after those
	Record                  // lcp[Row] = Length; Above is -1 in the first row
)

// KasaiEvent is one step for suffix I, which stands in Row, below suffix Above.
type KasaiEvent struct {
	Kind                  KasaiKind
	I, Row, Above, Length int
}

// LCP returns, for each row of sa, the length of the prefix that its suffix
// shares with the row above; lcp[0] is 0. For "abab" it is 0 2 0 1.
//
// Kasai's method goes in text order. Dropping a suffix's first character loses
// at most one shared character, so the length falls at most n times. O(n).
func LCP(s []rune, sa []int32, observe func(KasaiEvent)) []int32 {
	lcp := make([]int32, len(s))
	emit := func(e KasaiEvent) {
		if observe != nil {
			observe(e)
		}
	}
	h := 0
	for i, rank := range Rank(sa) {
		row := int(rank)
		if row == 0 {
			h = 0
			emit(KasaiEvent{Record, i, 0, -1, 0})
			continue
		}
		j := int(sa[row-1])
		emit(KasaiEvent{Begin, i, row, j, h})
		for i+h < len(s) && j+h < len(s) && s[i+h] == s[j+h] {
			emit(KasaiEvent{Equal, i, row, j, h})
			h++
		}
		lcp[row] = int32(h)
		emit(KasaiEvent{Record, i, row, j, h})
		h = max(h-1, 0)
	}
	return lcp
}

// Distinct returns the number of different non-empty substrings: all
// n(n+1)/2 prefixes of suffixes, less those shared with the row above. O(n).
func Distinct(lcp []int32) int {
	total := len(lcp) * (len(lcp) + 1) / 2
	for _, shared := range lcp {
		total -= int(shared)
	}
	return total
}
