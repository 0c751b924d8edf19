// The app command is the WebAssembly entry point.
package main

import (
	"runtime/debug"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/ui"
)

func main() {
	// Collection stops the page's only thread, and the live heap is small: trade memory for fewer pauses.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(200 << 20)
	app.Route(app.Window().URL().Path, &ui.Page{}) // the site may live under any path
	app.RunWhenOnBrowser()
}
