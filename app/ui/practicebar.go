package ui

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/show/practice"
	"stringlab/app/internal/topic"
	"stringlab/app/ui/internal/dom"
)

type learner interface {
	submit(typed string)
	answer(given int)
	reveal()
	goOn()
	showScore()
	revisit(mistake int)
	another()
	copyResult()
}

// practiceBar takes the answer to a question, and keeps the score.
type practiceBar struct {
	app.Compo
	Voice                  voice
	Asking                 int
	AnswerKind             string // of the answer: number, option, state, node or cell
	Options                []i18n.Msg
	Tried                  []int
	Feedback               practice.Feedback
	Score, Answered, Total int
	Mistakes               []practice.Mistake // once it is over
	IsNumeric              bool
	IsOver, HasMore        bool
	ShowsScore             bool
	Chapter                string
	do                     learner
}

func (p *Page) practiceBar() app.UI {
	e := p.exercise
	if e.Session == nil {
		return el("div", "absent")
	}
	bar := &practiceBar{
		Voice: p.voice, Asking: e.Asking, AnswerKind: "number", Feedback: e.Feedback, Score: e.Score(), Answered: e.Answered, Total: e.Total(),
		IsNumeric: true, IsOver: e.IsOver(), HasMore: topic.Catalogue.Find(p.scene.View).Exercise != nil, Chapter: p.chapter(), do: p,
		ShowsScore: e.ShowsScore(),
	}
	switch q := e.question; {
	case q.Options != nil:
		bar.AnswerKind, bar.Options, bar.Tried = "option", q.Options, e.Tried
	case q.States != nil && q.States.StateLabel != nil:
		bar.AnswerKind, bar.IsNumeric = "node", false
	case q.States != nil:
		bar.AnswerKind = "state"
	case q.Cells != nil:
		bar.AnswerKind = "cell"
	}
	if e.IsOver() {
		bar.Mistakes = e.Mistakes
	}
	return bar
}

func (b *practiceBar) Render() app.UI {
	v := b.Voice
	acts := b.between()
	if b.Asking > 0 {
		acts = b.answering()
	}
	var another app.UI
	if b.HasMore {
		another = v.textButton("", "practice.another", b.do.another).ID("another")
	}
	var chapter app.UI
	if b.ShowsScore && b.Chapter != "" {
		chapter = v.bookLink("", b.Chapter, i18n.M("ui.chapter")).ID("practice-chapter")
	}
	said := each(b.Feedback.Said, func(_ int, m i18n.Msg) app.UI { return v.sentence("span", "", m) })
	return el("div", "practice"+when(b.ShowsScore, " over"),
		acts,
		el("p", "feedback"+when(b.Feedback.IsRight, " right"), said...).ID("feedback").Role("status"),
		el("div", "tally", el("span", "hint", app.Text(v.say("practice.tally", "score", b.Score, "answered", b.Answered, "total", b.Total))).ID("score"), another, chapter),
	)
}

func (b *practiceBar) answering() app.UI {
	v := b.Voice
	first := 0
	for slices.Contains(b.Tried, first) {
		first++
	}
	acts := each(b.Options, func(i int, option i18n.Msg) app.UI {
		choice := button("", v.sentence("span", "", option), func() { b.do.answer(i) }, i).DataSet("option", i)
		if i == first {
			choice.DataSet("next-act", "")
		} else if slices.Contains(b.Tried, i) {
			choice.Class("tried").Attr("disabled", true)
		}
		return choice
	})
	if b.Options == nil {
		prompt := v.say("practice.give." + b.AnswerKind)
		var minus app.UI
		if b.AnswerKind == "number" { // for every number, or it would tell which are negative
			minus = button("", app.Text("±"), toggleMinus).ID("minus").Aria("label", v.say("practice.minus"))
		}
		acts = []app.UI{
			minus,
			void("input").ID("guess").Attr("type", "text").Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("placeholder", prompt).Aria("label", prompt).
				Attr("inputmode", cmp.Or(when(b.IsNumeric, "numeric"), "text")).Aria("describedby", "sentence").DataSet("next-act", ""),
			v.label("button", "primary", "practice.check").Attr("type", "submit").ID("check-guess"),
		}
	}
	submit := dom.Handler(func(_ app.Value, e app.Event) {
		e.PreventDefault()
		typed := dom.ByID("guess").Get("value").String()
		dom.ByID("guess").Set("value", "")
		b.do.submit(typed)
	})
	return el("form", "acts", append(acts, v.textButton("quiet", "practice.reveal", b.do.reveal).ID("reveal"))...).DataSet("question", b.AnswerKind).OnSubmit(submit)
}

func (b *practiceBar) between() app.UI {
	v := b.Voice
	if !b.IsOver {
		return el("div", "acts", v.textButton("primary", "practice.next", b.do.goOn).ID("next-question").DataSet("next-act", ""))
	}
	if !b.ShowsScore {
		return el("div", "acts", v.textButton("primary", "practice.toScore", b.do.showScore).ID("to-score").DataSet("next-act", ""))
	}
	return el("div", "acts",
		el("strong", "", app.Text(v.say("practice.score", "score", b.Score, "total", b.Total))).TabIndex(-1).DataSet("next-act", ""),
		b.mistakes(),
		v.textButton(when(b.Total == 0, "absent"), "practice.copy", b.do.copyResult).ID("copy-result"),
	)
}

// mistakes is a menu, which lies over the stage and so takes none of its room.
func (b *practiceBar) mistakes() app.UI {
	if len(b.Mistakes) == 0 {
		return nil
	}
	v := b.Voice
	items := each(b.Mistakes, func(i int, m practice.Mistake) app.UI {
		words := el("span", "", el("span", "number", app.Text(v.say("practice.numbered", "number", m.Number)+" ")),
			v.sentence("span", "", m.Prompt), app.Text(" "), v.sentence("strong", "", m.Correction))
		return el("li", "", button("", words, func() { b.do.revisit(i) }, i).DataSet("missed", m.Step))
	})
	return el("details", "menu mistakes", el("summary", "", app.Text(v.say("practice.revisit", "count", len(items)))), el("ul", "popup", items...)).ID("mistakes")
}

// toggleMinus stands in for the key that a phone's numeric keypad lacks.
func toggleMinus() {
	guess := dom.ByID("guess")
	typed, wasNegative := strings.CutPrefix(guess.Get("value").String(), "-")
	guess.Set("value", when(!wasNegative, "-")+typed)
	guess.Call("focus")
}
