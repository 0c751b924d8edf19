package task

import (
	"slices"
	"strings"

	"stringlab/app/internal/printed"
)

// This file lists the ways to tell which part of an output answers which case.

// record is what a program printed for one case.
type record struct {
	printed.Line
	number int // of its first line, from 1
	text   string
}

func (r record) isEmpty() bool { return len(r.Spelt) == 0 }

// part returns some of the values.
func (r record) part(from, to int) record {
	r.Spelt = r.Spelt[from:to]
	if r.Values != nil {
		r.Values = r.Values[from:to]
	}
	return r
}

// reading is the lines that are taken for answers.
type reading struct {
	records      []record
	skipsBlanks  bool // so a case whose answer is empty has no line
	flows        bool // line breaks mean nothing, as on most judges
	skipsLeaders bool // the first value of each line is no part of the answer
	skipsFirst   bool // the program took the number of cases for a case
}

// echo is the label of a line that starts by repeating its case.
const echo = "="

func (t *Task) records(output string) (records []record) {
	read, isText := printed.Numbers, map[string]bool{}
	if t.Words != nil {
		read = printed.Words
	}
	for _, c := range t.Form.Cases() {
		isText[c.Text] = c.Text != ""
	}
	output = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(output)
	for k, text := range strings.Split(strings.TrimRight(output, " \t\n"), "\n") {
		r := record{read(text), k + 1, strings.TrimSpace(text)}
		if isText[r.Label] {
			r.Label = echo
		}
		records = append(records, r)
	}
	return records
}

func kept(records []record, keep func(k int, r record) bool) (some []record) {
	for k, r := range records {
		if keep(k, r) {
			some = append(some, r)
		}
	}
	return some
}

// readings returns the most natural first.
func readings(all []record, cases int) []reading {
	filled := kept(all, func(_ int, r record) bool { return !r.isEmpty() })
	if len(filled) == 0 {
		return nil
	}
	found := []reading{{records: filled, skipsBlanks: true}, {records: all}}
	add := func(records []record) {
		if len(records) > 0 {
			found = append(found, reading{records: records, skipsBlanks: true})
		}
	}
	for _, label := range commonLabels(filled) {
		add(kept(filled, func(_ int, r record) bool { return r.Label == label }))
	}
	for _, r := range found {
		if r.skipsBlanks {
			if rests := withoutLeaders(r.records); rests != nil {
				found = append(found, reading{records: rests, skipsBlanks: true, skipsLeaders: true})
			}
			found = append(found, reading{records: r.records, skipsBlanks: true, flows: true})
		}
	}
	// Several lines for each case: the case itself, say, or another array.
	if each := (len(filled) + cases/2) / cases; each > 1 && each <= 4 {
		for offset := range each {
			add(kept(all, func(k int, r record) bool { return k%each == offset && !r.isEmpty() }))
		}
	}
	if len(filled) > 1 {
		found = append(found, reading{records: filled[1:], skipsBlanks: true, skipsFirst: true})
	}
	return found
}

// commonLabels returns those that may tell answers from other lines, which includes having none.
func commonLabels(records []record) (labels []string) {
	const most = 4
	counts := map[string]int{}
	for _, r := range records {
		if counts[r.Label] == 0 && r.Label != "" {
			labels = append(labels, r.Label)
		}
		counts[r.Label]++
	}
	if len(counts) == 1 {
		return nil
	}
	slices.SortStableFunc(labels, func(a, b string) int { return counts[b] - counts[a] })
	return append([]string{""}, labels[:min(len(labels), most)]...)
}

// withoutLeaders drops the first value of each line if it always numbers the line or counts the rest. Otherwise it returns nil.
func withoutLeaders(records []record) (rests []record) {
	numbers, counts := true, true
	for k, r := range records {
		if r.Values == nil {
			return nil
		}
		numbers = numbers && r.Values[0] == records[0].Values[0]+k
		counts = counts && r.Values[0] == len(r.Values)-1
		if len(r.Values) > 1 {
			rests = append(rests, r.part(1, len(r.Values)))
		}
	}
	if !numbers && !counts {
		return nil
	}
	return rests
}

// deal gives each case its record, as far as the output goes, and returns those left over.
func (r reading) deal(answers []*answer) (dealt, extra []record) {
	rest := r.records
	if r.flows {
		return dealValues(rest, answers)
	}
	if !r.skipsBlanks || !slices.ContainsFunc(answers, func(a *answer) bool { return a.length == 0 }) {
		n := min(len(rest), len(answers))
		return rest[:n], rest[n:]
	}
	for _, a := range answers {
		switch {
		case len(rest) == 0:
			return dealt, nil
		case a.length == 0:
			dealt = append(dealt, record{})
		default:
			dealt, rest = append(dealt, rest[0]), rest[1:]
		}
	}
	return dealt, rest
}

// dealValues gives each case as many values as its answer has.
func dealValues(rest []record, answers []*answer) (dealt, extra []record) {
	dealt = make([]record, 0, len(answers))
	used := 0 // of rest[0]
	for _, a := range answers {
		if len(rest) == 0 {
			break
		}
		r := rest[0].part(used, used)
		for len(rest) > 0 && len(r.Spelt) < a.length {
			part := rest[0].part(used, min(used+a.length-len(r.Spelt), len(rest[0].Spelt)))
			r.Spelt = joined(r.Spelt, part.Spelt)
			r.Values = joined(r.Values, part.Values)
			used += len(part.Spelt)
			if used == len(rest[0].Spelt) {
				rest, used = rest[1:], 0
			}
		}
		dealt = append(dealt, r)
	}
	return dealt, rest
}

// joined copies only if it must, since most answers lie within one line.
func joined[T any](start, more []T) []T {
	if len(start) == 0 {
		return slices.Clip(more)
	}
	return append(start, more...)
}
