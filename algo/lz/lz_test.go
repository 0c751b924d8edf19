package lz

import (
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestAnLZ77FactorIsTheLongestEarlierOccurrence(t *testing.T) {
	for _, s := range strtest.Strings() {
		i := 0
		for _, f := range Factors77(s, nil) {
			longest := 0
			for source := range i {
				longest = max(longest, strtest.CommonPrefix(s[source:], s[i:]))
			}
			strtest.Equal(t, [2]int{f.Start, f.End}, [2]int{i, i + max(longest, 1)}, s)
			strtest.Equal(t, f.Source < 0, longest == 0, s)
			strtest.Equal(t, f.Source < 0 || f.Source < i && strtest.CommonPrefix(s[f.Source:], s[i:]) == longest, true, s)
			i = f.End
		}
		strtest.Equal(t, i, len(s), s)
	}
}

func TestAnLZ78FactorIsTheShortestNewString(t *testing.T) {
	for _, s := range strtest.Strings() {
		var want []Factor
		known := []string{""}
		for start := 0; start < len(s); {
			end := start
			for end < len(s) && slices.Contains(known, string(s[start:end+1])) {
				end++
			}
			want = append(want, Factor{start, min(end+1, len(s)), slices.Index(known, string(s[start:end]))})
			known = append(known, string(s[start:min(end+1, len(s))]))
			start = end + 1
		}
		strtest.EqualSlices(t, Factors78(s, nil), want, s)
	}
}

func BenchmarkFactors77(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { Factors77(s, nil) })
}

func BenchmarkFactors78(b *testing.B) {
	strtest.Scaling(b, func(s []rune) { Factors78(s, nil) })
}
