package ui

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

// cardList is a searchable list of links, such as the gallery.
type cardList struct {
	app.Compo
	page         *Page
	Language     i18n.Language
	View, Search string
	Count        int
}

// matches ignores case and spaces, so that "poj2406" finds "POJ 2406".
func (p *Page) matches(card scene.Card, search string) bool {
	squeezed := func(s string) string { return strings.ToLower(strings.ReplaceAll(s, " ", "")) }
	about := squeezed(card.ID + "\n" + card.Tags + "\n" + p.language.Text(card.Title) + "\n" + i18n.English.Text(card.Title) + "\n" + p.language.Text(card.Note))
	for word := range strings.FieldsSeq(search) {
		if !strings.Contains(about, squeezed(word)) {
			return false
		}
	}
	return true
}

func (l *cardList) Render() app.UI {
	p := l.page
	if l.Count == 0 {
		return el("div", "")
	}
	var cards []app.UI
	for i, card := range p.scene.Cards {
		if p.matches(card, l.Search) {
			cards = append(cards, el("li", "", l.card(i, card)))
		}
	}
	search := void("input").ID("search").Class("search").Attr("type", "search").
		Attr("placeholder", p.language.Text(p.scene.Search)).Aria("label", p.language.Text(p.scene.Search)).
		OnInput(p.handler(func(field app.Value, _ app.Event) {
			p.search = field.Get("value").String()
			p.show()
		}))
	return el("div", "", search, el("ul", "cards", cards...), el("p", "hint", app.Text(when(cards == nil, p.say("ui.noCards")))).Role("status"))
}

func (l *cardList) card(i int, card scene.Card) app.UI {
	p, target := l.page, link.New(card.State.View).With("id", card.State.All("id")...)
	var thumbnail app.UI
	if card.Thumbnail != "" {
		target = card.State
		thumbnail = void("img").Attr("src", bridge().Get("assets").String()+"thumbnail-"+card.ID+".svg").Attr("alt", "").Attr("loading", "lazy").Role("presentation")
	}
	state := func() link.State { return p.scene.Cards[i].State }
	return p.linkTo("card", "#"+target.Fragment(), state, i,
		thumbnail, p.sentence("h2", "", card.Title), p.sentence("p", "", card.Note), el("p", "tags", app.Text(card.Tags)),
	).DataSet("card", card.ID)
}
