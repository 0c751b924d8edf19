// Package stree shows Ukkonen's suffix tree.
package stree

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixarray"
	"stringlab/algo/suffixtree"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "stree",
	Inputs:   []form.Input{form.TextInput, form.PatternInput, form.BaseInput, form.LinksInput},
	Examples: []string{"text=abcabxabcd", "text=banana&p=ana"},
	Exhibits: []kit.Exhibit{
		{Name: "stree", Thumbnail: "stree", Link: "text=abcabxabcd"},
	},
	Build: build,
}

const maxEdgeLabel = 10

const ukkonenCode = `
for each character c = s[i]:
  remainder += 1                   # append
  while remainder > 0:
    skip whole edges downwards     # descend
    if c follows the active point:
      length += 1; stop            # present
    if inside an edge: split it    # split
    add a leaf; remainder -= 1     # leaf
    link the last split node here  # link
    if node ≠ root: follow its link # follow
    elif length > 0: length -= 1   # shorten`

const suffixTreeSearchCode = `
read p from the root               # absent
its occurrences are the leaves below # found`

type streeView struct {
	*kit.Builder
	tree     *suffixtree.Tree
	s        []rune // with the terminator
	m        *scene.Machine
	row      *scene.Field
	leafRows *scene.Field
	read     *scene.Series // one cell: how many characters are in
	links    *scene.Series
}

func build(b *kit.Builder) {
	text, pattern := b.Text(), b.Pattern()
	tree := suffixtree.New(text, nil)
	v := &streeView{Builder: b, tree: tree, s: tree.Text(), read: b.NewSeries([]int{len(text) + 1}), links: b.NewSeries(seq.Of(tree.Nodes(), tree.Link))}
	v.row = b.Strip("text", scene.Full, "i", len(v.s)).Characters(i18n.Raw("s"), v.s)
	v.addGraph()
	v.addLeaves(text)
	b.Answers["nodes"], b.Answers["matches"] = tree.Nodes(), [][3]int{}
	b.Fact("stree.fact", "leaves", len(v.s), "inner", tree.Nodes()-len(v.s))
	recordSearch := v.search(text, pattern)
	b.Record(func() {
		v.m.StartEmpty()
		b.Phase("build", ukkonenCode, "text", "stree")
		suffixtree.New(text, v.observe)
		recordSearch()
	})
}

func (v *streeView) edgeBetween(parent, child int) scene.Edge {
	return scene.Arrow(parent, v.s[v.tree.Suffix(child)+v.tree.Depth(parent)], child)
}

// spelt returns the string of a node, within the first limit characters of the text.
func (v *streeView) spelt(node, limit int) []rune {
	start := v.tree.Suffix(node)
	return v.s[start:max(min(start+v.tree.Depth(node), limit), start)]
}

func (v *streeView) label(node int) i18n.Code { return i18n.Code(v.m.LabelOfState(node)) }

func (v *streeView) addGraph() {
	t := v.tree
	v.m = v.NewMachine(t.Nodes(), func(node int, add func(scene.Edge)) {
		for c, child := range t.Children(node) {
			add(scene.Arrow(node, c, child))
		}
		if t.Link(node) >= 0 {
			add(scene.LinkEdge(node, t.Link(node)))
		}
	})
	serials, inner := make([]int, t.Nodes()), 0
	for node := range serials {
		if !t.IsLeaf(node) {
			serials[node], inner = inner, inner+1
		}
	}
	v.m.StateLabel = func(node int) string {
		if t.IsLeaf(node) {
			return strconv.Itoa(v.Pos(t.Suffix(node)))
		}
		return "n" + strconv.Itoa(serials[node])
	}
	labelWithin := func(e scene.Edge, limit int) string {
		s := v.spelt(int(e.To), limit)
		s = s[min(t.Depth(int(e.From)), len(s)):]
		if len(s) > maxEdgeLabel {
			return render.Visible(s[:maxEdgeLabel-1]...) + "…"
		}
		return render.Visible(s...)
	}
	v.m.WidestLabel = func(e scene.Edge) string { return labelWithin(e, len(v.s)) }
	v.m.EdgeLabel = func(e scene.Edge) string { return labelWithin(e, v.read.AtOr(0, 0)) }
	v.m.Accepts, v.m.Explain = t.IsLeaf, v.explain
	g := v.AddGraph("stree", scene.Full, scene.TreeGraph(v.m, scene.Transition|scene.SuffixLink, scene.DepthsBy(t.Parent, t.Nodes())))
	g.WordLabels = true
	g.Through = func(e scene.Edge) (between []int) {
		for node := t.Parent(int(e.To)); e.Kind == scene.Transition && node != int(e.From); node = t.Parent(node) {
			between = append(between, node)
		}
		slices.Reverse(between)
		return between
	}
}

