package sa

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

// saSteps adds what only the sa view shows.
type saSteps struct {
	*Arrays
	matches     *figure.Matches
	rounds      []*scene.Series // round k ranks the suffixes by 2^k characters
	roundFields []*scene.Field
	paired      *scene.Series // one cell: the round whose ranks make the pairs
	pairField   *scene.Field
}

const doublingCode = `
rank = order of single characters # ranked
for w = 1, 2, 4, … while ranks tie:
  pair[i] = (rank[i], rank[i+w])  # paired
  sort sa by pair's second half   # second
  stable sort by its first half   # stable
  for each row: new rank =
    the one above, if pairs tie   # tie
    else the next number          # rename renameFirst
  rank = new ranks                # doubled sorted`

const kasaiCode = `
h = 0
for i = {0} … {n-1}:
  if rank[i] = {0}: h = 0; continue # first
  j = sa[rank[i]-1]               # begin
  while s[i+h] = s[j+h]: h = h+1  # equal
  lcp[rank[i]] = h                # record
  h = max(h-1, 0)`

const rangeCode = `
a = min(rank[i], rank[j])
b = max(rank[i], rank[j])         # rows
return min(lcp[a+1 … b])          # minimum`

const searchCode = `
lo = {-1}; hi = {n}; l = r = 0
while hi - lo > 1: mid = (lo+hi)/2
  k = max(l, r)
  x = lcp of mid and that end
  if x ≠ k: x decides, unread     # skip
  else: compare from k on         # compare
  lo, l = mid, … or hi, r = mid, …
twice: first match, then last     # found absent`

// addRounds adds the ranks after each round, and the pairs that they make.
func (v *saSteps) addRounds(strip, sorted *scene.Table) {
	suffixarray.Doubling(v.text, func(e suffixarray.RoundEvent) {
		if e.Kind != suffixarray.Ranked && e.Kind != suffixarray.Doubled {
			return
		}
		round := v.NewSeries(seq.Widened(e.Rank))
		width := 1 << len(v.rounds)
		field := strip.Series(i18n.Named("sa.round", "width", width), round, v.Base)
		field.Explain = func(f *scene.Frame, i int) {
			if end := min(i+width, len(v.text)); round.At(i) != scene.None {
				f.MarkRange(v.row, i, end, scene.Linked)
				f.Detail("sa.detail.round", "string", phrase.Quoted(v.text[i:end]...), "rank", v.Pos(round.At(i)), "width", width)
			}
		}
		v.rounds, v.roundFields = append(v.rounds, round), append(v.roundFields, field)
	})
	v.paired = v.NewSeries([]int{len(v.rounds) - 2})
	if len(v.rounds) > 1 {
		v.pairField = sorted.AddField(i18n.M("field.pair"), 2*phrase.Digits(len(v.text))+4, func(row int) string {
			return v.pair(v.paired.AtOr(0, -1), v.sa.At(row))
		})
	}
}

func (v *saSteps) pair(round, i int) string {
	if round < 0 {
		return ""
	}
	ranks, second := v.rounds[round].Final, -1
	if i+1<<round < len(ranks) {
		second = ranks[i+1<<round]
	}
	return "(" + strconv.Itoa(v.Pos(ranks[i])) + "," + strconv.Itoa(v.Pos(second)) + ")"
}

func (v *saSteps) observeRound(e suffixarray.RoundEvent) {
	n, width := len(v.text), e.Width
	round := 0 // the round whose ranks are being made
	for 1<<round <= width {
		round++
	}
	if e.Kind == suffixarray.Renamed {
		v.recordRename(round, e.Row, int(e.Order[e.Row]), e.NewRank)
		return
	}
	for row, i := range e.Order {
		v.sa.Set(row, int(i))
	}
	key := [...]string{
		suffixarray.Ranked: "sa.ranked", suffixarray.Paired: "sa.paired", suffixarray.BySecond: "sa.second",
		suffixarray.ByFirst: "sa.stable", suffixarray.Doubled: "sa.doubled",
	}[e.Kind]
	ranksAreNew := e.Kind == suffixarray.Ranked || e.Kind == suffixarray.Doubled
	classes := int(slices.Max(e.Rank)) + 1
	for i, rank := range e.Rank {
		if ranksAreNew {
			v.rounds[round].Set(i, int(rank))
		}
		if classes == n {
			v.rank.Set(i, int(rank))
		}
	}
	if e.Kind == suffixarray.Doubled && classes == n {
		key = "sa.sorted"
	}
	v.paired.Set(0, round-1)
	v.Step(key, func(f *scene.Frame) {
		f.Say("half", width, "width", 2*width, "classes", classes, "n", n, "outside", v.Pos(-1))
		f.Vars("w", max(width, 1))
		switch {
		case ranksAreNew:
			f.MarkRange(v.roundFields[round], 0, n, scene.Current)
		case key == "sa.paired":
			f.MarkRange(v.pairField, 0, n, scene.Current)
			f.MarkRange(v.roundFields[round-1], 0, n, scene.Compared)
		default:
			f.MarkRange(v.saField, 0, n, scene.Current)
			f.MarkRange(v.pairField, 0, n, scene.Compared)
		}
		f.AddMark(v.suffixes, scene.Mark{To: n, Role: scene.Window, Prefix: 1 << round})
	})
	if ranksAreNew {
		v.EndRound()
	}
}

