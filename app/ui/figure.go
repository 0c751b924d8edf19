package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/ui/internal/dom"
)

// stageHand is what a panel's buttons may do.
type stageHand interface {
	toggleTools(id string)
	enlarge(id string)
	toggleTable(id string)
	export(id, format string)
	copyRow(id, array string)
	copyList(id string)
}

func (p *Page) togglePanel(id string) { p.adjust(p.stage.Toggle(id)) }

// toggleTools is for a touch screen, where nothing can be pointed at.
func (p *Page) toggleTools(id string) {
	p.toolsOf = when(p.toolsOf != id, id)
	p.adjust(p.state)
}

func (p *Page) enlarge(id string) {
	p.stage.Enlarge(id)
	p.adjust(p.state)
}

func (p *Page) toggleTable(id string) {
	p.stage.ToggleTable(id)
	p.adjust(p.state)
}

func (p *Page) titleOf(id string) i18n.Msg {
	switch id {
	case scene.CodePanel:
		return i18n.M("ui.listing")
	case scene.NotesPanel:
		return i18n.M("ui.notes")
	}
	return p.scene.Panel(id).Title
}

// panelEntry is a line of the menu of panels.
type panelEntry struct {
	ID    string
	Title i18n.Msg
	IsOn  bool
}

func (p *Page) panelEntries() (entries []panelEntry) {
	for _, id := range p.scene.PanelIDs() {
		entries = append(entries, panelEntry{id, p.titleOf(id), p.stage.IsOn(id)})
	}
	return entries
}

func panelMenu(v voice, entries []panelEntry, unseen int, toggle func(id string)) app.UI {
	summary := v.iconSummary("panels", "ui.panels", when(unseen > 0, " · "+v.say("ui.unseen", "count", unseen))).DataSet("unseen", unseen)
	return el("details", "menu with-icon panels"+when(len(entries) < 2, " absent"), summary, el("div", "popup", each(entries, func(_ int, e panelEntry) app.UI {
		return button("", app.Text(v.text(e.Title)), func() { toggle(e.ID) }, e.ID).Aria("pressed", e.IsOn).DataSet("tab", e.ID)
	})...))
}

// titleBar is the head of a panel.
type titleBar struct {
	app.Compo
	Voice                     voice
	ID                        string
	Title                     i18n.Msg
	ShowsTools, Enlarged      bool
	IsGraph, IsChart, AsTable bool
	Arrays                    []string
	HasList                   bool
	do                        stageHand
}

func (b *titleBar) Render() app.UI {
	v, id := b.Voice, b.ID
	steer := func(key string) func() {
		return func() { dom.Bridge().Call("steer", dom.ByID("panel-"+id), key) }
	}
	var tools []app.UI
	if b.IsGraph && !b.AsTable {
		tools = append(tools, v.iconButton("zoom-out", "ui.zoomOut", steer("-"), id), v.iconButton("zoom-in", "ui.zoomIn", steer("+"), id), v.iconButton("fit", "ui.fit", steer("0"), id))
	}
	toggles := []app.UI{
		v.iconButton("enlarge", "ui.enlarge", func() { b.do.enlarge(id) }, id).Aria("pressed", b.Enlarged),
	}
	if b.IsGraph || b.IsChart {
		toggles = append(toggles, v.iconButton("as-table", "ui.asTable", func() { b.do.toggleTable(id) }, id).Aria("pressed", b.AsTable))
	}
	if id != scene.CodePanel && id != scene.NotesPanel {
		toggles = append(toggles, b.exportMenu())
	}
	title := v.text(b.Title)
	return el("div", "title", el("h2", "", app.Text(title)).Title(title),
		el("div", "tools"+when(b.ShowsTools || b.Enlarged, " open"), el("span", "", tools...), el("span", "", toggles...),
			v.iconButton("tools", "ui.tools", func() { b.do.toggleTools(id) }, id).Aria("expanded", b.ShowsTools)),
	)
}

