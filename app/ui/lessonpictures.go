package ui

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/slide"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

// paintLesson fills in the fields and the pictures, and starts on the first that is missing.
func (p *Page) paintLesson() {
	if !p.isLesson() {
		return
	}
	l, isList := &p.lesson, !p.isShowingSlide()
	number := p.slideNumber()
	if isList && p.isOwnLesson() {
		paint("#lesson-title", "value", l.Title)
		for k, item := range l.Shown() {
			paint(itemSelector(k)+"textarea", "value", item.Note)
		}
	}
	if number < 0 && len(l.Runs) > 0 {
		p.openSomeItems()
		return
	}
	drawn := l.pictures.drawn
	l.pictures.drawn = map[string]lessonPicture{}
	// want keeps a picture, and has it drawn if it is missing and needed now.
	want := func(key string, isNeeded bool, draft func(drafted func(*slide.Draft))) lessonPicture {
		key = string(p.Language) + key
		picture, ok := drawn[key]
		if ok {
			l.pictures.drawn[key] = picture
		} else if isNeeded {
			p.drawPicture(key, draft)
		}
		return picture
	}
	isTall := !isList && !p.isEmbedded() && dom.Bridge().Call("isUprightPhone").Bool()
	for _, n := range []int{number, number + 1, number - 1} {
		if isList || n < 0 || n >= l.Len() {
			continue
		}
		k, place := l.At(n)
		key := strconv.Itoa(n) + " " + strconv.Itoa(place) + " " + strconv.Itoa(l.Len()) + when(isTall, " tall") + "\x00" + l.Title + "\x00" + l.Items[k].Link + "\x00" + l.Items[k].Note
		if picture := want(key, true, func(drafted func(*slide.Draft)) { p.draftSlide(&l.Lesson, n, isTall, drafted) }); n == number && picture.address != "" {
			dom.Bridge().Call("showSlide", picture.address)
			paint("#slide-words", "textContent", picture.words)
		}
	}
	for k, r := range l.Runs {
		key := "\x00" + r.Link + "\x00" + when(k == 0, "first") + "\x00" + r.Note
		picture := want(key, isList && !p.isTypingNote(k), func(drafted func(*slide.Draft)) {
			p.withProgram(r.State, func(code *scene.Program) { drafted(l.Cover(r, p.Language, code)) })
		})
		if isList && picture.address != "" {
			paint(itemSelector(k)+"img", "src", picture.address)
		}
	}
	for key, picture := range drawn {
		if _, isKept := l.pictures.drawn[key]; !isKept {
			app.Window().Get("URL").Call("revokeObjectURL", picture.address)
		}
	}
}

// isTypingNote reports whether an item's cover should wait for a pause, so that drawing never holds up a key.
func (p *Page) isTypingNote(item int) bool {
	const pause = 400 * time.Millisecond
	if active := dom.Document().Get("activeElement"); !active.Truthy() || !active.Call("matches", itemSelector(item)+"textarea").Bool() {
		return false
	}
	pictures := &p.lesson.pictures
	if note := p.lesson.Runs[item].Note; note != pictures.typedNote {
		pictures.typedNote, pictures.typedAt = note, time.Now()
		dom.Later(int(pause.Milliseconds())+1, p.order.Show)
	}
	return time.Since(pictures.typedAt) < pause
}

func paint(selector, property, value string) {
	if e := dom.Document().Call("querySelector", selector); e.Truthy() && e.Get(property).String() != value {
		e.Set(property, value)
	}
}

// whileBusy runs one job at a time. The page is shown again when it is done, which starts the next.
func (p *Page) whileBusy(job func(done func())) {
	pictures := &p.lesson.pictures
	if pictures.isBusy {
		return
	}
	pictures.isBusy = true
	p.fetching++
	job(func() {
		pictures.isBusy = false
		p.fetching--
		p.order.Show()
	})
}

func (p *Page) openSomeItems() {
	const longestTask = 40 * time.Millisecond
	p.whileBusy(func(done func()) {
		dom.Later(0, func() {
			for start := time.Now(); time.Since(start) < longestTask && p.lesson.OpenNext(); {
			}
			done()
		})
	})
}

// drawPicture leaves a graph out if Graphviz fails, so that the rest of the lesson still shows.
func (p *Page) drawPicture(key string, draft func(drafted func(*slide.Draft))) {
	p.whileBusy(func(done func()) {
		var graphs []string
		var finish func(d *slide.Draft)
		finish = func(d *slide.Draft) {
			if len(graphs) == len(d.DOTs) {
				p.lesson.pictures.drawn[key] = lessonPicture{dom.Bridge().Call("addressOf", d.SVG(graphs)).String(), d.Words()}
				done()
				return
			}
			dom.Bridge().Call("drawFile", d.DOTs[len(graphs)], dom.Callback(func(args []app.Value) {
				p.exportFailed(args[1].String())
				graphs = append(graphs, args[0].String())
				finish(d)
			}))
		}
		draft(finish)
	})
}

// draftSlide drafts a slide of the lesson as it is now, though that takes a task of its own.
func (p *Page) draftSlide(l *slide.Lesson, number int, isTall bool, drafted func(*slide.Draft)) {
	now := *l
	state, _ := now.StateAt(number) // without one there is no listing
	draft := now.Slide
	if isTall {
		draft = now.TallSlide
	}
	p.withProgram(state, func(code *scene.Program) { drafted(draft(number, p.Language, code)) })
}

// withProgram calls back, in a later task, with the real code that a state asks for. It is nil if there is none, or it cannot be fetched.
func (p *Page) withProgram(state link.State, use func(*scene.Program)) {
	code := state.Get("code")
	name := scene.ProgramFileName(state.View, code)
	if _, hasPrograms := topic.Catalogue.InputFor(state, "code"); !hasPrograms || scene.ProgramExtensions[code] == "" || programs[name] != nil {
		dom.Later(0, func() { use(programs[name]) })
		return
	}
	dom.Bridge().Call("fetchText", name, dom.Callback(func(args []app.Value) {
		if !args[1].Truthy() {
			programs[name] = new(scene.ParseProgram(args[0].String()))
		}
		use(programs[name])
	}))
}
