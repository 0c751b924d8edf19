package check

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/printed"
)

// Shown returns a value as it is shown.
func Shown(value int) string {
	if value == printed.Blank {
		return "–"
	}
	return strconv.Itoa(value)
}

func spelt(arrays []printed.Array) i18n.Code {
	const most = 24
	var rows []string
	for _, a := range arrays {
		var values []string
		for _, v := range a.Values[:min(len(a.Values), most)] {
			values = append(values, Shown(v))
		}
		if len(a.Values) > most {
			values = append(values, "…")
		}
		rows = append(rows, strings.Join(values, " "))
	}
	return i18n.Code(strings.Join(rows, " / "))
}

// describe says how a paste was read.
func describe(r printed.Reading) i18n.Msg {
	layout := r.Layout
	if layout == printed.Rows && len(r.Arrays) == 1 {
		layout = printed.List
	}
	m := i18n.Named("check.read."+string(layout), "values", spelt(r.Arrays))
	if r.Indexed {
		m = i18n.Named("check.read.indexed", "reading", m)
	}
	if len(r.Skipped) > 0 {
		m = i18n.Named("check.read.skipped", "reading", m, "skipped", i18n.Literal(strings.Join(r.Skipped[:min(len(r.Skipped), 6)], " ")))
	}
	return m
}

// HowRead says how the paste was read, or why it was not.
func (r Result) HowRead() i18n.Msg {
	switch {
	case r.Rival != nil:
		return i18n.Named("check.ambiguous", "right", describe(r.Reading), "wrong", describe(r.Rival.Reading))
	case r.RunTogether:
		return i18n.M("check.runTogether")
	case r.NotANumber != "":
		return i18n.Named("check.notANumber", "value", i18n.Literal(r.NotANumber[:min(len(r.NotANumber), 40)]))
	case len(r.Findings) == 0:
		return i18n.M("check.noNumbers")
	}
	return i18n.Named("check.read", "reading", describe(r.Reading))
}

// IsMiscounted reports whether the values are right as far as they go, but too few or too many.
func (f Finding) IsMiscounted() bool { return f.FirstWrong == min(len(f.Values), f.Convention.Len()) }

// Sentence gives the verdict on the array.
func (f Finding) Sentence() i18n.Msg {
	name := i18n.Code(f.Target.Title())
	about := f.Convention.About
	switch {
	case f.IsRight() && f.Label != "":
		return i18n.Named("check.mislabelled", "array", name, "convention", about, "label", i18n.Literal(f.Label))
	case f.IsRight():
		return i18n.Named("check.right", "array", name, "convention", about)
	case f.IsMiscounted():
		return i18n.Named("check.length", "array", name, "convention", about, "count", len(f.Values), "wanted", f.Convention.Len())
	}
	return i18n.Named("check.wrong", "array", name, "convention", about,
		"number", f.FirstWrong+1, "value", Shown(f.Values[f.FirstWrong]), "wanted", f.Convention.expected(f.FirstWrong))
}

// Hint names the slip that explains a wrong array.
func (f Finding) Hint() i18n.Msg {
	return i18n.Named("check.slip."+f.Slip, "array", i18n.Code(f.Label))
}

// Main returns the index of the finding that stands for all: the first that is wrong, or else the first.
func (v Verdict) Main() int {
	return max(slices.IndexFunc(v.Findings, func(f Finding) bool { return !f.IsRight() }), 0)
}

func (f Finding) json() map[string]any {
	object := map[string]any{"array": f.Target.Name, "convention": f.Convention.Name, "correct": f.IsRight()}
	if !f.IsRight() {
		object["firstWrong"] = f.FirstWrong
	}
	if f.Slip != "" {
		object["slip"] = f.Slip
	}
	return object
}

// JSON returns answers.check.
func (r Result) JSON() map[string]any {
	if !r.HasVerdict() {
		return map[string]any{"ambiguous": true}
	}
	object := r.Findings[r.Main()].json()
	if len(r.Findings) > 1 {
		var all []any
		for _, f := range r.Findings {
			all = append(all, f.json())
		}
		object["arrays"] = all
	}
	return object
}
