package route

import (
	"cmp"
	"slices"
)

const (
	plainRail = 3.25 // half the room that a rail without a label takes

	// Bows in a quarter round a node.
	easyQuarter = 3
	fullQuarter = 12
)

// Along a row, each column has three places: its own, then the front and the back of the gap after it.
const places = 3

func columnSlab(column int) slab {
	return slab{from: places * column, to: places * column, lifetime: always}
}

// bar is a rail or a stub that needs room.
type bar struct {
	slab
	half float64
}

func (w *wire) rail() bar {
	return bar{slab{from: places*w.left.column + 1, to: places*w.right.column - 1, lifetime: w.lifetime}, max(w.Label.Y+0.5, w.half)}
}

func (w *wire) stub() bar {
	if w.descent == byBranch {
		return w.rail()
	}
	return bar{slab{from: places*w.right.column - 1, to: places*w.right.column - 1, lifetime: w.lifetime}, w.half}
}

func (r *row) isFree(s slab, up, down float64) bool {
	return r.sides[above].hole(s, 0, up) == 0 && r.sides[below].hole(s, 0, down) == 0
}

func (r *row) addOnBothSides(s slab, height float64) {
	r.sides[above].add(s, 0, height)
	r.sides[below].add(s, 0, height)
}

// takeMiddle lays b on the line of the row itself, if that is free.
func (r *row) takeMiddle(b bar) bool {
	if !r.isFree(b.slab, b.half, b.half) {
		return false
	}
	r.addOnBothSides(b.slab, b.half)
	return true
}

// takeMiddleUnderLabel does that for a short wire, with room for its label above it.
func (r *row) takeMiddleUnderLabel(w *wire, isKnownFree bool) bool {
	whole := w.rail().slab
	height := 2*w.Label.Y + labelGap + 1
	front := slab{from: whole.from, to: whole.from, lifetime: whole.lifetime}
	w.labelAbove = isKnownFree || r.isFree(front, height, plainRail) && r.isFree(whole, plainRail, plainRail)
	if w.labelAbove {
		r.sides[above].add(front, 0, height)
		r.addOnBothSides(whole, plainRail)
	}
	return w.labelAbove
}

// take lays b on one side, no nearer than its bottom, outside all that it meets or in the first hole, and returns its offset.
func (r *row) take(b bar, side int, outside bool) float64 {
	return sign(side) * (r.sides[side].take(b.slab, max(b.bottom, plainRail), 2*b.half, outside) + b.half)
}

// layRow goes from the row outwards: nodes, straight edges, then the wires that last, and the others in the holes.
func (g *wiring) layRow(r *row) {
	slabs := 0
	for _, v := range r.nodes {
		slabs += 3 + len(g.leaving[v])/2 + len(g.arriving[v])
	}
	r.sides = [2]skyline{make(skyline, 0, slabs), make(skyline, 0, slabs)}
	var staying []*wire
	for _, v := range r.nodes {
		node := columnSlab(g.columns.of[v])
		node.padding = comfort - plainRail
		r.addOnBothSides(node, g.radius+node.padding)
		isEmpty := true // the gap after v
		for _, w := range g.leaving[v] {
			if w.descent == inRow && !w.Link && w.span() == 1 && r.takeMiddleUnderLabel(w, isEmpty) {
				isEmpty = false
			} else if w.descent == inRow {
				staying = append(staying, w)
			}
		}
	}
	sortWires(staying, func(a, b *wire) int { return a.span() - b.span() })
	for _, lasting := range [2]bool{true, false} {
		now := func(wires []*wire, keep func(*wire) bool) []*wire {
			return chosen(wires, func(w *wire) bool { return w.lasts() == lasting && keep(w) })
		}
		for _, v := range r.nodes {
			stubs := now(g.arriving[v], func(w *wire) bool { return w.descent == byTrack || w.descent == byBranch && w.span() == 1 })
			slices.Reverse(stubs)
			r.layStubs(stubs)
		}
		g.layStaying(r, now(staying, func(*wire) bool { return true }))
		for _, v := range slices.Backward(r.nodes) { // so that a node's rails pass outside those of the next
			r.layRails(now(g.leaving[v], func(w *wire) bool { return w.fall() != 0 && w.descent != byBranch }))
		}
		for _, v := range r.nodes {
			for _, w := range now(g.arriving[v], func(w *wire) bool { return w.descent == byBranch && w.span() > 1 }) {
				w.right.offset = r.take(w.stub(), 1-w.arrivalSide(), false)
			}
		}
	}
}

