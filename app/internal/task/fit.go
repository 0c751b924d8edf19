package task

import "strings"

// This file chooses the reading and the convention that fit an output best.

// fit is how one reading of the output fares in one convention.
type fit struct {
	reading
	answers             []*answer // by case
	dealt, extra        []record
	right, rightLengths int // numbers of cases
	firstWrong          int // a case, or len(dealt)
}

func fitOf(r reading, answers []*answer) fit {
	f := fit{reading: r, answers: answers}
	f.dealt, f.extra = r.deal(answers)
	f.firstWrong = len(f.dealt)
	// Flowing values are cut to length, which shows nothing unless they come out even.
	lengthsCount := !r.flows || len(f.dealt) == len(answers) && len(f.extra) == 0
	for k, record := range f.dealt {
		if lengthsCount && answers[k].length == len(record.Spelt) {
			f.rightLengths++
		}
		if answers[k].isRight(record.Line) {
			f.right++
		} else {
			f.firstWrong = min(f.firstWrong, k)
		}
	}
	if last := len(f.dealt) - 1; f.firstWrong == last && last+1 < len(answers) && isCutShort(f.dealt[last], answers[last]) {
		f.dealt = f.dealt[:last]
	}
	return f
}

// isCutShort reports whether a record is the start of the answer, as when a program dies with its buffer half written.
func isCutShort(r record, a *answer) bool {
	return strings.HasPrefix(strings.Join(a.spelt(), " "), strings.Join(r.Spelt, " "))
}

func (f fit) score() int { return 2*f.right + f.rightLengths }

func (f fit) wrong() int { return len(f.dealt) - f.right }

// isCredible keeps luck out: values that are cut anywhere, or shifted, have some right answers among them.
func (f fit) isCredible() bool {
	isLoose := f.skipsLeaders || f.flows && f.rightLengths == 0
	return !isLoose || f.right > f.wrong()
}

// isClearlyNearer says when to believe that a wrong program has another convention than the one asked for.
func (f fit) isClearlyNearer(asked fit) bool {
	const chance = 50 // one case in this many may be right in any convention
	if f.wrong() >= asked.wrong() || f.right*chance <= len(f.dealt) {
		return false
	}
	return f.rightLengths > asked.rightLengths || f.right > 2*asked.right || 2*f.wrong() < asked.wrong()
}

func (f fit) isFaultless() bool { return f.firstWrong == len(f.dealt) && f.right > 0 }

func (f fit) isCorrect() bool { return f.right == len(f.answers) && len(f.extra) == 0 }

func bestFit(ways []reading, conventions [][]*answer) fit {
	const luck = 2 // numbers in a crash's message may pass for this many right answers
	var best, faultless, asked fit
	for _, way := range ways {
		for k, answers := range conventions {
			f := fitOf(way, answers)
			if f.isCorrect() {
				return f
			}
			if k == 0 {
				asked = f
			}
			if best.answers == nil || f.score() > best.score() && f.isCredible() && (k == 0 || f.isClearlyNearer(asked)) {
				best = f
			}
			if f.isFaultless() && f.right > faultless.right {
				faultless = f
			}
		}
	}
	if faultless.right > 0 && faultless.right+luck >= best.right && len(best.dealt) < len(best.answers) {
		return faultless
	}
	return best
}
