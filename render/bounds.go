package render

import (
	"math"

	"stringlab/render/internal/overlay"
	"stringlab/render/internal/route"
)

const (
	margin   = 8.0
	tagRoom  = 17.0  // above and below every node
	leastSky = 110.0 // the height that overlaid arcs need, beside a single row
)

// Size returns the width and the height of the picture, in points. No style changes them.
func (d *Drawing) Size() (width, height float64) {
	b := d.bounds()
	return b.Max.X - b.Min.X, b.Max.Y - b.Min.Y
}

func (d *Drawing) bounds() overlay.Box {
	if d.box != (overlay.Box{}) {
		return d.box
	}
	b := overlay.Around(d.centres[0], 0, 0)
	room := route.Point{X: margin, Y: tagRoom}
	if d.graph.Tight && !d.graph.Downwards { // a tag then stands beside its node
		room = route.Point{X: tagRoom, Y: margin}
	}
	for _, centre := range d.centres {
		b.Cover(overlay.Around(centre, d.radius+room.X, d.radius+room.Y))
	}
	cover := func(edge int) {
		for _, curve := range d.route(edge).Curves {
			for _, p := range curve { // Graphviz, too, goes by control points
				b.Cover(overlay.Around(p, margin, margin))
			}
		}
		if d.graph.Edges[edge].Label != "" {
			label := d.labelBox(edge)
			b.Cover(overlay.Around(label.Min, margin, margin))
			b.Cover(overlay.Around(label.Max, margin, margin))
		}
	}
	for i, e := range d.graph.Edges {
		if e.lasts() {
			cover(i)
		}
	}
	for _, i := range d.router.Outermost() {
		cover(d.routed[i])
	}
	if top, bottom, ok := d.router.Reach(); ok {
		b.Min.Y, b.Max.Y = min(b.Min.Y, top), max(b.Max.Y, bottom)
	}
	if len(d.routed) < len(d.graph.Edges) {
		b.Max.Y = max(b.Max.Y, b.Min.Y+leastSky)
		if d.graph.Downwards { // an arc from one side of the tree to the other goes over the root
			b.Min.Y -= tagRoom
		}
	}
	b.Min.X, b.Min.Y = math.Floor(b.Min.X), math.Floor(b.Min.Y)
	b.Max.X, b.Max.Y = math.Ceil(b.Max.X), math.Ceil(b.Max.Y)
	d.box = b
	return b
}

func (d *Drawing) labelBox(edge int) overlay.Box {
	half := labelSize(d.graph.Edges[edge].Label)
	return overlay.Around(d.route(edge).Label(), half.X, half.Y)
}
