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

func document() app.Value { return app.Window().Get("document") }

func byID(id string) app.Value { return app.Window().GetElementByID(id) }

// bridge is the object that web/js/boot.js provides.
func bridge() app.Value { return app.Window().Get("stringlab") }

// style goes through the CSS object model, since the content security policy forbids style attributes.
func style(element app.Value, property, value string) {
	element.Get("style").Call("setProperty", property, value)
}

func closest(target app.Value, selector string) app.Value {
	if !target.Get("closest").Truthy() {
		return app.Null()
	}
	return target.Call("closest", selector)
}

// onPanic is told of a panic in any entry from the browser. The page sets it.
var onPanic func(cause any)

func guard(act func()) {
	defer func() {
		if cause := recover(); cause != nil {
			onPanic(cause)
		}
	}()
	act()
}

// handler wraps an event's action, which renders what it changes itself.
func handler(act func(source app.Value, e app.Event)) app.EventHandler {
	return func(ctx app.Context, e app.Event) {
		guard(func() { act(ctx.JSSrc(), e) })
		ctx.PreventUpdate()
	}
}

// callback returns a function for JavaScript to call exactly once.
func callback(act func(args []app.Value)) app.Func {
	var f app.Func
	f = app.FuncOf(func(_ app.Value, args []app.Value) any {
		f.Release()
		guard(func() { act(args) })
		return nil
	})
	return f
}

func on(event string, handle func(e app.Value)) {
	app.Window().Call("addEventListener", event, app.FuncOf(func(_ app.Value, args []app.Value) any {
		guard(func() { handle(args[0]) })
		return nil
	}), event == "scroll") // which does not bubble, and so must be captured
}

func later(milliseconds int, act func()) {
	app.Window().Call("setTimeout", callback(func([]app.Value) { act() }), milliseconds)
}

// clock is the browser's, as a schedule.Clock.
type clock struct{}

func (clock) Later(milliseconds int, act func()) { later(milliseconds, act) }

func (clock) AfterPaint(act func()) {
	bridge().Call("afterPaint", callback(func([]app.Value) { act() }))
}

// claim reports whether host still holds what was painted under this token, and otherwise
// takes it over. go-app hands an element on to whichever panel comes to stand in its place.
func claim(host app.Value, token *int) (kept bool) {
	if owns(host, *token) {
		return true
	}
	lastToken++
	*token = lastToken
	host.Set("paintedBy", *token)
	host.Set("textContent", "")
	return false
}

func owns(host app.Value, token int) bool {
	owner := host.Get("paintedBy")
	return owner.Truthy() && owner.Int() == token
}

var lastToken int
