package topickit

import (
	"slices"
	"strconv"

	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

// Exercise says how to make inputs to practise on.
type Exercise struct {
	Input func(r form.Dice) string // a short random one, as a fragment without v and view
	Cases []string                 // the keys of the steps that it must have

	ByMode      map[string][]string                 // the cases for a value of the link key mode, if they are others
	InputByMode map[string]func(r form.Dice) string // likewise for Input

	// Wider serves Random if Input makes too few different ones. Input cannot change, since a seed keeps its exercise.
	Wider func(r form.Dice) string
}

// Covers reports whether a scene has a step of every case.
func (e *Exercise) Covers(s *scene.Scene) bool {
	keys, cases := s.StepKeys(), e.Cases
	if others, ok := e.ByMode[s.State.Get("mode")]; ok {
		cases = others
	}
	return !slices.ContainsFunc(cases, func(key string) bool { return !slices.Contains(keys, key) })
}

// Another returns the exercise of a seed, in the view, mode and conventions of state, which must have exercises.
func (c *Catalogue) Another(state link.State, seed uint64) link.State {
	exercise := c.Find(state.View).Exercise
	input := exercise.Input
	if other, ok := exercise.InputByMode[state.Get("mode")]; ok {
		input = other
	}
	return c.draw(state, input, seed).With("seed", strconv.FormatUint(seed, 10))
}

// Random is Another for a learner who wants a new input. Its link has a seed only if that seed alone gives the same input.
func (c *Catalogue) Random(state link.State, seed uint64) link.State {
	if wider := c.Find(state.View).Exercise.Wider; wider != nil {
		return c.draw(state, wider, seed)
	}
	return c.Another(state, seed)
}

func (c *Catalogue) draw(state link.State, input func(form.Dice) string, seed uint64) link.State {
	const tries = 2000 // far more than any topic needs, which a test checks
	exercise, d := c.Find(state.View).Exercise, form.NewDice(seed)
	var candidate link.State
	for range tries {
		candidate = c.Blank(state, state.View).With("mode", state.All("mode")...).WithAll(form.Parse(input(d)))
		if exercise.Covers(c.Build(candidate, link.PageLimits)) {
			break
		}
	}
	return candidate.With("practice", "1")
}

// seeded gives a link that has a seed and no input the exercise of that seed.
func (c *Catalogue) seeded(state link.State) link.State {
	seed, err := strconv.ParseUint(state.Get("seed"), 10, 64)
	if err != nil || c.HasInput(state) || c.Find(state.View).Exercise == nil {
		return state
	}
	return c.Another(state, seed).With("practice").WithAll(state).At(state.Step)
}
