package view

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

// structure describes every cell, state and edge of a frame, without its marks.
func structure(scene *Scene, f *Frame) string {
	var b strings.Builder
	for _, p := range scene.Panels {
		if t := p.Table; t != nil {
			fmt.Fprintln(&b, p.ID, f.Grid(i18n.English, t))
		}
		if p.Graph != nil {
			fmt.Fprintln(&b, p.ID, f.Grid(i18n.English, p.Graph.Table()))
		}
	}
	return b.String()
}

// everything adds the marks and the narration.
func everything(scene *Scene, f *Frame) string {
	var b strings.Builder
	fmt.Fprintln(&b, structure(scene, f), i18n.English.Text(f.Sentence), f.Variables, f.Line)
	for _, p := range scene.Panels {
		if p.Graph != nil {
			fmt.Fprintln(&b, scene.Picture(p.Graph, Whole).Looks(f, "all"))
			continue
		}
		for _, field := range p.Table.Fields {
			for i := range p.Table.Len {
				fmt.Fprint(&b, f.Cell(i18n.English, field, i))
			}
		}
	}
	return b.String()
}

// testStates returns the examples, and seeded random inputs and conventions for every view with steps.
func testStates() []link.State {
	states, r := allExamples(), rand.New(rand.NewPCG(9, 10))
	for _, topic := range Topics() {
		for i := range 12 {
			alphabet := []string{"ab", "abc", "a", "a字😀 <"}[i%4]
			list := func(count, length int) []string {
				return collect(count, func(int) string {
					if topic.ID != "grid" {
						length = 1 + r.IntN(4)
					}
					return randomString(r, alphabet, length)
				})
			}
			state := link.New(topic.ID).With("text", randomString(r, alphabet, i)).With("p", list(i%4, 2)...).With("q", list(i%2, 2)...)
			if topic.ID == "grid" || topic.ID == "sam" && i%3 == 0 {
				state = state.With("text", list(1+i/2, 4)...)
			}
			state = state.With("nums", strings.Join(collect(i/2, func(int) string { return fmt.Sprint(r.IntN(40)) }), " "))
			scene := Build(state, link.PageLimits)
			for _, in := range scene.Inputs {
				if in.Kind == Choice && in.Key != "codes" && in.Key != "check" {
					state = state.With(in.Key, in.Choices[r.IntN(len(in.Choices))])
				}
			}
			if topic.ID == "hash" {
				state = state.With("mod", []string{"6", "7", "2^64"}[i%3]).With("radix", "2").With("mod2", []string{"", "5"}[i%2])
			}
			if scene.Steps() > 0 {
				states = append(states, state)
			}
		}
	}
	return states
}

func eachScene(t *testing.T, check func(name string, scene *Scene)) {
	t.Helper()
	for _, state := range testStates() {
		if state.Size("text", "p") < 200 {
			check(state.Plain(), sceneOf(t, state))
		}
	}
}

func TestTheLastStepIsTheFinishedResult(t *testing.T) {
	eachScene(t, func(name string, scene *Scene) {
		finished := everything(scene, scene.Frame(link.Finished, Focus{}))
		if last := everything(scene, scene.Frame(scene.Steps()-1, Focus{})); last != finished {
			t.Fatalf("%s: the last step is\n%s\nbut the result is\n%s", name, last, finished)
		}
	})
}

func TestAStepIsTheSameFromEitherSide(t *testing.T) {
	eachScene(t, func(name string, scene *Scene) {
		forwards := collect(scene.Steps(), func(step int) string { return everything(scene, scene.Frame(step, Focus{})) })
		fresh := sceneOf(t, scene.State)
		for step, want := range slices.Backward(forwards) {
			if everything(scene, scene.Frame(step, Focus{})) != want {
				t.Fatalf("%s: step %d differs when reached backwards", name, step)
			}
			if step == len(forwards)/2 && everything(fresh, fresh.Frame(step, Focus{})) != want {
				t.Fatalf("%s: step %d differs when opened directly", name, step)
			}
		}
	})
}