func (p *Page) titleBar(id string) *titleBar {
	return &titleBar{Voice: p.voice, ID: id, Title: p.titleOf(id), ShowsTools: p.toolsOf == id, Enlarged: p.stage.Enlarged() == id, do: p}
}

// figure is a panel whose content is painted.
type figure struct {
	app.Compo
	Voice   voice
	ID      string
	Title   i18n.Msg
	Note    i18n.Msg
	IsGraph bool
	IsEmpty bool   // the note stands in for a table without rows
	Chart   string // its SVG
	still   string // its HTML, when pre-rendering
}

// figures returns every panel. Where each stands, if anywhere, is painted.
func (p *Page) figures() (all []app.UI) {
	section := func(id string, content ...app.UI) {
		all = append(all, el("section", "panel", content...).DataSet("id", id))
	}
	for _, panel := range p.scene.Panels {
		bar := p.titleBar(panel.ID)
		bar.IsGraph = panel.Graph != nil
		bar.IsChart = panel.Chart != nil
		bar.HasList = panel.Table != nil && panel.Table.List != nil
		bar.AsTable = p.stage.IsTable(panel.ID)
		for _, field := range panel.Arrays() {
			bar.Arrays = append(bar.Arrays, field.Array)
		}
		section(panel.ID, bar, p.figure(panel))
	}
	if len(p.scene.Answer) > 0 {
		notes := el("div", "notes", el("div", "question", p.sentences(p.scene.Intro)...), &factList{Voice: p.voice, Facts: p.scene.Facts, Offers: p.chrome.offers, do: p})
		section(scene.NotesPanel, p.titleBar(scene.NotesPanel), notes.TabIndex(0).Role("group").Aria("label", p.say("ui.notes")))
	}
	if len(p.scene.Phases()) > 0 {
		lines, line, isReal := p.listing()
		code := &listing{Voice: p.voice, Code: lines, Line: line}
		section(scene.CodePanel, p.titleBar(scene.CodePanel), el("div", "program", p.codeBar(isReal), code, variables(p.frame.Variables)))
	}
	return all
}

func (p *Page) figure(panel *scene.Panel) app.UI {
	asTable := p.stage.IsTable(panel.ID)
	f := &figure{Voice: p.voice, ID: panel.ID, Title: panel.Title, IsGraph: panel.Graph != nil && !asTable}
	if p.still != nil {
		f.still = p.still(panel)
	}
	if panel.Chart != nil && !asTable {
		f.Chart = p.chrome.chart(panel, p.Language)
	}
	if g := panel.Graph; f.IsGraph && p.stage.Pictures.Failure(panel.ID) != "" {
		f.Note = i18n.Named("ui.drawFailed", "cause", i18n.Code(p.stage.Pictures.Failure(panel.ID)))
	} else if f.IsGraph && p.stage.ScopeOf(g).IsNeighbourhood() {
		f.Note = i18n.Named("ui.neighbourhood", "states", g.States(), "limit", scene.MaxDrawnStates)
	} else if t := panel.Table; t != nil && t.Len == 0 && t.IfEmpty.Key != "" && !p.scene.IsConcealed() {
		f.Note, f.IsEmpty = t.IfEmpty, true
	}
	return f
}

func (f *figure) Render() app.UI {
	title := f.Voice.text(f.Title)
	var content []app.UI
	if f.still != "" {
		content = append(content, app.Raw(f.still))
	}
	// The tags differ so that go-app never turns one kind of host into another.
	var host app.HTMLElem
	switch {
	case f.IsGraph:
		host = el("figure", "graph", content...).DataSet("graph", f.ID).Aria("label", f.Voice.say("ui.graphHelp", "title", title))
	case f.Chart != "":
		host = el("p", "chart", app.Raw(f.Chart)).Aria("label", title)
	default:
		host = el("div", "cells", content...).Aria("label", title)
	}
	return el("div", "content"+when(f.IsEmpty, " no-rows"),
		f.Voice.sentence("p", "note", f.Note),
		host.ID("panel-"+f.ID).DataSet("panel", f.ID).TabIndex(0).Role("group"),
		el("p", "cut"), // painted
	)
}
