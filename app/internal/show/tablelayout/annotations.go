package tablelayout

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"
	"unicode"

	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/render"
)

// labelSize is that of an annotation's text at zoom 1.
const labelSize = 12.5

// pen draws in a table's own directions: along its records, and outwards from a field. So one routine serves both kinds of table.
type pen struct {
	Grid
	out       strings.Builder
	ink       func(scene.Role) string // the attributes of a group
	from, to  float64                 // the stretch in view
	taken     map[lane][]stretch
	overflows int
	overhang  Overhang
}

// Overhang is how far labels reach beyond a table and its lanes.
type Overhang struct{ Left, Right, Bottom float64 }

type lane struct{ field, index int }

type stretch struct{ from, to float64 }

type point struct{ x, y float64 }

// Annotations returns the annotations of a frame, and any plot, as SVG elements, with their labels inside the port.
// ink gives the attributes that colour a role. crowded counts those that found no free lane.
func (g Grid) Annotations(frame *scene.Frame, port Viewport, ink func(scene.Role) string) (svg string, crowded int) {
	p := g.annotate(frame, port, ink)
	return g.plots(port, ink) + p.out.String(), p.overflows
}

// Overhang returns that of a frame's annotations, with all of the table in view.
func (g Grid) Overhang(frame *scene.Frame) Overhang {
	return g.annotate(frame, Viewport{Width: g.Width(), Height: g.Height()}, func(scene.Role) string { return "" }).overhang
}

func (g Grid) annotate(frame *scene.Frame, port Viewport, ink func(scene.Role) string) *pen {
	all := frame.Annotations(g.Table)
	if len(all) == 0 || !frame.HasLanes(g.Table) {
		return &pen{}
	}
	p := &pen{Grid: g, ink: ink, taken: map[lane][]stretch{}}
	p.from, p.to = float64(port.Left+g.X(1)), float64(port.Left+port.Width)
	if g.Table.Vertical {
		p.from, p.to = float64(port.Top+g.RowHeight), float64(port.Top+port.Height)
	}
	for _, a := range merged(all, g) {
		switch {
		case a.Kind == scene.Arc && a.Field != a.Target:
			p.crossingArc(a)
		case a.Field.Lanes == 0:
			p.overflows++
		case a.Kind == scene.Pointer:
			p.pointer(a)
		case a.Kind != scene.Arc && p.isFar(a):
		case a.Kind == scene.Box:
			p.box(a)
		case a.Kind == scene.Brace:
			p.brace(a)
		default:
			p.arc(a)
		}
	}
	return p
}

// merged gives pointers at one cell one label, and puts them first, since they need the nearest lane.
func merged(all []scene.Annotation, g Grid) (pointers []labelled) {
	var others []labelled
	for _, a := range all {
		next := labelled{a, g.language.Text(a.Label)}
		same := slices.IndexFunc(pointers, func(b labelled) bool { return b.Field == a.Field && b.From == a.From })
		switch {
		case a.Kind != scene.Pointer:
			others = append(others, next)
		case same >= 0:
			pointers[same].text += "," + next.text
			pointers[same].Role |= a.Role
		default:
			pointers = append(pointers, next)
		}
	}
	seq.Sort(pointers, func(a, b labelled) int { return a.From - b.From })
	return append(pointers, others...)
}

type labelled struct {
	scene.Annotation
	text string
}

// start returns where record i starts, along the table. i may lie outside it.
func (p *pen) start(i int) float64 {
	if p.Table.Vertical {
		return float64((i + 1) * p.RowHeight)
	}
	return float64(p.X(1) + i*(p.edges[2]-p.edges[1]))
}

// isFar reports whether a brace or a box lies so far outside the port that a short scroll will not reach it.
func (p *pen) isFar(a labelled) bool {
	const reach = 200
	return p.start(a.To) < p.from-reach || p.start(a.From) > p.to+reach
}

func (p *pen) middle(i int) float64 { return (p.start(i) + p.start(i+1)) / 2 }

// at returns the point that lies so far along the table, and so far out from a field, in units of zoom.
func (p *pen) at(field *scene.Field, along, out float64) point {
	out *= p.Zoom
	switch {
	case p.Table.Vertical && field.Index == 0:
		return point{float64(p.X(0)) - out, along}
	case p.Table.Vertical:
		return point{float64(p.X(p.Columns)) + out, along}
	case field.Index == 0:
		return point{along, float64(p.Y(0)) - out}
	}
	return point{along, float64(p.Y(field.Index)+p.RowHeight) + out}
}

