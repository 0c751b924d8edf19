package dictionary

import (
	"stringlab/algo/problems"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

var Prefixes = solver.Problem{
	ID: "prefixes", Structure: "trie", Cost: "O(Σm)",
	Inputs:   []form.Input{form.WordsInput, form.QueryInput},
	Examples: []string{"p=a&p=ab&p=abc&p=abd&p=b&q=ab"},
	Solve:    solvePrefixes,
}

const prefixesCode = `
v = root; shorter = 0
for each letter ch of q:
  if v has no ch: longer = 0; stop # missing
  v = next[v][ch]                  # pass
  shorter += ends[v]               # word
longer = count[v]                  # below
for each word, which ends in v:
  if count[v] > 1:                 # alone
    the list is not prefix-free    # shared`

type querying struct {
	*solver.Solver
	tree             *widget.WordTree
	query            []rune
	board            solver.Board
	row, count, ends *scene.Field
	shorter          int
}

func solvePrefixes(s *solver.Solver) {
	query, list := s.Row("q", []rune(s.State.Get("q"))), s.WordList()
	words := list.Words
	longer, shorter, clash := problems.Prefixes(words, query.S)
	for _, k := range longer {
		list.Chosen[k] = true
	}
	for _, k := range shorter {
		s.Mark(query, 0, len(words[k]))
	}
	s.Opens = s.Opens.With("text")
	s.Answer(map[string]any{"starting": len(longer), "prefixes": len(shorter), "prefixFree": clash == nil}, "longer", len(longer), "shorter", len(shorter))
	if clash == nil {
		s.Fact("problem.prefixes.free")
	} else {
		s.Fact("problem.prefixes.clash", "prefix", phrase.Quoted(words[clash[0]]...), "word", phrase.Quoted(words[clash[1]]...))
	}

	t, digits := trie.New(words...), phrase.Digits(len(words))
	q := querying{Solver: s, query: query.S, board: s.Board("query", "i", len(query.S)), tree: s.Trie(t)}
	states := addStates(s, q.tree, words)
	q.row, q.count, q.ends = q.board.Row("q", query.S, 0), states.Numbers(i18n.Raw("count"), digits, t.Count), states.Numbers(i18n.Raw("ends"), digits, t.Ends)
	s.Finale("input", "list", "trie")
	s.Trace(func() {
		s.Phase("query", prefixesCode, "trie", "query", "states")
		problems.Observer(func(e problems.Event) {
			switch e.Kind {
			case problems.Move:
				if e.To >= 0 {
					q.shorter += t.Ends(e.To)
				}
				q.follow(e)
			case problems.Take:
				q.countBelow(e.To)
			default:
				if e.At == 0 {
					s.Phase("words", prefixesCode, "trie", "states")
				}
				q.check(e.To)
			}
		}).Prefixes(words, query.S)
	})
}

func (q querying) follow(e problems.Event) {
	key, v, ends := "problem.prefixes.missing", e.From, 0
	if e.To >= 0 {
		v, ends = e.To, q.tree.Trie.Ends(e.To)
		key = solver.Either(ends > 0, "problem.prefixes.word", "problem.prefixes.pass")
	}
	q.Round(key, func(f *scene.Frame) {
		f.Say("char", phrase.Quoted(q.query[e.At]), "state", v, "count", ends, "prefix", phrase.Quoted(q.query[:e.At+1]...))
		point(f, q.tree.Machine, v)
		f.Vars("shorter", q.shorter)
		q.tree.MarkPath(f, v, scene.Window)
		q.board.Point(f, e.At, "ch", scene.Current)
		f.MarkRange(q.row, 0, e.At, scene.Window)
		f.Mark(q.row, e.At, scene.Verdict(e.To >= 0))
		if e.To >= 0 {
			f.Work("shorter = %d+%d = %d", q.shorter-ends, ends, q.shorter)
			f.Mark(q.ends, v, scene.Compared)
			f.MarkEdge(q.tree.Machine, q.tree.EdgeInto(v), scene.Current)
		}
	})
}

// markBelow marks the subtree of v, and in it the ends of words with a role.
func (q querying) markBelow(f *scene.Frame, v int, role scene.Role) {
	t := q.tree.Trie
	point(f, q.tree.Machine, v)
	f.Mark(q.count, v, scene.Current)
	isBelow := map[int]bool{v: true}
	for u := v + 1; u < t.States(); u++ { // a parent is older than its child
		if isBelow[t.Parent(u)] {
			isBelow[u] = true
			f.MarkEdge(q.tree.Machine, q.tree.EdgeInto(u), role)
			f.MarkState(q.tree.Machine, u, scene.RoleIf(t.Ends(u) > 0, role))
		}
	}
}

func (q querying) countBelow(v int) {
	q.Round("problem.prefixes.below", func(f *scene.Frame) {
		count := q.tree.Trie.Count(v)
		f.Say("state", v, "count", count)
		f.Work("longer = count[%d] = %d", v, count)
		q.markBelow(f, v, scene.Match)
		f.MarkRange(q.row, 0, len(q.query), scene.Match)
	})
}

func (q querying) check(v int) {
	count := q.tree.Trie.Count(v)
	q.Round(solver.Either(count > 1, "problem.prefixes.shared", "problem.prefixes.alone"), func(f *scene.Frame) {
		f.Say("word", phrase.Quoted(q.tree.Trie.Prefix(v)...), "state", v, "count", count-1)
		f.Work("count[%d] = %d", v, count)
		q.markBelow(f, v, scene.Mismatch)
		q.tree.MarkPath(f, v, scene.Window)
	})
}
