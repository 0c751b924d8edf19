package ui

import (
	"runtime"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// progress is how far the latest change has come on its way from the state to the screen.
type progress int

const (
	edited progress = iota // the scene is yet to be built for the state
	built                  // the DOM is yet to show the scene's frame
	shown                  // but for pictures and what finishAfter does
)

// show brings the page up to date with the state and the focus.
func (p *Page) show() {
	if p.progress == edited {
		p.build()
		p.present()
		return
	}
	p.frame, p.progress = p.scene.Frame(p.state.Step, p.focus()), built
	p.requestPicture()
	p.catchUp()
}

// present shows a scene that has just been built.
func (p *Page) present() {
	if p.progress != built {
		return
	}
	if p.requestPicture(); !p.address.editing || p.drawing.running.picture == nil {
		p.catchUp()
		return
	}
	// A small picture is back within a frame, and should not then queue behind the tables.
	const pictureHeadStart = 35 // ms
	p.later(pictureHeadStart, func() {
		if !p.drawing.resting {
			p.catchUp()
		}
	})
}

// catchUp brings the DOM up to date with the scene.
func (p *Page) catchUp() {
	if p.progress == built {
		p.progress = shown
		p.render()
		p.paint()
	}
}

// render updates go-app's elements now. Left to itself it would wait for a timer, and a step would miss a frame.
func (p *Page) render() {
	p.ctx.Dispatch(nil)
	// go-app's goroutine may hold the dispatch, and one yield does not always let it run.
	for p.rendered = false; !p.rendered && p.Mounted(); {
		runtime.Gosched()
		p.ctx.Dispatcher().(app.ClientDispatcher).Consume()
	}
}

// paint fills in all that go-app does not draw.
func (p *Page) paint() {
	if p.progress == edited {
		return
	}
	if skipped := p.paintTables(); (skipped || p.address.dirty) && !p.finishing {
		p.finishing = true
		p.finishAfter(2)
	}
	p.paintPictures()
	p.paintFields()
	p.paintPlayer()
	if title := p.language.Text(p.scene.Title) + " · Stringlab"; document().Get("title").String() != title {
		document().Set("title", title)
	}
	p.markSettled()
}

// finishAfter does what nobody is looking at: the tables off screen, and the address, which takes
// milliseconds. It waits for one frame, and for up to the given number while a picture is on its way.
func (p *Page) finishAfter(frames int) {
	p.afterPaint(func() {
		if frames > 1 && (p.drawing.running.picture != nil || p.drawing.resting) {
			p.finishAfter(frames - 1)
		} else if p.finishing = false; p.progress == shown {
			p.paintSkippedTables()
			p.markSettled()
		}
	})
}

func (p *Page) afterPaint(act func()) {
	bridge().Call("afterPaint", p.callback(func([]app.Value) { act() }))
}

func (p *Page) markBusy() { setPageState("busy") }

func (p *Page) markSettled() {
	if p.progress != shown || p.finishing || p.picturesPending() {
		p.markBusy()
		p.writeAddressSoon()
		return
	}
	if p.writeAddress(); p.scene.Failed() || p.pictureFailed() {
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
