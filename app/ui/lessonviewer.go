package ui

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/lesson"
	"stringlab/app/internal/show/slide"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

// isShowingSlide reports whether a lesson shows one slide, and not its list.
func (p *Page) isShowingSlide() bool {
	return p.isLesson() && len(p.lesson.Runs) > 0 && (p.state.Step != link.Finished || p.isPresenting() || p.isEmbedded())
}

// slideNumber returns -1 until every item has been opened. A step past the end gives the last slide.
func (p *Page) slideNumber() int {
	if slices.Contains(p.lesson.Runs, nil) {
		return -1
	}
	return min(max(p.state.Step, 0), p.lesson.Len()-1)
}

func (p *Page) openEveryItem() {
	for p.lesson.OpenNext() {
	}
}

func (p *Page) presentItem(k int) {
	p.openEveryItem()
	p.presentFrom(p.lesson.First(k))
}

func (p *Page) presentFrom(number int) {
	p.address.flush(p.state)
	p.address.changed(true) // so that Back leads to the list
	p.state.Step, p.lesson.isBlank = number, false
	p.present(true)
	dom.Bridge().Call("focusFirst", "#lesson-slide")
}

func (p *Page) leaveSlides() {
	number := p.slideNumber()
	p.state.Step, p.address.dirty, p.lesson.resumeAt = link.Finished, true, number
	p.present(false)
	if number >= 0 {
		k, _ := p.lesson.At(number)
		focusItem(k, ".cover")
	}
}

func (p *Page) blank(is bool) {
	p.lesson.isBlank = is
	p.order.Show()
}

// turnSlides first brings back a slide that has been blanked.
func (p *Page) turnSlides(by int) {
	if p.lesson.isBlank {
		p.blank(false)
	} else if number := p.slideNumber(); number >= 0 {
		p.adjust(p.state.At(min(max(number+by, 0), p.lesson.Len()-1)))
	}
}

// slideKey takes the keys that clickers send.
func (p *Page) slideKey(e app.Value) {
	target, key := e.Get("target"), e.Get("key").String()
	if !p.isShowingSlide() || e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("altKey").Truthy() ||
		dom.Closest(target, "select, .menu").Truthy() || key == " " && dom.Closest(target, "button").Truthy() {
		return
	}
	switch key {
	case "b", "B", ".":
		p.blank(!p.lesson.isBlank)
	case "PageDown", "ArrowRight", "ArrowDown", " ":
		p.turnSlides(1)
	case "PageUp", "ArrowLeft", "ArrowUp":
		p.turnSlides(-1)
	case "Home":
		p.turnSlides(-p.lesson.Len())
	case "End":
		p.turnSlides(p.lesson.Len())
	case "Escape":
		if !p.isEmbedded() {
			p.leaveSlides()
		}
	default:
		return
	}
	e.Call("preventDefault")
}

// slideViewer shows a slide. Its picture and its words are painted.
func (p *Page) slideViewer() app.UI {
	number, position, href := p.slideNumber(), "", ""
	if number >= 0 {
		position = p.say("deck.position", "number", number+1, "count", p.lesson.Len())
		if state, ok := p.lesson.StateAt(number); ok {
			href = fragmentOf(state)
		}
	}
	notices := p.lessonNotices()
	if number >= 0 && p.state.Step > number {
		notices = append(notices, p.sentence("p", "notice error", i18n.Named("link.stepRange", "step", p.state.Step, "last", number)))
	}
	return el("section", "deck-viewer",
		el("div", "", notices...).Role("alert"),
		el("div", "deck-slide"+when(p.lesson.isBlank, " blank"), void("img").Attr("alt", "")).ID("lesson-slide").TabIndex(-1).OnClick(dom.Handler(func(app.Value, app.Event) { p.turnSlides(1) })),
		el("div", "deck-controls",
			p.iconButton("back", "deck.previous", func() { p.turnSlides(-1) }).Aria("disabled", number <= 0),
			el("span", "", app.Text(position)).ID("slide-position"),
			p.iconButton("next", "deck.next", func() { p.turnSlides(1) }).Aria("disabled", number == p.lesson.Len()-1),
			p.label("a", absentUnless(href != ""), "deck.explore").Attr("href", href).Attr("target", "_blank").ID("explore-slide"),
			p.textButton(absentUnless(!p.isEmbedded()), "deck.back", p.leaveSlides).ID("leave-slides"),
		),
		el("p", "deck-words").ID("slide-words").Aria("live", "polite"),
	)
}

// documentTitle is also the name of a printed PDF, so a lesson or a worksheet gives its own.
func (p *Page) documentTitle() string {
	own := p.state.Get("title")
	if p.isLesson() {
		own = p.lesson.Title
	}
	return cmp.Or(lesson.ShortTitle(strings.TrimSpace(own)), p.text(p.scene.Title)) + " · Stringlab"
}

// printLesson draws from a copy, so that the user can go on editing meanwhile.
func (p *Page) printLesson() {
	p.openEveryItem()
	l := p.lesson.Lesson
	p.print(l.Len(), "deck.tooManySlides", func(k int, drafted func(*slide.Draft)) { p.draftSlide(&l, k, false, drafted) })
}
