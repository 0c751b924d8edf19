package view

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/render"
)

// Table has Len records of the same fields. Cells are made on demand, so a
// table costs nothing for the part that is not on screen.
type Table struct {
	Len      int
	Vertical bool     // records are rows; otherwise columns, aligned like an array
	Fields   []*Field // the first is the heading

	states  *machine // if set, record v is state v and shares its marks
	explain func(f *Frame, i int)
}

// FieldKind says how cells are set.
type FieldKind int

// The kinds of Field.
const (
	Values FieldKind = iota
	Characters
	Words // left-aligned text
	Bars  // numbers, each with a bar that is full at Field.Most
)

// Field is one attribute of every record.
type Field struct {
	Label i18n.Msg
	Array string // its JSON name, if it is one of the scene's arrays
	Kind  FieldKind
	Width int // of the widest cell, in Latin characters
	Most  int

	table   *Table
	index   int
	cell    func(i int) string
	runes   func(i int) []rune // the text behind a cell, if it is the user's
	message func(i int) i18n.Msg
	shade   func(i int) Role
	explain func(f *Frame, i int)
}

// Cell is a field of a record in one frame.
type Cell struct {
	Text       string
	Role       Role
	Sign       bool // Text stands for a character that would not show
	Prefix     int  // this many bytes of Text have PrefixRole
	PrefixRole Role
}

const maxWordCell = 40

func (b *builder) table(id string, place Place, length int) *Table {
	t := &Table{Len: length}
	b.Panels = append(b.Panels, &Panel{ID: id, Title: i18n.M("panel." + id), Place: place, Table: t})
	return t
}

// strip adds a table with a column for each position.
func (b *builder) strip(id string, place Place, heading string, length int) *Table {
	t := b.table(id, place, length)
	t.counter(i18n.Raw(heading), b.base)
	return t
}

// records adds a table with a numbered row for each record.
func (b *builder) records(id string, place Place, heading i18n.Msg, length, first int) *Table {
	t := b.table(id, place, length)
	t.Vertical = true
	t.counter(heading, first)
	return t
}

// stateTable adds a table with a row for each state, which is empty until the state is made.
func (b *builder) stateTable(id string, m *machine) *Table {
	t := b.records(id, Half, i18n.M("field.state"), m.size, 0)
	t.states = m
	return t
}

func (t *Table) field(label i18n.Msg, width int, cell func(int) string) *Field {
	field := &Field{Label: label, Width: width, table: t, index: len(t.Fields), cell: cell}
	t.Fields = append(t.Fields, field)
	return field
}

func (t *Table) counter(label i18n.Msg, first int) {
	t.field(label, digits(t.Len-1+first), func(i int) string { return strconv.Itoa(i + first) })
}

func (t *Table) characters(label i18n.Msg, s []rune) *Field {
	field := t.slot(label, s)
	field.runes = func(i int) []rune { return s[min(i, len(s)):min(i+1, len(s))] }
	field.cell = func(i int) string { return render.Visible(field.runes(i)...) }
	return field
}

// slot adds an empty field that s can slide along.
func (t *Table) slot(label i18n.Msg, s []rune) *Field {
	field := t.field(label, 1, func(int) string { return "" })
	field.Kind = Characters
	widest := rune(0)
	for _, c := range s {
		if (c <= ' ' || c > '~') && c != widest && field.Width < 6 {
			field.Width, widest = max(field.Width, render.Width(render.Visible(c))), c
		}
	}
	return field
}

// words adds a field of the user's strings, cut off on the right if they are long.
func (t *Table) words(label i18n.Msg, longest int, word func(int) []rune) *Field {
	field := t.text(label, min(longest, maxWordCell+1), func(i int) string {
		s := word(i)
		if len(s) > maxWordCell {
			return render.Visible(s[:maxWordCell]...) + "…"
		}
		return render.Visible(s...)
	})
	field.runes = word
	for i := range min(t.Len, 200) {
		field.Width = max(field.Width, render.Width(field.cell(i)))
	}
	return field
}

