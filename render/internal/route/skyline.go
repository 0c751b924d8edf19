package route

import "slices"

// slab is room that is taken on one side of the spine. Place 2c is column c, and 2c+1 the gap after it.
type slab struct {
	from, to int
	lifetime
	bottom, top float64 // distances from the spine
}

func (s *slab) competesWith(o *slab) bool {
	return o.from <= s.to && s.from <= o.to && o.meets(s.lifetime)
}

// skyline is sorted by bottom.
type skyline []slab

// under returns the top of all that s must clear.
func (sky skyline) under(s slab) (top float64) {
	for i := len(sky) - 1; i >= 0; i-- {
		if o := &sky[i]; o.top > top && o.competesWith(&s) {
			top = o.top
		}
	}
	return top
}

// hole returns the lowest free place for s, from floor on.
func (sky skyline) hole(s slab, floor, height float64) float64 {
	for i := 0; i < len(sky) && sky[i].bottom < floor+height; i++ {
		if o := &sky[i]; o.top > floor && o.competesWith(&s) {
			floor = o.top
		}
	}
	return floor
}

func (sky skyline) with(s slab) skyline {
	at := len(sky)
	for at > 0 && sky[at-1].bottom > s.bottom {
		at--
	}
	return slices.Insert(sky, at, s)
}
