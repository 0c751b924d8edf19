package slide

import (
	"math"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/lesson"
	"stringlab/app/internal/show/tablelayout"
)

// Placement is how a panel does on its slide.
type Placement struct {
	ID                          string
	Area                        float64
	IsGraph, IsWhole, IsCrushed bool
}

// Scales returns how large each panel of an item's first slide is drawn.
func (l *Lesson) Scales(item int) map[string]float64 {
	r := l.Runs[item]
	d := New(l.Build(r.State, lesson.Limits), r.State, i18n.English, nil)
	d.cues, d.note, d.top = r.Cues, r.note, captionHeight
	scales := map[string]float64{}
	for _, p := range d.layoutFor(r.Cues[0]).panels {
		scales[p.id] = p.scale
	}
	return scales
}

func (d *Deck) Placements(step int) (all []Placement) {
	l := d.layoutOf(d.frame(step))
	content := func(width, height float64) box {
		return box{width: width - 2*panelPadding, height: height - panelTitle - panelPadding}
	}
	for _, p := range l.panels {
		placement, b := Placement{ID: p.id, Area: math.Round(p.box.width * p.box.height)}, content(p.box.width, p.box.height)
		switch figure := p.figure.(type) {
		case graph:
			placement.IsGraph, placement.IsWhole = true, figure.fits(b)
		case *table:
			e := figure.excerpt(d.frame(step), figure.Len, len(figure.Fields))
			placement.IsWhole = min(b.width/e.width(), b.height/e.height()) >= minTableScale-0.01
			placement.IsCrushed = b.height+1 < min(e.height(), 5*tablelayout.RowHeight)*minTableScale
		default:
			placement.IsWhole = true
		}
		all = append(all, placement)
	}
	return all
}
