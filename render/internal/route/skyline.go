package route

import (
	"cmp"
	"slices"
)

// slab is room that is taken on one side of the spine. Place 2c is column c, and 2c+1 the gap after it.
type slab struct {
	from, to int
	lifetime
	bottom, top float64 // distances from the spine
}

func (s *slab) competesWith(o *slab) bool {
	return o.from <= s.to && s.from <= o.to && o.meets(s.lifetime)
}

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
	var rivals []*slab
	for i := range sky {
		if o := &sky[i]; o.top > floor && o.competesWith(&s) {
			rivals = append(rivals, o)
		}
	}
	slices.SortFunc(rivals, func(a, b *slab) int { return cmp.Compare(a.bottom, b.bottom) })
	for _, o := range rivals {
		if o.bottom >= floor+height {
			break
		}
		floor = max(floor, o.top)
	}
	return floor
}
