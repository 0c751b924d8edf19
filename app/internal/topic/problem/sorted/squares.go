package sorted

import (
	"strconv"

	"stringlab/algo/grid"
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
	"stringlab/render"
)

var EqualSquares = solver.Problem{
	ID: "equal-squares", Structure: "grid", Cost: "O(R·C·log R)",
	Inputs:   []form.Input{form.GridInput},
	Examples: []string{"text=abcab&text=bcabc&text=cabca&text=xbcax"},
	Solve:    solveEqualSquares,
	Other:    &squaresByHash,
}

const squaresCode = `
known = 1; old = the letters
while repeats(2·known):
  known = 2·known; old = new
binary search a side below 2·known

repeats(side):
  for each such square (row, col):   # tooLarge
    key = old at its four corner squares
    if key is unseen: give it a name # fresh
    new[row][col] = the name of key  # twin
  return whether a name came twice   # yes no`

// answerSquares gives two equal squares, and returns the panels that show them.
func answerSquares(s *solver.Solver, g solver.Grid, side int, a, b grid.Position) []string {
	result := []string{"grid"}
	if side == 0 {
		s.Answers["result"] = 0
		s.Fact("problem.none")
	} else {
		s.MarkBlock(g, a, side, side, scene.Match)
		// Two squares that overlap or touch would melt into one shape, so the second gets a grid of its own.
		other := g
		if max(b.Row-a.Row, b.Column-a.Column, a.Column-b.Column) <= side {
			other.Matrix, result = widget.CharacterMatrix(s.Builder, "twin", scene.Half, g.Rows), append(result, "twin")
			s.Entitle("twin")
		}
		s.MarkBlock(other, b, side, side, scene.Compared)
		s.Answers["positions"] = [][2]int{{a.Row, a.Column}, {b.Row, b.Column}}
		s.Answer(side, "side", side, "row", s.Pos(a.Row), "column", s.Pos(a.Column), "otherRow", s.Pos(b.Row), "otherColumn", s.Pos(b.Column))
	}
	return result
}

func solveEqualSquares(s *solver.Solver) {
	g := s.Grid()
	side, a, b := problems.EqualSquares(g.Rows)
	result, digits := answerSquares(s, g, side, a, b), phrase.Digits(g.Len*len(g.Rows))
	n := &naming{Solver: s, grid: g, old: emptyMatrix(s, "old", g, digits), new: emptyMatrix(s, "new", g, digits), rounds: map[int]*round{}}
	s.Trace(func() {
		s.Phase("names", squaresCode, "grid", "old", "new")
		problems.Observer(n.step).EqualSquares(g.Rows)
	})
	if last := n.answer; last != nil && s.Steps() > 0 {
		result = append(result, "new")
		s.AlsoClosing(func(f *scene.Frame) {
			n.show(f, last, len(last.names))
			n.new.Mark(f, last.place(last.twins[0]), 1, 1, scene.Match)
			n.new.Mark(f, last.place(last.twins[1]), 1, 1, scene.Compared)
		})
	}
	s.Finale(result...)
}

func emptyMatrix(s *solver.Solver, id string, g solver.Grid, digits int) widget.Matrix {
	t := s.Strip(id, scene.Half, "", g.Len)
	s.Entitle(id)
	s.OnlyWithSteps(id)
	for r := range g.Rows {
		t.AddField(i18n.Raw(strconv.Itoa(s.Pos(r))), max(digits, g.Fields[1+r].Width), func(int) string { return "" })
	}
	return widget.Matrix{Table: t}
}

// round names the squares of one side after those of a smaller one.
type round struct {
	side, smaller, width int
	names                []int // in reading order
	firsts               []int // by name: the first square that has it
	twins                []int // the first two with one name
}

func (r *round) place(k int) grid.Position {
	return grid.Position{Row: k / r.width, Column: k % r.width}
}

type naming struct {
	*solver.Solver
	grid            solver.Grid
	old, new        widget.Matrix
	rounds          map[int]*round // by side
	current, answer *round
}

