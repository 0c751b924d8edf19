package problems

import (
	"stringlab/algo/grid"
)

// EqualSquares returns the side of the largest square that stands in two places
// of a rectangular grid, which may overlap. Squares are named by doubling: one of
// side k is determined by the names of the four of side ≥ k/2 in its corners. No
// hash is trusted. O(grid · log side) expected.
func EqualSquares(rows [][]rune) (side int, first, second grid.Position) {
	return Observer(nil).EqualSquares(rows)
}

// EqualSquares reports a Try of each side Length, made from the named side Value. A Record gives the square in
// row From and column To the name Value. The round ends with a Take if a name was given twice, or else a Skip.
func (observe Observer) EqualSquares(rows [][]rune) (side int, first, second grid.Position) {
	names, named := rows, 1
	for {
		larger, twins := observe.nameSquares(names, named, named)
		if twins == nil {
			break
		}
		names, named = larger, 2*named
		side, first, second = named, twins[0], twins[1]
	}
	// Now the answer is at least side, and less than 2·named.
	for high := 2*named - 1; side < high; {
		middle := (side + high + 1) / 2
		if _, twins := observe.nameSquares(names, named, middle-named); twins != nil {
			side, first, second = middle, twins[0], twins[1]
		} else {
			high = middle - 1
		}
	}
	return side, first, second
}

// nameSquares names the squares that are larger by offset, and returns two equal ones if there are any.
func (observe Observer) nameSquares(names [][]rune, named, offset int) (larger [][]rune, twins *[2]grid.Position) {
	observe.emit(Event{Kind: Try, Length: named + offset, Value: named})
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
			observe.emit(Event{Kind: Record, From: r, To: c, Value: int(name)})
		}
	}
	observe.emit(Event{Kind: verdict(twins != nil)})
	return larger, twins
}
