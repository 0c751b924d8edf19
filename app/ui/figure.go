package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
)

// figureState is what has been painted into one panel. It outlives scenes, as long as the view stays.
type figureState struct {
	cells             cellsState
	picture           pictureState
	asTable, enlarged bool
}

func (p *Page) figureState(id string) *figureState {
	if p.figures == nil {
		p.figures = map[string]*figureState{}
	}
	if p.figures[id] == nil {
		p.figures[id] = &figureState{}
	}
	return p.figures[id]
}

// tableOf returns the table that a panel shows, if any.
func (p *Page) tableOf(panel *scene.Panel) *scene.Table {
	switch asTable := p.figureState(panel.ID).asTable; {
	case panel.Graph != nil && asTable:
		return panel.Graph.Table()
	case panel.Chart != nil && !asTable:
		return nil
	}
	return panel.Table
}

// claim reports whether host still holds what was painted under this token, and otherwise
// takes it over. go-app hands an element on to whichever panel comes to stand in its place.
func claim(host app.Value, token *int) (kept bool) {
	if owns(host, *token) {
		return true
	}
	lastToken++
	*token = lastToken
	host.Set("paintedBy", *token)
	host.Set("textContent", "")
	return false
}

func owns(host app.Value, token int) bool {
	owner := host.Get("paintedBy")
	return owner.Truthy() && owner.Int() == token
}

var lastToken int

// A graph with more states than this gets a taller panel.
const roomyGraph = 20

// figure is the frame of a panel.
type figure struct {
	app.Compo
	page                       *Page
	Language                   i18n.Language
	ID, Class                  string
	Title, Note                i18n.Msg
	IsGraph, AsTable, Enlarged bool
	Chart                      string     // its SVG
	Details                    []i18n.Msg // of the focus, if it is in this panel; shown where there is no column beside it
	Arrays                     []string
}

func (p *Page) figure(panel *scene.Panel) app.UI {
	state := p.figureState(panel.ID)
	f := &figure{
		page: p, Language: p.language, ID: panel.ID, Title: panel.Title, IsGraph: panel.Graph != nil, AsTable: state.asTable,
		Enlarged: state.enlarged, Class: "panel" + when(panel.Place == scene.Half, " half") + when(panel.Place == scene.Third, " third") + when(state.enlarged, " enlarged"),
	}
	if p.focus().Panel == panel.ID {
		f.Details = p.frame.Details
	}
	for _, field := range panel.Arrays() {
		f.Arrays = append(f.Arrays, field.Array)
	}
	if panel.Chart != nil {
		f.Chart = panel.Chart(p.language).SVG()
	}
	if g := panel.Graph; g != nil {
		height := g.Height
		if height != scene.Low && g.States() > roomyGraph && g.States() <= scene.MaxDrawnStates {
			height = scene.Tall
		}
		f.Class += when(height != "", " "+string(height))
		if state.picture.failure != "" {
			f.Note = i18n.Named("ui.drawFailed", "cause", i18n.Code(state.picture.failure))
		} else if p.scopeOf(g) != scene.Whole {
			f.Note = i18n.Named("ui.neighbourhood", "states", g.States(), "limit", scene.MaxDrawnStates)
		}
	}
	return f
}

func (f *figure) Render() app.UI {
	p, id := f.page, f.ID
	title := p.language.Text(f.Title)
	var content []app.UI
	if p.still != nil {
		content = append(content, app.Raw(p.still(p.scene.Panel(id))))
	}
	var tools []app.UI
	// The tags differ so that go-app never turns one kind of host into another.
	host := el("div", "cells", content...).Aria("label", title)
	if f.IsGraph || f.Chart != "" {
		tools = f.pictureTools()
	}
	if f.Chart != "" && !f.AsTable {
		host = el("p", "chart", app.Raw(f.Chart)).Aria("label", title)
	}
	if f.IsGraph && !f.AsTable {
		host = el("figure", "graph", content...).DataSet("graph", id).Aria("label", p.say("ui.graphHelp", "title", title))
	}
	host.ID("panel-"+id).DataSet("panel", id).TabIndex(0).Role("group")
	return el("section", f.Class,
		el("div", "title", el("h2", "", app.Text(title)), el("div", "tools", append(tools, f.exportMenu())...)),
		p.sentence("p", "note", f.Note),
		host,
		el("div", "details active under", p.sentences(f.Details)...).Aria("live", "polite"),
	)
}

func (f *figure) pictureTools() []app.UI {
	p, id := f.page, f.ID
	viewport := func(action string) func() {
		return func() { bridge().Call("steer", byID("panel-"+id), action) }
	}
	toggle := func(flag func(*figureState) *bool) func() {
		return func() {
			on := flag(p.figureState(id))
			*on = !*on
			p.figureState(id).cells.port.width = 0
			p.markBusy()
			p.show()
		}
	}
	return []app.UI{
		el("span", when(f.AsTable || !f.IsGraph, "absent"),
			p.iconButton("zoom-out", "ui.zoomOut", viewport("-"), id),
			p.iconButton("zoom-in", "ui.zoomIn", viewport("+"), id),
			p.iconButton("fit", "ui.fit", viewport("0"), id),
		),
		p.iconButton("enlarge", "ui.enlarge", toggle(func(s *figureState) *bool { return &s.enlarged }), id).Aria("pressed", f.Enlarged),
		p.iconButton("as-table", "ui.asTable", toggle(func(s *figureState) *bool { return &s.asTable }), id).Aria("pressed", f.AsTable),
	}
}
