package problem

import (
	"slices"

	"stringlab/algo/problems"
	"stringlab/app/internal/form"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/seq"
)

// The problems that are solved with the Z array and its kin, Manacher's.

var extendProblem = problem{
	id: "extend", structure: "z", cost: "O(n + m)",
	judges:  "Luogu P5410",
	inputs:  withOne,
	example: "text=aaaabaa&p=aaaaa",
	solve:   solveExtend,
}

func solveExtend(s *solver) {
	text, pattern := s.text(), s.pattern()
	lengths := problems.Extend(text.s, pattern.s)
	s.values("extend", lengths)
	if len(lengths) > 0 {
		s.mark(text, slices.Index(lengths, slices.Max(lengths)), slices.Max(lengths))
	}
	s.answer(orEmpty(lengths), "lengths", phrase.Numbers(lengths, 0))
}

var stutterProblem = problem{
	id: "stutter", structure: "z", cost: "O(n)",
	judges:  "TIOJ 1735",
	inputs:  []form.Input{form.TextInput, kInput(2)},
	example: "text=aaaaabab&k=2",
	solve:   solveStutter,
}

func solveStutter(s *solver) {
	text, k := s.textAlone(), s.k(1)
	starts := problems.Stutter(text.s, k)
	s.markEach(text, starts, 2*k)
	s.Answers["starts"] = orEmpty(starts)
	s.answer(len(starts), "count", len(starts), "starts", phrase.Numbers(starts, s.Base))
}

var nearRotationProblem = problem{
	id: "near-rotation", structure: "z", cost: "O(n)",
	judges:  "TIOJ 1725",
	inputs:  twoTexts,
	example: "text=abab&p=bbab",
	solve:   solveNearRotation,
}

func solveNearRotation(s *solver) {
	a, b := s.row("A", s.Builder.Text()), s.row("B", s.Builder.Pattern())
	if len(a.s) != len(b.s) {
		s.Refuse("p", "problem.lengths", "a", len(a.s), "b", len(b.s))
	}
	found := problems.NearRotations(a.s, b.s)
	for _, r := range found {
		s.mark(a, (r.Shift+r.At)%len(a.s), 1)
		s.mark(b, r.At, 1)
	}
	shifts := seq.Of(len(found), func(k int) int { return found[k].Shift })
	s.opens = s.opens.With("text", string(a.s)+string(a.s))
	s.answer(shifts, "shifts", phrase.Numbers(shifts, 0))
}

var palindromeProblem = problem{
	id: "palindrome", structure: "manacher", cost: "O(n)",
	judges:  "UVa 11475",
	inputs:  oneText,
	example: "text=xyz",
	solve:   solvePalindrome,
}

func solvePalindrome(s *solver) {
	text := s.textAlone()
	whole := problems.Palindrome(text.s)
	added := len(whole) - len(text.s)
	s.mark(text, added, len(text.s)-added)
	s.mark(s.row("→", whole), len(text.s), added)
	s.answerString(whole)
}
