package route

import (
	"cmp"
	"math"
	"slices"
)

// bend is a shape of arc: how many sectors each end turns from the chord, to the
// left as seen from the start, and how soon it turns back.
type bend struct {
	start, end       int8
	startArm, endArm arm
	cost             float32
}

// arm is how long an arc keeps to the direction in which it leaves a node.
type arm uint8

const (
	loose arm = iota
	tight
	arms
)

// bends lists the arcs from the plainest on.
var bends = func() (all []bend) {
	const widest = sectors/4 + 2
	// The left end may be a root with edges on all sides.
	for start := -widest - 12; start <= widest+12; start++ {
		for end := -widest; end <= widest; end++ {
			a, b := math.Abs(float64(start)), math.Abs(float64(end))
			cost := 0.45*(a+b) + 0.012*(a*a+b*b) + 0.4*math.Abs(float64(start-end))
			if a > widest && (start*end < 0 || end%2 != 0) {
				continue
			}
			if start*end < 0 {
				cost += 4
			}
			all = append(all, bend{int8(start), int8(end), loose, loose, float32(cost)})
			if a >= 6 && b >= 6 && (start+end)%2 == 0 {
				all = append(all, bend{int8(start), int8(end), tight, tight, float32(cost + 3)})
			} else if a >= 6 && start%2 == 0 {
				all = append(all, bend{int8(start), int8(end), tight, loose, float32(cost + 5)})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b bend) int { return cmp.Compare(a.cost, b.cost) })
	return all
}()

// thinBends splits the arcs into even samples.
var thinBends = func() (samples [6][]bend) {
	for _, b := range bends {
		turn, skew := int(b.start)+sectors, int(b.start-b.end)+3*sectors
		for k := range samples {
			if isPlain := b.cost < 3; isPlain || turn%2 == k%2 && (turn/2+skew)%3 == k%3 && skew%2 == 0 {
				samples[k] = append(samples[k], b)
			}
		}
	}
	return samples
}()

// chord is the straight line that arcs are bent from.
type chord struct {
	a, b, along Point
	lengths     [arms]float64
}

func newChord(a, b Point) chord {
	distance := b.minus(a).length()
	length := min(0.36*distance, 8*math.Sqrt(distance))
	return chord{a, b, b.minus(a).unit(), [arms]float64{loose: length, tight: min(0.6*length, 3.5*math.Sqrt(distance))}}
}

func (c *chord) arc(shape bend) Cubic {
	reach := func(turn int8, length, forwards float64) Point {
		h := sectorHeadings[wrap(int(turn))]
		return c.along.times(forwards * h.X * length).plus(c.along.left().times(-h.Y * length))
	}
	return Cubic{c.a, c.a.plus(reach(shape.start, c.lengths[shape.startArm], 1)), c.b.plus(reach(shape.end, c.lengths[shape.endArm], -1)), c.b}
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
	return append(p, turn(b, Point{exit, y}).reversed())
}

// swoop is a lane that ends in one long curve, steep enough at b to miss b's neighbours.
func swoop(a, b Point, enter, exit, y float64) path {
	p := lane(a, b, enter, exit, y)
	run := b.X - exit
	height := math.Copysign(max(0.75*math.Abs(y-b.Y), 3.6*math.Sqrt(run)), y-b.Y)
	p[len(p)-1] = Cubic{{exit, y}, {exit + 0.5*run, y}, {b.X - min(0.15*run, height*height/500), b.Y + height}, b}
	return p
}

func loop(a Point, radius float64) path {
	top := a.plus(Point{0, -2.6 * radius})
	return path{
		{a, a.plus(Point{-0.9 * radius, -1.3 * radius}), top.plus(Point{-radius, 0}), top},
		{top, top.plus(Point{radius, 0}), a.plus(Point{0.9 * radius, -1.3 * radius}), a},
	}
}

// bow leaves a at an angle from the level, and arrives at b level.
func bow(a, b Point, angle float64) Cubic {
	d := b.minus(a)
	sin, cos := math.Sincos(angle)
	arm := min(0.65*math.Abs(d.Y)/(sin+1e-9), 0.4*math.Abs(d.X)/max(cos, 1e-9))
	return Cubic{a, a.plus(Point{cos * math.Copysign(arm, d.X), math.Copysign(arm*sin, d.Y)}), {a.X + 0.5*d.X, b.Y}, b}
}
