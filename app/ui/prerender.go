//go:build !js

package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

// Prerender returns the page of the default example, to show until the WASM has loaded.
func Prerender(svgOf func(dot string) string) app.UI {
	p := &Page{state: link.New(link.DefaultView), language: i18n.English, theme: "auto"}
	p.build()
	p.still = func(panel *scene.Panel) string {
		if panel.Graph != nil {
			return svgOf(p.scene.Picture(panel.Graph, scene.Whole).DOT())
		}
		g := newGrid(panel.Table, p.language)
		whole := window{1, g.rows, 1, g.columns}
		return g.html(whole, g.cells(p.frame, whole))
	}
	return p.Render()
}
