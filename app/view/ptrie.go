package view

import (
	"slices"
	"strconv"

	"stringlab/algo/persistenttrie"
	"stringlab/app/i18n"
)

var ptrieTopic = Topic{ID: "ptrie", form: form{
	inputs:   []Input{wordsInput, queryInput, numberInput("i", "ptrie.i", "1"), numberInput("j", "ptrie.j", "")},
	examples: []string{"p=abc&p=def&p=adb&p=abg&q=adb&i=2&j=4", "p=to&p=tea&p=to&q=to&i=2"},
	limit:    2000,
	build:    buildPersistentTrie,
}}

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
	*builder
	trie   *persistenttrie.Trie
	words  [][]rune
	m      *machine
	made   *series // one cell: the latest version
	counts *Field
}

func buildPersistentTrie(b *builder) {
	v := &ptrieView{builder: b, words: b.patterns()}
	v.trie = persistenttrie.New(v.words, nil)
	nodes := v.trie.Nodes
	v.m = b.machine(len(nodes), func(s int, add func(edge)) {
		for _, e := range nodes[s].Edges {
			add(arrow(s, e.Char, e.To))
		}
	})
	v.m.accepts = func(s int) bool { return nodes[s].Ends > 0 }
	v.m.baseRole = func(s int) Role { return roleIf(nodes[s].CopyOf >= 0, Clone) }
	v.m.stateLabel = func(s int) string {
		if nodes[s].Depth == 0 {
			return "v" + strconv.Itoa(nodes[s].Version)
		}
		return strconv.Itoa(s)
	}
	v.m.explain = v.explain
	// Each version's own nodes make one row, so every edge that leaves a row is a shared one.
	b.graph("versions", Full, &Graph{
		Height: Tall, machine: v.m, kinds: transition, frame: transition,
		column: func(s int) int { return nodes[s].Depth },
		rows: func() []float64 {
			return collect(len(nodes), func(s int) float64 { return 1.25 * float64(nodes[s].Version) })
		},
	})
	v.addVersions()
	b.Answers["nodes"] = len(nodes)
	b.fact("ptrie.fact", "nodes", len(nodes), "words", len(v.words))
	recordQuery := v.answerQuery([]rune(b.State.Get("q")))
	b.record(func() {
		v.m.startEmpty()
		b.phase("build", persistentInsertCode)
		v.recordBuild()
		recordQuery()
	})
}

func (v *ptrieView) label(s int) i18n.Code { return i18n.Code(v.m.labelOfState(s)) }

func (v *ptrieView) addVersions() {
	v.made = v.series([]int{len(v.words)})
	t := v.records("words", Half, i18n.M("field.version"), len(v.words), 1)
	v.Panel("words").Title = i18n.M("panel.versionList")
	t.words(i18n.M("field.word"), longest(v.words), func(k int) []rune { return v.words[k] })
	for _, isCopy := range []bool{true, false} {
		v.counts = t.numbers(i18n.M(map[bool]string{true: "field.copied", false: "field.new"}[isCopy]), 3, func(k int) (count int) {
			if k >= v.made.atOr(0, 0) {
				return none
			}
			for _, node := range v.trie.Nodes[v.trie.Roots[k+1]:][:len(v.words[k])+1] {
				if node.CopyOf >= 0 == isCopy {
					count++
				}
			}
			return count
		})
	}
	t.explain = func(f *Frame, k int) { f.selectState(v.m, v.trie.Roots[k+1]) }
}

// explain lights all that a node reaches, which for a root is its whole version.
func (v *ptrieView) explain(f *Frame, s int) {
	for stack := []int{s}; len(stack) > 0; {
		u := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, e := range v.trie.Nodes[u].Edges {
			f.markEdge(v.m, arrow(u, e.Char, e.To), Linked)
			f.markState(v.m, e.To, Linked)
			stack = append(stack, e.To)
		}
	}
	if node := v.trie.Nodes[s]; s > 0 {
		f.mark(v.counts.table.Fields[1], node.Version-1, Linked)
		f.detail("ptrie.detail", "node", v.label(s), "version", node.Version, "prefix", quoted(v.words[node.Version-1][:node.Depth]...), "ends", node.Ends)
		if node.CopyOf >= 0 {
			f.detail("ptrie.detail.copy", "original", v.label(node.CopyOf))
		}
	}
}

