package topictest

import (
	"slices"
	"strings"

	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
)

// Everyday is a view, mode or problem with what a newcomer would type into it.
type Everyday struct {
	*scene.Scene
	Form  string // such as "lz lzw" or "problem common"
	Input string // "example", or a name in everydayInputs
}

var everydayInputs = []struct{ name, text, words string }{
	{"mississippi", "mississippi", "issi sip miss"},
	{"abracadabra", "abracadabra", "abra cad bra"},
	{"sentence", "the cat sat on the mat", "the cat at"},
	{"repeats", "to be or not to be", "to be not"},
	{"letters", "a quick brown fox jumps", "quick fox own"},
	{"words", "banana", "apple apply banana band can"},
}

// EverydayScenes builds every view, mode and problem on its example and on each everyday input that it accepts.
func EverydayScenes() (scenes []Everyday) {
	for _, state := range everyForm() {
		example := topic.Catalogue.Build(state.With("links", "auto"), link.PageLimits)
		if len(example.Panels) == 0 {
			continue
		}
		name := strings.Join(slices.Concat([]string{state.View}, state.All("id"), state.All("mode"), state.All("by")), " ")
		scenes = append(scenes, Everyday{example, name, "example"})
		for _, input := range everydayInputs {
			typed := typedInto(example, input.text, strings.Fields(input.words))
			if built := topic.Catalogue.Build(typed, link.PageLimits); typed.Plain() != example.State.Plain() && !built.Failed() && !built.HasErrors() {
				scenes = append(scenes, Everyday{built, name, input.name})
			}
		}
	}
	return scenes
}

func everyForm() (states []link.State) {
	for _, view := range topic.Catalogue.Topics {
		built := topic.Catalogue.Build(link.New(view.ID), link.PageLimits)
		states = append(states, link.New(view.ID))
		for _, in := range built.Inputs {
			for k := 1; in.Key == "mode" && k < len(in.Choices); k++ {
				states = append(states, link.New(view.ID).With(in.Key, in.Choices[k]))
			}
		}
		for k := 0; view.ID == "problem" && k < len(built.Cards); k++ {
			states = append(states, solutions(built.Cards[k].State)...)
		}
	}
	return states
}

// solutions returns a card's link, or one for each solution if its problem has several.
func solutions(state link.State) (states []link.State) {
	in, ok := topic.Catalogue.InputFor(state, "by")
	if !ok {
		return []link.State{state}
	}
	for _, by := range in.Choices {
		states = append(states, topic.Catalogue.Choose(state, "by", by))
	}
	return states
}

func typedInto(example *scene.Scene, text string, words []string) link.State {
	state := example.State
	for _, in := range example.Inputs {
		switch {
		case in.Key == "nums" || in.Folded:
		case in.Kind == form.Text:
			state = state.With(in.Key, text)
		case in.Kind == form.First:
			state = state.With(in.Key, words[0])
		case in.Kind == form.List:
			state = state.With(in.Key, words...)
		case in.Kind == form.Rest:
			state = state.With(in.Key, state.Get(in.Key), strings.Join(words, ""))
		}
	}
	return state
}

// IsPanned reports whether a frame's main figure is the one that need not be whole: the trie of all suffixes of a
// sentence, while it is built. It has about n²/2 states, which is its lesson, and the steps need the text beside it.
func (e Everyday) IsPanned(f *scene.Frame) bool {
	return e.Form == "trie" && !f.IsFinished() && e.OnStage(f)[0].ID == "suffixes" && e.Panel("suffixes").Graph.States() > 200
}

// PhaseSteps returns a step of each phase, and then link.Finished.
func PhaseSteps(s *scene.Scene) (steps []int) {
	for _, phase := range s.Phases() {
		if from, to := s.StepsOf(&phase); from < to {
			steps = append(steps, to-1)
		}
	}
	return append(steps, link.Finished)
}
