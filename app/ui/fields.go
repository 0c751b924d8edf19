package ui

import (
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/link"
)

// fieldState tracks the text of the fields, which is painted and not rendered.
type fieldState struct {
	shown    map[int]string // by input: the value that its field stands for
	unfolded bool
	pasted   bool // an array to check has just changed, so the player goes to its first wrong cell
	early    []earlyField
}

// earlyField is a field of the pre-rendered page as the user left it.
type earlyField struct {
	index      int
	text       string
	focused    bool
	start, end int
}

func (p *Page) typed(index int, text string) {
	in := p.scene.Inputs[index]
	state := in.Write(p.state, text).At(link.Finished).With("state")
	p.remember(index, in.Read(state))
	p.file.data = nil // another encoding must not bring the file back over what is typed now
	p.isExample, p.fields.pasted = false, in.Kind == form.Pasted
	p.change(state, false)
}

func (p *Page) remember(index int, value string) {
	if p.fields.shown == nil {
		p.fields.shown = map[int]string{}
	}
	p.fields.shown[index] = value
}

// paintFields writes to a field only when the state has changed by some other way than typing in it.
func (p *Page) paintFields() {
	if search := byID("search"); search.Truthy() && search.Get("value").String() != p.search {
		search.Set("value", p.search)
	}
	for index, in := range p.scene.Inputs {
		if in.Kind == form.Choice {
			continue
		}
		value := in.Read(p.state)
		if shown, ok := p.fields.shown[index]; !ok || shown != value {
			if field := byID(p.fieldID(index)); field.Truthy() {
				field.Set("value", value)
				p.remember(index, value)
			}
		}
	}
}

// adoptEarlyTyping keeps what was typed into the pre-rendered page while the WASM loaded.
func (p *Page) adoptEarlyTyping() {
	if !p.isExample || p.state.View != link.DefaultView {
		return
	}
	p.scene = kit.Build(p.state, link.PageLimits)
	for index, in := range p.scene.Inputs {
		field := byID(p.fieldID(index))
		if in.Kind == form.Choice || !field.Truthy() {
			continue
		}
		text := field.Get("value").String()
		if text != field.Get("defaultValue").String() {
			p.state, p.isExample = in.Write(p.scene.State.WithAll(p.state), text), false
			p.scene.State = p.state
			p.address.changed(false)
		}
		p.fields.early = append(p.fields.early, earlyField{
			index, text, field.Equal(document().Get("activeElement")), field.Get("selectionStart").Int(), field.Get("selectionEnd").Int(),
		})
	}
}

func (p *Page) restoreEarlyTyping() {
	for _, early := range p.fields.early {
		field := byID(p.fieldID(early.index))
		field.Set("value", early.text)
		p.remember(early.index, p.scene.Inputs[early.index].Read(p.state))
		if early.focused {
			field.Call("focus")
			field.Call("setSelectionRange", early.start, early.end)
		}
	}
	p.fields.early = nil
}
