// Package xor shows the binary trie that finds the largest XOR pair.
package xor

import (
	"strconv"

	"stringlab/algo/xortrie"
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
	ID:       "xor",
	Inputs:   []form.Input{form.NumbersInput},
	Examples: []string{"nums=3 10 5 25 2 8", "nums=14 70 53 83 49"},
	Exhibits: []kit.Exhibit{
		{Name: "xor", Thumbnail: "bitTrie", Link: "nums=3 10 5 25 2 8"},
	},
	Build: build,
}

const xorCode = `
for each number x:
  v = root; got = 0
  for each bit b of x, highest first:
    if v has an edge for 1-b:
      take it; set the bit in got  # opposite
    else: take the edge for b      # same
  best = max(best, got)            # better noBetter`

func build(b *kit.Builder) {
	typed := kit.NumberWords(b.State.Get("nums"))
	numbers := seq.Of(len(typed), func(i int) uint64 { return b.BigNumber("nums", typed[i], 0, kit.LargestUint64).Low })
	width := xortrie.Width(numbers)
	reached := make([]uint64, len(numbers))
	word := func(x uint64) []rune { return xortrie.Word(x, width) }
	best := xortrie.MaxPair(numbers, func(e xortrie.Event) { reached[e.I] = max(reached[e.I], e.XOR) })
	w := figure.NewWordTree(b, best.Trie)
	b.AddGraph("bitTrie", scene.Full, scene.TreeGraph(w.Machine, scene.Transition, w.Trie.Depth)).Height = scene.Tall
	const shortEnough = 13 // bits, for a leaf to be labelled with its number
	w.Machine.StateLabel = func(v int) string {
		if w.Trie.Ends(v) == 0 || width > shortEnough {
			return strconv.Itoa(v)
		}
		number, _ := strconv.ParseUint(string(w.Trie.Prefix(v)), 2, 64)
		return "=" + phrase.Decimal(number)
	}
	leaf := func(x uint64) int { return w.Trie.Walk(word(x), nil) }

	t := b.Records("numbers", scene.Full, i18n.Raw("#"), len(numbers), 1)
	known := b.NewSeries(make([]int, len(numbers)))
	t.AddField(i18n.Raw("x"), phrase.Widest(numbers), func(i int) string { return phrase.Decimal(numbers[i]) })
	bitsField := t.Words(i18n.M("field.bits"), width, func(i int) []rune { return word(numbers[i]) })
	t.Hashes(i18n.M("field.partner"), seq.Of(len(numbers), func(i int) uint64 { return numbers[i] ^ reached[i] }), known)
	xorField := t.Hashes(i18n.Raw("XOR"), reached, known)
	markPair := func(f *scene.Frame, x, y uint64, role scene.Role) {
		w.MarkPath(f, leaf(x), role)
		w.MarkPath(f, leaf(y), role)
	}
	t.Explain = func(f *scene.Frame, i int) {
		if x := numbers[i]; known.At(i) != scene.None {
			markPair(f, x, x^reached[i], scene.Linked)
			f.Detail("xor.detail", "x", x, "partner", x^reached[i], "xor", reached[i])
		} else {
			f.SelectState(w.Machine, leaf(x))
		}
	}
	b.Answers["states"], b.Answers["result"] = w.Trie.States(), nil
	if best.I >= 0 {
		x, y := numbers[best.I], numbers[best.J]
		b.Answers["result"], b.Answers["pair"] = kit.Exact(best.XOR), []any{kit.Exact(x), kit.Exact(y)}
		b.Fact("xor.fact", "x", x, "partner", y, "xor", best.XOR)
		b.Closing = func(f *scene.Frame) {
			markPair(f, x, y, scene.Match)
			f.Mark(xorField, best.I, scene.Match)
		}
	}

	b.Record(func() {
		w.StartInserting()
		b.Phase("build", figure.TrieInsertCode, "bitTrie", "numbers")
		xortrie.MaxPair(numbers, func(e xortrie.Event) {
			x := numbers[e.I]
			if e.Kind == xortrie.Insert {
				w.InsertStep(word(x), e.Trie, func(f *scene.Frame) { f.MarkPrefix(bitsField, e.I, e.Trie.I+1, scene.Current) })
				return
			}
			if e.I == 0 && e.Depth == 1 && e.Kind <= xortrie.Same {
				b.Phase("query", xorCode, "bitTrie", "numbers")
			}
			if e.Kind > xortrie.Same {
				known.Set(e.I, 0)
			}
			key := [...]string{xortrie.Opposite: "opposite", xortrie.Same: "same", xortrie.Better: "better", xortrie.NoBetter: "noBetter"}[e.Kind]
			b.Step("xor."+key, func(f *scene.Frame) {
				bit := word(x)[e.Depth-1]
				f.Say("x", x, "bit", phrase.Quoted(bit), "opposite", phrase.Quoted(bit^1), "gain", uint64(1)<<(width-e.Depth), "partner", x^e.XOR, "xor", e.XOR)
				f.Vars("x", x, "v", w.Machine.LabelOfState(e.State), "got", e.XOR)
				f.MarkState(w.Machine, e.State, scene.Current)
				w.MarkPath(f, e.State, scene.Match)
				f.MarkPrefix(bitsField, e.I, e.Depth, scene.Compared)
				f.Mark(xorField, e.I, scene.Current)
			})
			if e.Kind > xortrie.Same {
				b.EndRound()
			}
		})
	})
}