func (v *saSteps) recordRename(round, row, i, rank int) {
	v.rounds[round].Set(i, rank)
	key := "sa.rename"
	if row == 0 {
		key = "sa.renameFirst"
	} else if v.rounds[round].Final[v.sa.Live[row-1]] == rank {
		key = "sa.tie"
	}
	v.Step(key, func(f *scene.Frame) {
		width := 1 << (round - 1)
		f.Say("suffix", v.Pos(i), "pair", i18n.Code(v.pair(round-1, i)), "rank", v.Pos(rank))
		f.Vars("w", width, "row", v.Pos(row), "i", v.Pos(i))
		f.Mark(v.roundFields[round], i, scene.Current)
		f.Mark(v.roundFields[round-1], i, scene.Compared)
		f.Mark(v.roundFields[round-1], i+width, scene.Compared)
		f.MarkRange(v.row, i, i+2*width, scene.Window)
		f.Mark(v.pairField, row, scene.Current)
		f.Mark(v.pairField, row-1, scene.Compared)
		v.markShared(f, row-1, row, 2*width, scene.Window)
	})
}

func (v *saSteps) observeKasai(e suffixarray.KasaiEvent) {
	key := [...]string{suffixarray.Begin: "sa.begin", suffixarray.Equal: "sa.equal", suffixarray.Record: "sa.record"}[e.Kind]
	h := e.Length
	if e.Kind == suffixarray.Record {
		v.lcp.Set(e.Row, h)
	}
	if e.Row == 0 {
		key = "sa.first"
	}
	v.Step(key, func(f *scene.Frame) {
		f.Say("cell", v.CellName("lcp", e.Row), "suffix", v.Pos(e.I), "above", v.Pos(e.Above), "length", h)
		f.Vars("i", v.Pos(e.I), "h", h)
		f.Mark(v.lcpField, e.Row, scene.Current)
		f.Mark(v.rankField, e.I, scene.Compared)
		if e.Row == 0 {
			return
		}
		f.Vars("j", v.Pos(e.Above))
		f.MarkRange(v.row, e.I, e.I+h, scene.Window)
		f.MarkRange(v.row, e.Above, e.Above+h, scene.Window)
		v.markShared(f, e.Row-1, e.Row, h, scene.Match)
		if e.Kind == suffixarray.Equal {
			f.Say("char", phrase.Quoted(v.text[e.I+h]), "suffix", v.Pos(e.I), "above", v.Pos(e.Above), "length", h+1)
			v.markShared(f, e.Row-1, e.Row, h+1, scene.Match)
		}
		if e.Kind != suffixarray.Begin {
			f.Mark(v.row, e.I+h, scene.Verdict(e.Kind == suffixarray.Equal))
			f.Mark(v.row, e.Above+h, scene.Verdict(e.Kind == suffixarray.Equal))
		}
	})
	if e.Kind == suffixarray.Record {
		v.EndRound()
	}
}

func (v *saSteps) recordRange(i, j int) {
	a := min(v.rank.Final[i], v.rank.Final[j])
	b := max(v.rank.Final[i], v.rank.Final[j])
	length := v.index.CommonPrefix(i, j)
	v.Phase("range", rangeCode, "ranks", "sorted")
	for _, key := range []string{"sa.rows", "sa.minimum"} {
		v.Step(key, func(f *scene.Frame) {
			f.Say("i", v.Pos(i), "j", v.Pos(j), "top", v.Pos(a), "bottom", v.Pos(b), "from", v.Pos(a+1), "length", length)
			f.Vars("i", v.Pos(i), "j", v.Pos(j), "a", v.Pos(a), "b", v.Pos(b))
			if key == "sa.minimum" {
				f.Mark(v.lcpField, a+1+slices.Index(v.lcp.Final[a+1:], length), scene.Current)
				v.markShared(f, a, b, length, scene.Match)
			}
			for _, row := range []int{a, b} {
				f.Mark(v.saField, row, scene.Compared)
				f.Mark(v.rankField, v.sa.Final[row], scene.Compared)
			}
			f.MarkRange(v.lcpField, a+1, b+1, scene.Window)
		})
	}
}

func (v *saSteps) recordSearch(pattern []rune) {
	v.Phase("match", searchCode, "ranks", "sorted")
	from, to := v.index.Search(pattern, func(p suffixarray.Probe) {
		key, side, goal := "sa.skip", "sa.above", "sa.lower"
		if p.Compared {
			key = "sa.compare"
		}
		if p.GoDown {
			side = "sa.below"
		}
		if p.Upper {
			goal = "sa.upper"
		}
		v.Step(key, func(f *scene.Frame) {
			known, better := max(p.LowLength, p.HighLength), p.Low
			if p.HighLength > p.LowLength {
				better = p.High
			}
			f.Say("row", v.Pos(p.Mid), "known", known, "length", p.Length, "goal", i18n.M(goal), "side", i18n.M(side), "end", v.Pos(better), "shared", p.Between)
			f.Vars("lo", v.Pos(p.Low), "mid", v.Pos(p.Mid), "hi", v.Pos(p.High), "l", p.LowLength, "r", p.HighLength)
			f.Mark(v.saField, p.Mid, scene.Current)
			f.MarkRange(v.saField.Table.Fields[0], p.Low+1, p.High, scene.Window)
			f.MarkPrefix(v.suffixes, p.Mid, p.Length, scene.Match)
			f.MarkPrefix(v.suffixes, p.Low, p.LowLength, scene.Window)
			f.MarkPrefix(v.suffixes, p.High, p.HighLength, scene.Window)
		})
		v.EndRound()
	})
	key := "sa.found"
	if from == to {
		key = "sa.absent"
	}
	v.matches.Found.Set(0, to-from)
	v.Step(key, func(f *scene.Frame) {
		f.Say("pattern", phrase.Quoted(pattern...), "first", v.Pos(from), "last", v.Pos(to-1), "count", to-from)
		f.Vars("hi", v.Pos(to))
		v.Closing(f)
	})
}
