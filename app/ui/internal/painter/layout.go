package painter

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/show/panellayout"
	"stringlab/app/ui/internal/dom"
)

// This file gives each visible panel its box.

// layoutKey is all that the boxes depend on. While it is the same, nothing moves.
type layoutKey struct {
	scene   *scene.Scene
	phase   *scene.Phase
	room    panellayout.Size
	sizer   panellayout.Sizer
	panels  string
	choices string
}

// scrollKey is the moment that a column was last scrolled for. Until the next, the user may scroll it.
type scrollKey struct {
	layout   layoutKey
	step     int
	sentence string // a question has the step before its own
}

func (st *Stage) sizer() panellayout.Sizer {
	sizer := panellayout.SizerFor(st.shown.Language, st.room[0])
	if st.shown.IsPresenting || st.enlarged != "" {
		sizer.MaxScale = 3.4
	}
	return sizer
}

func (st *Stage) need(id string) panellayout.Need {
	sizer, panel := st.sizer(), st.shown.Scene.Panel(id)
	switch {
	case id == scene.CodePanel:
		lines, _, isReal := st.shown.Listing()
		if !st.shown.IsPresenting {
			lines = panellayout.WithCodeBar(st.shown.Scene, lines)
		}
		if st.shown.HasProgram {
			lines = append(slices.Clip(lines), "")
		}
		return sizer.Listing(lines, isReal)
	case panel != nil && st.TableOf(panel) != nil:
		return sizer.Table(st.shown.Scene, st.shown.Frame, st.TableOf(panel))
	}
	return sizer.Panel(st.shown.Scene, st.shown.Frame, id)
}

func (st *Stage) usableRoom() panellayout.Size {
	return panellayout.Size{max(st.room[0], 200), max(st.room[1], 120)}
}

// withRoom returns those of the panels that there is room for, and their needs. A column has room for all.
func (st *Stage) withRoom(ids []string, choice scene.PanelChoice) (kept []string, needs []panellayout.Need) {
	needs = seq.Of(len(ids), func(k int) panellayout.Need { return st.need(ids[k]) })
	panellayout.MarkMain(needs)
	isIndispensable := st.shown.Scene.Indispensable(st.shown.Frame, choice)
	isConsulted := func(k int) bool { return st.shown.Scene.IsConsulted(st.shown.Frame, ids[k]) }
	places, needs := panellayout.ChooseOnPage(st.usableRoom(), needs, func(k int) bool { return isIndispensable(ids[k]) }, isConsulted)
	return seq.Of(len(places), func(k int) string { return ids[places[k]] }), needs
}

// scrollToStep scrolls a column of panels to the one that a new step is about.
func (st *Stage) scrollToStep(host app.Value) {
	now := scrollKey{st.laidOutFor, st.shown.Frame.Step, st.shown.Frame.Sentence.Key}
	if now == st.scrolledFor || !st.IsNarrow() {
		return
	}
	st.scrolledFor = now
	var box panellayout.Box
	if lead := st.shown.Scene.Lead(st.shown.Frame); lead != nil && !st.shown.Frame.IsFinished() {
		box = st.boxes[lead.ID]
	}
	dom.Bridge().Call("bringIntoView", host, box.At[1], box.At[1]+box.Size[1])
}

func (st *Stage) arrange() {
	choice := scene.ChosenPanels(st.shown.State)
	now := layoutKey{st.shown.Scene, st.phase, st.room, st.sizer(), strings.Join(st.wanted, " "), fmt.Sprint(choice, st.asTable, st.shown.HasProgram)}
	if now == st.laidOutFor {
		return
	}
	// In an exercise the stage's height follows what is said above it, which must not make the panels change places.
	isSameRoom := now.room == st.laidOutFor.room || st.shown.Scene.IsConcealed() && now.room[0] == st.laidOutFor.room[0]
	if !isSameRoom || now.sizer != st.laidOutFor.sizer {
		clear(st.layouts)
	}
	kept, needs := st.withRoom(st.wanted, choice)
	room, panels := st.usableRoom(), strings.Join(kept, " ")
	var layout panellayout.Layout
	if st.IsNarrow() {
		layout.Boxes = panellayout.Column(room, needs)
	} else {
		layout = panellayout.Arrange(room, needs, st.layouts[panels])
	}
	st.laidOutFor, st.laidOut, st.layouts[panels], st.boxes = now, kept, layout, map[string]panellayout.Box{}
	st.boxLines = ""
	for k, box := range panellayout.AlignScales(layout.Boxes, needs) {
		box.At = panellayout.Size{math.Round(box.At[0]), math.Round(box.At[1])}
		box.Size = panellayout.Size{math.Floor(box.Size[0]), math.Floor(box.Size[1])}
		st.boxes[kept[k]] = box
		st.boxLines += fmt.Sprintf("%s %.0f %.0f %.0f %.0f %.3f %.1f\n", kept[k], box.At[0], box.At[1], box.Size[0], box.Size[1], box.Scale, now.sizer.MaxScale)
	}
}
