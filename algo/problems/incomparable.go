package problems

import (
	"math"
	"slices"
)

// Incomparable returns the starts of as many suffixes as possible whose paths in
// the suffix automaton share only the root, with the greatest total length.
//
// Suffixes are the paths from the root to accepting states, so this is a
// minimum-cost maximum flow in which each state carries one unit and each
// transition costs -1. There are at most 2√n augmentations, each by Bellman-Ford.
func Incomparable(s []rune) (starts []int) {
	return Observer(nil).Incomparable(s)
}

// Incomparable reports a Move for each augmenting path, which passes the states Items from the root on and goes against
// any transition that it undoes; then a Skip when there is none; then a Take of the suffix At each start.
func (observe Observer) Incomparable(s []rune) (starts []int) {
	a := automatonOf(s)
	// State v is the two vertices 2v and 2v+1. The flow leaves the root's second, and ends in its first.
	const source, sink = 1, 0
	net := network{out: make([][]int, 2*a.States())}
	for v := range a.States() {
		for _, to := range a.Edges(v) {
			net.add(2*v+1, 2*to, -1)
		}
		if v > 0 {
			net.add(2*v, 2*v+1, 0)
		}
		if v > 0 && a.Accepts(v) {
			net.add(2*v+1, sink, 0)
		}
	}
	for path := net.augment(source, sink); path != nil; path = net.augment(source, sink) {
		for k := range path {
			path[k] /= 2
		}
		observe.emit(Event{Kind: Move, Items: slices.Compact(path)})
	}
	observe.emit(Event{Kind: Skip})
	isUsed := func(arc int) bool { return arc%2 == 0 && !net.arcs[arc].open }
	for _, arc := range net.out[source] {
		if !isUsed(arc) {
			continue
		}
		start := len(s) - 1
		for u := net.arcs[arc].to; u != sink; u = net.arcs[arc].to {
			arc = net.out[u][slices.IndexFunc(net.out[u], isUsed)]
			start += net.arcs[arc].cost
		}
		starts = append(starts, start)
		observe.emit(Event{Kind: Take, At: start})
	}
	slices.Sort(starts)
	return starts
}

// network has arcs of capacity one. Arc k^1 is the reverse of arc k.
type network struct {
	arcs []arc
	out  [][]int
}

type arc struct {
	to, cost int
	open     bool
}

func (n *network) add(from, to, cost int) {
	n.out[from], n.out[to] = append(n.out[from], len(n.arcs)), append(n.out[to], len(n.arcs)+1)
	n.arcs = append(n.arcs, arc{to, cost, true}, arc{from, -cost, false})
}

// augment sends a unit along a cheapest path, and returns its vertices before the sink, or nil if there is none.
func (n *network) augment(source, sink int) (path []int) {
	cost, via, queued := slices.Repeat([]int{math.MaxInt}, len(n.out)), make([]int, len(n.out)), make([]bool, len(n.out))
	cost[source] = 0
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		queued[u] = false
		for _, k := range n.out[u] {
			if a := n.arcs[k]; a.open && cost[u]+a.cost < cost[a.to] {
				if cost[a.to], via[a.to] = cost[u]+a.cost, k; !queued[a.to] {
					queued[a.to], queue = true, append(queue, a.to)
				}
			}
		}
	}
	if cost[sink] == math.MaxInt {
		return nil
	}
	for u := sink; u != source; u = n.arcs[via[u]^1].to {
		n.arcs[via[u]].open, n.arcs[via[u]^1].open = false, true
		path = append(path, n.arcs[via[u]^1].to)
	}
	slices.Reverse(path)
	return path
}
