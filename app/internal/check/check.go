// Package check judges the arrays that the user's own program printed.
//
// Calling a right array wrong is the worst that it can do. So it tries every
// reading of the paste, every array of the view and every convention before it
// calls anything wrong, and where two readings disagree it gives no verdict.
package check

import (
	"cmp"
	"slices"

	"stringlab/app/internal/printed"
)

// Target is an array that a paste may be.
type Target struct {
	Name string // in JSON and in the link

	title       string   // in sentences, if that is not Name
	labels      []string // what programs call it
	conventions []Convention
	own         string // the page's convention; by default the first
	anyOrder    bool   // the same values in another order may be another numbering of the states
	on          func(change func([]rune) []rune) *Target
	slips       []slip
}

// Title returns the array's name for a sentence.
func (t *Target) Title() string { return cmp.Or(t.title, t.Name) }

// Of says that the array is of another string than the view's own: "ofText", "ofPattern" or "ofJoined".
func (t *Target) Of(which string) *Target {
	for k, c := range t.conventions {
		t.conventions[k] = c.also(which)
	}
	t.on = nil
	return t
}

func (t *Target) rightIn(values []int) *Convention {
	for k, c := range t.conventions {
		if c.Len() == len(values) && c.firstWrong(values) < 0 {
			return &t.conventions[k]
		}
	}
	return nil
}

// Finding is the verdict on one array.
type Finding struct {
	Target     *Target
	Convention Convention
	Values     []int
	FirstWrong int    // an index into Values, or their number if they stop short; -1 if they are right
	Label      string // set if the paste calls the array by the name of another
	Slip       string // the mistake that explains a wrong array
	Misreading *Misreading

	errors int
}

// IsRight reports whether the array is right.
func (f Finding) IsRight() bool { return f.FirstWrong < 0 }

// Verdict is what a paste comes to under one reading.
type Verdict struct {
	Reading  printed.Reading
	Findings []Finding // one for each array
}

// IsRight reports whether every array is right.
func (v Verdict) IsRight() bool { return v.errors() == 0 }

func (v Verdict) errors() (count int) {
	for _, f := range v.Findings {
		count += f.errors
	}
	return count
}

// Result is a verdict, or the reason for having none.
type Result struct {
	Verdict
	Rival       *Verdict // an equally good reading that disagrees
	NotANumber  string
	RunTogether bool // the digits cannot be told apart
}

// HasVerdict reports whether the paste could be judged.
func (r Result) HasVerdict() bool { return len(r.Findings) > 0 && r.Rival == nil }

// Judge checks a paste against the arrays of a view, the likeliest first. only
// is the name of the one that the user says it is, or empty. input is the strings that the arrays are of.
func Judge(paste string, targets []*Target, only string, input ...[]rune) Result {
	var lengths []int
	for _, t := range targets {
		for _, c := range t.conventions {
			lengths = append(lengths, c.Len())
		}
	}
	slices.Sort(lengths)
	lengths = slices.Compact(lengths)
	readings, bad := printed.Read(paste, slices.Concat(input...), lengths)
	if len(readings) == 0 {
		return Result{NotANumber: bad}
	}
	j := judge{targets, only}
	var fitting []Verdict
	for _, reading := range readings {
		isSplit := splitDigits(reading, targets)
		if !isSplit || slices.ContainsFunc(reading.Arrays, func(a printed.Array) bool { return !slices.Contains(lengths, len(a.Values)) }) {
			continue
		}
		if v := j.verdict(reading); reading.Layout != printed.Halves || slices.ContainsFunc(v.Findings, Finding.IsRight) {
			fitting = append(fitting, v)
		}
	}
	result := j.choose(fitting, readings)
	for k := range result.Findings {
		if f := &result.Findings[k]; !f.IsRight() && result.Rival == nil {
			j.explain(f, input)
		}
	}
	return result
}

// splitDigits mends arrays whose digits are those of a right answer with longer numbers in it.
// It reports false if some other array could not be told apart from such a one.
func splitDigits(reading printed.Reading, targets []*Target) bool {
	isRight := func(a *printed.Array) bool {
		for _, t := range targets {
			for _, c := range t.conventions {
				if values, ok := c.runTogether(a.Digits); ok {
					a.Values = values
					return true
				}
			}
		}
		return false
	}
	for k := range reading.Arrays {
		if a := &reading.Arrays[k]; a.Digits != "" && !isRight(a) && hasLongNumbers(targets[0].conventions[0]) {
			return false
		}
	}
	return true
}

func hasLongNumbers(c Convention) bool {
	for j := range c.Len() {
		if c.expected(j) > 9 {
			return true
		}
	}
	return false
}

