package lz_test

import (
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

func TestTheResultHasAnArcToEachSource(t *testing.T) {
	built := topictest.Open(t, "view=lz&text=abcabcc")
	var arcs [][2]int
	for _, a := range built.Frame(link.Finished, scene.Focus{}).Annotations(built.Panel("parse").Table) {
		if a.Kind == scene.Arc {
			arcs = append(arcs, [2]int{a.From, a.To})
		}
	}
	if len(arcs) != 2 || !slices.Contains(arcs, [2]int{3, 0}) {
		t.Errorf("got %v", arcs)
	}
}

func TestTheResultSaysWhenSomeArcsHaveNoRoom(t *testing.T) {
	for text, want := range map[string]string{"abcabcc": "", "i%20sit%20in%20a%20sis%20is%20it": "7 of the 9 copies"} {
		said := ""
		for _, fact := range topictest.Open(t, "view=lz&text="+text).Facts {
			if fact.Key == "lz.someArcs" {
				said = i18n.English.Text(fact)
			}
		}
		if !strings.Contains(said, want) || want == "" && said != "" {
			t.Errorf("%s: %q", text, said)
		}
	}
}

func TestALastFactorThatRepeatsIsNoNewState(t *testing.T) {
	for text, want := range map[string]int{"aba": 3, "abaa": 4, "": 1} {
		if got := topictest.Open(t, "view=lz&mode=78&text="+text).Panel("dictionary").Graph.States(); got != want {
			t.Errorf("%q has %d states", text, got)
		}
	}
}
