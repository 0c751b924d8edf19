package manacher

import (
	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string {
		for {
			if word := d.Word("aabbc", 6, 7); mirrorsWell([]rune(word)) {
				return "text=" + word
			}
		}
	},
	Cases: []string{"manacher.outside", "manacher.copy", "manacher.touch", "manacher.equal", "manacher.differ"},
}

// mirrorsWell reports whether some centre copies more than nothing, and some other grows beyond its mirror's promise.
func mirrorsWell(s []rune) bool {
	var copies, grows bool
	var previous manacher.Kind
	manacher.Lengths(s, func(e manacher.Event) {
		copies = copies || e.Kind == manacher.Copy && e.Length > 0
		grows = grows || e.Kind == manacher.Equal && previous == manacher.Touch
		previous = e.Kind
	})
	return copies && grows
}

// ask puts a question before e: which case a centre is, and then, where characters are compared, its length.
func (v manacherView) ask(previous, e manacher.Event) {
	switch {
	case e.Kind <= manacher.Touch && e.Centre > 0:
		v.Ask(func(f *scene.Frame) scene.Question { return v.whichCase(f, e) })
	case previous.Kind <= manacher.Touch && (e.Kind == manacher.Equal || e.Kind == manacher.Differ):
		v.Ask(func(f *scene.Frame) scene.Question { return v.whichLength(f, e) })
	}
}

func (v manacherView) whichCase(f *scene.Frame, e manacher.Event) scene.Question {
	v.showPlace(f, e)
	centre, right := v.Pos(e.Centre), v.Pos(rim(e))
	return scene.Question{
		Prompt:  i18n.Named("manacher.ask.case", "centre", centre),
		Options: []i18n.Msg{i18n.M("manacher.option.outside"), i18n.M("manacher.option.copy"), i18n.M("manacher.option.touch")},
		Answer:  int(e.Kind),
		Why: func(given int) i18n.Msg {
			if e.Kind == manacher.Outside {
				return i18n.Named("manacher.why.noMirror", "centre", centre, "right", right)
			}
			j := mirror(e)
			return i18n.Named("manacher.why."+kindNames[given], "centre", centre, "right", right, "cell", v.CellName("len", j), "length", v.lengths.Final[j], "room", rim(e)-e.Centre)
		},
	}
}

func (v manacherView) whichLength(f *scene.Frame, e manacher.Event) scene.Question {
	v.showPlace(f, e)
	v.showOwn(f, e.Centre, e.Length, "k")
	cell, length := v.CellName("len", e.Centre), v.lengths.Final[e.Centre]
	return scene.Question{
		Prompt:  i18n.Named("manacher.ask.length", "cell", cell),
		ShownBy: []string{"manacher.record", "manacher.move"},
		Answer:  length,
		Because: i18n.Named("manacher.because", "cell", cell, "length", length),
		Why:     func(given int) i18n.Msg { return v.whyNotLength(e.Centre, given) },
	}
}

func (v manacherView) whyNotLength(c, given int) i18n.Msg {
	most := min(c+1, len(v.lengths.Final)-c)
	start, end := manacher.Span(c, given)
	switch {
	case given < 0 || given > most:
		return i18n.Named("manacher.why.range", "most", most)
	case isGap(c) && given%2 == 1:
		return i18n.M("manacher.why.even")
	case !isGap(c) && given%2 == 0:
		return i18n.M("manacher.why.odd")
	case given < v.lengths.Final[c]:
		return i18n.Named("manacher.why.short", "leftCell", v.CellName("t", c-given-1), "rightCell", v.CellName("t", c+given+1), "right", phrase.Quoted(v.text[end]))
	}
	return i18n.Named("manacher.why.long", "string", phrase.Quoted(v.text[start:end]...))
}
