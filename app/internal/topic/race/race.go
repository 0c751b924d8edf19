// Package race counts the work of the matchers on one input.
package race

import (
	"slices"
	"strings"
	"sync"

	"stringlab/algo/ahocorasick"
	"stringlab/algo/bitparallel"
	"stringlab/algo/kmp"
	"stringlab/algo/naive"
	"stringlab/algo/rollinghash"
	"stringlab/algo/trie"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:     "race",
	Inputs: []form.Input{form.TextInput, form.PatternsInput, form.BaseInput},
	Examples: []string{
		"text=aaaaaaaa&p=aaab", "text=abcdefg&p=cde", "text=sasherhs&p=say&p=she&p=shr&p=he&p=her",
	},
	Exhibits: []kit.Exhibit{
		{Name: "race", Thumbnail: "hostile", Link: "text=aaaaaaaa&p=aaab"},
		{Name: "race-many", Thumbnail: "work", Link: "text=sasherhs&p=say&p=she&p=shr&p=he&p=her"},
	},
	Build: build,
}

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
}

const raceCode = `
every matcher prepares its patterns # prepare
for i = {0} … {n-1}:
  add the work each does at t[i]   # advance`

func build(b *kit.Builder) {
	text, patterns := b.Text(), b.Patterns()
	limit := b.Limits.Work / 10
	work := make([][]int, len(racers))
	totals := make([]int, len(racers))
	answers := map[string]int{}
	stopped := []string{}
	for k, r := range racers {
		work[k] = make([]int, len(text)+1) // by position+1
		_, finished := kit.Within(limit, func(spend func(int)) {
			r.run(text, patterns, func(position, amount int) {
				spend(amount)
				work[k][position+1] += amount
				totals[k] += amount
			})
		})
		answers[r.id] = totals[k]
		if !finished {
			stopped = append(stopped, r.id)
			b.Notify(form.Info, "", "race.limit", "matcher", r.name(), "limit", limit)
		}
	}
	b.Answers["work"], b.Answers["stopped"] = answers, stopped
	b.Fact("race.fact", "length", len(text), "patterns", len(patterns))
	sums, reached := b.NewSeries(totals), b.NewSeries([]int{len(text)})
	addRaceBars(b, sums)
	addRaceCharts(b)

	strip := b.Strip("work", scene.Full, "i", len(text))
	row := strip.Characters(i18n.Raw("t"), text)
	for k, r := range racers {
		strip.Numbers(r.name(), phrase.Digits(slices.Max(work[k])), func(i int) int {
			if i >= reached.AtOr(0, 0) {
				return scene.None
			}
			return work[k][i+1]
		}).Explain = func(f *scene.Frame, i int) {
			f.Mark(row, i, scene.Linked)
			f.Detail("race.detail", "matcher", r.name(), "work", work[k][i+1], "position", b.Pos(i), "counted", i18n.M("race.counts."+r.id))
		}
	}
	b.Finale("totals", "friendly", "hostile")
	b.Record(func() {
		b.Phase("match", raceCode, "totals", "work")
		for i := -1; i < len(text); i++ {
			busiest := 0
			for k := range racers {
				sums.Add(k, work[k][i+1])
				if work[k][i+1] > work[busiest][i+1] {
					busiest = k
				}
			}
			reached.Set(0, i+1)
			b.Step(map[bool]string{true: "race.prepare", false: "race.advance"}[i < 0], func(f *scene.Frame) {
				f.Say("matcher", racers[busiest].name(), "work", work[busiest][i+1], "position", b.Pos(i))
				f.Vars("i", b.Pos(i))
				f.Mark(row, i, scene.Current)
				f.Mark(strip.Fields[2+busiest], i, scene.Compared)
			})
			b.EndRound()
		}
	})
}

func (r racer) name() i18n.Msg { return i18n.M("race.name." + r.id) }

func addRaceBars(b *kit.Builder, sums *scene.Series) {
	t := b.AddTable("totals", scene.Full, len(racers))
	t.Vertical = true
	t.Text(i18n.M("field.matcher"), 14, nil).Message = func(k int) i18n.Msg { return racers[k].name() }
	bars := t.Series(i18n.M("field.work"), sums, 0)
	bars.Kind, bars.Most = scene.Bars, slices.Max(sums.Final)
	t.Text(i18n.M("field.counted"), 44, nil).Message = func(k int) i18n.Msg { return i18n.M("race.counts." + racers[k].id) }
	t.Explain = func(f *scene.Frame, k int) { f.Detail("race.about." + racers[k].id) }
}

var raceLengths = []int{16, 32, 64, 128, 256}

// growth holds the work by kind of input, racer and length. It does not depend on the user's input.
var growth = sync.OnceValue(func() map[string][][]int {
	inputs := map[string]func(n int) (text, pattern string){
		"friendly": func(n int) (string, string) {
			return form.Generate("random-az", n, 1), form.Generate("random-az", 4, 2)
		},
		"hostile": func(n int) (string, string) { return strings.Repeat("a", n), strings.Repeat("a", n/2-1) + "b" },
	}
	all := map[string][][]int{}
	for kind, input := range inputs {
		for _, r := range racers {
			all[kind] = append(all[kind], seq.Of(len(raceLengths), func(i int) (total int) {
				text, pattern := input(raceLengths[i])
				r.run([]rune(text), [][]rune{[]rune(pattern)}, func(_, amount int) { total += amount })
				return total
			}))
		}
	}
	return all
})

func addRaceCharts(b *kit.Builder) {
	for _, kind := range []string{"friendly", "hostile"} {
		t := b.AddTable(kind, scene.Half, len(raceLengths))
		work := growth()[kind]
		t.Numbers(i18n.Raw("n"), 3, func(i int) int { return raceLengths[i] })
		for k, r := range racers {
			t.Numbers(r.name(), 5, func(i int) int { return work[k][i] })
		}
		b.Panel(kind).Chart = func(language i18n.Language) render.Chart {
			return render.Chart{
				XLabel: language.Text(i18n.M("race.length")), YLabel: language.Text(i18n.M("field.work")), X: raceLengths,
				Lines: seq.Of(len(racers), func(k int) render.Line { return render.Line{Label: language.Text(racers[k].name()), Y: work[k]} }),
			}
		}
	}
}
