package view

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
)

// saSteps adds what only the sa view shows.
type saSteps struct {
	*saView
	matches     *matchList
	rounds      []*series // round k ranks the suffixes by 2^k characters
	roundFields []*Field
	paired      *series // one cell: the round whose ranks make the pairs
	pairField   *Field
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
func (v *saSteps) addRounds(strip, sorted *Table) {
	suffixarray.Doubling(v.text, func(e suffixarray.RoundEvent) {
		if e.Kind != suffixarray.Ranked && e.Kind != suffixarray.Doubled {
			return
		}
		round, width := v.series(widened(e.Rank)), 1<<len(v.rounds)
		field := strip.series(i18n.Named("sa.round", "width", width), round, v.base)
		field.explain = func(f *Frame, i int) {
			if end := min(i+width, len(v.text)); round.at(i) != none {
				f.markRange(v.row, i, end, Linked)
				f.detail("sa.detail.round", "string", quoted(v.text[i:end]...), "rank", v.pos(round.at(i)), "width", width)
			}
		}
		v.rounds, v.roundFields = append(v.rounds, round), append(v.roundFields, field)
	})
	v.paired = v.series([]int{len(v.rounds) - 2})
	if len(v.rounds) > 1 {
		v.pairField = sorted.field(i18n.M("field.pair"), 2*digits(len(v.text))+4, func(row int) string {
			return v.pair(v.paired.atOr(0, -1), v.sa.at(row))
		})
	}
}

func (v *saSteps) pair(round, i int) string {
	if round < 0 {
		return ""
	}
	ranks, second := v.rounds[round].final, -1
	if i+1<<round < len(ranks) {
		second = ranks[i+1<<round]
	}
	return "(" + strconv.Itoa(v.pos(ranks[i])) + "," + strconv.Itoa(v.pos(second)) + ")"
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
		v.sa.set(row, int(i))
	}
	key := [...]string{
		suffixarray.Ranked: "sa.ranked", suffixarray.Paired: "sa.paired", suffixarray.BySecond: "sa.second",
		suffixarray.ByFirst: "sa.stable", suffixarray.Doubled: "sa.doubled",
	}[e.Kind]
	ranksAreNew, classes := e.Kind == suffixarray.Ranked || e.Kind == suffixarray.Doubled, int(slices.Max(e.Rank))+1
	for i, rank := range e.Rank {
		if ranksAreNew {
			v.rounds[round].set(i, int(rank))
		}
		if classes == n {
			v.rank.set(i, int(rank))
		}
	}
	if e.Kind == suffixarray.Doubled && classes == n {
		key = "sa.sorted"
	}
	v.paired.set(0, round-1)
	v.step(key, func(f *Frame) {
		f.say("half", width, "width", 2*width, "classes", classes, "n", n, "outside", v.pos(-1))
		f.vars("w", max(width, 1))
		switch {
		case ranksAreNew:
			f.markRange(v.roundFields[round], 0, n, Current)
		case key == "sa.paired":
			f.markRange(v.pairField, 0, n, Current)
			f.markRange(v.roundFields[round-1], 0, n, Compared)
		default:
			f.markRange(v.saField, 0, n, Current)
			f.markRange(v.pairField, 0, n, Compared)
		}
		f.add(v.suffixes, mark{to: n, role: Window, prefix: 1 << round})
	})
	if ranksAreNew {
		v.coarse()
	}
}

func (v *saSteps) recordRename(round, row, i, rank int) {
	v.rounds[round].set(i, rank)
	key := "sa.rename"
	if row == 0 {
		key = "sa.renameFirst"
	} else if v.rounds[round].final[v.sa.live[row-1]] == rank {
		key = "sa.tie"
	}
	v.step(key, func(f *Frame) {
		width := 1 << (round - 1)
		f.say("suffix", v.pos(i), "pair", i18n.Code(v.pair(round-1, i)), "rank", v.pos(rank))
		f.vars("w", width, "row", v.pos(row), "i", v.pos(i))
		f.mark(v.roundFields[round], i, Current)
		f.mark(v.roundFields[round-1], i, Compared)
		f.mark(v.roundFields[round-1], i+width, Compared)
		f.markRange(v.row, i, i+2*width, Window)
		f.mark(v.pairField, row, Current)
		f.mark(v.pairField, row-1, Compared)
		v.markShared(f, row-1, row, 2*width, Window)
	})
}

