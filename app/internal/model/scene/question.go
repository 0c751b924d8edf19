package scene

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/render"
)

// Question asks the learner to foresee a step. It is answered by a number, unless one of Options, States and Cells is set.
type Question struct {
	Prompt i18n.Msg
	Answer int // the number, the index of the option, the state, or the position from 0

	Options []i18n.Msg
	States  *Machine // a state of this, clicked or typed by its label or its string
	Cells   *Field   // a position of this field's table, clicked or typed as shown

	// Why says what is wrong with any other answer, without giving the right one away. A state or
	// an option that it is given exists, and a position lies in the table; a number may be anything.
	Why func(given int) i18n.Msg
	// Because explains the right answer. It may be empty if the next step does.
	Because i18n.Msg

	// ShownBy has the keys of the steps that show the answer, if the next step only starts to work it out.
	// Because is then said only where another question comes before that step.
	ShownBy []string
	// FurtherSteps is how many more steps it takes until all of the answer is there. A slide shows the last of them.
	FurtherSteps int
	// IsUnshown says that no step shows the answer, so the question's picture stays.
	IsUnshown bool
	// Links overrides that link key: "none" if a link would give the answer away, "all" if it takes links to find it.
	Links string
}

// Ask puts a question before the next recorded step. pose runs only when it is asked, with the
// scene at the step before and on a blank frame, where it marks what the question is about.
func (s *Scene) Ask(pose func(f *Frame) Question) {
	if s.trace.questions == nil {
		s.trace.questions = map[int]func(*Frame) Question{}
	}
	s.trace.questions[len(s.trace.steps)] = pose
}

// Questions returns the steps that have a question before them, in order.
func (s *Scene) Questions() (steps []int) {
	for step := 1; step < s.Steps() && len(steps) < len(s.trace.questions); step++ {
		if s.trace.questions[step] != nil {
			steps = append(steps, step)
		}
	}
	return steps
}

// Pose returns the question before a step, and the frame to show with it.
func (s *Scene) Pose(step int) (*Frame, Question) {
	f := s.blankFrame(step - 1)
	f.Phase = s.trace.phaseOf(step)
	q := s.trace.questions[step](f)
	f.Sentence, f.links = q.Prompt, q.Links
	if staged := s.OnStage(f); (q.Options != nil || q.States != nil) && len(staged) > 0 && staged[0].Graph != nil {
		clear(f.hasCurrent) // so that the graph leads, and not the text that is being read
	} else if lead := s.Lead(f); q.States == nil && q.Options == nil && lead != nil && lead.Graph != nil && staged[0].Graph == nil {
		f.hasCurrent[staged[0].Table], _ = f.marksIn(staged[0]) // a number is worked out from the table, and not from the graph below it
	}
	return f, q
}

// AnswerStep returns the step that shows the answer to the question before a step. If none does, it is the step before.
func (s *Scene) AnswerStep(step int, q Question) int {
	if q.IsUnshown {
		return step - 1
	}
	return step + max(slices.IndexFunc(s.trace.steps[step:], q.isShownBy), 0)
}

func (q Question) isShownBy(st step) bool {
	return q.ShownBy == nil || slices.Contains(q.ShownBy, st.key)
}

// Read turns what the learner typed into an answer, or says why it is none.
func (s *Scene) Read(q Question, typed string) (given int, complaint *i18n.Msg) {
	typed = strings.Map(func(c rune) rune {
		if c >= '！' && c <= '～' { // as a Chinese input method writes them
			return c - '！' + '!'
		}
		return c
	}, strings.ReplaceAll(strings.TrimSpace(typed), "−", "-"))
	complain := func(key string) (int, *i18n.Msg) {
		return 0, new(i18n.Named(key, "value", i18n.Literal(typed)))
	}
	if typed == "" {
		return 0, new(i18n.M("practice.blank"))
	}
	if q.States != nil {
		if v, ok := q.States.stateNamed(typed); ok {
			return v, nil
		}
		return complain("practice.noState")
	}
	n, err := strconv.Atoi(typed)
	switch {
	case err != nil:
		return complain("error.number")
	case q.Cells == nil:
		return n, nil
	case n < s.Base || n-s.Base >= q.Cells.Table.Len:
		return complain("practice.noCell")
	}
	return n - s.Base, nil
}

// stateNamed returns the state with a label, or else the only one whose caption has that string.
func (m *Machine) stateNamed(name string) (state int, ok bool) {
	for v := range m.Size {
		if m.HasState(v) && m.LabelOfState(v) == name {
			return v, true
		}
	}
	// A number is always a label, even where the text is of digits.
	if _, err := strconv.Atoi(name); err == nil || m.Caption == nil {
		return 0, false
	}
	spelt, count := render.Visible([]rune(name)...), 0
	for v := range m.Size {
		if m.HasState(v) && slices.Contains(strings.Split(m.Caption(v, "strings"), "\n"), spelt) {
			state, count = v, count+1
		}
	}
	return state, count == 1
}

// Clicked turns a click into an answer, if it is on what the question asks for.
func (s *Scene) Clicked(q Question, focus Focus) (given int, ok bool) {
	if q.States != nil {
		return focus.Index, s.machineOf(focus.Panel) == q.States && q.States.HasState(focus.Index)
	}
	p := s.Panel(focus.Panel)
	return focus.Index, q.Cells != nil && p != nil && p.Table == q.Cells.Table
}

// Spell returns an answer as the learner would give it.
func (s *Scene) Spell(q Question, answer int) i18n.Msg {
	switch {
	case q.Options != nil:
		return q.Options[answer]
	case q.States != nil:
		return i18n.Raw(q.States.LabelOfState(answer))
	case q.Cells != nil:
		answer += s.Base
	}
	return i18n.Raw(strconv.Itoa(answer))
}

// IsConcealed reports whether the scene is an exercise, in which nothing may hint at what later steps make.
func (s *Scene) IsConcealed() bool {
	return s.State.Get("practice") == "1" && len(s.trace.questions) > 0
}

// conceal cuts off the empty records that would tell how many are to come.
func (s *Scene) conceal() {
	for _, p := range s.Panels {
		t := p.Table
		if t == nil || t.Known == nil && t.states == nil {
			continue
		}
		if t.Known != nil {
			t.Len = t.Known()
			continue
		}
		for t.Len = t.states.Size; !t.states.HasState(t.Len - 1); {
			t.Len--
		}
	}
}
