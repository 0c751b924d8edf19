// Package automaton has the problems that are solved with the suffix automaton.
package automaton

import (
	"stringlab/algo/suffixautomaton"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/graphlayout"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

// drawing is the finished automaton of a string: the panels "sam" and "states".
type drawing struct {
	*suffixautomaton.Automaton
	machine *scene.Machine
	graph   *scene.Graph
	states  *scene.Table
}

// draw takes the name that the problem gives the string.
func draw(s *solver.Solver, name string, text []rune) drawing {
	a := suffixautomaton.New([][]rune{text}, nil)
	d := drawing{Automaton: a}
	d.machine = s.NewMachine(a.States(), func(v int, add func(scene.Edge)) {
		for c, to := range a.Edges(v) {
			add(scene.Arrow(v, c, to))
		}
		if v > 0 {
			add(scene.LinkEdge(v, a.Link(v)))
		}
	})
	d.machine.Explain = func(f *scene.Frame, v int) {
		if d.graph.Kinds&scene.SuffixLink != 0 {
			f.MarkChain(d.machine, v, a.Link, scene.Linked)
		}
		if v > 0 {
			f.Detail("problem.sam.detail", "state", v, "strings", phrase.Suffixes(d.stringOf(v, a.Len(v)), d.shorter(v)+1, 3), "count", a.Occurrences(v))
		}
	}
	d.graph = s.AddGraph("sam", scene.Full, &scene.Graph{
		Machine: d.machine, Kinds: scene.Transition | scene.SuffixLink, Shape: scene.Transition, Column: a.Len, Rows: d.arrange,
	})
	s.Entitle("sam", "string", name)
	d.states = s.StateTable("states", d.machine)
	d.states.Numbers(i18n.Raw("len"), phrase.Digits(len(text)), a.Len)
	d.states.Words(i18n.M("problem.label.longest"), len(text), a.Longest)
	s.Finale("input", "sam")
	return d
}

// caption writes something under each state's number, whatever the link key labels says.
func (d drawing) caption(text func(v int) string) {
	d.graph.AlwaysCaptioned = true
	d.machine.Caption = func(v int, _ string) string { return text(v) }
}

// arrange lays the prefixes along the spine, and hangs each clone from the state that its longest string passes last.
func (d drawing) arrange() []float64 {
	parent := make([]int, d.States())
	for v := range parent {
		for _, to := range d.Edges(v) {
			if d.Len(to) == d.Len(v)+1 {
				parent[to] = v
			}
		}
	}
	return graphlayout.SpineRows(d.States(), func(v int) bool { return !d.IsClone(v) }, d.Len, func(v int) int { return parent[v] })
}

// shorter returns the greatest length that the strings of v do not have.
func (d drawing) shorter(v int) int {
	if v == 0 {
		return 0
	}
	return d.Len(d.Link(v))
}

func (d drawing) stringOf(v, length int) []rune { return d.Longest(v)[d.Len(v)-length:] }

// strings lists those of v that are longer than from, up to the length to.
func (d drawing) strings(v, from, to int) string {
	const few, width = 3, 12
	if to-from > few {
		return phrase.Abridged(d.stringOf(v, from+1), width) + " … " + phrase.Abridged(d.stringOf(v, to), width)
	}
	return phrase.Listed(to-from, few, func(k int) string { return phrase.Abridged(d.stringOf(v, from+1+k), width) })
}

// transition returns the edge between two states. Every edge into a state has the same character.
func (d drawing) transition(from, to int) scene.Edge {
	return scene.Arrow(from, d.stringOf(to, 1)[0], to)
}

func (d drawing) point(f *scene.Frame, v int, name string) {
	f.Vars(name, v)
	f.MarkState(d.machine, v, scene.Current)
	f.Tag(d.machine, v, name)
}
