package tester

import (
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/task"
	"stringlab/app/link"
)

// report puts a verdict into words and into JSON. The first notice is the verdict, and the others explain it.
type report struct {
	*kit.Builder
	task entry
	task.Verdict
}

func (r report) note(key string, pairs ...any) { r.Notify(form.Info, "mine", key, pairs...) }

func quotedLine(line string) i18n.Code {
	return i18n.Code(strings.ReplaceAll(string(phrase.Clipped(line)), "␣", " "))
}

func (r report) tell() {
	total := len(r.task.Form.Cases())
	json := map[string]any{"correct": r.Outcome == task.Correct, "outcome": string(r.Outcome), "convention": r.Convention}
	r.Answers["check"] = json
	switch r.Outcome {
	case task.Correct:
		r.Notify(form.Success, "mine", "tester.correct", "count", total)
	case task.Unreadable:
		r.note("tester.unreadable")
	case task.IsInput:
		r.note("tester.isInput")
	case task.Extra:
		r.note("tester.extra", "count", r.Surplus.Count, "line", r.Surplus.Number, "text", quotedLine(r.Surplus.Text))
	case task.Wrong, task.Stopped:
		r.showCase(json)
	}
	if r.Convention != "" && r.Convention != task.AsStated {
		r.note("tester.convention", "convention", r.About)
	}
	if r.SkippedCount {
		r.note("tester.skippedCount", "count", total)
	}
	if r.Ignored.Count > 0 {
		json["ignored"] = r.Ignored.Count
	}
	// After an early stop, the other lines are the crash's own message.
	if r.Ignored.Count > 0 && r.Outcome != task.Stopped {
		r.note("tester.ignored", "count", r.Ignored.Count, "line", r.Ignored.Number, "text", quotedLine(r.Ignored.Text))
	}
}

func (r report) showCase(json map[string]any) {
	const mostShown = 100 // more than any answer has
	cases := r.task.Form.Cases()
	c := cases[r.Case]
	line, state := r.task.Form.Line(c), r.caseState(c)
	json["case"], json["input"], json["link"] = r.Case+1, line, state.Fragment()
	json["expected"] = strings.Join(r.Expected, " ")
	r.Worksheet.Comparison = scene.Comparison{
		Case: line, File: r.task.Input([]task.Case{c}), Expected: r.Expected,
		Yours: r.Yours[:min(len(r.Yours), mostShown)], Differs: r.Differs[:min(len(r.Differs), mostShown)],
	}
	offer := &form.Offer{Label: i18n.M("tester.open"), State: state}
	if r.Outcome == task.Stopped {
		r.Tell(form.Info, i18n.Named("tester.stopped", "case", r.Case+1, "count", len(cases), "input", i18n.Literal(line)), offer)
		if r.Case == 1 {
			r.note("tester.onlyOne")
		} else {
			r.note("tester.flush")
		}
		return
	}
	json["yours"], json["firstWrong"], json["right"] = strings.Join(r.Yours, " "), r.FirstWrong, r.Right
	if state.Step != link.Finished && r.task.Shows != "" && r.Cell >= 0 {
		offer.Label = i18n.M("tester.openStep")
	}
	r.Tell(form.Info, i18n.Named("tester.wrong", "case", r.Case+1, "input", i18n.Literal(line), "fault", r.fault()), offer)
	r.explainWrong(json, len(cases))
}

func (r report) fault() i18n.Msg {
	j := r.FirstWrong
	switch {
	case j == min(len(r.Yours), len(r.Expected)):
		return i18n.Named("tester.fault.length", "line", r.Line, "count", len(r.Yours), "wanted", len(r.Expected))
	case len(r.Expected) == 1:
		return i18n.Named("tester.fault.single", "line", r.Line, "value", phrase.Clipped(r.Yours[j]), "wanted", phrase.Clipped(r.Expected[j]))
	}
	return i18n.Named("tester.fault.value", "line", r.Line, "number", j+1, "value", phrase.Clipped(r.Yours[j]), "wanted", phrase.Clipped(r.Expected[j]))
}

func (r report) explainWrong(json map[string]any, total int) {
	switch {
	case r.Slip != "":
		json["slip"] = r.Slip
		r.note("check.slip." + r.Slip)
	case r.Surplus.Count > 0:
		r.note("tester.surplus", "count", r.Surplus.Count)
	case r.Case > 0:
		r.note("tester.reset")
	}
	if r.Answered < total {
		r.note("tester.tallyStopped", "right", r.Right, "answered", r.Answered, "count", total, "input", i18n.Literal(r.task.Form.Line(r.task.Form.Cases()[r.Answered])))
	} else {
		r.note("tester.tally", "right", r.Right, "count", total)
	}
}

// caseState returns the link to a case: at the step where the outputs part, or at the start if there is no output for it.
func (r report) caseState(c task.Case) link.State {
	// The reader's own conventions for the array give way to their program's.
	state := form.Blank(r.State, r.task.opens.View).With("fail").With("z0").With("base").WithAll(r.task.opens).WithAll(r.task.Form.State(c))
	built := kit.Build(state, r.Limits)
	if r.Outcome == task.Stopped {
		return state.At(min(built.Steps()-1, 0)) // link.Finished if it has no steps
	}
	state = state.WithAll(form.Parse(r.task.Settings[r.Convention])).At(r.task.StepOf(built, r.Cell))
	if r.task.Shows == "" {
		return state
	}
	// The view shows the user's values under its own, unless so short an array passes there for something else.
	beside := state.With("mine", strings.Join(r.Yours, " "))
	if _, hasSeveral := form.InputFor(state, "check"); hasSeveral {
		beside = beside.With("check", r.task.Shows)
	}
	there := kit.Build(beside, r.Limits)
	verdict, _ := there.Answers["check"].(map[string]any)
	if verdict["convention"] != r.Convention || verdict["firstWrong"] != r.FirstWrong {
		return state
	}
	if there.Suggested != link.Finished {
		return beside.At(there.Suggested)
	}
	return beside
}
