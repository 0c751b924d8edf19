package ui

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

const normalStepTime = 1100 // ms

// player moves through the steps of what is showing.
type player struct {
	*showing
	goTo    func(step int)
	playing bool
	run     int // counts plays, so that the timer of an earlier one stops
	speed   string
}

// position is the step on the scrubber, where the finished result is the last.
func (s *showing) position() int {
	if s.state.Step == link.Finished {
		return s.scene.Steps() - 1
	}
	return s.state.Step
}

func (p *Page) goTo(step int) {
	if p.exercise.Session != nil {
		step = p.exercise.Reach(step)
	}
	if p.exercise.isAsking() {
		p.player.pause()
	}
	if step >= p.scene.Steps()-1 {
		step = link.Finished
		p.player.pause()
	}
	state := p.state.At(step)
	if p.stage.IsNarrow() { // where what is said of a selection covers the sentence
		state, p.pinned, p.hovered = state.With("state"), scene.Focus{}, scene.Focus{}
	}
	p.adjust(state)
}

func (p *player) pause() { p.playing = false }

func (p *player) jumpTo(step int) {
	p.pause()
	p.goTo(max(step, 0))
}

func (p *player) jumpToPhase(index int) { p.jumpTo(p.scene.Phases()[index].First) }

func (p *player) finish() { p.jumpTo(p.scene.Steps()) }

func (p *player) setSpeed(speed string) { p.speed = speed }

func (p *player) togglePlay() {
	if p.playing {
		p.jumpTo(p.position())
		return
	}
	p.playing = true
	p.run++
	run := p.run
	var tick func()
	tick = func() {
		if p.playing && p.run == run {
			p.goTo((p.position() + 1) % p.scene.Steps())
			speed, _ := strconv.ParseFloat(cmp.Or(p.speed, "1"), 64) // it is one of the menu's
			dom.Later(int(normalStepTime/speed), tick)
		}
	}
	tick()
}

func (p *player) move(direction int, coarse bool) {
	if coarse {
		p.jumpTo(p.scene.Coarse(p.position(), direction))
	} else {
		p.jumpTo(p.position() + direction)
	}
}

// key reports whether the key is one of the player's. A clicker sends Page Up and Page Down.
func (p *player) key(key string, shift bool) bool {
	if p.scene.Steps() == 0 {
		return false
	}
	switch key {
	case "ArrowLeft", "PageUp":
		p.move(-1, shift)
	case "ArrowRight", "PageDown":
		p.move(1, shift)
	case "Home":
		p.jumpTo(0)
	case "End":
		p.finish()
	case " ":
		p.togglePlay()
	default:
		return false
	}
	return true
}

func (p *Page) playerBar() app.UI {
	if p.scene.Steps() == 0 {
		return el("div", "player absent")
	}
	return el("div", "player",
		&controls{Voice: p.voice, Playing: p.player.playing, Phases: p.chrome.phases, Speed: cmp.Or(p.player.speed, "1"), do: &p.player},
		el("span", "counter", app.Text(strconv.Itoa(p.position())+" / "+strconv.Itoa(p.scene.Steps()-1))).ID("counter"),
		p.textButton(when(!p.chrome.asks, "absent"), "practice.start", p.togglePractice).ID("practice").Aria("pressed", p.exercise.Session != nil),
	)
}

type transport interface {
	jumpTo(step int)
	jumpToPhase(index int)
	finish()
	move(direction int, coarse bool)
	togglePlay()
	setSpeed(speed string)
}

// controls are the player's buttons and scrubber.
type controls struct {
	app.Compo
	Voice   voice
	Playing bool
	Phases  []i18n.Msg
	Speed   string
	do      transport
}

func (c *controls) Render() app.UI {
	v, do, play := c.Voice, c.do, "play"
	if c.Playing {
		play = "pause"
	}
	return el("div", "controls",
		el("div", "buttons",
			v.iconButton("back", "ui.back", func() { do.move(-1, false) }),
			v.iconButton(play, "ui."+play, do.togglePlay).Class("primary"),
			v.iconButton("next", "ui.next", func() { do.move(1, false) }),
			c.leapsButton(),
			c.leaps(),
		),
		el("div", "scrubber",
			void("input").ID("step").Attr("type", "range").Aria("label", v.say("ui.step")).OnInput(dom.Handler(func(scrubber app.Value, _ app.Event) {
				do.jumpTo(scrubber.Get("valueAsNumber").Int())
			})),
			el("div", "phases", each(c.Phases, func(i int, name i18n.Msg) app.UI {
				return button("", app.Text(v.text(name)), func() { do.jumpToPhase(i) }, i).Title(v.text(name))
			})...).ID("phases"),
		),
	).Role("group").Aria("label", v.say("ui.player"))
}

func paintScrubber(s *showing) {
	phases, active := s.scene.Phases(), -1
	var lengths strings.Builder
	for i := range phases {
		end := s.scene.Steps()
		if i+1 < len(phases) {
			end = phases[i+1].First
		}
		lengths.WriteString(strconv.Itoa(end-phases[i].First) + " ")
		if s.frame.Phase == &phases[i] && s.frame.Line >= 0 {
			active = i
		}
	}
	dom.Bridge().Call("scrub", s.position(), s.scene.Steps()-1, lengths.String(), active)
}
