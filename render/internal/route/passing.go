package route

import (
	"cmp"
	"slices"
)

// Edges that do not last are routed after the others, and only when they are asked for.

// Complete routes them, each around those that have come by the time it goes.
func (r *Router) Complete() {
	if r.complete || r.lasting == len(r.edges) {
		return
	}
	defer r.begin()()
	r.complete = true
	when := func(i int) int { return max(2*r.edges[i].Since+1, 2*r.edges[i].Until) }
	order := make([]int, len(r.edges))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(when(i)-when(j), i-j) })
	for _, e := range order {
		if r.edges[e].Until > 0 {
			r.route(e)
			r.placeLabel(e)
		} else {
			r.drawInInk(e)
			r.reserveLabel(e)
		}
	}
	for _, e := range order {
		if r.edges[e].Until > 0 && !r.labelIsClear(e) {
			r.placeLabel(e)
		}
	}
}

// Outermost routes and returns those edges that do not last and may stick out of the picture. It is quicker than Complete.
func (r *Router) Outermost() (edges []int) {
	if r.isRoomy() {
		r.Complete()
	}
	var highest, lowest *rail
	for i, e := range r.edges {
		switch {
		case e.Until == 0:
		case r.isRoomy():
			edges = append(edges, i)
		case r.hasRail(i):
			if l := r.rails[i]; highest == nil {
				highest, lowest = l, l
			} else if l.y < highest.y {
				highest = l
			} else if l.y > lowest.y {
				lowest = l
			}
		}
	}
	if highest != nil {
		edges = slices.Compact([]int{highest.edge, lowest.edge})
		for _, e := range edges {
			if !r.complete {
				r.route(e)
				r.Routes[e].label.centre = r.Routes[e].Tip
			}
		}
	}
	return edges
}
