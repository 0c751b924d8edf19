package ui

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
	"stringlab/render"
)

var formatNames = map[string]string{"svg": "SVG", "png": "PNG", "dot": "DOT", "csv": "CSV", "md": "Markdown", "tex": "LaTeX", "json": "JSON"}

func (b *titleBar) exportMenu() app.UI {
	id, formats := b.ID, scene.TableFormats
	if b.IsGraph && !b.AsTable {
		formats = []string{"svg", "png", "dot"}
	} else if b.IsChart && !b.AsTable {
		formats = []string{"svg", "png"}
	}
	items := each(formats, func(_ int, format string) app.UI {
		return button("", app.Text(formatNames[format]), func() { b.do.export(id, format) }, id, format).DataSet("export", id+"."+format)
	})
	for _, array := range b.Arrays {
		items = append(items, button("", app.Text(b.Voice.say("ui.exportRow", "array", array)), func() { b.do.copyRow(id, array) }, id, array).DataSet("row", array))
	}
	return b.Voice.iconMenu("export", "ui.export", items...)
}

// exportFrame is the frame of the link, without what the pointer happens to rest on.
func (p *Page) exportFrame() *scene.Frame {
	return p.scene.Frame(p.state.Step, scene.Selection(p.state))
}

func (p *Page) copyRow(panel, array string) {
	arrays := p.scene.Panel(panel).Arrays()
	p.copy(p.exportFrame().Row(arrays[slices.IndexFunc(arrays, func(f *scene.Field) bool { return f.Array == array })]))
}

// export saves a panel as it is at the current step.
func (p *Page) export(id, format string) {
	panel := p.scene.Panel(id)
	frame := p.exportFrame()
	name := p.state.View + "-" + id
	if p.state.Step != link.Finished {
		name += "-step-" + strconv.Itoa(p.state.Step)
	}
	name += "." + format
	failed := func(why string) {
		if why != "" {
			p.tell(form.Notice{Severity: form.Damaged, Msg: i18n.Named("ui.exportFailed", "cause", i18n.Code(why))})
		}
	}
	saveSVG := func(svg string) {
		if format == "svg" {
			bridge().Call("save", name, render.Standalone(svg))
		} else {
			bridge().Call("savePNG", name, render.Standalone(svg), callback(func(args []app.Value) { failed(args[0].String()) }))
		}
	}
	if t := p.stage.tableOf(panel); t != nil {
		bridge().Call("save", name, frame.ExportTable(p.Language, t, format))
	} else if panel.Chart != nil {
		saveSVG(panel.Chart(p.Language).SVG())
	} else if dot := p.scene.DOT(frame, panel.Graph, scene.Selection(p.state), p.state.Get("links")); format == "dot" {
		bridge().Call("save", name, dot)
	} else {
		bridge().Call("drawFile", dot, callback(func(args []app.Value) {
			failed(args[1].String())
			if args[0].Truthy() {
				saveSVG(args[0].String())
			}
		}))
	}
}
