package view

import (
	"slices"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
)

var saTopic = Topic{ID: "sa", form: form{
	inputs: append([]Input{
		textInput, patternInput, baseInput,
		numberInput("i", "sa.i", ""), numberInput("j", "sa.j", ""),
	}, checkInputs("sa", "rank", "lcp")...),
	examples: []string{"text=ABAABAAAB&p=AAB", "text=abab", "text=mississippi&p=ssi"},
	build:    buildSA,
}}

// saView shows the suffix, rank and LCP arrays of a text.
type saView struct {
	*builder
	text                         []rune
	index                        *suffixarray.Index
	sa, rank, lcp                *series
	row                          *Field // the text
	saField, rankField, lcpField *Field
	suffixes                     *Field // may be nil
}

// saView adds rank to byPosition, the table of the text, and leaves the other two to addRows.
func (b *builder) saView(text []rune, row *Field) *saView {
	index := suffixarray.NewIndex(text)
	v := &saView{builder: b, text: text, index: index, row: row}
	v.sa, v.rank, v.lcp = b.series(widened(index.SA)), b.series(widened(index.Rank)), b.series(widened(index.LCP))
	b.Answers["distinct"] = suffixarray.Distinct(index.LCP)
	return v
}

func (v *saView) checked(t *Table, name string, s *series, plus int, target func() *check.Target) *Field {
	field := v.array(t, name, s, plus)
	v.checkables = append(v.checkables, checkable{target: target, of: [][]rune{v.text}, series: s, field: field, view: "sa"})
	return field
}

func (v *saView) addRank(byPosition *Table) {
	v.rankField = v.checked(byPosition, "rank", v.rank, v.base, func() *check.Target { return check.Rank(v.text, v.base) })
	v.rankField.explain = func(f *Frame, i int) { v.explainRow(f, v.rank.atOr(i, -1)) }
}

func (v *saView) addSA(byRow *Table) {
	v.saField = v.checked(byRow, "sa", v.sa, v.base, func() *check.Target { return check.SA(v.text, v.base) })
	byRow.explain = v.explainRow
}

func (v *saView) addLCP(byRow *Table) {
	v.lcpField = v.checked(byRow, "lcp", v.lcp, 0, func() *check.Target { return check.LCP(v.text) })
	v.lcpField.explain = v.explainLCP
}

func (v *saView) explainRow(f *Frame, row int) {
	if i := v.sa.at(row); i != none {
		f.markRange(v.row, i, len(v.text), Linked)
		f.mark(v.rankField, i, Linked)
		f.mark(v.saField, row, Linked)
		f.mark(v.suffixes, row, Linked)
		f.detail("sa.detail", "row", v.pos(row), "start", v.pos(i), "suffix", quoted(v.text[i:]...))
	}
}

func (v *saView) explainLCP(f *Frame, row int) {
	switch length := v.lcp.at(row); {
	case length == none:
	case row == 0:
		f.detail("sa.first", "cell", v.cellName("lcp", 0), "suffix", v.pos(v.sa.at(0)))
	default:
		i, above := v.sa.at(row), v.sa.at(row-1)
		f.markRange(v.row, i, i+length, Linked)
		f.markRange(v.row, above, above+length, Twin)
		f.markRange(v.saField, row-1, row+1, Linked)
		v.markShared(f, row-1, row, length, Linked)
		f.detail("sa.detail.lcp", "cell", v.cellName("lcp", row), "length", length, "suffix", v.pos(i), "above", v.pos(above), "prefix", quoted(v.text[i:i+length]...))
	}
}

func (v *saView) markShared(f *Frame, rowA, rowB, length int, role Role) {
	f.markPrefix(v.suffixes, rowB, length, role)
	f.markPrefix(v.suffixes, rowA, length, role)
}

func buildSA(b *builder) {
	text, pattern := b.text(), b.pattern()
	n := len(text)
	strip := b.strip("ranks", Half, "i", n)
	v := saSteps{saView: b.saView(text, strip.characters(i18n.Raw("s"), text))}
	sorted := b.records("sorted", Half, i18n.M("field.row"), n, b.base)
	v.addSA(sorted)
	if b.size <= MaxTracedInput {
		v.addRounds(strip, sorted)
	}
	v.addRank(strip)
	v.addLCP(sorted)
	v.suffixes = sorted.words(i18n.M("field.suffix"), n, func(row int) []rune { return text[v.sa.atOr(row, n):] })
	b.fact("sa.fact", "all", n*(n+1)/2, "shared", n*(n+1)/2-suffixarray.Distinct(v.index.LCP), "distinct", b.Answers["distinct"])

	// Unless asked otherwise, take two suffixes with a row between them.
	i, j := b.position("i", n, v.sa.atOr(0, 0)), b.position("j", n, v.sa.atOr(min(2, n-1), 0))
	if n > 0 {
		b.Answers["commonPrefix"] = v.index.CommonPrefix(i, j)
		b.fact("sa.pair", "i", b.pos(i), "j", b.pos(j), "length", b.Answers["commonPrefix"])
	}
	if b.Answers["matches"] = [][3]int{}; len(pattern) > 0 {
		v.addMatches(pattern)
	}
	b.record(func() {
		b.phase("doubling", doublingCode)
		suffixarray.Doubling(text, v.observeRound)
		b.phase("lcp", kasaiCode)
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
	starts := widened(v.index.SA[from:to])
	slices.Sort(starts)
	v.matches = v.builder.matches(Half, v.text, v.row, matchesAt(starts, len(pattern)), len(starts))
	v.matches.explain = func(f *Frame, m match) { f.markPrefix(v.suffixes, int(v.index.Rank[m.Start]), len(pattern), Linked) }
	v.closing = func(f *Frame) { f.add(v.suffixes, mark{from: from, to: to, role: Match, prefix: len(pattern)}) }
}
