// Package grid shows matching in two dimensions.
package grid

import (
	"cmp"
	"slices"
	"strconv"

	"stringlab/algo/grid"
	"stringlab/algo/kmp"
	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/app/internal/topic/ac"
)

var blockInput = form.Input{Key: "p", Kind: form.List, Label: "grid.block"}

// Topic is the view.
var Topic = kit.Topic{
	ID:     "grid",
	Inputs: []form.Input{form.GridInput, blockInput, form.BaseInput},
	Examples: []string{
		"text=abcde&text=edcba&text=dcbea&text=abcde&text=edeca&p=dc&p=cb",
		"text=ababa&text=babab&text=ababa&text=babab&text=ababa&p=ab&p=ba&p=ab",
	},
	Limit: 20_000,
	Exhibits: []kit.Exhibit{
		{Name: "grid", Thumbnail: "grid", Link: "text=abcde&text=edcba&text=dcbea&text=abcde&text=edeca&p=dc&p=cb"},
	},
	Build: build,
}

// Small enough to read, and so to collide now and then.
var (
	acrossHash = rollinghash.Hasher{Base: 31, Modulus: 997}
	downHash   = rollinghash.Hasher{Base: 101, Modulus: 997}
)

const gridHashCode = `
for each row, rolling across (B = 31):
  across[r][c] = hash of w characters # across
for each column, rolling down (B = 101):
  area[r][c] = hash of h of those   # missed
  if it is the block's hash (mod 997):
    compare the characters          # collided found`

const bakerBirdCode = `
name each row of the block
for each row, by Aho-Corasick:
  name[r][c] = block row there, or · # named unnamed
for each column, by KMP on the names:
  while k > 0 and name ≠ block[{k}]:  # differ
    k = fail[{k-1}]                   # fall
  if name = block[{k}]: k = k+1       # equal
  if k = h: report a match          # complete`

// valueMatrix is a matrix that steps fill in.
type valueMatrix struct {
	figure.Matrix
	values *scene.Series
}

func newValueMatrix(b *kit.Builder, id string, height, width int, show func(int) string) valueMatrix {
	m := valueMatrix{figure.Matrix{Table: b.Strip(id, scene.Third, "", width)}, b.NewSeries(make([]int, height*width))}
	for r := range height {
		m.AddField(i18n.Raw(strconv.Itoa(b.Pos(r))), 3, func(c int) string {
			if value := m.values.At(r*width + c); value != scene.None {
				return show(value)
			}
			return ""
		})
	}
	return m
}

func (m valueMatrix) index(at grid.Position) int { return at.Row*m.Len + at.Column }

type gridView struct {
	*kit.Builder
	rows, block          [][]rune
	height, width        int // of the block
	cells, blockCells    figure.Matrix
	across, areas, names valueMatrix
	found                []grid.Position
	seen                 *scene.Series // by match
}

func build(b *kit.Builder) {
	v := &gridView{Builder: b, rows: figure.Rectangle(b, "text"), block: figure.Rectangle(b, "p")}
	v.height, v.width = len(v.block), seq.Longest(v.block)
	v.found = grid.BakerBird(v.rows, v.block, nil)
	v.seen = b.NewSeries(make([]int, len(v.found)))
	b.Answers["positions"] = seq.Of(len(v.found), func(k int) [2]int { return [2]int{v.found[k].Row, v.found[k].Column} })
	b.Answers["count"] = len(v.found)
	b.Fact("fact.matches", "count", len(v.found))
	v.cells = figure.CharacterMatrix(b, "grid", scene.Third, v.rows)
	v.blockCells = figure.CharacterMatrix(b, "block", scene.Third, v.block)
	if v.height == 0 || v.height > len(v.rows) || v.width > seq.Longest(v.rows) {
		b.Record(func() { b.Phase("hash", gridHashCode, "grid", "block") })
		return
	}
	v.addValues()
	v.addMatches()
	w := ac.NewAutomaton(b, nil, v.block, nil)
	w.AlreadyBuilt()
	w.Machine.Explain = func(f *scene.Frame, s int) {
		f.Detail("detail.spells", "state", s, "prefix", phrase.Quoted(w.Trie.Prefix(s)...))
	}
	b.AddGraph("rows", scene.Full, scene.TreeGraph(w.Machine, scene.AnyKind, w.Trie.Depth))
	b.Finale("grid", "block", "matches", "across", "areas", "names")
	b.Record(func() {
		b.Phase("hash", gridHashCode, "grid", "block", "across", "areas")
		grid.ByHash(v.rows, v.block, acrossHash, downHash, v.observeHash)
		b.Phase("bakerBird", bakerBirdCode, "grid", "block", "names", "rows")
		grid.BakerBird(v.rows, v.block, func(e grid.BakerBirdEvent) { v.observeBakerBird(e, w) })
	})
}

