package painter

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/panellayout"
	"stringlab/app/internal/show/tablelayout"
	"stringlab/app/ui/internal/dom"
)

// tables paints the tables of a Stage.
type tables struct {
	*Stage
	byPanel map[string]*cells
}

// cells is the window of a table that is in the DOM.
type cells struct {
	token       int
	grid        tablelayout.Grid
	window      tablelayout.Window
	skeleton    string
	cells       []tablelayout.Cell
	annotations string
	port        tablelayout.Viewport
	cut         cut
	anchor      scene.Focus          // the cell last scrolled to
	kept        scene.Focus          // where the finished result last led
	sights      []int                // and the records that were shown with it, if they fitted
	offsets     map[*scene.Field]int // of the strings that slide
	skipped     bool                 // it is yet to show the frame
}

func (ts *tables) of(id string) *cells {
	if ts.byPanel[id] == nil {
		ts.byPanel[id] = &cells{}
	}
	return ts.byPanel[id]
}

// paint skips the tables that are off stage, unless their host still holds another table's cells.
func (ts *tables) paint() (skipped bool) {
	ts.each(func(id string, t *scene.Table, host app.Value) {
		if _, isOnStage := ts.boxes[id]; !isOnStage && owns(host, ts.of(id).token) {
			ts.of(id).skipped, skipped = true, true
		} else {
			ts.paintOne(id, t, host)
		}
	})
	return skipped
}

func (ts *tables) paintSkipped() {
	ts.each(func(id string, t *scene.Table, host app.Value) {
		if ts.of(id).skipped {
			ts.paintOne(id, t, host)
		}
	})
}

func (ts *tables) each(visit func(id string, t *scene.Table, host app.Value)) {
	for _, panel := range ts.shown.Scene.Panels {
		if t := ts.TableOf(panel); t != nil {
			if host := dom.ByID("panel-" + panel.ID); host.Truthy() {
				visit(panel.ID, t, host)
			}
		}
	}
}

// Grid returns a table as it is painted.
func (ts *tables) Grid(id string) tablelayout.Grid { return ts.of(id).grid }

// Scrolled paints what has come into view.
func (ts *tables) Scrolled(host app.Value) {
	if dom.Bridge().Call("isAboutToScroll", host).Bool() {
		return
	}
	id := host.Get("dataset").Get("panel").String()
	if panel := ts.shown.Scene.Panel(id); panel != nil && ts.TableOf(panel) != nil {
		port := &ts.of(id).port
		if left, top := host.Get("scrollLeft").Int(), host.Get("scrollTop").Int(); left != port.Left || top != port.Top {
			port.Left, port.Top = left, top
			ts.paintOne(id, ts.TableOf(panel), host)
		}
	}
}

// offStage is the box that a table is painted for while it has none, so that it is ready for its tab.
var offStage = panellayout.Box{Size: panellayout.Size{900, 420}, Scale: 1}

// paintOne goes by the port that it remembers, since asking would make the browser lay the page out.
func (ts *tables) paintOne(id string, t *scene.Table, host app.Value) {
	box, isOnStage := ts.boxes[id]
	if !isOnStage {
		box = offStage
	}
	c := ts.of(id)
	g := tablelayout.New(t, ts.shown.Language, box.Scale, ts.shown.Frame.HasLanes(t))
	if ts.IsNarrow() {
		g = g.Narrowed()
	}
	if !claim(host, &c.token) {
		*c = cells{token: c.token}
	}
	before := c.port
	c.port.Width, c.port.Height = int(box.Inner()[0]), int(box.Inner()[1])
	// Scroll bars take their room from the port.
	if g.Width() > c.port.Width {
		c.port.Height -= panellayout.ScrollbarRoom
	}
	if g.Height() > c.port.Height {
		c.port.Width -= panellayout.ScrollbarRoom
		c.port.Height = g.WholeRows(c.port.Height)
	}
	c.port = g.Within(c.port)
	anchor, ok := ts.shown.Frame.Anchor(t)
	sights := ts.shown.Frame.Sights(t)
	// The finished result scrolls to its place once, and not again whenever the pointer leaves a cell.
	kept := ts.shown.Frame.Kept(t)
	isSeen := kept != (scene.Focus{}) && kept == anchor && kept == c.kept
	isNew := !isSeen && (anchor != c.anchor || !slices.Equal(sights, c.sights)) || c.port.Width != before.Width || c.port.Height != before.Height || g.Zoom != c.grid.Zoom
	// A table under the pointer holds still.
	if ok && isNew && (ts.shown.Hovered != id || !host.Call("matches", ":hover").Bool()) {
		c.port = g.Showing(c.port, anchor, sights)
	}
	c.anchor, c.kept, c.sights, c.skipped = anchor, kept, sights, false
	c.paint(host, g, ts.shown.Frame, ts.shown.Hovered == id)
	c.trim(host, c.port.Width != before.Width)
	if c.port != before {
		dom.Bridge().Call("scrollSoon", host, c.port.Left, c.port.Top)
	}
	if isOnStage {
		c.annotate(host, ts.shown.Frame)
		c.slide(host, ts.shown.Frame)
	}
}

