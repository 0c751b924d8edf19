// Package overlay finds room on a finished drawing for what comes and goes: arcs and tags.
// It moves nothing, and takes the least crowded place if none is free.
package overlay

import (
	"math"
	"slices"

	"stringlab/render/internal/route"
)

// Box is an upright rectangle.
type Box struct{ Min, Max route.Point }

// Around returns the box that reaches x and y from p.
func Around(p route.Point, x, y float64) Box {
	return Box{route.Point{X: p.X - x, Y: p.Y - y}, route.Point{X: p.X + x, Y: p.Y + y}}
}

// Cover grows b to hold o. It avoids min and max, which are slow in WebAssembly.
func (b *Box) Cover(o Box) {
	if o.Min.X < b.Min.X {
		b.Min.X = o.Min.X
	}
	if o.Min.Y < b.Min.Y {
		b.Min.Y = o.Min.Y
	}
	if o.Max.X > b.Max.X {
		b.Max.X = o.Max.X
	}
	if o.Max.Y > b.Max.Y {
		b.Max.Y = o.Max.Y
	}
}

// What it costs to cover a cell.
const (
	haloCost    = 1 // close to a node
	edgeCost    = 2
	labelCost   = 9
	nodeCost    = 30
	outsideCost = 10_000
)

// Sheet is a coarse raster of what a part of a drawing holds.
type Sheet struct {
	area          Box
	radius, cell  float64
	width, height int
	costs         []uint8
}

// NewSheet returns a sheet with the nodes on it.
func NewSheet(area Box, centres []route.Point, radius float64) *Sheet {
	const maxCells = 1 << 19
	width, height := area.Max.X-area.Min.X, area.Max.Y-area.Min.Y
	s := &Sheet{area: area, radius: radius, cell: max(4, math.Sqrt(width*height/maxCells))}
	s.width, s.height = int(width/s.cell), int(height/s.cell)
	s.costs = make([]uint8, s.width*s.height)
	for _, centre := range centres {
		s.cells(Around(centre, radius+6, radius+6), func(p route.Point) {
			if d := distance(p, centre); d < radius+2 {
				s.raise(p, nodeCost)
			} else if d < radius+6 {
				s.raise(p, haloCost)
			}
		})
	}
	return s
}

// Clone returns a copy to add more to.
func (s *Sheet) Clone() *Sheet {
	clone := *s
	clone.costs = slices.Clone(s.costs)
	return &clone
}

// AddEdge puts an edge on the sheet.
func (s *Sheet) AddEdge(r route.Route) {
	for _, c := range r.Curves {
		hull := Box{c[0], c[0]}
		for _, p := range c[1:] {
			hull.Cover(Box{p, p})
		}
		if !s.meets(hull) {
			continue
		}
		samples := math.Ceil(1.5 * (distance(c[0], c[1]) + distance(c[1], c[2]) + distance(c[2], c[3])) / s.cell)
		for i := 0.0; i < samples; i++ {
			s.raise(c.At(i/samples), edgeCost)
		}
	}
	s.cells(Around(r.Tip, 4, 4), func(p route.Point) { s.raise(p, edgeCost) })
}

// AddLabel puts a label on the sheet.
func (s *Sheet) AddLabel(b Box) { s.cells(b, func(p route.Point) { s.raise(p, labelCost) }) }

func (s *Sheet) meets(b Box) bool {
	return b.Max.X >= s.area.Min.X && b.Min.X <= s.area.Max.X && b.Max.Y >= s.area.Min.Y && b.Min.Y <= s.area.Max.Y
}

// cells visits points a cell apart, all over b, unless it lies off the sheet.
func (s *Sheet) cells(b Box, visit func(route.Point)) {
	if !s.meets(b) {
		return
	}
	for y := b.Min.Y; y <= b.Max.Y; y += s.cell {
		for x := b.Min.X; x <= b.Max.X; x += s.cell {
			visit(route.Point{X: x, Y: y})
		}
	}
}

// index returns -1 outside the sheet.
func (s *Sheet) index(p route.Point) int {
	x, y := (p.X-s.area.Min.X)/s.cell, (p.Y-s.area.Min.Y)/s.cell
	if x < 0 || y < 0 || int(x) >= s.width || int(y) >= s.height {
		return -1
	}
	return int(y)*s.width + int(x)
}

func (s *Sheet) raise(p route.Point, cost uint8) {
	if i := s.index(p); i >= 0 {
		s.costs[i] = max(s.costs[i], cost)
	}
}

func (s *Sheet) cost(p route.Point) float64 {
	if i := s.index(p); i >= 0 {
		return float64(s.costs[i])
	}
	return outsideCost
}

func distance(p, q route.Point) float64 {
	return math.Sqrt((p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y))
}
