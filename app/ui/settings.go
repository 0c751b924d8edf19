package ui

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
)

// The reader's settings live in localStorage under these keys, for good.
const (
	languageKey = "stringlab.language"
	themeKey    = "stringlab.theme" // also read by web/js/early.js
)

// languageNames are here, since only the reader's own catalogue is fetched at first.
var languageNames = map[i18n.Language]string{i18n.English: "English", i18n.Traditional: "繁體中文", i18n.Simplified: "简体中文"}

func stored(key string) string {
	if value := app.Window().Get("localStorage").Call("getItem", key); value.Truthy() {
		return value.String()
	}
	return ""
}

func (p *Page) loadSettings() {
	wanted := strings.Split(app.Window().Get("navigator").Get("languages").Call("join").String(), ",")
	p.language = i18n.Choose(append([]string{stored(languageKey)}, wanted...)...)
	if p.theme = stored(themeKey); p.theme != "light" && p.theme != "dark" {
		p.theme = "auto"
	}
}

func (p *Page) applySettings() {
	root := document().Get("documentElement")
	root.Set("lang", string(p.language))
	root.Get("dataset").Set("theme", p.theme)
}

func (p *Page) settingsMenu() app.UI {
	save := func(key, value string) {
		bridge().Call("store", key, value)
		p.applySettings()
		p.show()
	}
	var languages, themes []option
	for _, language := range i18n.Languages {
		languages = append(languages, option{string(language), languageNames[language]})
	}
	for _, theme := range []string{"auto", "light", "dark"} {
		themes = append(themes, option{theme, p.say("ui.theme." + theme)})
	}
	return p.menu("ui.settings",
		p.labelled("ui.language", p.selectBox("language", languages, string(p.language), func(tag string) {
			p.language = i18n.Choose(tag)
			save(languageKey, tag)
		})),
		p.labelled("ui.theme", p.selectBox("theme", themes, p.theme, func(theme string) {
			p.theme = theme
			save(themeKey, theme)
		})),
		p.label("a", "", "ui.licences").Attr("href", "licences.txt"),
	).Class("settings")
}
