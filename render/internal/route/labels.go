package route

import (
	"math"
	"slices"
)

const labelGap = 2.5 // between a label and its edge

// labelIndex finds the placed labels near a box.
type labelIndex struct {
	edges  []Edge
	boxes  []box
	placed []bool
	cells  map[uint64][]int
}

func newLabelIndex(edges []Edge) labelIndex {
	return labelIndex{edges, make([]box, len(edges)), make([]bool, len(edges)), map[uint64][]int{}}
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
	l.boxes[edge] = b
	l.placed[edge] = true
	cellsUnder(b, func(cell uint64) { l.cells[cell] = append(l.cells[cell], edge) })
}

func (l *labelIndex) collides(edge int, b box) (hit bool) {
	cellsUnder(b, func(cell uint64) {
		hit = hit || slices.ContainsFunc(l.cells[cell], func(other int) bool {
			return other != edge && l.boxes[other].overlaps(b) && l.edges[other].lifetime().meets(l.edges[edge].lifetime())
		})
	})
	return hit
}

// spot is a place for a label.
type spot struct {
	centre   Point
	distance float64 // from its edge; 0 if it lies on it
}

// reach is how far other edges must stay from the centre, so that the label plainly belongs to its own.
func (s spot) reach() float64 { return s.distance + 2 }

// intruders counts the cells of other edges under the label, or if there are none, within its reach.
func (r *sketch) intruders(edge int, s spot) int {
	count := r.ink.foreign(boxAround(s.centre, r.edges[edge].Label), edge)
	if count == 0 && r.ink.foreign(boxAround(s.centre, Point{s.reach(), s.reach()}), edge) > 0 {
		discRows(s.centre, s.reach(), func(row box) { count += r.ink.foreign(row, edge) })
	}
	return count
}

// labelIsClear reports whether the edge needs no label, or has one that no other edge has come near.
func (r *sketch) labelIsClear(edge int) bool {
	if r.edges[edge].Label.X == 0 {
		return true
	}
	return r.labels.placed[edge] && (r.ink == nil || r.intruders(edge, r.routes[edge].label) == 0)
}

func (r *sketch) placeLabel(edge int) {
	if r.edges[edge].Label.X > 0 {
		r.routes[edge].label = r.findRoom(edge)
	}
	r.reserveLabel(edge)
}

func (r *sketch) reserveLabel(edge int) {
	at := r.routes[edge].label
	half := r.edges[edge].Label
	if half.X == 0 {
		return
	}
	r.labels.put(edge, boxAround(at.centre, half))
	if r.ink == nil {
		return
	}
	r.ink.fill(boxAround(at.centre, half), labelBit)
	r.ink.fillDisc(at.centre, at.reach()+1, besideBit)
	if r.complete {
		r.ink.fillDisc(at.centre, at.reach()+1, labelBit)
	}
}

// findRoom walks outwards from the middle of the edge, looking on its outer side, its inner side, and failing those, on it.
func (r *sketch) findRoom(edge int) (best spot) {
	e := r.edges[edge]
	p := path(r.routes[edge].Curves)
	length := p.roughLength()
	middle := min(0.5, 450/length) // the middle of a long edge would be off the screen
	stops := min(max(int(length/3), 9), 91)
	if r.ink == nil {
		stops = 7
	}
	least := math.MaxInt
	for _, try := range [...]struct{ side, extent float64 }{{1, 0.5}, {-1, 0.5}, {1, 1}, {-1, 1}, {0, 1}} {
		for stop := range int(try.extent * float64(stops)) {
			shift := float64((stop+1)/2*(stop%2*2-1)) / float64(stops)
			at, heading := p.along(min(middle*(1+2*shift)+ArrowLength/2/length, 1))
			side := r.outerSide(e, at, heading).times(try.side)
			distance := math.Abs(side.X)*e.Label.X + math.Abs(side.Y)*e.Label.Y + labelGap*math.Abs(try.side)
			s := spot{at.plus(side.times(distance)), distance}
			if trouble := r.trouble(edge, s); trouble == 0 {
				return s
			} else if trouble < least {
				least, best = trouble, s
			}
		}
	}
	return best
}

// outerSide points up, except from an arc that hangs below or a branch that falls.
func (r *sketch) outerSide(e Edge, at, heading Point) Point {
	side := heading.left()
	hangs := at.Y > r.centres[e.From].Y+1 && (at.Y > r.centres[e.To].Y || r.span(e) == 1)
	if (side.Y > 0) != hangs {
		return side.times(-1)
	}
	return side
}

// trouble is 0 for a clear spot. Of the others, one on the edge with nothing else under its middle is the best.
func (r *sketch) trouble(edge int, s spot) int {
	half := r.edges[edge].Label
	if b := boxAround(s.centre, half); r.nodes.touches(b) || r.labels.collides(edge, b.grown(1)) {
		return 10_000
	}
	if r.ink == nil {
		return 0
	}
	switch foreign := r.intruders(edge, s); {
	case foreign == 0 && r.labels.collides(edge, boxAround(s.centre, half.plus(Point{7, 2}))):
		return 1 // the two could be read as one word
	case foreign == 0:
		return 0
	case s.distance > 0:
		return foreign + 1000
	default:
		return foreign + 20*r.ink.foreign(boxAround(s.centre, Point{2.5, 2.5}), edge)
	}
}
