package view

import (
	"maps"
	"slices"
)

const (
	neighbourhoodSize = 22
	maxIncoming       = 6
	maxOutgoing       = 12
)

// neighbours returns centre, some of the states that lead to it, and what it leads to, breadth first.
func (g *Graph) neighbours(centre int) []int {
	states := []int{centre}
	room := 0
	add := func(v int) {
		if room > 0 && len(states) < neighbourhoodSize && !slices.Contains(states, v) {
			states = append(states, v)
			room--
		}
	}
	addTargets := func(v int) {
		// Links come first: there is at most one of each kind, and it is the way back.
		for _, kinds := range []edgeKind{g.kinds &^ transition, g.kinds & transition} {
			room = maxOutgoing
			g.machine.out(v, func(e edge) {
				if e.kind&kinds != 0 {
					add(int(e.to))
				}
			})
		}
	}
	addTargets(centre)
	addSources := func(v int) {
		room = maxIncoming
		for _, u := range g.machine.sources(v, g.frame) {
			add(u)
		}
	}
	addSources(centre)
	for i := 1; i < len(states) && len(states) < neighbourhoodSize; i++ {
		if addTargets(states[i]); g.frame != transition {
			addSources(states[i])
		}
	}
	return states
}

// sources returns the first few states with an edge of one kind to v.
func (m *machine) sources(v int, kind edgeKind) (states []int) {
	if m.incoming[kind] == nil {
		index := make([][maxIncoming]int32, m.size)
		record := func(e edge) {
			if free := slices.Index(index[e.to][:], 0); e.kind == kind && free >= 0 {
				index[e.to][free] = e.from + 1
			}
		}
		for u := range m.size {
			m.out(u, record)
		}
		m.incoming[kind] = index
	}
	for _, u := range m.incoming[kind][v] {
		if u > 0 {
			states = append(states, int(u-1))
		}
	}
	return states
}

// stacked closes up the columns of some states, and fills each outwards from row 0.
func (g *Graph) stacked(states []int) (columns []int, rows []float64) {
	heights := map[int]int{}
	for _, v := range states {
		h := heights[g.column(v)]
		heights[g.column(v)]++
		rows = append(rows, 1.3*float64((h+1)/2*(1-h%2*2)))
	}
	used := slices.Sorted(maps.Keys(heights))
	return collect(len(states), func(i int) int { return slices.Index(used, g.column(states[i])) }), rows
}
