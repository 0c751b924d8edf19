package route

import (
	"cmp"
	"math"
)

const (
	degree     = math.Pi / 180
	portAngle  = 19 * degree // keeps arrowheads apart
	leastAngle = 10 * degree // the root's fan opens further sooner than go below this

	// The steepest ways out of a node.
	hemmedAngle  = 48 * degree // past its outermost possible upright
	usualAngle   = 80 * degree
	crowdedAngle = 100 * degree // leans no farther back than the node is wide
	rootAngle    = 115 * degree

	widestFan = 500.0
	rivals    = 32 // bounds the neighbours in its fan that a bow is kept apart from
)

// fan is the bows in one quarter round a node. They end side by side, and are steeper the higher they go, so they nest.
type fan struct {
	wires    []*wire // the lowest first
	leaves   bool    // it is on the right of the node
	steepest float64
	layers   float64 // the most bows that are shown at once
}

func (f *fan) endOf(w *wire) *terminal {
	if f.leaves {
		return &w.left
	}
	return &w.right
}

func (f *fan) end(i int) *terminal { return f.endOf(f.wires[i]) }

func (f *fan) height(i int) float64 { return f.end(i).height() }

func (f *fan) highest() float64 { return f.height(len(f.wires) - 1) }

func (f *fan) branches() bool { return f.leaves && f.wires[len(f.wires)-1].descent == byBranch }

// inner calls visit with the bows inside bow i that are shown with it.
func (f *fan) inner(i int, visit func(j int)) {
	for j := max(i-rivals, 0); j < i; j++ {
		if f.wires[j].meets(f.wires[i].lifetime) {
			visit(j)
		}
	}
}

// findFans adds the fans of a node.
func (g *wiring) findFans(v int) {
	for _, w := range g.leaving[v] {
		if w.descent == byBranch {
			w.left.offset = g.railY(w) - g.centres[v].Y
		}
	}
	for side := range 2 {
		out := fan{chosen(g.leaving[v], func(w *wire) bool { return w.left.offset*sign(side) > 0 }), true, usualAngle, 0}
		in := fan{chosen(g.arriving[v], func(w *wire) bool { return w.descent != byUpright && w.right.offset*sign(side) > 0 }), false, usualAngle, 0}
		for _, w := range g.arriving[v] {
			if w.descent == byUpright && w.arrivalSide() == side {
				const perPoint = 3 * degree
				out.steepest = min(out.steepest, hemmedAngle+(uprightPitch-w.trackX)*perPoint)
				in.steepest = min(in.steepest, hemmedAngle+(uprightPitch+w.trackX)*perPoint)
			}
		}
		for _, f := range [2]fan{out, in} {
			if len(f.wires) > 0 {
				f.sort()
				if v == g.root {
					f.steepest = min(max(usualAngle, leastAngle*f.layers), rootAngle)
				} else if f.steepest == usualAngle && f.layers > 2*fullQuarter {
					f.steepest = crowdedAngle
				}
				g.fans = append(g.fans, f)
			}
		}
	}
}

func (f *fan) sort() {
	sortWires(f.wires, func(a, b *wire) int { return cmp.Compare(f.endOf(a).height(), f.endOf(b).height()) })
	layers := make([]float64, len(f.wires))
	for i := range layers {
		f.inner(i, func(j int) { layers[i] = max(layers[i], layers[j]) })
		layers[i]++
		f.layers = max(f.layers, layers[i])
	}
}

// leastWidth is measured from the centre of the node.
func (g *wiring) leastWidth(f *fan) float64 {
	opening := 11 * g.closeness * f.layers
	if f.branches() {
		return g.radius + 20 + min(0.55*f.highest(), 23+opening, widestFan)
	}
	flatness := max(f.layers/fullQuarter, 1) / 2 // the bows of a crowded fan part sooner if they are not steep
	return g.radius + 14 + min(flatness*f.highest(), 7+opening, widestFan)
}

// easyWidth is what a fan of branches takes if there is room.
func (g *wiring) easyWidth(f *fan) float64 { return g.radius + 20 + f.highest() }

// spread gives each bow its natural angle, as far as that keeps them in order and apart.
func (f *fan) spread(width float64) {
	apart := min(portAngle, f.steepest/f.layers)
	for i := range f.wires {
		t := f.end(i)
		t.width = width
		t.apart = apart
		t.angle = max(math.Atan2(f.height(i), 0.55*width), apart)
		f.inner(i, func(j int) {
			t.angle = max(t.angle, f.end(j).angle+apart)
			if f.height(j) > width { // steep bows would touch if they ended together
				t.width = min(t.width, f.end(j).width-min(trackPitch, width/2/f.layers))
			}
		})
	}
	for i := len(f.wires) - 1; i >= 0; i-- {
		t := f.end(i)
		t.angle = min(t.angle, f.steepest)
		f.inner(i, func(j int) { f.end(j).angle = min(f.end(j).angle, t.angle-apart) })
	}
}