func (v *gridView) name(name int) string {
	if name == int(grid.NoName) {
		return "·"
	}
	return "R" + strconv.Itoa(v.Pos(name))
}

func (v *gridView) addValues() {
	rowHashes, whole := grid.Hash(v.block, acrossHash, downHash)
	names := grid.Names(v.block)
	v.Fact("grid.fact", "rows", i18n.Code(phrase.Listed(v.height, 8, func(r int) string { return phrase.Decimal(rowHashes[r]) })), "whole", whole)
	v.Fact("grid.names", "names", i18n.Code(phrase.Listed(v.height, 8, func(r int) string { return v.name(int(names[r])) })))
	columns := len(v.rows[0]) - v.width + 1
	v.names = newValueMatrix(v.Builder, "names", len(v.rows), columns, v.name)
	v.across = newValueMatrix(v.Builder, "across", len(v.rows), columns, strconv.Itoa)
	v.areas = newValueMatrix(v.Builder, "areas", len(v.rows)-v.height+1, columns, strconv.Itoa)
	grid.ByHash(v.rows, v.block, acrossHash, downHash, func(e grid.HashEvent) {
		m := v.hashMatrix(e)
		m.values.Final[m.index(e.Position)] = int(e.Hash)
	})
	grid.BakerBird(v.rows, v.block, func(e grid.BakerBirdEvent) { v.names.values.Final[v.names.index(e.Position)] = int(e.Name) })
	for m, height := range map[*valueMatrix]int{&v.across: 1, &v.areas: v.height, &v.names: 1} {
		for r, field := range m.Fields[1:] {
			field.Explain = func(f *scene.Frame, c int) { v.explainArea(f, grid.Position{Row: r, Column: c}, height) }
		}
	}
}

func (v *gridView) hashMatrix(e grid.HashEvent) valueMatrix {
	if e.Kind == grid.RowHashed {
		return v.across
	}
	return v.areas
}

func (v *gridView) explainArea(f *scene.Frame, at grid.Position, height int) {
	v.cells.Mark(f, at, height, v.width, scene.Linked)
	v.across.Mark(f, at, height, 1, scene.Linked)
	v.names.Mark(f, at, height, 1, scene.Linked)
	f.Detail("grid.detail", "height", height, "width", v.width, "row", v.Pos(at.Row), "column", v.Pos(at.Column))
}

func (v *gridView) addMatches() {
	t := v.Records("matches", scene.Third, i18n.Raw("#"), len(v.found), 1)
	for axis, label := range []string{"field.row", "field.column"} {
		t.Numbers(i18n.M(label), 3, func(k int) int {
			return scene.Raised(v.seen.At(k), v.Pos([2]int{v.found[k].Row, v.found[k].Column}[axis]))
		})
	}
	t.Explain = func(f *scene.Frame, k int) {
		if v.seen.At(k) != scene.None {
			v.explainArea(f, v.found[k], v.height)
		}
	}
	for r, field := range v.cells.Fields[1:] {
		field.Shade = func(c int) scene.Role {
			for top := max(r-v.height+1, 0); top <= r; top++ {
				for k := v.search(top, c-v.width+1); k < len(v.found) && v.found[k].Row == top && v.found[k].Column <= c; k++ {
					if v.seen.At(k) != scene.None {
						return scene.Match
					}
				}
			}
			return 0
		}
	}
}

// search returns the index of the first match at or after a place.
func (v *gridView) search(row, column int) int {
	k, _ := slices.BinarySearchFunc(v.found, 0, func(p grid.Position, _ int) int { return cmp.Or(p.Row-row, p.Column-column) })
	return k
}

