package ui

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

// listen handles the events of painted elements, and of the whole page.
func (p *Page) listen() {
	// go-app's router would parse our fragments as URLs, and panics on a stray %.
	app.Window().Set("onpopstate", nil)
	app.Window().Set("onclick", nil)

	p.on("popstate", func(app.Value) { p.followAddress() })
	p.on("keydown", p.onKey)
	p.on("pointerover", func(e app.Value) {
		if e.Get("pointerType").String() != "touch" {
			p.hover(p.focusAt(e.Get("target")))
		}
	})
	p.on("click", func(e app.Value) {
		if target := e.Get("target"); closest(target, "[data-panel]").Truthy() {
			p.pin(p.focusAt(target))
		}
	})
	p.on("focusout", func(e app.Value) {
		if closest(e.Get("target"), "[data-panel]").Truthy() {
			// This can fire in the middle of rendering, as the focused element is removed.
			p.later(0, func() { p.hover(scene.Focus{}) })
		}
	})
	p.on("scroll", func(e app.Value) {
		if host := closest(e.Get("target"), ".cells"); host.Truthy() && p.progress != edited {
			p.scrolled(host)
		}
	})
	p.on("resize", func(app.Value) {
		for _, figure := range p.figures {
			figure.cells.port.width = 0
		}
		p.paint()
	})
	p.on("stringlab-update", func(app.Value) {
		p.updateReady = true
		p.show()
	})
}

func (p *Page) on(event string, handle func(e app.Value)) {
	app.Window().Call("addEventListener", event, app.FuncOf(func(_ app.Value, args []app.Value) any {
		p.guard(func() { handle(args[0]) })
		return nil
	}), event == "scroll") // which does not bubble, and so must be captured
}

func closest(target app.Value, selector string) app.Value {
	if !target.Get("closest").Truthy() {
		return app.Null()
	}
	return target.Call("closest", selector)
}

// focusAt returns the cell or the state under an element.
func (p *Page) focusAt(target app.Value) scene.Focus {
	host := closest(target, "[data-panel]")
	if !host.Truthy() || p.progress == edited {
		return scene.Focus{}
	}
	id := host.Get("dataset").Get("panel").String()
	figure := p.figureState(id)
	if cell := closest(target, "td, th"); cell.Truthy() {
		return figure.cells.focusAt(id, cell)
	}
	if node := closest(target, "g.node"); node.Truthy() && figure.picture.isCurrent() {
		index, _ := strconv.Atoi(strings.TrimPrefix(node.Get("id").String(), id+"-n"))
		return scene.Focus{Panel: id, Index: figure.picture.shown.States[index]}
	}
	return scene.Focus{}
}

func (p *Page) focus() scene.Focus {
	switch {
	case p.hovered != scene.Focus{}:
		return p.hovered
	case p.pinned != scene.Focus{}:
		return p.pinned
	}
	return scene.Selection(p.state)
}

func (p *Page) hover(focus scene.Focus) {
	if focus != p.hovered {
		p.hovered = focus
		p.show()
	}
}

// pin keeps a focus after the pointer leaves, or lets it go. A pinned state goes into the link.
func (p *Page) pin(focus scene.Focus) {
	p.hovered = scene.Focus{}
	if focus == p.focus() {
		focus = scene.Focus{}
	}
	var state link.State
	if state, p.pinned = p.scene.Select(p.state, focus), focus; !state.Equal(p.state) {
		p.state, p.address.dirty = state, true
	}
	p.markBusy()
	p.show()
}

func (p *Page) onKey(e app.Value) {
	target, key := e.Get("target"), e.Get("key").String()
	if e.Get("defaultPrevented").Truthy() || e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("altKey").Truthy() ||
		e.Get("isComposing").Truthy() || p.progress == edited {
		return
	}
	if key == "Escape" {
		for _, figure := range p.figures {
			figure.enlarged = false
		}
		p.pin(scene.Focus{})
		return
	}
	if closest(target, "textarea, select, input:not([type=range])").Truthy() || key == " " && closest(target, "button, summary").Truthy() {
		return
	}
	// After a click on a table the arrows still belong to the player.
	if table := closest(target, ".cells:not([data-clicked])"); table.Truthy() && p.moveCursor(table.Get("dataset").Get("panel").String(), key) ||
		p.playerKey(key, e.Get("shiftKey").Truthy()) {
		e.Call("preventDefault")
	}
}
