package ui

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/search"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
	"stringlab/app/ui/internal/dom"
)

type cardReader interface {
	searchFor(words string)
	found(words string) []scene.Card
	open(link.State)
}

func (p *Page) searchFor(words string) {
	p.search = words
	p.order.Show()
}

func (p *Page) found(words string) []scene.Card { return search.Find(topic.Catalogue, p.scene, words) }

// cardList is a list of links, such as the gallery. Its search finds every view and problem.
type cardList struct {
	app.Compo
	Voice      voice
	Intro      []i18n.Msg
	Invitation i18n.Msg
	Cards      []scene.Card
	Hint       i18n.Msg
	Search     string
	Languages  int // that have been fetched; the search finds more with each
	do         cardReader
	shown      []scene.Card
}

func (l *cardList) Render() app.UI {
	v := l.Voice
	if len(l.Cards) == 0 {
		return el("div", "absent")
	}
	l.shown = l.do.found(l.Search)
	field := void("input").ID("search").Class("search").Attr("type", "search").Attr("placeholder", v.text(l.Hint)).Aria("label", v.text(l.Hint)).
		OnInput(withValue(func(words string) { l.do.searchFor(words) }))
	status := el("p", "hint", app.Text(when(len(l.shown) == 0, v.say("ui.noCards")))).Role("status")
	return el("div", "", el("div", "intro", v.sentences(l.Intro)...), field, l.invitation(), el("div", "", l.sections()...), status)
}

// sections puts the cards under their headings. The results of a search are in order of merit, and have none.
func (l *cardList) sections() (parts []app.UI) {
	var cards []app.UI
	for i, card := range l.shown {
		hasHeading := !l.isSearching() && card.Section.Key != ""
		cards = append(cards, el("li", "", l.card(i, card, hasHeading)))
		if i+1 < len(l.shown) && (!hasHeading || l.shown[i+1].Section.Key == card.Section.Key) {
			continue
		}
		if hasHeading {
			parts = append(parts, l.Voice.sentence("h2", "cards-heading", card.Section))
		}
		parts, cards = append(parts, el("ul", "cards", cards...)), nil
	}
	return parts
}

func (l *cardList) isSearching() bool { return strings.TrimSpace(l.Search) != "" }

// invitation gives way to the results of a search.
func (l *cardList) invitation() app.UI {
	v := l.Voice
	if l.Invitation.Key == "" || l.Search != "" {
		return el("div", "absent")
	}
	return el("a", "card invitation", v.sentence("h2", "", l.Invitation), v.label("p", "", "ui.bookNote")).Attr("href", v.bookAddress(""))
}

func (l *cardList) card(i int, card scene.Card, isUnderHeading bool) app.UI {
	var thumbnail app.UI
	if card.Thumbnail != "" {
		thumbnail = void("img").Attr("src", dom.Bridge().Get("assets").String()+"thumbnail-"+card.ID+".svg").Attr("alt", "").Attr("loading", "lazy").Role("presentation")
	}
	state := func() link.State {
		if l.shown[i].Posed.View != "" {
			return l.shown[i].Posed
		}
		return l.shown[i].State
	}
	title := l.Voice.sentence("h2", "", card.Title)
	if isUnderHeading {
		title = l.Voice.sentence("h3", "", card.Title)
	}
	var difficulty app.UI
	if card.Difficulty > 0 {
		difficulty = l.Voice.label("span", "difficulty", "pose.difficulty."+strconv.Itoa(card.Difficulty))
	}
	tags := card.Tags
	if l.Search != "" && card.Group.Key != "" {
		tags = strings.TrimSuffix(l.Voice.text(card.Group)+" · "+tags, " · ")
	}
	return linkTo("card", "#"+card.Address().Fragment(), state, l.do.open, i,
		thumbnail, el("div", "titled", title, difficulty), l.Voice.sentence("p", "", card.Note), el("p", "tags", app.Text(tags)),
	).DataSet("card", card.ID)
}
