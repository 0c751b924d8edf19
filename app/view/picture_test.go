package view

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stringlab/app/link"
)

var (
	randomPictures = flag.Int("pictures", 40, "how many random inputs of each kind to check the pictures of")
	pictureSeed    = flag.Uint64("seed", 0, "chooses other random inputs")
)

// Two edges lie on each other if they stay within a stroke's width for longer than a state is wide.
const (
	touching   = 1.5
	longestRun = 32.0
)

type pointIndex map[[2]int][]indexed

type indexed struct {
	point
	edge int
}

func (index pointIndex) near(p point, radius float64, visit func(edge int, distance float64)) {
	for x := int(math.Floor((p.x - radius) / 4)); x <= int(math.Floor((p.x+radius)/4)); x++ {
		for y := int(math.Floor((p.y - radius) / 4)); y <= int(math.Floor((p.y+radius)/4)); y++ {
			for _, q := range index[[2]int{x, y}] {
				if d := p.distance(q.point); d <= radius {
					visit(q.edge, d)
				}
			}
		}
	}
}

func gapToBox(p, centre, half point) float64 {
	return math.Hypot(max(math.Abs(p.x-centre.x)-half.x, 0), max(math.Abs(p.y-centre.y)-half.y, 0))
}

// flaws lists what a teacher would not publish.
func flaws(nodes, edges []svgPart) (found []string) {
	flaw := func(format string, args ...any) { found = append(found, fmt.Sprintf(format, args...)) }
	index := pointIndex{}
	for k, e := range edges {
		for _, p := range e.points {
			cell := [2]int{int(math.Floor(p.x / 4)), int(math.Floor(p.y / 4))}
			index[cell] = append(index[cell], indexed{p, k})
		}
	}
	for i, n := range nodes {
		for _, other := range nodes[:i] {
			if n.centre.distance(other.centre) < n.radius+other.radius+4 {
				flaw("states %s and %s overlap", n.Title, other.Title)
			}
		}
		if n.Text != nil {
			if _, half := n.Text.box(); half.x > n.radius {
				flaw("the label of state %s does not fit", n.Title)
			}
		}
		index.near(n.centre, n.radius+1, func(k int, _ float64) {
			if e := edges[k]; e.from != n.Title && e.to != n.Title {
				flaw("edge %s passes through state %s", e.Title, n.Title)
			}
		})
	}
	for k, e := range edges {
		runs := map[int]float64{}
		for i, p := range e.points[1:] {
			still := map[int]float64{}
			index.near(p, touching, func(other int, _ float64) {
				if still[other] = runs[other] + p.distance(e.points[i]); other > k && still[other] > longestRun {
					flaw("edges %s and %s lie on each other", e.Title, edges[other].Title)
				}
			})
			runs = still
		}
		if e.Text != nil {
			labelFlaws(k, nodes, edges, index, flaw)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func labelFlaws(k int, nodes, edges []svgPart, index pointIndex, flaw func(string, ...any)) {
	e := edges[k]
	centre, half := e.Text.box()
	for _, n := range nodes {
		if gapToBox(n.centre, centre, half) < n.radius {
			flaw("the label of %s touches state %s", e.Title, n.Title)
		}
	}
	for _, other := range edges[:k] {
		if other.Text != nil {
			if c, h := other.Text.box(); math.Abs(c.x-centre.x) < h.x+half.x && math.Abs(c.y-centre.y) < h.y+half.y {
				flaw("the labels of %s and %s overlap", e.Title, other.Title)
			}
		}
	}
	own := math.Inf(1)
	for _, p := range e.points {
		own = min(own, p.distance(centre))
	}
	if own > 18 {
		flaw("the label of %s is far from it", e.Title)
		return
	}
	index.near(centre, own+1, func(other int, _ float64) {
		if other != k {
			flaw("the label of %s is as near to %s", e.Title, edges[other].Title)
		}
	})
}

func checkPictures(t *testing.T, state link.State, stepsToCheck int) {
	t.Helper()
	scene := sceneOf(t, state)
	for k := range stepsToCheck + 1 {
		frame := scene.Frame(scene.Steps()*k/(stepsToCheck+1)-1, Focus{})
		for _, p := range scene.Panels {
			if p.Graph == nil {
				continue
			}
			nodes, edges := readPicture(t, scene.DOT(frame, p.Graph, Focus{}, "all"))
			if k == 0 && len(nodes) != p.Graph.States() {
				t.Errorf("%s: %s shows %d of %d states", state.Plain(), p.ID, len(nodes), p.Graph.States())
			}
			if found := flaws(nodes, edges); len(found) > 0 {
				t.Errorf("%s: %s: %s", state.At(frame.Step).Plain(), p.ID, strings.Join(found, "; "))
			}
		}
	}
}

func TestExamplePicturesAreClean(t *testing.T) {
	for _, state := range allExamples() {
		checkPictures(t, state, 5)
	}
}

var pictureAlphabets = []string{"ab", "abc", "abc", "abcd", "abcdefghijklmnopqrstuvwxyz", "字串😀"}

func TestRandomSuffixAutomataAreClean(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4+*pictureSeed))
	for i := range *randomPictures {
		text := randomString(r, pictureAlphabets[i%len(pictureAlphabets)], max(30-r.IntN(2)*r.IntN(28), 1))
		checkPictures(t, link.New("sam").With("text", text), 1)
	}
}

func TestSeveralTextsAndLongPatternsAreClean(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10+*pictureSeed))
	for i := range *randomPictures / 4 {
		alphabet := pictureAlphabets[i%len(pictureAlphabets)]
		checkPictures(t, link.New("sam").With("text", collect(2+i%2, func(int) string { return randomString(r, alphabet, 5+r.IntN(6)) })...), 0)
		checkPictures(t, link.New("kmp").With("text", "").With("p", randomString(r, alphabet, 30)), 0)
		checkPictures(t, link.New("stree").With("text", randomString(r, alphabet, 10+r.IntN(21))), 0)
		checkPictures(t, link.New("ptrie").With("p", collect(4+i%3, func(int) string { return randomString(r, alphabet, 2+r.IntN(4)) })...), 0)
	}
}

