package view

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixautomaton"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
)

var samTopic = Topic{ID: "sam", form: form{
	inputs: append([]Input{
		textInput, queryInput, baseInput, linksInput,
		{Key: "text", Kind: Rest, Label: "sam.more", Folded: true},
	}, checkInputs("len", "link")...),
	examples: []string{"text=abcbc", "text=ACADD&q=CAD", "text=aab&text=bab&text=ba"},
	build:    buildSAM,
}}

// maxTextRows bounds the rows of the table of texts.
const maxTextRows = 200

// samView shows a suffix automaton.
type samView struct {
	*builder
	automaton *suffixautomaton.Automaton
	texts     [][]rune
	rows      []*Field // by text
	m         *machine
	links     *series
	read      *series // by text: how many of its characters are in
	last      *series // by text: the state of what is in
}

func (b *builder) samView(texts [][]rune, rows []*Field) *samView {
	a := suffixautomaton.New(texts, nil)
	v := &samView{builder: b, automaton: a, texts: texts, rows: rows, links: b.series(collect(a.States(), a.Link))}
	v.read, v.last = b.series(collect(len(texts), func(t int) int { return len(texts[t]) })), b.series(nil)
	v.m = b.machine(a.States(), func(s int, add func(edge)) {
		for c, to := range a.Edges(s) {
			add(arrow(s, c, to))
		}
		if s > 0 {
			add(linkEdge(s, a.Link(s)))
		}
	})
	v.m.baseRole = func(s int) Role { return roleIf(a.IsClone(s), Clone) }
	v.m.accepts, v.m.acceptsAnyway, v.m.explain = v.acceptance(), true, v.explain
	b.graph("sam", Full, &Graph{machine: v.m, kinds: transition | suffixLink, frame: transition, column: a.Len, rows: v.arrange})
	b.Answers["states"], b.Answers["transitions"], b.Answers["distinct"] = a.States(), a.Transitions(), a.Distinct()
	b.fact("sam.fact", "states", a.States(), "transitions", a.Transitions())
	b.fact("fact.distinct", "count", a.Distinct())
	return v
}

// arrange lays the first text along the spine, and hangs each other state from the one that its longest string passes last.
func (v *samView) arrange() []float64 {
	a := v.automaton
	onSpine, parent := make([]bool, a.States()), make([]int, a.States())
	for _, s := range a.Walk(v.texts[0]) {
		onSpine[s] = true
	}
	for s := range a.States() {
		for _, to := range a.Edges(s) {
			if a.Len(to) == a.Len(s)+1 {
				parent[to] = s
			}
		}
	}
	return spineRows(a.States(), func(s int) bool { return onSpine[s] }, a.Len, func(s int) int { return parent[s] })
}

func (v *samView) link(s int) int { return v.links.atOr(s, -1) }

// acceptance returns the test for accepting states. During the steps they are
// those on the link chains of what has been read.
func (v *samView) acceptance() func(int) bool {
	accepting, madeFor := map[int]bool{}, -1
	return func(s int) bool {
		step := v.trace.position
		if step < 0 {
			return v.automaton.Accepts(s)
		}
		if madeFor != step {
			accepting, madeFor = map[int]bool{0: true}, step
			for t := range v.texts {
				for u := v.last.atOr(t, 0); u >= 0 && !accepting[u]; u = v.link(u) {
					accepting[u] = true
				}
			}
		}
		return accepting[s]
	}
}

// endsIn returns the end positions of a state within the first length characters of one text.
func endsIn(a *suffixautomaton.Automaton, state, text, length int) (positions []int) {
	for _, end := range a.Ends(state) {
		if end.Text == text && end.I < length {
			positions = append(positions, end.I)
		}
	}
	return positions
}

// ends returns the end positions of s in what has been read.
func (v *samView) ends(s int) []suffixautomaton.End {
	return slices.DeleteFunc(v.automaton.Ends(s), func(e suffixautomaton.End) bool { return e.I >= v.read.atOr(e.Text, 0) })
}

func (v *samView) listEnds(ends []suffixautomaton.End, limit int) string {
	return listed(len(ends), limit, func(k int) string {
		if len(v.texts) > 1 {
			return "t" + strconv.Itoa(ends[k].Text+1) + ":" + strconv.Itoa(v.pos(ends[k].I))
		}
		return strconv.Itoa(v.pos(ends[k].I))
	})
}

// strings returns the longest and the shortest string of s; they are equal until it has a link.
func (v *samView) strings(s int) (longest, shortest []rune) {
	longest = v.automaton.Longest(s)
	if link := v.link(s); link >= 0 {
		return longest, longest[len(longest)-v.automaton.Len(link)-1:]
	}
	return longest, longest
}

