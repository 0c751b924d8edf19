package ui

import (
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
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
	a.dirty = true
	a.push = a.push || isNavigation || !a.editing
	a.editing = !isNavigation
}

// write takes a pointer, since it may have to wait, and must then write the latest state.
func (a *address) write(state *link.State) {
	a.recent = slices.DeleteFunc(a.recent, func(t time.Time) bool { return time.Since(t) > addressWindow })
	if len(a.recent) < addressBurst || a.push {
		a.flush(*state)
	} else {
		a.writeSoon(state)
	}
}

// writeSoon keeps a change of address, which takes milliseconds, out of a picture's way.
func (a *address) writeSoon(state *link.State) {
	if a.dirty && !a.waiting {
		a.waiting = true
		dom.Later(addressRetry, func() {
			a.waiting = false
			a.flush(*state)
		})
	}
}

func (a *address) flush(state link.State) {
	// No link could open an input far past the limit, and browsers refuse such an address.
	if !a.dirty || state.Size("text", "p", "nums", "q") > 2*link.PageLimits.Input {
		return
	}
	if fragment := "#" + state.Fragment(); fragment != a.written {
		dom.Bridge().Call("setAddress", fragment, a.push)
		a.written = fragment
		a.recent = append(a.recent, time.Now())
	}
	a.dirty, a.push = false, false
}

func permalink(state link.State) string {
	site, _, _ := strings.Cut(app.Window().Get("location").Get("href").String(), "#")
	return site + "#" + state.Fragment()
}
