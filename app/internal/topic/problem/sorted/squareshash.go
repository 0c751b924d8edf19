package sorted

import (
	"stringlab/algo/grid"
	"stringlab/algo/problems"
	"stringlab/algo/rollinghash"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/solver"
)

var squaresByHash = solver.Solution{By: "hash", Beside: "grid", Structure: "grid", Cost: "O(R·C·log R)", Solve: solveSquaresByHash}

const squareHashesCode = `
lo = 0; hi = min(R, C)
while lo < hi:
  L = (lo+hi+1) / 2; seen = ∅             # try
  for each row, into across:
    hash its first L letters              # across
    roll that hash along the row          # along
  for each square w at (row, col):
    if row = {0}: h = hash of its L rows  # top
    else: h = down[row-1][col], rolled on # down
    down[row][col] = h
    for each x in seen[h]:                # collision
      if x = w: lo = L; try the next L    # found
    add w to seen[h]                      # unseen
  hi = L-1                                # allDiffer`

// trial is one round of the binary search. Its hashes are in reading order.
type trial struct {
	side, low, high, width int
	across, down           []uint64
}

func (t *trial) place(k int) grid.Position {
	return grid.Position{Row: k / t.width, Column: k % t.width}
}

type squareHashing struct {
	*solver.Solver
	grid                 solver.Grid
	acrossHash, downHash widget.Hash
	across, down         widget.Matrix
	current, answer      *trial
	collided             bool // the square at hand has had a step for that
}

func solveSquaresByHash(s *solver.Solver) {
	h := &squareHashing{Solver: s, grid: s.Grid(), acrossHash: hasher(s, "B", 31, 997), downHash: hasher(s, "D", 101, 997)}
	var side, tried int
	var a, b grid.Position
	cost := func(e problems.Event) int {
		if e.Kind == problems.Try {
			tried = e.Length
		}
		return tried * tried
	}
	if !withinWork(s, cost, func(o problems.Observer) { side, a, b = h.run(o) }) {
		side, a, b = problems.EqualSquares(h.grid.Rows)
	}
	result := answerSquares(s, h.grid, side, a, b)

	digits := phrase.Digits(int(h.downHash.Modulus - 1))
	h.across = emptyMatrix(s, "across", h.grid, digits)
	h.down = emptyMatrix(s, "down", h.grid, digits)
	s.Moments = []string{
		"problem.equal-squares.found", "problem.equal-squares.allDiffer", "problem.equal-squares.try problem.equal-squares.across problem.equal-squares.along",
		"problem.equal-squares.down problem.equal-squares.unseen", "problem.equal-squares.collision", "problem.equal-squares.top problem.equal-squares.unseen",
	}
	s.Trace(func() {
		s.Phase("sides", squareHashesCode, "grid", "across", "down")
		h.run(h.step)
	})
	if last := h.answer; last != nil && s.Steps() > 0 {
		result = append(result, "down")
		s.AlsoClosing(func(f *scene.Frame) {
			h.show(f, last, len(last.down))
			h.down.Mark(f, a, 1, 1, scene.Match)
			h.down.Mark(f, b, 1, 1, scene.Compared)
		})
	}
	s.Finale(result...)
}

func (h *squareHashing) run(observe problems.Observer) (side int, first, second grid.Position) {
	return observe.EqualSquaresByHash(h.grid.Rows, h.acrossHash.Hasher, h.downHash.Hasher)
}

// show fills in the hashes across, and those of the first so many squares.
func (h *squareHashing) show(f *scene.Frame, t *trial, squares int) {
	t.fill(f, h.across, t.across, t.width)
	t.fill(f, h.down, t.down[:squares], t.width)
}

// fill shows hashes in the first so many columns.
func (t *trial) fill(f *scene.Frame, m widget.Matrix, hashes []uint64, columns int) {
	for r, field := range m.Fields[1:] {
		f.Show(field, func(c int) string {
			if k := r*t.width + c; c < columns && k < len(hashes) {
				return phrase.Decimal(hashes[k])
			}
			return ""
		})
	}
}

func showBounds(f *scene.Frame, t *trial, low, high int) {
	f.Vars("lo", low, "hi", high, "L", t.side)
}

func (h *squareHashing) step(e problems.Event) {
	t := h.current
	switch e.Kind {
	case problems.Try:
		h.current = &trial{side: e.Length, low: e.From, high: e.To, width: h.grid.Len - e.Length + 1}
		h.begin(h.current)
	case problems.Move:
		t.across = append(t.across, uint64(e.Value))
	case problems.Record:
		t.down, h.collided = append(t.down, uint64(e.Value)), false
		h.hashSquare(t, e.At)
	case problems.Take:
		if !h.collided {
			h.Step("problem.equal-squares.unseen", func(f *scene.Frame) {
				f.Say("hash", t.down[e.At])
				showBounds(f, t, t.low, t.high)
				h.showSquare(f, t, e.At)
			})
		}
	case problems.Fall:
		h.Round("problem.equal-squares.allDiffer", func(f *scene.Frame) {
			f.Say("side", t.side)
			f.Work("hi = %d-1 = %d", t.side, t.side-1)
			showBounds(f, t, t.low, t.side-1)
			h.show(f, t, len(t.down))
			h.down.Mark(f, grid.Position{}, len(t.down)/t.width, t.width, scene.Window)
		})
	default:
		h.collided = true
		h.compare(t, e.At, e.From, e.Kind == problems.Skip)
	}
}

