package route

import (
	"math"
	"slices"
)

// profile is a height for each place, kept as a segment tree since a rail may span thousands of them.
// The children of entry i are 2i and 2i+1, and the second half of the entries are the places.
type profile struct {
	all, some []float64 // a height that all of an entry's places have, and that some of them have
}

func newProfile(places int) profile {
	empty := slices.Repeat([]float64{math.Inf(-1)}, 2*places)
	return profile{empty, slices.Clone(empty)}
}

// visit calls inside with entries that together make up s, and around with those that hold its ends.
func (p profile) visit(s *slab, inside, around func(i int)) {
	first, last := s.from+len(p.all)/2, s.to+len(p.all)/2
	for from, to := first, last+1; from < to; from, to = (from+1)/2, to/2 {
		if from%2 == 1 {
			inside(from)
		}
		if to%2 == 1 {
			inside(to - 1)
		}
	}
	for ; last > 0; first, last = first/2, last/2 {
		around(last)
		if first > 0 {
			around(first)
		}
	}
}

// lift avoids the max built-in, whose NaN rules are slow in WebAssembly.
func lift(height *float64, to float64) {
	if to > *height {
		*height = to
	}
}

func (p profile) raise(s *slab, height float64) {
	around := func(i int) { lift(&p.some[i], height) }
	inside := func(i int) {
		lift(&p.all[i], height)
		lift(&p.some[i], height)
	}
	p.visit(s, inside, around)
}

func (p profile) highest(s *slab) float64 {
	height := math.Inf(-1)
	p.visit(s, func(i int) { lift(&height, p.some[i]) }, func(i int) { lift(&height, p.all[i]) })
	return height
}
