package sam_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

func TestAStateLightsItsRowChainAndOccurrences(t *testing.T) {
	built := topictest.Open(t, "view=sam&text=abcbc")
	f := built.Frame(link.Finished, scene.Focus{Panel: "sam", Index: 7})
	states := built.Panel("states").Table.Fields[0]
	got := []string{topictest.Lit(f, topictest.FieldOf(built, "text", "t"), scene.Linked), topictest.Lit(f, states, scene.Selected), topictest.Lit(f, states, scene.Linked)}
	for _, detail := range f.Details {
		got = append(got, i18n.English.Text(detail))
	}
	if want := []string{".xxxx", ".......x", "x.......", "State 7 holds 2 strings: “c”, “bc”", "End positions: 2 4", "Link chain: 0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheAutomatonAfterKCharactersIsThatOfThePrefix(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	describe := func(built *scene.Scene, step int) (rows []string) {
		f := built.Frame(step, scene.Focus{})
		edges, states := f.Grid(i18n.English, built.Panel("sam").Graph.Table()), f.Grid(i18n.English, built.Panel("states").Table)
		for v, row := range edges {
			if row[0] != "" {
				rows = append(rows, fmt.Sprint(row, states[v]))
			}
		}
		return rows
	}
	for i := range 60 {
		text := topictest.RandomString(r, "abc"[:2+i%2], 14)
		built, step := topictest.Open(t, "view=sam&text="+text), 0
		for k := 1; k <= len(text); k++ {
			step = built.Coarse(step, 1)
			if got, want := describe(built, step), describe(topictest.Open(t, "view=sam&text="+text[:k]), link.Finished); !slices.Equal(got, want) {
				t.Fatalf("%s after %d characters:\n%q\nwant\n%q", text, k, got, want)
			}
		}
	}
}
