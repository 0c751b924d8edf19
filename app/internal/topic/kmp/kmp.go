// Package kmp shows the fail array and Knuth-Morris-Pratt matching.
package kmp

import (
	"stringlab/algo/kmp"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/judge/check"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

// Topic is the view.
var Topic = topickit.Topic{
	ID:       "kmp",
	Inputs:   append([]form.Input{form.TextInput, form.PatternInput, form.FailInput, form.BaseInput, form.LinksInput, form.CodeInput}, topickit.CheckInputs("fail", "matches", "count")...),
	Examples: []string{"text=xabzabzabzabcd&p=abzabzabc", "text=bacbababacacbab&p=ababaca"},
	Exhibits: []topickit.Exhibit{
		{Name: "kmp", Thumbnail: "kmp", Link: "text=xabzabzabzabcd&p=abzabzabc"},
		{Name: "kmp-ababaca", Thumbnail: "kmp", Link: "text=bacbababacacbab&p=ababaca"},
		{Name: "kmp-chain", Thumbnail: "kmp", Link: "text=aaaaaaacaaaaaaab&p=aaaaaaab"},
	},
	KeySteps:   []string{"kmp.differ kmp.fall", "kmp.found kmp.resume", "kmp.equal kmp.record"},
	Challenges: challenges,
	Exercise:   &exercise,
	Tasks:      tasks,
	Build:      build,
}

type kmpView struct {
	*FailArray
	automaton *scene.Machine
	cost      *widget.CostPlot

	// These are set only if there is a pattern to seek.
	text                      []rune
	textRow, slot, countField *scene.Field
	counts                    *scene.Series // by position of the text: the comparisons made up to and with it
	matches                   *widget.Matches
}

func build(b *topickit.Builder) {
	v := &kmpView{}
	text, pattern := b.Text(), b.Pattern()
	searching := len(pattern) > 0
	if searching {
		v.addText(b, text, pattern)
	} else {
		pattern, b.Plan = text, i18n.M("kmp.plan.alone")
		b.Notify(form.Info, "p", "kmp.noPattern")
	}
	t := b.Strip("fail", scene.Full, "i", len(pattern))
	v.FailArray = NewFailArray(b, t, t.Characters(i18n.Raw("p"), pattern), pattern)
	t.Fields[0].Lanes, v.row.Lanes, v.field.Lanes = 1, 2, 1
	v.addGraphs()
	b.Answers["matches"] = [][3]int{}
	if searching {
		v.search()
	}
	v.addTextbookTables()
	if searching {
		b.AlsoCheck(func() *check.Target { return failTarget(text, "").Of("ofText") })
		b.AlsoCheck(func() *check.Target { return failTarget(zfunc.Join(pattern, text), "").Of("ofJoined") })
	}
	b.Finale("text", "fail", "kmp")
	v.cost = widget.NewCostPlot(b, i18n.Raw("k"))
	b.Record(func() {
		v.startChain()
		b.Phase("build", v.listing(buildCode), "fail", "kmp")
		v.cost.Start("p", pattern, v.value(0))
		kmp.Fail(pattern, (&reader{kmpView: v, letter: "p", read: pattern, along: v.row}).observe)
		if searching {
			b.Phase("match", v.listing(matchCode), "text", "fail", "kmp")
			v.cost.Start("t", text, v.value(0))
			kmp.Search(text, pattern, v.borders.Final, (&reader{kmpView: v, letter: "t", read: text, along: v.textRow}).observe)
		}
	})
	v.cost.AddPanel()
}

func (v *kmpView) addText(b *topickit.Builder, text, pattern []rune) {
	t := b.Strip("text", scene.Full, "i", len(text))
	v.text = text
	v.textRow = t.Characters(i18n.Raw("t"), text)
	v.slot = t.Slot(i18n.Raw("p"), pattern)
	t.Fields[0].Lanes, v.slot.Lanes = 1, 2
}

// search finds the matches, and counts the comparisons as exams do: each pair of characters once.
func (v *kmpView) search() {
	counts, total := make([]int, len(v.text)), 0
	starts := kmp.Search(v.text, v.s, v.borders.Final, func(e kmp.Event) {
		if isComparison(e) {
			total++
			counts[e.I] = total
		}
	})
	v.counts = v.NewSeries(counts)
	v.countField = v.textRow.Table.Series(i18n.M("kmp.count"), v.counts, 0)
	v.countField.Explain = func(f *scene.Frame, i int) {
		if count := v.counts.At(i); count != scene.None {
			f.MarkRange(v.textRow, 0, i+1, scene.Linked)
			f.Detail("kmp.detail.count", "count", count, "cell", v.CellName("t", i))
		}
	}
	v.matches = widget.NewMatches(v.Builder, scene.Half, v.text, v.textRow, widget.MatchesAt(starts, len(v.s)), len(starts))
	v.matches.Explain = func(f *scene.Frame, _ widget.Match) { v.markPrefix(f, len(v.s)) }
	v.matches.ShowFirst(v.Builder, v.slot, v.s)
	v.Answers["comparisons"] = total
	if len(starts) == 0 {
		v.Fact("kmp.fact", "count", total)
		return
	}
	first := counts[starts[0]+len(v.s)-1]
	v.Answers["comparisonsToFirst"] = first
	v.Fact("kmp.fact.first", "count", total, "first", first)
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
	v.automaton.HasFailLinks = true
	v.automaton.Accepts = func(k int) bool { return k == len(v.s) }
	v.automaton.Explain = func(f *scene.Frame, k int) {
		f.MarkRange(v.row, 0, k, scene.Linked)
		f.Mark(v.field, v.cellOf(k), scene.Linked)
		if k == 0 {
			f.Detail("kmp.detail.start")
			return
		}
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
