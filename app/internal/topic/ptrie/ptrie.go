// Package ptrie shows the persistent trie.
package ptrie

import (
	"slices"
	"strconv"

	"stringlab/algo/persistenttrie"
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "ptrie",
	Inputs:   []form.Input{form.WordsInput, form.QueryInput, form.NumberInput("i", "ptrie.i", "1"), form.NumberInput("j", "ptrie.j", "")},
	Examples: []string{"p=abc&p=def&p=adb&p=abg&q=adb&i=2&j=4", "p=to&p=tea&p=to&q=to&i=2"},
	Limit:    2000,
	Exhibits: []kit.Exhibit{
		{Name: "ptrie", Thumbnail: "versions", Link: "p=abc&p=def&p=adb&p=abg"},
	},
	Build: build,
}

const persistentInsertCode = `
for each word w, number k:
  root[k] = v = copy of root[k-1]  # root
  for each character c of w:
    if v has a child by c: copy it # copy
    else: make a new node          # create
    point v's edge for c to it; v = it
  ends[v] += 1`

const persistentQueryCode = `
count(k): walk q from root[k]      # walk stuck
  and return ends, or 0
return count(j) - count(i-1)       # answer`

type ptrieView struct {
	*kit.Builder
	trie   *persistenttrie.Trie
	words  [][]rune
	m      *scene.Machine
	made   *scene.Series // one cell: the latest version
	counts *scene.Field
}

func build(b *kit.Builder) {
	v := &ptrieView{Builder: b, words: b.Patterns()}
	v.trie = persistenttrie.New(v.words, nil)
	nodes := v.trie.Nodes
	v.m = b.NewMachine(len(nodes), func(s int, add func(scene.Edge)) {
		for _, e := range nodes[s].Edges {
			add(scene.Arrow(s, e.Char, e.To))
		}
	})
	v.m.Accepts = func(s int) bool { return nodes[s].Ends > 0 }
	v.m.BaseRole = func(s int) scene.Role { return scene.RoleIf(nodes[s].CopyOf >= 0, scene.Clone) }
	v.m.StateLabel = func(s int) string {
		if nodes[s].Depth == 0 {
			return "v" + strconv.Itoa(nodes[s].Version)
		}
		return strconv.Itoa(s)
	}
	v.m.Explain = v.explain
	// Each version's own nodes make one row, so every edge that leaves a row is a shared one.
	b.AddGraph("versions", scene.Full, &scene.Graph{
		Height: scene.Tall, Machine: v.m, Kinds: scene.Transition, Shape: scene.Transition,
		Column: func(s int) int { return nodes[s].Depth },
		Rows: func() []float64 {
			return seq.Of(len(nodes), func(s int) float64 { return 1.25 * float64(nodes[s].Version) })
		},
	})
	v.addVersions()
	b.Answers["nodes"] = len(nodes)
	b.Fact("ptrie.fact", "nodes", len(nodes), "words", len(v.words))
	recordQuery := v.answerQuery([]rune(b.State.Get("q")))
	b.Record(func() {
		v.m.StartEmpty()
		b.Phase("build", persistentInsertCode, "versions", "words")
		v.recordBuild()
		recordQuery()
	})
}

func (v *ptrieView) label(s int) i18n.Code { return i18n.Code(v.m.LabelOfState(s)) }

func (v *ptrieView) addVersions() {
	v.made = v.NewSeries([]int{len(v.words)})
	t := v.Records("words", scene.Half, i18n.M("field.version"), len(v.words), 1)
	v.Panel("words").Title = i18n.M("panel.versionList")
	t.Words(i18n.M("field.word"), seq.Longest(v.words), func(k int) []rune { return v.words[k] })
	for _, isCopy := range []bool{true, false} {
		v.counts = t.Numbers(i18n.M(map[bool]string{true: "field.copied", false: "field.new"}[isCopy]), 3, func(k int) (count int) {
			if k >= v.made.AtOr(0, 0) {
				return scene.None
			}
			for _, node := range v.trie.Nodes[v.trie.Roots[k+1]:][:len(v.words[k])+1] {
				if node.CopyOf >= 0 == isCopy {
					count++
				}
			}
			return count
		})
	}
	t.Explain = func(f *scene.Frame, k int) { f.SelectState(v.m, v.trie.Roots[k+1]) }
}

