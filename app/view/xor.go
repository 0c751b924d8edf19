package view

import (
	"strconv"

	"stringlab/algo/xortrie"
	"stringlab/app/i18n"
)

var numbersInput = Input{Key: "nums", Kind: Text, Label: "input.numbers"}

var xorTopic = Topic{ID: "xor", form: form{
	inputs:   []Input{numbersInput},
	examples: []string{"nums=3 10 5 25 2 8", "nums=14 70 53 83 49"},
	build:    buildXOR,
}}

const xorCode = `
for each number x:
  v = root; got = 0
  for each bit b of x, highest first:
    if v has an edge for 1-b:
      take it; set the bit in got  # opposite
    else: take the edge for b      # same
  best = max(best, got)            # better noBetter`

func buildXOR(b *builder) {
	typed := numberWords(b.State.Get("nums"))
	numbers := collect(len(typed), func(i int) uint64 { return b.bigNumber("nums", typed[i], 0, largestUint64).low })
	width, reached := xortrie.Width(numbers), make([]uint64, len(numbers))
	word := func(x uint64) []rune { return xortrie.Word(x, width) }
	best := xortrie.MaxPair(numbers, func(e xortrie.Event) { reached[e.I] = max(reached[e.I], e.XOR) })
	w := b.wordTree(best.Trie)
	b.graph("bitTrie", Full, treeGraph(w.m, transition, w.trie.Depth)).Height = Tall
	const shortEnough = 13 // bits, for a leaf to be labelled with its number
	w.m.stateLabel = func(v int) string {
		if w.trie.Ends(v) == 0 || width > shortEnough {
			return strconv.Itoa(v)
		}
		number, _ := strconv.ParseUint(string(w.trie.Prefix(v)), 2, 64)
		return "=" + decimal(number)
	}
	leaf := func(x uint64) int { return w.trie.Walk(word(x), nil) }

	t, known := b.records("numbers", Full, i18n.Raw("#"), len(numbers), 1), b.series(make([]int, len(numbers)))
	t.field(i18n.Raw("x"), widestOf(numbers), func(i int) string { return decimal(numbers[i]) })
	bitsField := t.words(i18n.M("field.bits"), width, func(i int) []rune { return word(numbers[i]) })
	t.hashes(i18n.M("field.partner"), collect(len(numbers), func(i int) uint64 { return numbers[i] ^ reached[i] }), known)
	xorField := t.hashes(i18n.Raw("XOR"), reached, known)
	markPair := func(f *Frame, x, y uint64, role Role) {
		w.markPath(f, leaf(x), role)
		w.markPath(f, leaf(y), role)
	}
	t.explain = func(f *Frame, i int) {
		if x := numbers[i]; known.at(i) != none {
			markPair(f, x, x^reached[i], Linked)
			f.detail("xor.detail", "x", x, "partner", x^reached[i], "xor", reached[i])
		} else {
			f.selectState(w.m, leaf(x))
		}
	}
	b.Answers["states"], b.Answers["result"] = w.trie.States(), nil
	if best.I >= 0 {
		x, y := numbers[best.I], numbers[best.J]
		b.Answers["result"], b.Answers["pair"] = exact(best.XOR), []any{exact(x), exact(y)}
		b.fact("xor.fact", "x", x, "partner", y, "xor", best.XOR)
		b.closing = func(f *Frame) {
			markPair(f, x, y, Match)
			f.mark(xorField, best.I, Match)
		}
	}

	b.record(func() {
		w.startInserting()
		b.phase("build", trieInsertCode)
		xortrie.MaxPair(numbers, func(e xortrie.Event) {
			x := numbers[e.I]
			if e.Kind == xortrie.Insert {
				w.insertStep(word(x), e.Trie, func(f *Frame) { f.markPrefix(bitsField, e.I, e.Trie.I+1, Current) })
				return
			}
			if e.I == 0 && e.Depth == 1 && e.Kind <= xortrie.Same {
				b.phase("query", xorCode)
			}
			if e.Kind > xortrie.Same {
				known.set(e.I, 0)
			}
			key := [...]string{xortrie.Opposite: "opposite", xortrie.Same: "same", xortrie.Better: "better", xortrie.NoBetter: "noBetter"}[e.Kind]
			b.step("xor."+key, func(f *Frame) {
				bit := word(x)[e.Depth-1]
				f.say("x", x, "bit", quoted(bit), "opposite", quoted(bit^1), "gain", uint64(1)<<(width-e.Depth), "partner", x^e.XOR, "xor", e.XOR)
				f.vars("x", x, "v", w.m.labelOfState(e.State), "got", e.XOR)
				f.markState(w.m, e.State, Current)
				w.markPath(f, e.State, Match)
				f.markPrefix(bitsField, e.I, e.Depth, Compared)
				f.mark(xorField, e.I, Current)
			})
			if e.Kind > xortrie.Same {
				b.coarse()
			}
		})
	})
}
