// Package boyermoore matches by sliding the pattern past alignments that cannot
// match, so that much of the text is never read.
//
// The bad-character rule slides until a character of the text meets its last
// occurrence in the pattern. The good-suffix rule slides until the part that
// matched meets another copy of itself. On a large alphabet that reads about n/m
// characters. Nothing is remembered between alignments, so "aaa" in "aaaaaaaa" takes O(nm).
package boyermoore

// Variant is a member of the family.
type Variant int

// The variants.
const (
	BoyerMoore Variant = iota // compares from the right, and takes the longer slide of the two rules
	Horspool                  // compares from the right, and slides by the character under the pattern's last
	Sunday                    // compares from the left, and slides by the character after the pattern
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event.
const (
	Equal  Kind = iota // text[Start+J] equals pattern[J]
	Differ             // it does not
	Found              // the whole pattern matches
	Slide              // by the greater of Bad and Good. Bad is that of text[Start+J]; Boyer-Moore's J is -1 after a match
)

// Event is one step with the pattern aligned at Start.
type Event struct {
	Kind                Kind
	Start, J, Bad, Good int
}

// Search returns the start of every occurrence of pattern in text, in rising
// order; none for the empty pattern. O(nm) time at worst, and O(m) memory.
func Search(variant Variant, text, pattern []rune, observe func(Event)) (starts []int) {
	emit := func(e Event) {
		if observe != nil {
			observe(e)
		}
	}
	m, last := len(pattern), Last(variant, pattern, nil)
	var good []int
	if variant == BoyerMoore {
		good = GoodSuffix(pattern, nil)
	}
	for start := 0; m > 0 && start+m <= len(text); {
		slide := Event{Kind: Slide, Start: start, J: compare(variant, text, pattern, start, emit)}
		if slide.J < 0 {
			starts = append(starts, start)
			emit(Event{Kind: Found, Start: start})
		}
		switch variant {
		case BoyerMoore:
			slide.Good = good[max(slide.J, 0)]
		case Horspool:
			slide.J = m - 1
		case Sunday:
			slide.J = m
		}
		if start+slide.J == len(text) {
			break
		}
		if slide.J >= 0 {
			slide.Bad = slide.J + 1
			if i, occurs := last[text[start+slide.J]]; occurs {
				slide.Bad = slide.J - i
			}
		}
		emit(slide)
		start += max(slide.Bad, slide.Good)
	}
	return starts
}

// compare returns the position in the pattern of the first mismatch that it meets, or -1.
func compare(variant Variant, text, pattern []rune, start int, emit func(Event)) int {
	for k := range pattern {
		j := len(pattern) - 1 - k
		if variant == Sunday {
			j = k
		}
		if text[start+j] != pattern[j] {
			emit(Event{Kind: Differ, Start: start, J: j})
			return j
		}
		emit(Event{Kind: Equal, Start: start, J: j})
	}
	return -1
}
