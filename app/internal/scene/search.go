package scene

import (
	"strings"

	"stringlab/app/i18n"
)

// Matches reports whether the card has every word of a search. It ignores case and spaces, so that "poj2406" finds "POJ 2406".
func (c Card) Matches(search string) bool {
	squeezed := func(s string) string { return strings.ToLower(strings.ReplaceAll(s, " ", "")) }
	about := c.ID + "\n" + c.Tags
	for _, language := range i18n.Languages {
		about += "\n" + language.Text(c.Title) + "\n" + language.Text(c.Note)
	}
	for word := range strings.FieldsSeq(search) {
		if !strings.Contains(squeezed(about), squeezed(word)) {
			return false
		}
	}
	return true
}
