package route

import (
	"math"
	"slices"
)

const (
	labelGap = 2.5 // between a label and its edge
	// Other edges stay further away than its own, so that a label plainly belongs to one.
	besideMargin = labelGap + 3.5
	onEdgeMargin = 1.5
)

// labelIndex finds the placed labels near a box.
type labelIndex struct {
	boxes  []box
	placed []bool
	cells  map[uint64][]int
}

func newLabelIndex(edges int) labelIndex {
	return labelIndex{make([]box, edges), make([]bool, edges), map[uint64][]int{}}
}

func cellsUnder(b box, visit func(cell uint64)) {
	const size, offset = 64, 1 << 24
	for x := uint64(b.min.X+offset) / size; x <= uint64(b.max.X+offset)/size; x++ {
		for y := uint64(b.min.Y+offset) / size; y <= uint64(b.max.Y+offset)/size; y++ {
			visit(x<<32 | y)
		}
	}
}

func (l *labelIndex) put(edge int, b box) {
	l.boxes[edge], l.placed[edge] = b, true
	cellsUnder(b, func(cell uint64) { l.cells[cell] = append(l.cells[cell], edge) })
}

func (l *labelIndex) collides(edge int, b box) (hit bool) {
	cellsUnder(b, func(cell uint64) {
		hit = hit || slices.ContainsFunc(l.cells[cell], func(other int) bool { return other != edge && l.boxes[other].overlaps(b) })
	})
	return hit
}

func margin(onEdge bool) float64 {
	if onEdge {
		return onEdgeMargin
	}
	return besideMargin
}

// labelIsClear reports whether the edge needs no label, or has one that no other edge has come near.
func (r *router) labelIsClear(edge int) bool {
	if e := r.edges[edge]; e.Label.X == 0 || e.Level > 0 {
		return true
	}
	return r.labels.placed[edge] && (r.ink == nil || r.ink.foreign(r.labels.boxes[edge].grown(margin(r.routes[edge].LabelOnEdge)), edge) == 0)
}

func (r *router) placeLabel(edge int) {
	e, route := r.edges[edge], &r.routes[edge]
	switch {
	case e.Label.X == 0:
		return
	case e.Level > 0:
		route.Label = r.centres[e.To].minus(Point{(e.Level + r.radius + ArrowLength) / 2, e.Label.Y + labelGap})
	default:
		route.Label, route.LabelOnEdge = r.findRoom(edge)
	}
	b := boxAround(route.Label, e.Label)
	r.labels.put(edge, b)
	if r.ink != nil {
		r.ink.reserve(b.grown(margin(route.LabelOnEdge)))
	}
}

// findRoom walks outwards from the middle of the edge, looking beside it, and failing that, on it.
func (r *router) findRoom(edge int) (best Point, bestOnEdge bool) {
	half, p := r.edges[edge].Label, path(r.routes[edge].Curves)
	length := p.roughLength()
	middle, stops := 0.5, min(max(int(length/5), 9), 81)
	if length > 900 {
		middle = 450 / length // the true middle would be off the screen
	}
	if r.ink == nil {
		stops = 7
	}
	least := math.MaxInt
	for _, onEdge := range [2]bool{false, true} {
		for stop := range stops {
			shift := float64((stop+1)/2*(stop%2*2-1)) / float64(stops)
			at, heading := p.along(min(middle*(1+2*shift)+ArrowLength/2/length, 1))
			side := heading.left()
			if side.Y > 0 {
				side = side.times(-1)
			}
			if end := r.centres[r.edges[edge].To].Y; at.Y > r.centres[r.edges[edge].From].Y+1 && (at.Y > end || r.span(r.edges[edge]) == 1) {
				side = side.times(-1) // the outer side of an arc below, or of a falling branch
			}
			off := side.times(math.Abs(side.X)*half.X + math.Abs(side.Y)*half.Y + labelGap)
			centres := []Point{at.plus(off), at.minus(off)}
			if onEdge {
				centres = []Point{at}
			}
			for _, centre := range centres {
				if trouble := r.trouble(edge, boxAround(centre, half), onEdge); trouble == 0 {
					return centre, onEdge
				} else if trouble < least {
					least, best, bestOnEdge = trouble, centre, onEdge
				}
			}
		}
	}
	return best, bestOnEdge
}

func (r *router) trouble(edge int, b box, onEdge bool) (trouble int) {
	const unreadable = 1000
	if r.nodes.touches(b) || r.labels.collides(edge, b.grown(1)) {
		trouble += unreadable
	}
	if r.ink != nil {
		if foreign := r.ink.foreign(b.grown(margin(onEdge)), edge); foreign > 0 && !onEdge {
			trouble += foreign + 50 // a label on its own edge is the lesser evil
		} else {
			trouble += foreign
		}
	}
	return trouble
}
