// Package naive shows the naive search.
package naive

import (
	"stringlab/algo/naive"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "naive",
	Inputs:   []form.Input{form.TextInput, form.PatternInput, form.BaseInput},
	Examples: []string{"text=abcdefg&p=cde", "text=aaaaaaaa&p=aaab"},
	Exhibits: []kit.Exhibit{
		{Name: "naive", Thumbnail: "alignments", Link: "text=abcdefg&p=cde"},
		{Name: "naive-quadratic", Thumbnail: "alignments", Link: "text=aaaaaaaa&p=aaab"},
	},
	Build: build,
}

const naiveCode = `
for i = {0} … {n-m}:
  k = 0
  while k < m and t[i+k] = p[{k}]: # equal differ
    k = k+1
  if k = m: report a match at i  # found`

// maxAlignmentRows bounds the picture that has a row for each alignment.
const maxAlignmentRows = 200

func build(b *kit.Builder) {
	text, pattern := b.Text(), b.Pattern()
	var starts []int
	counts := seq.Of(len(text), func(int) int { return scene.None })
	total := b.Capped(func(spend func(int)) {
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
	compared := b.NewSeries(counts)
	t := b.Strip("text", scene.Full, "i", len(text))
	row := t.Characters(i18n.Raw("t"), text)
	slot := t.Slot(i18n.Raw("p"), pattern)
	// Only the last comparison of an alignment can have failed.
	roleAt := func(start, k int) scene.Role {
		return scene.RoleIf(k < compared.AtOr(start, 0), scene.Verdict(text[start+k] == pattern[k]))
	}
	explain := func(f *scene.Frame, start int) {
		if count := compared.At(start); count != scene.None {
			f.Slide(slot, pattern, start)
			f.MarkRange(row, start, start+count, scene.Linked)
			f.Detail("naive.detail", "start", b.Pos(start), "count", count)
		}
	}
	t.Series(i18n.M("field.comparisons"), compared, 0).Explain = explain

	alignments := b.Strip("alignments", scene.Full, "i", len(text))
	alignments.Characters(i18n.Raw("t"), text)
	for start := range min(len(text)-len(pattern)+1, maxAlignmentRows, len(pattern)*len(text)) {
		field := alignments.Slot(i18n.Named("naive.row", "start", b.Pos(start)), pattern)
		covers := func(i int) bool { return i >= start && i < start+len(pattern) && compared.At(start) != scene.None }
		field.Cell = func(i int) string {
			if !covers(i) {
				return ""
			}
			return render.Visible(pattern[i-start])
		}
		field.Shade = func(i int) scene.Role {
			if !covers(i) {
				return 0
			}
			return roleAt(start, i-start)
		}
		field.Explain = func(f *scene.Frame, _ int) { explain(f, start) }
	}
	matches := figure.NewMatches(b, scene.Half, text, row, figure.MatchesAt(starts, len(pattern)), len(starts))
	matches.ShowFirst(b, slot, pattern)
	b.Fact("naive.fact", "count", total, "most", max(len(text)-len(pattern)+1, 0)*len(pattern))

	b.Record(func() {
		b.Phase("match", naiveCode, "text", "alignments")
		naive.Search(text, pattern, func(e naive.Event) {
			key := [...]string{naive.Equal: "naive.equal", naive.Differ: "naive.differ", naive.Found: "naive.found"}[e.Kind]
			i := e.Start + e.K
			markRow := func(*scene.Frame) {}
			if e.Kind == naive.Found {
				markRow = matches.Report()
			} else {
				compared.Set(e.Start, e.K+1)
			}
			b.Step(key, func(f *scene.Frame) {
				f.Vars("i", b.Pos(e.Start), "k", e.K)
				f.Slide(slot, pattern, e.Start)
				f.Say("start", b.Pos(e.Start))
				if e.Kind != naive.Found {
					f.Say("cell", b.CellName("t", i), "char", phrase.Quoted(text[i]), "patternCell", b.CellName("p", e.K), "patternChar", phrase.Quoted(pattern[e.K]), "matched", e.K)
					f.Mark(row, i, scene.Compared)
					f.Mark(slot, i, scene.Verdict(e.Kind == naive.Equal))
				}
				f.MarkRange(slot, e.Start, i, scene.Match)
				if e.Start+2 < len(alignments.Fields) {
					f.Mark(alignments.Fields[e.Start+2], min(i, e.Start+len(pattern)-1), scene.Window)
				}
				markRow(f)
			})
			if e.Kind != naive.Equal {
				b.EndRound()
			}
		})
	})
}
