package route

import (
	"math"
	"slices"
)

const (
	wrongSideCost = 9
	laneCost      = 16
	// A search ends early once it has compared this many shapes and the best has only a slight fault.
	enoughShapes = 5
	slightFault  = 5
)

// choice keeps the best of the shapes offered for one edge.
type choice struct {
	*router
	left, right int
	best        path
	cost, fault float64
	compared    int
}

func (c *choice) offer(p path, cost float64) {
	if cost >= c.cost || c.nodes.blocksPath(p, c.left, c.right) {
		return
	}
	fault := 0.0
	if c.ink != nil {
		var clash float64
		clash, fault = c.ink.clash(p, c.radius+2, c.cost-cost)
		cost += clash
	}
	if c.compared++; cost < c.cost {
		c.best, c.cost, c.fault = slices.Clone(p), cost, fault
	}
}

func (c *choice) settled() bool {
	return c.best != nil && (c.ink == nil || c.compared >= enoughShapes && c.fault < slightFault+float64(c.compared)/2)
}

// search returns the best path for e, from its left end to its right.
func (r *router) search(e Edge, left, right int) path {
	a, b := r.centres[left], r.centres[right]
	c := choice{router: r, left: left, right: right, cost: math.Inf(1)}
	if straight := line(a, b); !e.Link && r.span(e) == 1 {
		// The frame is never bent for the sake of other edges, except a twin between the same nodes.
		if c.offer(path{straight}, 0); c.best != nil && (c.fault < 25 || a.Y != b.Y && !r.hasTwin(e)) {
			return c.best
		}
	}
	c.offerArcs(e)
	if r.span(e) > 1 && (c.best == nil || c.fault >= slightFault) {
		c.compared = 0
		c.offerLanes()
	}
	if c.best == nil {
		return path{{a, {a.X + 0.55*(b.X-a.X), a.Y}, {a.X + 0.45*(b.X-a.X), b.Y}, b}}
	}
	return c.best
}

func (r *router) hasTwin(e Edge) bool {
	twins := 0
	for _, other := range r.edges {
		if !other.Link && other.From == e.From && other.To == e.To {
			twins++
		}
	}
	return twins > 1
}

func (c *choice) offerArcs(e Edge) {
	a, b := c.centres[c.left], c.centres[c.right]
	shapes := allBends
	if c.ink == nil {
		shapes = quickBends
		if e.Link && c.span(e) == 1 {
			shapes = shapes[1:] // the straight line may belong to an edge of the frame
		}
	}
	for _, shape := range shapes {
		if shape.cost >= c.cost || c.settled() {
			return
		}
		if e.Link {
			shape.start, shape.end = -shape.start, -shape.end
		}
		if isBelow := shape.start+shape.end < 0; a.Y == b.Y && shape.cost > 0 && isBelow != e.Link {
			shape.cost += wrongSideCost
		}
		c.offer(path{arc(a, b, shape)}, shape.cost)
	}
}

// offerLanes tries heights outwards from the left end, and last of all outside the picture.
func (c *choice) offerLanes() {
	a, b := c.centres[c.left], c.centres[c.right]
	first, last := c.columns.of[c.left]+1, c.columns.of[c.right]-1
	enter, exit := c.columns.x[first], c.columns.x[last]
	open := c.columns.x[max(first, c.columns.lastCrowded[last+1])] // from here on, columns hold one node each
	offerHeight := func(y float64) {
		cost := laneCost + (math.Abs(y-a.Y)+math.Abs(y-b.Y)-math.Abs(a.Y-b.Y))/12
		if crowded := line(Point{enter, y}, Point{open + 1, y}); cost >= c.cost || c.nodes.blocks(&crowded, c.left, c.right) {
			return
		}
		if open < exit {
			c.offer(swoop(a, b, enter, open, y), cost)
		}
		if !c.settled() {
			c.offer(lane(a, b, enter, exit, y), cost+4)
		}
	}
	// Without a raster, a shift that depends on the ends keeps most lanes apart.
	nearest := c.nodes.reach + 0.5
	if c.ink == nil {
		nearest += float64((c.left*3+c.right*7)%8) * 2.3
	}
	for offset := nearest; offset < math.Abs(a.Y-b.Y)+200 && !c.settled(); offset += 6.5 {
		towards := math.Copysign(offset, b.Y-a.Y)
		offerHeight(a.Y + towards)
		if offset < 200 && !c.settled() {
			offerHeight(a.Y - towards)
		}
	}
	if c.best == nil {
		offerHeight(c.nodes.area.min.Y - 2*nearest)
		offerHeight(c.nodes.area.max.Y + 2*nearest)
	}
}
