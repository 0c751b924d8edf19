package problems

import (
	"sort"

	"stringlab/algo/grid"
)

// EqualSquares returns the side of the largest square that stands in two places
// of a rectangular grid, which may overlap. Squares are named by doubling: one of
// side k is determined by the names of the four of side ≥ k/2 in its corners. No
// hash is trusted. O(grid · log side) expected.
func EqualSquares(rows [][]rune) (side int, first, second grid.Position) {
	names, named := rows, 1
	for {
		larger, twins := nameSquares(names, named)
		if twins == nil {
			break
		}
		names, named = larger, 2*named
	}
	// Now no square of side 2·named repeats. Try the sides from named up to that.
	extra := sort.Search(named, func(offset int) bool { _, twins := nameSquares(names, offset); return twins == nil })
	if extra == 0 {
		return 0, first, second
	}
	_, twins := nameSquares(names, extra-1)
	return named + extra - 1, twins[0], twins[1]
}

// nameSquares names the squares that are larger by offset, and returns two equal ones if there are any.
func nameSquares(names [][]rune, offset int) (larger [][]rune, twins *[2]grid.Position) {
	seen := map[[4]rune]rune{}
	var places []grid.Position // by name
	for r := 0; r+offset < len(names); r++ {
		larger = append(larger, nil)
		for c := 0; c+offset < len(names[r]); c++ {
			corners := [4]rune{names[r][c], names[r][c+offset], names[r+offset][c], names[r+offset][c+offset]}
			name, repeated := seen[corners]
			if !repeated {
				name, places = rune(len(places)), append(places, grid.Position{Row: r, Column: c})
				seen[corners] = name
			} else if twins == nil {
				twins = &[2]grid.Position{places[name], {Row: r, Column: c}}
			}
			larger[r] = append(larger[r], name)
		}
	}
	return larger, twins
}
