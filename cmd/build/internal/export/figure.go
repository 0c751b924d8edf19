package export

import (
	"context"
	"fmt"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/view"
	"stringlab/cmd/build/internal/raster"
	"stringlab/render"
)

// figure returns the chosen part of the scene at one step.
func (o options) figure(ctx context.Context, scene *view.Scene, step int) ([]byte, error) {
	selection := view.Selection(scene.State)
	frame := scene.Frame(step, selection)
	switch {
	case o.format == "json" && o.part == "":
		out, err := scene.JSON()
		return append(out, '\n'), err
	case o.format == "row":
		return o.row(scene, frame)
	case o.format != "dot" && o.format != "svg" && o.format != "png":
		return o.tables(scene, frame)
	}
	for _, p := range scene.Panels {
		if p.Chart != nil && o.format != "dot" && (o.part == p.ID || o.part == "") {
			return o.picture(p.Chart(i18n.English).SVG())
		}
	}
	graphs, err := choose(o, scene, "graph", func(p *view.Panel, add func(string, *view.Graph)) {
		if p.Graph != nil {
			add(p.ID, p.Graph)
		}
	})
	if err != nil {
		return nil, err
	}
	dot := scene.DOT(frame, graphs[0], selection, scene.State.Get("links"))
	if o.format == "dot" {
		return []byte(dot), nil
	}
	svg, err := render.SVG(ctx, dot)
	if err != nil {
		return nil, err
	}
	return o.picture(string(svg))
}

func (o options) picture(svg string) ([]byte, error) {
	if o.format == "png" {
		return raster.PNG(svg)
	}
	return []byte(render.Standalone(svg)), nil
}

func (o options) row(scene *view.Scene, frame *view.Frame) ([]byte, error) {
	arrays, err := choose(o, scene, "array", func(p *view.Panel, add func(string, *view.Field)) {
		for _, field := range p.Arrays() {
			add(field.Array, field)
		}
	})
	if err != nil {
		return nil, err
	}
	return []byte(frame.Row(arrays[0])), nil
}

func (o options) tables(scene *view.Scene, frame *view.Frame) ([]byte, error) {
	tables, err := choose(o, scene, "table", func(p *view.Panel, add func(string, *view.Table)) {
		if p.Table != nil {
			add(p.ID, p.Table)
		} else if p.Graph != nil && p.ID == o.part {
			add(p.ID, p.Graph.Table())
		}
	})
	var texts []string
	for _, t := range tables {
		texts = append(texts, frame.ExportTable(i18n.English, t, o.format))
	}
	return []byte(strings.Join(texts, "\n")), err
}

// choose returns the part that -part names among those that find offers, or without -part all of them.
func choose[T any](o options, scene *view.Scene, kind string, find func(*view.Panel, func(string, T))) (chosen []T, err error) {
	var names []string
	for _, p := range scene.Panels {
		find(p, func(name string, part T) {
			if names = append(names, name); o.part == "" || o.part == name {
				chosen = append(chosen, part)
			}
		})
	}
	switch {
	case len(names) == 0:
		return nil, fmt.Errorf("this %s scene has no %s to write as %s", scene.Topic.ID, kind, o.format)
	case len(chosen) == 0:
		return nil, fmt.Errorf("this %s scene has no %s called %q: it has %s", scene.Topic.ID, kind, o.part, strings.Join(names, ", "))
	}
	return chosen, nil
}
