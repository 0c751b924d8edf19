package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
)

func (p *Page) noticesAt(key string) (notices []form.Notice) {
	for _, n := range slices.Concat(p.notices, p.scene.Notices) {
		// An embedded page has no fields to put a notice beside.
		if n.Key == key || key == "" && n.Severity > form.Info && p.state.Get("embed") == "1" {
			notices = append(notices, n)
		}
	}
	return notices
}

func (p *Page) pageNotices() []form.Notice { return p.noticesAt("") }

func (p *Page) drawNotices(key string) []app.UI {
	return each(p.noticesAt(key), func(i int, n form.Notice) app.UI {
		var offer app.UI
		if n.Offer != nil {
			accept := func() { p.open(p.noticesAt(key)[i].Offer.State) }
			offer = p.button("offer", app.Text(p.language.Text(n.Offer.Label)), accept, key, i)
		}
		return el("p", "notice"+when(n.Severity > form.Info, " error")+when(n.Severity == form.Success, " success"), p.sentence("span", "", n.Msg), offer)
	})
}

// noticeList shows the messages that belong to no one field.
type noticeList struct {
	app.Compo
	page        *Page
	Language    i18n.Language
	Signature   string
	UpdateReady bool
}

func (l *noticeList) Render() app.UI {
	p := l.page
	notices := p.drawNotices("")
	if l.UpdateReady {
		reload := func() {
			p.flushAddress()
			app.Window().Get("location").Call("reload")
		}
		notices = append(notices, el("p", "notice", p.label("span", "", "ui.update"),
			p.button("offer", app.Text(p.say("ui.reload")), reload, "reload").ID("reload")))
	}
	return el("div", "notices", notices...).ID("notices").Role("alert")
}
