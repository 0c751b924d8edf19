package render

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"stringlab/render/internal/route"
)

const (
	texFontSize = 10.0
	texReach    = 14_000.0 // TeX cannot measure 16,384 pt
)

const tikzStyles = `  state/.style={circle, draw, inner sep=0pt, line width=0.6pt},
  edge/.style={-{Stealth[length=5pt, width=4pt]}, line width=0.6pt},
  marked/.style={line width=1.4pt},
  word/.style={inner sep=0.5pt, font=\ttfamily, align=center},
  tag/.style={word, font=\itshape, fill=white, rounded corners=2pt}]
`

// TikZ writes the drawing as a whole LaTeX document, of the class standalone, without what is hidden.
// ASCII and Stringlab's own signs compile with pdflatex; other scripts need xelatex and a font that has them.
func (d *Drawing) TikZ(node, edge func(index int) Style) string {
	width, height := d.Size()
	w := tikzWriter{scale: min(texFontSize/fontSize, texReach/max(width, height))}
	for i := range d.graph.Edges {
		if style := edge(i); !style.Hidden {
			w.edge(d, i, style)
		}
	}
	for i := range d.graph.Nodes {
		if style := node(i); !style.Hidden {
			w.node(d, i, style)
		}
	}
	var b strings.Builder
	b.WriteString("\\documentclass[tikz, border=4pt]{standalone}\n\\usetikzlibrary{arrows.meta}\n")
	if strings.ContainsFunc(w.body.String(), func(c rune) bool { return c > '~' }) {
		b.WriteString("% Compile with xelatex or lualatex, and name a font that has the labels' characters.\n")
		b.WriteString("\\usepackage{fontspec}\n% \\setmonofont{Noto Sans Mono CJK SC}\n")
	}
	b.WriteString("\\begin{document}\n")
	for _, color := range w.colors {
		b.WriteString(`\definecolor{c` + color + "}{HTML}{" + strings.ToUpper(color) + "}\n")
	}
	b.WriteString("\\begin{tikzpicture}[x=1pt, y=-1pt,\n")
	if shrunk := w.scale * fontSize / texFontSize; shrunk < 0.999 {
		b.WriteString("  every node/.style={scale=" + strconv.FormatFloat(shrunk, 'f', 3, 64) + "},\n")
	}
	b.WriteString(tikzStyles + w.body.String() + "\\end{tikzpicture}\n\\end{document}\n")
	return b.String()
}

type tikzWriter struct {
	body   strings.Builder
	scale  float64  // TeX's points for each of ours
	colors []string // in hexadecimal
}

func (w *tikzWriter) line(parts ...string) {
	w.body.WriteString("  " + strings.Join(parts, "") + ";\n")
}

func (w *tikzWriter) node(d *Drawing, i int, style Style) {
	n, at := d.graph.Nodes[i], w.point(d.centres[i])
	size := func(radius float64) string { return ", minimum size=" + decimal(2*radius*texFontSize/fontSize) + "pt" }
	w.line(`\node[state`, size(d.radius), w.options(style), "] (s", strconv.Itoa(n.Name), ") at ", at, " {}")
	if style.Ring {
		w.line(`\node[state`, size(d.radius-ringGap+1), w.options(Style{Color: style.Color}), "] at ", at, " {}")
	}
	lines := n.lines(style.Caption)
	for k, line := range lines {
		if lines[k] = tikzText(line); k > 0 {
			lines[k] = `{\small\strut ` + lines[k] + "}"
		}
	}
	w.line(`\node[word] at `, at, " {", strings.Join(lines, `\\`), "}")
	if style.Tag != "" {
		w.line(`\node[tag] at `, w.point(d.tagCentre(i, style)), ` {`, tagText(style.Tag), "}")
	}
}

func (w *tikzWriter) edge(d *Drawing, i int, style Style) {
	e, r := d.graph.Edges[i], d.route(i)
	path := w.point(r.Curves[0][0])
	for _, c := range r.Curves {
		path += " .. controls " + w.point(c[1]) + " and " + w.point(c[2]) + " .. " + w.point(c[3])
	}
	w.body.WriteString("  % " + strconv.Itoa(d.graph.Nodes[e.From].Name) + " -> " + strconv.Itoa(d.graph.Nodes[e.To].Name) + "\n")
	w.line(`\draw[edge`, w.options(style), "] ", path, " -- ", w.point(r.Tip))
	if e.Label == "" || e.Overlaid {
		return
	}
	label, options := cmp.Or(style.Label, e.Label), `\node[word, text height=1.4ex, text depth=0.3ex, text=`+w.color(style.Color)
	if r.LabelIsOnEdge() {
		options += ", fill=white"
	}
	pin := style.Pin
	if pin == (Pin{}) {
		w.line(options, "] at ", w.point(r.Label()), " {", tikzText(label), "}")
		return
	}
	at, dot := w.point(route.Point{X: pin.X, Y: r.Label().Y}), w.point(route.Point{X: pin.X, Y: pin.Dot})
	w.line(options, ", left=0.7pt] at ", at, " {", tikzText(pin.Before), "}")
	w.line(options, ", right=0.7pt] at ", at, " {", tikzText(strings.TrimPrefix(label, pin.Before)), "}")
	w.line(`\filldraw[`, w.color(pinColor), ", line width=1pt] ", dot, " circle[radius=2.2pt] -- ", w.point(route.Point{X: pin.X, Y: pin.Stem}))
}

func (w *tikzWriter) options(s Style) string {
	options := ", draw=" + w.color(s.Color)
	if s.Fill != "" {
		options += ", fill=" + w.color(s.Fill)
	}
	if s.Bold {
		options += ", marked"
	}
	if s.Line == "dashed" || s.Line == "dotted" {
		options += ", densely " + s.Line
	}
	return options
}

// color returns the name of a colour, and has it defined.
func (w *tikzWriter) color(hex string) string {
	if hex = strings.TrimPrefix(hex, "#"); hex == "" {
		return "black"
	}
	if !slices.Contains(w.colors, hex) {
		w.colors = append(w.colors, hex)
	}
	return "c" + hex
}

func (w *tikzWriter) point(p route.Point) string {
	return "(" + decimal(p.X*w.scale) + "," + decimal(p.Y*w.scale) + ")"
}

func decimal(x float64) string { return strconv.FormatFloat(math.Round(10*x)/10+0, 'f', -1, 64) }

// tikzText keeps TeX from joining ! or ? and a backquote into one sign.
func tikzText(s string) string {
	return strings.ReplaceAll(escapeLaTeX(s), `\symbol{96}`, `{}\symbol{96}`)
}

// tagText sets the signs that only the typewriter font has in that font.
func tagText(s string) string {
	text := tikzText(s)
	if strings.Contains(text, `\symbol`) {
		return `\upshape\ttfamily ` + text
	}
	return text
}