type judge struct {
	targets []*Target
	only    string
}

// choose takes the verdicts on the readings that have likely lengths, and all readings, the most natural first.
func (j judge) choose(fitting []Verdict, all []printed.Reading) Result {
	if k := slices.IndexFunc(fitting, Verdict.IsRight); k >= 0 {
		for rival, v := range fitting {
			if v.Reading.Doubt <= fitting[k].Reading.Doubt && !v.IsRight() {
				return Result{Verdict: fitting[k], Rival: &fitting[rival]}
			}
		}
		return Result{Verdict: fitting[k]}
	}
	var best Verdict
	if len(fitting) > 0 {
		best = fitting[0]
	}
	// A program that stops early prints an unlikely length in a natural way.
	for _, reading := range all {
		switch {
		case reading.Layout == printed.Halves, len(fitting) > 0 && reading.Doubt > fitting[0].Reading.Doubt:
		case reading.Layout == printed.Digits && len(reading.Arrays[0].Digits) > 2 && hasLongNumbers(j.targets[0].conventions[0]):
			if len(fitting) == 0 {
				return Result{RunTogether: true}
			}
		default:
			if v := j.verdict(reading); best.Findings == nil || v.errors() < best.errors() {
				best = v
			}
		}
	}
	return Result{Verdict: best}
}

// candidates returns the targets that an array may be, the likeliest first.
func (j judge) candidates(a printed.Array, isAlone bool) (targets []*Target) {
	rank := func(t *Target) int {
		switch {
		case slices.Contains(t.labels, a.Label):
			return 0
		case t.Name == j.only:
			return 1
		}
		return 2
	}
	for _, t := range j.targets {
		if j.only == "" || t.Name == j.only || !isAlone {
			targets = append(targets, t)
		}
	}
	slices.SortStableFunc(targets, func(a, b *Target) int { return rank(a) - rank(b) })
	return targets
}

func (j judge) verdict(reading printed.Reading) Verdict {
	v := Verdict{reading, make([]Finding, len(reading.Arrays))}
	var taken []*Target
	// An array that is right claims its target, and the others take those that are left, in order.
	untakenFirst := func(a printed.Array) []*Target {
		targets := j.candidates(a, len(reading.Arrays) == 1)
		isTaken := func(t *Target) bool { return slices.Contains(taken, t) && !slices.Contains(t.labels, a.Label) }
		return slices.Concat(slices.DeleteFunc(slices.Clone(targets), isTaken), slices.DeleteFunc(targets, func(t *Target) bool { return !isTaken(t) }))
	}
	for k, a := range reading.Arrays {
		targets := untakenFirst(a)
		for _, t := range targets {
			if c := t.rightIn(a.Values); c != nil {
				v.Findings[k] = Finding{Target: t, Convention: *c, Values: a.Values, FirstWrong: -1}
				taken = append(taken, t)
				if t.Name != targets[0].Name && slices.Contains(targets[0].labels, a.Label) {
					v.Findings[k].Label = a.Label
				}
				break
			}
		}
	}
	for k, a := range reading.Arrays {
		if v.Findings[k].Target == nil {
			v.Findings[k] = nearest(a.Values, untakenFirst(a))
			taken = append(taken, v.Findings[k].Target)
		}
	}
	return v
}

// nearest judges wrong values in the first target's own convention, unless another is clearly nearer.
func nearest(values []int, targets []*Target) Finding {
	finding := func(t *Target, c Convention) Finding {
		return Finding{Target: t, Convention: c, Values: values, FirstWrong: c.firstWrong(values), errors: c.errors(values)}
	}
	first := targets[0]
	own := finding(first, first.conventions[max(slices.IndexFunc(first.conventions, func(c Convention) bool { return c.Name == first.own }), 0)])
	best := own
	for _, t := range targets {
		for _, c := range t.conventions {
			// A program gets the length and the first value right even when it gets much else wrong.
			hasItsShape := t == first && c.Len() == len(values) && !c.differs(values, 0) && (own.Convention.Len() != len(values) || own.FirstWrong == 0)
			if f := finding(t, c); f.errors < best.errors && (2*f.errors < own.errors || hasItsShape) {
				best = f
			}
		}
	}
	return best
}

func (j judge) explain(f *Finding, input [][]rune) {
	candidates := j.candidates(printed.Array{}, true)
	for _, t := range j.targets {
		if !slices.Contains(candidates, t) && t.rightIn(f.Values) != nil {
			f.Slip, f.Label = "other", t.Title()
			return
		}
	}
	f.explain(slices.Compact(append([]*Target{f.Target}, candidates...)), input)
}
