package panellayout

import (
	"math"
	"slices"
)

type solver struct {
	room  Size
	needs []Need
	sizes []Size // by panel, at the level being tried
	boxes []Box
}

func newSolver(room Size, needs []Need) *solver {
	needs = slices.Clone(needs)
	for k := range needs {
		n := &needs[k]
		for axis := range room {
			n.Whole[axis] = max(n.Whole[axis], 1)
			n.Enough[axis] = min(n.Enough[axis], n.Whole[axis], (room[axis]-n.Padding[axis])/n.MinScale)
			n.Least[axis] = min(n.Least[axis], n.Enough[axis]*n.MinScale)
		}
	}
	return &solver{room: room, needs: needs, sizes: make([]Size, len(needs))}
}

// setLevel gives every panel of a plan one scale, as far as it can have it. Below its least, a panel is cut instead.
func (s *solver) setLevel(p *Plan, level float64) {
	for _, part := range p.parts {
		s.setLevel(part, level)
	}
	if p.parts != nil {
		return
	}
	n := &s.needs[p.panel]
	for axis := range n.Enough {
		size := n.Enough[axis] * min(level, n.MaxScale)
		if level < n.MinScale {
			size = n.Least[axis] + (n.Enough[axis]*n.MinScale-n.Least[axis])*level/n.MinScale
		}
		s.sizes[p.panel][axis] = min(size+n.Padding[axis], s.room[axis])
	}
}

func (s *solver) fits(p *Plan, level float64, room Size) bool {
	const rounding = 1e-6
	s.setLevel(p, level)
	return s.size(p, horizontal) <= room[horizontal]+rounding && s.size(p, vertical) <= room[vertical]+rounding
}

// canHold reports whether a plan gives every panel its least.
func (s *solver) canHold(p *Plan) bool { return s.fits(p, 0, s.room) }

// raiseLevel sets the highest level at which a plan fits a room.
func (s *solver) raiseLevel(p *Plan, room Size) {
	const highest, halvings = 4.0, 7
	low, high := 0.0, highest
	for range halvings {
		if level := (low + high) / 2; s.fits(p, level, room) {
			low = level
		} else {
			high = level
		}
	}
	s.setLevel(p, low)
}

func (s *solver) size(p *Plan, axis int) (size float64) {
	if p.parts == nil {
		return s.sizes[p.panel][axis]
	}
	for _, part := range p.parts {
		if p.axis == axis {
			size += s.size(part, axis) + Gap
		} else {
			size = max(size, s.size(part, axis)+Gap)
		}
	}
	return size - Gap
}

// lay holds the lesser panels back, and then narrows their rows of cells, if one would outdo the main picture.
func (s *solver) lay(p *Plan) Layout {
	best := s.layBy(s, p)
	if !OutdoesMainPicture(s.needs, best.Boxes) {
		return best
	}
	modest := s.modest()
	for {
		l := s.layBy(modest, p)
		if l.score > best.score {
			best = l
		}
		if !s.cutsARow(l) && !OutdoesMainPicture(s.needs, l.Boxes) || !modest.narrowRows() {
			return best
		}
	}
}

func (s *solver) cutsARow(l Layout) bool {
	for k, n := range s.needs {
		if n.Kind == HorizontalTable && n.isCropped(l.Boxes[k]) {
			return true
		}
	}
	return false
}

// layBy scores the boxes that a solver makes.
func (s *solver) layBy(placer *solver, p *Plan) Layout {
	placer.boxes = make([]Box, len(s.needs))
	placer.place(p, Size{}, s.room)
	s.boxes = placer.boxes
	return Layout{Boxes: s.boxes, plan: p, score: s.score(p)}
}

// modest returns a solver in which only the main panel grows.
func (s *solver) modest() *solver {
	m := newSolver(s.room, s.needs)
	for k := range m.needs {
		if n := &m.needs[k]; !n.IsMain {
			n.MaxScale = n.MinScale
		}
	}
	return m
}

// narrowRows gives rows of cells only the width that their smallest type needs, and reports whether that is a change.
func (s *solver) narrowRows() (isChanged bool) {
	for k := range s.needs {
		n := &s.needs[k]
		if narrowest := n.Whole[horizontal] * n.smallest() / n.MinScale; n.Kind == HorizontalTable && n.smallest() < n.MinScale && narrowest < n.Enough[horizontal] {
			n.Whole[horizontal], n.Enough[horizontal], n.SmallestScale = narrowest, narrowest, n.MinScale
			isChanged = true
		}
	}
	return isChanged
}

// useful returns the most that a plan can use along an axis, given its room along the other: to be whole, or also to grow.
func (s *solver) useful(p *Plan, axis int, other float64, toGrow bool) (size float64) {
	if p.parts == nil {
		n := &s.needs[p.panel]
		scale := n.MinScale
		if toGrow {
			scale = min(max((other-n.Padding[1-axis])/n.Whole[1-axis], n.MinScale), n.MaxScale)
		}
		return min(n.Whole[axis]*scale+n.Padding[axis], s.room[axis])
	}
	for _, part := range p.parts {
		if p.axis == axis {
			size += s.useful(part, axis, other, toGrow) + Gap
		} else {
			size = max(size, s.useful(part, axis, other*s.size(part, p.axis)/s.size(p, p.axis), toGrow)+Gap)
		}
	}
	return size - Gap
}

// appetite says how well a plan looks in more room than it can use.
func (s *solver) appetite(p *Plan) float64 {
	most := 1.0
	for _, part := range p.parts {
		most = max(most, s.appetite(part))
	}
	if p.parts == nil && s.needs[p.panel].Kind.IsPicture() {
		most *= 20
	}
	if p.parts == nil && s.needs[p.panel].IsMain {
		most *= 4
	}
	return most
}

// place shares a room among the parts of a plan. What is spare goes first to those that are cropped, and then to those that can grow.
func (s *solver) place(p *Plan, at, room Size) {
	if p.parts == nil {
		s.boxes[p.panel] = Box{At: at, Size: room}
		return
	}
	s.raiseLevel(p, room)
	axis, used := p.axis, 0.0
	var sizes [2 * maxPanels]float64
	for k, part := range p.parts {
		sizes[k] = s.size(part, axis)
		used += sizes[k]
	}
	spare := room[axis] - used - Gap*float64(len(p.parts)-1)
	// grant shares out what is spare by the parts' wishes, up to so many times each.
	grant := func(times float64, wish func(k int) float64) {
		var wishes [len(sizes)]float64
		all := 1e-9
		for k := range p.parts {
			wishes[k] = max(wish(k), 0)
			all += wishes[k]
		}
		granted := min(spare, all*times)
		for k := range p.parts {
			sizes[k] += granted * wishes[k] / all
		}
		spare -= granted
	}
	if spare < 0 { // even cut to the least, they do not fit
		grant(1, func(k int) float64 { return sizes[k] })
	} else {
		grant(1, func(k int) float64 { return s.useful(p.parts[k], axis, room[1-axis], false) - sizes[k] })
		grant(1, func(k int) float64 { return s.useful(p.parts[k], axis, room[1-axis], true) - sizes[k] })
		grant(math.Inf(1), func(k int) float64 { return sizes[k] * s.appetite(p.parts[k]) })
	}
	for k, part := range p.parts {
		share := room
		share[axis] = sizes[k]
		s.place(part, at, share)
		at[axis] += share[axis] + Gap
	}
}
