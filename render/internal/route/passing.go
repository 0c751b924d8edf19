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
func (r *Router) Outermost() []int {
	var passing []int
	for i, e := range r.edges {
		if e.Until > 0 && (r.isRoomy() || r.hasRail(i)) {
			passing = append(passing, i)
		}
	}
	if r.isRoomy() { // where an arc goes is known only once it has been searched for
		r.Complete()
		return passing
	}
	if passing == nil {
		return nil
	}
	byHeight := func(i, j int) int { return cmp.Compare(r.rails[i].y, r.rails[j].y) }
	outermost := slices.Compact([]int{slices.MinFunc(passing, byHeight), slices.MaxFunc(passing, byHeight)})
	for _, e := range outermost {
		if r.Routes[e].Curves == nil {
			r.route(e)
		}
	}
	return outermost
}
