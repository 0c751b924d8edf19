package site

import (
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/app/view"
)

// outline is what web/js/preview.js knows of a view before the app has arrived.
type outline struct {
	Title   translations `json:"title"`
	Fields  []field      `json:"fields"`
	Example string       `json:"example"` // the input of a link that has none, as a fragment
	Graph   bool         `json:"graph"`   // every example has one, so Graphviz is worth fetching unasked
}

type field struct {
	Key   string       `json:"key"`
	Label translations `json:"label"`
}

type translations map[i18n.Language]string

func translated(m i18n.Msg) translations {
	texts := translations{}
	for _, language := range i18n.Languages {
		texts[language] = language.Text(m)
	}
	return texts
}

// outlines describes each view under its ID, and each entry that a view lists under "ID/id".
func outlines() map[string]outline {
	all := map[string]outline{}
	for _, topic := range view.Topics() {
		scene := view.Build(link.New(topic.ID), link.PageLimits)
		all[topic.ID] = outlineOf(scene)
		for _, card := range scene.Cards {
			if id := card.State.Get("id"); card.State.View == topic.ID && id != "" {
				all[topic.ID+"/"+id] = outlineOf(view.Build(link.New(topic.ID).With("id", id), link.PageLimits))
			}
		}
	}
	return all
}

func outlineOf(scene *view.Scene) outline {
	o := outline{Title: translated(scene.Title), Fields: []field{}, Graph: hasGraph(scene)}
	example := link.New(scene.State.View)
	for _, in := range scene.Inputs {
		if in.IsContent() && !slices.ContainsFunc(o.Fields, func(f field) bool { return f.Key == in.Key }) {
			o.Fields = append(o.Fields, field{in.Key, translated(i18n.M(in.Label))})
			example = example.With(in.Key, scene.State.All(in.Key)...)
		}
	}
	o.Example = example.Plain()
	for _, other := range scene.Examples() {
		o.Graph = o.Graph && hasGraph(view.Build(other.State, link.PageLimits))
	}
	return o
}

func hasGraph(scene *view.Scene) bool {
	return slices.ContainsFunc(scene.Panels, func(p *view.Panel) bool { return p.Graph != nil })
}