func (v *saSteps) observeKasai(e suffixarray.KasaiEvent) {
	key, h := [...]string{suffixarray.Begin: "sa.begin", suffixarray.Equal: "sa.equal", suffixarray.Record: "sa.record"}[e.Kind], e.Length
	if e.Kind == suffixarray.Record {
		v.lcp.set(e.Row, h)
	}
	if e.Row == 0 {
		key = "sa.first"
	}
	v.step(key, func(f *Frame) {
		f.say("cell", v.cellName("lcp", e.Row), "suffix", v.pos(e.I), "above", v.pos(e.Above), "length", h)
		f.vars("i", v.pos(e.I), "h", h)
		f.mark(v.lcpField, e.Row, Current)
		f.mark(v.rankField, e.I, Compared)
		if e.Row == 0 {
			return
		}
		f.vars("j", v.pos(e.Above))
		f.markRange(v.row, e.I, e.I+h, Window)
		f.markRange(v.row, e.Above, e.Above+h, Window)
		v.markShared(f, e.Row-1, e.Row, h, Match)
		if e.Kind == suffixarray.Equal {
			f.say("char", quoted(v.text[e.I+h]), "suffix", v.pos(e.I), "above", v.pos(e.Above), "length", h+1)
			v.markShared(f, e.Row-1, e.Row, h+1, Match)
		}
		if e.Kind != suffixarray.Begin {
			f.mark(v.row, e.I+h, verdict(e.Kind == suffixarray.Equal))
			f.mark(v.row, e.Above+h, verdict(e.Kind == suffixarray.Equal))
		}
	})
	if e.Kind == suffixarray.Record {
		v.coarse()
	}
}

func (v *saSteps) recordRange(i, j int) {
	a, b := min(v.rank.final[i], v.rank.final[j]), max(v.rank.final[i], v.rank.final[j])
	length := v.index.CommonPrefix(i, j)
	v.phase("range", rangeCode)
	for _, key := range []string{"sa.rows", "sa.minimum"} {
		v.step(key, func(f *Frame) {
			f.say("i", v.pos(i), "j", v.pos(j), "top", v.pos(a), "bottom", v.pos(b), "from", v.pos(a+1), "length", length)
			f.vars("i", v.pos(i), "j", v.pos(j), "a", v.pos(a), "b", v.pos(b))
			if key == "sa.minimum" {
				f.mark(v.lcpField, a+1+slices.Index(v.lcp.final[a+1:], length), Current)
				v.markShared(f, a, b, length, Match)
			}
			for _, row := range []int{a, b} {
				f.mark(v.saField, row, Compared)
				f.mark(v.rankField, v.sa.final[row], Compared)
			}
			f.markRange(v.lcpField, a+1, b+1, Window)
		})
	}
}

func (v *saSteps) recordSearch(pattern []rune) {
	v.phase("match", searchCode)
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
		v.step(key, func(f *Frame) {
			known, better := max(p.LowLength, p.HighLength), p.Low
			if p.HighLength > p.LowLength {
				better = p.High
			}
			f.say("row", v.pos(p.Mid), "known", known, "length", p.Length, "goal", i18n.M(goal), "side", i18n.M(side), "end", v.pos(better), "shared", p.Between)
			f.vars("lo", v.pos(p.Low), "mid", v.pos(p.Mid), "hi", v.pos(p.High), "l", p.LowLength, "r", p.HighLength)
			f.mark(v.saField, p.Mid, Current)
			f.markRange(v.saField.table.Fields[0], p.Low+1, p.High, Window)
			f.markPrefix(v.suffixes, p.Mid, p.Length, Match)
			f.markPrefix(v.suffixes, p.Low, p.LowLength, Window)
			f.markPrefix(v.suffixes, p.High, p.HighLength, Window)
		})
		v.coarse()
	})
	key := "sa.found"
	if from == to {
		key = "sa.absent"
	}
	v.matches.found.set(0, to-from)
	v.step(key, func(f *Frame) {
		f.say("pattern", quoted(pattern...), "first", v.pos(from), "last", v.pos(to-1), "count", to-from)
		f.vars("hi", v.pos(to))
		v.closing(f)
	})
}
