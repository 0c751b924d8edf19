package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
)

// el uses go-app's generic element: each typed one would add its hundred methods to the WASM.
func el(tag, class string, children ...app.UI) app.HTMLElem {
	e := app.Elem(tag).Body(children...)
	if class != "" {
		e.Class(class)
	}
	return e
}

func void(tag string) app.HTMLElemSelfClosing { return app.ElemSelfClosing(tag) }

func when(condition bool, class string) string {
	if condition {
		return class
	}
	return ""
}

func each[T any](items []T, draw func(i int, item T) app.UI) []app.UI {
	children := make([]app.UI, len(items))
	for i, item := range items {
		children[i] = draw(i, item)
	}
	return children
}

func document() app.Value { return app.Window().Get("document") }

func byID(id string) app.Value { return app.Window().GetElementByID(id) }

// bridge is the object that web/js/boot.js provides.
func bridge() app.Value { return app.Window().Get("stringlab") }

// style goes through the CSS object model, since the content security policy forbids style attributes.
func style(element app.Value, property, value string) {
	element.Get("style").Call("setProperty", property, value)
}

func (p *Page) say(key string, args ...any) string { return p.language.Text(i18n.Named(key, args...)) }

func (p *Page) label(tag, class, key string) app.HTMLElem {
	return el(tag, class, app.Text(p.say(key)))
}

// sentence sets a message with its code in code font.
func (p *Page) sentence(tag, class string, m i18n.Msg) app.HTMLElem {
	return el(tag, class, each(p.language.Parts(m), func(_ int, part i18n.Part) app.UI {
		if part.Code {
			return el("code", when(part.Literal, "literal"), app.Text(part.Text))
		}
		return app.Text(part.Text)
	})...)
}

func (p *Page) sentences(messages []i18n.Msg) []app.UI {
	return each(messages, func(_ int, m i18n.Msg) app.UI { return p.sentence("p", "", m) })
}

// button keeps its first handler for as long as scope is the same, so scope must name all that act captures.
func (p *Page) button(class string, content app.UI, act func(), scope ...any) app.HTMLElem {
	return el("button", class, content).Attr("type", "button").OnClick(p.handler(func(app.Value, app.Event) { act() }), scope...)
}

func (p *Page) iconButton(name, key string, act func(), scope ...any) app.HTMLElem {
	return p.button("icon", icon(name), act, append(scope, name)...).Aria("label", p.say(key)).Title(p.say(key)).DataSet("action", name)
}

// menu is a button that unfolds a card.
func (p *Page) menu(key string, items ...app.UI) app.HTMLElem {
	return el("details", "menu", p.label("summary", "", key), el("div", "popup", items...))
}

type option struct{ value, text string }

func (p *Page) selectBox(id string, options []option, chosen string, choose func(value string)) app.HTMLElem {
	return el("select", "", each(options, func(_ int, o option) app.UI { return o.element(chosen) })...).
		ID(id).OnChange(p.handler(func(box app.Value, _ app.Event) { choose(box.Get("value").String()) }), id)
}

func (o option) element(chosen string) app.UI {
	e := el("option", "", app.Text(o.text)).Attr("value", o.value)
	if o.value == chosen {
		e.Attr("selected", true)
	}
	return e
}

func (p *Page) labelled(key string, control app.UI) app.UI {
	return el("label", "labelled", p.label("span", "caption", key), control)
}
