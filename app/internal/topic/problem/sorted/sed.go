package sorted

import (
	"slices"

	"stringlab/algo/problems"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

var Sed = solver.Problem{
	ID: "sed", Structure: "sa", Cost: "O(n²)", Limit: 2000,
	Inputs:   solver.TwoTexts,
	Examples: []string{"text=abcabc&p=axcaxc", "text=abaab&p=cac"},
	Solve:    solveSed,
}

const sedCode = `
for x = 1, 2, … while x < best:
  for each group of rows with lcp ≥ x:
    X = their first x letters
    times = how often X is replaced in A
    y = x + (|B|-|A|) / times
    if y is no length: continue     # uneven
    Y = y letters of B at X's start # try
    by LCP, check that each kept    # kept keptDiffers
      stretch is the same in B
    and that each Y is the first    # again againDiffers
    if all hold and x+y < best:     # longer
      best = x+y                    # best`

func solveSed(s *solver.Solver) {
	a, b := s.Row("A", s.Text()), s.Row("B", s.Pattern())
	if r, ok := problems.Sed(a.S, b.S); ok {
		for k, start := range r.Starts {
			s.Mark(a, start, r.X.Len())
			s.Mark(b, start+k*(r.Y.Len()-r.X.Len()), r.Y.Len())
		}
		x, y := a.S[r.X.Start:r.X.End], b.S[r.Y.Start:r.Y.End]
		s.Opens = s.Opens.With("p", string(x))
		s.Answer(map[string]string{"x": string(x), "y": string(y)}, "x", phrase.Quoted(x...), "y", phrase.Quoted(y...))
	} else {
		s.NoAnswer()
	}

	c := candidate{Solver: s, joined: zfunc.Join(a.S, b.S), lenA: len(a.S)}
	board := s.Board("scan", "i", len(c.joined))
	board.Fields[0].Lanes = 0
	c.row = board.Row("A∎B", c.joined, 1)
	c.suffixes = newSuffixes(s, "sorted", c.joined)
	s.Entitle("sortedOf", "string", "A∎B")
	c.suffixes.suffix.Lanes = 1
	s.Finale("input", "sorted")
	s.Trace(func() {
		s.Phase("candidates", sedCode, "scan", "sorted")
		problems.Observer(func(e problems.Event) {
			if e.Kind == problems.Try {
				c.x, c.y, c.starts = e.Length, e.Value, slices.Clone(e.Items)
			}
			c.step(e)
		}).Sed(a.S, b.S)
	})
}

// candidate is an X of length x, with the starts at which it is replaced by a Y of length y.
type candidate struct {
	*solver.Solver
	joined   []rune
	lenA     int
	row      *scene.Field
	suffixes suffixes
	x, y     int // y is -1 if no length will do
	starts   []int
}

// inB returns where replacement k stands in the joined strings.
func (c candidate) inB(k int) int { return c.lenA + 1 + c.starts[k] + k*(c.y-c.x) }

// show braces every X and Y, and fills them with a role.
func (c candidate) show(f *scene.Frame, role scene.Role) {
	f.Vars("x", c.x, "times", len(c.starts))
	for k, start := range c.starts[:min(len(c.starts), solver.MaxAlike)] {
		f.Brace(c.row, start, start+c.x, i18n.Raw("X"), scene.Current)
		f.MarkRange(c.row, start, start+c.x, role)
		if c.y > 0 {
			f.Brace(c.row, c.inB(k), c.inB(k)+c.y, i18n.Raw("Y"), scene.Current)
			f.MarkRange(c.row, c.inB(k), c.inB(k)+c.y, role)
		}
	}
	if c.y >= 0 {
		f.Vars("y", c.y)
	}
}

func (c candidate) say(f *scene.Frame) {
	var y []rune
	if c.y > 0 {
		y = c.joined[c.inB(0):][:c.y]
	}
	f.Say("x", phrase.Quoted(c.joined[c.starts[0]:][:c.x]...), "y", phrase.Quoted(y...), "count", len(c.starts), "length", c.x+c.y)
}

func (c candidate) step(e problems.Event) {
	switch e.Kind {
	case problems.Try:
		c.EndRound()
		c.Step(solver.Either(c.y < 0, "problem.sed.uneven", "problem.sed.try"), c.describeTry)
	case problems.Check:
		c.check(e)
	default:
		c.Step(solver.Either(e.Kind == problems.Take, "problem.sed.best", "problem.sed.longer"), func(f *scene.Frame) {
			c.say(f)
			f.Work("x+y = %d+%d = %d", c.x, c.y, c.x+c.y)
			c.show(f, scene.Match)
		})
	}
}

func (c candidate) describeTry(f *scene.Frame) {
	c.say(f)
	f.Work("y = %d + (%d-%d)/%d", c.x, len(c.joined)-1-c.lenA, c.lenA, len(c.starts))
	if c.y >= 0 {
		f.Work("%s = %d", f.Worked, c.y)
	}
	c.show(f, scene.Current)
	for _, start := range c.starts {
		row := int(c.suffixes.index.Rank[start])
		f.Mark(c.suffixes.sa, row, scene.Current)
		f.MarkPrefix(c.suffixes.suffix, row, c.x, scene.Match)
	}
}

func (c candidate) check(e problems.Event) {
	holds := e.Value >= e.Length
	key := solver.Either(holds, "problem.sed.kept", "problem.sed.keptDiffers")
	if e.From > c.lenA {
		key = solver.Either(holds, "problem.sed.again", "problem.sed.againDiffers")
	}
	c.Step(key, func(f *scene.Frame) {
		f.Say("string", phrase.Quoted(c.joined[e.From:][:e.Length]...), "other", phrase.Quoted(c.joined[e.To:][:e.Length]...))
		f.Work("LCP(%d, %d) = %d %s %d", c.Pos(e.From), c.Pos(e.To), e.Value, solver.Either(holds, "≥", "<"), e.Length)
		c.show(f, 0)
		for _, start := range []int{e.From, e.To} {
			f.MarkRange(c.row, start, start+min(e.Value, e.Length), scene.Match)
			f.Mark(c.row, start+e.Value, scene.RoleIf(!holds, scene.Mismatch))
		}
		c.suffixes.showQuery(f, e.From, e.To)
	})
}
