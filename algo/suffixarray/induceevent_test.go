package suffixarray

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestInducedEventsHaveTheTypesAndRebuildTheArray(t *testing.T) {
	for _, s := range strtest.Strings() {
		rebuilt := make([]int32, len(s))
		sa := Induced(s, func(e InduceEvent) {
			switch {
			case e.Depth > 0:
			case e.Kind == TypedL || e.Kind == TypedS:
				strtest.Equal(t, e.Kind == TypedS, slices.Compare(s[e.Position:], s[e.Position+1:]) < 0, s, e)
			case e.Kind == Seeded || e.Kind == InducedL || e.Kind == InducedS:
				strtest.Equal(t, e.Kind == Seeded || e.From < 0 || int(rebuilt[e.From]) == e.Position+1, true, s, e)
				rebuilt[e.Row] = int32(e.Position)
			case e.Kind == LMSOrdered:
				strtest.Equal(t, slices.IsSortedFunc(e.Values, func(a, b int32) int { return slices.Compare(s[a:], s[b:]) }), true, s)
			}
		})
		strtest.EqualSlices(t, rebuilt, sa, s)
	}
}

func BenchmarkSort(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { Sort(s) })
}
