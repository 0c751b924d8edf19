package view

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixarray"
	"stringlab/algo/suffixtree"
	"stringlab/app/i18n"
	"stringlab/render"
)

var streeTopic = Topic{ID: "stree", form: form{
	inputs:   []Input{textInput, patternInput, baseInput, linksInput},
	examples: []string{"text=abcabxabcd", "text=banana&p=ana"},
	build:    buildSuffixTree,
}}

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
	*builder
	tree     *suffixtree.Tree
	s        []rune // with the terminator
	m        *machine
	row      *Field
	leafRows *Field
	read     *series // one cell: how many characters are in
	links    *series
}

func buildSuffixTree(b *builder) {
	text, pattern := b.text(), b.pattern()
	tree := suffixtree.New(text, nil)
	v := &streeView{builder: b, tree: tree, s: tree.Text(), read: b.series([]int{len(text) + 1}), links: b.series(collect(tree.Nodes(), tree.Link))}
	v.row = b.strip("text", Full, "i", len(v.s)).characters(i18n.Raw("s"), v.s)
	v.addGraph()
	v.addLeaves(text)
	b.Answers["nodes"], b.Answers["matches"] = tree.Nodes(), [][3]int{}
	b.fact("stree.fact", "leaves", len(v.s), "inner", tree.Nodes()-len(v.s))
	recordSearch := v.search(text, pattern)
	b.record(func() {
		v.m.startEmpty()
		b.phase("build", ukkonenCode)
		suffixtree.New(text, v.observe)
		recordSearch()
	})
}

func (v *streeView) edgeBetween(parent, child int) edge {
	return arrow(parent, v.s[v.tree.Suffix(child)+v.tree.Depth(parent)], child)
}

// spelt returns the string of a node, within the first limit characters of the text.
func (v *streeView) spelt(node, limit int) []rune {
	start := v.tree.Suffix(node)
	return v.s[start:max(min(start+v.tree.Depth(node), limit), start)]
}

func (v *streeView) label(node int) i18n.Code { return i18n.Code(v.m.labelOfState(node)) }

func (v *streeView) addGraph() {
	t := v.tree
	v.m = v.machine(t.Nodes(), func(node int, add func(edge)) {
		for c, child := range t.Children(node) {
			add(arrow(node, c, child))
		}
		if t.Link(node) >= 0 {
			add(linkEdge(node, t.Link(node)))
		}
	})
	serials, inner := make([]int, t.Nodes()), 0
	for node := range serials {
		if !t.IsLeaf(node) {
			serials[node], inner = inner, inner+1
		}
	}
	v.m.stateLabel = func(node int) string {
		if t.IsLeaf(node) {
			return strconv.Itoa(v.pos(t.Suffix(node)))
		}
		return "n" + strconv.Itoa(serials[node])
	}
	labelWithin := func(e edge, limit int) string {
		s := v.spelt(int(e.to), limit)
		if s = s[min(t.Depth(int(e.from)), len(s)):]; len(s) > maxEdgeLabel {
			return render.Visible(s[:maxEdgeLabel-1]...) + "…"
		}
		return render.Visible(s...)
	}
	v.m.widestLabel = func(e edge) string { return labelWithin(e, len(v.s)) }
	v.m.edgeLabel = func(e edge) string { return labelWithin(e, v.read.atOr(0, 0)) }
	v.m.accepts, v.m.explain = t.IsLeaf, v.explain
	g := v.graph("stree", Full, treeGraph(v.m, transition|suffixLink, depthsBy(t.Parent, t.Nodes())))
	g.wordLabels = true
	g.through = func(e edge) (between []int) {
		for node := t.Parent(int(e.to)); e.kind == transition && node != int(e.from); node = t.Parent(node) {
			between = append(between, node)
		}
		slices.Reverse(between)
		return between
	}
}

func (v *streeView) addLeaves(text []rune) {
	leaves, sa := v.tree.Leaves(0), suffixarray.Sort(text)
	t := v.records("leaves", Half, i18n.M("field.row"), len(leaves)-1, v.base)
	leaves = leaves[1:] // the terminator's own is no suffix of the text
	leafAt := func(row int) int {
		if !v.m.hasState(leaves[row]) {
			return none
		}
		return v.pos(v.tree.Suffix(leaves[row]))
	}
	v.leafRows = t.numbers(i18n.M("field.leaf"), digits(len(text)), leafAt)
	v.leafRows.Array, v.Arrays["leaves"] = "leaves", collect(t.Len, leafAt)
	v.array(t, "sa", v.given(widened(sa)), v.base)
	t.words(i18n.M("field.suffix"), len(text), func(row int) []rune { return text[sa[row]:] })
	t.explain = func(f *Frame, row int) { f.selectState(v.m, leaves[row]) }
}

// markPath follows the edges that exist at this step, which may skip nodes made later.
func (v *streeView) markPath(f *Frame, node int, role Role) {
	for node > 0 {
		parent := v.tree.Parent(node)
		for !v.m.hasState(parent) {
			parent = v.tree.Parent(parent)
		}
		f.markState(v.m, node, role)
		f.markEdge(v.m, v.edgeBetween(parent, node), role)
		node = parent
	}
}

