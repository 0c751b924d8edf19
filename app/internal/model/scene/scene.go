// Package scene is what the page and export read: tables, graphs, facts and steps, and the frame of each step.
// Topics fill it in. It knows no algorithm, and nothing here touches the DOM.
package scene

import (
	"fmt"
	"slices"
	"strconv"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/handout"
	"stringlab/app/link"
	"stringlab/render"
)

// Card is an entry of a searchable list.
type Card struct {
	ID          string
	Title, Note i18n.Msg
	Tags        string
	Thumbnail   string // the panel that stands for it, if any
	State       link.State
	Posed       link.State // of a problem: what the page opens, while State solves it
	Conventions link.State // of a judge: the keys that make the page answer as it asks

	Section    i18n.Msg // its heading in the list, if there are headings
	Difficulty int      // from 1 to 3, or 0 for none

	Group           i18n.Msg   // where it belongs, for the results of a search
	Keywords, About []i18n.Msg // words and prose that find it, and are not shown; any may be missing
}

// Address returns the card's link for a new tab, which does not take the reader's input along.
func (c Card) Address() link.State {
	if c.Thumbnail != "" {
		return c.State
	}
	return link.New(c.State.View).With("id", c.State.All("id")...).With("by", c.Posed.All("by")...).With("pose", c.Posed.All("pose")...).WithAll(c.Conventions)
}

// Attempt is how the input stands against the goal of a challenge.
type Attempt struct {
	Goal, Remark i18n.Msg // one that is met may have no remark
	IsMet        bool
}

// Place is a hint of a panel's width, which app/view passes on to programs. The page and the slides lay panels out by their needs instead.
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
	View    string
	State   link.State // with the example filled in, if the link had no input
	Inputs  []form.Input
	Title   i18n.Msg
	Intro   []i18n.Msg
	Plan    i18n.Msg   // what the steps will do and why, in plain words, for step 0; may be empty
	Answer  []i18n.Msg // shown above the panels
	Cards   []Card
	Search  i18n.Msg // what the cards can be found by
	Panels  []*Panel
	Facts   []i18n.Msg
	Offers  []form.Offer
	Notices []form.Notice

	Assignment *Assignment        // nil for a view with a form
	Posed      *form.Pose         // nil unless a problem is set and not solved
	Worksheet  *handout.Worksheet // likewise
	Attempt    *Attempt           // nil without a challenge
	Moments    []string           // what KeySteps looks for; see topickit.Topic.KeySteps

	Chapter    string   // the ID of the book's chapter that explains it, if any
	Invitation i18n.Msg // the words of a link to the book's contents, in a view where a newcomer starts

	HasOwnSteps bool // the link's step counts something that the scene does not record, such as a lesson's slides

	// Suggested is the step that computes the first wrong cell of a pasted array, or link.Finished.
	Suggested int

	// Arrays and Answers are the finished result under its JSON names.
	Arrays  map[string][]int
	Answers map[string]any

	Size int // code points of input
	Base int // where shown positions start

	finale, insisted []string
	leadsByPhase     map[int][]string // by the phase's first step
	consultedByPhase map[int][]string
	trace            recorder
	Closing          func(*Frame) // marks the finished result
}

// New returns the empty scene of a state, under its form.
func New(state link.State, f form.Form) *Scene {
	return &Scene{
		View: state.View, State: state, Inputs: f.Inputs, Title: f.Title, Intro: f.Intro, Plan: f.Plan, Posed: f.Pose, Suggested: link.Finished,
		Arrays: map[string][]int{}, Answers: map[string]any{}, trace: recorder{position: link.Finished},
		leadsByPhase: map[int][]string{}, consultedByPhase: map[int][]string{},
	}
}

// Failed reports whether the input was refused.
func (s *Scene) Failed() bool {
	return slices.ContainsFunc(s.Notices, func(n form.Notice) bool { return n.Severity == form.Fatal })
}

// HasErrors reports whether some field holds something unusable.
func (s *Scene) HasErrors() bool {
	return slices.ContainsFunc(s.Notices, func(n form.Notice) bool { return n.Severity > form.Info && n.Key != "" })
}

// Chosen returns the value of a Choice, which is its first if the link has none.
func (s *Scene) Chosen(key string) string {
	if k := slices.IndexFunc(s.Inputs, func(in form.Input) bool { return in.Key == key }); k >= 0 && !s.State.Has(key) {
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

func (s *Scene) Notify(severity form.Severity, key, message string, args ...any) {
	s.Notices = append(s.Notices, form.Notice{Severity: severity, Key: key, Msg: i18n.Named(message, args...)})
}

// Fact adds to what is said of the finished result.
func (s *Scene) Fact(message string, args ...any) {
	s.Facts = append(s.Facts, i18n.Named(message, args...))
}

// Pos returns a position as it is shown.
func (s *Scene) Pos(i int) int { return i + s.Base }

// CellName returns an expression such as z[3] for the cell at position i.
func (s *Scene) CellName(array string, i int) i18n.Code {
	return i18n.Code(array + "[" + strconv.Itoa(s.Pos(i)) + "]")
}

// AlsoClosing adds to the marks of the finished result.
func (s *Scene) AlsoClosing(mark func(*Frame)) {
	earlier := s.Closing
	s.Closing = func(f *Frame) {
		if earlier != nil {
			earlier(f)
		}
		mark(f)
	}
}

// Refused returns the scene's form with a message in place of the result.
func (s *Scene) Refused(why form.Notice) *Scene {
	return &Scene{View: s.View, State: s.State, Inputs: s.Inputs, Title: s.Title, Intro: s.Intro, Posed: s.Posed, Attempt: s.Attempt, Chapter: s.Chapter, Suggested: link.Finished, Notices: append(s.Notices, why)}
}

// Crashed returns the scene to show after a panic while showing state.
func (s *Scene) Crashed(state link.State, cause any) *Scene {
	crashed := s.Refused(form.Notice{Severity: form.Fatal, Msg: i18n.Named("error.panic", "cause", i18n.Code(fmt.Sprint(cause)))})
	crashed.State = state
	return crashed
}
