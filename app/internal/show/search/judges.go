package search

import (
	"cmp"
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

// otherNames are what people also call the judges.
var otherNames = map[string]string{"Luogu": "洛谷 LG", "Codeforces": "CF", "POJ": "PKU", "Ural": "Timus"}

// answeredBy returns the judges' problems that a card's page answers. An exhibit is no page of its own.
func answeredBy(card scene.Card, judges []form.Judge) (own []form.Judge) {
	for _, j := range judges {
		if card.Thumbnail == "" && j.Page.View == card.State.View && j.Page.Get("id") == card.State.Get("id") {
			own = append(own, j)
		}
	}
	return own
}

// judgeHits returns the page's judges that a query fits better than it fits the page. One word that finds the page
// is taken to mean the page, since many a judge's title is the name of a technique.
func judgeHits(page hit, e entry, own []form.Judge, words []string) (hits []hit) {
	if len(words) == 1 && page.cost < notFound {
		return nil
	}
	for _, j := range own {
		cost := notFound
		for name := range strings.SplitSeq(j.Name, ", ") { // so that one judge is not found by another's number
			judge, _, _ := strings.Cut(name, " ")
			named := e
			named[1] = append(slices.Clip(e[1]), textOf(name), textOf(otherNames[judge]), textOf(j.Title))
			cost = min(cost, named.cost(words))
		}
		if title := textOf(j.Title).letters; title == strings.Join(words, "") && !strings.ContainsFunc(title, func(c rune) bool { return classOf(c) == ideograph }) {
			cost = wholeName
		}
		if cost < min(page.cost, notFound) {
			hits = append(hits, hit{judgeCard(page.card, j), cost})
		}
	}
	return hits
}

func judgeCard(card scene.Card, j form.Judge) scene.Card {
	difference := i18n.M(cmp.Or(j.Difference.Key, "search.same"))
	card.Note = i18n.Named("search.judge", "page", card.Title, "difference", difference)
	card.Title, card.Conventions = j.Heading(), j.Page
	card.Tags, card.Difficulty = "", 0 // they are the page's
	for _, state := range []*link.State{&card.State, &card.Posed} {
		if j.Page.Has("mode") {
			*state = state.With("text").With("p") // they mean something else there
		}
		if state.View != "" {
			*state = state.WithAll(j.Page)
		}
	}
	return card
}
