// Package raster turns Stringlab's own SVGs into PNGs. go-graphviz has a PNG
// renderer, but it fills every curve and leaves filled shapes without outlines.
package raster

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/fogleman/gg"
)

const (
	pixelsPerPoint = 2.0
	maxPixels      = 40e6
)

// element has the few attributes that Graphviz and render.Chart write.
type element struct {
	XMLName   xml.Name
	Children  []element `xml:",any"`
	Content   string    `xml:",chardata"`
	ViewBox   string    `xml:"viewBox,attr"`
	Transform string    `xml:"transform,attr"`
	Class     string    `xml:"class,attr"`
	Path      string    `xml:"d,attr"`
	Points    string    `xml:"points,attr"`
	Fill      string    `xml:"fill,attr"`
	Stroke    string    `xml:"stroke,attr"`
	Dashes    string    `xml:"stroke-dasharray,attr"`
	Anchor    string    `xml:"text-anchor,attr"`
	Width     float64   `xml:"stroke-width,attr"`
	FontSize  float64   `xml:"font-size,attr"`
	X         float64   `xml:"x,attr"`
	Y         float64   `xml:"y,attr"`
	CentreX   float64   `xml:"cx,attr"`
	CentreY   float64   `xml:"cy,attr"`
	Radius    float64   `xml:"rx,attr"`
}

var number = regexp.MustCompile(`-?[0-9.]+`)

func numbers(s string) (values []float64) {
	for _, found := range number.FindAllString(s, -1) {
		value, _ := strconv.ParseFloat(found, 64) // the pattern is that of the writers' numbers
		values = append(values, value)
	}
	return values
}

type canvas struct {
	*gg.Context
	scale, fontSize float64
}

// PNG draws svg on white, at two pixels a point, or fewer if it is very large.
func PNG(svg string) ([]byte, error) {
	var root element
	if err := xml.Unmarshal([]byte(svg), &root); err != nil {
		return nil, fmt.Errorf("read the SVG: %w", err)
	}
	box := numbers(root.ViewBox)
	if len(box) != 4 {
		return nil, fmt.Errorf("the SVG has the view box %q", root.ViewBox)
	}
	scale := min(pixelsPerPoint, math.Sqrt(maxPixels/(box[2]*box[3])))
	c := canvas{gg.NewContext(int(box[2]*scale), int(box[3]*scale)), scale, root.FontSize}
	c.SetRGB(1, 1, 1)
	c.Clear()
	c.Scale(scale, scale)
	c.draw(root, "")
	var out bytes.Buffer
	err := c.EncodePNG(&out)
	return out.Bytes(), err
}

func (c canvas) draw(e element, parentClass string) {
	switch e.XMLName.Local {
	case "svg", "g":
		if _, offset, found := strings.Cut(e.Transform, "translate"); found {
			c.Translate(numbers(offset)[0], numbers(offset)[1]) // only the outermost group has one
		}
		for _, child := range e.Children {
			c.draw(child, e.Class)
		}
	case "text":
		c.write(e, strings.Contains(parentClass, "label-on-edge"))
	case "ellipse":
		c.DrawCircle(e.CentreX, e.CentreY, e.Radius)
	case "path":
		n := numbers(e.Path)
		for c.MoveTo(n[0], n[1]); len(n) >= 8; n = n[6:] {
			c.CubicTo(n[2], n[3], n[4], n[5], n[6], n[7])
		}
	case "polygon", "polyline":
		for n := numbers(e.Points); len(n) >= 2; n = n[2:] {
			c.LineTo(n[0], n[1])
		}
	}
	c.paint(e)
}

func (c canvas) paint(e element) {
	if strings.HasPrefix(e.Fill, "#") {
		c.SetHexColor(e.Fill)
		c.FillPreserve()
	}
	if strings.HasPrefix(e.Stroke, "#") {
		width, dashes := cmp.Or(e.Width, 1), numbers(e.Dashes)
		for i := range dashes {
			dashes[i] *= c.scale
		}
		if c.SetLineCapButt(); e.Dashes == "1,5" {
			width = 2 // dots
			c.SetLineCapRound()
		}
		c.SetHexColor(e.Stroke)
		c.SetDash(dashes...)
		c.SetLineWidth(width * c.scale)
		c.StrokePreserve()
	}
	c.ClearPath()
}
