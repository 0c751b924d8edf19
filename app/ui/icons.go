package ui

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// iconPaths are strokes on a 16×16 grid.
var iconPaths = map[string]string{
	"first":       "M3.5 3v10M12 3 6.5 8l5.5 5",
	"coarse-back": "M8 3.5 3.5 8 8 12.5M13 3.5 8.5 8l4.5 4.5",
	"back":        "M10.5 3 5 8l5.5 5",
	"play":        "M5 3v10l8-5z",
	"pause":       "M5.5 3v10M10.5 3v10",
	"next":        "M5.5 3 11 8l-5.5 5",
	"coarse-next": "M8 3.5 12.5 8 8 12.5M3 3.5 7.5 8 3 12.5",
	"last":        "M12.5 3v10M4 3l5.5 5L4 13",
	"zoom-in":     "M3 8h10M8 3v10",
	"zoom-out":    "M3 8h10",
	"fit":         "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
	"enlarge":     "M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9",
	"as-table":    "M2.5 3h11v10h-11zM2.5 6.5h11M6.5 3v10",
}

func icon(name string) app.UI {
	return app.Raw(`<svg viewBox="0 0 16 16" aria-hidden="true"><path d="` + iconPaths[name] + `"/></svg>`)
}
