package render

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"
)

// Chart is lines over shared x values. Both axes are logarithmic, so a line's
// slope is its power. It needs two or more rising X, and positive values.
type Chart struct {
	XLabel, YLabel string
	X              []int
	Lines          []Line
}

// Line is one line of a Chart, with a value for each x.
type Line struct {
	Label string
	Y     []int
}

// These read on light and dark paper. Each line also ends at its own name.
var lineColours = []string{"#d1495b", "#2f7de1", "#2a9d63", "#c98a00", "#9b5de5", "#e36414", "#12a4b6", "#d6479e", "#7a8b1e", "#8a7a6e"}

// SVG draws the chart, with its text in the current colour.
func (c Chart) SVG() string {
	const left, right, top, bottom, labelHeight = 46.0, 270.0, 24.0, 246.0, 14.0
	highest := 10
	for _, line := range c.Lines {
		highest = max(highest, slices.Max(line.Y))
	}
	log := func(n int) float64 { return math.Log10(float64(n)) }
	decades := math.Ceil(log(highest))
	x := func(i int) float64 {
		return left + (right-left)*(log(c.X[i])-log(c.X[0]))/(log(c.X[len(c.X)-1])-log(c.X[0]))
	}
	y := func(value int) float64 { return bottom - (bottom-top)*(log(max(value, 10))-1)/max(decades-1, 1) }

	var b strings.Builder
	text := func(x, y float64, anchor, content string) {
		fmt.Fprintf(&b, `<text x="%.0f" y="%.0f" text-anchor="%s">%s</text>`, x, y, anchor, html.EscapeString(content))
	}
	b.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" width="600" height="423" viewBox="0 0 400 282" font-size="12" fill="currentColor" aria-hidden="true">`)
	for value := 10; log(value) <= decades+0.01; value *= 10 {
		fmt.Fprintf(&b, `<polyline points="%.0f,%.1f %.0f,%.1f" stroke="#88888850"/>`, left, y(value), right, y(value))
		text(left-5, y(value)+4, "end", strings.Replace(fmt.Sprint(value)+" ", "000 ", "k", 1))
	}
	for i, value := range c.X {
		text(x(i), bottom+15, "middle", fmt.Sprint(value))
	}
	text((left+right)/2, bottom+31, "middle", c.XLabel)
	text(4, 12, "start", c.YLabel)

	last := len(c.X) - 1
	order := make([]int, len(c.Lines))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, func(i, j int) int { return c.Lines[j].Y[last] - c.Lines[i].Y[last] })
	labelY := 0.0
	for _, k := range order {
		points := ""
		colour := lineColours[k%len(lineColours)]
		for i, value := range c.Lines[k].Y {
			points += fmt.Sprintf("%.1f,%.1f ", x(i), y(value))
		}
		labelY = max(labelY+labelHeight, y(c.Lines[k].Y[last])-2*labelHeight)
		fmt.Fprintf(&b, `<polyline points="%s" fill="none" stroke="%s" stroke-width="1.8"/>`, points, colour)
		fmt.Fprintf(&b, `<polyline points="%.0f,%.1f %.0f,%.1f" stroke="%s" stroke-dasharray="2,1.5"/>`, right, y(c.Lines[k].Y[last]), right+20, labelY, colour)
		text(right+25, labelY+4, "start", c.Lines[k].Label)
	}
	return b.String() + "</svg>"
}
