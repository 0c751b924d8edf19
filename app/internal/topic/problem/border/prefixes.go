package border

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

// The problems that are answered for each prefix in turn.

// showPrefix points at the prefix that ends at i, and at its longest border.
func (b failBoard) showPrefix(f *scene.Frame, i int, result *solver.Working) {
	f.Vars("L", i+1, "border", b.fail[i])
	b.Point(f, i, "i", scene.Current)
	f.Mark(result.Field, i, scene.Current)
	f.Mark(b.field, i, scene.Compared)
}

var Power = solver.Problem{
	ID: "power", Structure: "kmp", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=ababab", "text=aabaabaabaab"},
	Solve:    solvePower,
}

const powerCode = `
for L = 1 … n:
  i = {L-1}; border = fail[i]
  p = L-border
  if L mod p = 0: power[i] = L/p # divides alone
  else: power[i] = 1             # remains`

func solvePower(s *solver.Solver) {
	text := s.TextAlone()
	powers := problems.Powers(text.S)
	s.Conceal(s.Values("powers", powers))
	if n := len(powers); n == 0 {
		s.NoAnswer()
	} else {
		s.AnswerRepeated(text, 0, n/powers[n-1], powers[n-1])
	}

	b := newFailBoard(s, "s", text.S)
	power := s.Working(b.Table, "power")
	s.Finale("input")
	s.Trace(func() {
		s.Phase("prefixes", powerCode, "fail")
		problems.Observer(func(e problems.Event) {
			i, n, p := e.At, e.At+1, e.Length
			power.Set(i, e.Value)
			key := solver.Either(p == n, "problem.power.alone", solver.Either(n%p == 0, "problem.power.divides", "problem.power.remains"))
			s.Round(key, func(f *scene.Frame) {
				f.Say("prefix", phrase.Quoted(text.S[:n]...), "unit", phrase.Quoted(text.S[:p]...), "period", p, "length", n, "count", e.Value)
				b.showPrefix(f, i, power)
				f.Vars("p", p)
				f.Work("p = %d-%d = %d;  %d mod %d = %d  ⇒  %s = %d", n, n-p, p, n, p, n%p, s.CellName("power", i), e.Value)
				solver.Span(f, b.row, 0, p, phrase.Equation("p", p), scene.Match)
				solver.Span(f, b.row, p, n, phrase.Equation("border", n-p), scene.Window)
				f.MarkRange(b.row, n-n%p, n, scene.Mismatch)
			})
		}).Powers(text.S)
	})
}

var Period = solver.Problem{
	ID: "period", Structure: "kmp", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=abaabaab", "text=babababa"},
	Solve:    solvePeriod,
}

const periodCode = `
sum = 0
for L = 1 … n:
  i = {L-1}; border = fail[i]
  if border = 0: short[i] = L        # none
  else: short[i] = short[{border-1}] # inherit
  period[i] = L - short[i]
  sum = sum + period[i]`

