package problem

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// The problems that are solved with the suffix automaton.

var frequentProblem = problem{
	id: "frequent", structure: "sam", cost: "O(n)",
	judges:  "SPOJ NSUBSTR",
	inputs:  oneText,
	example: "text=ababa",
	solve:   solveFrequent,
}

func solveFrequent(s *solver) {
	text := s.textAlone()
	counts, words := problems.Frequent(text.s)
	t := s.Records("frequent", scene.Full, i18n.M("field.length"), len(counts), 1)
	s.Array(t, "counts", s.Given(counts), 0).Label = i18n.M("field.occurrences")
	t.Words(i18n.M("field.example"), len(counts), func(k int) []rune { return words[k] })
	t.Explain = func(f *scene.Frame, k int) {
		starts := occurrences(text.s, words[k])
		f.MarkEndings(text.field, seq.Of(len(starts), func(i int) int { return starts[i] + k }), k+1, scene.Linked)
		f.Detail("problem.frequent.detail", "string", phrase.Quoted(words[k]...), "starts", phrase.Numbers(starts, s.Base))
	}
	if k := min(1, len(counts)-1); k >= 0 {
		s.markEach(text, occurrences(text.s, words[k]), k+1)
	}
	s.answer(counts, "counts", phrase.Numbers(counts, 0))
}

var cyclicProblem = problem{
	id: "cyclic", structure: "sam", cost: "O(n + m)",
	judges:  "Codeforces 235C",
	inputs:  withOne,
	example: "text=baabaabaaa&p=baa",
	solve:   solveCyclic,
}

func solveCyclic(s *solver) {
	text, query := s.text(), s.pattern()
	starts := problems.Cyclic(text.s, query.s)
	s.markEach(text, starts, len(query.s))
	s.opens = s.opens.With("text", string(query.s)+string(query.s)).With("q", string(text.s))
	s.answer(len(starts), "count", len(starts))
}

var commonProblem = problem{
	id: "common", structure: "sam", cost: "O(n + Σm)",
	inputs:  withOthers,
	example: "text=xabcdey&p=zbcdeab",
	solve:   solveCommon,
}

func solveCommon(s *solver) {
	text := s.row("A", s.Builder.Text())
	all, shown := s.others()
	common := problems.Common(append(all, text.s))
	for _, in := range append([]sequence{text}, shown...) {
		s.markFirst(in, common)
	}
	s.opens = s.opens.With("q", string(common))
	s.answerString(common)
}

var remainingProblem = problem{
	id: "remaining", structure: "sam", cost: "O(n + Σm)",
	inputs:  withOthers,
	example: "text=abab&p=ab&p=bab",
	solve:   solveRemaining,
}

func solveRemaining(s *solver) {
	text := s.row("A", s.Builder.Text())
	all, _ := s.others()
	counts, shortest := problems.Remaining(text.s, all)
	s.markFirst(text, shortest)
	s.answer(orEmpty(counts), "counts", phrase.Numbers(counts, 0))
}

var incomparableProblem = problem{
	id: "incomparable", structure: "sam", cost: "O(√n) × Bellman-Ford", limit: 2000,
	inputs:  oneText,
	example: "text=abcbc",
	solve:   solveIncomparable,
}

func solveIncomparable(s *solver) {
	text, total := s.textAlone(), 0
	starts := problems.Incomparable(text.s)
	for _, start := range starts {
		s.mark(text, start, len(text.s)-start)
		total += len(text.s) - start
	}
	s.answer(map[string]int{"count": len(starts), "length": total}, "count", len(starts), "length", total)
}
