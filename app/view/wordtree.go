package view

import (
	"stringlab/algo/trie"
	"stringlab/app/i18n"
)

// wordTree shows a trie and the steps of inserting into it and walking it. Several topics build on it.
type wordTree struct {
	*builder
	trie         *trie.Trie
	m            *machine
	ends, counts *series
}

func (b *builder) wordTree(t *trie.Trie) *wordTree {
	w := &wordTree{builder: b, trie: t, ends: b.series(collect(t.States(), t.Ends)), counts: b.series(collect(t.States(), t.Count))}
	w.m = b.machine(t.States(), func(v int, add func(edge)) {
		for c, child := range t.Children(v) {
			add(arrow(v, c, child))
		}
	})
	w.m.accepts = func(v int) bool { return w.ends.atOr(v, 0) > 0 }
	w.m.explain = func(f *Frame, v int) {
		w.markPath(f, v, Linked)
		f.detail("trie.detail", "state", v, "prefix", quoted(t.Prefix(v)...), "count", w.counts.atOr(v, 0), "ends", w.ends.atOr(v, 0))
	}
	return w
}

func (w *wordTree) edgeInto(v int) edge { return arrow(w.trie.Parent(v), w.trie.Char(v), v) }

func (w *wordTree) markPath(f *Frame, v int, role Role) {
	for ; v > 0; v = w.trie.Parent(v) {
		f.markState(w.m, v, role)
		f.markEdge(w.m, w.edgeInto(v), role)
	}
}

func (w *wordTree) addPrefixes(t *Table) {
	deepest := 0
	for v := range w.trie.States() {
		deepest = max(deepest, w.trie.Depth(v))
	}
	t.words(i18n.M("field.prefix"), deepest, w.trie.Prefix)
}

const trieInsertCode = `
for each word w:
  v = root
  for each character c of w:
    if next[v][c] is missing:
      next[v][c] = new state      # create
    v = next[v][c]; count[v] += 1 # follow
  ends[v] += 1                    # end`

// insertStep makes the step of one event in inserting word. more adds marks and may be nil.
func (w *wordTree) insertStep(word []rune, e trie.Event, more func(*Frame)) {
	key := "trie.follow"
	switch e.Kind {
	case trie.End:
		key = "trie.end"
		w.ends.add(e.To, 1)
	case trie.Create:
		key = "trie.create"
		w.m.addState(e.To)
		w.m.addEdge(w.edgeInto(e.To))
		w.ends.set(e.To, 0)
		fallthrough
	default:
		w.counts.add(e.To, 1)
	}
	if e.I == 0 {
		w.counts.add(0, 1)
	}
	w.step(key, func(f *Frame) {
		f.vars("w", abridged(word, 16), "v", w.m.labelOfState(e.To))
		f.markState(w.m, e.To, Current)
		w.markPath(f, e.From, Window)
		if f.say("word", quoted(word...), "state", w.m.labelOfState(e.To)); e.Kind != trie.End {
			f.say("char", quoted(word[e.I]), "from", e.From, "to", w.m.labelOfState(e.To))
			f.vars("c", word[e.I])
			f.markEdge(w.m, w.edgeInto(e.To), Current)
		}
		if more != nil {
			more(f)
		}
	})
	if e.Kind == trie.End {
		w.coarse()
	}
}

// given says that the trie is there from the start.
func (w *wordTree) given() {
	w.ends, w.counts = w.builder.given(w.ends.final), w.builder.given(w.counts.final)
}

func (w *wordTree) startInserting() {
	w.m.startEmpty()
	w.ends.set(0, 0)
	w.counts.set(0, 0)
}
