package book

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/slide"
	"stringlab/app/link"
)

// Past these, a figure is no longer one idea, or cannot be read on a laptop.
const (
	maxFrames      = 40
	maxFigureWidth = 900
)

// figure is some panels of a scene at some moments.
type figure struct {
	ID      string
	Frames  []frame
	Legend  []legendEntry
	Caption template.HTML
	Words   words
}

type frame struct {
	Pictures []picture
	Sentence template.HTML
	Link     string
	IsShown  bool
}

type legendEntry struct{ Class, Name string }

func (c *chapter) figure(b *block) template.HTML {
	properties := c.definition(b.argument, "figure")
	built := c.open(properties["link"])
	if built == nil {
		return ""
	}
	if properties["marks"] == "no" {
		built = unmarked(c.book.catalogue.Build(built.State, link.PageLimits))
	}
	moments, shown, err := momentsOf(built, properties)
	if err != nil {
		c.fault("%v", err)
		return ""
	}
	f := figure{ID: "figure-" + b.argument, Frames: make([]frame, len(moments)), Words: c.words}
	var panels []*scene.Panel
	for id := range strings.FieldsSeq(properties["panels"]) {
		if built.Panel(id) == nil {
			c.fault("the scene has no panel %q", id)
			return ""
		}
		panels = append(panels, built.Panel(id))
	}
	hidden := c.hiddenFields(panels, properties["hide"])
	for _, p := range panels {
		for k, svg := range c.pictures(built, p, moments, hidden) {
			f.Frames[k].Pictures = append(f.Frames[k].Pictures, c.picture(svg, c.Text(p.Title)))
		}
	}
	var roles scene.Role
	for k, m := range moments {
		now := built.Frame(m.Step, m.Focus)
		for _, p := range panels {
			roles |= now.Roles(p)
		}
		if properties["sentence"] != "no" {
			f.Frames[k].Sentence = c.narration(now, m)
		}
		f.Frames[k].Link, f.Frames[k].IsShown = c.playground(built.Select(built.State, m.Focus).At(m.Step)), k == shown
	}
	if properties["legend"] != "no" {
		f.Legend = c.legend(panels, roles, built.State.Get("links"))
	}
	if f.Caption = c.html(b.children); strings.TrimSpace(string(f.Caption)) == "" || panels == nil {
		c.fault("a figure needs a panel and a caption")
	}
	return c.part("figure", f)
}

// unmarked takes from a scene what it marks of its own accord, so that a selection stands out.
func unmarked(s *scene.Scene) *scene.Scene {
	s.Closing = nil
	for _, p := range s.Panels {
		if p.Table != nil {
			for _, field := range p.Table.Fields {
				field.Shade = nil
			}
		}
	}
	return s
}

// narration is what the playground says of a selection, or else of a step.
func (c *chapter) narration(f *scene.Frame, m slide.Moment) (html template.HTML) {
	if m.Focus == (scene.Focus{}) && m.Step != link.Finished {
		return c.sentence(f.Sentence)
	}
	for _, detail := range f.Details {
		html += c.sentence(detail) + " "
	}
	return html
}

func (c *chapter) hiddenFields(panels []*scene.Panel, labels string) (hidden []*scene.Field) {
	for label := range strings.SplitSeq(labels, ",") {
		before := len(hidden)
		for _, p := range panels {
			if k := fieldCalled(p, strings.TrimSpace(label)); k > 0 {
				hidden = append(hidden, p.Table.Fields[k])
			}
		}
		if label != "" && len(hidden) == before {
			c.fault("no panel has a row %q to hide", label)
		}
	}
	return hidden
}

// fieldCalled returns the index of the last field with an English label, or -1.
func fieldCalled(p *scene.Panel, label string) int {
	if p.Table != nil {
		for k, field := range slices.Backward(p.Table.Fields) {
			if text := i18n.English.Text(field.Label); text == label || strings.ReplaceAll(text, " ", "_") == label {
				return k
			}
		}
	}
	return -1
}

