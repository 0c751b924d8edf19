// Package kmp shows the fail array and Knuth-Morris-Pratt matching.
package kmp

import (
	"stringlab/algo/kmp"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "kmp",
	Inputs:   append([]form.Input{form.TextInput, form.PatternInput, form.FailInput, form.BaseInput, form.LinksInput}, kit.CheckInputs("fail")...),
	Examples: []string{"text=xabzabzabzabcd&p=abzabzabc", "text=bacbababacacbab&p=ababaca"},
	Exhibits: []kit.Exhibit{
		{Name: "kmp", Thumbnail: "kmp", Link: "text=xabzabzabzabcd&p=abzabzabc"},
		{Name: "kmp-ababaca", Thumbnail: "kmp", Link: "text=bacbababacacbab&p=ababaca"},
		{Name: "kmp-chain", Thumbnail: "kmp", Link: "text=aaaaaaacaaaaaaab&p=aaaaaaab"},
	},
	Build: build,
}

// FailArray is a fail function in the chosen convention.
type FailArray struct {
	*kit.Builder
	convention string
	s          []rune
	borders    *scene.Series // lengths, whatever the convention
	row, field *scene.Field
}

func NewFailArray(b *kit.Builder, t *scene.Table, row *scene.Field, s []rune) *FailArray {
	a := &FailArray{Builder: b, convention: b.State.Get("fail"), s: s, borders: b.NewSeries(kmp.Fail(s, nil)), row: row}
	a.field = t.Numbers(i18n.Raw(a.name()), max(phrase.Digits(len(s)), 2), a.shown)
	a.field.Array, a.field.Explain = "fail", a.explain
	b.Checkables = append(b.Checkables, kit.Checkable{
		Target: func() *check.Target { return check.Fail(s, a.ownConvention()) }, Of: [][]rune{s},
		Series: a.borders, Field: a.field, Shift: a.cellOf(1), View: "kmp",
	})
	a.checkStrong()
	b.Arrays["fail"] = seq.Of(len(s), a.shown)
	return a
}

// ownConvention names the way in which the page writes the array. Last indices from 1 are lengths.
func (a *FailArray) ownConvention() string {
	if a.convention == "index" && a.Base == 1 {
		return "fail.len"
	}
	return "fail." + a.convention
}

func (a *FailArray) name() string {
	if a.convention == "next" {
		return "next"
	}
	return "fail"
}

// cellOf returns the cell that holds the border of the prefix with the given length.
func (a *FailArray) cellOf(length int) int {
	if a.convention == "next" {
		return length
	}
	return length - 1
}

// value returns how the convention writes a border of the given length.
func (a *FailArray) value(length int) int {
	if a.convention == "index" {
		return scene.Raised(length, a.Base-1)
	}
	return length
}

func (a *FailArray) shown(i int) int {
	if length := i - a.cellOf(0); length > 0 {
		return a.value(a.borders.At(length - 1))
	}
	return -1
}

func (a *FailArray) explain(f *scene.Frame, i int) {
	length := i - a.cellOf(0)
	switch border := a.borders.At(length - 1); {
	case length == 0:
		f.Detail("kmp.detail.empty", "cell", a.CellName(a.name(), i))
	case border == 0:
		f.Detail("kmp.detail.none", "cell", a.CellName(a.name(), i), "value", a.shown(i), "prefix", phrase.Quoted(a.s[:length]...))
	case border != scene.None:
		f.MarkRange(a.row, length-border, length, scene.Twin)
		f.MarkRange(a.row, 0, border, scene.Linked)
		f.Detail("kmp.detail.border", "cell", a.CellName(a.name(), i), "value", a.shown(i), "prefix", phrase.Quoted(a.s[:length]...), "border", phrase.Quoted(a.s[:border]...), "length", border)
	}
}

