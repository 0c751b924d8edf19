package problem

import (
	"strconv"

	"stringlab/algo/kmp"
	"stringlab/algo/problems"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/seq"
)

// The problems that are solved with the fail array.

var countProblem = problem{
	id: "count", structure: "kmp", cost: "O(n + m)",
	judges:  "POJ 3461",
	inputs:  withOne,
	example: "text=AZAZAZA&p=AZA",
	solve:   solveCount,
}

func solveCount(s *solver) {
	text, pattern := s.text(), s.pattern()
	starts := occurrences(text.s, pattern.s)
	s.markEach(text, starts, len(pattern.s))
	s.answer(len(starts), "count", len(starts))
}

var bordersProblem = problem{
	id: "borders", structure: "kmp", cost: "O(n)",
	judges:  "POJ 2752",
	inputs:  oneText,
	example: "text=ababcababababcabab",
	solve:   solveBorders,
}

func solveBorders(s *solver) {
	text := s.textAlone()
	lengths := problems.Borders(text.s)
	for _, length := range lengths {
		s.mark(text, len(text.s)-length, length)
	}
	s.answer(orEmpty(lengths), "lengths", phrase.Numbers(lengths, 0))
}

var powerProblem = problem{
	id: "power", structure: "kmp", cost: "O(n)",
	judges:  "POJ 2406, POJ 1961, UVa 455, UVa 10298",
	inputs:  oneText,
	example: "text=ababab",
	solve:   solvePower,
}

func solvePower(s *solver) {
	text := s.textAlone()
	powers := problems.Powers(text.s)
	s.values("powers", powers)
	if len(powers) == 0 {
		s.noAnswer()
		return
	}
	count := powers[len(powers)-1]
	s.answerRepeated(text, problems.Span{End: len(text.s) / count}, count)
}

var abaProblem = problem{
	id: "aba", structure: "kmp", cost: "O(n)",
	inputs:  oneText,
	example: "text=abaabaab",
	solve:   solveABA,
}

func solveABA(s *solver) {
	text := s.textAlone()
	length := problems.DisjointBorder(text.s)
	s.markEach(text, []int{0, len(text.s) - length}, length)
	s.answerString(text.s[:length])
}

var periodProblem = problem{
	id: "period", structure: "kmp", cost: "O(n)",
	judges:  "POI XIII",
	inputs:  oneText,
	example: "text=abaabaab",
	solve:   solvePeriod,
}

func solvePeriod(s *solver) {
	text := s.textAlone()
	length := problems.LongestPeriod(text.s)
	s.mark(text, 0, length)
	s.answerString(text.s[:length])
}

var coverProblem = problem{
	id: "cover", structure: "kmp", cost: "O(n)",
	judges:  "POI XII",
	inputs:  oneText,
	example: "text=abaabaab",
	solve:   solveCover,
}

func solveCover(s *solver) {
	text := s.textAlone()
	cover := text.s[:problems.Cover(text.s)]
	s.markEach(text, occurrences(text.s, cover), len(cover))
	s.answerString(cover)
}

var failZProblem = problem{
	id: "fail-z", structure: "overview", cost: "O(n log n)",
	inputs:  []form.Input{form.NumbersInput, form.OneOf("from", "fail", "z")},
	example: "nums=0 0 1 1 2 3 4 1 2",
	solve:   solveFailZ,
}

func solveFailZ(s *solver) {
	given := s.numbers()
	rebuild := problems.FromFail
	names := []string{"fail", "z"}
	if s.State.Get("from") == "z" {
		rebuild, names = problems.FromZ, []string{"z", "fail"}
	}
	s.values(names[0], given)
	text, ok := rebuild(given)
	if !ok && names[0] == "fail" {
		text, ok = s.fromOtherConvention(given)
	}
	if !ok {
		s.noAnswer()
		return
	}
	other := map[string][]int{"fail": kmp.Fail(text, nil), "z": zfunc.Array(text, nil)}[names[1]]
	s.values(names[1], other)
	s.answerRebuilt(text, other, "array", i18n.Code(names[1]), "values", phrase.Numbers(other, 0))
}

// fromOtherConvention rebuilds from a fail array that starts with -1, which cannot be border lengths.
// One that starts with 0 may be wrong lengths, so its other reading is only offered.
func (s *solver) fromOtherConvention(given []int) (text []rune, ok bool) {
	conventions := []struct {
		name              string
		first, skip, plus int
	}{{"index", -1, 0, 1}, {"nextFull", -1, 1, 0}, {"next1Full", 0, 1, -1}}
	if s.State.Get("fail") == "next" {
		conventions[0], conventions[1] = conventions[1], conventions[0]
	}
	for _, c := range conventions {
		lengths := seq.Of(len(given)-c.skip, func(i int) int { return given[i+c.skip] + c.plus })
		if text, ok = problems.FromFail(lengths); !ok || given[0] != c.first {
			continue
		}
		about := i18n.M("check.fail." + c.name)
		if c.first < 0 {
			s.Notices = append(s.Notices, form.Notice{Key: "nums", Msg: i18n.Named("problem.fail-z.read", "convention", about)})
			return text, true
		}
		converted := s.State.With("nums", phrase.Listed(len(lengths), len(lengths), func(i int) string { return strconv.Itoa(lengths[i]) }))
		s.Notices = append(s.Notices, form.Notice{
			Key: "nums", Msg: i18n.Named("problem.fail-z.other", "convention", about), Offer: &form.Offer{Label: i18n.M("problem.fail-z.convert"), State: converted},
		})
	}
	return nil, false
}
