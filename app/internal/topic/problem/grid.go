package problem

import (
	"stringlab/algo/grid"
	"stringlab/algo/problems"
	"stringlab/app/internal/form"
	"stringlab/app/internal/scene"
)

// The problems that are set on grids.

var tileProblem = problem{
	id: "tile", structure: "grid", cost: "O(rows · columns)",
	judges:  "POJ 2185",
	inputs:  []form.Input{form.GridInput},
	example: "text=ABABA&text=ABABA",
	solve:   solveTile,
}

func solveTile(s *solver) {
	rows, mark := s.grid()
	height, width := problems.Tile(rows)
	mark(grid.Position{}, height, width, scene.Match)
	s.Answers["height"], s.Answers["width"] = height, width
	s.answer(height*width, "height", height, "width", width, "area", height*width)
}

var equalSquaresProblem = problem{
	id: "equal-squares", structure: "grid", cost: "O(cells · log side)",
	judges:  "Ural 1486",
	inputs:  []form.Input{form.GridInput},
	example: "text=abcab&text=bcabc&text=cabca&text=xbcax",
	solve:   solveEqualSquares,
}

func solveEqualSquares(s *solver) {
	rows, mark := s.grid()
	side, a, b := problems.EqualSquares(rows)
	if side == 0 {
		s.Answers["result"] = 0
		s.Fact("problem.none")
		return
	}
	mark(a, side, side, scene.Match)
	mark(b, side, side, scene.Compared)
	s.Answers["positions"] = [][2]int{{a.Row, a.Column}, {b.Row, b.Column}}
	s.answer(side, "side", side, "row", s.Pos(a.Row), "column", s.Pos(a.Column), "otherRow", s.Pos(b.Row), "otherColumn", s.Pos(b.Column))
}
