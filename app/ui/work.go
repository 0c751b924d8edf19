package ui

import (
	"runtime"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// work is the page as a schedule.Work.
type work Page

func (w *work) Build()              { (*Page)(w).build() }
func (w *work) Reframe()            { (*Page)(w).reframe() }
func (w *work) RequestPicture()     { w.stage.pictures.request() }
func (w *work) IsDrawing() bool     { return w.stage.pictures.running.picture != nil }
func (w *work) PaintPictures() bool { return w.stage.pictures.paint() }
func (w *work) Finish()             { w.stage.tables.paintSkipped() }

// Render updates go-app's elements now. Left to itself it would wait for a timer, and a step would miss a frame.
func (w *work) Render() {
	w.ctx.Dispatch(nil)
	// go-app's goroutine may hold the dispatch, and one yield does not always let it run.
	for w.rendered = false; !w.rendered && w.Mounted(); {
		runtime.Gosched()
		w.ctx.Dispatcher().(app.ClientDispatcher).Consume()
	}
}

// Paint fills in all that go-app does not draw. Writing the address takes milliseconds, so that is left too.
func (w *work) Paint() (leftSome bool) {
	w.fields.paint(&w.showing)
	if search := byID("search"); search.Truthy() && search.Get("value").String() != w.search {
		search.Set("value", w.search)
	}
	skipped := w.stage.paint()
	paintScrubber(&w.showing)
	if title := w.text(w.scene.Title) + " · Stringlab"; document().Get("title").String() != title {
		document().Set("title", title)
	}
	return skipped || w.address.dirty
}

func (w *work) Settle(done bool) {
	current := &w.state
	if !done || w.fetching > 0 || w.stage.pictures.arePending() {
		setPageState("busy")
		w.address.writeSoon(current)
		return
	}
	w.address.write(current)
	if w.scene.Failed() || w.stage.pictures.haveFailed() {
		setPageState("error")
	} else {
		setPageState("ready")
	}
}

func setPageState(state string) {
	if data := byID("main").Get("dataset"); data.Get("state").String() != state {
		data.Set("state", state)
	}
}
