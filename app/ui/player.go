package ui

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

const normalStepTime = 1100 // ms

type playerState struct {
	playing bool
	run     int // counts plays, so that the timer of an earlier one stops
	speed   string
}

// position is the step on the scrubber, where the finished result is the last.
func (p *Page) position() int {
	if p.state.Step == link.Finished {
		return p.scene.Steps() - 1
	}
	return p.state.Step
}

func (p *Page) goTo(step int) {
	if step = max(step, 0); step >= p.scene.Steps()-1 {
		step = link.Finished
		p.pause()
	}
	p.state, p.address.dirty = p.state.At(step), true
	p.markBusy()
	p.show()
}

func (p *Page) jumpTo(step int) {
	p.pause()
	p.goTo(step)
}

func (p *Page) pause() { p.player.playing = false }

func (p *Page) togglePlay() {
	if p.player.playing {
		p.jumpTo(p.position())
		return
	}
	p.player.playing = true
	p.player.run++
	run := p.player.run
	var tick func()
	tick = func() {
		if p.player.playing && p.player.run == run {
			p.goTo((p.position() + 1) % p.scene.Steps())
			speed, err := strconv.ParseFloat(p.player.speed, 64)
			if err != nil {
				speed = 1
			}
			p.later(int(normalStepTime/speed), tick)
		}
	}
	tick()
}

func (p *Page) move(direction int, coarse bool) {
	if coarse {
		p.jumpTo(p.scene.Coarse(p.position(), direction))
	} else {
		p.jumpTo(p.position() + direction)
	}
}

// playerKey reports whether the key is one of the player's.
func (p *Page) playerKey(key string, shift bool) bool {
	if p.scene.Steps() == 0 {
		return false
	}
	switch key {
	case "ArrowLeft":
		p.move(-1, shift)
	case "ArrowRight":
		p.move(1, shift)
	case "Home":
		p.jumpTo(0)
	case "End":
		p.jumpTo(p.scene.Steps())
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
	phases := make([]i18n.Msg, len(p.scene.Phases()))
	for i, phase := range p.scene.Phases() {
		phases[i] = phase.Name
	}
	return el("div", "player",
		&controls{page: p, Language: p.language, Playing: p.player.playing, Phases: phases},
		el("span", "counter", app.Text(strconv.Itoa(p.position())+" / "+strconv.Itoa(p.scene.Steps()-1))).ID("counter"),
		p.sentence("p", "sentence", p.frame.Sentence).ID("sentence").Aria("live", "polite").Aria("atomic", true),
	)
}

// controls are the player's buttons and scrubber.
type controls struct {
	app.Compo
	page     *Page
	Language i18n.Language
	Playing  bool
	Phases   []i18n.Msg
}

func (c *controls) Render() app.UI {
	p := c.page
	play := "play"
	if c.Playing {
		play = "pause"
	}
	var speeds []option
	for _, speed := range []string{"0.5", "1", "2", "4", "10"} {
		speeds = append(speeds, option{speed, speed + "×"})
	}
	if p.player.speed == "" {
		p.player.speed = "1"
	}
	return el("div", "controls",
		el("div", "buttons",
			p.iconButton("first", "ui.first", func() { p.jumpTo(0) }),
			p.iconButton("coarse-back", "ui.coarseBack", func() { p.move(-1, true) }),
			p.iconButton("back", "ui.back", func() { p.move(-1, false) }),
			p.iconButton(play, "ui."+play, p.togglePlay).Class("primary"),
			p.iconButton("next", "ui.next", func() { p.move(1, false) }),
			p.iconButton("coarse-next", "ui.coarseNext", func() { p.move(1, true) }),
			p.iconButton("last", "ui.last", func() { p.jumpTo(p.scene.Steps()) }),
		),
		el("div", "scrubber",
			void("input").ID("step").Attr("type", "range").Aria("label", p.say("ui.step")).OnInput(p.handler(func(scrubber app.Value, _ app.Event) {
				p.jumpTo(scrubber.Get("valueAsNumber").Int())
			})),
			el("div", "phases", each(c.Phases, func(i int, name i18n.Msg) app.UI {
				jump := func() { p.jumpTo(p.scene.Phases()[i].First) }
				return p.button("", app.Text(p.language.Text(name)), jump, i).Title(p.language.Text(name))
			})...).ID("phases"),
		),
		p.selectBox("speed", speeds, p.player.speed, func(speed string) { p.player.speed = speed }).Aria("label", p.say("ui.speed")),
	).Role("group").Aria("label", p.say("ui.player"))
}

func (p *Page) paintPlayer() {
	scrubber := byID("step")
	if !scrubber.Truthy() {
		return
	}
	scrubber.Set("max", p.scene.Steps()-1)
	scrubber.Set("value", p.position())
	phases, marks := p.scene.Phases(), byID("phases").Get("children")
	for i := range min(len(phases), marks.Length()) {
		style(marks.Index(i), "flex-grow", strconv.Itoa(phaseLength(phases, i, p.scene.Steps())))
		marks.Index(i).Get("classList").Call("toggle", "active", p.frame.Phase == &phases[i] && p.frame.Line >= 0)
	}
}

func phaseLength(phases []scene.Phase, i, steps int) int {
	if i+1 < len(phases) {
		steps = phases[i+1].First
	}
	return steps - phases[i].First
}
