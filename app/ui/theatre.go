package ui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/internal/form"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/schedule"
	"stringlab/app/internal/stage"
	"stringlab/render"
)

// Two panels are the page's own. No topic's panel has such a name.
const (
	codePanel  = "-code"
	notesPanel = "-notes"
)

// narrowStage is the width below which panels stand in a column, and a tab shows its panel alone.
const narrowStage = 640

// theatre decides which panels are on stage and where, and has them painted.
type theatre struct {
	*showing
	order    *schedule.Order
	tables   tables
	pictures pictures

	wished   map[string]bool // panels that the user has pinned on stage, or sent off it
	enlarged string
	asTable  map[string]bool

	onStage  []string
	phase    *scene.Phase // nil for the finished result
	room     stage.Size
	layouts  map[string]stage.Layout // by the panels on stage
	settled  settled
	followed followed
	boxes    map[string]stage.Box
}

// settled is all that the boxes depend on. While it is the same, nothing moves.
type settled struct {
	scene  *scene.Scene
	phase  *scene.Phase
	room   stage.Size
	manner stage.Manner
	cast   string
}

// followed is the moment that a column was last scrolled for. Until the next, the user may scroll it.
type followed struct {
	settled  settled
	step     int
	sentence string // a question has the step before its own
}

func newTheatre(s *showing, order *schedule.Order) theatre {
	t := theatre{showing: s, order: order}
	t.clear()
	return t
}

// clear forgets the view.
func (t *theatre) clear() {
	t.wished, t.asTable, t.enlarged = map[string]bool{}, map[string]bool{}, ""
	t.layouts = map[string]stage.Layout{}
	t.tables = tables{byPanel: map[string]*cells{}}
	t.pictures.byPanel = map[string]*picture{}
}

func (t *theatre) isNarrow() bool { return t.room[0] > 0 && t.room[0] < narrowStage }

// all lists every panel, in the order of the tabs.
func (t *theatre) all() (ids []string) {
	for _, panel := range t.scene.Panels {
		ids = append(ids, panel.ID)
	}
	if len(t.scene.Answer) > 0 {
		ids = append(ids, notesPanel)
	}
	if len(t.scene.Phases()) > 0 {
		ids = append(ids, codePanel)
	}
	return ids
}

// cast chooses the panels of the frame.
func (t *theatre) cast() {
	t.tables.theatre, t.pictures.theatre = t, t
	phase := t.frame.Phase
	if t.frame.IsFinished() {
		phase = nil
	}
	if t.isNarrow() && (phase == nil) != (t.phase == nil) || t.isNarrow() && phase != nil && phase.First != t.phase.First {
		t.enlarged = "" // on a phone that is how a tab opens, and the next phase must be seen
	}
	t.phase, t.onStage = phase, nil
	all := t.all()
	if slices.Contains(all, t.enlarged) {
		t.onStage = []string{t.enlarged}
		return
	}
	for _, panel := range t.scene.OnStage(t.frame) {
		t.onStage = append(t.onStage, panel.ID)
	}
	wanted := map[string]bool{notesPanel: phase == nil && !t.isEmbedded(), codePanel: phase != nil && !t.isEmbedded()}
	for _, id := range all {
		if (wanted[id] || t.wished[id]) && !slices.Contains(t.onStage, id) {
			t.onStage = append(t.onStage, id)
		}
	}
	kept := slices.DeleteFunc(slices.Clone(t.onStage), func(id string) bool {
		isOn, isWished := t.wished[id]
		return isWished && !isOn
	})
	if len(kept) > 0 {
		t.onStage = kept
	}
}

// tableOf returns the table that a panel shows, if any.
func (t *theatre) tableOf(panel *scene.Panel) *scene.Table {
	switch asTable := t.asTable[panel.ID]; {
	case panel.Graph != nil && asTable:
		return panel.Graph.Table()
	case panel.Chart != nil && !asTable:
		return nil
	}
	return panel.Table
}

func (t *theatre) manner() stage.Manner {
	if t.isPresenting() || t.enlarged != "" {
		return stage.Manner{Language: t.Language, Largest: 3.4}
	}
	const comfortable = 740 // pixels of width for each unit of scale
	return stage.Manner{Language: t.Language, Largest: min(max(t.room[0]/comfortable, 1.4), 2.3)}
}

