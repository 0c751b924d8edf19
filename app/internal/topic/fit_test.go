package topic_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

// The browser tests measure these pictures in the page. Here many more are held to the sizes that fit there.
var largest = map[string]point{"sam": {1160, 480}, "stree": {900, 560}, "ac": {900, 560}}

// checkCompact reports whether, at one of the steps that it looks at, an edge that will go disturbs a label.
func checkCompact(t *testing.T, state link.State) (isDisturbed bool) {
	t.Helper()
	built := topictest.Build(t, state.With("links", "auto"))
	g := built.Panel(state.View).Graph
	if width, height := built.PictureSize(g); width > largest[state.View].x || height > largest[state.View].y {
		t.Errorf("%s takes %.0f×%.0f pt", built.State.Plain(), width, height)
	}
	for _, step := range []int{link.Finished, built.Steps() / 2, built.Steps() * 4 / 5} {
		nodes, edges := readPicture(t, built.DOT(built.Frame(step, scene.Focus{}), g, scene.Focus{}, "auto"))
		edges = slices.DeleteFunc(edges, func(e svgPart) bool { return !strings.Contains(e.Class, "transition") })
		for _, flaw := range flaws(nodes, edges) {
			if step != link.Finished && (strings.Contains(flaw, "as near to") || strings.Contains(flaw, "crossed by")) {
				isDisturbed = true
			} else {
				t.Errorf("%s: %s", built.State.At(step).Plain(), flaw)
			}
		}
	}
	return isDisturbed
}

func TestEverydayAutomataAreSmallAndClean(t *testing.T) {
	for _, view := range []string{"sam", "stree"} {
		if checkCompact(t, link.New(view).With("text", "mississippi")) {
			t.Errorf("a label of mississippi is disturbed in %s", view)
		}
	}
	r, disturbed := rand.New(rand.NewPCG(21, 22+*pictureSeed)), 0
	for i := range *randomPictures {
		if words := wordsOfStates(r, pictureAlphabets[i%5], 20); checkCompact(t, link.New("ac").With("p", words...)) {
			t.Errorf("a label of %v is disturbed", words)
		}
		if checkCompact(t, link.New("sam").With("text", topictest.RandomString(r, "abc", 16))) {
			disturbed++
		}
	}
	t.Logf("a label is disturbed at some step in %d of %d suffix automata", disturbed, *randomPictures)
	if disturbed > *randomPictures/8 {
		t.Error("that is too many")
	}
}

// wordsOfStates returns random words whose trie has so many states.
func wordsOfStates(r *rand.Rand, alphabet string, states int) (words []string) {
	prefixes := map[string]bool{}
	for len(prefixes) != states-1 {
		if len(prefixes) >= states {
			words, prefixes = nil, map[string]bool{}
		}
		word := topictest.RandomString(r, alphabet, 2+r.IntN(5))
		words = append(words, word)
		for i := range word {
			prefixes[word[:i+1]] = true
		}
	}
	return words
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

// sentence returns 15 to 25 characters of common words.
func sentence(r *rand.Rand) string {
	words := strings.Fields("a the cat sat on mat to be or not she sells sea shells never odd even it was best of times quick brown fox jumps noon level we did see")
	text := ""
	for len(text) < 16+r.IntN(10) {
		text += words[r.IntN(len(words))] + " "
	}
	return text[:min(len(text)-1, 25)]
}

func TestTheTreesOfSentencesAreCleanAndFitTheStage(t *testing.T) {
	r, sentences, tooLarge := rand.New(rand.NewPCG(25, 26+*pictureSeed)), *randomPictures/2, 0
	for range sentences {
		text := sentence(r)
		for panel, form := range map[string]string{"stree": "view=stree", "eertree": "view=eertree", "linktree": "view=problem&id=frequent&by=sam"} {
			built := topictest.Open(t, form+"&links=auto&text="+strings.ReplaceAll(text, " ", "%20"))
			g := built.Panel(panel).Graph
			if width, height := built.PictureSize(g); width > wholeStage.x || height > wholeStage.y {
				t.Logf("%s takes %.0f×%.0f pt", built.State.Plain(), width, height)
				tooLarge++
			}
			for _, step := range []int{link.Finished, built.Steps() / 2, built.Steps() * 4 / 5} {
				nodes, edges := readPicture(t, built.DOT(built.Frame(step, scene.Focus{}), g, scene.Focus{}, "auto"))
				if built.HidesLinks() && panel != "linktree" { // the link of a step may cross things
					edges = slices.DeleteFunc(edges, func(e svgPart) bool { return !strings.Contains(e.Class, "transition") })
				}
				if found := flaws(nodes, edges); len(found) > 0 {
					t.Errorf("%s: %s", built.State.At(step).Plain(), strings.Join(found, "; "))
				}
			}
		}
	}
	// A long palindrome widens every circle, and 25 characters that hardly repeat leave no rows to save.
	if tooLarge > sentences/10 {
		t.Errorf("%d of %d trees are too large", tooLarge, 3*sentences)
	}
}

// wholeStage is the largest picture that a window of 1366×768 shows whole.
var wholeStage = point{1890, 800}
