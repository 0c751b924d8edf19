package render

import (
	"math"
	"strings"
)

// A caption stands under the label, inside a larger circle, which is the one place that no edge can cross.

// lines returns the label and the caption, with as many lines as the node has room for, so that the label stays in place.
func (n Node) lines(caption string) []string {
	lines := []string{n.Label}
	for room := n.Caption; room != ""; _, room, _ = strings.Cut(room, "\n") {
		var line string
		line, caption, _ = strings.Cut(caption, "\n")
		lines = append(lines, line)
	}
	return lines
}

// radius is that of the smallest double circle around the node's text.
func (n Node) radius() float64 {
	if n.Caption == "" {
		return math.Ceil(textWidth(n.Label)*fontSize/2 + ringGap)
	}
	lines, radius := n.lines(n.Caption), 0.0
	for i, line := range lines {
		height := math.Abs(float64(i)-float64(len(lines)-1)/2)*lineHeight + 0.35*fontSize
		radius = max(radius, math.Hypot(textWidth(line)*fontSize/2, height))
	}
	return math.Ceil(radius + ringGap)
}
