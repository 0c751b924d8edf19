package view

import "slices"

// convention is one way that programs print an array. Its description is the message "check." + name.
type convention struct {
	name   string
	values []int
	cell   func(j int) int // the cell of the plain array that value j stands for; it may lie outside
}

func (c convention) differs(mine []int, j int) bool {
	return j >= len(mine) || j >= len(c.values) || mine[j] != c.values[j]
}

func (c convention) errors(mine []int) (count int) {
	for j := range max(len(mine), len(c.values)) {
		if c.differs(mine, j) {
			count++
		}
	}
	return count
}

// firstWrong returns -1 if mine is right.
func (c convention) firstWrong(mine []int) int {
	for j := range max(len(mine), len(c.values)) {
		if c.differs(mine, j) {
			return j
		}
	}
	return -1
}

// conventions lists the ways to print an array, commonest first, which breaks ties.
func conventions(array string, truth []int) []convention {
	n := len(truth)
	// variant is truth[from:to] plus a constant, between other values.
	variant := func(name string, before []int, from, to, plus int, after ...int) convention {
		from = min(from, n)
		middle := collect(max(to-from, 0), func(i int) int { return truth[from+i] + plus })
		return convention{name, slices.Concat(before, middle, after), func(j int) int { return j - len(before) + from }}
	}
	radii := func(name string, first int) convention {
		cell := func(j int) int { return 2*j + first }
		return convention{name, collect((n+1)/2, func(j int) int {
			if cell(j) < 0 {
				return 0
			}
			return (truth[cell(j)] + 1) / 2
		}), cell}
	}
	switch array {
	case "fail":
		return []convention{
			variant("fail.len", nil, 0, n, 0), variant("fail.index", nil, 0, n, -1),
			variant("fail.next", []int{-1}, 0, n-1, 0), variant("fail.nextFull", []int{-1}, 0, n, 0),
			variant("fail.next1", []int{0}, 0, n-1, 1), variant("fail.next1Full", []int{0}, 0, n, 1),
			variant("fail.byLength", []int{0}, 0, n, 0), variant("fail.shifted", []int{0}, 0, n-1, 0),
		}
	case "z":
		first := func(name string, value int) convention { return variant(name, []int{value}[:min(n, 1)], 1, n, 0) }
		return []convention{first("z.n", n), first("z.0", 0), variant("z.rest", nil, 1, n, 0)}
	case "sa":
		return []convention{
			variant("from0", nil, 0, n, 0), variant("from1", nil, 0, n, 1),
			variant("sa.sentinel", []int{n}, 0, n, 0), variant("sa.sentinel1", []int{n + 1}, 0, n, 1),
		}
	case "rank":
		return []convention{
			variant("from0", nil, 0, n, 0), variant("from1", nil, 0, n, 1),
			variant("rank.sentinel", nil, 0, n, 1, 0), variant("rank.sentinel1", nil, 0, n, 2, 1),
		}
	case "lcp":
		return []convention{
			variant("lcp.above", nil, 0, n, 0), variant("lcp.next", nil, 1, n, 0, 0), variant("lcp.between", nil, 1, n, 0),
			variant("lcp.sentinel", []int{0}, 0, n, 0), variant("lcp.sentinelNext", nil, 0, n, 0, 0), variant("lcp.undefined", []int{-1}, 1, n, 0),
		}
	}
	return []convention{
		variant("lengths.centres", nil, 0, n, 0), variant("lengths.padded", []int{0}, 0, n, 0, 0), variant("lengths.radii", []int{1}, 0, n, 1, 1),
		radii("lengths.odd", 0), radii("lengths.even", -1),
	}
}
