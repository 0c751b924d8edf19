// Package trie shows a trie of words, and the trie of a text's suffixes.
package trie

import (
	"stringlab/algo/suffixautomaton"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:     "trie",
	Inputs: []form.Input{form.WordsInput, form.QueryInput, {Key: "text", Kind: form.Text, Label: "trie.text"}, form.BaseInput},
	Examples: []string{
		"p=abc&p=abde&p=bc&p=bcd&q=ab", "text=ACADD",
		"p=tea&p=ten&p=to&p=inn&p=in&p=tea&q=ted",
	},
	Exhibits: []kit.Exhibit{
		{Name: "trie", Thumbnail: "trie", Link: "p=abc&p=abde&p=bc&p=bcd"},
		{Name: "trie-suffixes", Thumbnail: "suffixes", Link: "text=ACADD"},
	},
	Build: build,
}

// maxSuffixTrieText bounds the suffix trie, which has up to n²/2 states.
const maxSuffixTrieText = 500

const trieLookupCode = `
v = root
for each character c of q:
  if next[v][c] is missing: return 0 # missing
  v = next[v][c]                     # walk
return count[v], ends[v]             # answer`

const trieSortCode = `
visit(v):
  if ends[v] > 0: output its word    # list
  for each c in rising order:
    visit(next[v][c])`

const suffixTrieCode = `
for each suffix w of the text:
  v = root
  for each character c of w:
    if next[v][c] is missing:
      next[v][c] = new state      # create
    v = next[v][c]                # follow
  mark v                          # end`

func build(b *kit.Builder) {
	words := b.Patterns()
	query := []rune(b.State.Get("q"))
	text := b.Text()
	w := figure.NewWordTree(b, trie.New(words...))
	sorted := w.Trie.Sorted()
	listedSoFar := b.NewSeries([]int{len(sorted)})
	b.Answers["states"] = w.Trie.States()
	b.Answers["words"] = seq.Of(len(sorted), func(k int) string { return string(w.Trie.Prefix(sorted[k])) })
	var sortedWords *scene.Field
	showWords := len(words) > 0 || len(text) == 0
	if showWords {
		b.Fact("trie.fact", "states", w.Trie.States(), "words", len(sorted))
		sortedWords = addPanels(w, sorted, listedSoFar, seq.Longest(words))
	}
	found := answerQuery(w, query)
	recordSuffixes := suffixTrie(b, text)

	b.Record(func() {
		w.StartInserting()
		b.Phase("build", figure.TrieInsertCode, "trie", "states")
		rebuilt := trie.New()
		for _, word := range words {
			rebuilt.Insert(word, func(e trie.Event) { w.InsertStep(word, e, nil) })
		}
		if len(query) > 0 && showWords {
			recordLookup(w, query, found)
		}
		b.Phase("sort", trieSortCode, "trie", "words")
		for k, v := range rebuilt.Sorted() {
			listedSoFar.Set(0, k+1)
			b.Step("trie.list", func(f *scene.Frame) {
				f.Say("word", phrase.Quoted(w.Trie.Prefix(v)...), "state", v, "number", k+1)
				f.Vars("v", v)
				f.MarkState(w.Machine, v, scene.Current)
				w.MarkPath(f, v, scene.Window)
				f.Mark(sortedWords, k, scene.Current)
			})
			b.EndRound()
		}
		recordSuffixes()
	})
}

func addPanels(w *figure.WordTree, sorted []int, listedSoFar *scene.Series, width int) (sortedWords *scene.Field) {
	w.AddGraph("trie", scene.Full, scene.TreeGraph(w.Machine, scene.Transition, w.Trie.Depth))
	states := w.StateTable("states", w.Machine)
	w.Array(states, "count", w.Counts, 0)
	w.Array(states, "ends", w.Ends, 0)
	w.AddPrefixes(states)

	t := w.Records("words", scene.Half, i18n.Raw("#"), len(sorted), 1)
	t.Explain = func(f *scene.Frame, k int) { f.SelectState(w.Machine, sorted[k]) }
	return t.Words(i18n.M("field.word"), width, func(k int) []rune {
		if k >= listedSoFar.AtOr(0, 0) {
			return nil
		}
		return w.Trie.Prefix(sorted[k])
	})
}

