package automaton

import (
	"stringlab/algo/problems"
	"stringlab/algo/suffixautomaton"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
	"stringlab/app/link"
)

var Cyclic = solver.Problem{
	ID: "cyclic", Structure: "sam", Cost: "O(n + m)",
	Inputs:   []form.Input{form.TextInput, form.PatternsInput},
	Examples: []string{"text=baabaabaaa&p=baa", "text=aababa&p=aab&p=abab&p=aa&by=sam", "text=baabaabaaa&p=a&p=ba&p=baa&p=aabaa&p=aaba&by=sam"},
	Listed:   1,
	Solve:    solveCyclic,
	Other: &solver.Solution{
		By: "sam", Beside: "pattern", Label: "problem.cyclic.by", Structure: "sam", Cost: "O(n + Σm)",
		Solve: solveCyclicOnText,
	},
}

const cyclicCode = `
build the suffix automaton of p+p` + readCode + `
    if l ≥ m: count = count+1 # found`

// solveCyclic reads the text through the automaton of the first pattern, doubled.
func solveCyclic(s *solver.Solver) {
	text, patterns := s.Row("t", s.Text()), s.Patterns()
	var pattern []rune
	if len(patterns) > 0 {
		pattern = patterns[0]
	}
	s.Row("p", pattern)
	m, starts, twice := len(pattern), problems.Cyclic(text.S, pattern), string(pattern)+string(pattern)
	s.MarkEach(text, starts, m)
	s.Opens = s.Opens.With("text", twice).With("q", string(text.S))
	counts := []int{len(starts)}[:min(len(patterns), 1)]
	if len(patterns) > 1 {
		counts = problems.Observer(nil).CyclicCounts(suffixautomaton.New([][]rune{text.S}, nil), patterns)
		s.Notices = append(s.Notices, form.Notice{
			Key: "p", Msg: i18n.M("problem.cyclic.firstOnly"), Offer: &form.Offer{Label: i18n.M("problem.cyclic.all"), State: s.State.With("by", "sam").At(link.Finished)},
		})
	}
	answerCyclic(s, counts)

	board := s.Board("scan", "i", len(text.S))
	row, lengths := board.Row("t", text.S, 1), s.Working(board.Table, "l")
	r := reading{s, draw(s, "p+p", []rune(twice)), board, text.S, row}
	s.Trace(func() {
		s.Phase("scan", cyclicCode, "scan", "sam")
		total := 0
		problems.Observer(func(e problems.Event) {
			i := e.At
			if e.Kind != problems.Take {
				if e.Kind != problems.Fall {
					lengths.Set(i, e.Length)
				}
				r.step(e)
				return
			}
			total++
			count := total
			s.Round("problem.cyclic.found", func(f *scene.Frame) {
				f.Say("string", phrase.Quoted(text.S[i+1-m:i+1]...))
				f.Work("l = %d ≥ m = %d  ⇒  count = %d", e.Length, m, count)
				r.point(f, e.To, "v")
				f.Vars("l", e.Length, "count", count)
				board.Point(f, i, "ch", scene.Current)
				f.Mark(lengths.Field, i, scene.Current)
				solver.Span(f, row, i+1-m, i+1, phrase.Equation("m", m), scene.Match)
			})
		}).Cyclic(text.S, pattern)
	})
}

// answerCyclic gives the count of each pattern. The result is that of the first.
func answerCyclic(s *solver.Solver, counts []int) {
	first := 0
	if len(counts) > 0 {
		first = counts[0]
	}
	s.Answer(first, "count", first)
	s.Answers["counts"] = counts
	if len(counts) > 1 {
		s.Facts[0] = i18n.Named("problem.cyclic.each", "counts", phrase.Numbers(counts, 0))
	}
}