func (c *chapter) pictures(s *scene.Scene, p *scene.Panel, moments []slide.Moment, hidden []*scene.Field) (svgs []string) {
	switch {
	case p.Chart != nil:
		return slices.Repeat([]string{p.Chart(c.Language).SVG()}, len(moments))
	case p.Table != nil:
		return slide.TablePictures(s, p.Table, c.Language, moments, hidden)
	}
	for _, m := range moments {
		dot := s.DOT(s.Frame(m.Step, m.Focus), p.Graph, m.Focus, s.State.Get("links"))
		if c.book.graphs[dot] == "" {
			svg, err := c.book.draw(dot)
			if err != nil {
				c.fault("%v", err)
				return nil
			}
			c.book.graphs[dot] = string(svg)
		}
		svgs = append(svgs, c.book.graphs[dot])
	}
	return svgs
}

// legend leaves out the colour of a selection, whose meaning the caption gives. The book has plainer words for some of the others.
func (c *chapter) legend(panels []*scene.Panel, roles scene.Role, links string) (entries []legendEntry) {
	var names []string
	for _, p := range panels {
		if p.Graph != nil {
			names = append(names, p.Graph.Legend()...)
		}
	}
	names = append(names, (roles & (scene.Current | scene.Compared | scene.Match | scene.Mismatch | scene.Window | scene.Link)).Names()...)
	for k, name := range names {
		isDrawn := links != "none" || !strings.HasSuffix(name, "-link")
		if slices.Index(names, name) == k && name != "transition" && isDrawn {
			entries = append(entries, legendEntry{name, cmp.Or(c.words["legend."+name], c.Text(i18n.M(scene.SignName(name, panels))))})
		}
	}
	return entries
}

// momentsOf reads a figure's steps, and says which of them shows first.
func momentsOf(s *scene.Scene, properties map[string]string) (moments []slide.Moment, shown int, err error) {
	for word := range strings.FieldsSeq(cmp.Or(properties["steps"], "end")) {
		some, err := momentsIn(s, word)
		if err != nil {
			return nil, 0, err
		}
		moments = append(moments, some...)
	}
	if len(moments) > maxFrames {
		return nil, 0, fmt.Errorf("the figure has %d frames, and the most is %d", len(moments), maxFrames)
	}
	if properties["show"] == "" {
		return moments, 0, nil
	}
	first, err := momentsIn(s, properties["show"])
	if err != nil || !slices.Contains(moments, first[0]) {
		return nil, 0, fmt.Errorf("%q is not among the figure's steps", properties["show"])
	}
	return moments, slices.Index(moments, first[0]), nil
}

// momentsIn reads "7", "7-9", "key" or "end", perhaps followed by "@" and a selection.
func momentsIn(s *scene.Scene, word string) (moments []slide.Moment, err error) {
	when, selection, isSelected := strings.Cut(word, "@")
	var focus scene.Focus
	if isSelected {
		if focus, err = focusOf(s, selection); err != nil {
			return nil, err
		}
	}
	steps := []int{link.Finished}
	if when == "key" {
		steps = s.KeySteps()
	} else if when != "end" {
		from, to, err := rangeOf(when)
		if err != nil || to >= s.Steps() {
			return nil, fmt.Errorf("%q is no step of the %d that there are", when, s.Steps())
		}
		for steps = nil; from <= to; from++ {
			steps = append(steps, from)
		}
	}
	for _, step := range steps {
		moments = append(moments, slide.Moment{Step: step, Focus: focus})
	}
	return moments, nil
}

// focusOf reads a state, as in sam.5, or a cell, as in fail.p.4: its panel, its row's label and its index.
func focusOf(s *scene.Scene, text string) (scene.Focus, error) {
	parts := strings.Split(text, ".")
	index, err := strconv.Atoi(parts[len(parts)-1])
	focus, p := scene.Focus{Panel: parts[0], Index: index}, s.Panel(parts[0])
	if err == nil && len(parts) == 2 && s.HasState(focus) {
		return focus, nil
	}
	if err == nil && len(parts) == 3 && p != nil {
		if focus.Field = fieldCalled(p, parts[1]); focus.Field >= 0 && index < p.Table.Len {
			return focus, nil
		}
	}
	return focus, fmt.Errorf("the scene has no state or cell %q", text)
}