func (v *streeView) starts(node int) []int {
	leaves := v.tree.Leaves(node)
	starts := collect(len(leaves), func(k int) int { return v.tree.Suffix(leaves[k]) })
	slices.Sort(starts)
	return starts
}

func (v *streeView) explain(f *Frame, node int) {
	read := v.read.atOr(0, 0)
	s := v.spelt(node, read)
	starts := slices.DeleteFunc(v.starts(node), func(i int) bool { return i+len(s) > read })
	v.markPath(f, node, Linked)
	f.markEndings(v.row, collect(len(starts), func(k int) int { return starts[k] + len(s) - 1 }), len(s), Linked)
	f.add(v.leafRows, mark{to: v.leafRows.table.Len, role: Linked, only: func(row int) bool {
		_, below := slices.BinarySearch(starts, v.Arrays["leaves"][row]-v.base)
		return below
	}})
	f.markChain(v.m, node, func(u int) int { return v.links.atOr(u, -1) }, Link)
	f.detail("stree.detail", "node", v.label(node), "string", quoted(s...), "starts", listedNumbers(starts, v.base))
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
	matches := v.matches(Half, text, v.row, matchesAt(starts, len(pattern)), len(starts))
	matches.explain = func(f *Frame, m match) {
		leaf, _ := v.tree.Walk(v.s[m.Start:])
		v.markPath(f, leaf, Linked)
	}
	v.closing = func(f *Frame) {
		f.markState(v.m, node, verdict(len(starts) > 0))
		v.markPath(f, node, Match)
	}
	return func() {
		v.phase("match", suffixTreeSearchCode)
		matches.found.set(0, len(starts))
		v.step(key, func(f *Frame) {
			f.say("pattern", quoted(pattern...), "node", v.label(node), "starts", listedNumbers(starts, v.base), "length", length)
			f.vars("node", v.label(node))
			v.closing(f)
		})
	}
}

func (v *streeView) observe(e suffixtree.Event) {
	var made []edge
	switch e.Kind {
	case suffixtree.Append:
		v.coarse()
		v.read.set(0, e.I+1)
	case suffixtree.Split:
		v.m.addState(e.Other)
		v.m.dropEdge(v.edgeBetween(e.Node, e.Child))
		made = []edge{v.edgeBetween(e.Node, e.Other), v.edgeBetween(e.Other, e.Child)}
	case suffixtree.Leaf:
		v.m.addState(e.Child)
		made = []edge{v.edgeBetween(e.Other, e.Child)}
	case suffixtree.Link:
		v.links.set(e.Child, e.Other)
		made = []edge{linkEdge(e.Child, e.Other)}
	}
	for _, edge := range made {
		v.m.addEdge(edge)
	}
	key := [...]string{
		suffixtree.Append: "append", suffixtree.Descend: "descend", suffixtree.Split: "split", suffixtree.Leaf: "leaf", suffixtree.Link: "link",
		suffixtree.Present: "present", suffixtree.FollowLink: "follow", suffixtree.Shorten: "shorten",
	}[e.Kind]
	v.step("stree."+key, func(f *Frame) {
		v.describe(f, e)
		for _, edge := range made {
			f.markEdge(v.m, edge, Current)
			f.markState(v.m, int(edge.to), roleIf(e.Kind == suffixtree.Leaf, Current))
		}
	})
}

func (v *streeView) describe(f *Frame, e suffixtree.Event) {
	waiting := v.s[e.I+1-e.Remainder : e.I+1]
	other, child := max(e.Other, 0), max(e.Child, 0)
	f.say("char", quoted(v.s[e.I]), "waiting", quoted(waiting...), "node", v.label(e.Node), "other", v.label(other), "child", v.label(child),
		"childString", quoted(v.spelt(child, e.I+1)...), "otherString", quoted(v.spelt(other, e.I+1)...), "remainder", e.Remainder)
	f.vars("i", v.pos(e.I), "remainder", e.Remainder, "node", v.label(e.Node))
	f.mark(v.row, e.I, Current)
	f.markRange(v.row, e.I+1-e.Remainder, e.I, Window)
	f.markState(v.m, e.Node, Compared)
	if e.Length > 0 {
		f.vars("edge", v.s[e.Edge])
		v.markActiveEdge(f, e.Node, v.s[e.Edge])
	}
	f.vars("length", e.Length)
	switch e.Kind {
	case suffixtree.Split:
		f.markState(v.m, e.Other, Current)
	case suffixtree.FollowLink:
		f.markEdge(v.m, linkEdge(e.Other, e.Node), Link)
	}
}

func (v *streeView) markActiveEdge(f *Frame, node int, c rune) {
	for _, e := range v.m.everMade {
		if int(e.from) == node && e.char == c && e.kind == transition {
			f.markEdge(v.m, e, Compared) // only one of these exists at a time
		}
	}
}