func (v *streeView) addLeaves(text []rune) {
	leaves, sa := v.tree.Leaves(0), suffixarray.Sort(text)
	t := v.Records("leaves", scene.Half, i18n.M("field.row"), len(leaves)-1, v.Base)
	leaves = leaves[1:] // the terminator's own is no suffix of the text
	leafAt := func(row int) int {
		if !v.m.HasState(leaves[row]) {
			return scene.None
		}
		return v.Pos(v.tree.Suffix(leaves[row]))
	}
	v.leafRows = t.Numbers(i18n.M("field.leaf"), phrase.Digits(len(text)), leafAt)
	v.leafRows.Array = "leaves"
	v.Arrays["leaves"] = seq.Of(t.Len, leafAt)
	v.Array(t, "sa", v.Given(seq.Widened(sa)), v.Base)
	t.Words(i18n.M("field.suffix"), len(text), func(row int) []rune { return text[sa[row]:] })
	t.Explain = func(f *scene.Frame, row int) { f.SelectState(v.m, leaves[row]) }
}

// markPath follows the edges that exist at this step, which may skip nodes made later.
func (v *streeView) markPath(f *scene.Frame, node int, role scene.Role) {
	for node > 0 {
		parent := v.tree.Parent(node)
		for !v.m.HasState(parent) {
			parent = v.tree.Parent(parent)
		}
		f.MarkState(v.m, node, role)
		f.MarkEdge(v.m, v.edgeBetween(parent, node), role)
		node = parent
	}
}

func (v *streeView) starts(node int) []int {
	leaves := v.tree.Leaves(node)
	starts := seq.Of(len(leaves), func(k int) int { return v.tree.Suffix(leaves[k]) })
	slices.Sort(starts)
	return starts
}

func (v *streeView) explain(f *scene.Frame, node int) {
	read := v.read.AtOr(0, 0)
	s := v.spelt(node, read)
	starts := slices.DeleteFunc(v.starts(node), func(i int) bool { return i+len(s) > read })
	v.markPath(f, node, scene.Linked)
	f.MarkEndings(v.row, seq.Of(len(starts), func(k int) int { return starts[k] + len(s) - 1 }), len(s), scene.Linked)
	f.AddMark(v.leafRows, scene.Mark{To: v.leafRows.Table.Len, Role: scene.Linked, Only: func(row int) bool {
		_, below := slices.BinarySearch(starts, v.Arrays["leaves"][row]-v.Base)
		return below
	}})
	f.MarkChain(v.m, node, func(u int) int { return v.links.AtOr(u, -1) }, scene.Link)
	f.Detail("stree.detail", "node", v.label(node), "string", phrase.Quoted(s...), "starts", phrase.Numbers(starts, v.Base))
}

