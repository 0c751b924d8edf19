package view

import (
	"stringlab/algo/kmp"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
)

var kmpTopic = Topic{ID: "kmp", form: form{
	inputs:   append([]Input{textInput, patternInput, failInput, baseInput, linksInput}, checkInputs("fail")...),
	examples: []string{"text=xabzabzabzabcd&p=abzabzabc", "text=bacbababacacbab&p=ababaca"},
	build:    buildKMP,
}}

// failArray is a fail function in the chosen convention.
type failArray struct {
	*builder
	convention string
	s          []rune
	borders    *series // lengths, whatever the convention
	row, field *Field
}

func (b *builder) failArray(t *Table, row *Field, s []rune) *failArray {
	a := &failArray{builder: b, convention: b.State.Get("fail"), s: s, borders: b.series(kmp.Fail(s, nil)), row: row}
	a.field = t.numbers(i18n.Raw(a.name()), max(digits(len(s)), 2), a.shown)
	a.field.Array, a.field.explain = "fail", a.explain
	b.checkables = append(b.checkables, checkable{
		target: func() *check.Target { return check.Fail(s, a.ownConvention()) }, of: [][]rune{s},
		series: a.borders, field: a.field, shift: a.cellOf(1), view: "kmp",
	})
	a.checkStrong()
	b.Arrays["fail"] = collect(len(s), a.shown)
	return a
}

// ownConvention names the way in which the page writes the array. Last indices from 1 are lengths.
func (a *failArray) ownConvention() string {
	if a.convention == "index" && a.base == 1 {
		return "fail.len"
	}
	return "fail." + a.convention
}

func (a *failArray) name() string {
	if a.convention == "next" {
		return "next"
	}
	return "fail"
}

// cellOf returns the cell that holds the border of the prefix with the given length.
func (a *failArray) cellOf(length int) int {
	if a.convention == "next" {
		return length
	}
	return length - 1
}

// value returns how the convention writes a border of the given length.
func (a *failArray) value(length int) int {
	if a.convention == "index" {
		return raised(length, a.base-1)
	}
	return length
}

func (a *failArray) shown(i int) int {
	if length := i - a.cellOf(0); length > 0 {
		return a.value(a.borders.at(length - 1))
	}
	return -1
}

func (a *failArray) explain(f *Frame, i int) {
	length := i - a.cellOf(0)
	switch border := a.borders.at(length - 1); {
	case length == 0:
		f.detail("kmp.detail.empty", "cell", a.cellName(a.name(), i))
	case border == 0:
		f.detail("kmp.detail.none", "cell", a.cellName(a.name(), i), "value", a.shown(i), "prefix", quoted(a.s[:length]...))
	case border != none:
		f.markRange(a.row, length-border, length, Twin)
		f.markRange(a.row, 0, border, Linked)
		f.detail("kmp.detail.border", "cell", a.cellName(a.name(), i), "value", a.shown(i), "prefix", quoted(a.s[:length]...), "border", quoted(a.s[:border]...), "length", border)
	}
}

// listing fills in the parts of the pseudo-code that differ between conventions.
func (a *failArray) listing(template string) string {
	parts := map[string][]string{
		"len":   {"FIRST", "fail[{0}] = 0", "ZERO", "0", "SOME", "k > 0", "NEXT", "p[{k}]", "FALL", "fail[{k-1}]", "CELL", "fail[i]", "FULL", "m"},
		"index": {"FIRST", "fail[{0}] = {-1}", "ZERO", "{-1}", "SOME", "k ≥ {0}", "NEXT", "p[k+1]", "FALL", "fail[k]", "CELL", "fail[i]", "FULL", "{m-1}"},
		"next":  {"FIRST", "next[{0}] = -1; next[{1}] = 0", "ZERO", "0", "SOME", "k > 0", "NEXT", "p[{k}]", "FALL", "next[{k}]", "CELL", "next[i+1]", "FULL", "m"},
	}
	return replaced(template, parts[a.convention]...)
}

const kmpBuildCode = `
FIRST; k = ZERO                # first
for i = {1} … {m-1}:
  while SOME and p[i] ≠ NEXT:  # differ
    k = FALL                   # fall
  if p[i] = NEXT: k = k+1      # equal stuck
  CELL = k                     # record`

const kmpMatchCode = `
k = ZERO
for i = {0} … {n-1}:
  while SOME and t[i] ≠ NEXT:  # differ
    k = FALL                   # fall
  if t[i] = NEXT: k = k+1      # equal stuck
  if k = FULL:
    report a match at i-m+1    # found
    k = FALL                   # resume`

type kmpView struct {
	*failArray
	automaton *machine
	matches   *matchList
}

func buildKMP(b *builder) {
	text, pattern := b.text(), b.pattern()
	searching := len(pattern) > 0
	if !searching {
		pattern = text
		b.notify(Info, "p", "kmp.noPattern")
	}
	var textRow, textSlot *Field
	if searching {
		t := b.strip("text", Full, "i", len(text))
		textRow, textSlot = t.characters(i18n.Raw("t"), text), t.slot(i18n.Raw("p"), pattern)
	}
	t := b.strip("fail", Full, "i", len(pattern))
	row, slot := t.characters(i18n.Raw("p"), pattern), t.slot(i18n.M("field.slid"), pattern)
	v := kmpView{failArray: b.failArray(t, row, pattern)}
	v.addGraphs()
	starts := kmp.Search(text, pattern, v.borders.final, nil)
	if b.Answers["matches"] = [][3]int{}; searching {
		v.matches = b.matches(Half, text, textRow, matchesAt(starts, len(pattern)), len(starts))
		v.matches.explain = func(f *Frame, _ match) { v.markPrefix(f, len(pattern)) }
		v.matches.showFirst(b, textSlot, pattern)
	}
	v.addTextbookTables()
	if searching {
		b.alsoCheck(func() *check.Target { return check.Fail(text, "").Of("ofText") })
		b.alsoCheck(func() *check.Target { return check.Fail(zfunc.Join(pattern, text), "").Of("ofJoined") })
	}
	b.record(func() {
		v.startChain()
		b.phase("build", v.listing(kmpBuildCode))
		kmp.Fail(pattern, v.observer("p", pattern, row, slot))
		if searching {
			b.phase("match", v.listing(kmpMatchCode))
			kmp.Search(text, pattern, v.borders.final, v.observer("t", text, textRow, textSlot))
		}
	})
}

