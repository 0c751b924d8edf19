package route

import "math"

const (
	wrongSideCost = 7
	laneCost      = 26

	// A way out of a node is given up when this many shapes have failed in their first stretch on it.
	strikes      = 2
	firstStretch = 0.17
)

// choice keeps the best of the shapes offered for one edge.
type choice struct {
	*sketch
	left, right int
	shapes      []bend
	strict      bool
	best        path
	cost        float64
	compared    int
	failures    [2][arms][sectors]uint8 // by end, arm and turn
}

// offer returns the end, 0 or 1, in whose first stretch the path failed, or -1.
func (c *choice) offer(p path, cost float64) (failedAt int) {
	price := pricing{
		ink: c.ink, cost: cost, budget: c.cost, strict: c.strict, hurry: !c.isRoomy() && !c.isCompact,
		start: c.centres[c.left], end: c.centres[c.right], own: c.radius + comfort + 2*inkCellSize,
	}
	// Trouble is likeliest near the ends, so each curve is walked inwards from both.
	for i := range p {
		ends := [2]walk{newWalk(&p[i], false), newWalk(&p[i], true)}
		// A run along another edge may straddle a joint, so each side gets half the allowance.
		if i > 0 {
			ends[0].run = longestRun / 2
		}
		if i < len(p)-1 {
			ends[1].run = longestRun / 2
		}
		for _, until := range [2]float64{firstStretch, 0.5} {
			for end := range ends {
				price.advance(&ends[end], until)
				if price.cost < c.cost {
					continue
				}
				if !math.IsInf(price.cost, 1) {
					c.compared++
				} else if until == firstStretch {
					return end
				}
				return -1
			}
		}
		if excess := ends[0].run + ends[1].run - longestRun; excess > 0 {
			price.fault(overlapCost * float64(excess))
		}
	}
	c.compared++
	if price.cost < c.cost {
		c.best = append(c.best[:0], p...)
		c.cost = price.cost
	}
	return -1
}

func (c *choice) settled() bool {
	return c.strict && c.best != nil && c.compared > 2
}

// search returns the cheapest path that it finds, or nil. Where the picture is
// crowded, a thin sample of the shapes reaches free room much sooner than all of
// them would. A fault is accepted only if every shape has one.
func (r *sketch) search(e Edge, left, right int) path {
	sample := thinBends[(left+right+r.attempt)%len(thinBends)]
	passes := []choice{{shapes: sample, strict: true}, {shapes: bends, strict: true}, {shapes: bends}}
	switch {
	case r.attempt == lastAttempt:
		passes = passes[2:]
	case r.isCompact:
		passes = []choice{{shapes: sample}, {shapes: bends}}
	case r.isRoomy():
		passes = passes[2:] // a slight fault may well be better than a long way round
	case e.Until > 0:
		passes[1] = choice{shapes: sample}
	}
	for _, c := range passes {
		c.sketch = r
		c.left, c.right = left, right
		c.cost = math.Inf(1)
		c.offerAll(e)
		if c.best != nil {
			return c.best
		}
	}
	return nil
}

// offerAll goes in rounds of rising price, and so nearly in the order of cost with the ports included.
func (c *choice) offerAll(e Edge) {
	from := float32(0)
	for _, to := range [...]float32{8, 14, 20, 28, 38, 52, 75, 130, 400} {
		c.offerArcs(e, from, to)
		if to == 52 && c.span(e) > 1 && !c.settled() {
			c.lanes(c.left, c.right, c.nodes.reach+3, func(p path, cost float64) bool {
				c.offer(p, cost)
				return c.settled()
			})
		}
		from = to
		if c.settled() || c.cost <= float64(to) {
			return
		}
	}
}

func (c *choice) offerArcs(e Edge, from, to float32) {
	line := newChord(c.centres[c.left], c.centres[c.right])
	out, back := sectorOf(line.along), sectorOf(line.along)+sectors/2
	atStart, atEnd := &c.ports[c.left].cost, &c.ports[c.right].cost
	isLevel := line.a.Y == line.b.Y
	for _, shape := range c.shapes {
		if shape.cost >= to {
			return
		}
		cost := shape.cost + atStart[wrap(out+int(shape.start))] + atEnd[wrap(back-int(shape.end))]
		isBelow := shape.start+shape.end < 0
		if isLevel && isBelow != e.Link {
			cost += wrongSideCost
		}
		if cost < from || cost >= to || float64(cost) >= c.cost {
			continue
		}
		ways := [2]*uint8{&c.failures[0][shape.startArm][wrap(int(shape.start))], &c.failures[1][shape.endArm][wrap(int(shape.end))]}
		if *ways[0] >= strikes || *ways[1] >= strikes {
			continue
		}
		if end := c.offer(path{line.arc(shape)}, float64(cost)); end >= 0 && c.strict {
			*ways[end]++
		}
		if c.settled() {
			return
		}
	}
}

// lanes offers level routes at heights outwards from the left end, until offer returns true.
func (r *sketch) lanes(left, right int, nearest float64, offer func(p path, cost float64) bool) {
	a, b := r.centres[left], r.centres[right]
	first, last := r.columns.of[left]+1, r.columns.of[right]-1
	enter, exit := r.columns.x[first], r.columns.x[last]
	open := r.columns.x[max(first, r.columns.lastCrowded[last+1])] // from here on, columns hold one node each
	offerHeight := func(y float64) bool {
		if r.nodes.blocksLevel(enter, open, y) {
			return false
		}
		cost := laneCost + (math.Abs(y-a.Y)+math.Abs(y-b.Y)-math.Abs(a.Y-b.Y))/6
		return open < exit && offer(swoop(a, b, enter, open, y), cost) || offer(lane(a, b, enter, exit, y), cost+8)
	}
	for offset := nearest; offset < math.Abs(a.Y-b.Y)+200; offset += 6.5 {
		towards := math.Copysign(offset, b.Y-a.Y)
		if offerHeight(a.Y+towards) || offset < 200 && offerHeight(a.Y-towards) {
			return
		}
	}
	if !offerHeight(r.nodes.area.min.Y - 2*nearest) {
		offerHeight(r.nodes.area.max.Y + 2*nearest)
	}
}

// quickBends are all the arcs that a large graph tries; a link takes their mirror images.
var quickBends = []bend{{}, {start: 4, end: 4}, {start: -4, end: -4}, {start: 9, end: 9}, {start: -9, end: -9}}

// firstFit returns the first path that misses the nodes, or nil.
func (r *sketch) firstFit(e Edge, left, right int) (found path) {
	fits := func(p path, _ float64) bool {
		if !r.nodes.blocksPath(p, left, right) {
			found = p
		}
		return found != nil
	}
	// An arc hardly ever gets through several crowded columns.
	if r.columns.lastCrowded[r.columns.of[right]] < r.columns.of[left]+2 || r.span(e) <= 3 {
		line := newChord(r.centres[left], r.centres[right])
		for _, shape := range quickBends {
			if e.Link {
				shape.start, shape.end = -shape.start, -shape.end
			}
			// Between neighbouring columns the straight line may belong to the frame.
			if (shape.start != 0 || r.span(e) != 1) && fits(path{line.arc(shape)}, 0) {
				return found
			}
		}
	}
	if r.span(e) > 1 {
		// A shift that depends on the ends keeps most lanes apart.
		r.lanes(left, right, r.nodes.reach+0.5+float64((left*3+right*7)%12)*2.7, fits)
	}
	return found
}
