package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"stringlab/app/view"
	"stringlab/cmd/build/internal/raster"
	"stringlab/render"
)

// wholeStep is the -part of a slide.
const wholeStep = "slide"

func (j *job) picture(ctx context.Context, step int) ([]byte, error) {
	svg, err := j.svg(ctx, step)
	if err != nil || j.format == "svg" {
		return []byte(svg), err
	}
	png, missing, err := raster.PNG(svg)
	j.missing = append(j.missing, missing...)
	return png, err
}

func (j *job) svg(ctx context.Context, step int) (string, error) {
	draw := func(dot string) ([]byte, error) { return render.SVG(ctx, dot) }
	if j.part == wholeStep && len(j.scene.Panels) > 0 {
		return j.deck.Slide(step, draw)
	}
	panels, err := choose(j, "figure", func(p *view.Panel, add func(string, *view.Panel)) { add(p.ID, p) })
	if err != nil {
		return "", err
	}
	if k := slices.IndexFunc(panels, func(p *view.Panel) bool { return p.Chart != nil }); k >= 0 {
		return render.Standalone(panels[k].Chart(j.language).SVG()), nil
	}
	if k := slices.IndexFunc(panels, func(p *view.Panel) bool { return p.Graph != nil }); k >= 0 {
		svg, err := draw(j.scene.GraphSource(j.frame(step), panels[k].Graph, "dot"))
		return render.Standalone(string(svg)), err
	}
	return j.deck.Table(panels[0].Table, step), nil
}

// noteMissing names the first few characters that the PNGs show as numbers.
func (j *job) noteMissing(notes io.Writer) error {
	const few = 8
	if len(j.missing) == 0 {
		return nil
	}
	slices.Sort(j.missing)
	missing := slices.Compact(j.missing)
	list := strings.Trim(fmt.Sprintf("%U", missing[:min(len(missing), few)]), "[]")
	if len(missing) > few {
		list += fmt.Sprintf(" and %d more", len(missing)-few)
	}
	_, err := fmt.Fprintf(notes, "note: no installed font has an outline for %s, so the PNG shows the number instead. Install one, or use -format svg.\n", list)
	return err
}
