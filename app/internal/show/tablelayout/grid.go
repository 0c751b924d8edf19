// Package tablelayout lays a table out as rows and columns, and writes it as HTML or SVG with its annotations.
package tablelayout

import (
	"math"
	"sort"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/render"
)

// Sizes at zoom 1. They match web/css/table.css.
const (
	RowHeight      = 26
	fontSize       = 14
	characterWidth = 8.5
	labelCharacter = 7.3
	cellPadding    = 11
	minCellWidth   = 28
	barWidth       = 170
	laneHeight     = 24 // of a horizontal table
	laneWidth      = 62 // of a vertical one
)

// narrowHeading is the most that the labels take of a phone, at any zoom.
const narrowHeading = 64

// Grid is a table as rows and columns. Row 0 and column 0 are its headings, and stay in view.
type Grid struct {
	Table         *scene.Table
	Rows, Columns int
	Zoom          float64
	RowHeight     int

	language   i18n.Language
	edges      []int // the x at which each column starts, and the total; of a horizontal table, only the first three
	lanes      []int // by row of a horizontal table with lanes: how many lie between the heading and it; and the total
	lane       int   // the size of one
	lead, tail int   // the room before the table and after it, where it has lanes
	isNarrowed bool
}

// Window is the rows and columns that are drawn besides the headings: [Top, Bottom) and [Left, Right).
type Window struct{ Top, Bottom, Left, Right int }

// Viewport is the part of a table that is in view, in pixels.
type Viewport struct{ Left, Top, Width, Height int }

// New lays a table out, with or without room for its annotations.
func New(t *scene.Table, language i18n.Language, zoom float64, withLanes bool) Grid {
	g := Grid{Table: t, Zoom: zoom, language: language}
	g.RowHeight = g.px(rowHeightOf(t))
	pixels := func(characters int) int {
		return max(int(float64(characters)*characterWidth)+cellPadding, minCellWidth)
	}
	labelWidth := func(field *scene.Field) int { return pixels(render.Width(language.Text(field.Label))*9/10 + 1) }
	if t.Vertical {
		g.Rows, g.Columns, g.edges = t.Len+1, len(t.Fields), []int{0}
		for c, field := range t.Fields {
			width := max(pixels(field.Width), labelWidth(field)-4)
			switch field.Kind {
			case scene.Words:
				width += 4
			case scene.Bars:
				width += barWidth
			}
			g.edges = append(g.edges, g.edges[c]+g.px(width))
		}
	} else {
		heading, cell := 48, 0
		for _, field := range t.Fields {
			heading, cell = max(heading, labelWidth(field)), max(cell, pixels(field.Width))
		}
		g.Rows, g.Columns, g.edges = len(t.Fields), t.Len+1, []int{0, g.px(heading), g.px(heading) + g.px(cell)}
	}
	if withLanes || t.Plot() != nil {
		g.addLanes()
	}
	return g
}

// rowHeightOf sets the records of a table closer if that lets a laptop or a slide show them all.
func rowHeightOf(t *scene.Table) int {
	const fewest, most, closeRow = 17, 28, 20
	if t.Vertical && t.Len >= fewest && t.Len <= most {
		return closeRow
	}
	return RowHeight
}

// Narrowed returns the grid for a phone, where a long label must not take the cells' room. Such labels are set smaller, on up to two lines.
func (g Grid) Narrowed() Grid {
	if !g.Table.Vertical && g.edges[1] > narrowHeading {
		g.edges, g.isNarrowed = []int{0, narrowHeading, narrowHeading + g.edges[2] - g.edges[1]}, true
	}
	return g
}

func (g Grid) px(size int) int { return int(math.Floor(float64(size) * g.Zoom)) }

// addLanes puts all of a vertical table's lanes at its two sides.
func (g *Grid) addLanes() {
	fields := g.Table.Fields
	if g.Table.Vertical {
		g.lane = g.px(laneWidth)
		g.lead = fields[0].Lanes * g.lane
		for _, field := range fields[1:] {
			g.tail = max(g.tail, field.Lanes*g.lane)
		}
		return
	}
	g.lane = g.px(laneHeight)
	g.lead, g.lanes = fields[0].Lanes*g.lane, []int{0, 0}
	for k, field := range fields[1:] {
		g.lanes = append(g.lanes, g.lanes[k+1]+field.Lanes)
	}
	if g.lead > 0 || g.lanes[len(fields)] > 0 {
		g.tail = g.px(minCellWidth) // for a pointer past the end
	}
}

// X returns where column c starts.
func (g Grid) X(c int) int {
	switch {
	case g.Table.Vertical:
		return g.lead + g.edges[c]
	case c == 0:
		return 0
	}
	return g.edges[1] + (c-1)*(g.edges[2]-g.edges[1])
}

// Y returns where row r starts.
func (g Grid) Y(r int) int {
	if g.lanes == nil {
		return r * g.RowHeight
	}
	return g.lead + r*g.RowHeight + g.lanes[r]*g.lane
}

// Width returns that of the whole table with its lanes.
func (g Grid) Width() int { return g.X(g.Columns) + g.tail }

// Height returns that of the whole table with its lanes.
func (g Grid) Height() int { return g.Y(g.Rows) }

// Place returns the row and column of a cell of the table.
func (g Grid) Place(cell scene.Focus) (row, column int) {
	if g.Table.Vertical {
		return cell.Index + 1, cell.Field
	}
	return cell.Field, cell.Index + 1
}

// Record is the inverse of Place.
func (g Grid) Record(row, column int) (field, index int) {
	if g.Table.Vertical {
		return column, row - 1
	}
	return row, column - 1
}

// Whole is the window of every cell.
func (g Grid) Whole() Window { return Window{1, g.Rows, 1, g.Columns} }

// Visible returns the window for a port. A small table is drawn whole, for find-in-page and screen readers.
// Where the cells are of one size, so is the window wherever the port stands, and the page can keep its elements.
func (g Grid) Visible(port Viewport) Window {
	const smallTable, spare = 160, 2
	if g.Rows*g.Columns <= smallTable {
		return g.Whole()
	}
	span := func(start func(int) int, from, length, count int) (int, int) {
		at := func(pixel int) int { return sort.Search(count, func(k int) bool { return start(k+1) > pixel }) }
		size := at(start(1)+length) + 2*spare
		first := max(min((at(from)-1)/spare*spare, count-size), 1)
		return first, min(max(first+size, at(from+length)+1), count)
	}
	var w Window
	w.Top, w.Bottom = span(g.Y, port.Top, port.Height, g.Rows)
	w.Left, w.Right = span(g.X, port.Left, port.Width, g.Columns)
	return w
}
