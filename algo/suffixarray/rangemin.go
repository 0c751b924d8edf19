package suffixarray

import (
	"math/bits"
	"slices"
)

// blockSize trades a short scan for a sparse table that fits in linear memory.
const blockSize = 32

// rangeMin is a sparse table over blocks: level k holds the minimum of each run of 2^k blocks.
type rangeMin struct {
	values []int32
	levels [][]int32
}

func newRangeMin(values []int32) rangeMin {
	var level []int32
	for block := range slices.Chunk(values, blockSize) {
		level = append(level, slices.Min(block))
	}
	r := rangeMin{values, [][]int32{level}}
	for half := 1; half < len(level); half *= 2 {
		above := make([]int32, len(level)-half)
		for i := range above {
			above[i] = min(level[i], level[i+half])
		}
		r.levels, level = append(r.levels, above), above
	}
	return r
}

// of returns the minimum of values[from:to], which must not be empty.
func (r rangeMin) of(from, to int) int32 {
	first, last := from/blockSize+1, (to-1)/blockSize // the blocks strictly inside are [first, last)
	if first >= last {
		return slices.Min(r.values[from:to])
	}
	k := bits.Len(uint(last-first)) - 1
	return min(r.levels[k][first], r.levels[k][last-1<<k],
		slices.Min(r.values[from:first*blockSize]), slices.Min(r.values[last*blockSize:to]))
}