func (t *Table) text(label i18n.Msg, width int, cell func(int) string) *Field {
	field := t.field(label, width, cell)
	field.Kind = Words
	return field
}

// numbers adds a field whose cells are empty where value gives none.
func (t *Table) numbers(label i18n.Msg, width int, value func(int) int) *Field {
	return t.field(label, width, func(i int) string {
		if v := value(i); v != none {
			return strconv.Itoa(v)
		}
		return ""
	})
}

// series adds a field that shows s, plus a constant.
func (t *Table) series(label i18n.Msg, s *series, plus int) *Field {
	width := 1
	if computed := slices.DeleteFunc(slices.Clone(s.final), func(v int) bool { return v == none }); len(computed) > 0 {
		width = max(digits(slices.Min(computed)+plus), digits(slices.Max(computed)+plus))
	}
	return t.numbers(label, width, func(i int) int { return raised(s.at(i), plus) })
}

func raised(value, plus int) int {
	if value == none {
		return none
	}
	return value + plus
}

// array adds a field that shows s plus a constant, and is a JSON array of the scene.
func (b *builder) array(t *Table, name string, s *series, plus int) *Field {
	field := t.series(i18n.Raw(name), s, plus)
	field.Array = name
	b.Arrays[name] = collect(len(s.final), func(i int) int { return s.final[i] + plus })
	return field
}

func digits(n int) int { return len(strconv.Itoa(n)) }

func longest(list [][]rune) (length int) {
	for _, s := range list {
		length = max(length, len(s))
	}
	return length
}

// Cell returns the field of record i.
func (f *Frame) Cell(language i18n.Language, field *Field, i int) Cell {
	var c Cell
	if m := field.table.states; m != nil {
		if !m.hasState(i) {
			return c
		}
		if c.Role = f.on(m).states[i]; field.index > 0 && c.Role&Selected != 0 {
			c.Role = Linked
		} else if field.index > 0 {
			c.Role = 0
		}
	}
	switch overlay := f.overlays[field]; {
	case overlay != nil:
		c.Text = overlay(i)
	case field.message != nil:
		c.Text = language.Text(field.message(i))
	default:
		c.Text = field.cell(i)
		c.Sign = field.Kind == Characters && field.runes != nil && c.Text != string(field.runes(i))
	}
	if field.shade != nil {
		c.Role |= field.shade(i)
	}
	for _, m := range f.marks[field] {
		switch {
		case i < m.from || i >= m.to || m.only != nil && !m.only(i):
		case m.prefix > 0:
			s := field.runes(i)
			c.Prefix, c.PrefixRole = len(render.Visible(s[:min(m.prefix, len(s), maxWordCell)]...)), m.role
		default:
			c.Role |= m.role
		}
	}
	return c
}

// Anchor returns the cell of a table that the frame is about, if there is one.
func (f *Frame) Anchor(t *Table) (anchor Focus, ok bool) {
	if t.states != nil && f.on(t.states).selected >= 0 {
		return Focus{Index: f.on(t.states).selected}, true
	}
	if anchor, ok = f.anchors[t]; ok || t.states == nil {
		return anchor, ok
	}
	return Focus{Index: f.on(t.states).anchor}, f.on(t.states).anchor >= 0
}

// Grid returns a whole table as text, laid out as on screen.
func (f *Frame) Grid(language i18n.Language, t *Table) render.Table {
	byField := collect(len(t.Fields), func(k int) []string {
		return append([]string{language.Text(t.Fields[k].Label)}, collect(t.Len, func(i int) string {
			return strings.TrimSpace(f.Cell(language, t.Fields[k], i).Text)
		})...)
	})
	if !t.Vertical {
		return byField
	}
	return collect(t.Len+1, func(i int) []string {
		return collect(len(byField), func(k int) string { return byField[k][i] })
	})
}
