package bm

import (
	"stringlab/algo/boyermoore"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string {
		pattern := d.Word("aabc", 4, 5)
		return "text=" + d.Word("aabbcd", 6, 8) + pattern + d.Word("abc", 1, 2) + "&p=" + pattern
	},
	Cases:  []string{"bm.bad", "bm.good", "bm.period"},
	ByMode: map[string][]string{"horspool": {"bm.skip", "bm.found"}, "sunday": {"bm.skip", "bm.found"}},
}

func (ts *tables) howLong(f *scene.Frame, e boyermoore.TableEvent) scene.Question {
	ts.point(f, "i", e.I, scene.Compared)
	f.Mark(ts.suffixField, e.I, scene.Current)
	m := len(ts.p)
	return scene.Question{
		Prompt: i18n.Named("bm.ask.suffix", "position", ts.b.Pos(e.I), "cell", ts.b.CellName("suff", e.I)),
		Answer: e.Length,
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0 || given > e.I+1:
				return i18n.Named("bm.why.range", "most", e.I+1)
			case given < e.Length:
				return i18n.Named("bm.why.short", "cell", ts.b.CellName("p", e.I-given), "other", ts.b.CellName("p", m-1-given))
			}
			return i18n.Named("bm.why.long", "word", phrase.Quoted(ts.p[e.I+1-given:e.I+1]...), "end", phrase.Quoted(ts.p[m-given:]...))
		},
	}
}

func (m *matcher) howFar(f *scene.Frame, stopped, e boyermoore.Event) scene.Question {
	m.showAlignment(f, stopped)
	if m.variant == boyermoore.BoyerMoore && e.J >= 0 { // a phone has no room for both tables
		f.Work("j = %d;  last[%s] = %d;  %s = %d", m.Pos(e.J), phrase.Letters(m.text[e.Start+e.J]), m.Pos(e.J-e.Bad), m.CellName("good", e.J), e.Good)
	}
	slide := max(e.Bad, e.Good)
	return scene.Question{
		Prompt: i18n.M("bm.ask.slide"),
		Answer: slide,
		Why: func(given int) i18n.Msg {
			switch {
			case given < 1:
				return i18n.M("bm.why.still")
			case given > slide && m.variant == boyermoore.BoyerMoore:
				return i18n.M("bm.why.far")
			case given > slide:
				return i18n.Named("bm.why.farByOne", "which", i18n.M("bm.which."+modes[m.variant]))
			case given < e.Bad:
				at := e.Start + e.J
				return i18n.Named("bm.why.bad", "other", phrase.Quoted(m.pattern[e.J-given]), "cell", m.CellName("t", at), "char", phrase.Quoted(m.text[at]))
			}
			return m.whyNotGood(e, given)
		},
	}
}

// whyNotGood says how a slide shorter than the good suffix's is bound to fail.
func (m *matcher) whyNotGood(e boyermoore.Event, slide int) i18n.Msg {
	for k := len(m.pattern) - 1; k > e.J && k >= slide; k-- {
		if m.pattern[k-slide] != m.pattern[k] {
			return i18n.Named("bm.why.bad", "other", phrase.Quoted(m.pattern[k-slide]), "cell", m.CellName("t", e.Start+k), "char", phrase.Quoted(m.pattern[k]))
		}
	}
	return i18n.Named("bm.why.same", "char", phrase.Quoted(m.pattern[e.J]), "cell", m.CellName("t", e.Start+e.J))
}
