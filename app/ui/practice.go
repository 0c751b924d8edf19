package ui

import (
	"math/rand/v2"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/show/practice"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

// exercise is the practice that is under way, if any.
type exercise struct {
	*practice.Session
	question scene.Question
	input    link.State // what the session is of
	resumed  string     // the progress that a reload has kept, until the scene is built
}

// joinExercise starts a session for a new scene, or keeps the one under way if only the manner of showing has changed.
func (p *Page) joinExercise() {
	input := p.state.At(0).With("links").With("labels").With("code").With("state").With("present")
	switch {
	case !p.scene.IsConcealed():
		p.exercise, p.address.progress = exercise{}, ""
		return
	case p.exercise.Session == nil || !input.Equal(p.exercise.input):
		session := practice.Resume(p.scene, p.exercise.resumed)
		if session == nil {
			session = practice.Start(p.scene, max(p.state.Step, 0))
		}
		p.exercise = exercise{Session: session, input: input}
		if !session.IsOver() {
			p.state.Step = session.Enter(p.position())
		}
	case p.exercise.posed() == 0 && !p.exercise.IsOver():
		p.state.Step = p.exercise.Reach(p.position())
	}
	p.address.progress = p.exercise.Progress()
}

func (e *exercise) isAsking() bool { return e.Session != nil && e.Asking > 0 }

// posed returns the step whose question is in the picture, or 0.
func (e *exercise) posed() int {
	if e.Session == nil {
		return 0
	}
	return e.Posed
}

func (p *Page) togglePractice() {
	state := p.state.With("practice", "1").At(link.Finished)
	if p.exercise.Session != nil {
		state = p.state.With("practice").With("seed")
	}
	p.change(state, true)
	p.focusAnswer()
}

func (p *Page) another() {
	const seeds = 100_000 // few enough to read out
	p.open(topic.Catalogue.Random(p.state, 1+rand.Uint64N(seeds-1)).With("present", p.state.Get("present")).With("embed", p.state.Get("embed")).With("lesson", p.state.All("lesson")...))
}

// focusAnswer puts the keyboard where the next act is, unless that would open a phone's keyboard over the figure.
func (p *Page) focusAnswer() { dom.Bridge().Call("focusFirst", "[data-next-act]") }

func (p *Page) submit(typed string) {
	p.reframe() // which puts the scene at the question's step
	if given, complaint := p.scene.Read(p.exercise.question, typed); complaint != nil {
		p.exercise.Complain(*complaint)
		p.adjust(p.state)
	} else {
		p.answer(given)
	}
}

func (p *Page) answer(given int) { p.showAnswered(p.exercise.Answer(p.scene, given)) }

func (p *Page) reveal() { p.showAnswered(p.exercise.Reveal(p.scene)) }

// clickerKey lets a presenter's clicker reveal an answer, though the keyboard is in its field. It reports whether the key was for that.
func (p *Page) clickerKey(key string, target app.Value) bool {
	if !p.isPresenting() || !p.exercise.isAsking() || dom.Closest(target, "select, .cells:not([data-clicked])").Truthy() {
		return false
	}
	guess := dom.ByID("guess")
	isTyping := guess.Truthy() && guess.Get("value").String() != ""
	switch {
	case key == "PageDown", key == "ArrowRight" && !isTyping:
		p.reveal()
	case key == "PageUp", key == "ArrowLeft" && !isTyping:
		p.player.move(-1, false)
	default:
		return false
	}
	return true
}

func (p *Page) showAnswered(step int) {
	p.hovered, p.pinned = scene.Focus{}, scene.Focus{}
	if p.exercise.IsOver() {
		p.tick("practice")
	}
	p.address.progress, p.address.dirty = p.exercise.Progress(), true
	p.adjust(p.state.At(step))
	p.focusAnswer()
}

func (p *Page) goOn() {
	p.player.finish()
	p.focusAnswer()
}

func (p *Page) copyResult() {
	e := p.exercise
	missed := seq.Of(len(e.Mistakes), func(k int) int { return e.Mistakes[k].Number })
	p.copyWithLink(p.say("practice.result"+when(len(missed) > 0, ".missed"), "title", p.scene.Title, "score", e.Score(), "total", e.Total(),
		"count", len(missed), "numbers", numberList(missed), "link", permalink(e.Exercise(p.scene))))
}

func (p *Page) showScore() {
	p.exercise.TurnToScore()
	p.adjust(p.state)
	p.focusAnswer()
	dom.Clock{}.AfterPaint(func() { // since this click closes every menu
		if list := dom.ByID("mistakes"); list.Truthy() {
			list.Set("open", true)
		}
	})
}

func (p *Page) revisit(mistake int) {
	p.adjust(p.state.At(p.exercise.Revisit(p.scene, mistake)))
	p.focusAnswer()
}
