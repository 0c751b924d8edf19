package kit

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"stringlab/app/internal/form"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

// Exercise says how to make inputs to practise on.
type Exercise struct {
	Input func(r Dice) string // a short random one, as a fragment without v and view
	Cases []string            // the keys of the steps that it must have
}

// Dice gives the same numbers for a seed in every release, which package rand promises only of its sources.
type Dice struct{ source *rand.PCG }

// NewDice returns the dice of a seed.
func NewDice(seed uint64) Dice { return Dice{rand.NewPCG(seed, 1)} }

// Below returns a number in [0, n).
func (d Dice) Below(n int) int { return int(d.source.Uint64() % uint64(n)) }

// Word returns from least to most letters of an ASCII alphabet.
func (d Dice) Word(alphabet string, least, most int) string {
	word := make([]byte, least+d.Below(most-least+1))
	for i := range word {
		word[i] = alphabet[d.Below(len(alphabet))]
	}
	return string(word)
}

// Covers reports whether a scene has a step of every case.
func (e *Exercise) Covers(s *scene.Scene) bool {
	keys := s.StepKeys()
	return !slices.ContainsFunc(e.Cases, func(key string) bool { return !slices.Contains(keys, key) })
}

// Another returns the exercise of a seed, in the view and the conventions of state, which must have exercises.
func Another(state link.State, seed uint64) link.State {
	const tries = 2000 // far more than any topic needs, which a test checks
	exercise, dice := Find(state.View).Exercise, NewDice(seed)
	var candidate link.State
	for range tries {
		candidate = form.Blank(state, state.View).WithAll(form.Parse(exercise.Input(dice)))
		if exercise.Covers(Build(candidate, link.PageLimits)) {
			break
		}
	}
	return candidate.With("practice", "1").With("seed", strconv.FormatUint(seed, 10))
}

// seeded gives a link that has a seed and no input the exercise of that seed.
func seeded(state link.State) link.State {
	seed, err := strconv.ParseUint(state.Get("seed"), 10, 64)
	if err != nil || form.HasInput(state) || Find(state.View).Exercise == nil {
		return state
	}
	return Another(state, seed).With("practice").WithAll(state).At(state.Step)
}
