package grid

import (
	"fmt"

	"stringlab/algo/grid"
	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

const (
	acrossCode = `
B = 31; M = 997
for each row:
  across[row][{0}] = hash of g[row][{0} … {w-1}]
  for col = {1} … {columns-w}:
    out = g[row][col-1]
    in = g[row][col+w-1]
    x = across[row][col-1] - out·B^(w-1)
    across[row][col] = (x·B + in) mod M # across`

	downCode = `
D = 101; M = 997
for each col of across:
  area[{0}][col] = hash of its top h values
  for row = {0} … {rows-h}:
    if row > {0}:
      out = across[row-1][col]
      in = across[row+h-1][col]
      x = area[row-1][col] - out·D^(h-1)
      area[row][col] = (x·D + in) mod M # missed
    if area[row][col] = the block's hash:
      if the characters agree: report   # found
      else: it is a collision           # collided`

	// scratchLine is where either listing hashes a first window, whose step has the same key as a roll.
	scratchLine = 2
)

var hashKeys = [...]string{grid.RowHashed: "grid.across", grid.Missed: "grid.missed", grid.Collided: "grid.collided", grid.Found: "grid.found"}

func (v *gridView) recordHashing() {
	v.Phase("across", acrossCode, "grid", "working", "across")
	grid.ByHash(v.rows, v.block, acrossHash.Hasher, downHash.Hasher, func(e grid.HashEvent) {
		m, describe := v.hashMatrix(e), v.describeAcross
		isLast := e.Column == m.width()-1
		if e.Kind != grid.RowHashed {
			describe, isLast = v.describeDown, e.Row == m.Len-1
			if e.Position == (grid.Position{}) {
				v.Phase("down", downCode, "across", "working", "areas", "grid")
			}
		}
		m.values.Set(m.index(e.Position), int(e.Hash))
		if e.Kind == grid.Found {
			v.seen.Set(v.search(e.Row, e.Column), 0)
		}
		v.Step(hashKeys[e.Kind], func(f *scene.Frame) {
			f.Vars("row", v.Pos(e.Row), "col", v.Pos(e.Column), "h", v.height, "w", v.width)
			m.mark(f, e.Position, 1, scene.Current)
			m.point(f, e.Row, "row", scene.Current)
			describe(f, e)
		})
		if isLast {
			v.EndRound()
		}
	})
}

// work writes out the hash of the last codes, of which there is one more than length if it rolls. It starts from the given cell.
func (v *gridView) work(f *scene.Frame, h widget.Hash, row, column int, codes []uint64, length int) []widget.Line {
	cell := fmt.Sprintf("[%d][%d]", v.Pos(row), v.Pos(column))
	lines, calculation := []widget.Line{h.Line(cell, codes, 0)}, h.Spelt(codes)
	if len(codes) > length {
		lines, calculation = h.Roll(cell, codes)
		lines[0].Role = scene.Compared
	}
	f.Work("%s", h.Formula(lines[len(lines)-1].Value, calculation))
	return widget.Concluded(lines...)
}

// rollArgs gives a sentence the numbers of a roll, in which the first code leaves and the last enters.
func rollArgs(h widget.Hash, codes []uint64) []any {
	m := len(codes) - 1
	leaving := widget.Term(codes[0], phrase.Decimal(h.Base), m-1)
	return []any{"before", h.Of(codes[:m]), "leaving", i18n.Code(leaving), "base", h.Base, "entering", codes[m]}
}

// showStretch braces the w characters that start at a place.
func (v *gridView) showStretch(f *scene.Frame, at grid.Position, role scene.Role) {
	f.Point(v.cells.Fields[0], at.Column, "col", scene.Current)
	f.Brace(v.cells.Fields[0], at.Column, at.Column+v.width, phrase.Equation("w", v.width), role)
}

func (v *gridView) describeAcross(f *scene.Frame, e grid.HashEvent) {
	row, c, end := v.rows[e.Row], e.Column, e.Column+v.width
	v.cells.Mark(f, e.Position, 1, v.width, scene.Window)
	v.showStretch(f, e.Position, scene.Window)
	codes := rollinghash.Codes(row[max(c-1, 0):end], nil)
	v.working.Show(f, v.work(f, acrossHash, e.Row, max(c-1, 0), codes, v.width)...)
	if c == 0 {
		f.SayInstead("grid.across.first", "row", v.Pos(e.Row), "stretch", phrase.Quoted(row[:end]...))
		f.Line = scratchLine
		return
	}
	f.Say(append(rollArgs(acrossHash, codes), "row", v.Pos(e.Row), "stretch", phrase.Quoted(row[c:end]...), "out", phrase.Quoted(row[c-1]), "in", phrase.Quoted(row[end-1]))...)
	v.across.mark(f, grid.Position{Row: e.Row, Column: c - 1}, 1, scene.Compared)
	for _, edge := range []struct {
		name   string
		column int
	}{{"out", c - 1}, {"in", end - 1}} {
		f.Point(v.cells.Fields[0], edge.column, edge.name, scene.Compared)
		f.Mark(v.cells.Fields[1+e.Row], edge.column, scene.Compared)
	}
}

func (v *gridView) describeDown(f *scene.Frame, e grid.HashEvent) {
	r, top := e.Row, max(e.Row-1, 0)
	codes := seq.Of(r+v.height-top, func(k int) uint64 {
		return uint64(v.across.values.Final[v.across.index(grid.Position{Row: top + k, Column: e.Column})])
	})
	block := downHash.Line("block", v.rowHashes, 0).As(scene.Verdict(e.Kind != grid.Missed))
	v.working.Show(f, append(v.work(f, downHash, top, e.Column, codes, v.height), block)...)
	v.across.mark(f, e.Position, v.height, scene.Window)
	v.across.brace(f, r, v.height, phrase.Equation("h", v.height), scene.Window)
	v.cells.Mark(f, e.Position, v.height, v.width, [...]scene.Role{grid.Missed: scene.Window, grid.Collided: scene.Mismatch, grid.Found: scene.Match}[e.Kind])
	v.showStretch(f, e.Position, scene.Window)
	how := i18n.Named("grid.down.first", "column", v.Pos(e.Column))
	if r > 0 {
		how = i18n.Named("grid.down", rollArgs(downHash, codes)...)
		v.areas.mark(f, above(e.Position, 1), 1, scene.Compared)
		v.across.point(f, r-1, "out", scene.Compared)
		v.across.point(f, r+v.height-1, "in", scene.Compared)
		v.across.mark(f, above(e.Position, 1), 1, scene.Compared)
		v.across.mark(f, above(e.Position, 1-v.height), 1, scene.Compared)
	} else if e.Kind == grid.Missed {
		f.Line = scratchLine
	}
	f.Say("how", how, "row", v.Pos(r), "column", v.Pos(e.Column), "hash", e.Hash, "wanted", v.wanted)
}