func TestNoEdgeOfALargeAutomatonPassesThroughAState(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12+*pictureSeed))
	for _, alphabet := range []string{"ab", "abc", "abcdefghijklmnopqrstuvwxyz"} {
		scene := sceneOf(t, link.New("sam").With("text", randomString(r, alphabet, 70)))
		for _, step := range []int{scene.Steps() / 2, link.Finished} {
			for _, flaw := range flaws(readPicture(t, scene.DOT(scene.Frame(step, Focus{}), scene.Panel("sam").Graph, Focus{}, "all"))) {
				if strings.Contains(flaw, "state") {
					t.Errorf("%s: %s", scene.State.At(step).Plain(), flaw)
				}
			}
		}
	}
}

func TestRandomTriesAreClean(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6+*pictureSeed))
	for i := range *randomPictures {
		state, words := link.New("ac"), []string{}
		for size := 10 + r.IntN(31); ; state = state.With("p", words...) {
			words = append(words, randomString(r, pictureAlphabets[i%len(pictureAlphabets)], 1+r.IntN(7)))
			if sceneOf(t, state.With("p", words...)).Answers["states"].(int) > size {
				break
			}
		}
		checkPictures(t, state, 0)
	}
}

func TestTheCheckFindsEachKindOfFlaw(t *testing.T) {
	found := strings.Join(flaws(readPicture(t, `digraph { graph [notranslate=true]; node [shape=circle]
		0 [pos="0,0"]; 1 [pos="100,0"]; 2 [pos="200,0"]; 3 [pos="210,10"]
		0 -> 2 [pos="18,0 60,0 120,0 180,0" label=a lp="100,5"]
		0 -> 1 [pos="18,0 40,0 60,0 80,0" label=b lp="102,5"] }`)), "\n")
	for _, want := range []string{"3 and 2 overlap", "passes through", "lie on each other", "touches state", "labels of", "is far from"} {
		if !strings.Contains(found, want) {
			t.Errorf("%q is not among:\n%s", want, found)
		}
	}
}

func TestAppendingLeavesTheAutomatonInPlace(t *testing.T) {
	text := randomString(rand.New(rand.NewPCG(7, 8)), "abc", 30)
	before := map[string]point{}
	for n := range len(text) + 1 {
		scene := sceneOf(t, link.New("sam").With("text", text[:n]))
		nodes, _ := readPicture(t, scene.Picture(scene.Panel("sam").Graph, Whole).DOT())
		var spine []point
		for _, node := range nodes {
			// Rows and columns may part a little for the new edges.
			if was, ok := before[node.Title]; ok && (math.Abs(was.y-node.centre.y) > 48 || math.Abs(was.x-node.centre.x) > 48) {
				t.Errorf("%s: state %s moved from %v to %v", text[:n], node.Title, was, node.centre)
			}
			if before[node.Title] = node.centre; !strings.Contains(node.Class, "cloned") {
				spine = append(spine, node.centre)
			}
		}
		if len(spine) != n+1 || slices.ContainsFunc(spine, func(p point) bool { return p.y != spine[0].y }) {
			t.Errorf("%s: the prefixes are not on one line: %v", text[:n], spine)
		}
	}
}

