package topic_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

// Two edges lie on each other if they stay within two strokes' width for longer than a state is wide.
const (
	touching   = 2.0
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
	index.near(centre, math.Hypot(half.x, half.y), func(other int, _ float64) {
		if other != k && slices.ContainsFunc(edges[other].points, func(p point) bool { return gapToBox(p, centre, half) == 0 }) {
			flaw("the label of %s is crossed by %s", e.Title, edges[other].Title)
		}
	})
	index.near(centre, own+1, func(other int, _ float64) {
		if other != k {
			flaw("the label of %s is as near to %s", e.Title, edges[other].Title)
		}
	})
}

func TestTheCheckFindsEachKindOfFlaw(t *testing.T) {
	found := strings.Join(flaws(readPicture(t, `digraph { graph [notranslate=true]; node [shape=circle]
		0 [pos="0,0"]; 1 [pos="100,0"]; 2 [pos="200,0"]; 3 [pos="210,10"]
		0 -> 2 [pos="18,0 60,0 120,0 180,0" label=a lp="100,5"]
		0 -> 1 [pos="18,0 40,0 60,0 80,0" label=b lp="102,5"]
		1 -> 2 [pos="118,0 140,0 160,0 180,0" label=c lp="150,2"] }`)), "\n")
	for _, want := range []string{"3 and 2 overlap", "passes through", "lie on each other", "touches state", "labels of", "is far from", "is crossed by"} {
		if !strings.Contains(found, want) {
			t.Errorf("%q is not among:\n%s", want, found)
		}
	}
}
