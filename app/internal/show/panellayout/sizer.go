package panellayout

import (
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/pseudocode"
	"stringlab/app/internal/show/tablelayout"
	"stringlab/render"
)

// These match web/css/panels.css.
var panelPadding = Size{22, 40}

// Sizes of a listing at scale 1.
const (
	CodeLine      = 19
	CodeCharacter = 7.5
)

// Sizer gives the need of each kind of panel on the page.
type Sizer struct {
	Language i18n.Language
	MaxScale float64 // the greatest scale of a table; the others follow
	IsNarrow bool
}

// NarrowStage is the width below which panels stand in a Column.
const NarrowStage = 600

// SizerFor returns the sizer of a stage so wide.
func SizerFor(language i18n.Language, width float64) Sizer {
	const comfortable = 740 // pixels of width for each unit of scale
	return Sizer{Language: language, MaxScale: min(max(width/comfortable, 1.4), 2.3), IsNarrow: width < NarrowStage}
}

// Panel is the need of any panel of a scene, as it first shows.
func (s Sizer) Panel(of *scene.Scene, f *scene.Frame, id string) Need {
	switch panel := of.Panel(id); {
	case id == scene.CodePanel:
		return s.Listing(WithCodeBar(of, pseudocode.In(s.Language, f.Phase.Code)), false)
	case id == scene.NotesPanel:
		length := 0
		for _, m := range slices.Concat(of.Intro, of.Facts) {
			length += render.Width(s.Language.Text(m)) + 25
		}
		return s.Prose(length)
	case panel.Chart != nil:
		return s.Chart()
	case panel.Graph != nil:
		n := s.Graph(of.PictureSize(panel.Graph))
		if panel.Graph.AlwaysCaptioned {
			n.MinScale = minCaptionedScale
		}
		return n
	default:
		return s.Table(of, f, panel.Table)
	}
}

// WithCodeBar adds blank lines for the bar that chooses the listing's language, if the scene has one.
func WithCodeBar(of *scene.Scene, lines []string) []string {
	if slices.ContainsFunc(of.Inputs, func(in form.Input) bool { return in.Key == "code" }) {
		return append(slices.Clip(lines), "", "")
	}
	return lines
}

// Table is the need of a table in a frame.
func (s Sizer) Table(of *scene.Scene, f *scene.Frame, t *scene.Table) Need {
	const (
		row           = tablelayout.RowHeight
		shortTable    = 13 // rows: it is whole before any panel grows
		recordsToCome = 7  // in an exercise, where the true number would be a hint
		narrowTable   = 620
		fewFields     = 12 // are never cut
	)
	sized := *t
	if of.Grows(t) && !f.IsFinished() {
		sized.Len = max(t.Len, recordsToCome)
	}
	g := tablelayout.New(&sized, s.Language, 1, f.HasLanes(t))
	n := Need{
		Kind: HorizontalTable, Whole: Size{float64(g.Width()), float64(g.Height())}, Padding: panelPadding,
		MinScale: 1, SmallestScale: minTextScale, MaxScale: s.MaxScale, Weight: 1, CropPenalty: 1,
	}
	if t.Vertical {
		n.Kind, n.Weight, n.CropPenalty, n.MaxScale = VerticalTable, 0.5, 0.5, max(s.MaxScale*0.8, 1)
		n.Enough, n.Least = Size{n.Whole[horizontal], 8 * row}, Size{narrowTable, 5 * row}
		if g.Rows <= shortTable {
			n.Enough = n.Whole
		}
	} else {
		n.Enough, n.Least = Size{700, fewFields * row}, Size{float64(g.X(9)), 8 * row}
		if g.Rows <= fewFields {
			n.Enough[vertical], n.Least[vertical] = n.Whole[vertical], n.Whole[vertical]
		}
	}
	if narrowed := g.Narrowed(); s.IsNarrow && narrowed.X(1) < g.X(1) { // such a heading has one width at any scale
		n.Whole[horizontal] -= float64(g.X(1))
		n.Padding[horizontal] += float64(narrowed.X(1))
	}
	if n.Whole[horizontal] < titleRoom { // or the title and the tools would not show
		n.Padding[horizontal] += titleRoom - n.Whole[horizontal]
	}
	return n
}

const titleRoom = 150

const (
	// MinGraphScale keeps the labels of a graph at 11 px.
	MinGraphScale = 0.79
	// minCaptionedScale does so for captions, which are set smaller.
	minCaptionedScale = 0.85
	// smallestGraphScale has a little in hand over SMALLEST_SCALE in web/js/viewport.js, below which a picture pans.
	smallestGraphScale = 0.63
	// minTextScale keeps the text of a table at 11 px.
	minTextScale = 0.79
)

// Graph is the need of a picture of the given size in points.
func (s Sizer) Graph(width, height float64) Need {
	whole := Size{width, height}
	return Need{
		Kind: Graph, Whole: whole, Enough: whole, Least: Size{220, 130}, Padding: Size{2 + max(titleRoom-width, 0), 32},
		MinScale: MinGraphScale, SmallestScale: smallestGraphScale, MaxScale: s.MaxScale, Weight: 2, CropPenalty: 2,
	}
}

// Chart is the need of a plot.
func (s Sizer) Chart() Need {
	whole := Size{460, 270}
	return Need{
		Kind: Chart, Whole: whole, Enough: whole, Least: Size{260, 150}, Padding: panelPadding,
		MinScale: 0.75, MaxScale: s.MaxScale, Weight: 1, CropPenalty: 2,
	}
}

// Listing is the need of lines of code, with room for the variables below them.
func (s Sizer) Listing(lines []string, canScroll bool) Need {
	const variables, margins = 52, 14
	widest := 34
	for _, line := range lines {
		widest = max(widest, render.Width(line))
	}
	whole := Size{CodeCharacter*float64(widest) + margins, CodeLine*float64(len(lines)) + variables}
	n := Need{
		Kind: Listing, Whole: whole, Enough: whole, Least: Size{whole[horizontal], 7*CodeLine + variables}, Padding: panelPadding,
		MinScale: 1, MaxScale: max(s.MaxScale*0.72, 1), Weight: 0.5, CropPenalty: 1,
	}
	if canScroll {
		n.Enough[vertical], n.CropPenalty = 10*CodeLine+variables, 0.4
	}
	return n
}

// Prose is the need of so many characters of text.
func (s Sizer) Prose(characters int) Need {
	const width, perLine, line = 330, 46, 21
	whole := Size{width, line * float64(characters/perLine+4)}
	return Need{
		Kind: Prose, Whole: whole, Enough: whole, Least: Size{260, 100}, Padding: panelPadding,
		MinScale: 1, MaxScale: max(s.MaxScale*0.65, 1), Weight: 0.3, CropPenalty: 1,
	}
}

// Inner returns the room for the content of a table's box.
func (b Box) Inner() Size {
	return Size{b.Size[horizontal] - panelPadding[horizontal], b.Size[vertical] - panelPadding[vertical] + ScrollbarRoom}
}

// ScrollbarRoom is the part of a table's padding that a scroll bar may take.
const ScrollbarRoom = 10
