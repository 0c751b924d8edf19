package route

import (
	"cmp"
	"math"
	"slices"
)

// bend is a shape of arc: how far each control point stands off the chord, in
// units of the root of its length, and how far along it.
type bend struct{ start, end, along, cost float64 }

func bends(levels, alongs []float64) []bend {
	signed := []float64{0}
	for _, level := range levels {
		signed = append(signed, level, -level)
	}
	all := []bend{{along: 1.0 / 3}}
	for rank, along := range alongs {
		for _, start := range signed {
			for _, end := range signed {
				cost := math.Abs(start) + math.Abs(end) + 0.7*math.Abs(start-end) + 7*float64(rank)
				if start*end < 0 {
					cost += 4
				}
				if start != 0 || end != 0 {
					all = append(all, bend{start, end, along, cost})
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b bend) int { return cmp.Compare(a.cost, b.cost) })
	return all
}

var (
	allBends   = bends([]float64{1.2, 2.4, 3.6, 4.8, 6.2, 8, 10.5}, []float64{0.27, 0.07})
	quickBends = []bend{{0, 0, 1.0 / 3, 0}, {2, 2, 0.27, 4}, {-2, -2, 0.27, 4}, {4.2, 4.2, 0.2, 8}, {-4.2, -4.2, 0.2, 8}}
)

func arc(a, b Point, shape bend) Cubic {
	chord := b.minus(a)
	off := chord.left().times(1 / math.Sqrt(chord.length()))
	return Cubic{a, between(a, b, shape.along).plus(off.times(shape.start)), between(b, a, shape.along).plus(off.times(shape.end)), b}
}

// turn leaves a at an angle and arrives at b level, keeping to the middle of the gap between them.
func turn(a, b Point) Cubic {
	d := b.minus(a)
	rise := math.Copysign(min(math.Abs(d.Y)*0.55, 0.45*math.Abs(d.X)), d.Y)
	return Cubic{a, {a.X + 0.5*d.X, a.Y + rise}, {a.X + 0.4*d.X, b.Y}, b}
}

// lane runs level at height y from enter to exit, between two turns.
func lane(a, b Point, enter, exit, y float64) path {
	p := path{turn(a, Point{enter, y})}
	if exit > enter {
		p = append(p, line(Point{enter, y}, Point{exit, y}))
	}
	last := turn(b, Point{exit, y})
	return append(p, Cubic{last[3], last[2], last[1], last[0]})
}

// swoop is a lane that ends in one long curve, steep enough at b to miss b's neighbours.
func swoop(a, b Point, enter, exit, y float64) path {
	p := lane(a, b, enter, exit, y)
	run := b.X - exit
	height := math.Copysign(max(0.75*math.Abs(y-b.Y), 3.6*math.Sqrt(run)), y-b.Y)
	p[len(p)-1] = Cubic{{exit, y}, {exit + 0.5*run, y}, {b.X - min(0.15*run, height*height/500), b.Y + height}, b}
	return p
}

// elbow ends in a level stretch of the given length, which carries a long label.
func elbow(a, b Point, level float64) path {
	corner := Point{b.X - level, b.Y}
	if a.Y == b.Y {
		return path{line(a, b)}
	}
	return path{{a, {a.X + 0.3*(corner.X-a.X), a.Y + 0.5*(b.Y-a.Y)}, {a.X + 0.45*(corner.X-a.X), b.Y}, corner}, line(corner, b)}
}

func loop(a Point, radius float64) path {
	top := a.plus(Point{0, -2.6 * radius})
	return path{
		{a, a.plus(Point{-0.9 * radius, -1.3 * radius}), top.plus(Point{-radius, 0}), top},
		{top, top.plus(Point{radius, 0}), a.plus(Point{0.9 * radius, -1.3 * radius}), a},
	}
}
