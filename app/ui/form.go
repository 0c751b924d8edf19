package ui

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/link"
)

// inputForm holds the fields. go-app never sets their text, so typing is never disturbed; see paintFields.
type inputForm struct {
	app.Compo
	page      *Page
	Language  i18n.Language
	Signature string // the view, its choices and the notices at its fields
}

func (p *Page) form() app.UI {
	signature := p.state.View + p.state.Get("id") + p.file.encoding + p.generatorKind + when(p.fields.unfolded, "+")
	for _, in := range p.scene.Inputs {
		if signature += in.Label; in.Kind == form.Choice {
			signature += p.state.Get(in.Key)
		}
		if notices := p.noticesAt(in.Key); notices != nil {
			signature += fmt.Sprint(notices)
		}
		signature += when(in.Folded && p.isFilled(in), "+")
	}
	return &inputForm{page: p, Language: p.language, Signature: signature}
}

func (p *Page) isFilled(in form.Input) bool { return p.state.Has(in.Key) && in.Read(p.state) != "" }

func sameField(a, b form.Input) bool { return a.Key == b.Key && a.Kind == b.Kind && a.Label == b.Label }

// fieldID is "text" for the text, or for the first field of a view that has none.
func (p *Page) fieldID(index int) string {
	in := p.scene.Inputs[index]
	switch {
	case in.Kind == form.Rest:
		return "more-" + in.Key
	case index == 0 && !slices.ContainsFunc(p.scene.Inputs, func(in form.Input) bool { return in.Key == "text" }):
		return "text"
	case in.Key == "p":
		return "patterns"
	}
	return in.Key
}

func (f *inputForm) Render() app.UI {
	p := f.page
	var strings, options, folded, notices []app.UI
	unfold, moreKey := false, "ui.more"
	for index, in := range p.scene.Inputs {
		switch field := f.field(index, in); {
		case in.Folded:
			folded, unfold = append(folded, field), unfold || p.isFilled(in)
		case in.IsContent():
			strings = append(strings, field)
		default:
			options = append(options, field)
		}
		if in.Kind == form.Pasted {
			moreKey = "ui.moreCheck"
		}
		if in.Kind != form.Rest {
			notices = append(notices, el("div", "notices", p.drawNotices(in.Key)...).ID(p.fieldID(index)+"-notices"))
		}
	}
	if len(strings) == 0 {
		return el("div", "form")
	}
	more := el("details", "more", p.label("summary", "", moreKey), el("div", "options", append(folded, p.generator(), p.encodingChoice())...))
	if p.fields.unfolded = p.fields.unfolded || unfold; p.fields.unfolded {
		more.Attr("open", true)
	}
	return el("div", "form",
		el("div", "fields", append(strings, el("div", "options", options...))...),
		el("div", "extras", f.examples(), more),
		el("div", "at-fields", notices...).Aria("live", "polite"),
	)
}

func (f *inputForm) field(index int, in form.Input) app.UI {
	p, id := f.page, f.page.fieldID(index)
	if in.Kind == form.Choice {
		return f.choice(in)
	}
	attributes := map[string]any{
		"id": id, "spellcheck": "false", "autocomplete": "off", "autocapitalize": "off", "autocorrect": "off", "aria-describedby": id + "-notices",
		"aria-invalid": slices.ContainsFunc(p.noticesAt(in.Key), func(n form.Notice) bool { return n.Severity > form.Info }),
	}
	if in.Placeholder != "" {
		attributes["placeholder"] = in.Placeholder
	}
	onInput := p.handler(func(field app.Value, _ app.Event) { p.typed(index, field.Get("value").String()) })
	var control app.UI
	if in.Kind == form.First || in.Kind == form.Number {
		input := void("input").Attr("type", "text").OnInput(onInput, index)
		for name, value := range attributes {
			input.Attr(name, value)
		}
		if control = input; p.still != nil {
			input.Attr("value", in.Read(p.state))
		}
	} else {
		area := el("textarea", "").Attr("rows", 3).OnInput(onInput, index)
		for name, value := range attributes {
			area.Attr(name, value)
		}
		if control = area; p.still != nil {
			area.Text(in.Read(p.state))
		}
	}
	class := "field" + when(in.Kind == form.Number, " number") + when(in.Kind == form.Text || in.Kind == form.Pasted, " long")
	caption := p.label("label", "caption", in.Label).Attr("for", id)
	if !in.IsContent() || in.Key == "q" {
		return el("div", class, caption, control)
	}
	return el("div", class, caption, control, p.fileButton(index)).DataSet("input", index)
}

func (f *inputForm) choice(in form.Input) app.UI {
	p := f.page
	chosen := p.scene.Chosen(in.Key)
	return el("div", "field choice",
		p.label("span", "caption", in.Label).ID(in.Key+"-label"),
		el("div", "segments", each(in.Choices, func(_ int, value string) app.UI {
			choose := func() {
				p.fields.pasted = in.Key == "check"
				p.change(p.state.With(in.Key, value).At(p.stepAfterChoosing(in.Key)), false)
			}
			return p.button("", app.Text(p.say(in.Label+"."+value)), choose, in.Key, value).
				Aria("pressed", value == chosen).DataSet("choice", in.Key+"="+value)
		})...).Role("group").Aria("labelledby", in.Key+"-label"),
	)
}

// stepAfterChoosing keeps the step when only the way of showing it changes.
func (p *Page) stepAfterChoosing(key string) int {
	if form.IsConvention(key) {
		return p.state.Step
	}
	return link.Finished
}

func (f *inputForm) examples() app.UI {
	p := f.page
	examples := each(form.Examples(p.state), func(i int, example form.Offer) app.UI {
		state := func() link.State { return form.Unused(p.state, p.state.View).WithAll(form.Examples(p.state)[i].State) }
		return p.linkTo("chip", "#"+example.State.Fragment(), state, i, app.Text(p.language.Text(example.Label)))
	})
	return el("div", "examples", append([]app.UI{p.label("span", "caption", "ui.examples")}, examples...)...)
}
