package automaton

import (
	"strconv"

	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

// KthByPaths is the second solution of the problem "kth".
var KthByPaths = solver.Solution{By: "sam", Beside: "sa", Structure: "sam", Cost: "O(n)", Solve: solveKth}

const pathsCode = `
for each v, longest first:
  paths[v] = 1             # leaf
  for each edge v –ch→ u:
    paths[v] += paths[u]   # sum
if k > paths[root]-1: none # enough tooFew`

const walkCode = `
v = root; w = ε
while k > 0:
  for each edge v –ch→ u, by rising ch:
    if k ≤ paths[u]: break
    k = k - paths[u]       # pass
  v = u; w = w+ch; k = k-1 # enter arrive`

type pathCounting struct {
	*solver.Solver
	drawing
	paths *scene.Series
	field *scene.Field
	text  solver.Sequence
	word  []rune // the answer
}

// maxBracketedText is the length up to which the automaton fits on the stage with brackets round each count.
const maxBracketedText = 13

func solveKth(s *solver.Solver) {
	text, k := s.TextAlone(), s.K(1)
	c := pathCounting{Solver: s, drawing: draw(s, "s", text.S), text: text}
	paths := make([]int, c.States())
	c.word = problems.Observer(func(e problems.Event) {
		if e.Kind == problems.Record {
			paths[e.At] = e.Value
		}
	}).KthByPaths(c.Automaton, k)
	if c.word == nil {
		s.NoAnswer()
	} else {
		s.MarkFirst(text, c.word)
		s.AnswerString(c.word)
		s.Opens = s.Opens.With("q", string(c.word))
		s.AlsoClosing(func(f *scene.Frame) { c.markWalk(f, len(c.word)) })
	}

	c.paths = s.NewSeries(paths)
	c.field = c.states.Series(i18n.Raw("paths"), c.paths, 0)
	c.graph.Kinds = scene.Transition
	title, before, after := "problem.panel.paths", "(", ")"
	if len(text.S) > maxBracketedText {
		title, before, after = "problem.panel.barePaths", "", ""
	}
	s.Panel("sam").Title = i18n.M(title)
	c.caption(func(v int) string { return countCaption(before, c.paths.At(v), after) })
	text.Field.Lanes = 1
	s.Finale("sam", "input")
	s.Trace(func() {
		s.Phase("paths", pathsCode, "sam", "states")
		problems.Observer(func(e problems.Event) {
			if e.Kind != problems.Record {
				c.walk(e)
				return
			}
			c.count(e.At, e.Value)
			if e.At == 0 {
				c.total(k, e.Value-1)
				s.Phase("walk", walkCode, "sam", "input")
			}
		}).KthByPaths(c.Automaton, k)
	})
}

// countCaption is empty until the steps have reached the count.
func countCaption(before string, count int, after string) string {
	return solver.Either(count == scene.None, "", before+strconv.Itoa(count)+after)
}

func (c pathCounting) count(v, paths int) {
	c.paths.Set(v, paths)
	c.Round(solver.Either(paths == 1, "problem.kth.leaf", "problem.kth.sum"), func(f *scene.Frame) {
		c.point(f, v, "v")
		f.Mark(c.field, v, scene.Current)
		var terms []string
		for char, to := range c.Edges(v) {
			f.MarkEdge(c.machine, scene.Arrow(v, char, to), scene.Compared)
			f.MarkState(c.machine, to, scene.Compared)
			f.Mark(c.field, to, scene.Compared)
			terms = append(terms, "+ "+strconv.Itoa(c.paths.At(to)))
		}
		f.Say("state", v, "edges", len(terms), "count", paths)
		if f.Work("paths[%d] = 1", v); paths > 1 {
			f.Work("%s %s = %d", f.Worked, phrase.Listed(len(terms), 12, func(k int) string { return terms[k] }), paths)
		}
	})
}

func (c pathCounting) total(k, substrings int) {
	c.Round(solver.Either(k <= substrings, "problem.kth.enough", "problem.kth.tooFew"), func(f *scene.Frame) {
		f.Say("count", substrings, "k", k)
		f.Work("paths[0]-1 = %d %s k = %d", substrings, solver.Either(k <= substrings, "≥", "<"), k)
		f.Vars("k", k)
		f.MarkState(c.machine, 0, scene.Current)
		f.Mark(c.field, 0, scene.Current)
	})
}

// markWalk marks the path of the answer's first letters.
func (c pathCounting) markWalk(f *scene.Frame, length int) {
	path := c.Walk(c.word[:length])
	for k, char := range c.word[:length] {
		f.MarkEdge(c.machine, scene.Arrow(path[k], char, path[k+1]), scene.Match)
		f.MarkState(c.machine, path[k+1], scene.Match)
	}
}

func (c pathCounting) walk(e problems.Event) {
	k, length, isEntered := e.Value, e.Length+1, e.Kind == problems.Move
	key := solver.Either(isEntered, solver.Either(k == 1, "problem.kth.arrive", "problem.kth.enter"), "problem.kth.pass")
	c.Round(key, func(f *scene.Frame) {
		edge, paths, tried := c.transition(e.From, e.To), c.paths.At(e.To), c.stringOf(e.To, length)
		f.Say("char", phrase.Quoted(edge.Char), "state", e.To, "count", paths, "string", phrase.Quoted(tried...), "k", k)
		role, left := solver.Either(isEntered, scene.Current, scene.Mismatch), k-solver.Either(isEntered, 1, paths)
		f.Work("k = %d %s paths[%d] = %d  ⇒  k = %d-%d = %d", k, solver.Either(isEntered, "≤", ">"), e.To, paths, k, k-left, left)
		c.point(f, solver.Either(isEntered, e.To, e.From), "v")
		f.MarkEdge(c.machine, edge, role)
		f.MarkState(c.machine, e.To, role)
		c.markWalk(f, e.Length)
		if !isEntered {
			f.Tag(c.machine, e.To, "u")
		}
		spelt := c.word[:solver.Either(isEntered, length, e.Length)]
		f.Vars("k", left, "w", solver.Either(len(spelt) > 0, phrase.Letters(spelt...), "ε"))
		if starts := solver.Occurrences(c.text.S, spelt); len(starts) > 0 {
			solver.Span(f, c.text.Field, starts[0], starts[0]+len(spelt), i18n.Raw("w"), scene.Match)
		}
	})
}