// listing fills in the parts of the pseudo-code that differ between conventions.
func (a *FailArray) listing(template string) string {
	parts := map[string][]string{
		"len":   {"FIRST", "fail[{0}] = 0", "ZERO", "0", "SOME", "k > 0", "NEXT", "p[{k}]", "FALL", "fail[{k-1}]", "CELL", "fail[i]", "FULL", "m"},
		"index": {"FIRST", "fail[{0}] = {-1}", "ZERO", "{-1}", "SOME", "k ≥ {0}", "NEXT", "p[k+1]", "FALL", "fail[k]", "CELL", "fail[i]", "FULL", "{m-1}"},
		"next":  {"FIRST", "next[{0}] = -1; next[{1}] = 0", "ZERO", "0", "SOME", "k > 0", "NEXT", "p[{k}]", "FALL", "next[{k}]", "CELL", "next[i+1]", "FULL", "m"},
	}
	return scene.Replaced(template, parts[a.convention]...)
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
	*FailArray
	automaton *scene.Machine
	matches   *figure.Matches
}

func build(b *kit.Builder) {
	text, pattern := b.Text(), b.Pattern()
	searching := len(pattern) > 0
	if !searching {
		pattern = text
		b.Notify(form.Info, "p", "kmp.noPattern")
	}
	var textRow, textSlot *scene.Field
	if searching {
		t := b.Strip("text", scene.Full, "i", len(text))
		textRow = t.Characters(i18n.Raw("t"), text)
		textSlot = t.Slot(i18n.Raw("p"), pattern)
	}
	t := b.Strip("fail", scene.Full, "i", len(pattern))
	row := t.Characters(i18n.Raw("p"), pattern)
	slot := t.Slot(i18n.M("field.slid"), pattern)
	v := kmpView{FailArray: NewFailArray(b, t, row, pattern)}
	v.addGraphs()
	starts := kmp.Search(text, pattern, v.borders.Final, nil)
	b.Answers["matches"] = [][3]int{}
	if searching {
		v.matches = figure.NewMatches(b, scene.Half, text, textRow, figure.MatchesAt(starts, len(pattern)), len(starts))
		v.matches.Explain = func(f *scene.Frame, _ figure.Match) { v.markPrefix(f, len(pattern)) }
		v.matches.ShowFirst(b, textSlot, pattern)
	}
	v.addTextbookTables()
	if searching {
		b.AlsoCheck(func() *check.Target { return check.Fail(text, "").Of("ofText") })
		b.AlsoCheck(func() *check.Target { return check.Fail(zfunc.Join(pattern, text), "").Of("ofJoined") })
	}
	b.Finale("text", "fail", "textbook", "kmp")
	b.Record(func() {
		v.startChain()
		b.Phase("build", v.listing(kmpBuildCode), "fail", "kmp")
		kmp.Fail(pattern, v.observer("p", pattern, row, slot))
		if searching {
			b.Phase("match", v.listing(kmpMatchCode), "text", "fail", "kmp")
			kmp.Search(text, pattern, v.borders.Final, v.observer("t", text, textRow, textSlot))
		}
	})
}

func (v *kmpView) addGraphs() {
	finalLink := func(k int) int { return v.borders.Final[k-1] }
	v.automaton = v.NewMachine(len(v.s)+1, func(k int, add func(scene.Edge)) {
		if k < len(v.s) {
			add(scene.Arrow(k, v.s[k], k+1))
		}
		if k > 0 {
			add(scene.LinkEdge(k, finalLink(k)))
		}
	})
	v.automaton.Accepts = func(k int) bool { return k == len(v.s) }
	v.automaton.Explain = func(f *scene.Frame, k int) {
		f.MarkRange(v.row, 0, k, scene.Linked)
		f.Mark(v.field, v.cellOf(k), scene.Linked)
		f.Detail("kmp.detail.state", "state", k, "prefix", phrase.Quoted(v.s[:k]...), "lengths", phrase.Numbers(f.MarkChain(v.automaton, k, v.link, scene.Linked), 0))
	}
	v.AddGraph("kmp", scene.Full, scene.ChainGraph(v.automaton))
	v.AddGraph("borders", scene.Half, scene.LinkTreeGraph(v.automaton, finalLink, nil))
}

