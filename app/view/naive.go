package view

import (
	"stringlab/algo/naive"
	"stringlab/app/i18n"
	"stringlab/render"
)

var naiveTopic = Topic{ID: "naive", form: form{
	inputs:   []Input{textInput, patternInput, baseInput},
	examples: []string{"text=abcdefg&p=cde", "text=aaaaaaaa&p=aaab"},
	build:    buildNaive,
}}

const naiveCode = `
for i = {0} … {n-m}:
  k = 0
  while k < m and t[i+k] = p[{k}]: # equal differ
    k = k+1
  if k = m: report a match at i  # found`

// maxAlignmentRows bounds the picture that has a row for each alignment.
const maxAlignmentRows = 200

func buildNaive(b *builder) {
	text, pattern := b.text(), b.pattern()
	var starts []int
	counts := collect(len(text), func(int) int { return none })
	total := b.capped(func(spend func(int)) {
		naive.Search(text, pattern, func(e naive.Event) {
			if e.Kind == naive.Found {
				starts = append(starts, e.Start)
			} else {
				spend(1)
				counts[e.Start] = e.K + 1
			}
		})
	})
	b.Answers["comparisons"] = total
	compared := b.series(counts)
	t := b.strip("text", Full, "i", len(text))
	row, slot := t.characters(i18n.Raw("t"), text), t.slot(i18n.Raw("p"), pattern)
	// Only the last comparison of an alignment can have failed.
	roleAt := func(start, k int) Role {
		return roleIf(k < compared.atOr(start, 0), verdict(text[start+k] == pattern[k]))
	}
	explain := func(f *Frame, start int) {
		if count := compared.at(start); count != none {
			f.slide(slot, pattern, start)
			f.markRange(row, start, start+count, Linked)
			f.detail("naive.detail", "start", b.pos(start), "count", count)
		}
	}
	t.series(i18n.M("field.comparisons"), compared, 0).explain = explain

	alignments := b.strip("alignments", Full, "i", len(text))
	alignments.characters(i18n.Raw("t"), text)
	for start := range min(len(text)-len(pattern)+1, maxAlignmentRows, len(pattern)*len(text)) {
		field := alignments.slot(i18n.Named("naive.row", "start", b.pos(start)), pattern)
		covers := func(i int) bool { return i >= start && i < start+len(pattern) && compared.at(start) != none }
		field.cell = func(i int) string {
			if !covers(i) {
				return ""
			}
			return render.Visible(pattern[i-start])
		}
		field.shade = func(i int) Role {
			if !covers(i) {
				return 0
			}
			return roleAt(start, i-start)
		}
		field.explain = func(f *Frame, _ int) { explain(f, start) }
	}
	matches := b.matches(Half, text, row, matchesAt(starts, len(pattern)), len(starts))
	matches.showFirst(b, slot, pattern)
	b.fact("naive.fact", "count", total, "most", max(len(text)-len(pattern)+1, 0)*len(pattern))

	b.record(func() {
		b.phase("match", naiveCode)
		naive.Search(text, pattern, func(e naive.Event) {
			key, i, markRow := [...]string{naive.Equal: "naive.equal", naive.Differ: "naive.differ", naive.Found: "naive.found"}[e.Kind], e.Start+e.K, func(*Frame) {}
			if e.Kind == naive.Found {
				markRow = matches.report()
			} else {
				compared.set(e.Start, e.K+1)
			}
			b.step(key, func(f *Frame) {
				f.vars("i", b.pos(e.Start), "k", e.K)
				f.slide(slot, pattern, e.Start)
				if f.say("start", b.pos(e.Start)); e.Kind != naive.Found {
					f.say("cell", b.cellName("t", i), "char", quoted(text[i]), "patternCell", b.cellName("p", e.K), "patternChar", quoted(pattern[e.K]), "matched", e.K)
					f.mark(row, i, Compared)
					f.mark(slot, i, verdict(e.Kind == naive.Equal))
				}
				if f.markRange(slot, e.Start, i, Match); e.Start+2 < len(alignments.Fields) {
					f.mark(alignments.Fields[e.Start+2], min(i, e.Start+len(pattern)-1), Window)
				}
				markRow(f)
			})
			if e.Kind != naive.Equal {
				b.coarse()
			}
		})
	})
}
