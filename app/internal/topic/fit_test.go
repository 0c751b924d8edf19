package topic_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stringlab/app/internal/scene"
	"stringlab/app/internal/topictest"
	"stringlab/app/link"
	"stringlab/render"
)

// The graph's box at 1366×768, in pixels.
var boxes = map[string]point{"sam": {1160, 330}, "stree": {780, 400}, "ac": {780, 400}}

// sizeOf returns the size that Graphviz gives a picture.
func sizeOf(t *testing.T, dot string) string {
	t.Helper()
	svg, err := render.SVG(t.Context(), dot)
	if err != nil {
		t.Fatal(err)
	}
	_, box, _ := strings.Cut(string(svg), "<svg ")
	return strings.Join(svgNumber.FindAllString(box, 2), "×")
}

// fits checks a picture under links=auto, and reports whether its labels get 11 px when it is shown whole.
func fits(t *testing.T, state link.State) bool {
	t.Helper()
	built := topictest.Build(t, state.With("links", "auto"))
	g := built.Panel(state.View).Graph
	width, height := built.PictureSize(g)
	for _, step := range []int{link.Finished, built.Steps() / 2, built.Steps() * 4 / 5} {
		dot := built.DOT(built.Frame(step, scene.Focus{}), g, scene.Focus{}, "auto")
		nodes, edges := readPicture(t, dot)
		edges = slices.DeleteFunc(edges, func(e svgPart) bool { return !strings.Contains(e.Class, "transition") })
		if found := flaws(nodes, edges); len(found) > 0 {
			t.Errorf("%s: %s", built.State.At(step).Plain(), strings.Join(found, "; "))
		}
	}
	box := boxes[state.View]
	pixels := 14 * math.Min(box.x/width, box.y/height)
	if pixels < 11 {
		t.Logf("%s: %.0f×%.0f pt, %.1f px", built.State.Plain(), width, height, pixels)
	}
	return pixels >= 11
}

func TestEverydayAutomataFitWhole(t *testing.T) {
	for _, view := range []string{"sam", "stree"} {
		if !fits(t, link.New(view).With("text", "mississippi")) {
			t.Errorf("mississippi does not fit as %s", view)
		}
	}
	r := rand.New(rand.NewPCG(21, 22+*pictureSeed))
	fitting := map[string]int{}
	for i := range *randomPictures {
		ac := link.New("ac")
		for words := []string{}; len(words) == 0 || topictest.Build(t, ac).Answers["states"].(int) != 20; {
			if len(words) > 12 {
				words = nil
			}
			words = append(words, topictest.RandomString(r, pictureAlphabets[i%5], 2+r.IntN(5)))
			ac = ac.With("p", words...)
		}
		for _, state := range []link.State{link.New("sam").With("text", topictest.RandomString(r, "abc", 16)), ac} {
			if fits(t, state) {
				fitting[state.View]++
			}
		}
	}
	for _, view := range []string{"sam", "ac"} {
		if t.Logf("%s: %d of %d fit", view, fitting[view], *randomPictures); fitting[view] < *randomPictures*9/10 {
			t.Errorf("too few of %s fit", view)
		}
	}
}

func TestACrowdShowsOnlyTheLinksOfTheStepAndTheSelection(t *testing.T) {
	links := func(fragment string, selection scene.Focus) (titles []string) {
		built := topictest.Open(t, "view=sam&links=auto&"+fragment)
		_, edges := readPicture(t, built.DOT(built.Frame(link.Finished, selection), built.Panel("sam").Graph, selection, "auto"))
		for _, e := range edges {
			if strings.Contains(e.Class, "suffix-link") {
				titles = append(titles, e.Title)
			}
		}
		return titles
	}
	small, crowded := links("text=abcbc", scene.Focus{}), links("text=mississippi", scene.Focus{})
	if selected := links("text=mississippi", scene.Focus{Panel: "sam", Index: 1}); len(small) != 7 || len(crowded) != 0 || !slices.Equal(selected, []string{"1->0"}) {
		t.Errorf("small: %v, crowded: %v, with state 1 selected: %v", small, crowded, selected)
	}
}