func (v *kmpView) link(k int) int { return v.borders.AtOr(k-1, -1) }

func (v *kmpView) markPrefix(f *scene.Frame, length int) {
	for k := range length {
		f.MarkState(v.automaton, k+1, scene.Linked)
		f.MarkEdge(v.automaton, scene.Arrow(k, v.s[k], k+1), scene.Linked)
	}
}

// startChain makes the pattern's own edges present from the start; only the links are built.
func (v *kmpView) startChain() {
	v.automaton.StartEmpty()
	for k, c := range v.s {
		v.automaton.AddState(k + 1)
		v.automaton.AddEdge(scene.Arrow(k, c, k+1))
	}
	v.automaton.Backdate()
}

// observer makes the steps of reading s, shown in row, with the pattern sliding in slot.
func (v *kmpView) observer(name string, s []rune, row, slot *scene.Field) func(kmp.Event) {
	matching := row != v.row
	// align shows k characters matched before position end.
	align := func(f *scene.Frame, i, end, k int) {
		f.Vars("i", v.Pos(i), "k", v.value(k))
		f.Mark(row.Table.Fields[0], i, scene.Current)
		f.Slide(slot, v.s, end-k)
		f.MarkRange(slot, end-k, end, scene.Window)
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
			v.Step(key, func(f *scene.Frame) {
				f.Say("cell", v.CellName(name, i), "char", phrase.Quoted(s[i]), "patternCell", v.CellName("p", k), "patternChar", phrase.Quoted(v.s[k]), "longer", k+1, "length", k)
				align(f, i, i, k)
				f.Mark(row, i, scene.Compared)
				f.Mark(slot, i, scene.Verdict(equal))
				f.MarkState(v.automaton, k, scene.Current)
				f.MarkEdge(v.automaton, scene.Arrow(k, v.s[k], k+1), scene.Verdict(equal))
			})
			if matching && key != "kmp.differ" {
				v.EndRound()
			}
		case kmp.FallBack:
			key, end, border := "kmp.fall", i, v.borders.Final[k-1]
			if k == len(v.s) {
				key, end = "kmp.resume", i+1
			}
			v.Step(key, func(f *scene.Frame) {
				f.Say("cell", v.CellName(v.name(), v.cellOf(k)), "value", v.value(border), "matched", phrase.Quoted(v.s[:k]...), "border", phrase.Quoted(v.s[:border]...), "slide", k-border)
				align(f, i, end, border)
				f.Mark(v.field, v.cellOf(k), scene.Link)
				f.MarkState(v.automaton, border, scene.Current)
				f.MarkChain(v.automaton, k, v.link, scene.Link)
			})
		case kmp.Record:
			v.recordBorder(i, k, align)
		case kmp.Found:
			markRow := v.matches.Report()
			v.Step("kmp.found", func(f *scene.Frame) {
				f.Say("start", v.Pos(i+1-k), "length", k)
				align(f, i, i+1, k)
				f.MarkRange(slot, i+1-k, i+1, scene.Match)
				f.MarkState(v.automaton, k, scene.Match)
				markRow(f)
			})
		}
	}
}

func (v *kmpView) recordBorder(i, k int, align func(f *scene.Frame, i, end, k int)) {
	v.borders.Set(i, k)
	v.automaton.AddEdge(scene.LinkEdge(i+1, k))
	key := "kmp.record"
	if i == 0 {
		key = "kmp.first"
	}
	v.Step(key, func(f *scene.Frame) {
		f.Say("cell", v.CellName(v.name(), v.cellOf(i+1)), "value", v.value(k), "prefix", phrase.Quoted(v.s[:i+1]...), "border", phrase.Quoted(v.s[:k]...))
		align(f, i, i+1, k)
		f.Mark(v.field, v.cellOf(i+1), scene.Current)
		f.MarkState(v.automaton, i+1, scene.Current)
		f.MarkEdge(v.automaton, scene.LinkEdge(i+1, k), scene.Current)
	})
	v.EndRound()
}
