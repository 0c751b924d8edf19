package view

import (
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

func TestEverythingCanBePointedAt(t *testing.T) {
	eachScene(t, func(name string, scene *Scene) {
		for _, step := range []int{link.Finished, 0, scene.Steps() / 3, 2 * scene.Steps() / 3} {
			for _, p := range scene.Panels {
				var fields, records int
				if p.Table != nil {
					fields, records = len(p.Table.Fields), p.Table.Len
				} else {
					fields, records = 1, p.Graph.States()
				}
				for k := range fields * records {
					for _, detail := range scene.Frame(step, Focus{p.ID, k % fields, k / fields}).Details {
						if text := i18n.English.Text(detail); strings.Contains(text, i18n.Missing) || strings.Contains(text, "9223372") {
							t.Fatalf("%s: step %d, %s: %s", name, step, p.ID, text)
						}
					}
				}
			}
		}
	})
}

func fieldOf(scene *Scene, panel, label string) *Field {
	fields := scene.Panel(panel).Table.Fields
	return fields[slices.IndexFunc(fields, func(f *Field) bool { return i18n.English.Text(f.Label) == label })]
}

// lit draws a field as a string: x where it has the role.
func lit(f *Frame, field *Field, role Role) string {
	return strings.Join(collect(field.table.Len, func(i int) string {
		if f.Cell(i18n.English, field, i).Role&role != 0 {
			return "x"
		}
		return "."
	}), "")
}

func TestACellLightsItsStretchesOnTheOverview(t *testing.T) {
	scene := open(t, "view=overview&text=ABAABAAAB&p=BAA")
	text := fieldOf(scene, "arrays", "text")
	for _, c := range []struct {
		panel, label string
		index        int
		linked, twin string
	}{
		{"arrays", "fail", 6, "xxxx.....", "...xxxx.."},
		{"arrays", "z", 3, "xxxx.....", "...xxxx.."},
		{"sorted", "lcp", 2, "..xxx....", "......xxx"},
		{"matches", "first", 1, "....xxx..", "........."},
	} {
		f := scene.Frame(link.Finished, Focus{c.panel, fieldOf(scene, c.panel, c.label).index, c.index})
		if linked, twin := lit(f, text, Linked), lit(f, text, Twin); linked != c.linked || twin != c.twin {
			t.Errorf("%s[%d] lights %s and %s", c.label, c.index, linked, twin)
		}
	}
	f := scene.Frame(link.Finished, Focus{"matches", 1, 0})
	if path := lit(f, scene.Panel("ac").Graph.Table().Fields[0], Linked); path != ".xxx" {
		t.Errorf("a match lights the states %s", path)
	}
}

func TestAStateLightsItsRowChainAndOccurrences(t *testing.T) {
	scene := open(t, "view=sam&text=abcbc")
	f := scene.Frame(link.Finished, Focus{Panel: "sam", Index: 7})
	states := scene.Panel("states").Table.Fields[0]
	got := []string{lit(f, fieldOf(scene, "text", "t"), Linked), lit(f, states, Selected), lit(f, states, Linked)}
	for _, detail := range f.Details {
		got = append(got, i18n.English.Text(detail))
	}
	if want := []string{".xxxx", ".......x", "x.......", "State 7 holds 2 strings: c bc", "End positions: 2 4", "Link chain: 0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
