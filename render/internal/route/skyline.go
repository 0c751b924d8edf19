package route

import "slices"

// slab is room that is taken on one side of a row.
type slab struct {
	from, to int
	lifetime
	bottom, top float64 // distances from the row
	padding     float64 // the part of it that is kept from the rails of its own row only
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

// take puts s outside all that it meets, or else in the first hole, and returns its bottom.
func (sky *skyline) take(s slab, floor, height float64, outside bool) float64 {
	if outside {
		floor = max(sky.under(s), floor)
	} else {
		floor = sky.hole(s, floor, height)
	}
	sky.add(s, floor, floor+height)
	return floor
}

func (sky *skyline) add(s slab, bottom, top float64) {
	at := len(*sky)
	for at > 0 && (*sky)[at-1].bottom > bottom {
		at--
	}
	s.bottom, s.top = bottom, top
	*sky = slices.Insert(*sky, at, s)
}
