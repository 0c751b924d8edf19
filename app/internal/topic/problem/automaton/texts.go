package automaton

import (
	"slices"

	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

// The problems that read several texts, and keep a length in each state.

var Common = solver.Problem{
	ID: "common", Structure: "sam", Cost: "O(n + Σm)",
	Inputs:   solver.WithOthers,
	Examples: []string{"text=xabcdey&p=zbcdeab", "text=abcb&p=cabcc&p=bbcab"},
	Solve:    solveCommon,
}

const commonCode = `
all = len
for each other text t: got = zeros # text` + readCode + `
      got[v] = max(got[v], l)
  for each v, longest first:
    all[v] = min(all[v], got[v])   # unmatched
    if got[v] > 0:
      got[link[v]] = len[link[v]]  # matched
take the greatest all[v]           # best none`

func solveCommon(s *solver.Solver) {
	text := s.Row("A", s.Text())
	rest, shown := others(s)
	texts := append(slices.Clip(rest), text.S)
	common := problems.Common(texts)
	for _, in := range append([]solver.Sequence{text}, shown...) {
		s.MarkFirst(in, common)
	}
	s.Opens = s.Opens.With("q", string(common))
	s.AnswerString(common)

	name := func(k int) string { return solver.Either(k == len(rest), "A", nameOfOther(k)) }
	shortest := 0
	for k := range texts {
		if len(texts[k]) < len(texts[shortest]) {
			shortest = k
		}
	}
	start := addTexts(s, texts, name, shortest)
	c := sharing{Solver: s, drawing: draw(s, name(shortest), texts[shortest])}
	c.got, c.all = s.Counters(c.states, "got"), s.Working(c.states, "all")
	c.all.Initial, c.all.Width = c.Len, phrase.Digits(len(texts[shortest]))
	s.Trace(func() {
		s.Phase("texts", commonCode, "scan", "sam", "states")
		var r reading
		problems.Observer(func(e problems.Event) {
			switch e.Kind {
			case problems.Try:
				r = start(c.drawing, e.At)
				for v := range c.States() {
					c.got.Set(v, 0)
				}
				r.begin("problem.common.text", name(e.At))
			case problems.Record:
				c.settle(e.At, e.Value, e.Length)
			case problems.Take:
				c.conclude(e.At, e.Length)
			default:
				if e.Kind == problems.Move {
					c.got.Set(e.To, max(c.got.Latest(e.To), e.Length))
				}
				r.step(e)
			}
		}).Common(texts)
	})
}

func (r reading) begin(key, name string) {
	r.Round(key, func(f *scene.Frame) {
		f.Say("text", i18n.Code(name))
		f.Vars("t", name)
		r.point(f, 0, "v")
		f.MarkRange(r.row, 0, len(r.text), scene.Window)
	})
}

type sharing struct {
	*solver.Solver
	drawing
	got, all *solver.Working // by state: the longest of its strings in this text, and in every text so far
}

func (c sharing) settle(v, matched, shared int) {
	before, link := c.all.Latest(v), c.Link(v)
	c.all.Set(v, shared)
	if matched > 0 {
		c.got.Set(link, c.Len(link))
	}
	c.Step(solver.Either(matched > 0, "problem.common.matched", "problem.common.unmatched"), func(f *scene.Frame) {
		f.Say("state", v, "string", phrase.Quoted(c.stringOf(v, matched)...), "length", shared, "link", link)
		if matched > 0 && link == 0 {
			f.SayInstead("problem.common.matchedAtTop", "state", v, "string", phrase.Quoted(c.stringOf(v, matched)...), "length", shared)
		}
		f.Work("all[%d] = min(%d, %d) = %d", v, before, matched, shared)
		c.point(f, v, "v")
		f.Mark(c.all.Field, v, scene.Current)
		f.Mark(c.got.Field, v, scene.Compared)
		if matched > 0 && link > 0 {
			f.Mark(c.got.Field, link, scene.Link)
			f.MarkState(c.machine, link, scene.Link)
			f.MarkEdge(c.machine, scene.LinkEdge(v, link), scene.Link)
		}
	})
}

func (c sharing) conclude(v, length int) {
	c.EndRound()
	c.Round(solver.Either(length > 0, "problem.common.best", "problem.common.none"), func(f *scene.Frame) {
		f.Say("state", v, "string", phrase.Quoted(c.stringOf(v, length)...), "length", length)
		c.point(f, v, "v")
		f.Mark(c.all.Field, v, scene.Match)
	})
}

var Remaining = solver.Problem{
	ID: "remaining", Structure: "sam", Cost: "O(n + Σm)",
	Inputs:   solver.WithOthers,
	Examples: []string{"text=abab&p=ab&p=bab"},
	Solve:    solveRemaining,
}

const remainingCode = `
gone[v] = len[link[v]] for each v
left = how many substrings A has
for each other text t:              # text` + readCode + `
    u = v; k = l
    while u ≠ root and k > gone[u]:
      left -= k-gone[u]; gone[u] = k # own above
      u = link[u]; k = len[u]
  report left                        # report`

func solveRemaining(s *solver.Solver) {
	text := s.Row("A", s.Text())
	texts, _ := others(s)
	counts, shortest := problems.Remaining(text.S, texts)
	s.MarkFirst(text, shortest)
	s.Answer(solver.OrEmpty(counts), "counts", phrase.Numbers(counts, 0))
	s.SayIfEmpty(len(counts), "problem.remaining.nothing")
	if len(shortest) > 0 {
		s.Fact("problem.remaining.shortest", "string", phrase.Quoted(shortest...))
	}

	start := addTexts(s, texts, nameOfOther, -1)
	d := draw(s, "A", text.S)
	gone, left := s.Working(d.states, "gone"), s.Working(d.states, "")
	gone.Initial, gone.Width, left.Initial = d.shorter, phrase.Digits(len(text.S)), d.shorter
	left.Label, left.Kind = i18n.M("problem.label.left"), scene.Words
	left.Format = func(v, length int) string { return d.strings(v, length, d.Len(v)) }
	s.Finale("input", "sam", "states")
	s.Trace(func() {
		s.Phase("texts", remainingCode, "scan", "sam", "states")
		for v := range d.States() {
			left.Set(v, d.shorter(v)) // to make room for it
		}
		var r reading
		var last problems.Event // the latest Move
		problems.Observer(func(e problems.Event) {
			switch e.Kind {
			case problems.Try:
				r = start(d, e.At)
				r.begin("problem.remaining.text", nameOfOther(e.At))
			case problems.Record:
				gone.Set(e.At, e.To)
				left.Set(e.At, e.To)
				r.remove(e, last, gone.Field)
			case problems.Take:
				s.Round("problem.remaining.report", func(f *scene.Frame) {
					f.Say("text", i18n.Code(nameOfOther(e.At)), "count", e.Value)
					f.Vars("left", e.Value)
					f.MarkRange(left.Field, 0, d.States(), scene.Current)
				})
			default:
				last = e
				r.step(e)
			}
		}).Remaining(text.S, texts)
	})
}

func (r reading) remove(e, move problems.Event, gone *scene.Field) {
	u := e.At
	r.Step(solver.Either(u == move.To, "problem.remaining.own", "problem.remaining.above"), func(f *scene.Frame) {
		f.Say("state", u, "strings", phrase.Suffixes(r.stringOf(u, e.To), e.From+1, 3), "length", e.To)
		f.Work("left = %d - (%d-%d) = %d", e.Value+e.To-e.From, e.To, e.From, e.Value)
		f.Tag(r.machine, move.To, "v")
		r.point(f, u, "u")
		f.Vars("k", e.To, "left", e.Value)
		f.Mark(gone, u, scene.Current)
		for v := move.To; v != u; v = r.Link(v) {
			f.MarkEdge(r.machine, scene.LinkEdge(v, r.Link(v)), scene.Link)
		}
		r.board.Point(f, move.At, "ch", scene.Current)
		solver.Span(f, r.row, move.At+1-e.To, move.At+1, phrase.Equation("k", e.To), scene.Match)
	})
}
