package automaton

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

const endsCode = `
for each state v but the root:
  if v is a clone: occ[v] = 0 # clone
  else: occ[v] = 1            # prefix
for each such v, longest first:
  occ[link[v]] += occ[v]      # add toRoot`

// linkTree is the panel "linktree", on which the end positions of each state are counted.
type linkTree struct {
	*solver.Solver
	drawing
	occ   *scene.Series
	board solver.Board
	row   *scene.Field
}

// maxSpeltStates is the size up to which the tree fits on the stage with a string in each state.
const maxSpeltStates = 12

// drawLinkTree shows in each state its count so far, under its longest string if there is room.
func drawLinkTree(s *solver.Solver, d drawing, occ *scene.Series, board solver.Board, row *scene.Field) linkTree {
	g := s.AddGraph("linktree", scene.Half, scene.LinkTreeGraph(d.machine, d.Link, nil))
	s.Entitle("linktree")
	g.AlwaysCaptioned, g.TurnsAbove, row.Lanes = true, 17, 2
	d.machine.Caption = func(v int, _ string) string {
		count := countCaption("×", occ.At(v), "")
		switch {
		case v == 0:
			return "ε"
		case d.States() > maxSpeltStates:
			return count
		}
		return phrase.Abridged(d.Longest(v), widget.CaptionWidth) + "\n" + count
	}
	return linkTree{s, d, occ, board, row}
}

func (t linkTree) record() {
	t.Phase("ends", endsCode, "linktree", "scan")
	problems.Observer(func(e problems.Event) {
		if e.Kind == problems.Record {
			t.start(e.At, e.Value)
		} else {
			t.add(e.From, e.To, e.Value)
		}
	}).CountEnds(t.Automaton)
}

func (t linkTree) start(v, count int) {
	t.occ.Set(v, count)
	t.Round(solver.Either(count > 0, "problem.frequent.prefix", "problem.frequent.clone"), func(f *scene.Frame) {
		end := widget.EndsIn(t.Automaton, v, 0, t.board.Len)[0]
		f.Say("state", v, "string", phrase.Quoted(t.Longest(v)...), "end", t.Pos(end))
		f.Work("occ[%d] = %d", v, count)
		t.point(f, v, "v")
		solver.Span(f, t.row, end+1-t.Len(v), end+1, i18n.Raw("v"), solver.Either(count > 0, scene.Match, scene.Window))
		if count > 0 {
			t.board.Point(f, end, "", scene.Current)
		}
	})
}

func (t linkTree) add(v, link, count int) {
	t.occ.Add(link, count)
	t.Round(solver.Either(link > 0, "problem.frequent.add", "problem.frequent.toRoot"), func(f *scene.Frame) {
		ends, sum := widget.EndsIn(t.Automaton, v, 0, t.board.Len), t.occ.At(link)
		f.Say("state", v, "string", phrase.Quoted(t.Longest(v)...), "count", count, "link", link, "suffix", phrase.Quoted(t.Longest(link)...))
		t.point(f, v, "v")
		solver.Span(f, t.row, ends[0]+1-t.Len(v), ends[0]+1, i18n.Raw("v"), scene.Match)
		for _, end := range ends[:min(len(ends), solver.MaxAlike)] {
			t.board.Point(f, end, "", scene.Current)
		}
		if link > 0 {
			f.Work("occ[%d] = %d+%d = %d", link, sum-count, count, sum)
			f.MarkState(t.machine, link, scene.Link)
			f.MarkEdge(t.machine, scene.LinkEdge(v, link), scene.Link)
			f.Brace(t.row, ends[0]+1-t.Len(link), ends[0]+1, i18n.Raw("link[v]"), scene.Link)
		}
	})
}
