package route

import (
	"math"
	"slices"
)

// Point is a position in points. Y grows downwards.
type Point struct{ X, Y float64 }

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) length() float64       { return math.Sqrt(p.dot(p)) }
func (p Point) unit() Point           { return p.times(1 / (p.length() + 1e-9)) }

// left is p turned a quarter, so that the left of "rightwards" is "up".
func (p Point) left() Point { return Point{p.Y, -p.X} }

func between(p, q Point, t float64) Point { return Point{p.X + (q.X-p.X)*t, p.Y + (q.Y-p.Y)*t} }

func squaredDistanceToSegment(p, a, b Point) float64 {
	ab := b.minus(a)
	t := min(max(p.minus(a).dot(ab)/(ab.dot(ab)+1e-9), 0), 1)
	d := p.minus(between(a, b, t))
	return d.dot(d)
}

type box struct{ min, max Point }

func boxOf(points []Point) box {
	b := box{points[0], points[0]}
	for _, p := range points[1:] {
		b = b.including(p)
	}
	return b
}

func boxAround(centre, half Point) box { return box{centre.minus(half), centre.plus(half)} }

func (b box) grown(by float64) box {
	return box{b.min.minus(Point{by, by}), b.max.plus(Point{by, by})}
}

// including avoids the min and max built-ins, whose NaN rules are slow in WebAssembly.
func (b box) including(p Point) box {
	if p.X < b.min.X {
		b.min.X = p.X
	} else if p.X > b.max.X {
		b.max.X = p.X
	}
	if p.Y < b.min.Y {
		b.min.Y = p.Y
	} else if p.Y > b.max.Y {
		b.max.Y = p.Y
	}
	return b
}

func (b box) overlaps(o box) bool {
	return b.min.X < o.max.X && o.min.X < b.max.X && b.min.Y < o.max.Y && o.min.Y < b.max.Y
}

// contains leaves out the rim.
func (b box) contains(p Point) bool { return b.overlaps(box{p, p}) }

func (b box) distanceTo(p Point) float64 {
	return Point{max(b.min.X-p.X, 0, p.X-b.max.X), max(b.min.Y-p.Y, 0, p.Y-b.max.Y)}.length()
}

// Cubic is a Bézier curve: start, two control points, end.
type Cubic [4]Point

func line(a, b Point) Cubic { return Cubic{a, between(a, b, 1.0/3), between(a, b, 2.0/3), b} }

func (c Cubic) reversed() Cubic { return Cubic{c[3], c[2], c[1], c[0]} }

// At returns the point at a parameter from 0 to 1.
func (c *Cubic) At(t float64) Point {
	s := 1 - t
	w0, w1, w2, w3 := s*s*s, 3*s*s*t, 3*s*t*t, t*t*t
	return Point{w0*c[0].X + w1*c[1].X + w2*c[2].X + w3*c[3].X, w0*c[0].Y + w1*c[1].Y + w2*c[2].Y + w3*c[3].Y}
}

func (c *Cubic) split(t float64) (head, tail Cubic) {
	a, b, d := between(c[0], c[1], t), between(c[1], c[2], t), between(c[2], c[3], t)
	ab, bd := between(a, b, t), between(b, d, t)
	middle := between(ab, bd, t)
	return Cubic{c[0], a, ab, middle}, Cubic{middle, bd, d, c[3]}
}

func (c *Cubic) bounds() box { return box{c[0], c[0]}.including(c[1]).including(c[2]).including(c[3]) }

// isFlat reports whether the curve stays within about half a point of its chord.
func (c *Cubic) isFlat() bool {
	chord := c[3].minus(c[0])
	a, b := c[1].minus(c[0]).dot(chord.left()), c[2].minus(c[0]).dot(chord.left())
	return a*a+b*b <= 0.8*chord.dot(chord)
}

func (c *Cubic) roughLength() float64 {
	return (c[1].minus(c[0]).length() + c[2].minus(c[1]).length() + c[3].minus(c[2]).length() + c[3].minus(c[0]).length()) / 2
}

// path is a chain of curves from the centre of one node to the centre of another.
type path []Cubic

// reversed turns p round in place.
func (p path) reversed() path {
	slices.Reverse(p)
	for i := range p {
		p[i] = p[i].reversed()
	}
	return p
}

// leaving cuts p, in place, to start where it first leaves the circle around centre.
func (p path) leaving(centre Point, radius float64) path {
	for len(p) > 1 && p[0][3].minus(centre).length() < radius {
		p = p[1:]
	}
	first := p[0]
	inside, outside := 0.0, 0.5
	if first.At(outside).minus(centre).length() < radius {
		outside = 1
	}
	for range 16 {
		t := (inside + outside) / 2
		if d := first.At(t).minus(centre); d.dot(d) < radius*radius {
			inside = t
		} else {
			outside = t
		}
	}
	_, p[0] = first.split(outside)
	return p
}

// along returns the point and the direction at a fraction of the path's length, roughly.
func (p path) along(fraction float64) (at, direction Point) {
	distance := fraction * p.roughLength()
	for len(p) > 1 && distance > p[0].roughLength() {
		distance -= p[0].roughLength()
		p = p[1:]
	}
	c := &p[0]
	t := distance / (c.roughLength() + 1e-9)
	return c.At(t), c.At(t + 1e-3).minus(c.At(t - 1e-3)).unit()
}

func (p path) roughLength() (length float64) {
	for i := range p {
		length += p[i].roughLength()
	}
	return length
}
