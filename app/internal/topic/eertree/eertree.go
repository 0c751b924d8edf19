// Package eertree shows the palindromic tree, with Manacher's lengths beside it.
package eertree

import (
	"slices"
	"strconv"
	"sync"

	"stringlab/algo/eertree"
	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/judge/check"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/graphlayout"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	manachertopic "stringlab/app/internal/topic/manacher"
	"stringlab/render"
)

var labelsInput = form.Input{Key: "labels", Kind: form.Choice, Label: "eertree.labels", Choices: form.LabelsInput.Choices, Setting: true}

// Topic is the view.
var Topic = topickit.Topic{
	ID:         "eertree",
	Inputs:     append([]form.Input{form.TextInput, form.BaseInput, form.LinksInput, labelsInput, form.CodeInput}, topickit.CheckInputs("len", "link", "parent", "longest")...),
	Examples:   []string{"text=abacaba", "text=abbcabba", "text=eertree"},
	Exhibits:   []topickit.Exhibit{{Name: "eertree", Thumbnail: "eertree", Link: "text=eertree"}},
	KeySteps:   []string{"eertree.misfit eertree.create eertree.link", "eertree.create eertree.link", "eertree.create eertree.single", "eertree.known", "eertree.count"},
	Challenges: challenges,
	Exercise:   &exercise,
	Tasks:      tasks,
	Build:      build,
}

// The roots.
const (
	even = 0
	odd  = 1
)

// figures are those of one tree.
type figures struct {
	*topickit.Builder
	s    []rune
	tree *eertree.Tree
	m    *scene.Machine
	cost *widget.CostPlot

	firstEnds func() [][]int // by state, as many as a caption needs

	links, counts, longest *scene.Series
	row, longestField      *scene.Field
	linkField, countField  *scene.Field
	centres                *scene.Field // Manacher's lengths
}

func build(b *topickit.Builder) {
	s := b.Text()
	t := eertree.New(s, nil)
	v := &figures{Builder: b, s: s, tree: t}
	v.links, v.counts, v.longest = b.NewSeries(seq.Of(t.States(), t.Link)), b.NewSeries(seq.Of(t.States(), t.Count)), b.NewSeries(seq.Of(len(s), t.Longest))
	v.firstEnds = sync.OnceValue(v.findFirstEnds)
	v.addText()
	v.addGraph()
	v.addStates()
	v.addCentres()
	b.AlsoCheck(func() *check.Target { return manachertopic.LengthsTarget(v.s) })
	b.Answers["distinct"], b.Answers["total"] = t.States()-2, total(t)
	b.Fact("eertree.fact", "distinct", t.States()-2, "total", total(t))
	b.Finale("eertree", "text", "centres")
	v.cost = widget.NewCostPlot(b, i18n.Raw("len[u]"))
	b.Record(v.record)
	v.cost.AddPanel()
}

func total(t *eertree.Tree) (sum int) {
	for v := range t.States() {
		sum += t.Count(v)
	}
	return sum
}

func (v *figures) addText() {
	t := v.Strip("text", scene.Full, "", len(v.s))
	v.row = t.Characters(i18n.Raw("s"), v.s)
	v.longestField = v.checked(t, "longest", v.longest)
	v.longestField.Label = i18n.M("field.state")
	t.Numbers(i18n.Raw("len"), phrase.Digits(len(v.s)), func(i int) int {
		if u := v.longest.At(i); u != scene.None {
			return v.tree.Len(u)
		}
		return scene.None
	})
	t.Fields[0].Lanes, v.row.Lanes = 1, 1
	t.Explain = func(f *scene.Frame, i int) {
		if u := v.longest.At(i); u != scene.None {
			f.MarkRange(v.row, i+1-v.tree.Len(u), i+1, scene.Linked)
			f.MarkState(v.m, u, scene.Linked)
			f.Mark(v.centres, 2*i+1-v.tree.Len(u), scene.Linked)
			f.Detail("eertree.detail.longest", "position", v.Pos(i), "word", v.word(u), "state", u)
		}
	}
}

func (v *figures) word(u int) any { return phrase.Quoted(v.tree.Palindrome(u)...) }

func (v *figures) edgeInto(u int) scene.Edge {
	return scene.Arrow(v.tree.Parent(u), v.tree.Palindrome(u)[0], u)
}

func (v *figures) addGraph() {
	t := v.tree
	v.m = v.NewMachine(t.States(), func(u int, add func(scene.Edge)) {
		for c, child := range t.Children(u) {
			add(scene.Arrow(u, c, child))
		}
		if u != odd {
			add(scene.LinkEdge(u, t.Link(u)))
		}
	})
	v.m.Explain, v.m.Caption = v.explain, v.caption
	// With a column for each length, every link points back.
	columns := graphlayout.ClosedColumns(seq.Of(t.States(), t.Len))
	g := scene.TreeGraph(v.m, scene.Transition|scene.SuffixLink, func(u int) int { return columns[u] })
	g.AlwaysCaptioned, g.TurnsAbove = true, 8
	g.Rows = func() []float64 {
		children := make([][]int, t.States())
		for u := range children {
			for _, child := range t.Children(u) {
				children[u] = append(children[u], child)
			}
		}
		return graphlayout.TidyRows(children, odd, even)
	}
	v.AddGraph("eertree", scene.Full, g)
}

