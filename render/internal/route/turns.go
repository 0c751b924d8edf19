package route

import (
	"math"
	"slices"
)

const (
	trackPitch   = 8.0 // between the upright parts of turns in one gap
	cornerWidth  = 46.0
	widestGap    = 600.0 // but for the tracks
	sag          = 14.0  // of a link between neighbours in a row
	cornerHeight = 44.0
	largeFan     = 5 // rails

	degree       = math.Pi / 180
	portAngle    = 19 * degree // keeps arrowheads apart
	hemmedAngle  = 58 * degree // the steepest way out of a node with another beyond it
	uprightAngle = 90 * degree
)

// railTurn takes an edge from a node to its rail, within the gap beside the node.
type railTurn struct {
	lifetime
	edge, node int
	forwards   float64 // 1 if the rail lies to the right of the node, or -1
	rise       float64 // from the node to the rail; negative is upwards
	onRail     bool    // false for a short edge, which turns straight to its other end
	inLargeFan bool
	angle      float64 // from the level, at the node
	steep      bool    // it has an upright part
	offset     float64 // of that part from the node
	lean       float64 // a small change of shape; 0 as planned
}

func (t *railTurn) gap(c columns) int { return c.of[t.node] + min(int(t.forwards), 0) }

// sags reports whether the turn is that of a link between neighbours in a row.
func (t *railTurn) sags() bool { return !t.onRail && t.rise == sag }

// turnPath runs from the centre of the node to where the rail starts.
func (r *Router) turnPath(t *railTurn) path {
	centre, height := r.centres[t.node], math.Abs(t.rise)
	at := func(along, up float64) Point {
		return Point{centre.X + t.forwards*along, centre.Y + math.Copysign(up, t.rise)}
	}
	if !t.steep {
		c := bow(centre, at(r.gapWidth(t), height), t.angle)
		c[2].X += t.forwards * t.lean * r.gapWidth(t)
		return path{c}
	}
	p := make(path, 0, 3)
	up := 0.0
	if t.offset > 0 {
		knee := t.offset * math.Tan(t.angle) * (1 - t.lean)
		up = knee + min(12+0.3*t.offset, 0.3*height)
		p = append(p, Cubic{centre, at(0.8*t.offset, 0.8*knee), at(t.offset, knee), at(t.offset, up)})
	}
	if height-up > 1.5*cornerHeight {
		p, up = append(p, line(at(t.offset, up), at(t.offset, height-cornerHeight))), height-cornerHeight
	}
	return append(p, Cubic{at(t.offset, up), at(t.offset, up+0.75*(height-up)), at(t.offset+(0.25+2*t.lean)*cornerWidth, height), at(t.offset+cornerWidth, height)})
}

// railPath runs from the left node to the right.
func (r *Router) railPath(l *rail) path {
	out, back := r.turnPath(&r.turns[l.edge][0]), r.turnPath(&r.turns[l.edge][1]).reversed()
	return slices.Concat(out, path{line(out[len(out)-1][3], back[0][0])}, back)
}

// slant returns the path of a short edge through its two ports, or nil if it has none.
func (r *Router) slant(edge int) path {
	if r.turns == nil || r.turns[edge][0].rise == 0 {
		return nil
	}
	ends := &r.turns[edge]
	a, b := r.centres[ends[0].node], r.centres[ends[1].node]
	length := b.minus(a).length()
	heading := func(t *railTurn, angle float64) Point {
		sin, cos := math.Sincos(angle)
		return Point{t.forwards * cos, math.Copysign(1, t.rise) * sin}
	}
	c := Cubic{a, a.plus(heading(&ends[0], ends[0].angle).times(length / 3)), b.plus(heading(&ends[1], ends[1].angle).times(length / 3)), b}
	if a.Y == b.Y {
		for i := range ends {
			c[1+i] = c[3*i].plus(heading(&ends[i], ends[i].angle).times(min(length/3, sag/math.Sin(ends[i].angle))))
		}
	} else if ends[0].inLargeFan { // it bows as the turns around it do, and comes in nearly level
		const lift = 15 // of the outer of two edges to one node
		c = r.turnPath(&ends[0])[0]
		c[2].Y += math.Copysign(lift, ends[0].rise) * max(1-ends[1].angle/portAngle, 0)
	}
	return path{c}
}