func (h *squareHashing) begin(t *trial) {
	h.Step("problem.equal-squares.try", func(f *scene.Frame) {
		f.Say("least", t.low, "most", t.high, "side", t.side)
		f.Work("L = (%d+%d+1)/2 = %d", t.low, t.high, t.side)
		showBounds(f, t, t.low, t.high)
		h.grid.Mark(f, grid.Position{}, t.side, t.side, scene.Window)
	})
	h.Step("problem.equal-squares.across", func(f *scene.Frame) {
		first := h.grid.Rows[0][:t.side]
		f.Say("side", t.side, "base", h.acrossHash.Base, "string", phrase.Quoted(first...))
		f.Worked = h.acrossHash.Formula(t.across[0], h.acrossHash.Spelt(rollinghash.Codes(first, nil)))
		showBounds(f, t, t.low, t.high)
		t.fill(f, h.across, t.across, 1)
		h.across.Mark(f, grid.Position{}, 1, 1, scene.Current)
		h.grid.Mark(f, grid.Position{}, 1, t.side, scene.Compared)
	})
	if t.width == 1 {
		return
	}
	h.Step("problem.equal-squares.along", func(f *scene.Frame) {
		letters := h.grid.Rows[0][:t.side+1]
		codes := rollinghash.Codes(letters, nil)
		_, calculation := h.acrossHash.Roll("", codes)
		f.Say("out", phrase.Quoted(letters[0]), "in", phrase.Quoted(letters[t.side]), "base", h.acrossHash.Base, "term", leaving(h.acrossHash, codes))
		f.Worked = h.acrossHash.Formula(t.across[1], calculation)
		showBounds(f, t, t.low, t.high)
		h.show(f, t, 0)
		h.across.Mark(f, grid.Position{}, 1, 1, scene.Compared)
		h.across.Mark(f, grid.Position{Column: 1}, 1, 1, scene.Current)
		h.grid.Mark(f, grid.Position{Column: 1}, 1, t.side-1, scene.Window)
		h.grid.Mark(f, grid.Position{}, 1, 1, scene.Compared)
		h.grid.Mark(f, grid.Position{Column: t.side}, 1, 1, scene.Compared)
	})
}

// hashSquare works out a hash from those of the square's rows at the top of the grid, and elsewhere from the square above.
func (h *squareHashing) hashSquare(t *trial, square int) {
	at := t.place(square)
	rows := func(first, count int) []uint64 {
		return seq.Of(count, func(r int) uint64 { return t.across[first+r*t.width] })
	}
	h.Step(solver.Either(at.Row == 0, "problem.equal-squares.top", "problem.equal-squares.down"), func(f *scene.Frame) {
		showBounds(f, t, t.low, t.high)
		h.showSquare(f, t, square)
		if at.Row == 0 {
			f.Say("base", h.downHash.Base)
			f.Work("h = %s", h.downHash.Formula(t.down[square], h.downHash.Spelt(rows(square, t.side))))
			h.across.Mark(f, at, t.side, 1, scene.Compared)
			return
		}
		above, hashes := t.place(square-t.width), rows(square-t.width, t.side+1)
		_, calculation := h.downHash.Roll("", hashes)
		f.Say("above", t.down[square-t.width], "term", leaving(h.downHash, hashes), "base", h.downHash.Base, "in", hashes[t.side])
		f.Work("h = %s", h.downHash.Formula(t.down[square], calculation))
		h.down.Mark(f, above, 1, 1, scene.Compared)
		h.across.Mark(f, above, 1, 1, scene.Compared)
		h.across.Mark(f, at, t.side-1, 1, scene.Window)
		h.across.Mark(f, t.place(square+(t.side-1)*t.width), 1, 1, scene.Compared)
	})
}

func (h *squareHashing) showSquare(f *scene.Frame, t *trial, square int) {
	at := t.place(square)
	f.Vars("row", h.Pos(at.Row), "col", h.Pos(at.Column), "h", t.down[square])
	h.show(f, t, square+1)
	h.down.Mark(f, at, 1, 1, scene.Current)
	h.grid.Mark(f, at, t.side, t.side, scene.Current)
}

func (h *squareHashing) compare(t *trial, square, earlier int, isEqual bool) {
	h.Step(solver.Either(isEqual, "problem.equal-squares.found", "problem.equal-squares.collision"), func(f *scene.Frame) {
		at := t.place(earlier)
		f.Say("hash", t.down[square], "row", h.Pos(at.Row), "column", h.Pos(at.Column), "side", t.side)
		showBounds(f, t, solver.Either(isEqual, t.side, t.low), t.high)
		h.showSquare(f, t, square)
		h.down.Mark(f, at, 1, 1, scene.Verdict(isEqual))
		h.grid.Mark(f, at, t.side, t.side, scene.Verdict(isEqual))
	})
	if isEqual {
		h.answer = t
		h.EndRound()
	}
}
