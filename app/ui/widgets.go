package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

// voice makes elements with words in the reader's language. A component keeps it
// in an exported field, so that go-app redraws it when the language changes.
type voice struct{ Language i18n.Language }

func (v voice) say(key string, pairs ...any) string { return v.text(i18n.Named(key, pairs...)) }

func (v voice) text(m i18n.Msg) string { return v.Language.Text(m) }

func (v voice) label(tag, class, key string) app.HTMLElem {
	return el(tag, class, app.Text(v.say(key)))
}

// sentence sets a message with its code in code font.
func (v voice) sentence(tag, class string, m i18n.Msg) app.HTMLElem {
	return el(tag, class, each(v.Language.Parts(m), func(_ int, part i18n.Part) app.UI {
		if part.Code {
			return el("code", when(part.Literal, "literal"), app.Text(part.Text))
		}
		return app.Text(part.Text)
	})...)
}

func (v voice) sentences(messages []i18n.Msg) []app.UI {
	return each(messages, func(_ int, m i18n.Msg) app.UI { return v.sentence("p", "", m) })
}

// button keeps its first handler for as long as scope is the same, so scope must name all that act captures.
func button(class string, content app.UI, act func(), scope ...any) app.HTMLElem {
	return el("button", class, content).Attr("type", "button").OnClick(dom.Handler(func(app.Value, app.Event) { act() }), scope...)
}

func (v voice) textButton(class, key string, act func(), scope ...any) app.HTMLElem {
	return button(class, app.Text(v.say(key)), act, append(scope, key)...)
}

func (v voice) iconButton(name, key string, act func(), scope ...any) app.HTMLElem {
	return button("icon", icon(name), act, append(scope, name)...).Aria("label", v.say(key)).Title(v.say(key)).DataSet("action", name)
}

// menu is a button that unfolds a card.
func (v voice) menu(key string, items ...app.UI) app.HTMLElem {
	return el("details", "menu", v.label("summary", "", key), el("div", "popup", items...))
}

// iconMenu is a menu whose words give way to its icon where room is short.
func (v voice) iconMenu(name, key string, items ...app.UI) app.HTMLElem {
	return el("details", "menu with-icon "+name, v.iconSummary(name, key, ""), el("div", "popup", items...))
}

// iconSummary is the button of such a menu. The remark ends its tooltip and its spoken name.
func (v voice) iconSummary(name, key, remark string) app.HTMLElem {
	return el("summary", "", icon(name), v.label("span", "", key)).Aria("label", v.say(key)+remark).Title(v.say(key) + remark)
}

func (v voice) labelled(key string, control app.UI) app.UI {
	return el("label", "labelled", v.label("span", "caption", key), control)
}

type option struct{ value, text string }

func selectBox(id string, options []option, chosen string, choose func(value string)) app.HTMLElem {
	return el("select", "", each(options, func(_ int, o option) app.UI { return o.element(chosen) })...).
		ID(id).OnChange(withValue(choose), id)
}

func (o option) element(chosen string) app.UI {
	e := el("option", "", app.Text(o.text)).Attr("value", o.value)
	if o.value == chosen {
		e.Attr("selected", true)
	}
	return e
}

// linkTo is a real link, so that it can be opened in a new tab. state is asked for when it is needed.
func linkTo(class, href string, state func() link.State, open func(link.State), scope any, content ...app.UI) app.HTMLElem {
	return el("a", class, content...).Attr("href", href).OnClick(dom.Handler(func(source app.Value, e app.Event) {
		if e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("shiftKey").Truthy() {
			source.Set("href", fragmentOf(state()))
			return
		}
		e.PreventDefault()
		open(state())
	}), scope)
}

// choice is an option with a few values.
type choice struct {
	Key, Label, Chosen string
	Values             []string
}

func (v voice) segments(c choice, choose func(key, value string)) app.UI {
	return el("div", "field choice",
		v.label("span", "caption", c.Label).ID(c.Key+"-label"),
		el("div", "segments", each(c.Values, func(_ int, value string) app.UI {
			return v.textButton("", c.Label+"."+value, func() { choose(c.Key, value) }, c.Key).
				Aria("pressed", value == c.Chosen).DataSet("choice", c.Key+"="+value)
		})...).Role("group").Aria("labelledby", c.Key+"-label"),
	)
}

// withValue hands on what a field or a menu holds after the event.
func withValue(act func(value string)) app.EventHandler {
	return dom.Handler(func(field app.Value, _ app.Event) { act(field.Get("value").String()) })
}

func absentUnless(condition bool) string { return when(!condition, " absent") }
