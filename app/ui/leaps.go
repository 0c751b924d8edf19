package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/ui/internal/dom"
)

// leaps are the player's longer moves and its speed, which a beginner can do without.
func (c *controls) leaps() app.UI {
	v, do := c.Voice, c.do
	var speeds []option
	for _, speed := range []string{"0.5", "1", "2", "4", "10"} {
		speeds = append(speeds, option{speed, speed + "×"})
	}
	return el("div", "leaps",
		v.iconButton("first", "ui.first", func() { do.jumpTo(0) }),
		v.iconButton("coarse-back", "ui.coarseBack", func() { do.move(-1, true) }),
		v.iconButton("coarse-next", "ui.coarseNext", func() { do.move(1, true) }),
		v.iconButton("last", "ui.last", do.finish),
		selectBox("speed", speeds, c.Speed, do.setSpeed).Aria("label", v.say("ui.speed")),
	)
}

// leapsButton unfolds them in place, since a menu would close at each press. go-app leaves alone an attribute that it has not changed.
func (c *controls) leapsButton() app.UI {
	return c.Voice.iconButton("tools", "ui.leaps", func() {
		toggle := dom.ByID("leaps")
		toggle.Call("setAttribute", "aria-expanded", toggle.Call("getAttribute", "aria-expanded").String() != "true")
	}).ID("leaps").Aria("expanded", false)
}
