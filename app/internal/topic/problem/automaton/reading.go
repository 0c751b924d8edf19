package automaton

import (
	"strconv"

	"stringlab/algo/problems"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/solver"
)

const readCode = `
  v = root; l = 0
  for ch in t:
    while v ≠ root and no next[v][ch]:
      v = link[v]; l = len[v]  # fall
    if next[v][ch]:            # stay
      v = next[v][ch]; l = l+1 # move`

// reading is a text that is being read through the automaton, which keeps the longest match that ends at each position.
type reading struct {
	*solver.Solver
	drawing
	board solver.Board
	text  []rune
	row   *scene.Field // nil past the rows that are shown
}

// showMatch braces the match of some length that ends before end.
func (r reading) showMatch(f *scene.Frame, i, end, length int) {
	f.Vars("l", length)
	r.board.Point(f, i, "ch", scene.Current)
	f.Mark(r.row, i, scene.Current)
	solver.Span(f, r.row, end-length, end, phrase.Equation("l", length), scene.Match)
}

// step makes the step of a Fall, a Move or a Skip.
func (r reading) step(e problems.Event) {
	i, char := e.At, phrase.Quoted(r.text[e.At])
	if e.Kind == problems.Fall {
		r.Step("problem.read.fall", func(f *scene.Frame) {
			f.Say("from", e.From, "to", e.To, "char", char, "string", phrase.Quoted(r.text[i-e.Length:i]...))
			if e.To == 0 {
				f.SayInstead("problem.read.fallToRoot", "from", e.From, "char", char)
			}
			f.Work("v = link[%d] = %d;  l = len[%d] = %d", e.From, e.To, e.To, e.Length)
			r.point(f, e.To, "v")
			f.MarkState(r.machine, e.From, scene.Mismatch)
			f.MarkEdge(r.machine, scene.LinkEdge(e.From, e.To), scene.Current)
			r.showMatch(f, i, i, e.Length)
		})
		return
	}
	r.Round(solver.Either(e.Kind == problems.Move, "problem.read.move", "problem.read.stay"), func(f *scene.Frame) {
		f.Say("from", e.From, "to", e.To, "char", char, "string", phrase.Quoted(r.text[i+1-e.Length:i+1]...))
		r.point(f, e.To, "v")
		r.showMatch(f, i, i+1, e.Length)
		if e.Kind == problems.Move {
			f.MarkEdge(r.machine, r.transition(e.From, e.To), scene.Current)
		}
	})
}

func nameOfOther(k int) string { return "B" + strconv.Itoa(k+1) }

// others shows the further texts under the first, as far as there is room.
func others(s *solver.Solver) (all [][]rune, shown []solver.Sequence) {
	all = s.Patterns()
	return all, seq.Of(min(len(all), widget.MaxTextRows), func(k int) solver.Sequence { return s.Row(nameOfOther(k), all[k]) })
}

// addTexts adds the panel "scan", with a row for each text that is read. Its result starts the reading of one.
func addTexts(s *solver.Solver, texts [][]rune, name func(int) string, unread int) (start func(d drawing, k int) reading) {
	board, rows := s.Board("scan", "i", seq.Longest(texts)), make([]*scene.Field, len(texts))
	for k := range min(len(texts), widget.MaxTextRows) {
		if k != unread {
			rows[k] = board.Row(name(k), texts[k], 1)
		}
	}
	s.OnlyWithSteps("scan")
	return func(d drawing, k int) reading { return reading{s, d, board, texts[k], rows[k]} }
}
