package view

import (
	"math"
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

// Steps are recorded only within these limits.
const (
	MaxSteps       = 50_000
	MaxTracedInput = 5_000 // code points
	maxChanges     = 20 * MaxSteps
)

// none is the value of a cell that has not been computed.
const none = math.MinInt

// Phase is a run of steps that share a listing of pseudo-code.
type Phase struct {
	Name  i18n.Msg
	First int
	Code  []string

	lineOf map[string]int
}

type step struct {
	key     string       // the message; its last part tags the line of pseudo-code
	note    func(*Frame) // fills in the arguments, variables and marks, when the step is shown
	changes int32        // how many changes have been made by this step
	coarse  bool         // it ends a character or a round
}

type change struct {
	series   *series
	index    int
	old, new int
}

// recorder keeps the steps as changes, and moves between them by redoing and undoing.
type recorder struct {
	phases   []Phase
	steps    []step
	changes  []change
	applied  int
	position int // a step, or link.Finished
}

// series is an array that steps fill in. The finished result is kept apart from
// what the events build up, so tests can check one against the other.
type series struct {
	recorder    *recorder
	live, final []int
}

func (b *builder) series(final []int) *series { return &series{recorder: &b.trace, final: final} }

// given returns a series that is there from the start.
func (b *builder) given(values []int) *series { return &series{&b.trace, values, values} }

// at returns cell i at the current step, or none.
func (s *series) at(i int) int {
	values := s.live
	if s.recorder.position == link.Finished {
		values = s.final
	}
	if i < 0 || i >= len(values) {
		return none
	}
	return values[i]
}

// atOr is at with a value for a cell that has not been computed.
func (s *series) atOr(i, otherwise int) int {
	if v := s.at(i); v != none {
		return v
	}
	return otherwise
}

// set makes a change that shows from the next recorded step on.
func (s *series) set(i, value int) {
	for len(s.live) <= i {
		s.live = append(s.live, none)
	}
	if r := s.recorder; s.live[i] != value {
		if r.applied++; r.applied > maxChanges {
			panic(tooManySteps{})
		}
		r.changes = append(r.changes, change{s, i, s.live[i], value})
		s.live[i] = value
	}
}

// add adds to a cell, which starts at 0.
func (s *series) add(i, amount int) {
	if i < len(s.live) && s.live[i] != none {
		amount += s.live[i]
	}
	s.set(i, amount)
}

// stepOf returns the step that gives cell i its last value, or link.Finished.
func (s *series) stepOf(i int) int {
	for k, c := range slices.Backward(s.recorder.changes) {
		if c.series == s && c.index == i {
			return slices.IndexFunc(s.recorder.steps, func(st step) bool { return int(st.changes) > k })
		}
	}
	return link.Finished
}

type tooManySteps struct{}

// record runs the part of a topic that makes steps, unless the input is too
// long. If the steps get too many it drops them; the finished result stays.
func (b *builder) record(makeSteps func()) {
	if b.size > MaxTracedInput {
		b.notify(Info, "", "limit.tracedInput", "size", b.size, "limit", MaxTracedInput)
		return
	}
	defer func() {
		if cause := recover(); cause == (tooManySteps{}) {
			b.trace = recorder{position: link.Finished}
			b.notify(Info, "", "limit.steps", "limit", MaxSteps)
		} else if cause != nil {
			panic(cause)
		}
	}()
	b.step("step.start", nil)
	b.coarse()
	makeSteps()
	if len(b.trace.phases) > 1 {
		b.trace.dropEmptyPhase()
	}
	b.step("step.done", nil)
	b.coarse()
}

// phase starts a phase, whose name is the message "phase." + name.
func (b *builder) phase(name, listing string) {
	r := &b.trace
	p := Phase{Name: i18n.M("phase." + name), First: len(r.steps)}
	p.Code, p.lineOf = parseListing(listing, b.base)
	r.dropEmptyPhase()
	b.coarse()
	r.phases = append(r.phases, p)
}

func (r *recorder) dropEmptyPhase() {
	if last := len(r.phases) - 1; last >= 0 && r.phases[last].First == len(r.steps) {
		r.phases = r.phases[:last]
	}
}

func (b *builder) step(key string, note func(*Frame)) {
	r := &b.trace
	if len(r.steps) == MaxSteps {
		panic(tooManySteps{})
	}
	r.steps = append(r.steps, step{key: key, note: note, changes: int32(len(r.changes))})
}

// coarse makes the latest step a stop for the coarse buttons.
func (b *builder) coarse() { b.trace.steps[len(b.trace.steps)-1].coarse = true }

func (r *recorder) seek(position int) {
	r.position = position
	if position == link.Finished {
		return
	}
	for target := int(r.steps[position].changes); r.applied != target; {
		if r.applied < target {
			c := r.changes[r.applied]
			c.series.live[c.index] = c.new
			r.applied++
		} else {
			r.applied--
			c := r.changes[r.applied]
			c.series.live[c.index] = c.old
		}
	}
}

// Steps returns the number of steps. Step 0 is the start, and the last shows the finished result.
func (s *Scene) Steps() int { return len(s.trace.steps) }

// Phases returns the phases in order.
func (s *Scene) Phases() []Phase { return s.trace.phases }

// Coarse returns the nearest step before (direction -1) or after (+1) from that ends a character or a round.
func (s *Scene) Coarse(from, direction int) int {
	step := from + direction
	for step > 0 && step < s.Steps()-1 && !s.trace.steps[step].coarse {
		step += direction
	}
	return max(min(step, s.Steps()-1), 0)
}

// StepNotices complains about a step that the scene does not have.
func (s *Scene) StepNotices(step int) []Notice {
	switch {
	case step < s.Steps() || s.Failed():
		return nil
	case s.Steps() == 0:
		return []Notice{{Severity: Damaged, Msg: i18n.Named("link.noSteps", "step", step)}}
	}
	return []Notice{{Severity: Damaged, Msg: i18n.Named("link.stepRange", "step", step, "last", s.Steps()-1)}}
}
