package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// el uses go-app's generic element: each typed one would add its hundred methods to the WASM.
func el(tag, class string, children ...app.UI) app.HTMLElem {
	e := app.Elem(tag).Body(children...)
	if class != "" {
		e.Class(class)
	}
	return e
}

func void(tag string) app.HTMLElemSelfClosing { return app.ElemSelfClosing(tag) }

func when(condition bool, class string) string {
	if condition {
		return class
	}
	return ""
}

func each[T any](items []T, draw func(i int, item T) app.UI) []app.UI {
	children := make([]app.UI, len(items))
	for i, item := range items {
		children[i] = draw(i, item)
	}
	return children
}
