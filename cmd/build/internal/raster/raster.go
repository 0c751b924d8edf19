// Package raster turns Stringlab's own SVGs into PNGs. go-graphviz has a PNG
// renderer, but it fills every curve and leaves filled shapes without outlines.
//
// It knows only what Graphviz, render and the slides write, and refuses anything else, so that nothing is left out unnoticed.
package raster

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/fogleman/gg"
)

const (
	pixelsPerPoint = 2.0
	maxPixels      = 40e6
)

type canvas struct {
	*gg.Context
	missing map[rune]bool
}

// PNG draws svg on white, at two pixels a point, or fewer if it is very large.
// missing lists the characters that no installed font has, and that are drawn as their numbers.
func PNG(svg string) (png []byte, missing []rune, err error) {
	root, err := parse(svg)
	if err != nil {
		return nil, nil, fmt.Errorf("read the SVG: %w", err)
	}
	box := numbers(root.get("viewBox"))
	if len(box) != 4 {
		return nil, nil, fmt.Errorf("the SVG has the view box %q", root.get("viewBox"))
	}
	scale := min(pixelsPerPoint, math.Sqrt(maxPixels/(box[2]*box[3])))
	c := canvas{gg.NewContext(int(box[2]*scale), int(box[3]*scale)), map[rune]bool{}}
	c.SetRGB(1, 1, 1)
	c.Clear()
	c.Scale(scale, scale)
	if err := c.drawAll(root.children); err != nil {
		return nil, nil, err
	}
	for char := range c.missing {
		missing = append(missing, char)
	}
	slices.Sort(missing)
	var out bytes.Buffer
	err = c.EncodePNG(&out)
	return out.Bytes(), missing, err
}

func (c canvas) drawAll(elements []*element) error {
	for _, e := range elements {
		if err := c.draw(e); err != nil {
			return err
		}
	}
	return nil
}

func (c canvas) draw(e *element) error {
	switch e.name {
	case "", "title", "style":
		return nil
	case "g":
		c.Push()
		defer c.Pop()
		c.transform(e.get("transform"))
		return c.drawAll(e.children)
	case "text":
		c.write(e)
		return nil
	case "rect":
		c.rectangle(e.number("x"), e.number("y"), e.number("width"), e.number("height"), e.number("rx"))
	case "ellipse", "circle":
		c.DrawEllipse(e.number("cx"), e.number("cy"), cmp.Or(e.number("rx"), e.number("r")), cmp.Or(e.number("ry"), e.number("r")))
	case "path":
		if err := c.trace(e.get("d")); err != nil {
			return err
		}
	case "polygon", "polyline":
		for n := numbers(e.get("points")); len(n) >= 2; n = n[2:] {
			c.LineTo(n[0], n[1])
		}
	default:
		return fmt.Errorf("cannot draw an SVG's <%s>", e.name)
	}
	c.fill(e)
	c.stroke(e)
	c.ClearPath()
	return nil
}

func (c canvas) rectangle(x, y, width, height, radius float64) {
	if radius > 0 {
		c.DrawRoundedRectangle(x, y, width, height, radius)
	} else {
		c.DrawRectangle(x, y, width, height)
	}
}

var operation = regexp.MustCompile(`(translate|scale)\(([^)]*)\)`)

// transform leaves out Graphviz's rotation, which is by 0.
func (c canvas) transform(operations string) {
	for _, found := range operation.FindAllStringSubmatch(operations, -1) {
		if n := numbers(found[2]); found[1] == "scale" {
			c.Scale(n[0], n[len(n)-1])
		} else {
			c.Translate(n[0], n[1])
		}
	}
}

var command = regexp.MustCompile(`[A-Za-z][^A-Za-z]*`)

func (c canvas) trace(path string) error {
	for _, part := range command.FindAllString(path, -1) {
		n := numbers(part)
		switch part[0] {
		case 'M':
			c.MoveTo(n[0], n[1])
		case 'L':
			for ; len(n) >= 2; n = n[2:] {
				c.LineTo(n[0], n[1])
			}
		case 'Q':
			for ; len(n) >= 4; n = n[4:] {
				c.QuadraticTo(n[0], n[1], n[2], n[3])
			}
		case 'C':
			for ; len(n) >= 6; n = n[6:] {
				c.CubicTo(n[0], n[1], n[2], n[3], n[4], n[5])
			}
		case 'Z':
			c.ClosePath()
		default:
			return fmt.Errorf("cannot draw the command %c of an SVG's path", part[0])
		}
	}
	return nil
}

// scale returns the pixels in a unit of the current coordinates.
func (c canvas) scale() float64 {
	from, _ := c.TransformPoint(0, 0)
	to, _ := c.TransformPoint(1, 0)
	return to - from
}

// setColour reports whether there is one.
func (c canvas) setColour(colour string) bool {
	colour = cmp.Or(map[string]string{"white": "#fff", "black": "#000", "currentColor": "#23272f"}[colour], colour)
	if !strings.HasPrefix(colour, "#") {
		return false
	}
	c.SetHexColor(colour)
	return true
}

func (c canvas) fill(e *element) {
	if c.setColour(cmp.Or(e.inherited("fill"), "black")) {
		c.FillPreserve()
	}
}

func (c canvas) stroke(e *element) {
	if e.inherited("stroke-opacity") == "0.000000" || !c.setColour(e.inherited("stroke")) {
		return
	}
	dashes := numbers(e.inherited("stroke-dasharray"))
	for i := range dashes {
		dashes[i] = max(dashes[i], 0.4) * c.scale() // gg drops a shorter one
	}
	c.SetLineCapButt()
	if e.inherited("stroke-linecap") == "round" {
		c.SetLineCapRound()
	}
	c.SetDash(dashes...)
	c.SetLineWidth(numbers(cmp.Or(e.inherited("stroke-width"), "1"))[0] * c.scale())
	c.StrokePreserve()
}