func solvePeriod(s *solver.Solver) {
	text := s.TextAlone()
	length, total := 0, 0
	periods := problems.Observer(nil).LongestPeriods(text.S)
	for _, length = range periods {
		total += length
	}
	s.Conceal(s.Values("periods", periods))
	s.Mark(text, 0, length)
	s.AnswerString(text.S[:length])
	s.Answers["sum"] = total
	s.Fact("problem.period.sum", "sum", total)

	b := newFailBoard(s, "s", text.S)
	short, period := s.Working(b.Table, "short"), s.Working(b.Table, "period")
	short.Lanes = 1
	s.Finale("input")
	s.Trace(func() {
		s.Phase("prefixes", periodCode, "fail")
		running := 0
		problems.Observer(func(e problems.Event) {
			running += e.Value
			i, n, border, sum := e.At, e.At+1, b.fail[e.At], running
			short.Set(i, e.Length)
			period.Set(i, e.Value)
			s.Round(solver.Either(border == 0, "problem.period.none", "problem.period.inherit"), func(f *scene.Frame) {
				f.Say("prefix", phrase.Quoted(text.S[:n]...), "border", phrase.Quoted(text.S[:border]...), "shortest", phrase.Quoted(text.S[:e.Length]...), "length", e.Value)
				b.showPrefix(f, i, period)
				f.Vars("sum", sum)
				f.Work("%s = %d-%d = %d;  sum = %d+%d = %d", s.CellName("period", i), n, e.Length, e.Value, sum-e.Value, e.Value, sum)
				f.Mark(short.Field, i, scene.Current)
				solver.Span(f, b.row, 0, e.Value, i18n.Raw("A"), scene.Match)
				solver.Span(f, b.row, e.Value, n, phrase.Equation("short", e.Length), scene.Window)
				if border > 0 {
					f.Mark(short.Field, border-1, scene.Compared)
					f.Arc(short.Field, border-1, short.Field, i, i18n.Msg{}, scene.Current)
				}
			})
		}).LongestPeriods(text.S)
	})
}

var Cover = solver.Problem{
	ID: "cover", Structure: "kmp", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=abaabaab", "text=abaababaaba"},
	Solve:    solveCover,
}

const coverCode = `
for L = 1 … n:
  i = {L-1}; border = fail[i]
  cover[i] = L         # alone
  if border > 0:
    inner = cover[{border-1}]
    r = reach[{inner-1}]
    if r ≥ L-border:   # gap
      cover[i] = inner # joins
  reach[{cover[i]-1}] = L`

func solveCover(s *solver.Solver) {
	text := s.TextAlone()
	shortest := text.S[:problems.Cover(text.S)]
	s.MarkEach(text, solver.Occurrences(text.S, shortest), len(shortest))
	s.AnswerString(shortest)

	b := newFailBoard(s, "s", text.S)
	cover, reach := s.Working(b.Table, "cover"), s.Working(b.Table, "reach")
	reach.Lanes = 1
	s.Trace(func() {
		s.Phase("prefixes", coverCode, "fail")
		problems.Observer(func(e problems.Event) {
			i, n, border, c, joins := e.At, e.At+1, e.Length, e.Value, e.Kind == problems.Take
			own := solver.Either(joins, c, n)
			cover.Set(i, own)
			reach.Set(own-1, n)
			key := solver.Either(border == 0, "problem.cover.alone", solver.Either(joins, "problem.cover.joins", "problem.cover.gap"))
			s.Round(key, func(f *scene.Frame) {
				f.Say("prefix", phrase.Quoted(text.S[:n]...), "cover", phrase.Quoted(text.S[:c]...), "reach", e.To, "length", n, "position", s.Pos(e.To))
				b.showPrefix(f, i, cover)
				f.Mark(reach.Field, own-1, scene.Current)
				f.Brace(reach.Field, 0, n, phrase.Equation(s.CellName("reach", own-1), n), scene.Current)
				if border == 0 {
					solver.Span(f, b.row, 0, n, phrase.Equation("L", n), scene.Window)
					return
				}
				f.Vars("inner", c, "r", e.To)
				f.Work("r = %d %s L-border = %d  ⇒  %s = %d;  %s = %d", e.To, solver.Either(joins, "≥", "<"), n-border,
					s.CellName("cover", i), own, s.CellName("reach", own-1), n)
				f.Mark(cover.Field, border-1, scene.Compared)
				f.Mark(reach.Field, c-1, scene.RoleIf(!joins, scene.Compared))
				f.Mark(b.row, e.To, scene.RoleIf(!joins, scene.Mismatch))
				solver.Span(f, b.row, 0, e.To, phrase.Equation("r", e.To), scene.Match)
				solver.Span(f, b.row, n-border, n, phrase.Equation("border", border), scene.Window)
			})
		}).Cover(text.S)
	})
}
