package ui

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/link"
	"stringlab/app/textfile"
)

// fileState keeps the last file, so that choosing another encoding reads it again.
type fileState struct {
	encoding, name string
	data           []byte
	input          int
}

func (p *Page) fileButton(index int) app.UI {
	chosen := p.handler(func(input app.Value, _ app.Event) {
		p.openFile(index, input.Get("files").Index(0))
		input.Set("value", "") // or choosing the same file again would say nothing
	})
	return el("label", "file", app.Text(p.say("ui.openFile")), void("input").Attr("type", "file").ID(p.fieldID(index)+"-file").
		Aria("label", p.say("ui.openFileFor", "field", i18n.M(p.scene.Inputs[index].Label))).OnChange(chosen, index))
}

func (p *Page) encodingChoice() app.UI {
	names := map[string]string{"auto": p.say("ui.encoding.auto"), "big5": "Big5", "windows-1252": "Windows-1252"}
	var options []option
	for _, encoding := range textfile.Encodings {
		options = append(options, option{encoding, cmp.Or(names[encoding], strings.ToUpper(encoding))})
	}
	return p.labelled("ui.encoding", p.selectBox("encoding", options, cmp.Or(p.file.encoding, "auto"), func(encoding string) {
		if p.file.encoding = encoding; p.file.data != nil {
			p.readFile()
		}
	}))
}

// listenForFiles takes a file dropped on a field, or anywhere else for the first field.
func (p *Page) listenForFiles() {
	p.on("dragover", func(e app.Value) {
		if e.Get("dataTransfer").Get("types").Call("includes", "Files").Bool() {
			e.Call("preventDefault")
		}
	})
	p.on("drop", func(e app.Value) {
		file := e.Get("dataTransfer").Get("files").Index(0)
		if !file.Truthy() {
			return
		}
		e.Call("preventDefault")
		index := 0
		if field := closest(e.Get("target"), "[data-input]"); field.Truthy() {
			index, _ = strconv.Atoi(field.Get("dataset").Get("input").String())
		}
		if index < len(p.scene.Inputs) {
			p.openFile(index, file)
		}
	})
}

func (p *Page) openFile(index int, file app.Value) {
	if !file.Truthy() {
		return
	}
	p.file.name, p.file.input, p.file.data = file.Get("name").String(), index, nil
	if err := textfile.CheckSize(int64(file.Get("size").Float()), link.PageLimits.Input); err != nil {
		p.refuseFile(err.Msg)
		return
	}
	p.markBusy()
	topic := p.scene.View
	bridge().Call("read", file, p.callback(func(args []app.Value) {
		switch {
		case p.scene.View != topic || index >= len(p.scene.Inputs):
			p.show()
		case !args[0].Truthy():
			p.refuseFile(i18n.M("file.unreadable"))
		default:
			p.file.data = make([]byte, args[0].Length())
			app.CopyBytesToGo(p.file.data, args[0])
			p.readFile()
		}
	}))
}

func decodeInBrowser(data []byte, encoding string) string {
	bytes := app.Window().Get("Uint8Array").New(len(data))
	app.CopyBytesToJS(bytes, data)
	return app.Window().Get("TextDecoder").New(encoding).Call("decode", bytes).String()
}

// readFile leaves the input as it is unless the whole file can take its place.
func (p *Page) readFile() {
	text, err := textfile.Read(p.file.data, cmp.Or(p.file.encoding, "auto"), decodeInBrowser)
	if err != nil {
		p.fields.unfolded = true // the choice of encoding is there
		p.refuseFile(err.Msg)
		return
	}
	in := p.scene.Inputs[p.file.input]
	state := in.Load(p.state, text).At(link.Finished).With("state")
	if size := state.Size(in.Key); size > link.PageLimits.Input {
		p.refuseFile(i18n.Named("limit.input", "size", size, "limit", link.PageLimits.Input))
		if wrapped, ok := in.FormatNotice(state); ok {
			p.notices = append(p.notices, wrapped)
			p.show()
		}
		return
	}
	p.open(state)
}

func (p *Page) refuseFile(why i18n.Msg) {
	p.notices = []form.Notice{{Severity: form.Damaged, Key: p.scene.Inputs[p.file.input].Key, Msg: i18n.Named("file.refused", "file", i18n.Literal(p.file.name), "why", why)}}
	p.show()
}