// search returns what records its step.
func (v *streeView) search(text, pattern []rune) (record func()) {
	if len(pattern) == 0 {
		return func() {}
	}
	node, length := v.tree.Walk(pattern)
	var starts []int
	key := "stree.absent"
	if length == len(pattern) {
		starts, key = v.starts(node), "stree.found"
	}
	matches := figure.NewMatches(v.Builder, scene.Half, text, v.row, figure.MatchesAt(starts, len(pattern)), len(starts))
	matches.Explain = func(f *scene.Frame, m figure.Match) {
		leaf, _ := v.tree.Walk(v.s[m.Start:])
		v.markPath(f, leaf, scene.Linked)
	}
	v.Closing = func(f *scene.Frame) {
		f.MarkState(v.m, node, scene.Verdict(len(starts) > 0))
		v.markPath(f, node, scene.Match)
	}
	return func() {
		v.Phase("match", suffixTreeSearchCode, "text", "stree", "matches")
		matches.Found.Set(0, len(starts))
		v.Step(key, func(f *scene.Frame) {
			f.Say("pattern", phrase.Quoted(pattern...), "node", v.label(node), "starts", phrase.Numbers(starts, v.Base), "length", length)
			f.Vars("node", v.label(node))
			v.Closing(f)
		})
	}
}

func (v *streeView) observe(e suffixtree.Event) {
	var made []scene.Edge
	switch e.Kind {
	case suffixtree.Append:
		v.EndRound()
		v.read.Set(0, e.I+1)
	case suffixtree.Split:
		v.m.AddState(e.Other)
		v.m.DropEdge(v.edgeBetween(e.Node, e.Child))
		made = []scene.Edge{v.edgeBetween(e.Node, e.Other), v.edgeBetween(e.Other, e.Child)}
	case suffixtree.Leaf:
		v.m.AddState(e.Child)
		made = []scene.Edge{v.edgeBetween(e.Other, e.Child)}
	case suffixtree.Link:
		v.links.Set(e.Child, e.Other)
		made = []scene.Edge{scene.LinkEdge(e.Child, e.Other)}
	}
	for _, edge := range made {
		v.m.AddEdge(edge)
	}
	key := [...]string{
		suffixtree.Append: "append", suffixtree.Descend: "descend", suffixtree.Split: "split", suffixtree.Leaf: "leaf", suffixtree.Link: "link",
		suffixtree.Present: "present", suffixtree.FollowLink: "follow", suffixtree.Shorten: "shorten",
	}[e.Kind]
	v.Step("stree."+key, func(f *scene.Frame) {
		v.describe(f, e)
		for _, edge := range made {
			f.MarkEdge(v.m, edge, scene.Current)
			f.MarkState(v.m, int(edge.To), scene.RoleIf(e.Kind == suffixtree.Leaf, scene.Current))
		}
	})
}

func (v *streeView) describe(f *scene.Frame, e suffixtree.Event) {
	waiting := v.s[e.I+1-e.Remainder : e.I+1]
	other, child := max(e.Other, 0), max(e.Child, 0)
	f.Say("char", phrase.Quoted(v.s[e.I]), "waiting", phrase.Quoted(waiting...), "node", v.label(e.Node), "other", v.label(other), "child", v.label(child),
		"childString", phrase.Quoted(v.spelt(child, e.I+1)...), "otherString", phrase.Quoted(v.spelt(other, e.I+1)...), "remainder", e.Remainder)
	f.Vars("i", v.Pos(e.I), "remainder", e.Remainder, "node", v.label(e.Node))
	f.Mark(v.row, e.I, scene.Current)
	f.MarkRange(v.row, e.I+1-e.Remainder, e.I, scene.Window)
	f.MarkState(v.m, e.Node, scene.Compared)
	if e.Length > 0 {
		f.Vars("edge", v.s[e.Edge])
		v.markActiveEdge(f, e.Node, v.s[e.Edge])
	}
	f.Vars("length", e.Length)
	switch e.Kind {
	case suffixtree.Split:
		f.MarkState(v.m, e.Other, scene.Current)
	case suffixtree.FollowLink:
		f.MarkEdge(v.m, scene.LinkEdge(e.Other, e.Node), scene.Link)
	}
}

func (v *streeView) markActiveEdge(f *scene.Frame, node int, c rune) {
	for _, e := range v.m.EverMade {
		if int(e.From) == node && e.Char == c && e.Kind == scene.Transition {
			f.MarkEdge(v.m, e, scene.Compared) // only one of these exists at a time
		}
	}
}