func (v *kmpView) addGraphs() {
	finalLink := func(k int) int { return v.borders.final[k-1] }
	v.automaton = v.machine(len(v.s)+1, func(k int, add func(edge)) {
		if k < len(v.s) {
			add(arrow(k, v.s[k], k+1))
		}
		if k > 0 {
			add(linkEdge(k, finalLink(k)))
		}
	})
	v.automaton.accepts = func(k int) bool { return k == len(v.s) }
	v.automaton.explain = func(f *Frame, k int) {
		f.markRange(v.row, 0, k, Linked)
		f.mark(v.field, v.cellOf(k), Linked)
		f.detail("kmp.detail.state", "state", k, "prefix", quoted(v.s[:k]...), "lengths", listedNumbers(f.markChain(v.automaton, k, v.link, Linked), 0))
	}
	v.graph("kmp", Full, chainGraph(v.automaton))
	v.graph("borders", Half, linkTreeGraph(v.automaton, finalLink, nil))
}

func (v *kmpView) link(k int) int { return v.borders.atOr(k-1, -1) }

func (v *kmpView) markPrefix(f *Frame, length int) {
	for k := range length {
		f.markState(v.automaton, k+1, Linked)
		f.markEdge(v.automaton, arrow(k, v.s[k], k+1), Linked)
	}
}

// startChain makes the pattern's own edges present from the start; only the links are built.
func (v *kmpView) startChain() {
	v.automaton.startEmpty()
	for k, c := range v.s {
		v.automaton.addState(k + 1)
		v.automaton.addEdge(arrow(k, c, k+1))
	}
	v.automaton.backdate()
}

// observer makes the steps of reading s, shown in row, with the pattern sliding in slot.
func (v *kmpView) observer(name string, s []rune, row, slot *Field) func(kmp.Event) {
	matching := row != v.row
	// align shows k characters matched before position end.
	align := func(f *Frame, i, end, k int) {
		f.vars("i", v.pos(i), "k", v.value(k))
		f.mark(row.table.Fields[0], i, Current)
		f.slide(slot, v.s, end-k)
		f.markRange(slot, end-k, end, Window)
	}
	return func(e kmp.Event) {
		switch i, k := e.I, e.K; e.Kind {
		case kmp.Equal, kmp.Differ:
			equal, key := e.Kind == kmp.Equal, "kmp.differ"
			if equal {
				key = "kmp.equal"
			} else if k == 0 {
				key = "kmp.stuck"
			}
			v.step(key, func(f *Frame) {
				f.say("cell", v.cellName(name, i), "char", quoted(s[i]), "patternCell", v.cellName("p", k), "patternChar", quoted(v.s[k]), "longer", k+1, "length", k)
				align(f, i, i, k)
				f.mark(row, i, Compared)
				f.mark(slot, i, verdict(equal))
				f.markState(v.automaton, k, Current)
				f.markEdge(v.automaton, arrow(k, v.s[k], k+1), verdict(equal))
			})
			if matching && key != "kmp.differ" {
				v.coarse()
			}
		case kmp.FallBack:
			key, end, border := "kmp.fall", i, v.borders.final[k-1]
			if k == len(v.s) {
				key, end = "kmp.resume", i+1
			}
			v.step(key, func(f *Frame) {
				f.say("cell", v.cellName(v.name(), v.cellOf(k)), "value", v.value(border), "matched", quoted(v.s[:k]...), "border", quoted(v.s[:border]...), "slide", k-border)
				align(f, i, end, border)
				f.mark(v.field, v.cellOf(k), Link)
				f.markState(v.automaton, border, Current)
				f.markChain(v.automaton, k, v.link, Link)
			})
		case kmp.Record:
			v.recordBorder(i, k, align)
		case kmp.Found:
			markRow := v.matches.report()
			v.step("kmp.found", func(f *Frame) {
				f.say("start", v.pos(i+1-k), "length", k)
				align(f, i, i+1, k)
				f.markRange(slot, i+1-k, i+1, Match)
				f.markState(v.automaton, k, Match)
				markRow(f)
			})
		}
	}
}

func (v *kmpView) recordBorder(i, k int, align func(f *Frame, i, end, k int)) {
	v.borders.set(i, k)
	v.automaton.addEdge(linkEdge(i+1, k))
	key := "kmp.record"
	if i == 0 {
		key = "kmp.first"
	}
	v.step(key, func(f *Frame) {
		f.say("cell", v.cellName(v.name(), v.cellOf(i+1)), "value", v.value(k), "prefix", quoted(v.s[:i+1]...), "border", quoted(v.s[:k]...))
		align(f, i, i+1, k)
		f.mark(v.field, v.cellOf(i+1), Current)
		f.markState(v.automaton, i+1, Current)
		f.markEdge(v.automaton, linkEdge(i+1, k), Current)
	})
	v.coarse()
}
