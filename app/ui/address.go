package ui

import (
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/link"
)

// Safari refuses more than 100 changes of address in ten seconds.
const (
	addressBurst  = 50
	addressWindow = 10 * time.Second
	addressRetry  = 400 // ms
)

// address makes the address bar follow the state. It leaves a link as it came until the user changes something.
type address struct {
	dirty, push bool
	editing     bool // the current history entry was made by an edit, and the next edit replaces it
	waiting     bool
	recent      []time.Time
	written     string
}

func (a *address) arrived() { a.dirty, a.push, a.editing, a.written = false, false, false, "" }

func (a *address) changed(isNavigation bool) {
	a.dirty, a.push, a.editing = true, a.push || isNavigation || !a.editing, !isNavigation
}

func (p *Page) writeAddress() {
	a := &p.address
	a.recent = slices.DeleteFunc(a.recent, func(t time.Time) bool { return time.Since(t) > addressWindow })
	if len(a.recent) < addressBurst || a.push {
		p.flushAddress()
	} else {
		p.writeAddressSoon()
	}
}

// writeAddressSoon keeps a change of address, which takes milliseconds, out of a picture's way.
func (p *Page) writeAddressSoon() {
	if a := &p.address; a.dirty && !a.waiting {
		a.waiting = true
		p.later(addressRetry, func() {
			a.waiting = false
			p.flushAddress()
		})
	}
}

func (p *Page) flushAddress() {
	a := &p.address
	// No link could open an input far past the limit, and browsers refuse such an address.
	if !a.dirty || p.state.Size("text", "p", "nums", "q") > 2*link.PageLimits.Input {
		return
	}
	if fragment := "#" + p.state.Fragment(); fragment != a.written {
		bridge().Call("setAddress", fragment, a.push)
		a.written, a.recent = fragment, append(a.recent, time.Now())
	}
	a.dirty, a.push = false, false
}

// followAddress handles Back, Forward and a fragment edited by hand.
func (p *Page) followAddress() {
	p.load("#" + strings.TrimPrefix(app.Window().Get("location").Get("hash").String(), "#"))
	p.markBusy()
	p.show()
}

func permalink(state link.State) string {
	site, _, _ := strings.Cut(app.Window().Get("location").Get("href").String(), "#")
	return site + "#" + state.Fragment()
}

// linkTo is a real link, so that it can be opened in a new tab. state is asked for when it is needed.
func (p *Page) linkTo(class, href string, state func() link.State, scope any, content ...app.UI) app.HTMLElem {
	return el("a", class, content...).Attr("href", href).OnClick(p.handler(func(source app.Value, e app.Event) {
		if e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("shiftKey").Truthy() {
			source.Set("href", "#"+state().Fragment())
			return
		}
		e.PreventDefault()
		p.open(state())
	}), scope)
}