func (v *samView) listStrings(s, limit, each int) string {
	longest, shortest := v.strings(s)
	if count := len(longest) - len(shortest) + 1; count <= limit {
		return listed(count, limit, func(k int) string { return abridged(longest[count-1-k:], each) })
	}
	return abridged(shortest, each) + " … " + abridged(longest, each)
}

func (v *samView) explain(f *Frame, s int) {
	if s == 0 {
		f.detail("sam.detail.root")
		return
	}
	ends, byText := v.ends(s), map[int][]int{}
	for _, end := range ends {
		byText[end.Text] = append(byText[end.Text], end.I)
	}
	for t, row := range v.rows {
		f.markEndings(row, byText[t], v.automaton.Len(s), Linked)
		f.markEndings(row, byText[t], 1, Twin)
	}
	longest, shortest := v.strings(s)
	f.detail("sam.detail", "state", s, "count", len(longest)-len(shortest)+1, "strings", i18n.Code(v.listStrings(s, 8, 20)))
	if len(ends) > 0 {
		f.detail("sam.detail.ends", "ends", i18n.Code(v.listEnds(ends, 24)))
	}
	if chain := f.markChain(v.m, s, v.link, Linked); len(chain) > 0 {
		f.detail("detail.chain", "states", listedNumbers(chain, 0))
	}
}

func buildSAM(b *builder) {
	texts, query := b.list("text"), []rune(b.State.Get("q"))
	if len(texts) == 0 {
		texts = [][]rune{nil}
	}
	if len(texts) > maxTextRows {
		b.notify(Info, "", "sam.limit", "size", len(texts), "limit", maxTextRows)
	}
	strip := b.strip("text", Full, "i", longest(texts))
	rows := collect(min(len(texts), maxTextRows), func(t int) *Field {
		if len(texts) == 1 {
			return strip.characters(i18n.Raw("t"), texts[t])
		}
		return strip.characters(i18n.Raw("t"+strconv.Itoa(t+1)), texts[t])
	})
	v := b.samView(texts, rows)
	v.addStateTable()
	b.graph("linktree", Half, linkTreeGraph(v.m, v.automaton.Link, func(x, y int) int {
		// Siblings first differ in the character before their parent's longest string.
		before := func(s int) rune {
			return v.automaton.Longest(s)[v.automaton.Len(s)-v.automaton.Len(v.automaton.Link(s))-1]
		}
		return int(before(x) - before(y))
	}))
	path := v.answerQuery(query)
	b.record(func() {
		v.recordBuild()
		v.recordQuery(query, path)
	})
}

func (v *samView) addStateTable() {
	a := v.automaton
	t := v.stateTable("states", v.m)
	checked := func(name string, s *series, target func([][]rune) *check.Target) {
		v.checkables = append(v.checkables, checkable{
			target: func() *check.Target { return target(v.texts) }, of: v.texts,
			series: s, field: v.array(t, name, s, 0), view: "sam",
		})
	}
	checked("len", v.given(collect(a.States(), a.Len)), check.Lengths)
	checked("link", v.links, check.SuffixLinks)
	t.field(i18n.M("field.marks"), 3, func(s int) string {
		return [2]string{"", "◆"}[v.m.baseRole(s)/Clone] + tick(v.m.accepts(s))
	})
	const sortable = 2000 // more end positions than this are only counted
	t.text(i18n.M("field.ends"), min(4*longest(v.texts), 12), func(s int) string {
		if a.Occurrences(s) > sortable && v.trace.position < 0 {
			return "×" + strconv.Itoa(a.Occurrences(s))
		}
		return v.listEnds(v.ends(s), 5)
	})
	t.text(i18n.M("field.strings"), 20, func(s int) string {
		if s == 0 {
			return "ε"
		}
		return v.listStrings(s, 3, 10)
	})
}

func (v *samView) markWalk(f *Frame, query []rune, path []int, role Role) {
	for k := 1; k < len(path); k++ {
		f.markState(v.m, path[k], role)
		f.markEdge(v.m, arrow(path[k-1], query[k-1], path[k]), role)
	}
}

func (v *samView) answerQuery(query []rune) (path []int) {
	if len(query) == 0 {
		return nil
	}
	path = v.automaton.Walk(query)
	last, count := path[len(path)-1], 0
	if len(path) > len(query) {
		count = v.automaton.Occurrences(last)
		v.fact("sam.answer", "query", quoted(query...), "state", last, "count", count)
	} else {
		v.fact("sam.missing", "char", quoted(query[len(path)-1]), "state", last, "query", quoted(query...))
	}
	v.Answers["occurrences"] = count
	v.closing = func(f *Frame) {
		v.markWalk(f, query, path, Match)
		f.markState(v.m, last, verdict(count > 0))
	}
	return path
}