// layStaying puts links below the row and other wires above it, until a fan is full.
func (g *wiring) layStaying(r *row, wires []*wire) {
	var load [2]map[int]int // by side, and node; a node's left is counted at its complement
	for side := range load {
		load[side] = map[int]int{}
	}
	for _, w := range wires {
		fuller := func(side int) int { return max(load[side][w.left.node], load[side][^w.right.node]) }
		side := rank(w.Link)
		if fuller(side) >= fullQuarter && fuller(1-side) < fuller(side) {
			side = 1 - side
		}
		load[side][w.left.node]++
		load[side][^w.right.node]++
		b := w.rail()
		if w.span() > 1 { // high enough to end upright
			b.bottom = g.radius + uprightRoom - b.half
		}
		w.left.offset = r.take(b, side, false)
		w.right.offset = w.left.offset
	}
}

// balanced moves the split of a fan of n between its two sides, so that neither is fuller than it must be.
func balanced(split, n, full int) int {
	full = max(full, (n+1)/2)
	return min(max(split, n-full), full)
}

// layStubs takes the wires that come to one node from other rows, the nearest first. That one comes
// in nearest to the middle, so they do not cross. The middle itself is for a transition, if there is one.
func (r *row) layStubs(wires []*wire) {
	for _, w := range wires {
		if w.descent == byBranch && !w.Link && !r.takeMiddleUnderLabel(w, false) {
			w.right.offset = r.take(w.stub(), w.arrivalSide(), false)
		}
	}
	for _, w := range wires {
		if w.descent == byBranch && w.Link { // below, where the label is not
			w.right.offset = r.take(w.stub(), below, false)
		}
	}
	wires = chosen(wires, func(w *wire) bool { return w.descent == byTrack })
	for side := range 2 {
		own := chosen(wires, func(w *wire) bool { return w.arrivalSide() == side })
		overflow := max(len(own)-balanced(len(own), len(wires), fullQuarter), 0)
		for _, w := range own[overflow:] {
			yields := w.Link && slices.ContainsFunc(wires, func(o *wire) bool { return !o.Link && o.arrivalSide() != side })
			if yields || !r.takeMiddle(w.stub()) {
				w.right.offset = r.take(w.stub(), side, false)
			}
		}
		for _, w := range slices.Backward(own[:overflow]) {
			w.right.offset = r.take(w.stub(), 1-side, false)
		}
	}
}

// layRails takes the wires that leave the row from one node. The first to turn off lies outermost, so they do not cross.
func (r *row) layRails(wires []*wire) {
	sortWires(wires, func(a, b *wire) int { // from the top
		return cmp.Or(a.fall()-b.fall(), a.fall()*cmp.Or(b.span()-a.span(), rank(b.Link)-rank(a.Link)), a.right.row-b.right.row)
	})
	split := len(chosen(wires, func(w *wire) bool { return w.fall() < 0 }))
	if len(wires) > 0 && wires[0].lasts() {
		if middle := len(wires) / 2; r.takeMiddle(wires[middle].rail()) {
			wires = slices.Delete(wires, middle, middle+1)
			split = middle
		} else if len(wires) <= 2*easyQuarter {
			split = balanced(split, len(wires), easyQuarter)
		} else {
			split = balanced(split, len(wires), fullQuarter)
		}
	}
	for _, w := range slices.Backward(wires[:split]) {
		w.left.offset = r.take(w.rail(), above, w.lasts())
	}
	for _, w := range wires[split:] {
		w.left.offset = r.take(w.rail(), below, w.lasts())
	}
}
