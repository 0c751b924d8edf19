package topickit

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
)

// Text returns the first text, for a view that takes one.
func (b *Builder) Text() []rune {
	if n := len(b.State.All("text")); n > 1 {
		b.Notify(form.Info, "text", "notice.firstText", "count", n)
	}
	return []rune(b.State.Get("text"))
}

// List returns the values of a key, without the empty ones.
func (b *Builder) List(key string) [][]rune {
	var list [][]rune
	values := b.State.All(key)
	for _, value := range values {
		if value != "" {
			list = append(list, []rune(value))
		}
	}
	// A lone empty value is how a link says "no input" rather than "the example".
	if skipped := len(values) - len(list); skipped > 0 && (len(values) > 1 || key != "text" && b.Size > 0) {
		b.Notify(form.Info, key, "notice.empty", "count", skipped)
	}
	return list
}

func (b *Builder) Patterns() [][]rune {
	if !b.hasFormatNotice("p") {
		b.offerSplit("p")
		b.offerTrim("p")
	}
	return b.List("p")
}

// Pattern returns the first pattern, for a view that takes one.
func (b *Builder) Pattern() []rune {
	patterns := b.List("p")
	if len(patterns) == 0 {
		return nil
	}
	if len(patterns) > 1 {
		notice := form.Notice{Severity: form.Info, Key: "p", Msg: i18n.Named("notice.firstPattern", "count", len(patterns))}
		// Lines that seem to be FASTA or a judge's sample have a better offer already.
		if !slices.ContainsFunc(b.Notices, func(n form.Notice) bool { return n.Key == "p" && n.Offer != nil }) {
			notice.Offer = &form.Offer{Label: i18n.M("notice.keepFirst"), State: b.State.With("p", string(patterns[0]))}
		}
		b.Notices = append(b.Notices, notice)
	}
	return patterns[0]
}

// Integer reads an optional number, and complains unless it lies in [least, most].
func (b *Builder) Integer(key string, least, most int) (n int, ok bool) {
	typed := strings.TrimSpace(b.State.Get(key))
	n, err := strconv.Atoi(typed)
	switch {
	case typed == "":
	case !phrase.IsInteger(typed):
		b.Notify(form.Damaged, key, "error.number", "value", phrase.Clipped(typed))
	case least > most:
		b.Notify(form.Damaged, key, "error.noRange", "value", phrase.Clipped(typed))
	case err != nil || n < least || n > most:
		b.Notify(form.Damaged, key, "error.range", "value", phrase.Clipped(typed), "least", least, "most", most)
	default:
		return n, true
	}
	return 0, false
}

// Position reads an optional position below n, as shown, and returns it counted from 0.
func (b *Builder) Position(key string, n, otherwise int) int {
	if i, ok := b.Integer(key, b.Pos(0), b.Pos(n-1)); ok {
		return i - b.Base
	}
	return otherwise
}
