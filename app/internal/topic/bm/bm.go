// Package bm shows the Boyer-Moore family: the tables, and the slides that they give.
package bm

import (
	"slices"

	"stringlab/algo/boyermoore"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
)

// modes are in the order of boyermoore's variants.
var modes = []string{"bm", "horspool", "sunday"}

// Topic is the view.
var Topic = topickit.Topic{
	ID: "bm",
	Inputs: append([]form.Input{
		form.TextInput, form.PatternInput, {Key: "mode", Kind: form.Choice, Label: "bm.mode", Choices: modes}, form.BaseInput, form.CodeInput,
	}, topickit.CheckInputs("good", "bad", "suff", "matches", "count")...),
	Examples: []string{"text=abacaabadcabacabaabb&p=abacab", "text=findtheneedle&p=needle&mode=horspool", "text=aaaaaaaa&p=aaa"},
	Exhibits: []topickit.Exhibit{
		{Name: "bm", Thumbnail: "slides", Link: "text=abacabdabcabacab&p=abacab"},
		{Name: "bm-sunday", Thumbnail: "slides", Link: "text=substringsearching&p=search&mode=sunday"},
	},
	KeySteps:   []string{"bm.differ bm.bad", "bm.differ bm.good", "bm.differ bm.skip", "bm.found bm.period", "bm.found bm.skip", "bm.differ bm.tie"},
	Challenges: challenges,
	Exercise:   &exercise,
	Tasks:      tasks,
	Build:      build,
}

// matcher holds the figures of one search.
type matcher struct {
	*topickit.Builder
	*tables
	variant       boyermoore.Variant
	text, pattern []rune
	reads         *scene.Series // by position of the text
	matches       *widget.Matches

	row, slot       *scene.Field
	byBad, byGood   *scene.Field // where each rule would put the pattern; the second is nil but for Boyer-Moore
	comparisonCount int
}

func build(b *topickit.Builder) {
	m := &matcher{Builder: b, variant: boyermoore.Variant(slices.Index(modes, b.Chosen("mode"))), text: b.Text(), pattern: b.Pattern()}
	m.addText()
	sought := m.pattern
	if len(sought) == 0 {
		sought = m.text // as the KMP view shows the text's own table
		b.Plan = i18n.M("bm.plan.alone")
	}
	m.tables = addTables(b, m.variant, sought)
	m.search()
	b.Finale("slides", "goodSuffix", "badCharacter", "matches")
	b.Record(func() {
		m.tables.record()
		m.record()
	})
}

func (m *matcher) addText() {
	t := m.Strip("slides", scene.Full, "", len(m.text))
	m.row, m.slot = t.Characters(i18n.Raw("t"), m.text), t.Slot(i18n.Raw("p"), m.pattern)
	if m.variant == boyermoore.BoyerMoore {
		m.byBad, m.byGood = t.Slot(i18n.Raw("bad"), m.pattern), t.Slot(i18n.Raw("good"), m.pattern)
	} else {
		m.byBad = t.Slot(i18n.M("bm.next"), m.pattern)
	}
	t.Fields[0].Lanes, m.slot.Lanes = 1, 1
}

// isRead reports whether an event reads a character of the text that the alignment has not.
func (m *matcher) isRead(e boyermoore.Event) bool {
	return e.Kind == boyermoore.Equal || e.Kind == boyermoore.Differ || e.Kind == boyermoore.Slide && m.variant == boyermoore.Sunday
}

func (m *matcher) search() {
	var starts []int
	var slides []slide
	reads := slices.Repeat([]int{scene.None}, len(m.text))
	m.Answers["comparisons"] = m.Capped(func(spend func(int)) {
		boyermoore.Search(m.variant, m.text, m.pattern, func(e boyermoore.Event) {
			switch e.Kind {
			case boyermoore.Found:
				starts = append(starts, e.Start)
			case boyermoore.Equal, boyermoore.Differ:
				spend(1)
			case boyermoore.Slide:
				slides = append(slides, m.slideOf(e))
			}
			if m.isRead(e) {
				reads[e.Start+e.J] = max(reads[e.Start+e.J], 0) + 1
			}
		})
	})
	m.reads = m.NewSeries(reads)
	m.row.Table.Series(i18n.M("bm.reads"), m.reads, 0)
	m.row.Table.Explain = func(f *scene.Frame, i int) {
		f.Mark(m.row, i, scene.Linked)
		if count := m.reads.At(i); count == scene.None {
			f.Detail("bm.detail.unread", "cell", m.CellName("t", i))
		} else {
			f.Detail("bm.detail.read", "cell", m.CellName("t", i), "count", count)
		}
	}
	m.matches = widget.NewMatches(m.Builder, scene.Half, m.text, m.row, widget.MatchesAt(starts, len(m.pattern)), len(starts))
	m.matches.ShowFirst(m.Builder, m.slot, m.pattern)
	unread := len(m.text) - len(slices.DeleteFunc(slices.Clone(reads), func(count int) bool { return count == scene.None }))
	m.Answers["unread"] = unread
	if len(m.pattern) > 0 {
		m.Fact("bm.fact", "count", m.Answers["comparisons"], "unread", unread, "size", len(m.text))
	}
	m.sumUp(slides)
}
