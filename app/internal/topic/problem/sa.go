package problem

import (
	"slices"
	"strconv"

	"stringlab/algo/problems"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/seq"
)

// The problems that are solved with the suffix array.

var mismatchProblem = problem{
	id: "mismatch", structure: "sa", cost: "O(nk)",
	inputs:  []form.Input{form.TextInput, form.PatternInput, kInput(1)},
	example: "text=abcabdab&p=abd&k=1",
	solve:   solveMismatch,
}

func solveMismatch(s *solver) {
	text, pattern, k := s.text(), s.pattern(), s.k(0)
	if work := max(len(text.s)-len(pattern.s)+1, 0) * min(k+1, len(pattern.s)); work > s.Limits.Work {
		s.Refuse("k", "limit.workNeeded", "size", work, "limit", s.Limits.Work)
	}
	starts := problems.Mismatch(text.s, pattern.s, k)
	s.markEach(text, starts, len(pattern.s))
	s.answer(orEmpty(starts), "starts", phrase.Numbers(starts, s.Base))
}

var sedProblem = problem{
	id: "sed", structure: "sa", cost: "O(n²)", limit: 2000,
	inputs:  twoTexts,
	example: "text=abcabc&p=axcaxc",
	solve:   solveSed,
}

func solveSed(s *solver) {
	a, b := s.row("A", s.Builder.Text()), s.row("B", s.Builder.Pattern())
	r, ok := problems.Sed(a.s, b.s)
	if !ok {
		s.noAnswer()
		return
	}
	for k, start := range r.Starts {
		s.mark(a, start, r.X.Len())
		s.mark(b, start+k*(r.Y.Len()-r.X.Len()), r.Y.Len())
	}
	x, y := a.s[r.X.Start:r.X.End], b.s[r.Y.Start:r.Y.End]
	s.opens = s.opens.With("p", string(x))
	s.answer(map[string]string{"x": string(x), "y": string(y)}, "x", phrase.Quoted(x...), "y", phrase.Quoted(y...))
}

var leastProblem = problem{
	id: "least", structure: "sa", cost: "O(n)",
	inputs:  oneText,
	example: "text=baca",
	solve:   solveLeast,
}

func solveLeast(s *solver) {
	text := s.textAlone()
	suffix := problems.LeastSuffix(text.s)
	shift := problems.LeastRotation(text.s)
	rotation := slices.Concat(text.s[shift:], text.s[:shift])
	s.mark(text, suffix, len(text.s)-suffix)
	s.mark(text, shift, min(len(text.s), 1))
	s.answer(map[string]string{"suffix": string(text.s[suffix:]), "rotation": string(rotation)}, "suffix", phrase.Quoted(text.s[suffix:]...), "rotation", phrase.Quoted(rotation...), "start", s.Pos(shift))
}

var distinctProblem = problem{
	id: "distinct", structure: "sa", cost: "O(n)",
	judges:  "POJ 1200, Luogu P3370",
	inputs:  []form.Input{form.TextInput, form.WordsInput, kInput(3)},
	example: "text=daababac&k=3",
	solve:   solveDistinct,
}

func solveDistinct(s *solver) {
	text, k := s.textAlone(), s.k(1)
	starts := problems.DistinctOfLength(text.s, k)
	s.markEach(text, starts, k)
	words, _, mark := s.words()
	t, distinct := trie.New(), 0
	for i, word := range words {
		if t.Ends(t.Insert(word, nil)) == 1 {
			mark(i)
			distinct++
		}
	}
	result := len(starts)
	s.Answers["words"] = distinct
	if len(text.s) == 0 {
		result = distinct
	}
	s.answer(result, "substrings", len(starts), "length", k, "words", distinct)
}

var repeatProblem = problem{
	id: "repeat", structure: "sa", cost: "O(n log n)",
	inputs:  oneText,
	example: "text=cabababc",
	solve:   solveRepeat,
}

func solveRepeat(s *solver) {
	text := s.textAlone()
	overlapping, disjoint := problems.Repeats(text.s)
	word := func(t problems.Twice) []rune {
		s.markEach(text, []int{t.First, t.Second}, t.Length)
		return text.s[t.First:][:t.Length]
	}
	a, b := word(overlapping), word(disjoint)
	s.answer(map[string]string{"overlapping": string(a), "disjoint": string(b)}, "overlapping", phrase.Quoted(a...), "disjoint", phrase.Quoted(b...), "overlappingLength", len(a), "disjointLength", len(b))
}

var repetitionProblem = problem{
	id: "repetition", structure: "sa", cost: "O(n log n)",
	inputs:  oneText,
	example: "text=cababababc",
	solve:   solveRepetition,
}

func solveRepetition(s *solver) {
	text := s.textAlone()
	unit, count := problems.Repetition(text.s)
	s.answerRepeated(text, unit, count)
}

var binarySAProblem = problem{
	id: "binary-sa", structure: "sa", cost: "O(n)",
	inputs:  []form.Input{form.NumbersInput},
	example: "nums=2 0 3 1",
	solve:   solveBinarySA,
}

func solveBinarySA(s *solver) {
	sa := s.numbers()
	s.values("sa", sa)
	if text, ok := problems.BinaryFromSA(seq.Of(len(sa), func(row int) int { return sa[row] - s.Base })); ok {
		s.answerRebuilt(text, string(text))
		return
	}
	s.noAnswer()
	if first := 1 - s.Base; slices.Min(sa) == first && slices.Max(sa) == first+len(sa)-1 {
		s.Notices = append(s.Notices, form.Notice{
			Key: "nums", Msg: i18n.Named("problem.binary-sa.other", "first", first, "base", s.Base),
			Offer: &form.Offer{Label: i18n.Named("problem.binary-sa.recount", "first", first), State: s.State.With("base", strconv.Itoa(first))},
		})
	}
}

var kthProblem = problem{
	id: "kth", structure: "sa", cost: "O(n)",
	judges:  "SPOJ SUBLEX",
	inputs:  []form.Input{form.TextInput, kInput(4)},
	example: "text=abab&k=4",
	solve:   solveKth,
}

func solveKth(s *solver) {
	text := s.textAlone()
	if span, ok := problems.Kth(text.s, s.k(1)); ok {
		s.mark(text, span.Start, span.Len())
		s.answerString(text.s[span.Start:span.End])
	} else {
		s.noAnswer()
	}
}
