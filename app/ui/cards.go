package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

type cardReader interface {
	searchFor(words string)
	open(link.State)
}

func (p *Page) searchFor(words string) {
	p.search = words
	p.order.Show()
}

// cardList is a searchable list of links, such as the gallery.
type cardList struct {
	app.Compo
	Voice     voice
	Intro     []i18n.Msg
	Cards     []scene.Card
	Hint      i18n.Msg
	Search    string
	Languages int // that have been fetched; the search finds more with each
	do        cardReader
}

func (l *cardList) Render() app.UI {
	v := l.Voice
	if len(l.Cards) == 0 {
		return el("div", "absent")
	}
	var cards []app.UI
	for i, card := range l.Cards {
		if card.Matches(l.Search) {
			cards = append(cards, el("li", "", l.card(i, card)))
		}
	}
	search := void("input").ID("search").Class("search").Attr("type", "search").Attr("placeholder", v.text(l.Hint)).Aria("label", v.text(l.Hint)).
		OnInput(handler(func(field app.Value, _ app.Event) { l.do.searchFor(field.Get("value").String()) }))
	return el("div", "", el("div", "intro", v.sentences(l.Intro)...), search, el("ul", "cards", cards...), el("p", "hint", app.Text(when(cards == nil, v.say("ui.noCards")))).Role("status"))
}

func (l *cardList) card(i int, card scene.Card) app.UI {
	target := link.New(card.State.View).With("id", card.State.All("id")...)
	var thumbnail app.UI
	if card.Thumbnail != "" {
		target = card.State
		thumbnail = void("img").Attr("src", bridge().Get("assets").String()+"thumbnail-"+card.ID+".svg").Attr("alt", "").Attr("loading", "lazy").Role("presentation")
	}
	state := func() link.State { return l.Cards[i].State }
	return linkTo("card", "#"+target.Fragment(), state, l.do.open, i,
		thumbnail, l.Voice.sentence("h2", "", card.Title), l.Voice.sentence("p", "", card.Note), el("p", "tags", app.Text(card.Tags)),
	).DataSet("card", card.ID)
}