// cut is how a table ends that is taller than its box. The zero value is for one that is not.
type cut struct {
	height  int
	hasMore bool
	note    string
}

// trim may be forced, since another width may bring a scroll bar, and another table may have left its own cut on the host.
func (c *cells) trim(host app.Value, isForced bool) {
	var now cut
	if c.grid.Height() > c.port.Height {
		now = cut{c.port.Height, c.port.Top+c.port.Height < c.grid.Height(), ""}
	}
	now.note = c.grid.CutNote(c.port)
	if now != c.cut || isForced {
		dom.Bridge().Call("trim", host, now.height, now.hasMore)
		host.Get("nextElementSibling").Call("setAttribute", "data-note", now.note)
		c.cut = now
	}
}

func px(n int) string { return strconv.Itoa(n) + "px" }

func roleClass(role scene.Role) string { return `class="` + strings.Join(role.Names(), " ") + `"` }

// paint keeps the elements that it can. Changing their text takes a third of the time that new ones do, and the one under the pointer stays alive for a click.
// But when the window moves under the pointer, only a new element tells the page which cell is there now.
func (c *cells) paint(host app.Value, g tablelayout.Grid, frame *scene.Frame, isPointedAt bool) {
	w := g.Visible(c.port)
	now := g.Cells(frame, w)
	skeleton := g.Skeleton(w) + px(g.Width()) + px(g.Height())
	top, left := g.Inset(w)
	inset := px(top) + " 0 0 " + px(left)
	isAlike := skeleton == c.skeleton && slices.EqualFunc(now, c.cells, func(a, b tablelayout.Cell) bool { return a.Open == b.Open })
	switch {
	case isAlike && w == c.window:
		c.update(host, now)
	case isAlike && !isPointedAt && (g.Table.Vertical || w.Top == c.window.Top): // the rows of a horizontal table differ in their lanes
		dom.Bridge().Call("shift", host, inset, w.Top)
		c.update(host, now)
	default:
		dom.Bridge().Call("fill", host, g.HTML(w, now), px(g.Width()), px(g.Height()), inset, g.Zoom, px(g.RowHeight))
		c.annotations = ""
	}
	c.grid, c.window, c.skeleton, c.cells = g, w, skeleton, now
}

// update lists the cells that differ from the painted ones, a line each, and one call changes them all.
func (c *cells) update(host app.Value, now []tablelayout.Cell) {
	var changes strings.Builder
	for i, cell := range now {
		if cell == c.cells[i] {
			continue
		}
		changes.WriteString(strconv.Itoa(i) + "\t" + cell.Class)
		if cell.Content != c.cells[i].Content {
			changes.WriteString("\t" + strings.ReplaceAll(cell.Content, "\n", "&#10;"))
		}
		changes.WriteString("\n")
	}
	if changes.Len() > 0 {
		dom.Bridge().Call("amend", host, changes.String())
	}
}

func (c *cells) annotate(host app.Value, frame *scene.Frame) {
	if annotations, _ := c.grid.Annotations(frame, c.port, roleClass); annotations != c.annotations {
		host.Call("querySelector", ".annotations").Set("innerHTML", annotations)
		c.annotations = annotations
	}
}

// slide lets a string that has moved along its row be seen to.
func (c *cells) slide(host app.Value, frame *scene.Frame) {
	offsets := map[*scene.Field]int{}
	for _, field := range c.grid.Table.Fields {
		offset, ok := frame.Offset(field)
		if !ok || c.grid.Table.Vertical {
			continue
		}
		offsets[field] = offset
		if earlier, had := c.offsets[field]; had && earlier != offset {
			dom.Bridge().Call("slide", host, field.Index+1, (earlier-offset)*(c.grid.X(2)-c.grid.X(1)))
		}
	}
	c.offsets = offsets
}

func (c *cells) focusAt(panel string, cell app.Value) scene.Focus {
	if c.grid.Table == nil {
		return scene.Focus{}
	}
	row := cell.Get("parentElement").Get("rowIndex").Int()
	column := cell.Get("cellIndex").Int()
	if row > 0 {
		row += c.window.Top - 1
	}
	if column > 0 {
		column += c.window.Left - 1
	}
	if field, index := c.grid.Record(row, column); index >= 0 {
		return scene.Focus{Panel: panel, Field: field, Index: index}
	}
	return scene.Focus{}
}
