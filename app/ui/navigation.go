package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/link"
)

// navigation is a table of contents on a wide screen, and a menu on a narrow one.
type navigation struct {
	app.Compo
	page        *Page
	Language    i18n.Language
	View, Theme string
}

func (n *navigation) Render() app.UI {
	p := n.page
	contents := each(kit.Groups(), func(_ int, g kit.Group) app.UI {
		return el("div", "group", p.label("p", "caption", "group."+g.ID), el("ul", "", each(g.Topics, n.entry)...))
	})
	menu := el("select", "views", each(kit.Groups(), func(_ int, g kit.Group) app.UI {
		return el("optgroup", "", each(g.Topics, func(_ int, t *kit.Topic) app.UI {
			return option{t.ID, p.say(t.ID + ".title")}.element(n.View)
		})...).Attr("label", p.say("group."+g.ID))
	})...).Aria("label", p.say("ui.views")).OnChange(p.handler(func(box app.Value, _ app.Event) {
		p.open(p.viewState(box.Get("value").String()))
	}))
	home := func() link.State { return form.Blank(p.state, link.DefaultView) }
	return el("nav", "",
		p.linkTo("brand", "#v=1&view=overview", home, "home", app.Text("Stringlab")),
		menu,
		el("div", "contents", contents...),
		p.settingsMenu(),
	).Aria("label", p.say("ui.views"))
}

func (n *navigation) entry(_ int, t *kit.Topic) app.UI {
	p := n.page
	a := p.linkTo("", "#"+link.New(t.ID).Fragment(), func() link.State { return p.viewState(t.ID) }, t.ID, app.Text(p.say(t.ID+".title")))
	if t.ID == n.View {
		a.Aria("current", "page")
	}
	return el("li", "", a.DataSet("view", t.ID))
}
