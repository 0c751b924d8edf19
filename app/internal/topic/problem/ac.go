package problem

import (
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/phrase"
)

// The problems that are solved with a trie or an Aho-Corasick automaton.

var presentProblem = problem{
	id: "present", structure: "ac", cost: "O(n + Σm)",
	judges:  "Luogu P3808, Luogu P3796, UVa 10679, UVa 1449",
	inputs:  withList,
	example: "text=aaa&p=a&p=aa&p=aa",
	solve:   solvePresent,
}

func solvePresent(s *solver) {
	text := s.text()
	words, t, mark := s.words()
	counts := ahocorasick.New(words, nil).Counts(text.s)
	s.Array(t, "counts", s.Given(counts), 0).Label = i18n.M("field.occurrences")
	present := 0
	most := slices.Max(append(slices.Clip(counts), 1))
	commonest := []int{}
	for k, count := range counts {
		if count > 0 {
			present++
			mark(k)
		}
		if count == most {
			commonest = append(commonest, k)
		}
	}
	s.Answers["mostFrequent"] = commonest
	if len(commonest) > 0 {
		s.markEach(text, occurrences(text.s, words[commonest[0]]), len(words[commonest[0]]))
	}
	s.answer(present, "count", present, "commonest", phrase.Numbers(commonest, s.Base))
}

var chainProblem = problem{
	id: "chain", structure: "ac", cost: "O(Σm · log Σm)",
	judges:  "UVa 1502",
	inputs:  []form.Input{form.WordsInput, {Key: "nums", Kind: form.Text, Label: "input.weights"}},
	example: "p=a&p=ab&p=abb&p=baba&p=abbab&nums=1 2 3 5 8",
	solve:   solveChain,
}

func solveChain(s *solver) {
	words, t, mark := s.words()
	weights := s.numbers()
	if len(weights) == 0 {
		weights = slices.Repeat([]int{1}, len(words))
	} else if len(weights) != len(words) {
		s.Refuse("nums", "problem.weights", "weights", len(weights), "words", len(words))
	}
	t.Series(i18n.M("field.weight"), s.Given(weights), 0)
	chosen, weight := problems.Chain(words, weights)
	mark(chosen...)
	s.Answers["chosen"] = orEmpty(chosen)
	s.opens = s.opens.With("text", "")
	s.answer(weight, "weight", weight, "words", phrase.Numbers(chosen, s.Base))
}

var prefixesProblem = problem{
	id: "prefixes", structure: "trie", cost: "O(Σm)",
	judges:  "Luogu P8306",
	inputs:  []form.Input{form.WordsInput, form.QueryInput},
	example: "p=a&p=ab&p=abc&p=abd&p=b&q=ab",
	solve:   solvePrefixes,
}

func solvePrefixes(s *solver) {
	query := s.row("q", []rune(s.State.Get("q")))
	words, _, mark := s.words()
	longer, shorter, clash := problems.Prefixes(words, query.s)
	mark(longer...)
	for _, k := range shorter {
		s.mark(query, 0, len(words[k]))
	}
	s.opens = s.opens.With("text")
	s.answer(map[string]any{"starting": len(longer), "prefixes": len(shorter), "prefixFree": clash == nil}, "longer", len(longer), "shorter", len(shorter))
	if clash == nil {
		s.Fact("problem.prefixes.free")
	} else {
		s.Fact("problem.prefixes.clash", "prefix", phrase.Quoted(words[clash[0]]...), "word", phrase.Quoted(words[clash[1]]...))
	}
}

var wordBreakProblem = problem{
	id: "word-break", structure: "ac", cost: "O(n · √Σm)",
	judges:  "Luogu P1470, Luogu P2292",
	inputs:  withList,
	example: "text=ABABACABAABC&p=A&p=AB&p=BA&p=CA&p=BBC",
	solve:   solveWordBreak,
}

func solveWordBreak(s *solver) {
	text := s.text()
	words, _, _ := s.words()
	end := 0
	for _, piece := range problems.WordBreak(text.s, words) {
		s.mark(text, piece.Start, piece.Len())
		end = piece.End
	}
	s.answer(end, "length", end)
}