// length returns the room that a label takes along the table.
func (p *pen) length(text string) float64 {
	if p.Table.Vertical {
		return 14 * p.Zoom
	}
	return (0.6*labelSize*float64(render.Width(text)) + 3) * p.Zoom
}

func (p *pen) laneOf(field *scene.Field, index int) lane {
	if p.Table.Vertical {
		return lane{min(field.Index, 1), index}
	}
	return lane{field.Index, index}
}

func (p *pen) isFree(l lane, s stretch) bool {
	return !slices.ContainsFunc(p.taken[l], func(t stretch) bool { return s.from < t.to-0.5 && t.from < s.to-0.5 })
}

// claim returns how far out the nearest lane lies in which a stretch is free.
func (p *pen) claim(field *scene.Field, s stretch) float64 {
	index := 0
	for ; !p.isFree(p.laneOf(field, index), s); index++ {
		if index == field.Lanes-1 {
			p.overflows++
			break
		}
	}
	l := p.laneOf(field, index)
	p.taken[l] = append(p.taken[l], s)
	return float64(index*p.lane) / p.Zoom
}

func (p *pen) group(role scene.Role, draw func()) {
	p.out.WriteString("<g " + p.ink(role) + ">")
	draw()
	p.out.WriteString("</g>")
}

// path takes SVG's command letters, each followed by its points.
func (p *pen) path(fill bool, parts ...any) {
	p.out.WriteString(`<path d="`)
	for _, part := range parts {
		if at, ok := part.(point); ok {
			fmt.Fprintf(&p.out, "%.1f,%.1f ", at.x, at.y)
		} else {
			fmt.Fprint(&p.out, part)
		}
	}
	if fill {
		p.out.WriteString(`Z" stroke="none"/>`)
	} else {
		fmt.Fprintf(&p.out, `" fill="none" stroke-width="%.1f"/>`, 1.4*p.Zoom)
	}
}

func (p *pen) text(at point, anchor, text string) {
	width, left := 0.61*labelSize*p.Zoom*float64(render.Width(text)), at.x
	switch anchor {
	case "middle":
		left -= width / 2
	case "end":
		left -= width
	}
	o := &p.overhang
	o.Left, o.Right = max(o.Left, -left), max(o.Right, left+width-float64(p.Width()))
	o.Bottom = max(o.Bottom, at.y+labelSize*p.Zoom/2-float64(p.Height()))
	fmt.Fprintf(&p.out, `<text x="%.1f" y="%.1f" font-size="%.1f" text-anchor="%s" stroke="none">%s</text>`,
		at.x, at.y+0.35*labelSize*p.Zoom, labelSize*p.Zoom, anchor, html.EscapeString(text))
}

// label writes text that starts so far out from a field.
func (p *pen) label(field *scene.Field, along, out float64, text string) {
	switch {
	case text == "":
	case !p.Table.Vertical:
		p.text(p.at(field, along, out+labelSize/2), "middle", text)
	case field.Index == 0:
		p.text(p.at(field, along, out+1), "end", text)
	default:
		p.text(p.at(field, along, out+1), "start", text)
	}
}

// name writes a label that is a variable. It is in italics, so that an i is not taken for the letter beside it.
func (p *pen) name(field *scene.Field, along, out float64, text string) {
	p.out.WriteString(`<g font-style="italic">`)
	p.label(field, along, out, text)
	p.out.WriteString("</g>")
}

// pointer moves its label aside from a neighbour's, since a second lane would put it far from its cell.
func (p *pen) pointer(a labelled) {
	tip, half := p.middle(a.From), p.length(a.text)/2
	centre := tip
	for _, s := range p.taken[p.laneOf(a.Field, 0)] {
		centre = max(centre, s.to+half)
	}
	out := p.claim(a.Field, stretch{centre - half, centre + half})
	p.group(a.Role, func() {
		p.path(true, "M", p.at(a.Field, tip, out+1), "L", p.at(a.Field, tip-4*p.Zoom, out+8), p.at(a.Field, tip+4*p.Zoom, out+8))
		p.name(a.Field, centre, out+11, a.text) // clear of the arrow, even the tail of a j
	})
}

