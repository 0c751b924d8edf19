package xortrie

import (
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestMaxPairAgainstEveryPair(t *testing.T) {
	var lists [][]uint64
	for _, digits := range strtest.All("01234567", 4)[1:] {
		var list []uint64
		for _, d := range digits {
			list = append(list, uint64(d-'0'))
		}
		lists = append(lists, list)
	}
	r := strtest.Rand()
	for range 200 {
		list := make([]uint64, 1+r.IntN(20))
		for i := range list {
			list[i] = r.Uint64() >> r.IntN(64)
		}
		lists = append(lists, list)
	}
	for _, list := range lists {
		want := uint64(0)
		for _, x := range list {
			for _, y := range list {
				want = max(want, x^y)
			}
		}
		got := MaxPair(list, nil)
		strtest.Equal(t, [2]uint64{got.XOR, list[got.I] ^ list[got.J]}, [2]uint64{want, want}, list)
	}
	strtest.Equal(t, MaxPair(nil, nil).I, -1)
}