func (v *ptrieView) recordBuild() {
	persistenttrie.New(v.words, func(e persistenttrie.Event) {
		node, word, key := v.trie.Nodes[e.Node], v.words[e.Word], "ptrie.root"
		v.m.addState(e.Node)
		var shared []edge
		for _, out := range node.Edges {
			// The edge on the word's path gets its target in the next step.
			if out.To != e.Node+1 {
				shared = append(shared, arrow(e.Node, out.Char, out.To))
				v.m.addEdge(shared[len(shared)-1])
			}
		}
		if e.Parent >= 0 {
			v.m.addEdge(arrow(e.Parent, word[e.I-1], e.Node))
			key = map[bool]string{true: "ptrie.copy", false: "ptrie.create"}[node.CopyOf >= 0]
		}
		if e.I == len(word) {
			v.made.set(0, e.Word+1)
		}
		v.step(key, func(f *Frame) {
			f.say("node", v.label(e.Node), "original", v.label(max(node.CopyOf, 0)), "shared", len(shared), "prefix", quoted(word[:e.I]...), "word", quoted(word...))
			f.vars("k", e.Word+1, "w", abridged(word, 16), "v", v.label(e.Node))
			f.markState(v.m, e.Node, Current)
			f.markState(v.m, node.CopyOf, Compared)
			f.mark(v.counts.table.Fields[1], e.Word, Current)
			for _, out := range shared {
				f.markEdge(v.m, out, Current)
			}
		})
		if e.I == len(word) {
			v.coarse()
		}
	})
}

func (v *ptrieView) markWalk(f *Frame, query []rune, path []int, role Role) {
	for k, s := range slices.Backward(path) {
		if f.markState(v.m, s, role); k > 0 {
			f.markEdge(v.m, arrow(path[k-1], query[k-1], s), role)
		}
	}
}

// answerQuery returns what records its steps.
func (v *ptrieView) answerQuery(query []rune) (record func()) {
	first, last := 1, len(v.words)
	if i, ok := v.integer("i", 1, len(v.words)); ok {
		first = i
	}
	if j, ok := v.integer("j", first, len(v.words)); ok {
		last = j
	}
	if len(query) == 0 || len(v.words) == 0 || v.hasErrors() {
		return func() {}
	}
	count := v.trie.Count(query, first-1, last)
	after, inAfter := v.trie.Walk(last, query)
	before, inBefore := v.trie.Walk(first-1, query)
	v.Answers["count"], v.Answers["found"] = count, count > 0
	answer := []any{"query", quoted(query...), "first", first, "last", last, "after", inAfter, "before", inBefore, "count", count}
	v.fact("ptrie.answer", answer...)
	v.closing = func(f *Frame) {
		v.markWalk(f, query, after, Match)
		v.markWalk(f, query, before, Compared)
	}
	return func() {
		v.phase("query", persistentQueryCode)
		for _, path := range [][]int{after, before} {
			for k := 1; k <= min(len(path), len(query)); k++ {
				v.step(map[bool]string{true: "ptrie.walk", false: "ptrie.stuck"}[k < len(path)], func(f *Frame) {
					reached := path[min(k, len(path)-1)]
					f.say("version", v.label(path[0]), "char", quoted(query[k-1]), "node", v.label(reached))
					f.vars("k", v.trie.Nodes[path[0]].Version, "v", v.label(reached))
					f.markState(v.m, reached, Current|roleIf(k == len(path), Mismatch))
					v.markWalk(f, query, path[:min(k+1, len(path))], Match)
				})
			}
			v.coarse()
		}
		v.step("ptrie.answer", func(f *Frame) {
			f.say(answer...)
			f.vars("i", first, "j", last)
			v.closing(f)
		})
	}
}