// answerQuery returns the state that spells the query, or -1.
func answerQuery(w *figure.WordTree, query []rune) int {
	v := w.Trie.Walk(query, nil)
	if len(query) == 0 {
		return v
	}
	count, ends := 0, 0
	if v >= 0 {
		count, ends = w.Trie.Count(v), w.Trie.Ends(v)
		w.Closing = func(f *scene.Frame) { w.MarkPath(f, v, scene.Match) }
	}
	w.Answers["prefixCount"], w.Answers["found"] = count, ends > 0
	w.Fact("trie.answer", "query", phrase.Quoted(query...), "count", count, "ends", ends)
	return v
}

func recordLookup(w *figure.WordTree, query []rune, found int) {
	w.Phase("query", trieLookupCode, "trie", "states")
	w.Trie.Walk(query, func(e trie.Event) {
		key := "trie.walk"
		if e.Kind == trie.Missing {
			key = "trie.missing"
		}
		w.Step(key, func(f *scene.Frame) {
			f.Say("char", phrase.Quoted(query[e.I]), "from", e.From, "to", e.To, "query", phrase.Quoted(query...))
			f.Vars("c", query[e.I], "v", e.From)
			if e.Kind == trie.Missing {
				f.MarkState(w.Machine, e.From, scene.Mismatch)
			}
			f.MarkState(w.Machine, e.To, scene.Current)
			w.MarkPath(f, max(e.From, e.To), scene.Match)
		})
		w.EndRound()
	})
	if found >= 0 {
		w.Step("trie.answer", func(f *scene.Frame) {
			f.Say("query", phrase.Quoted(query...), "count", w.Trie.Count(found), "ends", w.Trie.Ends(found))
			f.Vars("v", found)
			w.MarkPath(f, found, scene.Match)
		})
	}
}

// suffixTrie adds the trie of all suffixes of text, and returns what records its steps.
func suffixTrie(b *kit.Builder, text []rune) (record func()) {
	if len(text) == 0 {
		return func() {}
	}
	automaton := suffixautomaton.New([][]rune{text}, nil)
	b.Answers["suffixTrieStates"], b.Answers["suffixAutomatonStates"] = automaton.Distinct()+1, automaton.States()
	b.Fact("trie.sizes", "trie", automaton.Distinct()+1, "automaton", automaton.States())
	if len(text) > maxSuffixTrieText {
		b.Notify(form.Info, "text", "trie.limit", "size", len(text), "limit", maxSuffixTrieText)
		return func() {}
	}
	suffixes := seq.Of(len(text), func(i int) []rune { return text[i:] })
	w := figure.NewWordTree(b, trie.New(suffixes...))
	row := b.Strip("text", scene.Full, "i", len(text)).Characters(i18n.Raw("t"), text)
	b.AddGraph("suffixes", scene.Full, scene.TreeGraph(w.Machine, scene.Transition, w.Trie.Depth))
	w.Machine.Explain = func(f *scene.Frame, v int) {
		prefix := w.Trie.Prefix(v)
		ends := figure.EndsIn(automaton, automaton.Walk(prefix)[len(prefix)], 0, len(text))
		w.MarkPath(f, v, scene.Linked)
		f.MarkEndings(row, ends, len(prefix), scene.Linked)
		f.Detail("trie.detail.suffix", "state", v, "prefix", phrase.Quoted(prefix...), "ends", phrase.Numbers(ends, b.Base))
	}
	return func() {
		w.StartInserting()
		b.Phase("suffixes", suffixTrieCode, "text", "suffixes")
		rebuilt := trie.New()
		for start, suffix := range suffixes {
			rebuilt.Insert(suffix, func(e trie.Event) {
				w.InsertStep(suffix, e, func(f *scene.Frame) {
					f.Mark(row, start+e.I, scene.Current)
					f.MarkRange(row, start, start+e.I, scene.Window)
				})
			})
		}
	}
}
