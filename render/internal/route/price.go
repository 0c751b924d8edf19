package route

import "math"

const (
	stride     = 7.0 // between the samples of a curve
	longestRun = 2   // samples in a row that may run along another edge

	crossingCost = 2.2
	haloCost     = 1.2
	besideCost   = 11
	labelCost    = 30
	overlapCost  = 120
)

// walk samples a curve from one end. This is the router's inner loop, so it
// keeps the curve as polynomials in plain numbers, which WebAssembly runs best.
type walk struct {
	x0, x1, x2, x3 float64
	y0, y1, y2, y3 float64
	t, dt, x, y    float64
	run            int
}

func newWalk(c *Cubic, backwards bool) walk {
	p, q, r, s := c[0], c[1], c[2], c[3]
	if backwards {
		p, q, r, s = s, r, q, p
	}
	return walk{
		x0: p.X, x1: 3 * (q.X - p.X), x2: 3 * (r.X - 2*q.X + p.X), x3: s.X - 3*r.X + 3*q.X - p.X,
		y0: p.Y, y1: 3 * (q.Y - p.Y), y2: 3 * (r.Y - 2*q.Y + p.Y), y3: s.Y - 3*r.Y + 3*q.Y - p.Y,
		dt: stride / (3*q.minus(p).length() + stride), x: p.X, y: p.Y,
	}
}

// pricing adds up what a path would cost against the ink. A node in the way costs infinitely much.
type pricing struct {
	*ink
	cost, budget float64
	strict       bool // running along an edge or over a label is out, not just dear
	hurry        bool
	start, end   Point
	own          float64 // this near to start or end, a node is the edge's own
}

// advance walks on to the parameter until, or until the cost passes the budget.
func (p *pricing) advance(w *walk, until float64) {
	t, dt := w.t, w.dt
	lastX, lastY := w.x, w.y
	cells := p.near
	width, height := p.width, p.height
	left, top := p.origin.X, p.origin.Y
	pace := 1.0 // in a hurry, doubled over blank paper
	for t+dt/2 < until {
		t += pace * dt
		x, y := w.x0+t*(w.x1+t*(w.x2+t*w.x3)), w.y0+t*(w.y1+t*(w.y2+t*w.y3))
		dx, dy := x-lastX, y-lastY
		lastX, lastY = x, y
		// The parameter's pace varies along a curve; this keeps the samples about a stride apart.
		if squared, wanted := dx*dx+dy*dy, pace*pace*stride*stride; squared > 1.3*wanted {
			dt *= 0.8
		} else if squared < 0.7*wanted && dt < 0.1 {
			dt *= 1.2
		}
		column, row := int((x-left)*(1/inkCellSize)), int((y-top)*(1/inkCellSize))
		if uint(column) >= uint(width) || uint(row) >= uint(height) || cells[row*width+column] == 0 {
			w.run = 0
			if p.hurry {
				pace = 2
			}
			continue
		}
		pace = 1
		p.charge(w, cells[row*width+column], x, y, dx, dy)
		if p.cost >= p.budget {
			return
		}
	}
	w.t, w.dt = t, dt
	w.x, w.y = lastX, lastY
}

func (p *pricing) fault(cost float64) {
	p.cost += cost
	if p.strict {
		p.cost = math.Inf(1)
	}
}

func (p *pricing) charge(w *walk, near uint32, x, y, dx, dy float64) {
	ax, ay := x-p.start.X, y-p.start.Y
	bx, by := x-p.end.X, y-p.end.Y
	fromStart, fromEnd := ax*ax+ay*ay, bx*bx+by*by
	if near&haloBit != 0 {
		switch isOwn := fromStart < p.own*p.own || fromEnd < p.own*p.own; {
		case isOwn && near&nodeBit != 0:
			return
		case near&nodeBit != 0:
			p.cost = math.Inf(1)
			return
		case !isOwn:
			p.cost += haloCost
		}
	}
	if near&(1<<direction(Point{dx, dy})) == 0 {
		w.run = 0
	} else {
		w.run++
	}
	if w.run > longestRun {
		p.fault(overlapCost * float64(w.run-longestRun))
	}
	if near&(labelBit-1) != 0 {
		p.cost += crossingCost + 2*float64(w.run)
	}
	if near&labelBit != 0 {
		p.fault(labelCost)
	} else if near&besideBit != 0 {
		p.cost += besideCost
	}
}