func TestChildrenStandInAlphabeticalOrderWhateverTheLinks(t *testing.T) {
	scene := open(t, "view=overview&text=&p=cab&p=b&p=abc&p=aa")
	for _, id := range []string{"trie", "ac"} {
		nodes, _ := readPicture(t, scene.Picture(scene.Panel(id).Graph, Whole).DOT())
		y := func(name string) float64 {
			return nodes[slices.IndexFunc(nodes, func(n svgPart) bool { return n.Title == name })].centre.y
		}
		if y("5") >= y("4") || y("4") >= y("1") || y("8") >= y("6") || y("1") != y("3") {
			t.Errorf("%s is out of order", id)
		}
	}
}

func TestALargeGraphIsDrawnAroundTheSelection(t *testing.T) {
	scene := sceneOf(t, link.New("sam").With("text", strings.Repeat("a", MaxDrawnStates)))
	g, selection := scene.Panel("sam").Graph, Focus{Panel: "sam", Index: 500}
	states := scene.Picture(g, scene.Scope(g, link.Finished, selection)).States
	if len(states) > neighbourhoodSize || !slices.Contains(states, 499) || !slices.Contains(states, 501) {
		t.Errorf("around 500: %v", states)
	}
	scene = sceneOf(t, link.New("sam").With("text", strings.Repeat("a", MaxDrawnStates-1)))
	if scene.Scope(scene.Panel("sam").Graph, link.Finished, selection) != Whole {
		t.Errorf("%d states are not drawn whole", MaxDrawnStates)
	}
}

func TestANeighbourhoodShowsWhatEachStepIsAboutAndServesAWholeCharacter(t *testing.T) {
	scene := sceneOf(t, link.New("sam").With("text", randomString(rand.New(rand.NewPCG(1, 1)), "abc", 700)))
	g, pictures, characters := scene.Panel("sam").Graph, map[*Picture]bool{}, 0
	for step := scene.Coarse(3000, 1) + 1; characters < 30; step++ {
		f, p := scene.Frame(step, Focus{}), scene.Picture(g, scene.Scope(g, step, Focus{}))
		pictures[p] = true
		looks := p.Looks(f, "all")
		for v := range f.on(g.machine).states {
			if node := slices.Index(p.States, v); node < 0 || looks[node].Absent {
				t.Fatalf("step %d is about state %d, which is not among %v", step, v, p.States)
			}
		}
		if f.Sentence.Key == "sam.appended" {
			characters++
		}
	}
	if len(pictures) != characters {
		t.Errorf("%d pictures for %d characters", len(pictures), characters)
	}
}

func TestCrowdedPicturesAreClean(t *testing.T) {
	for _, state := range []link.State{
		link.New("sam").With("text", "acbdaadaabbdaaadccaaacbcbaabdc"),                 // a crowded first gap
		link.New("ac").With("p", "a", "abbab", "aabc", "acc", "c", "cbba", "b", "bcb"), // two lanes meet at a joint
		link.New("sam").With("text", "fumtohdlagddazivpvprrdxjyreeyd"),                 // nearly forty edges at the root
		link.New("sam").With("text", "eqngxqocjrwhdxxvrwgkzdvvxrztlo"),                 // a rail passes between two bowed edges
		link.New("sam").With("text", "accaabbbccabbbccbbbabccaacbbba"),                 // the turns of two fans touch
		link.New("stree").With("text", "wnnzmpmbaknqpduihriookctubxujb"),               // twenty elbows at the root
		link.New("stree").With("text", "aabacaccbbabbbabcabcabbaaba"),                  // links must pass between long words
		link.New("sam").With("text", "hsvbgtcspfklqzbjuekmfvtjvcttkx"),                 // many clones beside a large fan
	} {
		checkPictures(t, state, 0)
	}
}

// The page fits and pans a picture by the bounds of the finished one.
func TestTheFinishedPictureHasRoomForWhatOnlyStepsShow(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 14))
	for i := range 40 {
		scene := sceneOf(t, link.New("sam").With("text", randomString(r, pictureAlphabets[i%len(pictureAlphabets)], 4+i*26/40)))
		picture := scene.Picture(scene.Panel("sam").Graph, Whole)
		top, bottom := heightOf(t, picture.DOT())
		_, former := readPicture(t, picture.FormerDOT())
		for _, e := range former {
			if slices.ContainsFunc(e.points, func(p point) bool { return p.y < top || p.y > bottom }) {
				t.Errorf("%s: edge %s leaves the picture", scene.State.Plain(), e.Title)
			}
		}
	}
}
