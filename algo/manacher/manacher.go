// Package manacher finds the longest palindrome around every centre.
//
// A string of n characters has 2n-1 centres: centre 2i is character i, and
// centre 2i+1 is the gap after it. No separator is inserted. Inside the
// palindrome that reaches furthest right, a centre looks like its mirror image,
// so only characters beyond that reach are compared: fewer than 3n comparisons.
package manacher

// Kind says what an Event reports.
type Kind int

// The kinds of Event. Each centre starts with one of the first three.
const (
	Outside Kind = iota // the centre lies beyond the reach: start from its own Length, 1 or 0
	Copy                // the mirror's palindrome lies strictly inside: it has the same Length
	Touch               // the mirror's reaches the rim or passes it: compare on from Length
	Equal               // the characters on both sides of Length are equal
	Differ              // they are not
	Record              // the centre has its Length
)

// Event is one step at Centre. Widest is the centre that reaches furthest, to just before Reach.
type Event struct {
	Kind                          Kind
	Centre, Length, Widest, Reach int
}

// Span returns the stretch [start, end) of the given length around a centre.
func Span(centre, length int) (start, end int) {
	return (centre + 1 - length) / 2, (centre + 1 + length) / 2
}

// Lengths returns the length of the longest palindrome around each centre. For
// "abbab" it is 1 0 1 4 1 0 3 0 1. O(n) time and memory.
func Lengths(s []rune, observe func(Event)) []int {
	lengths := make([]int, max(2*len(s)-1, 0))
	widest, reach := 0, 0
	for centre := range lengths {
		length := &lengths[centre]
		emit := func(kind Kind) {
			if observe != nil {
				observe(Event{kind, centre, *length, widest, reach})
			}
		}
		kind := Outside
		switch room := 2*reach - 1 - centre; { // the length that would just fill the reach
		case room <= 0:
			*length = 1 - centre%2
		case lengths[2*widest-centre] < room:
			kind, *length = Copy, lengths[2*widest-centre]
		default:
			kind, *length = Touch, room
		}
		emit(kind)

		start, end := Span(centre, *length)
		for ; kind != Copy && start > 0 && end < len(s); start, end = start-1, end+1 {
			if s[start-1] != s[end] {
				emit(Differ)
				break
			}
			emit(Equal)
			*length += 2
		}
		if end > reach {
			widest, reach = centre, end
		}
		emit(Record)
	}
	return lengths
}
