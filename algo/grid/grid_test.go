package grid

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
	"stringlab/algo/rollinghash"
)

func TestBothMethodsFindEveryMatch(t *testing.T) {
	blocks := strtest.Grids(2, 2, 20)
	weak := rollinghash.Hasher{Base: 2, Modulus: 3} // collides all the time
	for _, g := range strtest.Grids(3, 3, 100) {
		for _, block := range blocks {
			var want []Position
			for r := 0; r+len(block) <= len(g); r++ {
				for c := 0; c+len(block[0]) <= len(g[0]); c++ {
					if slices.EqualFunc(strtest.Crop(g, r, c, len(block), len(block[0])), block, slices.Equal) {
						want = append(want, Position{r, c})
					}
				}
			}
			strtest.EqualSlices(t, ByHash(g, block, weak, weak, nil), want, g, block)
			strtest.EqualSlices(t, BakerBird(g, block, nil), want, g, block)
		}
	}
}
