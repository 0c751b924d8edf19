package suffixautomaton

import (
	"fmt"
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestOneText(t *testing.T) {
	for _, s := range strtest.Strings() {
		checkClasses(t, [][]rune{s})
	}
}

func TestSeveralTexts(t *testing.T) {
	for _, texts := range strtest.Lists() {
		checkClasses(t, texts)
	}
}

// checkClasses compares the states with the classes of equal end positions.
func checkClasses(t *testing.T, texts [][]rune) {
	ends := map[string][]End{}
	for k, text := range texts {
		for i := range text {
			for start := range i + 1 {
				ends[string(text[start:i+1])] = append(ends[string(text[start:i+1])], End{k, i})
			}
		}
	}
	a := New(texts, nil)
	classes, sizes := map[string]bool{}, make([]int, a.States())
	for substring, want := range ends {
		s := []rune(substring)
		path := a.Walk(s)
		strtest.Equal(t, len(path), len(s)+1, texts, s)
		v := path[len(s)]
		if sizes[v]++; len(s) == a.Len(v) {
			classes[fmt.Sprint(want)] = true
			strtest.EqualSlices(t, a.Longest(v), s, texts)
			shorter := a.Walk(s[len(s)-a.Len(a.Link(v)):])
			strtest.Equal(t, shorter[len(shorter)-1], a.Link(v), texts, s)
			for c := range a.Edges(v) {
				strtest.Equal(t, len(ends[substring+string(c)]) > 0, true, texts, s)
			}
		}
		strtest.EqualSlices(t, a.Ends(v), want, texts, s)
		strtest.Equal(t, a.Occurrences(v), len(want), texts, s)
		isSuffix := slices.ContainsFunc(want, func(e End) bool { return e.I == len(texts[e.Text])-1 })
		strtest.Equal(t, a.Accepts(v), isSuffix, texts, s)
	}
	strtest.Equal(t, a.States(), len(classes)+1, texts)
	strtest.Equal(t, a.Distinct(), len(ends), texts)
	for v := 1; v < a.States(); v++ {
		strtest.Equal(t, sizes[v], a.Len(v)-a.Len(a.Link(v)), texts)
	}
}
