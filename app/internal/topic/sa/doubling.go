package sa

import (
	"fmt"
	"slices"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

const doublingCode = `
rank = order of single characters # ranked
for w = 1, 2, 4, … while ranks tie:
  pair[i] = (rank[i], rank[i+w])  # paired
    with {-1} past the end
  sort sa by pair's second half   # second
  stable sort by its first half   # stable
  r = {-1}
  for each row, with i = sa[row]:
    if pair[i] ≠ the pair above:
      r = r+1                     # rename renameFirst
    new[i] = r                    # tie
  rank = new                      # doubled sorted`

// doubling shows the rounds of prefix doubling. Round k ranks the suffixes by 2^k characters.
type doubling struct {
	*Arrays
	rounds  []*scene.Series
	history []*scene.Field // by round
	paired  *scene.Series  // one cell: the round whose ranks make the pairs, or -1

	sortedPairs                   *scene.Field // by row
	letters, ranks, pairs, newest *scene.Field // of the table of the current round
}

// addRounds adds the ranks after each round, and the pairs that they make.
func addRounds(v *Arrays, byPosition, sorted *scene.Table) *doubling {
	d := &doubling{Arrays: v}
	suffixarray.Doubling(v.text, func(e suffixarray.RoundEvent) {
		if e.Kind != suffixarray.Ranked && e.Kind != suffixarray.Doubled {
			return
		}
		round := len(d.rounds)
		d.rounds = append(d.rounds, v.NewSeries(seq.Widened(e.Rank)))
		field := byPosition.Series(i18n.Named("sa.round", "width", 1<<round), d.rounds[round], v.Base)
		field.Explain = func(f *scene.Frame, i int) { d.explainRank(f, round, i) }
		d.history = append(d.history, field)
	})
	d.paired = v.NewSeries([]int{len(d.rounds) - 2})
	if len(d.rounds) > 1 {
		d.sortedPairs = sorted.AddField(i18n.M("field.pair"), d.pairWidth()+2, func(row int) string {
			if d.pairedRound() < 0 {
				return ""
			}
			return "(" + d.pair(d.pairedRound(), v.sa.At(row)) + ")"
		})
	}
	return d
}

// addRoundTable adds the board on which one round is worked: old ranks, their pairs, new ranks.
func (d *doubling) addRoundTable() {
	t := d.Strip("round", scene.Half, "i", len(d.text))
	d.letters = d.addText(t)
	ranksOf := func(label string, round func() int) *scene.Field {
		field := t.Numbers(i18n.Raw(label), phrase.Digits(len(d.text)), func(i int) int {
			if round() < 0 || round() >= len(d.rounds) {
				return scene.None
			}
			return scene.Raised(d.rounds[round()].At(i), d.Base)
		})
		field.Explain = func(f *scene.Frame, i int) { d.explainRank(f, round(), i) }
		return field
	}
	d.ranks = ranksOf("rank", func() int { return max(d.pairedRound(), 0) })
	d.pairs = t.AddField(i18n.Raw("pair"), d.pairWidth(), func(i int) string {
		if d.pairedRound() < 0 {
			return ""
		}
		return d.pair(d.pairedRound(), i)
	})
	d.pairs.Explain = func(f *scene.Frame, i int) {
		if round := d.pairedRound(); round >= 0 {
			f.Mark(d.ranks, i, scene.Linked)
			f.Mark(d.ranks, i+1<<round, scene.Twin)
			f.MarkRange(d.letters, i, i+1<<round, scene.Linked)
			f.MarkRange(d.letters, i+1<<round, i+2<<round, scene.Twin)
		}
	}
	d.newest = ranksOf("new", func() int {
		if d.pairedRound() < 0 {
			return -1
		}
		return d.pairedRound() + 1
	})
	t.Fields[0].Lanes, d.letters.Lanes, d.ranks.Lanes, d.pairs.Lanes = 1, 1, 2, 1
}

func (d *doubling) explainRank(f *scene.Frame, round, i int) {
	if round < 0 || d.rounds[round].At(i) == scene.None {
		return
	}
	end := min(i+1<<round, len(d.text))
	d.markText(f, i, end, scene.Linked)
	f.Detail("sa.detail.round", "string", phrase.Quoted(d.text[i:end]...), "rank", d.Pos(d.rounds[round].At(i)), "width", 1<<round)
}

func (d *doubling) pairedRound() int { return d.paired.AtOr(0, -1) }

// halves returns the pair that the ranks of a round give suffix i, as shown.
func (d *doubling) halves(round, i int) (first, second int) {
	ranks := d.rounds[round].Final
	if i+1<<round >= len(ranks) {
		return d.Pos(ranks[i]), d.Pos(-1)
	}
	return d.Pos(ranks[i]), d.Pos(ranks[i+1<<round])
}

func (d *doubling) pair(round, i int) string {
	first, second := d.halves(round, i)
	return fmt.Sprint(first, ",", second)
}

func (d *doubling) quotedPair(round, i int) i18n.Code { return i18n.Code("(" + d.pair(round, i) + ")") }

func (d *doubling) pairWidth() (width int) {
	for round := range len(d.rounds) - 1 {
		for i := range d.text {
			first, second := d.halves(round, i)
			width = max(width, phrase.Digits(first)+1+phrase.Digits(second))
		}
	}
	return width
}

func (d *doubling) record() {
	d.Phase("doubling", doublingCode, "round", "sorted")
	round := 0 // whose ranks are being made
	suffixarray.Doubling(d.text, func(e suffixarray.RoundEvent) {
		if e.Kind == suffixarray.Renamed {
			d.recordRename(round, e.Row, int(e.Order[e.Row]), e.NewRank)
			return
		}
		for row, i := range e.Order {
			d.sa.Set(row, int(i))
		}
		switch e.Kind {
		case suffixarray.Paired:
			d.recordPairs(round)
		case suffixarray.BySecond:
			d.recordPass("sa.second", round)
		case suffixarray.ByFirst:
			d.recordPass("sa.stable", round)
		default:
			d.recordRanks(round, e.Rank)
			round++
		}
	})
}

// shadeSuffixes shades as much of each suffix as a round's ranks compare.
func (d *doubling) shadeSuffixes(f *scene.Frame, round int) {
	f.AddMark(d.suffixes, scene.Mark{To: len(d.text), Role: scene.Window, Prefix: 1 << round})
}

func (d *doubling) recordRanks(round int, ranks []int32) {
	n, classes := len(d.text), int(slices.Max(ranks))+1
	for i, rank := range ranks {
		d.rounds[round].Set(i, int(rank))
		if classes == n {
			d.rank.Set(i, int(rank))
		}
	}
	key, field := "sa.doubled", d.newest
	if round == 0 {
		key, field = "sa.ranked", d.ranks
	} else if classes == n {
		key = "sa.sorted"
	}
	d.Step(key, func(f *scene.Frame) {
		f.Say("width", 1<<round, "classes", classes, "n", n)
		if round == 0 && classes == n {
			f.SayInstead("sa.ranked.final")
		}
		f.Vars("w", max(1<<round/2, 1))
		f.MarkRange(field, 0, n, scene.Current)
		f.MarkRange(d.history[round], 0, n, scene.Current)
		d.shadeSuffixes(f, round)
		d.markTies(f, round)
	})
	d.EndRound()
}

// markTies marks the rows that a round's ranks do not tell apart, which are why another round follows.
func (d *doubling) markTies(f *scene.Frame, round int) {
	ranks, n := d.rounds[round].Final, len(d.text)
	tiesAbove := func(row int) bool { return row > 0 && row < n && ranks[d.sa.At(row)] == ranks[d.sa.At(row-1)] }
	f.AddMark(d.saField, scene.Mark{To: n, Role: scene.Compared, Only: func(row int) bool { return tiesAbove(row) || tiesAbove(row+1) }})
}

func (d *doubling) recordPairs(round int) {
	n, w := len(d.text), 1<<(round-1)
	d.Ask(func(f *scene.Frame) scene.Question { return d.whichPair(f, round-1) })
	d.paired.Set(0, round-1)
	d.Step("sa.paired", func(f *scene.Frame) {
		example := max(n-2*w, 0) / 2 // its second half exists, and is whole if any is
		f.Say("half", w, "width", 2*w, "outside", d.Pos(-1))
		f.Vars("w", w, "i", d.Pos(example))
		f.Mark(d.pairs, example, scene.Current)
		d.showHalves(f, round-1, example)
		f.MarkRange(d.sortedPairs, 0, n, scene.Current)
		f.Work("pair[%d] = (rank[%[1]d], rank[%[1]d+%d]) = %s", d.Pos(example), w, d.quotedPair(round-1, example))
		d.shadeSuffixes(f, round)
	})
}

// showHalves leads from the two halves of suffix i, through their ranks, to its pair.
func (d *doubling) showHalves(f *scene.Frame, round, i int) {
	n, w := len(d.text), 1<<round
	heading := d.letters.Table.Fields[0]
	f.Point(heading, i, "i", scene.Current)
	f.Point(heading, min(i+w, n), "i+w", scene.Compared)
	f.MarkRange(d.letters, i, i+2*w, scene.Window)
	for _, start := range []int{i, i + w} {
		if start < n {
			f.Brace(d.letters, start, min(start+w, n), i18n.Raw(fmt.Sprint(d.Pos(d.rounds[round].Final[start]))), scene.Compared)
			f.Mark(d.ranks, start, scene.Compared)
			f.Mark(d.history[round], start, scene.Compared)
			f.Arc(d.ranks, start, d.pairs, i, i18n.Raw(""), scene.Compared)
		}
	}
}

func (d *doubling) recordPass(key string, round int) {
	d.Step(key, func(f *scene.Frame) {
		n := len(d.text)
		f.Vars("w", 1<<(round-1))
		f.MarkRange(d.saField, 0, n, scene.Current)
		f.MarkRange(d.sortedPairs, 0, n, scene.Compared)
		d.shadeSuffixes(f, round)
		name := "first"
		if key == "sa.second" {
			name = "second"
		}
		f.Work("pair.%s:  %s", name, phrase.Listed(n, 16, func(row int) string {
			first, second := d.halves(round-1, d.sa.At(row))
			if key == "sa.second" {
				return fmt.Sprint(second)
			}
			return fmt.Sprint(first)
		}))
	})
}

func (d *doubling) recordRename(round, row, i, rank int) {
	key := "sa.rename"
	if row == 0 {
		key = "sa.renameFirst"
	} else {
		d.Ask(func(f *scene.Frame) scene.Question { return d.whichRank(f, round, row) })
		if d.rounds[round].Final[d.sa.Live[row-1]] == rank {
			key = "sa.tie"
		}
	}
	d.rounds[round].Set(i, rank)
	d.Step(key, func(f *scene.Frame) {
		pair, cell := d.quotedPair(round-1, i), d.CellName("new", i)
		f.Say("suffix", d.Pos(i), "pair", pair, "rank", d.Pos(rank))
		d.showRow(f, round, row)
		f.Vars("r", d.Pos(rank))
		switch key {
		case "sa.rename":
			f.Work("%s ≠ %s  ⇒  %s = %d+1 = %d", pair, d.quotedPair(round-1, d.sa.At(row-1)), cell, d.Pos(rank-1), d.Pos(rank))
		case "sa.tie":
			f.Work("%s = %[1]s  ⇒  %s = %s = %d", pair, cell, d.CellName("new", d.sa.At(row-1)), d.Pos(rank))
		default:
			f.Work("%s = %d", cell, d.Pos(rank))
		}
	})
}

// showRow shows the suffix whose new rank is due, and the pair above its own.
func (d *doubling) showRow(f *scene.Frame, round, row int) {
	i, w := d.sa.At(row), 1<<(round-1)
	f.Vars("w", w, "row", d.Pos(row), "i", d.Pos(i))
	f.Mark(d.newest, i, scene.Current)
	f.Mark(d.history[round], i, scene.Current)
	f.Mark(d.pairs, i, scene.Compared)
	d.showHalves(f, round-1, i)
	f.Arc(d.pairs, i, d.newest, i, i18n.Raw(""), scene.Current)
	d.pointAtRow(f, row, "row", scene.Current)
	f.Mark(d.sortedPairs, row, scene.Current)
	f.Mark(d.sortedPairs, row-1, scene.Compared)
	d.markShared(f, row-1, row, 2*w, scene.Window)
}
