package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

// editor is what the form may do.
type editor interface {
	noticeTaker
	typed(index int, text string)
	choose(key, value string)
	openFile(index int, file app.Value)
	chooseEncoding(encoding string)
	generate(kind, length, seed string)
}

// inputForm holds the fields. go-app never sets their text, so typing is never disturbed; see fields.paint.
type inputForm struct {
	app.Compo
	Voice    voice
	Inputs   []form.Input
	Chosen   []string       // by input
	Notices  [][]noticeLine // by input
	Unfolded bool
	Encoding string
	still    []string // the texts, when pre-rendering
	do       editor
}

func (p *Page) inputForm() app.UI {
	if p.scene.Worksheet != nil {
		return p.worksheet()
	}
	inputs := p.scene.Inputs
	f := &inputForm{Voice: p.voice, Inputs: inputs, Chosen: make([]string, len(inputs)), Notices: make([][]noticeLine, len(inputs)), Encoding: p.file.encoding, do: p}
	for index, in := range inputs {
		if in.Kind == form.Choice {
			f.Chosen[index] = p.scene.Chosen(in.Key)
		}
		if in.Kind != form.Rest {
			f.Notices[index] = p.noticeLines(in.Key)
		}
		if in.Folded && p.state.Has(in.Key) && in.Read(p.state) != "" {
			p.fields.unfolded = true
		}
		if p.still != nil {
			f.still = append(f.still, in.Read(p.state))
		}
	}
	if p.scene.Assignment != nil {
		return p.assignment(f)
	}
	f.Unfolded = p.fields.unfolded
	return f
}

// choose keeps the step when only the way of showing it changes. A reader who is stepping starts another solution from its beginning.
func (p *Page) choose(key, value string) {
	state := topic.Catalogue.Choose(p.state, key, value)
	if !form.IsConvention(key) {
		state = state.At(link.Finished).With("state")
	}
	if in, _ := topic.Catalogue.InputFor(p.state, key); in.IsMethod && !p.frame.IsFinished() {
		state = state.At(0)
	}
	p.fields.pasted, p.choseLinks = key == "check", p.choseLinks || key == "links"
	p.change(state, false)
}

func (f *inputForm) Render() app.UI {
	var inline, folded, notices []app.UI
	moreKey, hasText := "ui.more", false
	for index, in := range f.Inputs {
		switch {
		case in.Setting:
			continue
		case in.Folded:
			folded = append(folded, f.field(index, in))
		default:
			inline = append(inline, f.field(index, in))
		}
		if in.Kind == form.Pasted && in.Folded {
			moreKey = "ui.moreCheck"
		}
		hasText = hasText || in.Key == "text" && in.Kind == form.Text
		if in.Kind != form.Rest {
			notices = append(notices, el("div", "notices", drawNotices(f.Voice, in.Key, f.Notices[index], f.do)...).ID(fieldID(f.Inputs, index)+"-notices"))
		}
	}
	if len(inline) == 0 {
		return el("div", "form absent")
	}
	if hasText {
		folded = append(folded, f.generator())
	}
	more := el("details", "more", f.Voice.label("summary", "", moreKey), el("div", "options", append(folded, f.encodingChoice())...))
	if f.Unfolded {
		more.Attr("open", true)
	}
	return el("div", "form"+when(moreKey != "ui.more", " checks"), el("div", "fields", inline...), more, el("div", "at-fields", notices...).Aria("live", "polite"))
}

func (f *inputForm) field(index int, in form.Input) app.UI {
	if in.Kind == form.Choice {
		return f.Voice.segments(choice{in.Key, in.Label, f.Chosen[index], in.Choices}, f.do.choose)
	}
	id := fieldID(f.Inputs, index)
	class := "field" + when(in.Kind == form.Number, " number") + when(in.Kind == form.Text, " long") + when(in.Kind == form.Pasted, " pasted") + when(in.IsList(), " list")
	parts := []app.UI{f.Voice.label("label", "caption", in.Label).Attr("for", id), el("div", "box", f.control(index, in, id)...)}
	if !in.IsContent() || in.Key == "q" {
		return el("div", class, parts...)
	}
	return el("div", class, append(parts, f.fileButton(index, id))...).DataSet("input", index)
}

func (f *inputForm) control(index int, in form.Input, id string) []app.UI {
	attributes := map[string]any{
		"id": id, "spellcheck": "false", "autocomplete": "off", "autocapitalize": "off", "autocorrect": "off", "aria-describedby": id + "-notices",
		"aria-invalid": slices.ContainsFunc(f.Notices[index], func(n noticeLine) bool { return n.Severity > form.Info }),
	}
	if in.Placeholder != "" {
		attributes["placeholder"] = in.Placeholder
	} else if in.IsList() {
		attributes["placeholder"] = f.Voice.say("ui.onePerLine")
	}
	onInput := withValue(func(text string) { f.do.typed(index, text) })
	if in.Kind == form.First || in.Kind == form.Number {
		input := void("input").Attr("type", "text").OnInput(onInput, index)
		for name, value := range attributes {
			input.Attr(name, value)
		}
		if f.still != nil {
			input.Attr("value", f.still[index])
		}
		return []app.UI{input}
	}
	area := el("textarea", "").Attr("rows", 1).OnInput(onInput, index)
	cover := el("span", "digest").Aria("hidden", true)
	for name, value := range attributes {
		area.Attr(name, value)
	}
	if f.still != nil {
		area.Text(f.still[index])
		cover.DataSet("lines", digest(f.still[index]))
	}
	return []app.UI{area, cover}
}

func (f *inputForm) fileButton(index int, id string) app.UI {
	chosen := dom.Handler(func(input app.Value, _ app.Event) {
		f.do.openFile(index, input.Get("files").Index(0))
		input.Set("value", "") // or choosing the same file again would say nothing
	})
	return el("label", "file", app.Text(f.Voice.say("ui.openFile")), void("input").Attr("type", "file").ID(id+"-file").
		Aria("label", f.Voice.say("ui.openFileFor", "field", i18n.M(f.Inputs[index].Label))).OnChange(chosen, index))
}
