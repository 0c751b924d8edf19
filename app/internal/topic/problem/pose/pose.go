// Package pose sets a problem without solving it: the question, an example and the limits, with help on request.
package pose

import (
	"cmp"
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/judge/task"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/judges"
	"stringlab/app/internal/topic/problem/solver"
	"stringlab/app/link"
)

// IsAsked reports whether a link asks for its problem to be posed.
func IsAsked(state link.State) bool { return state.Get("pose") == "1" }

// Title returns a name for a problem that does not give its technique away.
func Title(id string) i18n.Msg {
	if entryOf(id).namesTechnique {
		return i18n.M("pose." + id + ".title")
	}
	return i18n.M("problem." + id + ".title")
}

// Form returns a problem's form, posed if the link asks for that. It then has no choice of solution, which would name the techniques.
func Form(p *solver.Problem, state link.State, f form.Form) form.Form {
	if !IsAsked(state) {
		return f
	}
	e, base := entryOf(p.ID), solver.Either(state.Get("base") == "1", 1, 0)
	posed := &form.Pose{
		Limits: limitsOf(e),
		Hint:   []i18n.Msg{i18n.M("pose." + p.ID + ".hint")},
		Idea:   []i18n.Msg{p.Message("idea"), i18n.Named("problem.cost", "cost", i18n.Code(p.Cost))},
		Test: form.Offer{
			Label: i18n.M("tester.title"),
			State: link.New("tester").With("task", p.ID+solver.Either(e.hasParts, task.Whole, "")).With("by", state.All("by")...).With("pose", "1"),
		},
		AboutTest: []i18n.Msg{i18n.M("pose.aboutTest")},
	}
	f.Title, f.Examples, f.Pose = Title(p.ID), examplesOf(p, state), posed
	f.Intro = []i18n.Msg{p.Message("question"), i18n.Named("pose."+p.ID+".terms", "base", base)}
	if e.hasTies {
		f.Intro, posed.AboutTest = append(f.Intro, i18n.M("pose.ties")), append(posed.AboutTest, i18n.M("pose.testsPart"))
	}
	f.Judges = func() []form.Judge { // a pasted sample is answered with its judge's difference
		own := judges.Of(p.ID)
		return seq.Of(len(own), func(k int) form.Judge { return e.discreet(own[k].Judge) })
	}
	if k := slices.IndexFunc(f.Inputs, func(in form.Input) bool { return in.Key == "by" }); k >= 0 {
		label, other := f.Inputs[k].Label, solver.Either(state.Get("by") == p.Other.By, p.Other.Beside, p.Other.By)
		posed.Idea = append(posed.Idea, i18n.Named("pose.other", "choice", i18n.M(label), "value", i18n.M(label+"."+other)))
		f.Inputs = slices.Delete(slices.Clone(f.Inputs), k, k+1)
	}
	return f
}

// Example returns the fragment of the input that explains the question best.
func Example(p *solver.Problem) string { return cmp.Or(entryOf(p.ID).example, p.Examples[p.Listed]) }

// examplesOf returns examples that stay posed and keep the link's solution, the most telling first.
func examplesOf(p *solver.Problem, state link.State) (examples []string) {
	by := state.Get("by")
	for _, example := range append([]string{Example(p)}, p.Examples...) {
		input, own, _ := strings.Cut(example, "&by=")
		posed := input + "&pose=1" + solver.Either(p.Other != nil && by == p.Other.By, "&by="+by, "")
		if (own == "" || own == by) && !slices.Contains(examples, posed) {
			examples = append(examples, posed)
		}
	}
	return examples
}

// discreet rewords how a judge's problem differs, where that would name the technique.
func (e Entry) discreet(j form.Judge) form.Judge {
	if e.namesTechnique && j.Difference.Key != "" {
		j.Difference = i18n.M("pose." + e.ID + ".differs")
	}
	return j
}

func limitsOf(e Entry) (limits []form.Limit) {
	for _, j := range judges.Of(e.ID) {
		j.Judge = e.discreet(j.Judge)
		terms := j.Terms()
		if len(terms) == 0 {
			terms = []i18n.Msg{i18n.M("pose.unknownLimits")}
		}
		limits = append(limits, form.Limit{Judge: i18n.Raw(j.Name), Terms: terms})
	}
	if e.aim != "" {
		limits = append(limits, form.Limit{Judge: i18n.M("pose.noJudge"), Terms: []i18n.Msg{i18n.Named("pose.aim", "size", i18n.Code(e.aim))}})
	}
	return limits
}

// Build solves the example in a scene of its own, and takes from that only the answer and what is said of the input.
func Build(b *topickit.Builder) {
	solved := b.Catalogue.Build(b.State.With("pose").At(link.Finished), b.Limits)
	b.Chapter, b.State = "", solved.State.With("pose", "1").At(b.State.Step)
	for _, n := range solved.Notices {
		isSaid := slices.ContainsFunc(b.Notices, func(said form.Notice) bool { return said.Key == n.Key && said.Msg.Key == n.Msg.Key })
		if isSaid || !isAboutInput(n) {
			continue
		}
		if n.Offer != nil {
			n.Offer.State = n.Offer.State.With("pose", "1")
		}
		b.Notices = append(b.Notices, n)
	}
	if solved.Failed() {
		return
	}
	b.Answers, b.Posed.Answer, b.Posed.HasSteps = solved.Answers, solved.Answer, solved.Steps() > 0
	if powers := solved.Arrays["powers"]; len(powers) > 0 { // the solution has them in a table
		b.Arrays["powers"] = powers
		b.Posed.Answer = append(b.Posed.Answer, i18n.Named("pose.powers", "values", phrase.Numbers(powers, 0)))
	}
	b.Fact("pose.given", "input", given(b))
	b.Fact("pose.answered", "answer", b.Posed.Answer[0])
	b.Facts = append(b.Facts, b.Posed.Answer[1:]...)
}

// isAboutInput is false of a remark on the figures or the steps. Those on an array's convention stand beside "nums".
func isAboutInput(n form.Notice) bool {
	return n.Severity > form.Info || n.Key == "nums" || strings.HasPrefix(n.Msg.Key, "notice.")
}

// given puts the fields into words, for where there is no form.
func given(b *topickit.Builder) (all i18n.Msg) {
	for _, in := range b.Inputs {
		var value any
		switch text := in.Read(b.State); {
		case in.Setting:
			continue
		case in.Kind == form.Choice:
			value = i18n.M(in.Label + "." + b.Chosen(in.Key))
		case in.Kind == form.Number:
			value = i18n.Code(solver.Either(text == "", in.Placeholder, text))
		case in.Key == "nums":
			numbers := topickit.NumberWords(text)
			value = i18n.Code(strings.Join(numbers[:min(len(numbers), 30)], " ") + solver.Either(len(numbers) > 30, " …", ""))
		case in.IsList():
			values := b.State.All(in.Key)
			value = phrase.Words(len(values), 8, func(k int) []rune { return []rune(values[k]) })
		default:
			value = phrase.Quoted([]rune(text)...)
		}
		field := i18n.Named("pose.field", "label", i18n.M(in.Label), "value", value)
		all = solver.Either(all.Key == "", field, i18n.Named("pose.fields", "first", all, "second", field))
	}
	return all
}
