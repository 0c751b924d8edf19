package grid

import (
	"stringlab/algo/grid"
	"stringlab/algo/kmp"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/ac"
)

const (
	namingCode = `
give equal rows of the block one name
build Aho-Corasick of those rows
for each row:
  v = state after g[row][{0} … {w-2}]
  for col = {0} … {columns-w}:
    v = go[v][g[row][col+w-1]]
    if a row of the block ends at v:
      name[row][col] = its name # named
    else: name[row][col] = none # unnamed`

	columnCode = `
fail = the fail array of block
for each col of name:
  k = 0
  for each row:
    x = name[row][col]
    while k > 0 and x ≠ block[{k}]:  # differ
      k = fail[{k-1}]                # fall
    if x = block[{k}]: k = k+1       # equal
    if k = h:
      report a match at row-h+1, col # complete
      k = fail[{k-1}]`
)

var columnKeys = [...]string{kmp.Equal: "grid.equal", kmp.Differ: "grid.differ", kmp.FallBack: "grid.fall", kmp.Found: "grid.complete"}

func (v *gridView) recordBakerBird(rows *ac.Automaton) {
	v.Phase("naming", namingCode, "grid", "names", "rows", "block")
	for k := range v.found {
		v.seen.Set(k, scene.None) // this method has yet to find them
	}
	isNaming := true
	grid.BakerBird(v.rows, v.block, func(e grid.BakerBirdEvent) {
		if e.Down == nil {
			v.recordName(e, rows)
			return
		}
		if isNaming {
			isNaming = false
			v.Phase("columns", columnCode, "names", "block", "grid")
		}
		v.recordColumn(e, *e.Down)
	})
}

func (v *gridView) recordName(e grid.BakerBirdEvent, rows *ac.Automaton) {
	v.names.values.Set(v.names.index(e.Position), int(e.Name))
	key := "grid.named"
	if e.Name == grid.NoName {
		key = "grid.unnamed"
	}
	v.Step(key, func(f *scene.Frame) {
		// No state is deeper than the block is wide, so what precedes the stretch makes no difference.
		stretch, state := v.rows[e.Row][e.Column:][:v.width], 0
		for _, c := range stretch {
			state = rows.Built.Next(state, c)
		}
		f.Say("stretch", phrase.Quoted(stretch...), "state", state, "name", i18n.Code(v.name(int(e.Name))))
		f.Vars("row", v.Pos(e.Row), "col", v.Pos(e.Column), "v", state)
		f.MarkState(rows.Machine, state, scene.Current)
		f.Tag(rows.Machine, state, "v")
		f.Mark(v.blockNames, int(e.Name), scene.RoleIf(e.Name != grid.NoName, scene.Match))
		v.names.mark(f, e.Position, 1, scene.Current)
		v.names.point(f, e.Row, "row", scene.Current)
		v.cells.Mark(f, e.Position, 1, v.width, scene.Compared)
		v.showStretch(f, e.Position, scene.Compared)
	})
	if e.Column == v.names.width()-1 {
		v.EndRound()
	}
}

func (v *gridView) recordColumn(e grid.BakerBirdEvent, down kmp.Event) {
	if down.Kind == kmp.Found {
		v.seen.Set(v.search(e.Row+1-v.height, e.Column), 0)
	}
	v.Step(columnKeys[down.Kind], func(f *scene.Frame) {
		switch k := down.K; down.Kind {
		case kmp.Equal, kmp.Differ:
			v.describeComparison(f, e, k, down.Kind == kmp.Equal)
		case kmp.FallBack:
			v.describeFall(f, e, k)
		default:
			top := v.Pos(e.Row + 1 - k)
			f.Say("row", top, "column", v.Pos(e.Column))
			f.Work("row-h+1 = %d-%d+1 = %d", v.Pos(e.Row), k, top)
			v.showMatched(f, e.Position, e.Row+1, k)
		}
	})
	if e.Row == len(v.rows)-1 {
		v.EndRound()
	}
}

// showMatched points at a place, and shows the k names that have matched before row end.
func (v *gridView) showMatched(f *scene.Frame, at grid.Position, end, k int) {
	top := grid.Position{Row: end - k, Column: at.Column}
	f.Vars("row", v.Pos(at.Row), "col", v.Pos(at.Column), "k", k)
	f.Mark(v.names.Fields[0], at.Row, scene.Current)
	v.names.point(f, at.Row, "row", scene.Current)
	v.names.mark(f, top, k, scene.Match)
	v.names.brace(f, top.Row, k, phrase.Equation("k", k), scene.Match)
	f.MarkRange(v.blockNames, 0, k, scene.Match)
	if k < v.height {
		f.Point(v.blockNames.Table.Fields[0], k, [...]string{"k", "k+1"}[v.Base], scene.Compared)
	}
	v.cells.Mark(f, top, k, v.width, scene.Window)
	v.showStretch(f, at, scene.Window)
}

func (v *gridView) describeComparison(f *scene.Frame, e grid.BakerBirdEvent, k int, isEqual bool) {
	message := "grid.differ"
	if isEqual {
		message = "grid.equal"
		f.Work("k = %d + 1 = %d", k, k+1)
	} else if k == 0 {
		message = "grid.stuck"
	}
	f.SayInstead(message, "name", i18n.Code(v.name(int(e.Name))), "wanted", i18n.Code(v.name(int(v.rowNames[k]))), "count", k+1)
	v.names.mark(f, e.Position, 1, scene.Compared)
	v.cells.Mark(f, e.Position, 1, v.width, scene.Compared)
	f.Mark(v.blockNames, k, scene.Verdict(isEqual))
	v.showMatched(f, e.Position, e.Row, k)
}

func (v *gridView) describeFall(f *scene.Frame, e grid.BakerBirdEvent, k int) {
	border, end, message := v.fail[k-1], e.Row, "grid.fall"
	if border == 0 {
		message = "grid.fall.none"
	}
	if k == v.height {
		end, f.Line = end+1, len(f.Phase.Code)-1
	}
	f.SayInstead(message, "count", k, "border", border, "slide", k-border)
	f.Work("k = %s = %d", v.CellName("fail", k-1), border)
	f.Mark(v.blockFail, k-1, scene.Link)
	v.showMatched(f, e.Position, end, border)
}
