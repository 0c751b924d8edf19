// Package sa shows the suffix array and its LCP array.
package sa

import (
	"slices"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// Topic is the view.
var Topic = kit.Topic{
	ID: "sa",
	Inputs: append([]form.Input{
		form.TextInput, form.PatternInput, form.BaseInput,
		form.NumberInput("i", "sa.i", ""), form.NumberInput("j", "sa.j", ""),
	}, kit.CheckInputs("sa", "rank", "lcp")...),
	Examples: []string{"text=ABAABAAAB&p=AAB", "text=abab", "text=mississippi&p=ssi"},
	Exhibits: []kit.Exhibit{
		{Name: "sa", Thumbnail: "ranks", Link: "text=ABAABAAAB"},
		{Name: "sa-distinct", Thumbnail: "sorted", Link: "text=abab"},
	},
	Build: build,
}

// Arrays shows the suffix, rank and LCP arrays of a text.
type Arrays struct {
	*kit.Builder
	text                         []rune
	index                        *suffixarray.Index
	sa, rank, lcp                *scene.Series
	row                          *scene.Field // the text
	saField, rankField, lcpField *scene.Field
	suffixes                     *scene.Field // may be nil
}

// NewArrays adds rank to byPosition, the table of the text, and leaves the other two to addRows.
func NewArrays(b *kit.Builder, text []rune, row *scene.Field) *Arrays {
	index := suffixarray.NewIndex(text)
	v := &Arrays{Builder: b, text: text, index: index, row: row}
	v.sa = b.NewSeries(seq.Widened(index.SA))
	v.rank = b.NewSeries(seq.Widened(index.Rank))
	v.lcp = b.NewSeries(seq.Widened(index.LCP))
	b.Answers["distinct"] = suffixarray.Distinct(index.LCP)
	return v
}

func (v *Arrays) checked(t *scene.Table, name string, s *scene.Series, plus int, target func() *check.Target) *scene.Field {
	field := v.Array(t, name, s, plus)
	v.Checkables = append(v.Checkables, kit.Checkable{Target: target, Of: [][]rune{v.text}, Series: s, Field: field, View: "sa"})
	return field
}

func (v *Arrays) AddRank(byPosition *scene.Table) {
	v.rankField = v.checked(byPosition, "rank", v.rank, v.Base, func() *check.Target { return check.Rank(v.text, v.Base) })
	v.rankField.Explain = func(f *scene.Frame, i int) { v.explainRow(f, v.rank.AtOr(i, -1)) }
}

func (v *Arrays) AddSA(byRow *scene.Table) {
	v.saField = v.checked(byRow, "sa", v.sa, v.Base, func() *check.Target { return check.SA(v.text, v.Base) })
	byRow.Explain = v.explainRow
}

func (v *Arrays) AddLCP(byRow *scene.Table) {
	v.lcpField = v.checked(byRow, "lcp", v.lcp, 0, func() *check.Target { return check.LCP(v.text) })
	v.lcpField.Explain = v.explainLCP
}

func (v *Arrays) explainRow(f *scene.Frame, row int) {
	if i := v.sa.At(row); i != scene.None {
		f.MarkRange(v.row, i, len(v.text), scene.Linked)
		f.Mark(v.rankField, i, scene.Linked)
		f.Mark(v.saField, row, scene.Linked)
		f.Mark(v.suffixes, row, scene.Linked)
		f.Detail("sa.detail", "row", v.Pos(row), "start", v.Pos(i), "suffix", phrase.Quoted(v.text[i:]...))
	}
}

func (v *Arrays) explainLCP(f *scene.Frame, row int) {
	switch length := v.lcp.At(row); {
	case length == scene.None:
	case row == 0:
		f.Detail("sa.first", "cell", v.CellName("lcp", 0), "suffix", v.Pos(v.sa.At(0)))
	default:
		i, above := v.sa.At(row), v.sa.At(row-1)
		f.MarkRange(v.row, i, i+length, scene.Linked)
		f.MarkRange(v.row, above, above+length, scene.Twin)
		f.MarkRange(v.saField, row-1, row+1, scene.Linked)
		v.markShared(f, row-1, row, length, scene.Linked)
		f.Detail("sa.detail.lcp", "cell", v.CellName("lcp", row), "length", length, "suffix", v.Pos(i), "above", v.Pos(above), "prefix", phrase.Quoted(v.text[i:i+length]...))
	}
}

func (v *Arrays) markShared(f *scene.Frame, rowA, rowB, length int, role scene.Role) {
	f.MarkPrefix(v.suffixes, rowB, length, role)
	f.MarkPrefix(v.suffixes, rowA, length, role)
}

func build(b *kit.Builder) {
	text, pattern := b.Text(), b.Pattern()
	n := len(text)
	strip := b.Strip("ranks", scene.Half, "i", n)
	v := saSteps{Arrays: NewArrays(b, text, strip.Characters(i18n.Raw("s"), text))}
	sorted := b.Records("sorted", scene.Half, i18n.M("field.row"), n, b.Base)
	v.AddSA(sorted)
	if b.Size <= scene.MaxTracedInput {
		v.addRounds(strip, sorted)
	}
	v.AddRank(strip)
	v.AddLCP(sorted)
	v.suffixes = sorted.Words(i18n.M("field.suffix"), n, func(row int) []rune { return text[v.sa.AtOr(row, n):] })
	b.Fact("sa.fact", "all", n*(n+1)/2, "shared", n*(n+1)/2-suffixarray.Distinct(v.index.LCP), "distinct", b.Answers["distinct"])

	// Unless asked otherwise, take two suffixes with a row between them.
	i := b.Position("i", n, v.sa.AtOr(0, 0))
	j := b.Position("j", n, v.sa.AtOr(min(2, n-1), 0))
	if n > 0 {
		b.Answers["commonPrefix"] = v.index.CommonPrefix(i, j)
		b.Fact("sa.pair", "i", b.Pos(i), "j", b.Pos(j), "length", b.Answers["commonPrefix"])
	}
	b.Answers["matches"] = [][3]int{}
	if len(pattern) > 0 {
		v.addMatches(pattern)
	}
	b.Record(func() {
		b.Phase("doubling", doublingCode, "ranks", "sorted")
		suffixarray.Doubling(text, v.observeRound)
		b.Phase("lcp", kasaiCode, "ranks", "sorted")
		suffixarray.LCP(text, v.index.SA, v.observeKasai)
		if i != j {
			v.recordRange(i, j)
		}
		if len(pattern) > 0 {
			v.recordSearch(pattern)
		}
	})
}

func (v *saSteps) addMatches(pattern []rune) {
	from, to := v.index.Search(pattern, nil)
	starts := seq.Widened(v.index.SA[from:to])
	slices.Sort(starts)
	v.matches = figure.NewMatches(v.Builder, scene.Half, v.text, v.row, figure.MatchesAt(starts, len(pattern)), len(starts))
	v.matches.Explain = func(f *scene.Frame, m figure.Match) {
		f.MarkPrefix(v.suffixes, int(v.index.Rank[m.Start]), len(pattern), scene.Linked)
	}
	v.Closing = func(f *scene.Frame) {
		f.AddMark(v.suffixes, scene.Mark{From: from, To: to, Role: scene.Match, Prefix: len(pattern)})
	}
}
