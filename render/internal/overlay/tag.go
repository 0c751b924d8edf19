package overlay

import (
	"math"

	"stringlab/render/internal/route"
)

// Beside returns the centre of the freest place next to a node for a text that reaches x and y from there.
// Of equal places it takes the highest. The place lies within bounds.
func (s *Sheet) Beside(node route.Point, x, y float64, bounds Box) (best route.Point) {
	const sides, inkHeight = 16, 5.0 // letters are lower than their line
	least := math.Inf(1)
	for side := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
		lean := func(v float64) float64 { return min(max(2*v, -1), 1) }
		p := route.Point{X: node.X + (s.radius+3)*sin + x*lean(sin), Y: node.Y - (s.radius+3)*cos - inkHeight*lean(cos)}
		p.X = min(max(p.X, bounds.Min.X+x), bounds.Max.X-x)
		p.Y = min(max(p.Y, bounds.Min.Y+y), bounds.Max.Y-y)
		cost := 1 - cos + float64(side%2)
		s.cells(Around(p, x, inkHeight+1), func(q route.Point) {
			// The raster is too coarse to tell what touches the node itself.
			if d := distance(q, node); d < s.radius {
				cost += nodeCost
			} else if s.cost(q) == labelCost { // an edge can be followed past a tag, but a label is lost
				cost += nodeCost
			} else if d > s.radius+6+s.cell {
				cost += s.cost(q)
			} else if s.cost(q) == edgeCost {
				cost += edgeCost
			}
		})
		if cost < least {
			best, least = p, cost
		}
	}
	return best
}