// span claims a stretch with a label at its middle, or at the middle of what is in view, and returns where that is.
func (p *pen) span(a labelled, from, to float64) (centre, out float64) {
	half := p.length(a.text) / 2
	if !p.Table.Vertical {
		half += 3 * p.Zoom // two labels closer than a space read as one
	}
	centre = (from + to) / 2
	if from < p.to && to > p.from {
		centre = (max(from, p.from) + min(to, p.to)) / 2
	}
	if a.text == "" {
		half = 0
	}
	return centre, p.claim(a.Field, stretch{min(from, centre-half), max(to, centre+half)})
}

func (p *pen) brace(a labelled) {
	from, to := p.start(a.From)+1.5, p.start(a.To)-1.5
	centre, out := p.span(a, from, to)
	r := min(4*p.Zoom, (to-from)/4)
	peak := min(max(centre, from+2*r), to-2*r)
	at := func(along, further float64) point { return p.at(a.Field, along, out+further) }
	p.group(a.Role, func() {
		p.path(false, "M", at(from, 1.5), "Q", at(from, 5.5), at(from+r, 5.5), "L", at(peak-r, 5.5), "Q", at(peak, 5.5), at(peak, 9.5),
			"Q", at(peak, 5.5), at(peak+r, 5.5), "L", at(to-r, 5.5), "Q", at(to, 5.5), at(to, 1.5))
		if len(a.text) == 1 && unicode.IsLetter(rune(a.text[0])) {
			p.name(a.Field, centre, out+10, a.text)
		} else {
			p.label(a.Field, centre, out+10, a.text)
		}
	})
}

// head draws an arrowhead at tip, coming from the direction of tail.
func (p *pen) head(tail, tip point) {
	length := math.Hypot(tip.x-tail.x, tip.y-tail.y)
	dx, dy := (tip.x-tail.x)/length*p.Zoom, (tip.y-tail.y)/length*p.Zoom
	p.path(true, "M", tip, "L", point{tip.x - 7*dx - 3*dy, tip.y - 7*dy + 3*dx}, point{tip.x - 7*dx + 3*dy, tip.y - 7*dy - 3*dx})
}

// arc rises from the field itself, through any nearer lanes, so that it is clear which cells it joins.
func (p *pen) arc(a labelled) {
	from, to := p.middle(a.From), p.middle(a.To)
	aside := math.Copysign(3*p.Zoom, to-from) // an arc that ends here and one that starts here keep apart
	from, to = from+aside, to-aside
	centre, out := p.span(a, min(from, to), max(from, to))
	height, bend := out+10, math.Copysign(min(12*p.Zoom, math.Abs(to-from)/2), to-from)
	if a.text == "" {
		height += 7
	}
	at := func(along, out float64) point { return p.at(a.Field, along, out) }
	p.group(a.Role, func() {
		p.path(false, "M", at(from, 1), "Q", at(from, height), at(from+bend, height), "L", at(to-bend, height), "Q", at(to, height), at(to, 5))
		p.head(at(to-bend/5, height), at(to, 0))
		p.label(a.Field, centre, height+1, a.text)
	})
}

// crossingArc runs from the near side of one cell to the near side of the other.
func (p *pen) crossingArc(a labelled) {
	side := func(field, other *scene.Field, i int) point {
		isBefore := field.Index < other.Index
		switch {
		case p.Table.Vertical && isBefore:
			return point{float64(p.X(field.Index+1)) - 3, p.middle(i)}
		case p.Table.Vertical:
			return point{float64(p.X(field.Index)) + 3, p.middle(i)}
		case isBefore:
			return point{p.middle(i), float64(p.Y(field.Index)+p.RowHeight) - 3}
		}
		return point{p.middle(i), float64(p.Y(field.Index)) + 3}
	}
	from, to := side(a.Field, a.Target, a.From), side(a.Target, a.Field, a.To)
	leaving, arriving := point{from.x, (from.y + to.y) / 2}, point{to.x + (from.x-to.x)/4, (from.y + to.y) / 2}
	if p.Table.Vertical {
		leaving, arriving = point{(from.x + to.x) / 2, from.y}, point{(from.x + to.x) / 2, to.y + (from.y-to.y)/4}
	}
	p.group(a.Role, func() {
		p.path(false, "M", from, "C", leaving, arriving, to)
		p.head(arriving, to)
		if a.text != "" {
			p.text(point{max(from.x, to.x) + 5*p.Zoom, (from.y + to.y) / 2}, "start", a.text)
		}
	})
}
