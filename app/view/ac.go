package view

import (
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/render"
)

var acTopic = Topic{ID: "ac", form: form{
	inputs: append([]Input{textInput, patternsInput, baseInput, linksInput}, checkInputs("link", "counts")...),
	examples: []string{
		"text=sasherhs&p=say&p=she&p=shr&p=he&p=her",
		"text=abccab&p=a&p=ab&p=bab&p=bc&p=bca&p=c&p=caa",
	},
	build: buildAC,
}}

// maxTransitionColumns bounds the completed table, which has a column for each character.
const maxTransitionColumns = 128

// acView shows an Aho-Corasick automaton and its matches in a text.
type acView struct {
	*wordTree
	automaton      *ahocorasick.Automaton
	text           []rune
	patterns       [][]rune
	row            *Field
	links, outputs *series
	matches        *matchList
}

func (b *builder) acView(text []rune, patterns [][]rune, row *Field) *acView {
	a := ahocorasick.New(patterns, nil)
	v := &acView{wordTree: b.wordTree(a.Trie()), automaton: a, text: text, patterns: patterns, row: row}
	v.links, v.outputs = b.series(collect(v.m.size, a.Link)), b.series(collect(v.m.size, a.Output))
	transitions := v.m.out
	v.m.out = func(s int, add func(edge)) {
		if transitions(s, add); s > 0 {
			add(linkEdge(s, a.Link(s)))
		}
		if a.Output(s) >= 0 {
			add(outputEdge(s, a.Output(s)))
		}
	}
	v.m.explain = v.explain
	return v
}

func (v *acView) link(s int) int { return v.links.atOr(s, -1) }

func (v *acView) explain(f *Frame, s int) {
	prefix := v.trie.Prefix(s)
	var ends []int
	for m := range ahocorasick.New([][]rune{prefix}, nil).Matches(v.text, nil) {
		ends = append(ends, m.End-1)
	}
	f.markEndings(v.row, ends, len(prefix), Linked)
	f.detail("ac.detail", "state", s, "prefix", quoted(prefix...), "ends", listedNumbers(ends, v.base))
	if chain := f.markChain(v.m, s, v.link, Linked); len(chain) > 0 {
		f.detail("detail.chain", "states", listedNumbers(chain, 0))
	}
}

// addMatches returns how often each pattern occurs.
func (v *acView) addMatches(place Place) []int {
	counts, total := v.automaton.Counts(v.text), 0
	for _, count := range counts {
		total += count
	}
	v.matches = v.builder.matches(place, v.text, v.row, v.automaton.Matches(v.text, nil), total)
	v.matches.explain = func(f *Frame, m match) { v.markPath(f, v.trie.Walk(v.patterns[m.Pattern], nil), Linked) }
	return counts
}

func buildAC(b *builder) {
	text, patterns := b.text(), b.patterns()
	strip := b.strip("text", Full, "i", len(text))
	v := acSteps{acView: b.acView(text, patterns, strip.characters(i18n.Raw("t"), text))}
	state := 0
	v.visited = b.series(collect(len(text), func(i int) int {
		state = v.automaton.Next(state, text[i])
		return state
	}))
	strip.series(i18n.M("field.state"), v.visited, 0).explain = func(f *Frame, i int) { f.selectState(v.m, v.visited.atOr(i, -1)) }
	b.graph("ac", Full, treeGraph(v.m, anyKind, v.trie.Depth))
	b.Answers["states"] = v.m.size
	b.fact("ac.fact", "states", v.m.size, "patterns", len(patterns))
	v.addStateTable()
	v.addTransitionTable()
	v.addCounts(v.addMatches(Half))
	b.graph("failtree", Full, linkTreeGraph(v.m, v.automaton.Link, func(x, y int) int {
		return slices.Compare(v.trie.Prefix(x), v.trie.Prefix(y))
	}))
	b.record(v.record)
}

// acSteps adds what only the ac view shows.
type acSteps struct {
	*acView
	visited, counted, completed *series
	linkField, countField       *Field
	transitions                 *Table
	queue                       []int // every state that has joined, in order
	head                        int
}

func (v *acSteps) addStateTable() {
	t := v.stateTable("states", v.m)
	v.array(t, "parent", v.builder.given(collect(v.m.size, v.trie.Parent)), 0)
	v.linkField = v.array(t, "link", v.links, 0)
	v.checkables = append(v.checkables, checkable{
		target: func() *check.Target { return check.FailLinks(v.patterns) }, of: v.patterns,
		series: v.links, field: v.linkField, view: "ac",
	})
	v.array(t, "output", v.outputs, 0)
	v.addPrefixes(t)
}

func (v *acSteps) addTransitionTable() {
	v.completed = v.series(make([]int, v.m.size))
	alphabet := v.automaton.Alphabet()
	if len(alphabet) > maxTransitionColumns {
		v.notify(Info, "", "ac.limit", "size", len(alphabet), "limit", maxTransitionColumns)
		alphabet = alphabet[:maxTransitionColumns]
	}
	v.transitions = v.stateTable("transitions", v.m)
	for _, c := range alphabet {
		isOwn := func(s int) bool { return v.trie.Child(s, c) >= 0 && v.m.hasState(v.trie.Child(s, c)) }
		target := func(s int) int {
			if v.completed.at(s) == none && !isOwn(s) {
				return none
			}
			return v.automaton.Next(s, c)
		}
		field := v.transitions.numbers(i18n.Raw(render.Visible(c)), digits(v.m.size), target)
		field.shade = func(s int) Role { return roleIf(isOwn(s), Window) }
		field.explain = func(f *Frame, s int) {
			if to := target(s); to != none && v.m.hasState(s) {
				f.markState(v.m, s, Selected)
				f.markState(v.m, to, Linked)
				f.markEdge(v.m, arrow(max(v.trie.Parent(to), 0), c, to), Linked)
				f.detail("ac.detail.next", "from", s, "char", quoted(c), "to", to, "suffix", quoted(v.trie.Prefix(to)...))
			}
		}
	}
}

func (v *acSteps) addCounts(counts []int) {
	v.counted = v.series(counts)
	t := v.records("counts", Half, i18n.Raw("#"), len(counts), v.base)
	v.countField = v.array(t, "counts", v.counted, 0)
	v.countField.Label = i18n.M("field.occurrences")
	v.checkables = append(v.checkables, checkable{
		target: func() *check.Target { return check.Counts(counts) }, of: v.patterns,
		series: v.counted, field: v.countField, view: "ac",
	})
	t.words(i18n.M("field.pattern"), longest(v.patterns), func(p int) []rune { return v.patterns[p] })
	t.explain = func(f *Frame, p int) { f.selectState(v.m, v.trie.Walk(v.patterns[p], nil)) }
}
