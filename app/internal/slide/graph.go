package slide

import (
	"math"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/stage"
)

const (
	leastGraphScale = 0.6 // below it, a part is shown instead
	hugeGraphScale  = 2.2
)

// graph is a graph as a figure.
type graph struct {
	*scene.Graph
	deck  *Deck
	trail trail // of nodes, if it is drawn whole
}

func (g *graph) picture(f *scene.Frame) *scene.Picture {
	s := g.deck.scene
	return s.Picture(g.Graph, s.Scope(g.Graph, f.Step, g.deck.selection))
}

func (g *graph) watch(f *scene.Frame) {
	if g.States() > scene.MaxDrawnStates {
		return
	}
	if node := g.picture(f).Anchor(f); node >= 0 {
		g.trail = append(g.trail, footprint{f.Step, scene.Focus{Index: node}})
	}
}

func (g *graph) settle(bool) {}

func (g *graph) need(*scene.Frame) stage.Need {
	n := stage.Manner{Largest: hugeGraphScale}.Graph(g.deck.scene.PictureSize(g.Graph))
	n.Small = leastGraphScale
	if n.Whole[0]*n.Small > width || n.Whole[1]*n.Small > height*0.7 { // it will be cut whatever its room, and must leave some
		n.Enough, n.Small, n.Wholeness = stage.Size{640, 320}, 1, 0.4
	}
	return n
}

func (g *graph) draw(d *Draft, f *scene.Frame, b box, _ float64) {
	p := g.picture(f)
	placed := placedGraph{box: b, node: p.Anchor(f), isPart: p.Scope != scene.Whole}
	if placed.node < 0 {
		placed.node = g.trail.at(f.Step).Index
	}
	placed.note = look{colour: faint}.said(g.deck.language, i18n.Named("slide.part", "states", g.States()))
	d.DOTs = append(d.DOTs, p.StyledDOT(f, g.deck.links))
	d.graphs = append(d.graphs, placed)
}

// placedGraph is the room for a picture that Graphviz has yet to draw.
type placedGraph struct {
	box
	node   int // that the step is about
	isPart bool
	note   line // says so
}

func (g placedGraph) draw(c *canvas, svg string) {
	const noteHeight = 18
	size, content := opened(svg)
	scale := min(g.width/size.width, g.height/size.height, hugeGraphScale)
	isCut := scale < leastGraphScale-0.01
	if isCut || g.isPart {
		g.height -= noteHeight
		c.writeIn(box{g.x, g.y + g.height, g.width, noteHeight}, g.note, 14, "end")
		scale = min(scale, g.height/size.height)
	}
	if !isCut {
		b := g.centred(scale*size.width, scale*size.height)
		c.scaled(b.x, b.y, scale, func() { c.WriteString(content) })
		return
	}
	x, y := centreOf(content, g.node)
	view := box{width: min(g.width, size.width), height: min(g.height, size.height)}
	view.x, view.y = viewAround(x, view.width, size.width), viewAround(y, view.height, size.height)
	b := g.centred(view.width, view.height)
	c.printf(`<svg x="%.1f" y="%.1f" width="%.1f" height="%.1f" viewBox="%.1f %.1f %.1f %.1f">%s</svg>`,
		b.x, b.y, b.width, b.height, view.x, view.y, view.width, view.height, content)
	c.rect(b, "", stroked(rule, 1, "4 3"))
}

// viewAround returns where a view of a picture starts. Like a span, it moves in strides.
func viewAround(at, view, whole float64) float64 {
	margin, stride := view/4, view/2
	return max(min(math.Floor((at-margin)/stride)*stride, whole-view), 0)
}

// numbersAfter returns the two numbers that follow the first marker in text. Whatever is missing is 0.
func numbersAfter(text, marker string) (first, second float64) {
	_, text, _ = strings.Cut(text, marker)
	numbers := append(strings.FieldsFunc(text[:min(len(text), 60)], func(c rune) bool { return !strings.ContainsRune("-.0123456789", c) }), "", "")
	first, _ = strconv.ParseFloat(numbers[0], 64)
	second, _ = strconv.ParseFloat(numbers[1], 64)
	return first, second
}

// opened returns the size and the elements of an SVG by Graphviz or render.Chart, whose view box starts at the origin.
func opened(svg string) (size box, content string) {
	_, svg, _ = strings.Cut(svg, `viewBox="`)
	_, svg, _ = strings.Cut(svg, " ")
	size.width, size.height = numbersAfter(svg, " ")
	_, content, _ = strings.Cut(svg, ">")
	return size, content[:max(strings.LastIndex(content, "</svg>"), 0)]
}

// centreOf returns where Graphviz has drawn a node.
func centreOf(content string, node int) (x, y float64) {
	left, top := numbersAfter(content, "translate(")
	_, drawn, _ := strings.Cut(content, "n"+strconv.Itoa(node)+`" class="node`)
	x, y = numbersAfter(drawn, ` cx="`)
	return left + x, top + y
}

// chart is a plot as a figure. It is the same at every step.
type chart struct{ svg string }

func (chart) watch(*scene.Frame) {}

func (chart) settle(bool) {}

func (chart) need(*scene.Frame) stage.Need { return stage.Manner{Largest: hugeGraphScale}.Chart() }

func (p chart) draw(d *Draft, _ *scene.Frame, b box, _ float64) {
	const names = 50 // the names of the lines are set for a narrower font
	size, content := opened(p.svg)
	size.width += names
	scale := min(b.width/size.width, b.height/size.height)
	b = b.centred(scale*size.width, scale*size.height)
	d.canvas.scaled(b.x, b.y, scale, func() { d.canvas.WriteString(`<g font-size="12" fill="` + ink + `">` + content + "</g>") })
}
