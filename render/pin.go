package render

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"stringlab/render/internal/route"
)

// A pin marks a place within an edge: a dot on the edge, and a stem that parts the label there.

const (
	pinRadius = 3.5
	pinColor  = "#1d5bd6"
)

// Pin is where a pin stands, in the coordinates of the SVG.
type Pin struct {
	Before    string  // the part of the label on its left
	X         float64 // of the dot and the stem
	Dot, Stem float64 // y of the dot, and of the stem's other end
}

// Pin returns the pin after so many characters of an edge's label, which Visible wrote.
// If the label was cut short with … before that, the pin stands after it.
func (d *Drawing) Pin(edge int, label string, characters int) Pin {
	rest := label
	for ; characters > 0 && rest != ""; characters-- {
		rest = rest[signLength(rest):]
	}
	r, before := d.route(edge), label[:len(label)-len(rest)]
	at := r.Label()
	at.X += (likelyWidth(before) - likelyWidth(rest)) * fontSize / 2
	dot, least := at, math.Inf(1)
	for _, c := range r.Curves {
		for t := 0.0; t <= 1; t += 1.0 / 128 {
			p := c.At(t)
			if away := 4*math.Abs(p.X-at.X) + math.Abs(p.Y-at.Y); away < least {
				dot, least = p, away
			}
		}
	}
	return Pin{Before: before, X: at.X, Dot: dot.Y, Stem: at.Y + math.Copysign(0.62*fontSize, at.Y-dot.Y-1)}
}

// likelyWidth is in ems. Unlike textWidth, it does not err on the wide side.
func likelyWidth(s string) (ems float64) {
	const firstWide = 0x2E80
	for _, c := range s {
		switch {
		case unicode.IsMark(c):
		case c >= firstWide:
			ems++
		default:
			ems += 0.6
		}
	}
	return ems
}

// signLength returns the length in bytes of the first character as Visible writes it.
func signLength(s string) int {
	c, length := utf8.DecodeRuneInString(s)
	switch rest := s[length:]; c {
	case '‹':
		if after := strings.TrimLeft(rest, "0123456789ABCDEF"); len(rest)-len(after) >= 4 && strings.HasPrefix(after, "›") {
			return len(s) - len(after) + len("›")
		}
	case '◌':
		if mark, more := utf8.DecodeRuneInString(rest); more > 0 && unicode.IsMark(mark) {
			return length + more
		}
	}
	return length
}

// pin writes it in the language of a background.
func (w *dotWriter) pin(p Pin) {
	w.text(" c 7 -" + pinColor + " C 7 -" + pinColor + " S 17 -setlinewidth(1.5) L 2")
	w.pair(route.Point{X: p.X, Y: p.Dot})
	w.pair(route.Point{X: p.X, Y: p.Stem})
	w.text(" E")
	w.pair(route.Point{X: p.X, Y: p.Dot})
	w.pair(route.Point{X: pinRadius, Y: -pinRadius})
}
