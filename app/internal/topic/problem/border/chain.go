package border

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

// The problems that walk down the fail chain of the whole string.

var Borders = solver.Problem{
	ID: "borders", Structure: "kmp", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=ababcababababcabab"},
	Solve:    solveBorders,
}

const bordersCode = `
k = n
while k > 0:
  report k; k = fail[{k-1}] # whole next last`

func solveBorders(s *solver.Solver) {
	text := s.TextAlone()
	n, lengths := len(text.S), problems.Borders(text.S)
	for _, length := range lengths {
		s.Mark(text, n-length, length)
	}
	s.Answer(solver.OrEmpty(lengths), "lengths", phrase.Numbers(lengths, 0))
	s.SayIfEmpty(len(lengths), "problem.none")

	b := newFailBoard(s, "s", text.S)
	b.field.Lanes = 1
	s.Trace(func() {
		s.Phase("chain", bordersCode, "fail")
		problems.Observer(func(e problems.Event) {
			key, k := "problem.borders.next", e.Length
			if e.Value == 0 {
				key = "problem.borders.last"
			} else if k == n {
				key = "problem.borders.whole"
			}
			s.Round(key, func(f *scene.Frame) {
				f.Say("length", k, "string", phrase.Quoted(text.S[:k]...), "next", e.Value)
				f.Vars("k", k)
				f.Work("k = %s = %d", s.CellName("fail", k-1), e.Value)
				b.showBorder(f, n, k, phrase.Equation("k", k), scene.Match)
				b.showFall(f, k)
			})
		}).Borders(text.S)
	})
}

var ABA = solver.Problem{
	ID: "aba", Structure: "kmp", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=abaabaab", "text=abababababa"},
	Solve:    solveABA,
}

const abaCode = `
k = n
while 2·k > n:
  k = fail[{k-1}]          # whole overlap
A = the first k characters # fits none`

func solveABA(s *solver.Solver) {
	text := s.TextAlone()
	n, length := len(text.S), problems.DisjointBorder(text.S)
	s.MarkEach(text, []int{0, n - length}, length)
	s.AnswerString(text.S[:length])

	b := newFailBoard(s, "s", text.S)
	b.field.Lanes = 1
	s.Trace(func() {
		s.Phase("chain", abaCode, "fail")
		problems.Observer(func(e problems.Event) {
			k := e.Length
			if e.Kind == problems.Take {
				s.Round(solver.Either(k > 0, "problem.aba.fits", "problem.aba.none"), func(f *scene.Frame) {
					f.Say("length", k)
					f.Vars("k", k, "n", n)
					f.Work("2·%d = %d ≤ %d", k, 2*k, n)
					b.showBorder(f, n, k, i18n.Raw("A"), scene.Match)
					solver.Span(f, b.row, k, n-k, i18n.Raw("B"), scene.Window)
				})
				return
			}
			s.Round(solver.Either(k == n, "problem.aba.whole", "problem.aba.overlap"), func(f *scene.Frame) {
				f.Say("length", k, "overlap", 2*k-n)
				f.Vars("k", k, "n", n)
				f.Work("2·%d = %d > %d  ⇒  k = %s = %d", k, 2*k, n, s.CellName("fail", k-1), e.Value)
				b.showBorder(f, n, k, phrase.Equation("k", k), scene.Window)
				f.MarkRange(b.row, n-k, k, scene.RoleIf(k < n, scene.Mismatch))
				b.showFall(f, k)
			})
		}).DisjointBorder(text.S)
	})
}
