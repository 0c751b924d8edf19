package render

import (
	"slices"
	"strings"

	"stringlab/render/internal/overlay"
	"stringlab/render/internal/route"
)

const (
	// In a graph with more edges, an overlaid arc heeds only those that last.
	fewEdges = 130
	// With more than these it heeds only the nodes, and a tag only its node's own edges.
	manyEdges = 400
)

func (d *Drawing) route(edge int) route.Route {
	switch {
	case d.routes[edge].Curves != nil:
	case d.graph.Edges[edge].Overlaid:
		d.overlayArcs()
	default:
		i, _ := slices.BinarySearch(d.routed, edge)
		d.routes[edge] = d.router.Route(i)
		if d.graph.Downwards {
			d.routes[edge] = d.routes[edge].Turned()
		}
	}
	return d.routes[edge]
}

func (d *Drawing) addTo(sheet *overlay.Sheet, edge int) {
	sheet.AddEdge(d.route(edge))
	if d.graph.Edges[edge].Label != "" {
		sheet.AddLabel(d.labelBox(edge))
	}
}

// overlayArcs ignores what the arcs do to each other, since few are shown at once, unless they join the same nodes.
func (d *Drawing) overlayArcs() {
	inner := d.bounds()
	inner.Min.Y += 3
	inner.Max.Y -= 3
	sheet := overlay.NewSheet(inner, d.centres, d.radius)
	hurry := len(d.graph.Edges) > manyEdges
	for i, e := range d.graph.Edges {
		if e.lasts() && !hurry {
			d.addTo(sheet, i)
		}
	}
	sides := map[int]float64{}
	for i, e := range d.graph.Edges {
		if !e.Overlaid {
			continue
		}
		own, pair := sheet, e.From*len(d.centres)+e.To
		if len(d.graph.Edges) <= fewEdges {
			own = d.withPassing(sheet, e)
		}
		d.routes[i], sides[pair] = own.Arc(d.centres[e.From], d.centres[e.To], sides[pair], hurry)
	}
}

// withPassing returns a copy of a sheet, with the edges that do not last but are there when an arc is.
func (d *Drawing) withPassing(sheet *overlay.Sheet, arc Edge) *overlay.Sheet {
	sheet = sheet.Clone()
	for i, e := range d.graph.Edges {
		if !e.Overlaid && e.Until > arc.Since && (arc.Until == 0 || e.Since < arc.Until) {
			d.addTo(sheet, i)
		}
	}
	return sheet
}

// Tagger returns a function that finds the place for a node's tag, clear of the tags that it has placed before.
// The place is that of the tag's middle, in points rightwards and downwards from the node's.
func (d *Drawing) Tagger() func(node int, tag string) (x, y float64) {
	var placed []overlay.Box
	isSmall := len(d.graph.Edges) <= manyEdges
	return func(node int, tag string) (x, y float64) {
		centre, half := d.centres[node], textWidth(tag)*fontSize/2
		reach := d.radius + 2*half + 24
		sheet := overlay.NewSheet(overlay.Around(centre, reach, reach), d.centres, d.radius)
		for i, e := range d.graph.Edges {
			if isOwn := e.From == node || e.To == node; !e.Overlaid && (isSmall || isOwn && e.lasts()) {
				d.addTo(sheet, i)
			}
		}
		for _, b := range placed {
			sheet.AddLabel(b)
		}
		p := sheet.Beside(centre, half, lineHeight/2, d.bounds())
		if p.Y < centre.Y-d.radius/2 && strings.Contains(tag, ",") {
			p.Y -= 3 // a comma hangs below the line
		}
		placed = append(placed, overlay.Around(p, half+4, lineHeight/2))
		return p.X - centre.X, p.Y - centre.Y
	}
}

func (d *Drawing) tagCentre(node int, style Style) route.Point {
	return route.Point{X: d.centres[node].X + style.TagX, Y: d.centres[node].Y + style.TagY}
}
