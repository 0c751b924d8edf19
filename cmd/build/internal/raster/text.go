package raster

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/image/font/sfnt"
)

// letter is an outline at its place in a line.
type letter struct {
	*outline
	x, unit float64 // unit is the length of one of the outline's
}

// run is text in one style.
type run struct {
	style   *element
	letters []letter
}

// set lays a text element out from x = 0.
func (c canvas) set(text *element) (runs []run, width float64) {
	text.walk(func(e *element) {
		if e.name != "" {
			return
		}
		f := face{!strings.Contains(e.inherited("font-family"), "monospace"), e.inherited("font-weight") == "bold", e.inherited("lang")}
		unit := numbers(cmp.Or(e.inherited("font-size"), "16"))[0] / float64(em)
		r := run{style: e}
		add := func(o *outline, unit float64) {
			r.letters = append(r.letters, letter{o, width, unit})
			width += float64(o.advance) * unit
		}
		for _, char := range e.text {
			if o := f.outline(char); o != nil {
				add(o, unit)
				continue
			}
			c.missing[char] = true
			number := fmt.Sprintf("%04X", char)
			for _, digit := range number { // together as wide as a Chinese character
				add(face{}.outline(digit), unit/0.6/float64(len(number)))
			}
		}
		runs = append(runs, r)
	})
	return runs, width
}

// write draws text as outlines, so that it can have a halo.
func (c canvas) write(text *element) {
	runs, width := c.set(text)
	x := text.number("x") - width*map[string]float64{"middle": 0.5, "end": 1}[text.inherited("text-anchor")]
	for _, r := range runs {
		slant := 0.0
		if r.style.inherited("font-style") == "italic" {
			slant = 0.2
		}
		for _, l := range r.letters {
			c.traceLetter(l, x+l.x, text.number("y"), slant)
		}
		c.stroke(r.style) // text has a stroke only as a halo
		c.fill(r.style)
		c.ClearPath()
	}
}

func (c canvas) traceLetter(l letter, left, baseline, slant float64) {
	for _, s := range l.segments {
		var x, y [3]float64
		for k, p := range s.Args {
			x[k], y[k] = left+(float64(p.X)-slant*float64(p.Y))*l.unit, baseline+float64(p.Y)*l.unit
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			c.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			c.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			c.QuadraticTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			c.CubicTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
}
