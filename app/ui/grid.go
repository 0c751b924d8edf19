package ui

import (
	"html"
	"sort"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/render"
)

// These match web/css/table.css.
const (
	rowHeight      = 26
	characterWidth = 8.5
	cellPadding    = 11
	minCellWidth   = 28
	manyColumns    = 8 // a table with more may scroll sideways, and keeps its first column in view
	barWidth       = 170
)

// grid is a table as rows and columns. Row 0 and column 0 are its headings, and stay in view.
type grid struct {
	table         *scene.Table
	language      i18n.Language
	rows, columns int
	edges         []int // the x at which each column starts, and the total; of a horizontal table, only the first three
}

// window is the rows and columns that are drawn besides the headings: [top, bottom) and [left, right).
type window struct{ top, bottom, left, right int }

func newGrid(t *scene.Table, language i18n.Language) grid {
	pixels := func(characters int) int {
		return max(int(float64(characters)*characterWidth)+cellPadding, minCellWidth)
	}
	labelWidth := func(field *scene.Field) int { return pixels(render.Width(language.Text(field.Label))*9/10 + 1) }
	if t.Vertical {
		g := grid{t, language, t.Len + 1, len(t.Fields), []int{0}}
		for c, field := range t.Fields {
			width := max(pixels(field.Width), labelWidth(field)-4)
			width += map[scene.FieldKind]int{scene.Words: 4, scene.Bars: barWidth}[field.Kind]
			g.edges = append(g.edges, g.edges[c]+width)
		}
		return g
	}
	heading, cell := 48, 0
	for _, field := range t.Fields {
		heading, cell = max(heading, labelWidth(field)), max(cell, pixels(field.Width))
	}
	return grid{t, language, len(t.Fields), t.Len + 1, []int{0, heading, heading + cell}}
}

// x returns where column c starts.
func (g grid) x(c int) int {
	if g.table.Vertical || c == 0 {
		return g.edges[c]
	}
	return g.edges[1] + (c-1)*(g.edges[2]-g.edges[1])
}

// place and record convert between a cell of the table and one of the grid.
func (g grid) place(cell scene.Focus) (row, column int) {
	if g.table.Vertical {
		return cell.Index + 1, cell.Field
	}
	return cell.Field, cell.Index + 1
}

func (g grid) record(row, column int) (field, index int) {
	if g.table.Vertical {
		return column, row - 1
	}
	return row, column - 1
}

// visible returns the window for a scroll position. A small table is drawn whole, for find-in-page and screen readers.
func (g grid) visible(left, top, width, height int) window {
	const smallTable, spare = 160, 2
	if g.rows*g.columns <= smallTable {
		return window{1, g.rows, 1, g.columns}
	}
	columnAt := func(x int) int { return sort.Search(g.columns, func(c int) bool { return g.x(c+1) > x }) }
	span := func(first, last, count int) (int, int) {
		first, last = min(first, count), min(last, count)
		return max((first-spare)/spare*spare, 1), min((last/spare+2)*spare, count)
	}
	var w window
	w.top, w.bottom = span(top/rowHeight, (top+height)/rowHeight, g.rows)
	w.left, w.right = span(columnAt(left), columnAt(left+width), g.columns)
	return w
}

func withHeading(from, to int) []int {
	indices := []int{0}
	for i := from; i < to; i++ {
		indices = append(indices, i)
	}
	return indices
}

// gridCell is a cell as HTML.
type gridCell struct{ open, class, content string }

func (g grid) cell(frame *scene.Frame, row, column int) gridCell {
	k, index := g.record(row, column)
	field := g.table.Fields[k]
	out := gridCell{open: "td"}
	switch {
	case row == 0:
		out.open = `th scope="col"`
	case column == 0:
		out.open = `th scope="row"`
	case field.Array != "":
		out.open = `td data-array="` + field.Array + `"`
	}
	kind := [...]string{scene.Values: "", scene.Characters: "character", scene.Words: "words", scene.Bars: "words"}[field.Kind]
	if index < 0 {
		out.class, out.content = "label"+when(kind == "words", " words"), html.EscapeString(g.language.Text(field.Label))
		return out
	}
	cell := frame.Cell(g.language, field, index)
	out.class = strings.TrimSpace(when(cell.Text != "", kind) + when(cell.Sign, " sign") + " " + strings.Join(cell.Role.Names(), " "))
	out.content = html.EscapeString(cell.Text[cell.Prefix:])
	if cell.Prefix > 0 {
		out.content = `<mark class="` + strings.Join(cell.PrefixRole.Names(), " ") + `">` + html.EscapeString(cell.Text[:cell.Prefix]) + "</mark>" + out.content
	}
	if field.Kind == scene.Bars && cell.Text != "" {
		out.content = `<progress aria-hidden="true" max="` + strconv.Itoa(max(field.Most, 1)) + `" value="` + out.content + `"></progress>` + out.content
	}
	return out
}

// cells returns the window's cells row by row, headings included.
func (g grid) cells(frame *scene.Frame, w window) []gridCell {
	columns := withHeading(w.left, w.right)
	cells := make([]gridCell, 0, len(columns)*(w.bottom-w.top+1))
	for _, row := range withHeading(w.top, w.bottom) {
		for _, column := range columns {
			cells = append(cells, g.cell(frame, row, column))
		}
	}
	return cells
}

// skeleton is the HTML up to the first row. Widths are attributes, since the content security policy forbids inline style.
func (g grid) skeleton(w window) string {
	var columns strings.Builder
	total := 0
	for _, c := range withHeading(w.left, w.right) {
		columns.WriteString(`<col width="` + strconv.Itoa(g.x(c+1)-g.x(c)) + `">`)
		total += g.x(c+1) - g.x(c)
	}
	return `<div class="extent"><table class="` + when(g.table.Vertical, "vertical") + when(!g.table.Vertical || g.columns > manyColumns, " wide") + `" width="` + strconv.Itoa(total) +
		`" aria-rowcount="` + strconv.Itoa(g.rows) + `" aria-colcount="` + strconv.Itoa(g.columns) + `"><colgroup>` + columns.String() + "</colgroup>"
}

func (g grid) html(w window, cells []gridCell) string {
	var b strings.Builder
	b.WriteString(g.skeleton(w))
	perRow := w.right - w.left + 1
	for r, row := range withHeading(w.top, w.bottom) {
		b.WriteString(`<tr aria-rowindex="` + strconv.Itoa(row+1) + `">`)
		for _, cell := range cells[r*perRow:][:perRow] {
			b.WriteString("<" + cell.open + ` class="` + cell.class + `">` + cell.content + "</" + cell.open[:2] + ">")
		}
		b.WriteString("</tr>")
	}
	return b.String() + "</table></div>"
}
