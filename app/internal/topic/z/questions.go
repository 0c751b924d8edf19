package z

import (
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string { return "text=" + d.Word("aab", 7, 8) },
	Wider: func(d form.Dice) string { return "text=" + d.Word("aab", 9, 11) },
	Cases: []string{"z.outside", "z.copy", "z.cut", "z.touch", "z.equal"},
}

// ask puts a question before e: which case a position is, and then, where characters are compared, its value.
func (a *Array) ask(previous, e zfunc.Event) {
	switch {
	case e.Kind <= zfunc.Touch && e.Right > 0:
		a.Ask(func(f *scene.Frame) scene.Question { return a.whichCase(f, e) })
	case e.I > 0 && (previous.Kind == zfunc.Outside || previous.Kind == zfunc.Touch) && e.Kind != zfunc.Record:
		a.Ask(func(f *scene.Frame) scene.Question { return a.whichValue(f, previous) })
	}
}

func (a *Array) whichCase(f *scene.Frame, e zfunc.Event) scene.Question {
	a.showWindow(f, e)
	j, rest := e.I-e.Left, e.Right-e.I
	return scene.Question{
		Prompt:  i18n.Named("z.ask.case", "i", a.Pos(e.I)),
		Options: []i18n.Msg{i18n.M("z.case.outside"), i18n.M("z.case.copy"), i18n.M("z.case.cut"), i18n.M("z.case.touch")},
		Answer:  int(e.Kind),
		Why: func(given int) i18n.Msg {
			if e.Kind == zfunc.Outside {
				return i18n.Named("z.why.noMirror", "i", a.Pos(e.I), "right", a.Pos(e.Right-1))
			}
			return i18n.Named("z.why."+caseNames[given], "i", a.Pos(e.I), "right", a.Pos(e.Right-1), "mirrorCell", a.CellName("z", j), "mirror", a.z.Final[j], "rest", rest)
		},
	}
}

func (a *Array) whichValue(f *scene.Frame, e zfunc.Event) scene.Question {
	a.showWindow(f, e)
	i, length := e.I, a.z.Final[e.I]
	return scene.Question{
		Prompt:  i18n.Named("z.ask.value", "cell", a.CellName("z", i)),
		ShownBy: []string{"z.record", "z.move"},
		Answer:  length,
		Because: i18n.Named("z.because.value", "cell", a.CellName("z", i), "length", length),
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0 || given > len(a.s)-i:
				return i18n.Named("z.why.range", "i", a.Pos(i), "most", len(a.s)-i)
			case given < length:
				return i18n.Named("z.why.short", "prefixCell", a.CellName("s", given), "cell", a.CellName("s", i+given), "char", phrase.Quoted(a.s[given]))
			}
			return i18n.Named("z.why.long", "string", phrase.Quoted(a.s[i:i+given]...), "prefix", phrase.Quoted(a.s[:given]...))
		},
	}
}
