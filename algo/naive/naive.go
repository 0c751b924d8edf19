// Package naive matches by trying every alignment. It forgets all that it has
// read each time the pattern moves, so "aaab" in "aaaaaaaa" takes O(nm).
package naive

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Equal  Kind = iota // text[Start+K] equals pattern[K]
	Differ             // it does not, and the pattern moves on
	Found              // all K characters match at Start
)

// Event is one step with the pattern aligned at Start.
type Event struct {
	Kind     Kind
	Start, K int
}

// Search returns the start of every occurrence of pattern in text, in rising
// order. O(nm) time at worst, and about O(n) on random text.
func Search(text, pattern []rune, observe func(Event)) []int {
	emit := func(kind Kind, start, k int) {
		if observe != nil {
			observe(Event{kind, start, k})
		}
	}
	var starts []int
	for start := 0; len(pattern) > 0 && start+len(pattern) <= len(text); start++ {
		k := 0
		for ; k < len(pattern) && text[start+k] == pattern[k]; k++ {
			emit(Equal, start, k)
		}
		if k < len(pattern) {
			emit(Differ, start, k)
		} else {
			starts = append(starts, start)
			emit(Found, start, k)
		}
	}
	return starts
}