func (v *figures) caption(u int, kind string) string {
	const most = 9
	word := phrase.Abridged(v.tree.Palindrome(u), most)
	switch {
	case u == odd && kind != "len" && !v.hasManyLetters():
		return "len -1"
	case u == odd || kind == "len":
		return strconv.Itoa(v.tree.Len(u))
	case u == even:
		return "ε"
	case kind == "ends":
		ends := slices.DeleteFunc(slices.Clone(v.firstEnds()[u]), func(i int) bool { return v.longest.At(i) == scene.None })
		return phrase.Listed(len(ends), captionEnds, func(k int) string { return strconv.Itoa(v.Pos(ends[k])) })
	case kind == "strings":
		return word + "\n×" + strconv.Itoa(v.counts.AtOr(u, 0))
	}
	return word
}

// hasManyLetters reports whether the tree is so broad that no circle should be wider than a palindrome needs.
func (v *figures) hasManyLetters() bool {
	const few = 7
	letters := 0
	for range v.tree.Children(odd) {
		letters++
	}
	return letters > few
}

const captionEnds = 4

// findFirstEnds takes O(n) for all states: a link has every end of its source, so it is full no later.
func (v *figures) findFirstEnds() [][]int {
	ends := make([][]int, v.tree.States())
	for i := range v.s {
		for u := v.tree.Longest(i); u > odd && len(ends[u]) <= captionEnds; u = v.tree.Link(u) {
			ends[u] = append(ends[u], i)
		}
	}
	return ends
}

// ends returns where a palindrome ends in what has been read: wherever the longest has it on its links.
func (v *figures) ends(u int) (ends []int) {
	hasSuffix := make([]bool, v.tree.States())
	for w := u; w < len(hasSuffix); w++ {
		hasSuffix[w] = w == u || hasSuffix[v.tree.Link(w)]
	}
	for i := range v.s {
		if w := v.longest.At(i); w != scene.None && hasSuffix[w] {
			ends = append(ends, i)
		}
	}
	return ends
}

func (v *figures) explain(f *scene.Frame, u int) {
	if u <= odd {
		f.Detail([...]string{"eertree.detail.even", "eertree.detail.odd"}[u])
		return
	}
	ends, length := v.ends(u), v.tree.Len(u)
	f.MarkEndings(v.row, ends, length, scene.Linked)
	f.AddMark(v.centres, scene.Mark{To: v.centres.Table.Len, Role: scene.Linked, Only: func(centre int) bool {
		_, isEnd := slices.BinarySearch(ends, (centre+length-1)/2)
		return isEnd && (centre+length)%2 == 1
	}})
	f.Detail("eertree.detail", "state", u, "word", v.word(u), "ends", phrase.Numbers(ends, v.Base))
	if chain := f.MarkChain(v.m, u, func(w int) int { return v.links.AtOr(w, -1) }, scene.Linked); len(chain) > 0 {
		f.Detail("detail.chain", "states", phrase.Numbers(chain, 0))
	}
}

func (v *figures) addStates() {
	tree := v.tree
	t := v.StateTable("states", v.m)
	t.Words(i18n.M("eertree.palindrome"), min(len(v.s), 8), tree.Palindrome)
	v.checked(t, "len", v.Given(seq.Of(tree.States(), tree.Len)))
	v.linkField = v.checked(t, "link", v.links)
	v.checked(t, "parent", v.Given(seq.Of(tree.States(), tree.Parent)))
	v.countField = v.Array(t, "count", v.counts, 0)
}

// addCentres shows the same palindromes as Manacher's algorithm does: by their centres, and only the longest at each.
func (v *figures) addCentres() {
	lengths := manacher.Lengths(v.s, nil)
	t := v.AddTable("centres", scene.Full, len(lengths))
	v.Panel("centres").Title = i18n.M("eertree.centres")
	t.Slot(i18n.Raw("s"), v.s).Cell = func(centre int) string {
		if centre%2 == 1 {
			return "·"
		}
		return render.Visible(v.s[centre/2])
	}
	v.centres = v.Array(t, "lengths", v.Given(lengths), 0)
	v.centres.Label = i18n.Raw("len")
	t.Explain = func(f *scene.Frame, centre int) {
		start, end := manacher.Span(centre, lengths[centre])
		u := even
		if start < end {
			u = v.tree.Longest(end - 1)
		}
		for v.tree.Len(u) > lengths[centre] {
			u = v.tree.Link(u)
		}
		f.MarkRange(v.row, start, end, scene.Linked)
		f.Detail("eertree.detail.centre", "word", v.word(u))
		for ; u > odd && v.m.HasState(u); u = v.tree.Parent(u) {
			f.MarkState(v.m, u, scene.Linked)
			f.MarkEdge(v.m, v.edgeInto(u), scene.Linked)
		}
	}
}
