package race

import (
	"stringlab/algo/ahocorasick"
	"stringlab/algo/bitparallel"
	"stringlab/algo/boyermoore"
	"stringlab/algo/kmp"
	"stringlab/algo/naive"
	"stringlab/algo/rollinghash"
	"stringlab/algo/trie"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
)

// tally takes the work of one event, done at a position of the text, or at -1 while preparing.
type tally func(position, amount int)

// A racer counts the events of the real algorithm. The message "race.counts." + id says which.
type racer struct {
	id  string
	run func(text []rune, patterns [][]rune, count tally)
}

func oneByOne(run func(text, pattern []rune, count tally)) func([]rune, [][]rune, tally) {
	return func(text []rune, patterns [][]rune, count tally) {
		for _, pattern := range patterns {
			run(text, pattern, count)
		}
	}
}

// racers run in this order. One more needs an entry here, and the messages "race.name.", "race.counts." and "race.about." + id.
var racers = []racer{
	{"naive", oneByOne(func(text, pattern []rune, count tally) {
		naive.Search(text, pattern, func(e naive.Event) {
			if e.Kind != naive.Found {
				count(e.Start, 1)
			}
		})
	})},
	{"kmp", oneByOne(func(text, pattern []rune, count tally) {
		observer := func(matching bool) func(kmp.Event) {
			return func(e kmp.Event) {
				if !matching {
					e.I = -1
				}
				if e.Kind == kmp.Equal || e.Kind == kmp.Differ {
					count(e.I, 1)
				}
			}
		}
		kmp.Search(text, pattern, kmp.Fail(pattern, observer(false)), observer(true))
	})},
	{"z", oneByOne(func(text, pattern []rune, count tally) {
		zfunc.Search(text, pattern, func(e zfunc.Event) {
			if e.Kind == zfunc.Equal || e.Kind == zfunc.Differ {
				count(max(e.I-len(pattern)-1, -1), 1)
			}
		})
	})},
	{"shift", oneByOne(func(text, pattern []rune, count tally) {
		masked := map[rune]bool{}
		bitparallel.ShiftAnd.Search(text, bitparallel.Literal(pattern), func(e bitparallel.Event) {
			if e.Kind != bitparallel.Masked {
				return
			}
			count(e.I, len(e.State))
			if !masked[text[e.I]] {
				masked[text[e.I]] = true
				count(-1, len(pattern))
			}
		})
	})},
	{"hash", func(text []rune, patterns [][]rune, count tally) {
		for _, pattern := range patterns {
			count(-1, len(pattern))
		}
		rollinghash.RabinKarp{First: rollinghash.Hasher{Base: 131, Modulus: 1e9 + 7}}.Search(text, patterns, func(e rollinghash.Event) {
			switch {
			case e.Kind != rollinghash.Window:
				count(e.End-1, e.Compared)
			case e.Start == 0:
				count(e.End-1, e.End)
			default:
				count(e.End-1, 1)
			}
		})
	}},
	{"trie", func(text []rune, patterns [][]rune, count tally) {
		t := trie.New()
		for _, pattern := range patterns {
			t.Insert(pattern, func(e trie.Event) { count(-1, min(len(pattern)-e.I, 1)) })
		}
		for start := range text {
			t.Walk(text[start:], func(trie.Event) { count(start, 1) })
		}
	}},
	{"ac", func(text []rune, patterns [][]rune, count tally) {
		a := ahocorasick.New(patterns, func(e ahocorasick.Event) {
			if e.Kind != ahocorasick.Dequeue && (e.Kind != ahocorasick.Insert || e.Trie.Kind != trie.End) {
				count(-1, 1)
			}
		})
		for range a.Matches(text, func(e ahocorasick.Event) { count(e.I, 1) }) {
			continue
		}
	}},
	{"bm", skipping(boyermoore.BoyerMoore)},
	{"horspool", skipping(boyermoore.Horspool)},
	{"sunday", skipping(boyermoore.Sunday)},
}

func skipping(variant boyermoore.Variant) func([]rune, [][]rune, tally) {
	return oneByOne(func(text, pattern []rune, count tally) {
		prepare := func(boyermoore.TableEvent) { count(-1, 1) }
		boyermoore.Last(variant, pattern, prepare)
		if variant == boyermoore.BoyerMoore {
			boyermoore.GoodSuffix(pattern, prepare)
		}
		boyermoore.Search(variant, text, pattern, func(e boyermoore.Event) {
			if e.Kind == boyermoore.Equal || e.Kind == boyermoore.Differ || e.Kind == boyermoore.Slide && variant == boyermoore.Sunday {
				count(e.Start+e.J, 1)
			}
		})
	})
}

func (r racer) name() i18n.Msg { return i18n.M("race.name." + r.id) }
