package route

import "math"

// The raster that guides the search is coarse, and the search may have to settle for
// a fault. So its result is checked exactly, with some room to spare.

const (
	traceStride = 6.0
	grazing     = 1.5 // an edge touches a node if it comes this close to the rim
	touching    = 2.3 // two edges lie on each other if they stay this close
	longTouch   = 4   // for this many strides
)

// trace is a route as short straight pieces.
type trace struct {
	points []Point
	bounds box
}

func newTrace(curves []Cubic) trace {
	points := []Point{curves[0][0]}
	for i := range curves {
		pieces := math.Ceil(curves[i].roughLength() / traceStride)
		for piece := 1.0; piece <= pieces; piece++ {
			points = append(points, curves[i].At(piece/pieces))
		}
	}
	return trace{points, boxOf(points)}
}

// comesWithin reports whether the trace passes nearer to p than reach.
func (t *trace) comesWithin(reach float64, p Point) bool {
	if !t.bounds.grown(reach).contains(p) {
		return false
	}
	const longestPiece = 3 * traceStride
	for i := 1; i < len(t.points); i++ {
		squared := squaredDistanceToSegment(p, t.points[i-1], t.points[i])
		if squared < reach*reach {
			return true
		}
		if far := math.Sqrt(squared) - reach; far > longestPiece {
			i += int(far/longestPiece) - 1
		}
	}
	return false
}

func (t *trace) liesOn(other *trace) bool {
	run := 0.0
	for i, p := range t.points {
		if !other.comesWithin(touching, p) {
			run = 0
			continue
		}
		run += p.minus(t.points[max(i-1, 0)]).length()
		if run > longTouch*traceStride {
			return true
		}
	}
	return false
}

// disturbs reports whether the trace crosses a label of another edge, or could be taken for its own.
func (t *trace) disturbs(label spot, half Point) bool {
	if half.X == 0 || !t.comesWithin(half.length()+label.reach(), label.centre) {
		return false
	}
	for i := 1; i < len(t.points); i++ {
		for _, along := range [...]float64{0.25, 0.5, 0.75, 1} {
			if p := between(t.points[i-1], t.points[i], along); boxAround(label.centre, half).contains(p) {
				return true
			}
		}
	}
	return t.comesWithin(label.reach()-0.5, label.centre)
}

// hasFlaw reports whether, at some step, an edge touches a node, lies on another edge, or disturbs its label.
func (r *sketch) hasFlaw() bool {
	r.drawPassing()
	nodes := newObstacles(r.centres, r.radius+grazing)
	traces := make([]trace, len(r.edges))
	for i, e := range r.edges {
		traces[i] = newTrace(r.routes[i].Curves)
		if label := boxAround(r.routes[i].Label(), e.Label); e.Label.X > 0 && (r.nodes.touches(label) || r.labels.collides(i, label)) {
			return true
		}
		if nodes.blocksPath(r.routes[i].Curves, e.From, e.To) {
			return true
		}
	}
	for i, e := range r.edges {
		for j, other := range r.edges {
			if i != j && e.lifetime().meets(other.lifetime()) &&
				(traces[j].disturbs(r.routes[i].label, e.Label) || i < j && traces[i].bounds.grown(touching).overlaps(traces[j].bounds) && traces[i].liesOn(&traces[j])) {
				return true
			}
		}
	}
	return false
}
