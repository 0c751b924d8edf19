package widget

import (
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

// WordTree shows a trie and the steps of inserting into it and walking it. Several topics build on it.
type WordTree struct {
	*topickit.Builder
	Trie         *trie.Trie
	Machine      *scene.Machine
	Ends, Counts *scene.Series
}

func NewWordTree(b *topickit.Builder, t *trie.Trie) *WordTree {
	w := &WordTree{Builder: b, Trie: t, Ends: b.NewSeries(seq.Of(t.States(), t.Ends)), Counts: b.NewSeries(seq.Of(t.States(), t.Count))}
	w.Machine = b.NewMachine(t.States(), func(v int, add func(scene.Edge)) {
		for c, child := range t.Children(v) {
			add(scene.Arrow(v, c, child))
		}
	})
	w.Machine.HasFailLinks = true // if it gets any
	w.Machine.Accepts = func(v int) bool { return w.Ends.AtOr(v, 0) > 0 }
	w.Machine.Explain = func(f *scene.Frame, v int) {
		w.MarkPath(f, v, scene.Linked)
		f.Detail("trie.detail", "state", v, "prefix", phrase.Quoted(t.Prefix(v)...), "count", w.Counts.AtOr(v, 0), "ends", w.Ends.AtOr(v, 0))
	}
	return w
}

func (w *WordTree) EdgeInto(v int) scene.Edge {
	return scene.Arrow(w.Trie.Parent(v), w.Trie.Char(v), v)
}

func (w *WordTree) MarkPath(f *scene.Frame, v int, role scene.Role) {
	for ; v > 0; v = w.Trie.Parent(v) {
		f.MarkState(w.Machine, v, role)
		f.MarkEdge(w.Machine, w.EdgeInto(v), role)
	}
}

func (w *WordTree) AddPrefixes(t *scene.Table) {
	deepest := 0
	for v := range w.Trie.States() {
		deepest = max(deepest, w.Trie.Depth(v))
	}
	t.Words(i18n.M("field.prefix"), deepest, w.Trie.Prefix)
}

const TrieInsertCode = `
for each word w:
  v = root; count[v] += 1
  for each character ch of w:
    if next[v][ch] is missing:
      next[v][ch] = new state      # create
    v = next[v][ch]; count[v] += 1 # follow
  ends[v] += 1                    # end`

// UncountedInsertCode is TrieInsertCode for a topic that does not count prefixes.
const UncountedInsertCode = `
for each word w:
  v = root
  for each character ch of w:
    if next[v][ch] is missing:
      next[v][ch] = new state  # create
    v = next[v][ch]            # follow
  ends[v] += 1                # end`

// InsertStep makes the step of one event in inserting word. more adds marks and may be nil.
func (w *WordTree) InsertStep(word []rune, e trie.Event, more func(*scene.Frame)) {
	key := "trie.follow"
	switch e.Kind {
	case trie.End:
		key = "trie.end"
		w.Ends.Add(e.To, 1)
	case trie.Create:
		key = "trie.create"
		w.Machine.AddState(e.To)
		w.Machine.AddEdge(w.EdgeInto(e.To))
		w.Ends.Set(e.To, 0)
		fallthrough
	default:
		w.Counts.Add(e.To, 1)
	}
	if e.I == 0 {
		w.Counts.Add(0, 1)
	}
	w.Step(key, func(f *scene.Frame) {
		f.Vars("w", phrase.Letters(word...), "v", w.Machine.LabelOfState(e.To))
		f.MarkState(w.Machine, e.To, scene.Current)
		w.MarkPath(f, e.From, scene.Window)
		f.Say("word", phrase.Quoted(word...), "state", w.Machine.LabelOfState(e.To))
		if e.Kind != trie.End {
			f.Say("char", phrase.Quoted(word[e.I]), "from", e.From, "to", w.Machine.LabelOfState(e.To))
			f.Vars("ch", phrase.Letters(word[e.I]))
			f.MarkEdge(w.Machine, w.EdgeInto(e.To), scene.Current)
		}
		if more != nil {
			more(f)
		}
	})
	if e.Kind == trie.End {
		w.EndRound()
	}
}

// AlreadyBuilt says that the trie is there from the start.
func (w *WordTree) AlreadyBuilt() {
	w.Ends, w.Counts = w.Given(w.Ends.Final), w.Given(w.Counts.Final)
}

func (w *WordTree) StartInserting() {
	w.Machine.StartEmpty()
	w.Ends.Set(0, 0)
	w.Counts.Set(0, 0)
}
