package overlay

import (
	"math"

	"stringlab/render/internal/route"
)

// turns are the angles, in radians, at which an arc may leave its chord.
var turns = [...]float64{0.25, 0.5, 0.8, 1.1, 1.4}

// Arc returns the gentle arc between two nodes that covers least, and its side of the chord, 1 or -1.
// It does not take the side avoid. In a hurry it tries only symmetrical arcs.
func (s *Sheet) Arc(from, to route.Point, avoid float64, hurry bool) (arc route.Route, side float64) {
	length := distance(from, to)
	heading := math.Atan2(to.Y-from.Y, to.X-from.X)
	arm := min(0.36*length, 7*math.Sqrt(length))
	best, least := route.Cubic{from, from, to, to}, math.Inf(1)
	try := func(sign, start, end, arm, cost float64) {
		c := route.Cubic{from, towards(from, heading-sign*start, arm), towards(to, heading+sign*end, -arm), to}
		if sign == avoid {
			cost += 10 * nodeCost
		}
		if cost = s.price(&c, length, cost, least); cost < least {
			best, least, side = c, cost, sign
		}
	}
	for _, start := range turns {
		for _, end := range turns {
			for _, sign := range [2]float64{1, -1} { // a leftward arc prefers to pass below
				cost := 5*(start+end) + 8*math.Abs(start-end) - sign
				if start == end || !hurry {
					try(sign, start, end, arm, cost)
				}
				if !hurry && start+end > 1.5 {
					try(sign, start, end, 0.55*arm, cost+6)
				}
			}
		}
	}
	return route.Plain(best, s.radius), side
}

// price adds what c covers between its nodes to cost, and gives up at budget.
func (s *Sheet) price(c *route.Cubic, length, cost, budget float64) float64 {
	samples := min(math.Ceil(length/s.cell), 160)
	own := s.radius + 6 + s.cell
	for i := 1.0; i < samples && cost < budget; i++ {
		p := c.At(i / samples)
		if here := s.cost(p); here == outsideCost || here > 0 && distance(p, c[0]) > own && distance(p, c[3]) > own {
			cost += here
		}
	}
	return cost
}

func towards(p route.Point, angle, length float64) route.Point {
	sin, cos := math.Sincos(angle)
	return route.Point{X: p.X + length*cos, Y: p.Y + length*sin}
}
