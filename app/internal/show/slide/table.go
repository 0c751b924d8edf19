package slide

import (
	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/panellayout"
	"stringlab/app/internal/show/tablelayout"
)

const (
	minTableScale = 0.85 // below it, a part is shown instead
	partScale     = 1.15
	fewFields     = 12 // are never cut
)

// anchorHistory is where a figure's steps have been, so that a step with no place of its own leaves the figure where it was.
type anchorHistory []anchorAt

type anchorAt struct {
	step int
	at   scene.Focus
}

func (t anchorHistory) at(step int) (at scene.Focus) {
	for k, p := range t {
		if k == 0 || p.step <= step {
			at = p.at
		}
	}
	return at
}

// table is a table as a figure.
type table struct {
	*scene.Table
	language      i18n.Language
	anchorHistory anchorHistory
	annotated     map[*scene.Field]bool // nil if any field may be
	overhang      tablelayout.Overhang
	room          box // if it is the main figure: the most that it can have
}

func newTable(t *scene.Table, language i18n.Language) *table {
	return &table{Table: t, language: language, annotated: map[*scene.Field]bool{}}
}

func (t *table) measure(f *scene.Frame) {
	if anchor, ok := f.Anchor(t.Table); ok {
		t.anchorHistory = append(t.anchorHistory, anchorAt{f.Step, anchor})
	}
	t.measureAnnotations(f)
}

func (t *table) measureAnnotations(f *scene.Frame) {
	annotations := f.Annotations(t.Table)
	for _, a := range annotations {
		if a.Kind != scene.Arc || a.Field == a.Target {
			t.annotated[a.Field] = true
		}
	}
	if len(annotations) > 0 {
		t.overhang = widest(t.overhang, t.excerpt(f, t.Len, len(t.Fields)).overhang)
	}
}

// endMeasuring drops the lanes that no step uses, if the sample has seen every step.
func (t *table) endMeasuring(isComplete bool) {
	if !isComplete {
		t.annotated = nil
	}
}

// excerpt returns at most so many records and fields, round the frame's cell.
func (t *table) excerpt(f *scene.Frame, records, fields int) excerpt {
	anchor, ok := f.Anchor(t.Table)
	if !ok {
		anchor = t.anchorHistory.at(f.Step)
	}
	hasLanes := func(field *scene.Field) bool { return t.annotated == nil || t.annotated[field] }
	e := newExcerpt(t.Table, f, t.language, spanAround(anchor.Index, records, t.Len), spanAround(anchor.Field-1, fields, len(t.Fields)-1), hasLanes)
	e.overhang = widest(e.overhang, t.overhang)
	return e
}

func (t *table) need(f *scene.Frame) panellayout.Need {
	whole := t.excerpt(f, t.Len, len(t.Fields))
	n := panellayout.Need{
		Kind: panellayout.HorizontalTable, Whole: panellayout.Size{whole.width(), whole.height()},
		MinScale: minTableScale, MaxScale: 2.3, Weight: 1, CropPenalty: 1,
	}
	n.Enough, n.Least = panellayout.Size{900, 14 * tablelayout.RowHeight}, panellayout.Size{300, 8 * tablelayout.RowHeight}
	if t.Vertical {
		n.Kind = panellayout.VerticalTable
		n.Enough[0], n.Least, n.Weight, n.MaxScale = n.Whole[0], panellayout.Size{n.Whole[0], 5 * tablelayout.RowHeight}, 0.6, 1.6
	} else if len(t.Fields) <= fewFields {
		n.Enough[1], n.Least[1] = n.Whole[1], n.Whole[1]
	}
	if t.room != (box{}) {
		return filling(n, panellayout.Size{t.room.width, t.room.height})
	}
	// A lesser table that will be cut whatever its room asks only for a good part.
	if n.Whole[0]*n.MinScale > largestFigure.width {
		n.Whole[0], n.MaxScale = 660, 1.4
	}
	if n.Whole[1]*n.MinScale > largestFigure.height {
		n.Whole[1], n.MaxScale = 11*tablelayout.RowHeight, 1.4
	}
	return n
}

// filling has a table that is too long for a room ask for a part as long as the room.
func filling(n panellayout.Need, room panellayout.Size) panellayout.Need {
	for axis := range room {
		if n.Whole[axis]*minTableScale > room[axis] {
			n.Whole[axis], n.MinScale, n.MaxScale = room[axis], 1, partScale
		}
	}
	return n
}

func (t *table) draw(d *Draft, f *scene.Frame, b box, scale float64) {
	e := t.excerpt(f, t.Len, len(t.Fields))
	if fit := min(b.width/e.width(), b.height/e.height()); fit < minTableScale-0.01 {
		scale = max(scale, partScale)
		e = t.part(f, e, b, scale)
	}
	scale = min(scale, b.width/e.width(), b.height/e.height())
	b = b.centred(scale*e.width(), scale*e.height())
	d.canvas.scaled(b.x, b.y, scale, func() { e.draw(&d.canvas) })
}

// part returns as much of a table as a box holds at the wanted scale.
func (t *table) part(f *scene.Frame, whole excerpt, b box, wanted float64) excerpt {
	// along is the way that the records run.
	along, across, wholeAlong, wholeAcross := b.width, b.height, whole.width(), whole.height()
	record := float64(whole.X(2) - whole.X(1))
	if t.Vertical {
		along, across, wholeAlong, wholeAcross, record = across, along, wholeAcross, wholeAlong, tablelayout.RowHeight
		wholeAlong += float64((tablelayout.RowHeight - whole.RowHeight) * whole.Rows) // a short part has rows of the usual height
	}
	fields, scale := len(t.Fields), min(wanted, across/wholeAcross)
	if scale < minTableScale && fields > fewFields {
		fields, scale = int(float64(fields)*scale/wanted)-1, wanted
	}
	const labels = 30 // a label at a gap may hang over
	records := t.Len
	if excess := wholeAlong - along/scale; excess > 0 {
		if !t.Vertical {
			excess += labels
		}
		records -= int(excess/record) + 1
	}
	e := t.excerpt(f, records, fields)
	if !t.Vertical && records < t.Len {
		e.overhang.Right = max(e.overhang.Right, t.overhang.Right+labels)
	}
	return e
}
