package automaton

import (
	"slices"
	"strconv"

	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/solver"
)

const rotationsCode = `
occ[v] = 0 if v is a clone, else 1
add occ up the links, longest first
for each pattern p:
  w = p+p without its last letter        # pattern
  count = 0; seen = ∅` + readCode + `
    if l > m:
      l = m                              # cut
      if len[link[v]] = m: v = link[v]   # climb
    if l = m and v ∉ seen:               # again
      add v to seen; count += occ[v]     # rotation
  report count                           # total`

// rotating reads each pattern, doubled, through the one automaton of the text.
type rotating struct {
	reading
	input    solver.Sequence
	scanned  *scene.Field // the text again, without the lines that wait for the result
	patterns [][]rune
	letters  *solver.Working
	counts   *scene.Series
	counted  *scene.Field
	current  int // the pattern being read
}

func solveCyclicOnText(s *solver.Solver) {
	r := &rotating{input: s.Row("t", s.Text()), patterns: s.Patterns()}
	s.Opens = s.Opens.With("p").With("q").With("text", string(r.input.S))
	r.Solver, r.drawing = s, draw(s, "t", r.input.S)
	s.Panel("sam").Title = i18n.M("problem.panel.occurrences")
	r.caption(func(v int) string { return solver.Either(v > 0, "×"+strconv.Itoa(r.Occurrences(v)), "") })
	r.states.Numbers(i18n.Raw("occ"), phrase.Digits(len(r.input.S)), r.Occurrences)
	counts := problems.Observer(nil).CyclicCounts(r.Automaton, r.patterns)
	answerCyclic(s, counts)
	r.addPatterns(counts)
	r.input.Field.Table.Fields[0].Lanes = 1
	if len(r.patterns) == 1 {
		s.MarkEach(r.input, r.startsOf(0), len(r.patterns[0]))
	}

	r.board = s.Board("pattern", "i", max(2*seq.Longest(r.patterns)-1, 0))
	r.letters = s.Letters(r.board.Table, "w")
	r.row, r.letters.Lanes = r.letters.Field, 1
	r.scanned = s.Board("scan", "i", len(r.input.S)).Row("t", r.input.S, 0)
	s.OnlyWithSteps("pattern", "scan")
	s.Finale("patterns", "input", "sam")
	s.Moments = []string{
		"problem.cyclic.rotation", "problem.cyclic.again", "problem.cyclic.climb", "problem.read.fall", "problem.cyclic.cut", "problem.cyclic.pattern", "problem.cyclic.total",
	}
	s.Trace(func() {
		s.Phase("patterns", scene.Replaced(rotationsCode, "ch in t", "ch in w"), "sam", "pattern", "scan", "patterns")
		problems.Observer(r.observe).CyclicCounts(r.Automaton, r.patterns)
	})
}

func (r *rotating) startsOf(q int) []int { return problems.Cyclic(r.input.S, r.patterns[q]) }

// markRotations marks every rotation of a pattern in a row of the text, and returns their starts.
func (r *rotating) markRotations(f *scene.Frame, row *scene.Field, q int, role scene.Role) []int {
	starts, m := r.startsOf(q), len(r.patterns[q])
	markInText(f, row, seq.Of(len(starts), func(k int) int { return starts[k] + m - 1 }), m, role)
	return starts
}

// markInText also points at the ends, since stretches that overlap melt into one.
func markInText(f *scene.Frame, row *scene.Field, ends []int, length int, role scene.Role) {
	f.MarkEndings(row, ends, length, role)
	for _, end := range ends[:min(len(ends), solver.MaxAlike)] {
		f.Point(row.Table.Fields[0], end, "", role)
	}
}