func (t *theatre) need(id string) stage.Need {
	manner, panel := t.manner(), t.scene.Panel(id)
	switch {
	case id == codePanel:
		lines, _, isReal := t.listing()
		if _, hasBar := form.InputFor(t.state, "code"); hasBar && !t.isPresenting() {
			lines = append(slices.Clip(lines), "", "") // the room for it
		}
		if t.program() != nil {
			lines = append(slices.Clip(lines), "")
		}
		return manner.Listing(lines, isReal)
	case id == notesPanel:
		length := 0
		for _, m := range slices.Concat(t.scene.Intro, t.scene.Facts) {
			length += render.Width(t.text(m)) + 25
		}
		return manner.Prose(length)
	case t.tableOf(panel) != nil:
		return manner.Table(t.tableOf(panel), t.frame)
	case panel.Chart != nil:
		return manner.Chart()
	}
	return manner.Graph(t.scene.PictureSize(panel.Graph))
}

// paint reports whether it has left some tables for later.
func (t *theatre) paint() (skipped bool) {
	host := byID("stage")
	// Measuring makes the browser lay the page out, so within a view the last known size must do.
	room := bridge().Call("room", host, len(t.layouts) == 0)
	t.room = stage.Size{room.Index(0).Float(), room.Index(1).Float()}
	t.arrange()
	var boxes strings.Builder
	for id, b := range t.boxes {
		fmt.Fprintf(&boxes, "%s %.0f %.0f %.0f %.0f %.3f %.1f\n", id, b.At[0], b.At[1], b.Size[0], b.Size[1], b.Scale, t.settled.manner.Largest)
	}
	bridge().Call("arrange", host, boxes.String())
	t.follow(host)
	skipped = t.tables.paint()
	t.pictures.paint()
	return skipped
}

// follow scrolls a column of panels to the one that a new step is about.
func (t *theatre) follow(host app.Value) {
	now := followed{t.settled, t.frame.Step, t.frame.Sentence.Key}
	if now == t.followed || !t.isNarrow() {
		return
	}
	t.followed = now
	var box stage.Box
	if lead := t.scene.Lead(t.frame); lead != nil && !t.frame.IsFinished() {
		box = t.boxes[lead.ID]
	}
	bridge().Call("bringIntoView", host, box.At[1], box.At[1]+box.Size[1])
}

func (t *theatre) arrange() {
	cast := strings.Join(t.onStage, " ")
	now := settled{t.scene, t.phase, t.room, t.manner(), cast + fmt.Sprint(t.asTable, t.program() != nil)}
	if now == t.settled {
		return
	}
	if now.room != t.settled.room || now.manner != t.settled.manner {
		clear(t.layouts)
	}
	needs := make([]stage.Need, len(t.onStage))
	for k, id := range t.onStage {
		needs[k] = t.need(id)
	}
	room := stage.Size{max(t.room[0], 200), max(t.room[1], 120)}
	var layout stage.Layout
	if t.isNarrow() {
		layout.Boxes = stage.Column(room, needs)
	} else {
		layout = stage.Arrange(room, needs, t.layouts[cast])
	}
	t.settled, t.layouts[cast], t.boxes = now, layout, map[string]stage.Box{}
	for k, box := range stage.Harmonised(layout.Boxes, needs) {
		box.At = stage.Size{math.Round(box.At[0]), math.Round(box.At[1])}
		box.Size = stage.Size{math.Floor(box.Size[0]), math.Floor(box.Size[1])}
		t.boxes[t.onStage[k]] = box
	}
}

// focusAt returns the cell or the state under an element.
func (t *theatre) focusAt(target app.Value) scene.Focus {
	host := closest(target, "[data-panel]")
	if !host.Truthy() || t.order.IsStale() {
		return scene.Focus{}
	}
	id := host.Get("dataset").Get("panel").String()
	if cell := closest(target, "td, th"); cell.Truthy() {
		return t.tables.of(id).focusAt(id, cell)
	}
	if node := closest(target, "g.node"); node.Truthy() {
		return t.pictures.focusAt(id, node)
	}
	return scene.Focus{}
}
