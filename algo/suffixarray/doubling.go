package suffixarray

// RoundKind says what a RoundEvent reports.
type RoundKind int

// The kinds of RoundEvent.
const (
	Ranked   RoundKind = iota // Rank orders the suffixes by their first character
	Paired                    // suffix i has the key (Rank[i], Rank[i+Width]), with -1 past the end
	BySecond                  // Order is sorted by the second halves
	ByFirst                   // Order is sorted by the first halves, stably, and so by the pairs
	Renamed                   // the suffix in Order[Row] gets the new rank NewRank
	Doubled                   // Rank now orders the suffixes by 2·Width characters
)

// RoundEvent is one step of prefix doubling. Its slices are valid only during the call.
type RoundEvent struct {
	Kind                RoundKind
	Width, Row, NewRank int
	Order, Rank         []int32
}

// Doubling returns the same array as Sort, by the method that is taught first.
// Ranks that compare the first w characters make pairs that compare the first
// 2w, and two counting sorts order the pairs. O(n log n) time, O(n) memory.
func Doubling(s []rune, observe func(RoundEvent)) []int32 {
	n := len(s)
	rank, classes := rankCharacters(s)
	order, newRank := make([]int32, n), make([]int32, n)
	for i := range order {
		order[i] = int32(i)
	}
	emit := func(e RoundEvent) {
		if observe != nil && n > 0 {
			e.Order, e.Rank = order, rank
			observe(e)
		}
	}
	first := func(i int32) int32 { return rank[i] }
	order = countingSort(order, classes, first)
	emit(RoundEvent{Kind: Ranked})

	for width := 1; classes < n; width *= 2 {
		second := func(i int32) int32 {
			if int(i)+width >= n {
				return -1
			}
			return rank[int(i)+width]
		}
		emit(RoundEvent{Kind: Paired, Width: width})
		order = countingSort(order, classes, second)
		emit(RoundEvent{Kind: BySecond, Width: width})
		order = countingSort(order, classes, first)
		emit(RoundEvent{Kind: ByFirst, Width: width})

		classes = 0
		for row, i := range order {
			if row == 0 || first(i) != first(order[row-1]) || second(i) != second(order[row-1]) {
				classes++
			}
			newRank[i] = int32(classes - 1)
			emit(RoundEvent{Kind: Renamed, Width: width, Row: row, NewRank: classes - 1})
		}
		rank, newRank = newRank, rank
		emit(RoundEvent{Kind: Doubled, Width: width})
	}
	return order
}

// countingSort orders items stably by a key from -1 to classes-1.
func countingSort(items []int32, classes int, key func(int32) int32) []int32 {
	next := make([]int32, classes+2)
	for _, item := range items {
		next[key(item)+2]++
	}
	for k := 1; k < len(next); k++ {
		next[k] += next[k-1]
	}
	sorted := make([]int32, len(items))
	for _, item := range items {
		sorted[next[key(item)+1]] = item
		next[key(item)+1]++
	}
	return sorted
}
