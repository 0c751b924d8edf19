package dictionary

import (
	"slices"

	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

var Chain = solver.Problem{
	ID: "chain", Structure: "ac", Cost: "O(Σm · log Σm)",
	Inputs:   []form.Input{form.WordsInput, {Key: "nums", Kind: form.Text, Label: "input.weights"}},
	Examples: []string{"p=a&p=ab&p=abb&p=baba&p=abbab&nums=1 2 3 5 8"},
	Solve:    solveChain,
}

const chainCode = `
order the fail tree depth first # order
best = zeros, in a segment tree
for each word w in turn:
  m = 0
  for each prefix of w, in state v:
    m = max(m, best[v])         # prefix bare
  total[w] = m + weight[w]      # extend begin
  raise best to total[w] on the # raise
    subtree of v, one range
take the greatest total         # best empty`

type chaining struct {
	*solver.Solver
	tree               automaton
	list               *solver.WordList
	weights            []int
	weight             *scene.Field
	order              solver.Board
	total, state, best *solver.Working // the last two by place in the order
	place              []int           // by state
	most               int             // the listing's m
}

func solveChain(s *solver.Solver) {
	c := &chaining{Solver: s, list: s.WordList(), weights: s.Numbers()}
	words := c.list.Words
	if len(c.weights) == 0 {
		c.weights = slices.Repeat([]int{1}, len(words))
	} else if len(c.weights) != len(words) {
		s.Refuse("nums", "problem.weights", "weights", len(c.weights), "words", len(words))
	}
	c.weight = c.list.Series(i18n.M("field.weight"), s.Given(c.weights), 0)
	chosen, weight := problems.Chain(words, c.weights)
	for _, k := range chosen {
		c.list.Chosen[k] = true
	}
	s.Answers["chosen"] = solver.OrEmpty(chosen)
	s.Opens = s.Opens.With("text", "")
	s.Answer(weight, "weight", weight, "words", c.list.Quoted(chosen))
	s.SayIfEmpty(len(chosen), "problem.chain.nothing")

	c.addFigures()
	s.Finale("list", "failtree")
	s.Trace(func() {
		s.Phase("words", chainCode, "ranges", "failtree", "list")
		problems.Observer(c.step).Chain(words, c.weights)
	})
}

func (c *chaining) addFigures() {
	c.total, c.tree = c.Working(c.list.Table, "total"), newAutomaton(c.Solver, c.list.Words)
	c.tree.Machine.StateLabel = func(v int) string {
		return solver.Either(v == 0, "ε", phrase.Abridged(c.tree.Trie.Prefix(v), 7))
	}
	inOrder := func(u, v int) int {
		if c.place == nil {
			return u - v
		}
		return c.place[u] - c.place[v]
	}
	c.AddGraph("failtree", scene.Full, scene.LinkTreeGraph(c.tree.Machine, c.tree.links.Link, inOrder)).WordLabels = true
	c.Entitle("failtree")
	c.order = c.Board("ranges", "", c.tree.Machine.Size)
	c.state, c.best = c.Working(c.order.Table, "v"), c.Counters(c.order.Table, "best")
	c.state.Format, c.best.Lanes = func(_, v int) string { return c.tree.Machine.StateLabel(v) }, 1
	c.OnlyWithSteps("ranges")
}

func (c *chaining) step(e problems.Event) {
	switch e.Kind {
	case problems.Try:
		c.place = slices.Clone(e.Items)
		for v, place := range c.place {
			c.state.Set(place, v)
		}
		c.Round("problem.chain.order", func(f *scene.Frame) {
			f.Vars("states", len(c.place))
			f.MarkRange(c.state.Field, 0, len(c.place), scene.Current)
		})
	case problems.Move:
		c.lookUp(e)
	case problems.Record:
		c.weigh(e)
	case problems.Take:
		c.raise(e)
	default:
		chosen := slices.Clone(e.Items)
		c.Round(solver.Either(len(chosen) > 0, "problem.chain.best", "problem.chain.empty"), func(f *scene.Frame) {
			f.Say("weight", e.Value)
			f.Vars("total", e.Value)
			f.MarkState(c.tree.Machine, 0, scene.RoleIf(len(chosen) == 0, scene.Current))
			for _, k := range slices.Backward(chosen) {
				f.Mark(c.list.Field, k, scene.Match)
				f.Mark(c.total.Field, k, solver.Either(k == chosen[len(chosen)-1], scene.Current, scene.Match))
			}
		})
	}
}

func (c *chaining) showWord(f *scene.Frame, k int) {
	f.Vars("w", phrase.Letters(c.list.Words[k]...))
	f.Mark(c.list.Fields[0], k, scene.Current)
}

func (c *chaining) lookUp(e problems.Event) {
	before, m := c.most, c.tree.Machine
	c.most = max(c.most, e.Value)
	c.Step(solver.Either(e.Value > 0, "problem.chain.prefix", "problem.chain.bare"), func(f *scene.Frame) {
		f.Say("prefix", phrase.Quoted(c.list.Words[e.At][:e.Length]...), "weight", e.Value)
		f.Work("m = max(%d, %d) = %d", before, e.Value, max(before, e.Value))
		c.showWord(f, e.At)
		f.Vars("m", max(before, e.Value))
		f.MarkPrefix(c.list.Field, e.At, e.Length, scene.Compared)
		f.MarkState(m, e.To, scene.Current)
		f.Tag(m, e.To, "v")
		f.MarkChain(m, e.To, c.tree.links.Link, scene.Link)
		c.order.Point(f, c.place[e.To], "v", scene.Current)
		f.Mark(c.best.Field, c.place[e.To], scene.Compared)
	})
}

func (c *chaining) weigh(e problems.Event) {
	m := c.most
	c.most = 0
	c.total.Set(e.At, e.Value)
	c.Step(solver.Either(e.From >= 0, "problem.chain.extend", "problem.chain.begin"), func(f *scene.Frame) {
		f.Say("word", phrase.Quoted(c.list.Words[e.At]...), "other", phrase.Quoted(c.list.Words[max(e.From, 0)]...))
		f.Work("total = %d + %d = %d", m, c.weights[e.At], e.Value)
		c.showWord(f, e.At)
		f.Vars("m", m)
		f.Mark(c.total.Field, e.At, scene.Current)
		f.Mark(c.weight, e.At, scene.Compared)
		f.Mark(c.total.Field, e.From, scene.RoleIf(e.From >= 0, scene.Compared))
	})
}

func (c *chaining) raise(e problems.Event) {
	for place := e.From; place < e.To; place++ {
		if e.Value > c.best.Latest(place) {
			c.best.Set(place, e.Value)
		}
	}
	c.Round("problem.chain.raise", func(f *scene.Frame) {
		f.Say("word", phrase.Quoted(c.list.Words[e.At]...), "weight", e.Value)
		c.showWord(f, e.At)
		f.Mark(c.total.Field, e.At, scene.Compared)
		f.Tag(c.tree.Machine, c.state.At(e.From), "v")
		c.order.Point(f, e.From, "v", scene.Current)
		solver.Span(f, c.best.Field, e.From, e.To, i18n.M("problem.label.subtree"), scene.Current)
		for place := e.From; place < e.To; place++ {
			f.MarkState(c.tree.Machine, c.state.At(place), scene.Current)
		}
	})
}
