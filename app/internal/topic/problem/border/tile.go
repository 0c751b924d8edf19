package border

import (
	"stringlab/algo/grid"
	"stringlab/algo/kmp"
	"stringlab/algo/problems"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/solver"
)

var Tile = solver.Problem{
	ID: "tile", Structure: "grid", Cost: "O(R·C)",
	Inputs:   []form.Input{form.GridInput},
	Examples: []string{"text=ABABA&text=ABABA", "text=abcabca&text=bbabbab&text=abcabca&text=bbabbab&text=abcabca"},
	Listed:   1,
	Solve:    solveTile,
}

const tileCode = `
name each row by its first equal # nameRows
border = fail of the names at {rows-1}
height = rows - border           # height
name each column likewise        # nameColumns
border = fail of the names at {columns-1}
width = columns - border         # width`

// direction is the rows or the columns of a grid, each taken as one letter.
type direction struct {
	solver.Board
	id, variable, nameKey, periodKey string
	names                            []rune
	nameField, failField             *scene.Field
	mark                             func(f *scene.Frame, from, to int, role scene.Role) // lines of the grid
}

func (d *direction) add(s *solver.Solver, heading string, lines [][]rune) {
	d.Board, d.names = s.Board(d.id, heading, len(lines)), grid.Names(lines)
	d.Fields[0].Lanes = 0
	d.nameField = d.Array("name", seq.Of(len(lines), func(k int) int { return s.Pos(int(d.names[k])) }), 2)
	d.failField = d.Array("fail", kmp.Fail(d.names, nil), 0)
}

func solveTile(s *solver.Solver) {
	g := s.Grid()
	height, width := problems.Tile(g.Rows)
	s.MarkBlock(g, grid.Position{}, height, width, scene.Match)
	s.Answers["height"], s.Answers["width"] = height, width
	s.Answer(height*width, "height", height, "width", width, "area", height*width)

	directions := []*direction{{
		id: "rows", variable: "height", nameKey: "problem.tile.nameRows", periodKey: "problem.tile.height",
		mark: func(f *scene.Frame, from, to int, role scene.Role) {
			g.Mark(f, grid.Position{Row: from}, to-from, g.Len, role)
		},
	}, {
		id: "columns", variable: "width", nameKey: "problem.tile.nameColumns", periodKey: "problem.tile.width",
		mark: func(f *scene.Frame, from, to int, role scene.Role) {
			g.Mark(f, grid.Position{Column: from}, len(g.Rows), to-from, role)
		},
	}}
	directions[0].add(s, "row", g.Rows)
	directions[1].add(s, "col", seq.Of(g.Len, func(c int) []rune { return seq.Of(len(g.Rows), func(r int) rune { return g.Rows[r][c] }) }))
	s.Trace(func() {
		s.Phase("rows", tileCode, "grid", "rows")
		problems.Observer(func(e problems.Event) {
			d := directions[e.At]
			s.Phase(d.id, tileCode, "grid", d.id)
			d.steps(s, e.Length, e.Value)
		}).Tile(g.Rows)
	})
}

func (d *direction) steps(s *solver.Solver, border, period int) {
	s.Step(d.nameKey, func(f *scene.Frame) {
		f.Vars(d.id, d.Len)
		for k, name := range d.names {
			if name == 0 {
				d.mark(f, k, k+1, scene.Compared)
				f.Mark(d.nameField, k, scene.Current)
			}
		}
	})
	s.Round(d.periodKey, func(f *scene.Frame) {
		f.Say("length", border, "period", period)
		f.Vars(d.id, d.Len, "border", border, d.variable, period)
		f.Work("%s = %d-%d = %d", d.variable, d.Len, border, period)
		f.Mark(d.failField, d.Len-1, scene.Current)
		solver.Span(f, d.nameField, 0, period, phrase.Equation(d.variable, period), scene.Match)
		solver.Span(f, d.nameField, period, d.Len, phrase.Equation("border", border), scene.Window)
		d.mark(f, 0, period, scene.Match)
		d.mark(f, period, d.Len, scene.Window)
	})
}
