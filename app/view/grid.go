package view

import (
	"cmp"
	"slices"
	"strconv"

	"stringlab/algo/grid"
	"stringlab/algo/kmp"
	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
)

var (
	gridInput  = Input{Key: "text", Kind: List, Label: "grid.grid"}
	blockInput = Input{Key: "p", Kind: List, Label: "grid.block"}
)

var gridTopic = Topic{ID: "grid", form: form{
	inputs: []Input{gridInput, blockInput, baseInput},
	examples: []string{
		"text=abcde&text=edcba&text=dcbea&text=abcde&text=edeca&p=dc&p=cb",
		"text=ababa&text=babab&text=ababa&text=babab&text=ababa&p=ab&p=ba&p=ab",
	},
	limit: 20_000,
	build: buildGrid,
}}

const maxGridSide = 500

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

// rectangle reads the rows under a key, which must be equally long.
func (b *builder) rectangle(key string) [][]rune {
	rows := b.list(key)
	for r, row := range rows {
		if len(row) != len(rows[0]) {
			b.refuse(key, "grid.ragged", "row", b.pos(r), "length", len(row), "firstRow", b.pos(0), "firstLength", len(rows[0]))
		}
	}
	if side := max(len(rows), longest(rows)); side > maxGridSide {
		b.refuse(key, "grid.limit", "size", side, "limit", maxGridSide)
	}
	return rows
}

// matrix is a table with a field for each row of a grid.
type matrix struct{ *Table }

func (b *builder) characterMatrix(id string, place Place, rows [][]rune) matrix {
	t := b.strip(id, place, "", longest(rows))
	for r, row := range rows {
		t.characters(i18n.Raw(strconv.Itoa(b.pos(r))), row)
	}
	return matrix{t}
}

func (m matrix) mark(f *Frame, at grid.Position, height, width int, role Role) {
	for _, field := range m.Fields[1+at.Row:][:height] {
		f.markRange(field, at.Column, at.Column+width, role)
	}
}

// valueMatrix is a matrix that steps fill in.
type valueMatrix struct {
	matrix
	values *series
}

func (b *builder) valueMatrix(id string, height, width int, show func(int) string) valueMatrix {
	m := valueMatrix{matrix{b.strip(id, Third, "", width)}, b.series(make([]int, height*width))}
	for r := range height {
		m.field(i18n.Raw(strconv.Itoa(b.pos(r))), 3, func(c int) string {
			if value := m.values.at(r*width + c); value != none {
				return show(value)
			}
			return ""
		})
	}
	return m
}

func (m valueMatrix) index(at grid.Position) int { return at.Row*m.Len + at.Column }

type gridView struct {
	*builder
	rows, block          [][]rune
	height, width        int // of the block
	cells, blockCells    matrix
	across, areas, names valueMatrix
	found                []grid.Position
	seen                 *series // by match
}

func buildGrid(b *builder) {
	v := &gridView{builder: b, rows: b.rectangle("text"), block: b.rectangle("p")}
	v.height, v.width = len(v.block), longest(v.block)
	v.found = grid.BakerBird(v.rows, v.block, nil)
	v.seen = b.series(make([]int, len(v.found)))
	b.Answers["positions"] = collect(len(v.found), func(k int) [2]int { return [2]int{v.found[k].Row, v.found[k].Column} })
	b.Answers["count"] = len(v.found)
	b.fact("fact.matches", "count", len(v.found))
	v.cells, v.blockCells = b.characterMatrix("grid", Third, v.rows), b.characterMatrix("block", Third, v.block)
	if v.height == 0 || v.height > len(v.rows) || v.width > longest(v.rows) {
		b.record(func() { b.phase("hash", gridHashCode) })
		return
	}
	v.addValues()
	v.addMatches()
	w := b.acView(nil, v.block, nil)
	w.given()
	w.m.explain = func(f *Frame, s int) { f.detail("detail.spells", "state", s, "prefix", quoted(w.trie.Prefix(s)...)) }
	b.graph("rows", Full, treeGraph(w.m, anyKind, w.trie.Depth))
	b.record(func() {
		b.phase("hash", gridHashCode)
		grid.ByHash(v.rows, v.block, acrossHash, downHash, v.observeHash)
		b.phase("bakerBird", bakerBirdCode)
		grid.BakerBird(v.rows, v.block, func(e grid.BakerBirdEvent) { v.observeBakerBird(e, w) })
	})
}

func (v *gridView) name(name int) string {
	if name == int(grid.NoName) {
		return "·"
	}
	return "R" + strconv.Itoa(v.pos(name))
}

func (v *gridView) addValues() {
	rowHashes, whole := grid.Hash(v.block, acrossHash, downHash)
	names := grid.Names(v.block)
	v.fact("grid.fact", "rows", i18n.Code(listed(v.height, 8, func(r int) string { return decimal(rowHashes[r]) })), "whole", whole)
	v.fact("grid.names", "names", i18n.Code(listed(v.height, 8, func(r int) string { return v.name(int(names[r])) })))
	columns := len(v.rows[0]) - v.width + 1
	v.names = v.valueMatrix("names", len(v.rows), columns, v.name)
	v.across = v.valueMatrix("across", len(v.rows), columns, strconv.Itoa)
	v.areas = v.valueMatrix("areas", len(v.rows)-v.height+1, columns, strconv.Itoa)
	grid.ByHash(v.rows, v.block, acrossHash, downHash, func(e grid.HashEvent) {
		m := v.hashMatrix(e)
		m.values.final[m.index(e.Position)] = int(e.Hash)
	})
	grid.BakerBird(v.rows, v.block, func(e grid.BakerBirdEvent) { v.names.values.final[v.names.index(e.Position)] = int(e.Name) })
	for m, height := range map[*valueMatrix]int{&v.across: 1, &v.areas: v.height, &v.names: 1} {
		for r, field := range m.Fields[1:] {
			field.explain = func(f *Frame, c int) { v.explainArea(f, grid.Position{Row: r, Column: c}, height) }
		}
	}
}

