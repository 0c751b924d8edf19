package ui

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/scene"
)

const (
	maxTableHeight = 13 * rowHeight
	scrollbarRoom  = 12
)

// cellsState is the window of a table that is in the DOM.
type cellsState struct {
	token    int
	grid     grid
	window   window
	skeleton string
	cells    []gridCell
	port     viewport
	anchor   scene.Focus // the cell last scrolled to
	skipped  bool        // it is yet to show the frame
}

type viewport struct{ left, top, width, height int }

// paintTables skips the tables that are off screen, unless their host still holds another table's cells.
func (p *Page) paintTables() (skipped bool) {
	p.eachTable(func(id string, t *scene.Table, host app.Value) {
		if cells := &p.figureState(id).cells; owns(host, cells.token) && !bridge().Call("isOnScreen", host).Bool() {
			cells.skipped, skipped = true, true
		} else {
			p.paintTable(id, t, host)
		}
	})
	return skipped
}

func (p *Page) paintSkippedTables() {
	p.eachTable(func(id string, t *scene.Table, host app.Value) {
		if p.figureState(id).cells.skipped {
			p.paintTable(id, t, host)
		}
	})
}

func (p *Page) eachTable(visit func(id string, t *scene.Table, host app.Value)) {
	for _, panel := range p.scene.Panels {
		if t, host := p.tableOf(panel), byID("panel-"+panel.ID); t != nil && host.Truthy() {
			visit(panel.ID, t, host)
		}
	}
}

func (p *Page) scrolled(host app.Value) {
	id := host.Get("dataset").Get("panel").String()
	if panel := p.scene.Panel(id); panel != nil && p.tableOf(panel) != nil {
		port := &p.figureState(id).cells.port
		if left, top := host.Get("scrollLeft").Int(), host.Get("scrollTop").Int(); left != port.left || top != port.top {
			port.left, port.top = left, top
			p.paintTable(id, p.tableOf(panel), host)
		}
	}
}

// paintTable goes by the viewport that it remembers, since asking would make the browser lay the page out.
func (p *Page) paintTable(id string, t *scene.Table, host app.Value) {
	state, g := &p.figureState(id).cells, newGrid(t, p.language)
	if !claim(host, &state.token) {
		*state = cellsState{token: state.token}
	}
	port := &state.port
	if port.height = min(g.rows*rowHeight, maxTableHeight); p.figureState(id).enlarged {
		port.width, port.height = 0, host.Get("clientHeight").Int()
	}
	if port.width == 0 {
		port.width = host.Get("clientWidth").Int()
	}
	before := *port
	port.left, port.top = max(min(port.left, g.x(g.columns)-port.width), 0), max(min(port.top, g.rows*rowHeight-port.height), 0)
	anchor, ok := p.frame.Anchor(t)
	// A table under the pointer holds still.
	if ok && anchor != state.anchor && (p.hovered.Panel != id || !host.Call("matches", ":hover").Bool()) {
		*port = g.following(*port, anchor)
	}
	state.anchor, state.skipped = anchor, false
	state.paint(host, g, p.frame, g.visible(port.left, port.top, port.width, port.height))
	if *port != before {
		bridge().Call("scrollSoon", host, port.left, port.top)
	}
}

// following scrolls so that a cell is in view, and leaves the viewport alone if it is.
func (g grid) following(port viewport, cell scene.Focus) viewport {
	row, column := g.place(cell)
	row, column = min(row, g.rows-1), min(column, g.columns-1)
	if column > 0 && (g.x(column) < port.left+g.x(1) || g.x(column+1) > port.left+port.width) {
		port.left = max(min(g.x(column)-port.width/2, g.x(g.columns)-port.width), 0)
	}
	if y := row * rowHeight; row > 0 && (y < port.top+rowHeight || y+rowHeight > port.top+port.height) {
		port.top = max(min(y-port.height/2, g.rows*rowHeight-port.height), 0)
	}
	return port
}

// paint changes only the cells that differ if it can, which keeps the one under the pointer alive for a click.
func (s *cellsState) paint(host app.Value, g grid, frame *scene.Frame, w window) {
	cells, skeleton := g.cells(frame, w), g.skeleton(w)
	sameTags := func(a, b gridCell) bool { return a.open == b.open }
	if changed := countChanges(cells, s.cells); changed < len(cells)/3+20 && w == s.window && skeleton == s.skeleton && slices.EqualFunc(cells, s.cells, sameTags) {
		var elements app.Value
		for i, cell := range cells {
			if cell == s.cells[i] {
				continue
			}
			if elements == nil {
				elements = host.Call("querySelectorAll", "td, th")
			}
			if cell.class != s.cells[i].class {
				elements.Index(i).Set("className", cell.class)
			}
			if cell.content != s.cells[i].content {
				elements.Index(i).Set("innerHTML", cell.content)
			}
		}
	} else {
		host.Set("innerHTML", g.html(w, cells))
		px := func(n int) string { return strconv.Itoa(n) + "px" }
		extent := host.Get("firstElementChild")
		style(extent, "width", px(g.x(g.columns)))
		style(extent, "height", px(g.rows*rowHeight))
		style(extent, "padding", px((w.top-1)*rowHeight)+" 0 0 "+px(g.x(min(w.left, g.columns))-g.x(1)))
		style(host, "height", px(min(g.rows*rowHeight, maxTableHeight)+scrollbarRoom))
	}
	s.grid, s.window, s.skeleton, s.cells = g, w, skeleton, cells
}

func countChanges(now, before []gridCell) (count int) {
	for i := range min(len(now), len(before)) {
		if now[i].content != before[i].content {
			count++
		}
	}
	return count
}

func (s *cellsState) focusAt(panel string, cell app.Value) scene.Focus {
	if s.grid.table == nil {
		return scene.Focus{}
	}
	row, column := cell.Get("parentElement").Get("rowIndex").Int(), cell.Get("cellIndex").Int()
	if row > 0 {
		row += s.window.top - 1
	}
	if column > 0 {
		column += s.window.left - 1
	}
	if field, index := s.grid.record(row, column); index >= 0 {
		return scene.Focus{Panel: panel, Field: field, Index: index}
	}
	return scene.Focus{}
}

// moveCursor walks the cells of a table by keyboard, and reports whether the key was for that.
func (p *Page) moveCursor(panel, key string) bool {
	g := p.figureState(panel).cells.grid
	moves := map[string][2]int{
		"ArrowUp": {-1, 0}, "ArrowDown": {1, 0}, "ArrowLeft": {0, -1}, "ArrowRight": {0, 1}, "PageUp": {-10, 0}, "PageDown": {10, 0}, "Enter": {},
	}
	move, ok := moves[key]
	if !ok || g.table == nil || g.table.Len == 0 {
		return false
	}
	cursor := p.focus()
	switch {
	case cursor.Panel != panel:
		p.hover(scene.Focus{Panel: panel, Field: min(1, len(g.table.Fields)-1)})
	case key == "Enter":
		p.pin(cursor)
	default:
		row, column := g.place(cursor)
		field, index := g.record(row+move[0], column+move[1])
		p.hover(scene.Focus{Panel: panel, Field: max(min(field, len(g.table.Fields)-1), 0), Index: max(min(index, g.table.Len-1), 0)})
	}
	return true
}
