package naive

import (
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestSearchFindsEveryMatch(t *testing.T) {
	for _, pair := range strtest.Pairs() {
		strtest.EqualSlices(t, Search(pair[0], pair[1], nil), strtest.Starts(pair[0], pair[1]), pair)
	}
}
