package route

import (
	"math"
	"slices"
)

// Turns of different fans, or of different kinds, may happen to touch for a stretch.
// The raster is too coarse to tell that from a close neighbour, so they are compared exactly.

const (
	traceStride = 6.0
	touching    = 3.4 // along the other diagonal: from 1.7 to 2.4 at right angles
	longTouch   = 5   // samples
)

// trace is a turn seen along the diagonal that it follows, where it is a function.
type trace struct {
	*railTurn
	first  int       // the place of across[0] along the diagonal, in strides
	across []float64 // NaN inside the node
}

func (t *railTurn) falls() float64 { return t.forwards * math.Copysign(1, t.rise) }

func (r *Router) trace(t *railTurn) trace {
	p, falls := r.turnPath(t), t.falls()
	if t.forwards < 0 {
		p = p.reversed()
	}
	turned := func(q Point) Point { return Point{q.X + falls*q.Y, q.X - falls*q.Y} }
	from := turned(p[0][0])
	result := trace{t, int(math.Ceil(from.X / traceStride)), make([]float64, 0, int((turned(p[len(p)-1][3]).X-from.X)/traceStride)+2)}
	for i := range p {
		const pieces = 10
		for piece := 1.0; piece <= pieces; piece++ {
			to := turned(p[i].at(piece / pieces))
			for along := float64(result.first+len(result.across)) * traceStride; along < to.X; along += traceStride {
				at := between(from, to, (along-from.X)/(to.X-from.X))
				if at.minus(turned(r.centres[t.node])).length() < math.Sqrt2*r.radius {
					at.Y = math.NaN()
				}
				result.across = append(result.across, at.Y)
			}
			from = to
		}
	}
	return result
}

func (a trace) liesOn(b trace) bool {
	if a.railTurn == b.railTurn || a.falls() != b.falls() || !a.meets(b.lifetime) {
		return false
	}
	run := 0
	for at := max(a.first, b.first); at < min(a.first+len(a.across), b.first+len(b.across)) && run < longTouch; at++ {
		if run++; !(math.Abs(a.across[at-a.first]-b.across[at-b.first]) < touching) {
			run = 0
		}
	}
	return run == longTouch
}

// partTurns leans each turn that lies on another of its gap, if that helps.
func (r *Router) partTurns() {
	gaps := make([][]trace, len(r.columns.x))
	for edge := range r.rails {
		for end := 0; end < 2 && r.hasRail(edge); end++ {
			t := &r.turns[edge][end]
			gaps[t.gap(r.columns)] = append(gaps[t.gap(r.columns)], r.trace(t))
		}
	}
	for _, traces := range gaps {
		isFree := func(t trace) bool { return !slices.ContainsFunc(traces, t.liesOn) }
		for i, t := range traces {
			if t.inLargeFan || isFree(t) { // a large fan nests as it is, and has no room to spare
				continue
			}
			for _, t.lean = range [...]float64{0.07, -0.07, 0.15, -0.15, 0.25, -0.25, 0} {
				if traces[i] = r.trace(t.railTurn); isFree(traces[i]) {
					break
				}
			}
		}
	}
}
