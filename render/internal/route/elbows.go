package route

import (
	"cmp"
	"math"
	"slices"
)

// In a tree whose labels are words, each edge turns near its parent, and then runs level under its word.

// planElbows returns, for each node, the angle at which the edge to it leaves its parent.
func (r *Router) planElbows() []float64 {
	angles, fans := make([]float64, len(r.centres)), make([][]*Edge, 2*len(r.centres))
	rise := func(e *Edge) float64 { return r.centres[e.To].Y - r.centres[e.From].Y }
	for i := range r.edges {
		e := &r.edges[i]
		if side := 2*e.From + int(math.Copysign(1, rise(e))+1)/2; e.Level > 0 && e.Until == 0 {
			fans[side] = append(fans[side], e)
		}
	}
	for _, fan := range fans {
		slices.SortFunc(fan, func(a, b *Edge) int { return cmp.Compare(math.Abs(rise(a)), math.Abs(rise(b))) })
		apart, least := min(portAngle/2, uprightAngle/float64(len(fan)+1)), 0.0
		for i, e := range fan {
			natural := math.Atan2(math.Abs(rise(e)), 0.6*(r.corner(e.From, e.To, e.Level).X-r.centres[e.From].X))
			angles[e.To] = min(max(natural, least), uprightAngle-apart*float64(len(fan)-1-i))
			least = angles[e.To] + apart
		}
	}
	return angles
}

// corner is where the level stretch before a node starts.
func (r *Router) corner(from, to int, level float64) Point {
	b := r.centres[to]
	return Point{b.X - min(level, b.X-r.centres[from].X-2*r.radius), b.Y}
}

// elbows runs through the nodes on the way of e.
func (r *Router) elbows(e Edge) (p path) {
	from := e.From
	for _, to := range append(slices.Clone(e.Through), e.To) {
		a, b, corner := r.centres[from], r.centres[to], r.corner(from, to, e.Level)
		if from = to; a.Y == b.Y {
			p = append(p, line(a, b))
		} else {
			p = append(p, bow(a, corner, r.elbowAngles[to]), line(corner, b))
		}
	}
	return p
}

// roomOnLevel slides a word along its edge, from the middle outwards, to where no link comes near it: above the edge, or else below.
func (r *Router) roomOnLevel(edge int) spot {
	e := r.edges[edge]
	height, slack := e.Label.Y+labelGap, (e.Level-r.radius-ArrowLength)/2-e.Label.X
	middle := spot{r.centres[e.To].minus(Point{(e.Level + r.radius + ArrowLength) / 2, height}), height}
	for _, under := range [2]float64{0, 2 * height} {
		for shift := 0.0; shift <= slack+ArrowLength && r.ink != nil; shift += 3 {
			for _, by := range [2]float64{shift, -shift} {
				if s := (spot{middle.centre.plus(Point{by, under}), height}); r.trouble(edge, s) == 0 {
					return s
				}
			}
		}
	}
	return middle
}

// channels offers a link ways that keep off the words: upright through the elbows after its left end, then level to its right.
func (c *choice) channels() {
	const below = 11 // the level stretch passes under the edge to the right end
	a, b := c.centres[c.left], c.centres[c.right]
	rise := b.Y - a.Y
	if math.Abs(rise) < 2*cornerHeight {
		return
	}
	for x := a.X + c.radius + comfort + 3; x < a.X+160; x += 6 {
		for _, knee := range [...]float64{14, 28} {
			down := func(from Point, by float64) Point { return Point{x, from.Y + math.Copysign(by, rise)} }
			p := path{{a, between(a, down(a, knee), 0.8), down(a, knee), down(a, knee+14)}}
			if b.X == a.X {
				up := func(by float64) Point { return Point{x, b.Y - math.Copysign(by, rise)} }
				p = append(p, line(down(a, knee+14), up(knee+14)), Cubic{up(knee + 14), up(knee), between(b, up(knee), 0.8), b})
			} else {
				corner, exit := Point{x, b.Y + below}, Point{b.X - 2.5*c.radius, b.Y + below}
				start, end := corner.minus(Point{0, math.Copysign(20, rise)}), corner.plus(Point{20, 0})
				if end.X >= exit.X {
					return
				}
				p = append(p, line(down(a, knee+14), start), Cubic{start, corner, corner, end}, line(end, exit), Cubic{exit, exit.plus(Point{c.radius, 0}), b.plus(Point{-c.radius, below}), b})
			}
			c.offer(p, laneCost+(x-a.X)/10)
		}
	}
}
