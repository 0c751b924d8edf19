package sa

import (
	"fmt"
	"slices"
	"strings"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

const kasaiCode = `
h = 0
for i = {0} … {n-1}:
  if rank[i] = {0}:
    lcp[{0}] = h = 0; continue     # first
  j = sa[rank[i]-1]               # begin
  while max(i, j)+h ≤ {n-1}
      and s[i+h] = s[j+h]:
    h = h+1                       # equal
  lcp[rank[i]] = h                # record
  h = max(h-1, 0)`

const rangeCode = `
top = min(rank[i], rank[j])
bottom = max(rank[i], rank[j])    # rows
return min(lcp[top+1 … bottom])   # minimum`

// comparison is the board on which a suffix is held against another, or against the pattern.
type comparison struct {
	*Arrays
	heading, letters, slot, ranks *scene.Field
	sparse                        *sparseTable
}

func addComparison(v *Arrays, pattern []rune) *comparison {
	t := v.Strip("compare", scene.Half, "i", len(v.text))
	c := &comparison{Arrays: v, heading: t.Fields[0], letters: v.addText(t)}
	c.slot = t.Slot(i18n.M("sa.against"), slices.Concat(v.text, pattern))
	c.ranks = t.Series(i18n.Raw("rank"), v.rank, v.Base)
	c.ranks.Explain = v.rankField.Explain
	c.heading.Lanes, c.letters.Lanes, c.slot.Lanes = 1, 2, 1
	c.sparse = addSparseTable(v)
	return c
}

// showSuffixes points at two suffixes, and slides the second under the first.
func (c *comparison) showSuffixes(f *scene.Frame, i, j int) {
	f.Vars("i", c.Pos(i), "j", c.Pos(j))
	f.Point(c.heading, i, "i", scene.Current)
	f.Point(c.heading, j, "j", scene.Compared)
	f.Mark(c.ranks, i, scene.Compared)
	f.Mark(c.ranks, j, scene.Compared)
	f.Slide(c.slot, c.text[j:], i)
	f.Brace(c.slot, i, min(i+len(c.text)-j, len(c.text)), i18n.M("sa.suffixJ"), scene.Compared)
}

// showShared braces what two suffixes are known to share.
func (c *comparison) showShared(f *scene.Frame, i, j, length int, label i18n.Msg) {
	for _, start := range []int{i, j} {
		f.MarkRange(c.letters, start, start+length, scene.Window)
		f.Brace(c.letters, start, start+length, label, scene.Match)
	}
	f.MarkRange(c.slot, i, i+length, scene.Window)
	c.markShared(f, c.rank.Final[j], c.rank.Final[i], length, scene.Match)
}

// showNeighbours shows suffix i and the one in the row above.
func (c *comparison) showNeighbours(f *scene.Frame, e suffixarray.KasaiEvent) {
	f.Mark(c.lcpField, e.Row, scene.Current)
	c.pointAtRow(f, e.Row, "rank[i]", scene.Current)
	if e.Row == 0 {
		f.Vars("i", c.Pos(e.I))
		f.Point(c.heading, e.I, "i", scene.Current)
		f.Mark(c.ranks, e.I, scene.Compared)
		return
	}
	c.pointAtRow(f, e.Row-1, "rank[j]", scene.Compared)
	c.showSuffixes(f, e.I, e.Above)
}

// previousLCP returns what the suffix before i shares with the row above it.
func (c *comparison) previousLCP(i int) (row, length int) {
	row = c.rank.Final[i-1]
	return row, c.lcp.Final[row]
}

func (c *comparison) recordKasai(cost *widget.CostPlot) {
	c.Phase("lcp", kasaiCode, "sorted", "compare")
	cost.Start("s", c.text, 0)
	var previous suffixarray.KasaiEvent
	suffixarray.LCP(c.text, c.index.SA, func(e suffixarray.KasaiEvent) {
		c.askKasai(previous, e)
		previous = e
		key := [...]string{suffixarray.Begin: "sa.begin", suffixarray.Equal: "sa.equal", suffixarray.Record: "sa.record"}[e.Kind]
		if e.Row == 0 {
			key = "sa.first"
		}
		if e.Kind == suffixarray.Record {
			c.lcp.Set(e.Row, e.Length)
		}
		cost.Move(e.I, sharedAfter(e))
		isFirst := e.I == 0 && (e.Row == 0 || e.Kind == suffixarray.Begin)
		c.Step(key, func(f *scene.Frame) {
			c.describeKasai(f, e)
			if isFirst {
				f.SayInstead("sa.lcpStart", "sentence", f.Sentence)
			}
		})
		if e.Kind == suffixarray.Record {
			c.EndRound()
		}
	})
}

// sharedAfter returns h once an event has happened.
func sharedAfter(e suffixarray.KasaiEvent) int {
	if e.Kind == suffixarray.Equal {
		return e.Length + 1
	}
	return e.Length
}

func (c *comparison) describeKasai(f *scene.Frame, e suffixarray.KasaiEvent) {
	i, j, h := e.I, e.Above, sharedAfter(e)
	if e.Row > 0 && e.Kind != suffixarray.Begin {
		verdict := scene.Verdict(e.Kind == suffixarray.Equal)
		f.Mark(c.letters, i+e.Length, verdict)
		f.Mark(c.letters, j+e.Length, verdict)
		f.Mark(c.slot, i+e.Length, verdict)
	}
	c.showNeighbours(f, e)
	f.Vars("h", h)
	if e.Row == 0 {
		f.Say("cell", c.CellName("lcp", 0), "suffix", c.Pos(i))
		return
	}
	c.showShared(f, i, j, h, phrase.Equation("h", h))
	cell := c.CellName("lcp", e.Row)
	switch {
	case e.Kind == suffixarray.Begin:
		c.describeBegin(f, e)
	case e.Kind == suffixarray.Equal:
		f.Say("char", phrase.Quoted(c.text[i+h-1]), "suffix", c.Pos(i), "above", c.Pos(j), "length", h)
		f.Work("s[%d+%d] = s[%d+%[2]d]  ⇒  h = %[4]d", c.Pos(i), h-1, c.Pos(j), h)
	case j+h == len(c.text): // only the suffix above, being the smaller, can end first
		f.SayInstead("sa.record.end", "above", c.Pos(j), "cell", cell, "length", h)
		f.Work("j+h = %d+%d > %d  ⇒  %s = h = %[2]d", c.Pos(j), h, c.Pos(len(c.text)-1), cell)
	default:
		f.Say("suffix", c.Pos(i), "char", phrase.Quoted(c.text[i+h]), "above", c.Pos(j), "other", phrase.Quoted(c.text[j+h]), "cell", cell, "length", h)
		f.Work("s[%d+%d] ≠ s[%d+%[2]d]  ⇒  %[4]s = h = %[2]d", c.Pos(i), h, c.Pos(j), cell)
	}
}

func (c *comparison) describeBegin(f *scene.Frame, e suffixarray.KasaiEvent) {
	i, j := c.Pos(e.I), c.Pos(e.Above)
	if e.I == 0 {
		f.SayInstead("sa.begin.first", "suffix", i, "above", j)
		f.Work("j = %s = %d;  h = 0", c.CellName("sa", e.Row-1), j)
		return
	}
	row, shared := c.previousLCP(e.I)
	f.Mark(c.lcpField, row, scene.Compared)
	f.Say("suffix", i, "above", j, "previous", i-1, "shared", shared, "length", e.Length)
	if e.Length == 0 {
		f.SayInstead("sa.begin.zero", "suffix", i, "above", j, "previous", i-1)
	}
	f.Work("j = %s = %d;  h = max(%s-1, 0) = %d", c.CellName("sa", e.Row-1), j, c.CellName("lcp", row), e.Length)
}

// showRows points at the rows of two suffixes, and returns them, the upper first.
func (c *comparison) showRows(f *scene.Frame, i, j int) (a, b int) {
	a, b = min(c.rank.Final[i], c.rank.Final[j]), max(c.rank.Final[i], c.rank.Final[j])
	c.showSuffixes(f, i, j)
	f.Vars("top", c.Pos(a), "bottom", c.Pos(b))
	c.pointAtRow(f, a, "top", scene.Compared)
	c.pointAtRow(f, b, "bottom", scene.Compared)
	f.Mark(c.saField, a, scene.Compared)
	f.Mark(c.saField, b, scene.Compared)
	return a, b
}

func (c *comparison) recordRange(i, j int) {
	c.Phase("range", rangeCode, "sorted", "compare")
	c.sparse.isBuilt.Set(0, 1)
	c.Step("sa.rows", func(f *scene.Frame) {
		a, b := c.showRows(f, i, j)
		message := "sa.rows"
		if !c.isPairAsked() {
			message = "sa.rows.example"
		}
		f.SayInstead(message, "i", c.Pos(i), "j", c.Pos(j), "rowI", c.Pos(c.rank.Final[i]), "rowJ", c.Pos(c.rank.Final[j]))
		f.MarkRange(c.lcpField, a+1, b+1, scene.Window)
		f.Work("top = min(%d, %d) = %d;  bottom = max(%[1]d, %[2]d) = %[4]d", c.Pos(c.rank.Final[i]), c.Pos(c.rank.Final[j]), c.Pos(a), c.Pos(b))
	})
	c.Ask(func(f *scene.Frame) scene.Question { return c.whichMinimum(f, i, j) })
	c.Step("sa.minimum", func(f *scene.Frame) {
		a, b := c.showRows(f, i, j)
		between, length := c.lcp.Final[a+1:b+1], c.index.CommonPrefix(i, j)
		least := a + 1 + slices.Index(between, length)
		f.Say("i", c.Pos(i), "j", c.Pos(j), "length", length)
		if length == 0 {
			f.SayInstead("sa.minimum.zero", "i", c.Pos(i), "j", c.Pos(j), "row", c.Pos(least))
		}
		f.Mark(c.lcpField, least, scene.Current)
		c.sparse.showBlocks(f, a+1, b+1)
		c.pointAtRow(f, least, "min", scene.Current)
		f.MarkRange(c.lcpField, a+1, b+1, scene.Window)
		c.showShared(f, i, j, length, i18n.Raw(fmt.Sprint(length)))
		if length > 0 {
			f.AddMark(c.suffixes, scene.Mark{From: a, To: b + 1, Role: scene.Match, Prefix: length})
		}
		values := phrase.Listed(len(between), 10, func(k int) string { return fmt.Sprint(between[k]) })
		f.Work("min(lcp[%d … %d]) = min(%s) = %d", c.Pos(a+1), c.Pos(b), strings.ReplaceAll(values, " ", ", "), length)
	})
}
