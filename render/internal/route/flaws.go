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

func (r *sketch) hasFlaw() bool {
	r.drawPassing()
	check := newChecker(r)
	for i := range r.edges {
		if check.isFlawed(i, i) {
			return true
		}
	}
	return false
}

// checker tests the edges that a sketch has drawn so far.
type checker struct {
	*sketch
	rims   *obstacles
	traces []trace
}

func newChecker(r *sketch) *checker {
	c := &checker{r, newObstacles(r.centres, r.radius+grazing), make([]trace, len(r.edges))}
	for i, route := range r.routes {
		if route.Curves != nil {
			c.retrace(i)
		}
	}
	return c
}

func (c *checker) retrace(edge int) { c.traces[edge] = newTrace(c.routes[edge].Curves) }

// isFlawed reports whether an edge or its label touches a node, or clashes at some step with one of the first so many edges.
func (c *checker) isFlawed(edge, others int) bool {
	e := c.edges[edge]
	if e.Label.X > 0 && c.nodes.touches(c.labelBox(edge)) || c.rims.blocksPath(c.routes[edge].Curves, e.From, e.To) {
		return true
	}
	for i, other := range c.edges[:others] {
		if i != edge && c.routes[i].Curves != nil && e.lifetime().meets(other.lifetime()) && c.clash(min(i, edge), max(i, edge)) {
			return true
		}
	}
	return false
}

func (c *checker) labelBox(edge int) box {
	return boxAround(c.routes[edge].Label(), c.edges[edge].Label)
}

// clash reports whether two edges lie on each other, or one disturbs the other's label.
func (c *checker) clash(i, j int) bool {
	a, b := &c.traces[i], &c.traces[j]
	return c.edges[i].Label.X > 0 && c.edges[j].Label.X > 0 && c.labelBox(i).overlaps(c.labelBox(j)) ||
		b.disturbs(c.routes[i].label, c.edges[i].Label) || a.disturbs(c.routes[j].label, c.edges[j].Label) ||
		a.bounds.grown(touching).overlaps(b.bounds) && a.liesOn(b)
}
