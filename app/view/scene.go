// Package view turns a link's state into a scene: tables, graphs, answers and
// steps. Each topic is one file. Nothing here touches the DOM.
package view

import (
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/render"
)

// Severity says how much a Notice matters.
type Severity int

// The severities, in rising order.
const (
	Success Severity = iota - 1
	Info
	Damaged // part of the link or of the input was unusable; the rest is shown
	Fatal   // there is no result
)

// Notice is a message about the input.
type Notice struct {
	Severity Severity
	Key      string // the input that it belongs beside; empty for the whole page
	Msg      i18n.Msg
	Offer    *Offer
}

// Offer is a link to another state.
type Offer struct {
	Label i18n.Msg
	State link.State
}

// Card is an entry of a searchable list.
type Card struct {
	ID          string
	Title, Note i18n.Msg
	Tags        string
	Thumbnail   string // the panel that stands for it, if any
	State       link.State
}

// Place is where a panel goes on a wide screen.
type Place int

// The places.
const (
	Full Place = iota
	Half
	Third
	Aside
)

// Panel is one figure of a scene: a table or a graph.
type Panel struct {
	ID    string
	Title i18n.Msg
	Place Place
	Table *Table
	Graph *Graph
	Chart func(i18n.Language) render.Chart // with a Table of the same numbers
}

// Scene is all that a state shows. It stands at one step at a time, so it is
// not safe for concurrent use.
type Scene struct {
	Topic   *Topic
	State   link.State // with the example filled in, if the link had no input
	Inputs  []Input
	Title   i18n.Msg
	Intro   []i18n.Msg
	Answer  []i18n.Msg // shown above the panels
	Cards   []Card
	Search  i18n.Msg // what the cards can be found by
	Panels  []*Panel
	Facts   []i18n.Msg
	Offers  []Offer
	Notices []Notice

	// Suggested is the step that computes the first wrong cell of a pasted array, or link.Finished.
	Suggested int

	// Arrays and Answers are the finished result under its JSON names.
	Arrays  map[string][]int
	Answers map[string]any

	trace   recorder
	closing func(*Frame) // marks the finished result
}

// Failed reports whether the input was refused.
func (s *Scene) Failed() bool {
	return slices.ContainsFunc(s.Notices, func(n Notice) bool { return n.Severity == Fatal })
}

// hasErrors reports whether some field holds something unusable.
func (s *Scene) hasErrors() bool {
	return slices.ContainsFunc(s.Notices, func(n Notice) bool { return n.Severity > Info && n.Key != "" })
}

// Chosen returns the value of a Choice, which is its first if the link has none.
func (s *Scene) Chosen(key string) string {
	if k := slices.IndexFunc(s.Inputs, func(in Input) bool { return in.Key == key }); k >= 0 && !s.State.Has(key) {
		return s.Inputs[k].Choices[0]
	}
	return s.State.Get(key)
}

// Panel returns the panel with the given ID, or nil.
func (s *Scene) Panel(id string) *Panel {
	for _, p := range s.Panels {
		if p.ID == id {
			return p
		}
	}
	return nil
}
