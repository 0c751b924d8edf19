package ui

import (
	"html"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
)

// heading names the view, explains it, and shares it.
type heading struct {
	app.Compo
	page     *Page
	Language i18n.Language
	Title    i18n.Msg
	Intro    []i18n.Msg
}

func (h *heading) Render() app.UI {
	p := h.page
	return el("header", "",
		p.sentence("h1", "", h.Title),
		el("div", "intro", p.sentences(h.Intro)...),
		el("div", "share",
			p.button("primary", app.Text(p.say("ui.copyLink")), p.copyLink, "link").ID("copy-link"),
			p.menu("ui.share",
				p.label("p", "hint", "ui.embedHint"),
				p.button("", app.Text(p.say("ui.copyEmbed")), p.copySnippet, "embed").ID("copy-embed"),
			),
		),
		p.label("a", "home", "ui.openSite").Attr("href", "./").Attr("target", "_blank").Attr("rel", "noopener").
			OnClick(func(ctx app.Context, _ app.Event) { ctx.JSSrc().Set("href", permalink(p.state.With("embed"))) }),
	)
}

func (p *Page) copyLink() {
	p.address.dirty = true
	p.flushAddress()
	p.copy(permalink(p.state))
}

func (p *Page) copySnippet() {
	p.copy(`<iframe src="` + html.EscapeString(permalink(p.state.With("embed", "1"))) + `" title="` +
		html.EscapeString(p.language.Text(p.scene.Title)) + `" width="100%" height="600" loading="lazy" allow="clipboard-write" style="border:0"></iframe>`)
}

// copy shows the text for copying by hand if the browser withholds the clipboard.
func (p *Page) copy(text string) {
	bridge().Call("copy", text, p.callback(func(args []app.Value) {
		if args[0].Truthy() {
			p.flash(p.say("ui.copied"))
			return
		}
		p.notices = []form.Notice{{Msg: i18n.Named("ui.copyBlocked", "text", i18n.Code(text))}}
		p.show()
	}))
}

type toastState struct {
	text  string
	shown int // counts toasts, so that an old timer does not hide a new one
}

func (p *Page) flash(text string) {
	p.toast = toastState{text, p.toast.shown + 1}
	shown := p.toast.shown
	p.ctx.Dispatch(nil)
	p.later(2000, func() {
		if p.toast.shown == shown {
			p.toast.text = ""
			p.ctx.Dispatch(nil)
		}
	})
}