func (r *rotating) addPatterns(counts []int) {
	t := r.Records("patterns", scene.Half, i18n.Raw("#"), len(counts), r.Base)
	t.Words(i18n.M("field.pattern"), seq.Longest(r.patterns), func(q int) []rune { return r.patterns[q] })
	r.counts = r.NewSeries(counts)
	r.counted = t.Series(i18n.Raw("count"), r.counts, 0)
	t.Explain = func(f *scene.Frame, q int) {
		if r.counts.At(q) == counts[q] && counts[q] > 0 {
			r.markRotations(f, r.scanned, q, scene.Linked)
			f.Detail("problem.cyclic.detail", "pattern", phrase.Quoted(r.patterns[q]...), "starts", phrase.Numbers(r.markRotations(f, r.input.Field, q, scene.Linked), r.Base))
		}
	}
}

func (r *rotating) observe(e problems.Event) {
	switch e.Kind {
	case problems.Try:
		r.start(e.At)
	case problems.Check:
		r.cut(e, r.reading, len(r.patterns[r.current]))
	case problems.Take:
		r.count(e, r.reading, r.current)
	case problems.Record:
		r.Round("problem.cyclic.total", func(f *scene.Frame) {
			f.Say("pattern", phrase.Quoted(r.patterns[e.At]...), "count", e.Value)
			f.Vars("count", e.Value)
			f.Mark(r.counted, e.At, scene.Current)
			r.markRotations(f, r.scanned, e.At, scene.Match)
		})
	default:
		r.step(e)
	}
}

func (r *rotating) start(q int) {
	pattern := r.patterns[q]
	m := len(pattern)
	for i := 2*m - 1; i < len(r.text); i++ {
		r.letters.Set(i, scene.None)
	}
	r.current, r.text = q, slices.Concat(pattern, pattern[:m-1])
	for i, c := range r.text {
		r.letters.Set(i, int(c))
	}
	r.counts.Set(q, 0)
	r.Round("problem.cyclic.pattern", func(f *scene.Frame) {
		f.Say("pattern", phrase.Quoted(pattern...), "length", m)
		r.point(f, 0, "v")
		f.Vars("m", m)
		f.Mark(r.counted, q, scene.Window)
		solver.Span(f, r.row, 0, m, phrase.Equation("m", m), scene.Window)
	})
}

// cut and count take the reading as it is now, since their steps are shown after it has moved on.
func (r *rotating) cut(e problems.Event, now reading, m int) {
	r.Round(solver.Either(e.From == e.To, "problem.cyclic.cut", "problem.cyclic.climb"), func(f *scene.Frame) {
		f.Say("string", phrase.Quoted(now.text[e.At+1-m:e.At+1]...), "from", e.From, "state", e.To)
		f.Work("l = m = %d;  len[link[%d]] = %d %s m", m, e.From, r.shorter(e.From), solver.Either(e.From == e.To, "<", "="))
		r.point(f, e.To, "v")
		now.showMatch(f, e.At, e.At+1, m)
		if e.From != e.To {
			f.MarkEdge(r.machine, scene.LinkEdge(e.From, e.To), scene.Current)
		}
	})
}

func (r *rotating) count(e problems.Event, now reading, q int) {
	m, isNew := len(r.patterns[q]), e.Value > 0
	r.counts.Add(q, e.Value)
	r.Round(solver.Either(isNew, "problem.cyclic.rotation", "problem.cyclic.again"), func(f *scene.Frame) {
		count := r.counts.At(q)
		f.Say("string", phrase.Quoted(now.text[e.At+1-m:e.At+1]...), "state", e.To, "count", e.Value)
		r.point(f, e.To, "v")
		now.showMatch(f, e.At, e.At+1, m)
		f.Vars("count", count)
		markInText(f, r.scanned, widget.EndsIn(r.Automaton, e.To, 0, len(r.input.S)), m, solver.Either(isNew, scene.Match, scene.Window))
		if isNew {
			f.Work("count = %d + occ[%d] = %d+%d = %d", count-e.Value, e.To, count-e.Value, e.Value, count)
			f.Mark(r.counted, q, scene.Match)
		}
	})
}