// explain lights all that a node reaches, which for a root is its whole version.
func (v *ptrieView) explain(f *scene.Frame, s int) {
	for stack := []int{s}; len(stack) > 0; {
		u := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, e := range v.trie.Nodes[u].Edges {
			f.MarkEdge(v.m, scene.Arrow(u, e.Char, e.To), scene.Linked)
			f.MarkState(v.m, e.To, scene.Linked)
			stack = append(stack, e.To)
		}
	}
	if node := v.trie.Nodes[s]; s > 0 {
		f.Mark(v.counts.Table.Fields[1], node.Version-1, scene.Linked)
		f.Detail("ptrie.detail", "node", v.label(s), "version", node.Version, "prefix", phrase.Quoted(v.words[node.Version-1][:node.Depth]...), "ends", node.Ends)
		if node.CopyOf >= 0 {
			f.Detail("ptrie.detail.copy", "original", v.label(node.CopyOf))
		}
	}
}

func (v *ptrieView) recordBuild() {
	persistenttrie.New(v.words, func(e persistenttrie.Event) {
		node, word, key := v.trie.Nodes[e.Node], v.words[e.Word], "ptrie.root"
		v.m.AddState(e.Node)
		var shared []scene.Edge
		for _, out := range node.Edges {
			// The edge on the word's path gets its target in the next step.
			if out.To != e.Node+1 {
				shared = append(shared, scene.Arrow(e.Node, out.Char, out.To))
				v.m.AddEdge(shared[len(shared)-1])
			}
		}
		if e.Parent >= 0 {
			v.m.AddEdge(scene.Arrow(e.Parent, word[e.I-1], e.Node))
			key = map[bool]string{true: "ptrie.copy", false: "ptrie.create"}[node.CopyOf >= 0]
		}
		if e.I == len(word) {
			v.made.Set(0, e.Word+1)
		}
		v.Step(key, func(f *scene.Frame) {
			f.Say("node", v.label(e.Node), "original", v.label(max(node.CopyOf, 0)), "shared", len(shared), "prefix", phrase.Quoted(word[:e.I]...), "word", phrase.Quoted(word...))
			f.Vars("k", e.Word+1, "w", phrase.Abridged(word, 16), "v", v.label(e.Node))
			f.MarkState(v.m, e.Node, scene.Current)
			f.MarkState(v.m, node.CopyOf, scene.Compared)
			f.Mark(v.counts.Table.Fields[1], e.Word, scene.Current)
			for _, out := range shared {
				f.MarkEdge(v.m, out, scene.Current)
			}
		})
		if e.I == len(word) {
			v.EndRound()
		}
	})
}

func (v *ptrieView) markWalk(f *scene.Frame, query []rune, path []int, role scene.Role) {
	for k, s := range slices.Backward(path) {
		f.MarkState(v.m, s, role)
		if k > 0 {
			f.MarkEdge(v.m, scene.Arrow(path[k-1], query[k-1], s), role)
		}
	}
}

// answerQuery returns what records its steps.
func (v *ptrieView) answerQuery(query []rune) (record func()) {
	first, last := 1, len(v.words)
	if i, ok := v.Integer("i", 1, len(v.words)); ok {
		first = i
	}
	if j, ok := v.Integer("j", first, len(v.words)); ok {
		last = j
	}
	if len(query) == 0 || len(v.words) == 0 || v.HasErrors() {
		return func() {}
	}
	count := v.trie.Count(query, first-1, last)
	after, inAfter := v.trie.Walk(last, query)
	before, inBefore := v.trie.Walk(first-1, query)
	v.Answers["count"], v.Answers["found"] = count, count > 0
	answer := []any{"query", phrase.Quoted(query...), "first", first, "last", last, "after", inAfter, "before", inBefore, "count", count}
	v.Fact("ptrie.answer", answer...)
	v.Closing = func(f *scene.Frame) {
		v.markWalk(f, query, after, scene.Match)
		v.markWalk(f, query, before, scene.Compared)
	}
	return func() {
		v.Phase("query", persistentQueryCode, "versions", "words")
		for _, path := range [][]int{after, before} {
			for k := 1; k <= min(len(path), len(query)); k++ {
				v.Step(map[bool]string{true: "ptrie.walk", false: "ptrie.stuck"}[k < len(path)], func(f *scene.Frame) {
					reached := path[min(k, len(path)-1)]
					f.Say("version", v.label(path[0]), "char", phrase.Quoted(query[k-1]), "node", v.label(reached))
					f.Vars("k", v.trie.Nodes[path[0]].Version, "v", v.label(reached))
					f.MarkState(v.m, reached, scene.Current|scene.RoleIf(k == len(path), scene.Mismatch))
					v.markWalk(f, query, path[:min(k+1, len(path))], scene.Match)
				})
			}
			v.EndRound()
		}
		v.Step("ptrie.answer", func(f *scene.Frame) {
			f.Say(answer...)
			f.Vars("i", first, "j", last)
			v.Closing(f)
		})
	}
}
