package ui

import (
	"runtime"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/scene"
)

// A picture beyond these takes a task for each stage.
const (
	manyStates = 300
	longDOT    = 150_000 // bytes; about as many states of a suffix automaton
)

// pictureState is the SVG in one panel.
type pictureState struct {
	token int

	// What the panel should show. picture is nil until it has been laid out.
	graph   *scene.Graph
	scope   scene.Scope
	picture *scene.Picture

	// What it does show, or is about to.
	dot         string
	svg         app.Value // stays in JavaScript; nil once it is in the DOM
	formerSVG   app.Value // likewise
	lacksFormer bool
	shown       *scene.Picture
	looks       []scene.Look
	failure     string
}

func (s *pictureState) isCurrent() bool { return s.picture != nil && s.shown == s.picture }

type layoutJob struct {
	picture *scene.Picture
	former  bool // the edges that only steps show
}

// drawingState lets one layout run at a time. Each takes a task of its own, which keeps tasks short.
type drawingState struct {
	running layoutJob
	resting bool // a picture has just gone into the DOM, and paints before the next is laid out
}

func (p *Page) scopeOf(g *scene.Graph) scene.Scope {
	return p.scene.Scope(g, p.state.Step, scene.Selection(p.state))
}

// pictureOf returns the state of a panel that shows a picture, brought up to date with the scene, or nil.
func (p *Page) pictureOf(panel *scene.Panel) *pictureState {
	figure := p.figureState(panel.ID)
	if panel.Graph == nil || figure.asTable {
		return nil
	}
	s := &figure.picture
	if scope := p.scopeOf(panel.Graph); s.graph != panel.Graph || s.scope != scope {
		s.graph, s.scope, s.picture, s.failure = panel.Graph, scope, nil, ""
	}
	return s
}

// requestPicture sends the most urgent layout that is due to the worker. Whatever the worker had is dropped.
func (p *Page) requestPicture() {
	if p.drawing.resting {
		return
	}
	for _, former := range []bool{false, true} {
		for _, panel := range p.scene.Panels {
			s := p.pictureOf(panel)
			if s != nil && s.failure == "" && (!s.isCurrent() || former && s.lacksFormer) && p.layOut(s) {
				return
			}
		}
	}
}

// layOut reports whether it has work for the worker.
func (p *Page) layOut(s *pictureState) bool {
	s.picture = p.scene.Picture(s.graph, s.scope)
	job := layoutJob{s.picture, s.isCurrent()}
	if p.drawing.running == job {
		return true
	}
	if len(s.picture.States) <= manyStates {
		return p.send(s, job)
	}
	p.drawing.running = job
	p.later(0, func() {
		if p.drawing.running != job {
			return
		}
		if p.drawing.running = (layoutJob{}); p.progress != edited && (s.picture != job.picture || !p.send(s, job)) {
			p.paintAndRest()
		}
		p.later(0, collectIfDue)
	})
	return true
}

// collectIfDue takes the garbage while the worker draws, or the next large layout would have to do it within its own task.
func collectIfDue() {
	const perLayout = 24 << 20 // bytes, with room to spare
	var heap runtime.MemStats
	if runtime.ReadMemStats(&heap); heap.HeapAlloc+perLayout > heap.NextGC {
		runtime.GC()
	}
}

// send gives the worker a job, unless the panel shows that very picture already.
func (p *Page) send(s *pictureState, job layoutJob) bool {
	var dot string
	if job.former {
		dot = s.picture.FormerDOT()
	} else if dot = s.picture.DOT(); dot == s.dot && !s.picture.HasFormerEdges() {
		s.shown, s.lacksFormer = s.picture, false
		return false
	}
	p.drawing.running = job
	bridge().Call("layout", dot, p.callback(func(args []app.Value) {
		if p.drawing.running == job {
			p.drawing.running = layoutJob{}
			p.pictureArrived(s, job, dot, args[0], args[1].String())
		}
	}))
	return true
}

