package task

import (
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/printed"
)

// answer is the right answer to one case in one convention.
type answer struct {
	name    string
	about   i18n.Msg
	length  int
	spelt   func() []string
	accepts func(l printed.Line, j int) bool // j is within both
	cell    func(j int) int                  // the cell of the plain array that value j stands for, or -1
}

// AsStated is the name of the convention that a task asks for, unless it is an array's.
const AsStated = "stated"

// answers returns the answer in every convention, the one asked for first.
func (t *Task) answers(c Case) (all []answer) {
	switch {
	case t.Words != nil:
		words := t.Words(c)
		a := plain(AsStated, len(words))
		a.spelt = func() []string { return words }
		a.accepts = func(l printed.Line, j int) bool { return l.Spelt[j] == words[j] }
		all = append(all, a)
	case t.Numbers != nil:
		all = append(all, ofNumbers(AsStated, t.Numbers(c)))
	default:
		for _, target := range t.Arrays(c) {
			all = append(all, ofArray(target)...)
		}
	}
	for _, way := range t.Others {
		a := ofNumbers(way.Name, way.Numbers(c))
		a.cell = func(int) int { return -1 }
		all = append(all, a)
	}
	return all
}

func plain(name string, length int) answer {
	return answer{name: name, about: i18n.M("task.way." + name), length: length, cell: func(j int) int { return j }}
}

func ofNumbers(name string, numbers []int) answer {
	a := plain(name, len(numbers))
	a.spelt = func() []string { return spell(numbers) }
	a.accepts = func(l printed.Line, j int) bool { return l.Values[j] == numbers[j] }
	return a
}

func ofArray(target *check.Target) (all []answer) {
	for _, c := range target.Conventions() {
		all = append(all, answer{
			name: c.Name, about: c.About, length: c.Len(), cell: c.Cell,
			spelt:   func() []string { return spell(c.Values()) },
			accepts: func(l printed.Line, j int) bool { return c.Accepts(l.Values, j) },
		})
	}
	return all
}

// firstWrong returns -1 if the line is right.
func (a *answer) firstWrong(l printed.Line) int {
	both := min(a.length, len(l.Spelt))
	for j := range both {
		if !a.accepts(l, j) {
			return j
		}
	}
	if a.length == len(l.Spelt) {
		return -1
	}
	return both
}

func (a *answer) isRight(l printed.Line) bool { return a.length == len(l.Spelt) && a.firstWrong(l) < 0 }
