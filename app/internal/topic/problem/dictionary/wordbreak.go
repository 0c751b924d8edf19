package dictionary

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

var WordBreak = solver.Problem{
	ID: "word-break", Structure: "ac", Cost: "O(n · √Σm)",
	Inputs:   solver.WithWords,
	Examples: []string{"text=ABABACABAABC&p=A&p=AB&p=BA&p=CA&p=BBC"},
	Solve:    solveWordBreak,
}

const wordBreakCode = `
v = root; last = zeros
for i = {0} … {n-1}:
  v = go(v, t[i])                 # move
  for each word w that ends at v
      or along its output links:
    j = i - |w|
    if j < {0} or last[j] > 0:    # stuck
      last[i] = |w|; break        # first after
from the last i with last[i] > 0:
  cut last[i] letters, and go on  # piece`

func solveWordBreak(s *solver.Solver) {
	text, list := s.Row("t", s.Text()), s.WordList()
	end := 0
	for _, piece := range problems.WordBreak(text.S, list.Words) {
		s.Mark(text, piece.Start, piece.Len())
		end = piece.End
	}
	s.Answer(end, "length", end)

	board := s.Board("scan", "i", len(text.S))
	row, last, a := board.Row("t", text.S, 1), s.Working(board.Table, "last"), newAutomaton(s, list.Words)
	s.AddGraph("ac", scene.Full, scene.TreeGraph(a.Machine, scene.AnyKind, a.Trie.Depth))
	s.Entitle("ac")
	s.Finale("input", "ac")
	s.Trace(func() {
		s.Phase("scan", wordBreakCode, "scan", "ac")
		state := 0
		problems.Observer(func(e problems.Event) {
			switch e.Kind {
			case problems.Move:
				state = e.To
				last.Set(e.At, 0)
				s.EndRound()
				s.Step("problem.go.move", func(f *scene.Frame) { a.showMove(f, board, row, text.S, e) })
			case problems.Record:
				if e.To == end {
					s.Phase("pieces", wordBreakCode, "scan")
				}
				s.Round("problem.word-break.piece", func(f *scene.Frame) {
					f.Say("word", phrase.Quoted(text.S[e.From:e.To]...), "length", e.To)
					f.Vars("i", s.Pos(e.To-1))
					board.Point(f, e.To-1, "i", scene.Current)
					f.Mark(last.Field, e.To-1, scene.Current)
					f.MarkRange(row, e.To, end, scene.Window)
					solver.Span(f, row, e.From, e.To, phrase.Equation("last", e.To-e.From), scene.Match)
				})
			default:
				if e.Kind == problems.Take {
					last.Set(e.At, e.Length)
				}
				v, j := state, e.At-e.Length
				key := solver.Either(e.Kind == problems.Skip, "problem.word-break.stuck", solver.Either(j < 0, "problem.word-break.first", "problem.word-break.after"))
				s.Step(key, func(f *scene.Frame) {
					f.Work("j = %d-%d = %d", s.Pos(e.At), e.Length, s.Pos(j))
					board.Point(f, e.At, "i", scene.Current)
					f.Mark(last.Field, e.At, scene.Current)
					solver.Span(f, row, j+1, e.At+1, i18n.Raw("w"), scene.Match)
					a.showWord(f, v, e.To, j+1)
					if j >= 0 {
						board.Point(f, j, "j", scene.Compared)
						f.Mark(last.Field, j, scene.Verdict(e.Kind == problems.Take))
					}
				})
			}
		}).WordBreak(text.S, list.Words)
	})
}

// showWord shows the word that ends in state end, along the output links from v, after so many characters.
func (a automaton) showWord(f *scene.Frame, v, end, before int) {
	word := a.Trie.Prefix(end)
	f.Say("word", phrase.Quoted(word...), "length", before)
	point(f, a.Machine, v)
	f.Vars("w", phrase.Letters(word...))
	f.MarkState(a.Machine, end, scene.Match)
	f.Tag(a.Machine, solver.Either(end == v, -1, end), "w")
	for ; v != end; v = a.links.Output(v) {
		f.MarkEdge(a.Machine, scene.OutputEdge(v, a.links.Output(v)), scene.Link)
	}
}