func (p *Page) pictureArrived(s *pictureState, job layoutJob, dot string, svg app.Value, failure string) {
	switch {
	case p.progress == edited:
		return
	case s.picture != job.picture:
	case failure != "":
		s.failure = failure
		p.ctx.Dispatch(nil)
	case job.former:
		s.dot, s.formerSVG, s.lacksFormer = "", svg, false
	default:
		s.dot, s.svg, s.formerSVG, s.shown, s.looks, s.lacksFormer = dot, svg, nil, job.picture, nil, job.picture.HasFormerEdges()
	}
	p.paintAndRest()
}

// paintAndRest lets what has arrived be painted before anything else is done.
func (p *Page) paintAndRest() {
	p.drawing.resting = true
	isUnshown := p.paintPictures()
	p.afterPaint(func() {
		switch p.drawing.resting = false; {
		case p.progress == edited:
		case isUnshown:
			p.paintAndRest()
		default:
			p.requestPicture()
			p.catchUp()
			p.paintPictures()
			p.markSettled()
		}
	})
}

func (p *Page) anyPicture(test func(*pictureState) bool) bool {
	for _, panel := range p.scene.Panels {
		if s := p.pictureOf(panel); s != nil && test(s) {
			return true
		}
	}
	return false
}

func (p *Page) picturesPending() bool {
	return p.anyPicture(func(s *pictureState) bool {
		return s.failure == "" && (!s.isCurrent() || s.svg != nil || s.looks == nil || s.lacksFormer)
	})
}

func (p *Page) pictureFailed() bool {
	return p.anyPicture(func(s *pictureState) bool { return s.failure != "" })
}

// paintPictures reports whether it has read a picture so large that showing it is left to the next call.
func (p *Page) paintPictures() (isUnshown bool) {
	for _, panel := range p.scene.Panels {
		s, host := p.pictureOf(panel), byID("panel-"+panel.ID)
		if s == nil || !host.Truthy() {
			continue
		}
		if !claim(host, &s.token) && s.svg == nil && s.shown != nil {
			// The SVG went with the element that held it.
			s.dot, s.shown = "", nil
			p.requestPicture()
		}
		if s.svg != nil {
			bridge().Call("load", host, s.svg)
			if s.svg = nil; len(s.dot) > longDOT && p.drawing.resting {
				isUnshown = true
				continue
			}
		}
		if s.formerSVG != nil {
			bridge().Call("extend", host, s.formerSVG)
			s.formerSVG = nil
		}
		classes := host.Get("classList")
		classes.Call("toggle", "stale", !s.isCurrent())
		if s.isCurrent() {
			classes.Call("toggle", "has-selection", s.shown.HasSelection(p.frame))
			bridge().Call("look", host, s.changes(s.shown.Looks(p.frame, p.state.Get("links"))), s.shown.Anchor(p.frame))
		} else {
			bridge().Call("look", host, "", -1)
		}
	}
	return isUnshown
}

// changes lists the looks that differ from the painted ones, a line each: the
// index, the classes or "-" if absent, and the label. One call applies them all.
func (s *pictureState) changes(looks []scene.Look) string {
	var b strings.Builder
	for i, look := range looks {
		if s.looks == nil && look == (scene.Look{}) && !s.shown.IsFormer(i) || s.looks != nil && look == s.looks[i] {
			continue
		}
		class := look.Class()
		if look.Absent {
			class = "-"
		}
		b.WriteString(strconv.Itoa(i) + "\t" + class + "\t" + look.Label + "\n")
	}
	s.looks = looks
	return b.String()
}

// adoptEarlyPictures keeps the pre-rendered SVGs on screen until they are out of date. The scene is still the example's.
func (p *Page) adoptEarlyPictures() {
	if len(p.fields.early) == 0 {
		return
	}
	for _, panel := range p.scene.Panels {
		if host := byID("panel-" + panel.ID); panel.Graph != nil && host.Truthy() {
			s := &p.figureState(panel.ID).picture
			s.svg, s.dot = host.Get("innerHTML"), p.scene.Picture(panel.Graph, scene.Whole).DOT()
		}
	}
}