func TestEveryStepIsExplained(t *testing.T) {
	eachScene(t, func(name string, scene *Scene) {
		for step := 1; step < scene.Steps()-1; step++ {
			f := scene.Frame(step, Focus{})
			if sentence := i18n.English.Text(f.Sentence); strings.Contains(sentence, i18n.Missing) || strings.Contains(sentence, "9223372") {
				t.Fatalf("%s: step %d says %s", name, step, sentence)
			}
			if f.Line < 0 || len(f.Variables) == 0 {
				t.Fatalf("%s: step %d (%s) has line %d and variables %v", name, step, f.Sentence.Key, f.Line, f.Variables)
			}
		}
	})
}

func TestArraysAndGraphsStartEmpty(t *testing.T) {
	for fragment, want := range map[string]string{
		"view=kmp&text=ab&p=aa":  "[fail  ]",
		"view=z&text=aa":         "[z  ]",
		"view=sa&text=ab":        "[rank  ]",
		"view=sam&text=ab":       "sam [[state accepts link transition] [0 ✓  ] [   ] [   ]]",
		"view=ac&text=a&p=ab":    "[0    ] [    ] [    ]]",
		"view=manacher&text=aba": "[len     ]",
	} {
		scene := open(t, fragment)
		if got := structure(scene, scene.Frame(0, Focus{})); !strings.Contains(got, want) {
			t.Errorf("%s: step 0 lacks %q:\n%s", fragment, want, got)
		}
	}
}

func TestTheAutomatonAfterKCharactersIsThatOfThePrefix(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	describe := func(scene *Scene, step int) (rows []string) {
		f := scene.Frame(step, Focus{})
		edges, states := f.Grid(i18n.English, scene.Panel("sam").Graph.Table()), f.Grid(i18n.English, scene.Panel("states").Table)
		for v, row := range edges {
			if row[0] != "" {
				rows = append(rows, fmt.Sprint(row, states[v]))
			}
		}
		return rows
	}
	for i := range 60 {
		text := randomString(r, "abc"[:2+i%2], 14)
		scene, step := open(t, "view=sam&text="+text), 0
		for k := 1; k <= len(text); k++ {
			step = scene.Coarse(step, 1)
			if got, want := describe(scene, step), describe(open(t, "view=sam&text="+text[:k]), link.Finished); !slices.Equal(got, want) {
				t.Fatalf("%s after %d characters:\n%q\nwant\n%q", text, k, got, want)
			}
		}
	}
}

func TestTooManyStepsLeaveTheResultWithANotice(t *testing.T) {
	for _, state := range []link.State{
		link.New("kmp").With("text", strings.Repeat("a", MaxTracedInput)).With("p", "aa"),
		link.New("ac").With("text", strings.Repeat("a", 2000)).With("p", collect(40, func(i int) string { return strings.Repeat("a", i+1) })...),
	} {
		scene := sceneOf(t, state)
		cell := scene.Frame(5, Focus{}).Cell(i18n.English, scene.Panel("matches").Table.Fields[1], 0)
		if scene.Steps() != 0 || !strings.Contains(noticesOf(scene), "The finished result is shown") || cell.Text != "0" {
			t.Errorf("%s: %d steps, first match %q, notices %q", state.View, scene.Steps(), cell.Text, noticesOf(scene))
		}
	}
}

func TestStepsSpeakInTheChosenConventions(t *testing.T) {
	for options, want := range map[string][2]string{
		"":                   {"so fail[2] = 1.", "k = fail[k-1]"},
		"&base=1":            {"so fail[3] = 1.", "k = fail[k]"},
		"&fail=index":        {"so fail[2] = 0.", "while k ≥ 0 and p[i] ≠ p[k+1]"},
		"&fail=index&base=1": {"so fail[3] = 1.", "while k ≥ 1 and"},
		"&fail=next":         {"so next[3] = 1.", "next[i+1] = k"},
	} {
		scene := open(t, "view=kmp&text=&p=abac"+options)
		f := scene.Frame(5, Focus{})
		if said, code := i18n.English.Text(f.Sentence), strings.Join(f.Phase.Code, "\n"); !strings.Contains(said, want[0]) || !strings.Contains(code, want[1]) {
			t.Errorf("%s: %s\n%s", options, said, code)
		}
	}
}
