package task

import (
	"cmp"
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/seq"
)

// Outcome is what an output comes to. Its values are JSON names.
type Outcome string

// The outcomes.
const (
	Correct    Outcome = "correct"
	Wrong      Outcome = "wrong"      // on Case
	Stopped    Outcome = "stopped"    // right until Case, where it ends
	Extra      Outcome = "extra"      // every answer is there, among lines that cannot be told from answers
	Unreadable Outcome = "unreadable" // it has no values
	IsInput    Outcome = "input"      // it is the input
)

// Verdict is the judgement of an output, in the one convention that fits it best.
type Verdict struct {
	Outcome    Outcome
	Convention string
	About      i18n.Msg

	Answered, Right int // numbers of cases

	Case            int // from 0
	Line            int // of the output, from 1, or 0 if it has none for Case
	Yours, Expected []string
	Differs         []bool // by value, as far as the longer goes
	FirstWrong      int
	Cell            int    // of the plain array, or -1
	Slip            string // the usual mistake that gives exactly this output

	Ignored, Surplus Lines // those that hold no answers, and those that seem to but have no case
	SkippedCount     bool  // the first line answers the number of cases as if that were a case
}

// Lines is some lines of the output, and the first of them.
type Lines struct {
	Count, Number int
	Text          string
}

func linesOf(records []record) Lines {
	if len(records) == 0 {
		return Lines{}
	}
	return Lines{len(records), records[0].number, records[0].text}
}

// Judge reads an output in every way and every convention, and judges it in the one that fits best.
func (t *Task) Judge(output string) Verdict {
	cases := t.Form.Cases()
	if slices.Equal(strings.Fields(output), strings.Fields(t.Input(cases))) {
		return Verdict{Outcome: IsInput}
	}
	all := t.records(output)
	ways := readings(all, len(cases))
	if ways == nil {
		return Verdict{Outcome: Unreadable}
	}
	conventions := t.byConvention(cases)
	best := bestFit(ways, conventions)
	if !best.isCorrect() && len(best.records) > len(cases) {
		for _, answers := range conventions {
			if surplus, ok := among(ways[0].records, answers); ok {
				return Verdict{Outcome: Extra, Convention: answers[0].name, About: answers[0].about, Surplus: linesOf(surplus)}
			}
		}
	}
	v := best.verdict(all)
	if v.Outcome == Wrong {
		v.Slip = t.slip(cases, best)
	}
	return v
}

// byConvention returns the answers to all cases, for each convention.
func (t *Task) byConvention(cases []Case) [][]*answer {
	byCase := seq.Of(len(cases), func(k int) []answer { return t.answers(cases[k]) })
	return seq.Of(len(byCase[0]), func(convention int) []*answer {
		return seq.Of(len(cases), func(k int) *answer { return &byCase[k][convention] })
	})
}

// among reports whether the answers stand in order among the records, and returns the others.
func among(records []record, answers []*answer) (others []record, ok bool) {
	answers = slices.DeleteFunc(slices.Clone(answers), func(a *answer) bool { return a.length == 0 })
	for _, r := range records {
		if len(answers) > 0 && answers[0].isRight(r.Line) {
			answers = answers[1:]
		} else {
			others = append(others, r)
		}
	}
	return others, len(answers) == 0
}

func (f fit) verdict(all []record) Verdict {
	v := Verdict{
		Convention: f.answers[0].name, About: f.answers[0].about, Answered: len(f.dealt), Right: f.right,
		Case: f.firstWrong, Ignored: linesOf(f.ignored(all)), Surplus: linesOf(f.extra), SkippedCount: f.skipsFirst, Cell: -1,
	}
	switch {
	case f.isCorrect():
		v.Outcome = Correct
	case f.right == len(f.answers):
		v.Outcome = Extra
	case f.firstWrong == len(f.dealt):
		v.Outcome = Stopped
		v.Expected = f.answers[v.Case].spelt()
	default:
		a, r := f.answers[v.Case], f.dealt[v.Case]
		v.Outcome, v.Line, v.Yours, v.Expected = Wrong, r.number, r.Spelt, a.spelt()
		v.FirstWrong = a.firstWrong(r.Line)
		v.Differs = seq.Of(max(a.length, len(r.Spelt)), func(j int) bool { return j >= min(a.length, len(r.Spelt)) || !a.accepts(r.Line, j) })
		if v.FirstWrong < a.length {
			v.Cell = a.cell(v.FirstWrong)
		}
	}
	return v
}

// ignored returns the lines that were passed over, except blank ones and headings such as "Case #3:".
func (f fit) ignored(all []record) []record {
	isRead := map[int]bool{}
	for _, r := range f.records {
		isRead[r.number] = true
	}
	if f.skipsFirst {
		all = all[slices.IndexFunc(all, func(r record) bool { return !r.isEmpty() })+1:]
	}
	return kept(all, func(_ int, r record) bool {
		isHeading := r.isEmpty() && slices.Contains([]string{"", "case", "test", "scenario"}, r.Label)
		return !isRead[r.number] && !isHeading
	})
}

// slip names the usual mistake that explains every answer, if one does.
func (t *Task) slip(cases []Case, f fit) string {
	if t.Arrays == nil {
		return ""
	}
	var names []string // by slip; empty once a case rules it out
	for name := range t.Arrays(cases[0])[0].Slips() {
		names = append(names, name)
	}
	for k, r := range f.dealt {
		if cmp.Or(names...) == "" {
			break
		}
		isIt := func(a answer) bool { return a.name == f.answers[k].name && a.isRight(r.Line) }
		slip := 0
		for _, target := range t.Arrays(cases[k])[0].Slips() {
			if names[slip] != "" && !slices.ContainsFunc(ofArray(target), isIt) {
				names[slip] = ""
			}
			slip++
		}
	}
	return cmp.Or(names...)
}
