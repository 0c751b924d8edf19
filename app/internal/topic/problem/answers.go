package problem

import (
	"strconv"

	"stringlab/algo/kmp"
	"stringlab/algo/problems"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/seq"
)

func occurrences(text, pattern []rune) []int {
	return kmp.Search(text, pattern, kmp.Fail(pattern, nil), nil)
}

// textAlone is for a problem whose structure is that of the text, whatever pattern came along from another view.
func (s *solver) textAlone() sequence {
	s.opens = s.opens.With("p").With("q").With("text", s.State.Get("text"))
	return s.text()
}

func (s *solver) answerRepeated(text sequence, unit problems.Span, count int) {
	s.markEach(text, seq.Of(count, func(k int) int { return unit.Start + k*unit.Len() }), unit.Len())
	word := text.s[unit.Start:unit.End]
	s.answer(map[string]any{"unit": string(word), "count": count}, "unit", phrase.Quoted(word...), "count", count)
}

func (s *solver) answerString(word []rune) {
	s.answer(string(word), "string", phrase.Quoted(word...), "length", len(word))
}

// answerRebuilt gives a string as the witness that an array is possible.
func (s *solver) answerRebuilt(text []rune, result any, args ...any) {
	s.mark(s.row("s", text), 0, len(text))
	s.opens = form.Blank(s.State, s.structure).With("text", string(text))
	s.Answers["string"] = string(text)
	s.answer(result, append([]any{"string", phrase.Quoted(text...)}, args...)...)
}

// others shows the further texts under the first, as far as there is room.
func (s *solver) others() (all [][]rune, shown []sequence) {
	all = s.Patterns()
	return all, seq.Of(min(len(all), figure.MaxTextRows), func(k int) sequence { return s.row("B"+strconv.Itoa(k+1), all[k]) })
}
