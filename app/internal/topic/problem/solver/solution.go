package solver

import (
	"slices"
	"strings"

	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
)

// Solution is a second way to solve a problem, with the same result. The link key "by" chooses it.
// Its messages are "problem." + ID + "." + By + ".idea" and ".plan".
type Solution struct {
	By, Beside      string // its value of the key, and that of the problem's own solution
	Label           string // of the choice, if that is not "input.by"
	Structure, Cost string
	Solve           func(*Solver)
}

// SolvedAs returns the problem with the solution that a link chooses, and with that choice among its inputs.
func (p *Problem) SolvedAs(state link.State) *Problem {
	other := p.Other
	if other == nil {
		return p
	}
	solved, choice := *p, form.OneOf("by", other.Beside, other.By)
	choice.IsMethod = true
	if other.Label != "" {
		choice.Label = other.Label
	}
	solved.Inputs = append(slices.Clip(p.Inputs), choice)
	if state.Get("by") == other.By {
		key := "&by=" + other.By // which some examples end in already
		solved.Examples = seq.Of(len(p.Examples), func(k int) string { return strings.TrimSuffix(p.Examples[k], key) + key })
		// An example that was made for this solution shows more of it, so it comes first.
		if own := slices.IndexFunc(p.Examples, func(example string) bool { return strings.HasSuffix(example, key) }); own >= 0 {
			solved.Examples, solved.Listed = slices.Concat(solved.Examples[own:], solved.Examples[:own]), 0
		}
		solved.by, solved.Structure, solved.Cost, solved.Solve = other.By, other.Structure, other.Cost, other.Solve
	}
	return &solved
}

// AsListed returns a link to the problem with the solution of its listed example.
func (p *Problem) AsListed(state link.State) link.State {
	return state.With("id", p.ID).With("by", form.Parse(p.Examples[p.Listed]).All("by")...)
}

// checkSolution is for a problem with one solution. The form checks the choice of one that has two.
func (s *Solver) checkSolution() {
	if by := s.State.Get("by"); s.problem.Other == nil && s.State.Has("by") {
		if by != s.problem.Structure {
			s.Notify(form.Info, "", "problem.oneSolution", "value", phrase.Clipped(by))
		}
		s.State = s.State.With("by")
	}
}