// name returns that of the square of a side, if it is among the first count.
func (n *naming) name(side, row, column, count int) string {
	if side == 1 {
		return render.Visible(n.grid.Rows[row][column])
	}
	r := n.rounds[side]
	if k := row*r.width + column; column < r.width && k < min(count, len(r.names)) {
		return strconv.Itoa(r.names[k])
	}
	return ""
}

// show fills both tables, with the first count names of the round.
func (n *naming) show(f *scene.Frame, r *round, count int) {
	for row := range n.grid.Rows {
		f.Show(n.old.Fields[1+row], func(c int) string { return n.name(r.smaller, row, c, n.grid.Len*len(n.grid.Rows)) })
		f.Show(n.new.Fields[1+row], func(c int) string { return n.name(r.side, row, c, count) })
	}
}

func (n *naming) step(e problems.Event) {
	switch e.Kind {
	case problems.Try:
		n.current = &round{side: e.Length, smaller: e.Value, width: n.grid.Len - e.Length + 1}
		n.rounds[e.Length] = n.current
	case problems.Record:
		n.nameSquare(n.current, e.Value)
	default:
		n.conclude(n.current)
	}
}

func (n *naming) nameSquare(r *round, name int) {
	k, earlier := len(r.names), -1
	if name < len(r.firsts) {
		earlier = r.firsts[name]
	} else {
		r.firsts = append(r.firsts, k)
	}
	r.names = append(r.names, name)
	if earlier >= 0 && r.twins == nil {
		r.twins = []int{earlier, k}
	}
	n.Step(solver.Either(earlier < 0, "problem.equal-squares.fresh", "problem.equal-squares.twin"), func(f *scene.Frame) {
		at, offset := r.place(k), r.side-r.smaller
		f.Say("side", r.side, "smaller", r.smaller, "name", name)
		f.Vars("known", r.smaller, "side", r.side, "row", n.Pos(at.Row), "col", n.Pos(at.Column))
		n.show(f, r, k+1)
		n.new.Mark(f, at, 1, 1, scene.Current)
		n.grid.Mark(f, at, r.side, r.side, scene.Current)
		var key []any
		for _, corner := range [][2]int{{0, 0}, {0, offset}, {offset, 0}, {offset, offset}} {
			place := grid.Position{Row: at.Row + corner[0], Column: at.Column + corner[1]}
			n.old.Mark(f, place, 1, 1, scene.Compared)
			if r.smaller == 1 {
				key = append(key, phrase.Letters(n.grid.Rows[place.Row][place.Column]))
			} else {
				key = append(key, n.name(r.smaller, place.Row, place.Column, n.grid.Len*len(n.grid.Rows)))
			}
		}
		f.Work("key = (%s, %s, %s, %s)  →  %d", append(key, name)...)
		if earlier >= 0 {
			n.new.Mark(f, r.place(earlier), 1, 1, scene.Match)
			n.grid.Mark(f, r.place(earlier), r.side, r.side, scene.Match)
		}
	})
}

func (n *naming) conclude(r *round) {
	if n.grid.Len == 0 {
		return
	}
	key := solver.Either(len(r.names) == 0, "problem.equal-squares.tooLarge", "problem.equal-squares.no")
	if r.twins != nil {
		key, n.answer = "problem.equal-squares.yes", r
	}
	n.Round(key, func(f *scene.Frame) {
		f.Say("side", r.side)
		f.Vars("known", r.smaller, "side", r.side)
		n.show(f, r, len(r.names))
		if len(r.names) == 0 {
			n.grid.Mark(f, grid.Position{}, len(n.grid.Rows), n.grid.Len, scene.Window)
		} else if r.twins == nil {
			n.new.Mark(f, grid.Position{}, len(r.names)/r.width, r.width, scene.Window)
		}
		for k, twin := range r.twins {
			role := solver.Either(k == 0, scene.Match, scene.Compared)
			n.new.Mark(f, r.place(twin), 1, 1, role)
			n.grid.Mark(f, r.place(twin), r.side, r.side, role)
		}
	})
}
