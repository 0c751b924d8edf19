package sa

import (
	"fmt"
	"slices"
	"strings"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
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

func (d *doubling) record() {
	// The sorted suffixes keep one place through all phases, unless the round would then be cut short.
	const longestBeside = 14
	if len(d.text) <= longestBeside {
		d.Phase("doubling", doublingCode, "sorted", "round")
	} else {
		d.Phase("doubling", doublingCode, "round", "sorted")
	}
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
			d.recordPass("sa.second", round, 1)
		case suffixarray.ByFirst:
			d.recordPass("sa.stable", round, 0)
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
		d.markPair(f, example, scene.Current)
		d.showHalves(f, round-1, example)
		f.MarkRange(d.sortedPairs, 0, n, scene.Current)
		f.Work("pair[%d] = (rank[%[1]d], rank[%[1]d+%d]) = %s", d.Pos(example), w, d.pair(round-1, example))
		d.shadeSuffixes(f, round)
	})
}

func (d *doubling) markPair(f *scene.Frame, i int, role scene.Role) {
	f.Mark(d.first, i, role)
	f.Mark(d.second, i, role)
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
			f.Arc(d.ranks, start, d.first, i, i18n.Raw(""), scene.Compared)
		}
	}
}

func (d *doubling) recordPass(key string, round, half int) {
	d.Step(key, func(f *scene.Frame) {
		n := len(d.text)
		f.Vars("w", 1<<(round-1))
		f.MarkRange(d.saField, 0, n, scene.Current)
		f.MarkRange(d.sortedPairs, 0, n, scene.Compared)
		d.shadeSuffixes(f, round)
		f.MarkRange([]*scene.Field{d.first, d.second}[half], 0, n, scene.Compared)
		keys := phrase.Listed(n, 12, func(row int) string { return fmt.Sprint(d.halves(round-1, d.sa.At(row))[half]) })
		f.Work("%s", strings.ReplaceAll(keys, " ", " ≤ "))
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
		pair, cell := d.pair(round-1, i), d.CellName("new", i)
		f.Say("suffix", d.Pos(i), "pair", pair, "rank", d.Pos(rank))
		d.showRow(f, round, row)
		f.Vars("r", d.Pos(rank))
		switch key {
		case "sa.rename":
			f.Work("%s ≠ %s  ⇒  %s = %d+1 = %d", pair, d.pair(round-1, d.sa.At(row-1)), cell, d.Pos(rank-1), d.Pos(rank))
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
	d.markPair(f, i, scene.Compared)
	d.showHalves(f, round-1, i)
	f.Arc(d.second, i, d.newest, i, i18n.Raw(""), scene.Current)
	d.pointAtRow(f, row, "row", scene.Current)
	f.Mark(d.sortedPairs, row, scene.Current)
	f.Mark(d.sortedPairs, row-1, scene.Compared)
	d.markShared(f, row-1, row, 2*w, scene.Window)
}
