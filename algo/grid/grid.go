// Package grid finds a block of characters in a grid. Both methods reduce each
// row to one value for each place that the block could stand in, and then match
// those values down the columns. All rows of a grid must be equally long.
package grid

import (
	"cmp"
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/algo/kmp"
	"stringlab/algo/rollinghash"
)

// Position is the top left corner of a match.
type Position struct{ Row, Column int }

func fits(grid, block [][]rune) bool {
	return len(block) > 0 && len(block) <= len(grid) && len(block[0]) > 0 && len(block[0]) <= len(grid[0])
}

func inReadingOrder(found []Position) []Position {
	slices.SortFunc(found, func(a, b Position) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column) })
	return found
}

// HashKind says what a HashEvent reports.
type HashKind int

// The kinds of HashEvent.
const (
	RowHashed HashKind = iota // the stretch of one row that starts here has the Hash
	Missed                    // the area that starts here has the Hash, which is not the block's
	Collided                  // it has the block's hash, but other characters
	Found                     // it is the block
)

// HashEvent is one step of ByHash.
type HashEvent struct {
	Kind HashKind
	Position
	Hash uint64
}

// Hash returns the hash of each row of a block, and the hash of those.
func Hash(block [][]rune, across, down rollinghash.Hasher) (rows []uint64, whole uint64) {
	for _, row := range block {
		rows = append(rows, across.Of(rollinghash.Codes(row, nil)))
	}
	return rows, down.Of(rows)
}

// ByHash returns every match in reading order, by rolling one hash across the
// rows and another down the results. O(grid), plus O(block) for each agreeing hash.
func ByHash(grid, block [][]rune, across, down rollinghash.Hasher, observe func(HashEvent)) []Position {
	if !fits(grid, block) {
		return nil
	}
	emit := func(kind HashKind, row, column int, hash uint64) {
		if observe != nil {
			observe(HashEvent{kind, Position{row, column}, hash})
		}
	}
	width := len(block[0])
	columns := make([][]uint64, len(grid[0])-width+1)
	for r, row := range grid {
		for c, hash := range across.Windows(rollinghash.Codes(row, nil), width) {
			columns[c] = append(columns[c], hash)
			emit(RowHashed, r, c, hash)
		}
	}
	var found []Position
	_, wanted := Hash(block, across, down)
	for c, column := range columns {
		for r, hash := range down.Windows(column, len(block)) {
			switch {
			case hash != wanted:
				emit(Missed, r, c, hash)
			case slices.EqualFunc(grid[r:r+len(block)], block, func(row, want []rune) bool { return slices.Equal(row[c:c+width], want) }):
				found = append(found, Position{r, c})
				emit(Found, r, c, hash)
			default:
				emit(Collided, r, c, hash)
			}
		}
	}
	return inReadingOrder(found)
}

// NoName labels a place at which no row of the block starts.
const NoName rune = -1

// Names calls each row of a block by the index of the first row equal to it.
func Names(block [][]rune) []rune {
	first, names := map[string]rune{}, make([]rune, len(block))
	for r, row := range slices.Backward(block) {
		first[string(row)] = rune(r)
	}
	for r, row := range block {
		names[r] = first[string(row)]
	}
	return names
}

// BakerBirdEvent is one step of BakerBird: a label, or if Down is not nil, a step of KMP in Column.
type BakerBirdEvent struct {
	Position
	Name rune // of the block's row that starts here
	Down *kmp.Event
}

// BakerBird returns every match in reading order. Aho-Corasick labels each place
// with the row of the block that starts there, and KMP seeks the block's names
// down each column. O(grid + block), with no collisions.
func BakerBird(grid, block [][]rune, observe func(BakerBirdEvent)) []Position {
	if !fits(grid, block) {
		return nil
	}
	names, width := Names(block), len(block[0])
	automaton := ahocorasick.New(block, nil)
	nameOfState := map[int]rune{}
	for r, row := range block {
		nameOfState[automaton.Trie().Walk(row, nil)] = names[r]
	}
	columns := make([][]rune, len(grid[0])-width+1)
	for r, row := range grid {
		state := 0
		for end, c := range row {
			if state = automaton.Next(state, c); end+1 < width {
				continue
			}
			// The rows are equally long, so one ends here only if the state is its own.
			name, isRow := nameOfState[state]
			if !isRow {
				name = NoName
			}
			if columns[end+1-width] = append(columns[end+1-width], name); observe != nil {
				observe(BakerBirdEvent{Position: Position{r, end + 1 - width}, Name: name})
			}
		}
	}
	var found []Position
	fail := kmp.Fail(names, nil)
	for c, column := range columns {
		var relay func(kmp.Event)
		if observe != nil {
			relay = func(e kmp.Event) { observe(BakerBirdEvent{Position{e.I, c}, column[e.I], &e}) }
		}
		for _, r := range kmp.Search(column, names, fail, relay) {
			found = append(found, Position{r, c})
		}
	}
	return inReadingOrder(found)
}
