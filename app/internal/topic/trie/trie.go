// Package trie shows a trie of words, and the trie of a text's suffixes.
package trie

import (
	"slices"

	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
)

// Topic is the view.
var Topic = topickit.Topic{
	ID:     "trie",
	Inputs: []form.Input{form.WordsInput, form.QueryInput, {Key: "text", Kind: form.Text, Label: "trie.text"}, form.BaseInput, form.LabelsInput, form.CodeInput},
	Examples: []string{
		"p=abc&p=abde&p=bc&p=bcd&q=ab", "text=ACADD",
		"p=tea&p=ten&p=to&p=inn&p=in&p=tea&q=ted",
	},
	Exhibits: []topickit.Exhibit{
		{Name: "trie", Thumbnail: "trie", Link: "p=abc&p=abde&p=bc&p=bcd"},
		{Name: "trie-suffixes", Thumbnail: "suffixes", Link: "text=ACADD"},
	},
	Exercise:   &exercise,
	Tasks:      tasks,
	KeySteps:   []string{"trie.follow trie.create", "trie.walk trie.answer", "trie.missing", "trie.end", "trie.list"},
	Challenges: challenges,
	Build:      build,
	Variant:    formOf,
}

// formOf has no field for a text that only passes through, from one view to the next.
func formOf(c *topickit.Catalogue, state link.State) form.Form {
	f := c.Find(state.View).PlainForm()
	f.CarriedKeys = "suffixes=0"
	if state.Get("suffixes") == "0" {
		f.Inputs = slices.DeleteFunc(slices.Clone(f.Inputs), func(in form.Input) bool { return in.Key == "text" })
	}
	return f
}

type trieView struct {
	*widget.WordTree
	words  [][]rune
	query  []rune
	sorted []int         // the states of the words, in their order
	listed *scene.Series // one cell: how many of those are in the table
	word   *widget.WordStrip

	countField, endsField, sortedField *scene.Field
}

func build(b *topickit.Builder) {
	words, text := b.Patterns(), []rune(nil)
	if b.State.Get("suffixes") == "0" {
		b.Offers = append(b.Offers, form.Offer{Label: i18n.M("trie.showSuffixes"), State: b.State.With("suffixes").At(link.Finished)})
	} else {
		text = b.Text()
	}
	v := &trieView{WordTree: widget.NewWordTree(b, trie.New(words...)), words: words, query: []rune(b.State.Get("q"))}
	v.sorted = v.Trie.Sorted()
	b.Answers["states"] = v.Trie.States()
	b.Answers["words"] = seq.Of(len(v.sorted), func(k int) string { return string(v.Trie.Prefix(v.sorted[k])) })
	showWords := len(words) > 0 || len(text) == 0
	if showWords {
		b.Fact("trie.fact", "states", v.Trie.States(), "words", len(v.sorted))
		v.addPanels()
	}
	v.answerQuery()
	suffixes := addSuffixTrie(b, text)
	if showWords {
		v.addWordStrip()
	} else {
		b.Plan = i18n.M("trie.plan.suffixes")
	}
	b.Finale("trie", "suffixes", "states", "words", "text")
	b.Record(func() {
		if showWords {
			v.recordInsertions()
			v.recordLookup()
			v.recordSorting()
		}
		if suffixes != nil {
			suffixes.record()
		}
	})
}

func (v *trieView) addPanels() {
	v.AddCaptions(nil)
	v.AddGraph("trie", scene.Full, scene.TreeGraph(v.Machine, scene.Transition, v.Trie.Depth))
	states := v.StateTable("states", v.Machine)
	v.countField = v.Array(states, "count", v.Counts, 0)
	v.endsField = v.Array(states, "ends", v.Ends, 0)
	v.AddPrefixes(states)

	v.listed = v.NewSeries([]int{len(v.sorted)})
	t := v.Records("words", scene.Half, i18n.Raw("#"), len(v.sorted), 1)
	t.Known = func() int { return v.listed.AtOr(0, 0) }
	t.Explain = func(f *scene.Frame, k int) {
		if k < t.Known() {
			f.SelectState(v.Machine, v.sorted[k])
		}
	}
	v.sortedField = t.Words(i18n.M("field.word"), seq.Longest(v.words), func(k int) []rune {
		if k >= t.Known() {
			return nil
		}
		return v.Trie.Prefix(v.sorted[k])
	})
}

func (v *trieView) addWordStrip() {
	walkers := v.words
	if len(v.query) > 0 {
		walkers = append(slices.Clip(walkers), v.query)
	}
	v.word = v.AddWordStrip(walkers)
}

func (v *trieView) answerQuery() {
	if len(v.query) == 0 {
		return
	}
	count, ends, found := 0, 0, v.Trie.Walk(v.query, nil)
	if found >= 0 {
		count, ends = v.Trie.Count(found), v.Trie.Ends(found)
		v.Closing = func(f *scene.Frame) { v.MarkPath(f, found, scene.Match) }
	}
	v.Answers["prefixCount"], v.Answers["found"] = count, ends > 0
	v.Facts = append(v.Facts, v.verdict(count, ends))
}

func (v *trieView) verdict(count, ends int) i18n.Msg {
	query := phrase.Quoted(v.query...)
	switch {
	case count == 0:
		return i18n.Named("trie.answerNone", "query", query)
	case ends == 0:
		return i18n.Named("trie.answerPrefix", "query", query, "count", count)
	}
	return i18n.Named("trie.answer", "query", query, "count", count, "ends", ends)
}
