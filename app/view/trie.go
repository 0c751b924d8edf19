package view

import (
	"stringlab/algo/suffixautomaton"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
)

var trieTopic = Topic{ID: "trie", form: form{
	inputs: []Input{wordsInput, queryInput, {Key: "text", Kind: Text, Label: "trie.text"}, baseInput},
	examples: []string{
		"p=abc&p=abde&p=bc&p=bcd&q=ab", "text=ACADD",
		"p=tea&p=ten&p=to&p=inn&p=in&p=tea&q=ted",
	},
	build: buildTrie,
}}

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

func buildTrie(b *builder) {
	words, query, text := b.patterns(), []rune(b.State.Get("q")), b.text()
	w := b.wordTree(trie.New(words...))
	sorted := w.trie.Sorted()
	listedSoFar := b.series([]int{len(sorted)})
	b.Answers["states"] = w.trie.States()
	b.Answers["words"] = collect(len(sorted), func(k int) string { return string(w.trie.Prefix(sorted[k])) })
	var sortedWords *Field
	showWords := len(words) > 0 || len(text) == 0
	if showWords {
		b.fact("trie.fact", "states", w.trie.States(), "words", len(sorted))
		sortedWords = w.addPanels(sorted, listedSoFar, longest(words))
	}
	found := w.answerQuery(query)
	recordSuffixes := b.suffixTrie(text)

	b.record(func() {
		w.startInserting()
		b.phase("build", trieInsertCode)
		rebuilt := trie.New()
		for _, word := range words {
			rebuilt.Insert(word, func(e trie.Event) { w.insertStep(word, e, nil) })
		}
		if len(query) > 0 && showWords {
			w.recordLookup(query, found)
		}
		b.phase("sort", trieSortCode)
		for k, v := range rebuilt.Sorted() {
			listedSoFar.set(0, k+1)
			b.step("trie.list", func(f *Frame) {
				f.say("word", quoted(w.trie.Prefix(v)...), "state", v, "number", k+1)
				f.vars("v", v)
				f.markState(w.m, v, Current)
				w.markPath(f, v, Window)
				f.mark(sortedWords, k, Current)
			})
			b.coarse()
		}
		recordSuffixes()
	})
}

func (w *wordTree) addPanels(sorted []int, listedSoFar *series, width int) (sortedWords *Field) {
	w.graph("trie", Full, treeGraph(w.m, transition, w.trie.Depth))
	states := w.stateTable("states", w.m)
	w.array(states, "count", w.counts, 0)
	w.array(states, "ends", w.ends, 0)
	w.addPrefixes(states)

	t := w.records("words", Half, i18n.Raw("#"), len(sorted), 1)
	t.explain = func(f *Frame, k int) { f.selectState(w.m, sorted[k]) }
	return t.words(i18n.M("field.word"), width, func(k int) []rune {
		if k >= listedSoFar.atOr(0, 0) {
			return nil
		}
		return w.trie.Prefix(sorted[k])
	})
}

// answerQuery returns the state that spells the query, or -1.
func (w *wordTree) answerQuery(query []rune) int {
	v := w.trie.Walk(query, nil)
	if len(query) == 0 {
		return v
	}
	count, ends := 0, 0
	if v >= 0 {
		count, ends = w.trie.Count(v), w.trie.Ends(v)
		w.closing = func(f *Frame) { w.markPath(f, v, Match) }
	}
	w.Answers["prefixCount"], w.Answers["found"] = count, ends > 0
	w.fact("trie.answer", "query", quoted(query...), "count", count, "ends", ends)
	return v
}

func (w *wordTree) recordLookup(query []rune, found int) {
	w.phase("query", trieLookupCode)
	w.trie.Walk(query, func(e trie.Event) {
		key := "trie.walk"
		if e.Kind == trie.Missing {
			key = "trie.missing"
		}
		w.step(key, func(f *Frame) {
			f.say("char", quoted(query[e.I]), "from", e.From, "to", e.To, "query", quoted(query...))
			f.vars("c", query[e.I], "v", e.From)
			if e.Kind == trie.Missing {
				f.markState(w.m, e.From, Mismatch)
			}
			f.markState(w.m, e.To, Current)
			w.markPath(f, max(e.From, e.To), Match)
		})
		w.coarse()
	})
	if found >= 0 {
		w.step("trie.answer", func(f *Frame) {
			f.say("query", quoted(query...), "count", w.trie.Count(found), "ends", w.trie.Ends(found))
			f.vars("v", found)
			w.markPath(f, found, Match)
		})
	}
}

// suffixTrie adds the trie of all suffixes of text, and returns what records its steps.
func (b *builder) suffixTrie(text []rune) (record func()) {
	if len(text) == 0 {
		return func() {}
	}
	automaton := suffixautomaton.New([][]rune{text}, nil)
	b.Answers["suffixTrieStates"], b.Answers["suffixAutomatonStates"] = automaton.Distinct()+1, automaton.States()
	b.fact("trie.sizes", "trie", automaton.Distinct()+1, "automaton", automaton.States())
	if len(text) > maxSuffixTrieText {
		b.notify(Info, "text", "trie.limit", "size", len(text), "limit", maxSuffixTrieText)
		return func() {}
	}
	suffixes := collect(len(text), func(i int) []rune { return text[i:] })
	w := b.wordTree(trie.New(suffixes...))
	row := b.strip("text", Full, "i", len(text)).characters(i18n.Raw("t"), text)
	b.graph("suffixes", Full, treeGraph(w.m, transition, w.trie.Depth))
	w.m.explain = func(f *Frame, v int) {
		prefix := w.trie.Prefix(v)
		ends := endsIn(automaton, automaton.Walk(prefix)[len(prefix)], 0, len(text))
		w.markPath(f, v, Linked)
		f.markEndings(row, ends, len(prefix), Linked)
		f.detail("trie.detail.suffix", "state", v, "prefix", quoted(prefix...), "ends", listedNumbers(ends, b.base))
	}
	return func() {
		w.startInserting()
		b.phase("suffixes", suffixTrieCode)
		rebuilt := trie.New()
		for start, suffix := range suffixes {
			rebuilt.Insert(suffix, func(e trie.Event) {
				w.insertStep(suffix, e, func(f *Frame) {
					f.mark(row, start+e.I, Current)
					f.markRange(row, start, start+e.I, Window)
				})
			})
		}
	}
}
