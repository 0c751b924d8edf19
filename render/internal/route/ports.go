package route

import "math"

// An edge leaves a node in one of these many directions, counted anticlockwise from the right.
const sectors = 80

var sectorHeadings = func() (headings [sectors]Point) {
	for s := range headings {
		sin, cos := math.Sincos(2 * math.Pi * float64(s) / sectors)
		headings[s] = Point{cos, -sin}
	}
	return headings
}()

func sectorOf(heading Point) int {
	return wrap(int(math.Round(math.Atan2(-heading.Y, heading.X) * sectors / (2 * math.Pi))))
}

func wrap(sector int) int { return (sector + sectors) % sectors }

// ports prices each direction at one node, to keep edges and their arrowheads apart.
type ports struct {
	cost [sectors]float32
}

func (p *ports) take(heading Point) {
	sector := sectorOf(heading)
	for offset, cost := range [...]float32{1, 3.5, 8, 22, 90, 22, 8, 3.5, 1} {
		p.cost[wrap(sector+offset-4)] = max(p.cost[wrap(sector+offset-4)], cost)
	}
}