func (v *gridView) observeHash(e grid.HashEvent) {
	m := v.hashMatrix(e)
	m.values.Set(m.index(e.Position), int(e.Hash))
	if e.Kind == grid.Found {
		v.seen.Set(v.search(e.Row, e.Column), 0)
	}
	key := [...]string{grid.RowHashed: "across", grid.Missed: "missed", grid.Collided: "collided", grid.Found: "found"}[e.Kind]
	v.Step("grid."+key, func(f *scene.Frame) {
		_, wanted := grid.Hash(v.block, acrossHash, downHash)
		f.Say("row", v.Pos(e.Row), "column", v.Pos(e.Column), "hash", e.Hash, "wanted", wanted, "stretch", phrase.Quoted(v.rows[e.Row][e.Column:][:v.width]...))
		f.Vars("r", v.Pos(e.Row), "c", v.Pos(e.Column), "h", v.height, "w", v.width)
		if e.Kind == grid.RowHashed {
			m.Mark(f, e.Position, 1, 1, scene.Current)
			v.cells.Mark(f, e.Position, 1, v.width, scene.Compared)
			return
		}
		m.Mark(f, e.Position, 1, 1, scene.Current|scene.Verdict(e.Kind == grid.Found))
		v.across.Mark(f, e.Position, v.height, 1, scene.Compared)
		v.cells.Mark(f, e.Position, v.height, v.width, scene.Compared|scene.RoleIf(e.Kind == grid.Collided, scene.Mismatch))
	})
	if e.Kind == grid.RowHashed && e.Column == m.Len-1 || e.Kind != grid.RowHashed && e.Row == len(m.Fields)-2 {
		v.EndRound()
	}
}

func (v *gridView) observeBakerBird(e grid.BakerBirdEvent, rows *ac.Automaton) {
	if e.Down == nil {
		v.recordName(e, rows)
		return
	}
	down := *e.Down
	key := [...]string{kmp.Equal: "equal", kmp.Differ: "differ", kmp.FallBack: "fall", kmp.Found: "complete"}[down.Kind]
	v.Step("grid."+key, func(f *scene.Frame) {
		names, k := grid.Names(v.block), down.K
		f.Vars("r", v.Pos(e.Row), "c", v.Pos(e.Column), "k", k)
		top := grid.Position{Row: e.Row - k, Column: e.Column}
		switch down.Kind {
		case kmp.Equal, kmp.Differ:
			f.Say("name", i18n.Code(v.name(int(e.Name))), "wanted", i18n.Code(v.name(int(names[k]))), "count", k+1)
			v.names.Mark(f, e.Position, 1, 1, scene.Compared|scene.Verdict(down.Kind == kmp.Equal))
			v.blockCells.Mark(f, grid.Position{Row: k}, 1, v.width, scene.Compared)
		case kmp.FallBack:
			border := kmp.Fail(names, nil)[k-1]
			f.Say("count", k, "border", border)
			v.names.Mark(f, e.Position, 1, 1, scene.Current)
			if k == v.height {
				top.Row++
			}
			top.Row, k = top.Row+k-border, border
		case kmp.Found:
			top.Row++
			f.Say("row", v.Pos(top.Row), "column", v.Pos(top.Column))
		}
		v.names.Mark(f, top, k, 1, scene.Match)
		v.cells.Mark(f, top, k, v.width, scene.Compared)
	})
	if e.Row == len(v.rows)-1 {
		v.EndRound()
	}
}

func (v *gridView) recordName(e grid.BakerBirdEvent, rows *ac.Automaton) {
	v.names.values.Set(v.names.index(e.Position), int(e.Name))
	key := "grid.named"
	if e.Name == grid.NoName {
		key = "grid.unnamed"
	}
	v.Step(key, func(f *scene.Frame) {
		state := 0
		for _, c := range v.rows[e.Row][:e.Column+v.width] {
			state = rows.Built.Next(state, c)
		}
		f.Say("stretch", phrase.Quoted(v.rows[e.Row][e.Column:][:v.width]...), "state", state, "name", i18n.Code(v.name(int(e.Name))))
		f.Vars("r", v.Pos(e.Row), "c", v.Pos(e.Column), "v", state)
		f.MarkState(rows.Machine, state, scene.Current)
		v.names.Mark(f, e.Position, 1, 1, scene.Current)
		v.cells.Mark(f, e.Position, 1, v.width, scene.Compared)
	})
	if e.Column == v.names.Len-1 {
		v.EndRound()
	}
}
