// Package ui shows any scene with go-app. It has no code for any one algorithm.
//
// go-app draws the frame of the page. What is large or changes at every step,
// the cells of tables and the SVGs, is painted into it outside go-app's diff.
package ui

import (
	"fmt"
	"runtime"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
	_ "stringlab/app/view" // the catalogue
)

// Page is the root component, and holds all state.
type Page struct {
	app.Compo

	state     link.State
	isExample bool // the link had no input and none has been typed, so another view opens its own example
	scene     *scene.Scene
	frame     *scene.Frame
	notices   []form.Notice // about the link, a file or the clipboard; the scene has its own
	progress  progress
	finishing bool // what can wait for the next frame is doing so
	rendered  bool // go-app has called Render since it was asked to

	hovered, pinned scene.Focus
	language        i18n.Language
	search          string // in a list of cards
	theme           string

	address       address
	player        playerState
	fields        fieldState
	figures       map[string]*figureState // by panel
	drawing       drawingState
	file          fileState
	generatorKind string
	toast         toastState
	still         func(*scene.Panel) string // the figures' HTML, when pre-rendering

	updateReady bool
	ctx         app.Context
}

// OnInit takes over from the pre-rendered page, before go-app replaces it.
func (p *Page) OnInit() {
	p.loadSettings()
	p.load(bridge().Get("initialLink").String())
	p.adoptEarlyTyping()
	p.adoptEarlyPictures()
	p.build()
}

// OnMount starts listening.
func (p *Page) OnMount(ctx app.Context) {
	p.ctx = ctx
	p.listen()
	p.listenForFiles()
	p.applySettings()
	p.restoreEarlyTyping()
	p.show()
	// The first collection is slow, since the browser has yet to compile it. Now is a better time than a keystroke.
	p.afterPaint(runtime.GC)
}

// load makes a link the state.
func (p *Page) load(fragment string) {
	state, faults := link.Parse(fragment, link.PageLimits)
	p.state, p.notices, p.isExample = state, kit.LinkNotices(faults), !form.HasInput(state)
	p.hovered, p.pinned, p.progress = scene.Focus{}, scene.Focus{}, edited
	p.pause()
	p.address.arrived()
}

// build makes the scene of the state, which gains the example if it had no input.
func (p *Page) build() {
	previous := p.scene
	p.scene, p.progress = kit.Build(p.state, link.PageLimits), built
	p.state = p.scene.State
	if p.fields.pasted && p.scene.Suggested != link.Finished {
		p.state.Step = p.scene.Suggested
	}
	p.fields.pasted = false
	if complaints := p.scene.StepNotices(p.state.Step); complaints != nil {
		p.notices, p.state.Step = append(p.notices, complaints...), link.Finished
	}
	if previous != nil && (previous.View != p.scene.View || !slices.EqualFunc(previous.Inputs, p.scene.Inputs, sameField)) {
		p.figures, p.fields.shown, p.fields.unfolded, p.file.data = nil, nil, false, nil
	}
	p.frame = p.scene.Frame(p.state.Step, p.focus())
}

// change shows another input or option. A new history entry is made at once if
// isNavigation, and otherwise only for the first of a run of edits.
func (p *Page) change(state link.State, isNavigation bool) {
	if isNavigation {
		p.flushAddress() // the entry being left must have the last edit
	}
	p.state, p.notices, p.progress = state, nil, edited
	p.hovered, p.pinned = scene.Focus{}, scene.Focus{}
	p.pause()
	p.address.changed(isNavigation)
	p.markBusy()
	const quickInput = 300
	if state.Size("text", "p", "nums") <= quickInput || isNavigation {
		p.show()
	} else {
		// The typed character paints first, keys that pile up share one build, and showing it is a task of its own.
		p.later(0, func() {
			if p.progress == edited {
				p.build()
				p.later(0, p.present)
			}
		})
	}
}

// open follows an offer or an example.
func (p *Page) open(state link.State) {
	if state.View != p.state.View || state.Get("id") != p.state.Get("id") {
		app.Window().Call("scrollTo", 0, 0)
		p.search = ""
	}
	p.isExample = !form.HasInput(state)
	p.change(state, true)
}

func (p *Page) viewState(id string) link.State {
	if p.isExample {
		return form.Unused(p.state, id)
	}
	return form.Carry(p.state, id)
}

// guard turns a panic into a message. Every entry from the browser goes through it.
func (p *Page) guard(act func()) {
	defer func() {
		if cause := recover(); cause != nil {
			if p.scene.Failed() {
				app.Log(cause) // showing the message has failed too; do not loop
				return
			}
			p.pause()
			p.scene, p.progress = p.scene.Crashed(p.state, cause), built
			p.guard(p.show)
		}
	}()
	act()
}

// handler wraps an event's action, which renders what it changes itself.
func (p *Page) handler(act func(source app.Value, e app.Event)) app.EventHandler {
	return func(ctx app.Context, e app.Event) {
		p.guard(func() { act(ctx.JSSrc(), e) })
		ctx.PreventUpdate()
	}
}

// later runs act after a delay in milliseconds, as a task of its own.
func (p *Page) later(delay int, act func()) {
	app.Window().Call("setTimeout", p.callback(func([]app.Value) { act() }), delay)
}

// callback returns a function for JavaScript to call exactly once.
func (p *Page) callback(act func(args []app.Value)) app.Func {
	var f app.Func
	f = app.FuncOf(func(_ app.Value, args []app.Value) any {
		f.Release()
		p.guard(func() { act(args) })
		return nil
	})
	return f
}

// Render draws the frame. Each part has exported fields that say when it must be redrawn.
func (p *Page) Render() app.UI {
	p.rendered = true
	var stage, aside []app.UI
	for _, panel := range p.scene.Panels {
		if panel.Place == scene.Aside {
			aside = append(aside, p.figure(panel))
		} else {
			stage = append(stage, p.figure(panel))
		}
	}
	layout := "page" + when(p.state.Get("embed") == "1", " embedded") + when(len(aside) > 0, " wide-aside")
	return el("div", layout,
		&navigation{page: p, Language: p.language, View: p.state.View, Theme: p.theme},
		el("main", "",
			&heading{page: p, Language: p.language, Title: p.scene.Title, Intro: p.scene.Intro},
			p.form(),
			&noticeList{page: p, Language: p.language, Signature: fmt.Sprint(p.pageNotices()), UpdateReady: p.updateReady},
			&cardList{page: p, Language: p.language, View: p.state.View, Count: len(p.scene.Cards), Search: p.search},
			el("div", "work"+when(len(p.scene.Panels)+len(p.scene.Facts) == 0, " empty")+when(len(p.scene.Answer) > 0, " solved"),
				el("div", "stage", p.playerBar(), el("div", "answer", p.sentences(p.scene.Answer)...).ID("answer"), el("div", "panels", stage...)),
				el("div", "aside", p.narration(aside)...),
			),
		).ID("main").DataSet("state", "busy"),
		el("div", "toast"+when(p.toast.text != "", " shown"), app.Text(p.toast.text)).Role("status"),
	)
}