func (v *gridView) hashMatrix(e grid.HashEvent) valueMatrix {
	if e.Kind == grid.RowHashed {
		return v.across
	}
	return v.areas
}

func (v *gridView) explainArea(f *Frame, at grid.Position, height int) {
	v.cells.mark(f, at, height, v.width, Linked)
	v.across.mark(f, at, height, 1, Linked)
	v.names.mark(f, at, height, 1, Linked)
	f.detail("grid.detail", "height", height, "width", v.width, "row", v.pos(at.Row), "column", v.pos(at.Column))
}

func (v *gridView) addMatches() {
	t := v.records("matches", Third, i18n.Raw("#"), len(v.found), 1)
	for axis, label := range []string{"field.row", "field.column"} {
		t.numbers(i18n.M(label), 3, func(k int) int { return raised(v.seen.at(k), v.pos([2]int{v.found[k].Row, v.found[k].Column}[axis])) })
	}
	t.explain = func(f *Frame, k int) {
		if v.seen.at(k) != none {
			v.explainArea(f, v.found[k], v.height)
		}
	}
	for r, field := range v.cells.Fields[1:] {
		field.shade = func(c int) Role {
			for top := max(r-v.height+1, 0); top <= r; top++ {
				for k := v.search(top, c-v.width+1); k < len(v.found) && v.found[k].Row == top && v.found[k].Column <= c; k++ {
					if v.seen.at(k) != none {
						return Match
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
	if m.values.set(m.index(e.Position), int(e.Hash)); e.Kind == grid.Found {
		v.seen.set(v.search(e.Row, e.Column), 0)
	}
	key := [...]string{grid.RowHashed: "across", grid.Missed: "missed", grid.Collided: "collided", grid.Found: "found"}[e.Kind]
	v.step("grid."+key, func(f *Frame) {
		_, wanted := grid.Hash(v.block, acrossHash, downHash)
		f.say("row", v.pos(e.Row), "column", v.pos(e.Column), "hash", e.Hash, "wanted", wanted, "stretch", quoted(v.rows[e.Row][e.Column:][:v.width]...))
		f.vars("r", v.pos(e.Row), "c", v.pos(e.Column), "h", v.height, "w", v.width)
		if e.Kind == grid.RowHashed {
			m.mark(f, e.Position, 1, 1, Current)
			v.cells.mark(f, e.Position, 1, v.width, Compared)
			return
		}
		m.mark(f, e.Position, 1, 1, Current|verdict(e.Kind == grid.Found))
		v.across.mark(f, e.Position, v.height, 1, Compared)
		v.cells.mark(f, e.Position, v.height, v.width, Compared|roleIf(e.Kind == grid.Collided, Mismatch))
	})
	if e.Kind == grid.RowHashed && e.Column == m.Len-1 || e.Kind != grid.RowHashed && e.Row == len(m.Fields)-2 {
		v.coarse()
	}
}

func (v *gridView) observeBakerBird(e grid.BakerBirdEvent, rows *acView) {
	if e.Down == nil {
		v.recordName(e, rows)
		return
	}
	down := *e.Down
	key := [...]string{kmp.Equal: "equal", kmp.Differ: "differ", kmp.FallBack: "fall", kmp.Found: "complete"}[down.Kind]
	v.step("grid."+key, func(f *Frame) {
		names, k := grid.Names(v.block), down.K
		f.vars("r", v.pos(e.Row), "c", v.pos(e.Column), "k", k)
		top := grid.Position{Row: e.Row - k, Column: e.Column}
		switch down.Kind {
		case kmp.Equal, kmp.Differ:
			f.say("name", i18n.Code(v.name(int(e.Name))), "wanted", i18n.Code(v.name(int(names[k]))), "count", k+1)
			v.names.mark(f, e.Position, 1, 1, Compared|verdict(down.Kind == kmp.Equal))
			v.blockCells.mark(f, grid.Position{Row: k}, 1, v.width, Compared)
		case kmp.FallBack:
			border := kmp.Fail(names, nil)[k-1]
			if f.say("count", k, "border", border); k == v.height {
				top.Row++
			}
			top.Row, k = top.Row+k-border, border
		case kmp.Found:
			top.Row++
			f.say("row", v.pos(top.Row), "column", v.pos(top.Column))
		}
		v.names.mark(f, top, k, 1, Match)
		v.cells.mark(f, top, k, v.width, Compared)
	})
	if e.Row == len(v.rows)-1 {
		v.coarse()
	}
}

func (v *gridView) recordName(e grid.BakerBirdEvent, rows *acView) {
	v.names.values.set(v.names.index(e.Position), int(e.Name))
	key := "grid.named"
	if e.Name == grid.NoName {
		key = "grid.unnamed"
	}
	v.step(key, func(f *Frame) {
		state := 0
		for _, c := range v.rows[e.Row][:e.Column+v.width] {
			state = rows.automaton.Next(state, c)
		}
		f.say("stretch", quoted(v.rows[e.Row][e.Column:][:v.width]...), "state", state, "name", i18n.Code(v.name(int(e.Name))))
		f.vars("r", v.pos(e.Row), "c", v.pos(e.Column), "v", state)
		f.markState(rows.m, state, Current)
		v.names.mark(f, e.Position, 1, 1, Current)
		v.cells.mark(f, e.Position, 1, v.width, Compared)
	})
	if e.Column == v.names.Len-1 {
		v.coarse()
	}
}
