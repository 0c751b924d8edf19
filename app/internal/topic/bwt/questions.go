package bwt

import (
	"stringlab/algo/bwt"
	"stringlab/app/i18n"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
)

var exercise = kit.Exercise{
	Input: func(d kit.Dice) string { return "text=" + d.Word("aabbc", 6, 7) + "&p=" + d.Word("ab", 3, 3) },
	Cases: []string{"bwt.narrow", "bwt.found"},
}

func (t *transform) whichRow(f *scene.Frame, e bwt.Event) scene.Question {
	t.showRow(f, e.Row)
	f.Mark(t.mapping, e.Row, scene.Current)
	f.Mark(t.lastRow, e.Row, scene.Compared)
	first, end := t.index.Rows(e.Char)
	return scene.Question{
		Prompt: i18n.Named("bwt.ask.row", "cell", t.CellName("lf", e.Row), "char", phrase.Quoted(e.Char)),
		Cells:  t.first,
		Answer: e.From,
		Why: func(given int) i18n.Msg {
			switch {
			case given < first || given >= end:
				return i18n.Named("bwt.why.char", "row", t.Pos(given), "other", phrase.Quoted(t.closed[t.starts[given]]), "char", phrase.Quoted(e.Char))
			case given < e.From:
				return i18n.Named("bwt.why.taken", "row", t.Pos(given), "char", phrase.Quoted(e.Char))
			}
			return i18n.Named("bwt.why.order", "char", phrase.Quoted(e.Char), "number", given-first+1)
		},
	}
}

func (s *search) howManyRows(f *scene.Frame, previous, e bwt.Event) scene.Question {
	s.showSought(f, previous, e)
	s.showRows(f, previous.From, previous.To, len(s.pattern)-e.Position-1)
	f.MarkRange(s.lastRow, previous.From, previous.To, scene.Window)
	rows := previous.To - previous.From
	return scene.Question{
		Prompt: i18n.Named("bwt.ask.count", "char", phrase.Quoted(e.Char)),
		Answer: e.To - e.From,
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0 || given > rows:
				return i18n.Named("bwt.why.range", "most", rows)
			case given < e.To-e.From:
				return i18n.Named("bwt.why.few", "char", phrase.Quoted(e.Char))
			}
			return i18n.Named("bwt.why.many", "char", phrase.Quoted(e.Char))
		},
	}
}
