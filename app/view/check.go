package view

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

// This file checks an array that the user's own program printed.

// maxPastedBytes leaves ten for each number of the longest array.
const maxPastedBytes = 2_000_000

func checkInputs(arrays ...string) []Input {
	inputs := []Input{{Key: "mine", Kind: Pasted, Label: "check.mine", Folded: true}}
	if len(arrays) > 1 {
		inputs = append(inputs, choice("check", arrays...).folded())
	}
	return inputs
}

// checkable is an array of the scene, in the plain convention: from 0, and with lengths for fail.
type checkable struct {
	name   string
	truth  []int
	series *series
	field  *Field
	shift  int    // field shows cell i this many places later
	view   string // the view whose steps compute it
}

// ParseArray reads numbers separated by spaces, commas, brackets or lines, after
// an optional label such as "fail =". It returns the first word that is no number.
func ParseArray(printed string) (numbers []int, bad string) {
	if at := strings.IndexAny(printed, "=:"); at >= 0 {
		printed = printed[at+1:]
	}
	for _, word := range numberWords(strings.ReplaceAll(printed, "−", "-")) {
		n, err := strconv.Atoi(word)
		if err != nil {
			return nil, word
		}
		numbers = append(numbers, n)
	}
	return numbers, ""
}

func (b *builder) check() {
	printed := b.State.Get("mine")
	if len(b.checkables) == 0 || strings.TrimSpace(printed) == "" {
		return
	}
	if len(printed) > maxPastedBytes {
		b.notify(Damaged, "mine", "limit.field", len(printed), maxPastedBytes)
		return
	}
	mine, bad := ParseArray(printed)
	if bad != "" {
		b.notify(Damaged, "mine", "error.number", clipped(bad))
		return
	}
	target := b.checkables[0]
	for _, c := range b.checkables {
		if c.name == b.Chosen("check") {
			target = c
		}
	}
	best := slices.MinFunc(conventions(target.name, target.truth), func(x, y convention) int { return x.errors(mine) - y.errors(mine) })
	wrong := best.firstWrong(mine)
	verdict := map[string]any{"array": target.name, "convention": best.name, "correct": wrong < 0}
	b.Answers["check"] = verdict
	b.showPasted(target, best, mine, wrong)
	name := i18n.M("check." + best.name)
	switch {
	case wrong < 0:
		b.notify(Success, "mine", "check.right", i18n.Code(target.name), name)
	case wrong == min(len(mine), len(best.values)):
		verdict["firstWrong"] = wrong
		b.notify(Info, "mine", "check.length", len(mine), len(best.values), name)
	default:
		verdict["firstWrong"] = wrong
		b.notify(Info, "mine", "check.wrong", wrong+1, mine[wrong], best.values[wrong], name)
		b.offerStep(target, best.cell(wrong))
	}
}

// showPasted puts each pasted number beside the cell that it stands for.
func (b *builder) showPasted(target checkable, c convention, mine []int, wrong int) {
	indexAt := map[int]int{}
	width := 1
	for j, n := range mine[:min(len(mine), len(c.values))] {
		indexAt[c.cell(j)+target.shift], width = j, max(width, digits(n))
	}
	t := target.field.table
	field := t.numbers(i18n.M("check.yours"), width, func(i int) int {
		if j, ok := indexAt[i]; ok {
			return mine[j]
		}
		return none
	})
	field.shade = func(i int) Role {
		j, ok := indexAt[i]
		return roleIf(ok && (wrong < 0 || j <= wrong), verdict(j != wrong))
	}
	field.explain = target.field.explain
	if wrong >= 0 {
		b.alsoClosing(func(f *Frame) { f.keepInView(field, min(max(c.cell(wrong)+target.shift, 0), t.Len-1)) })
	}
}

// offerStep links to the step that computes a cell, in another view if this one has no steps.
func (b *builder) offerStep(target checkable, cell int) {
	state := b.State
	if target.view != state.View {
		state = Carry(state, target.view).With("p").With("mine", state.Get("mine"))
		if target.view == "sa" {
			state = state.With("check", target.name)
		}
		state = state.At(Build(state, b.limits).Suggested)
	} else {
		b.Suggested = target.series.stepOf(cell)
		state = state.At(b.Suggested)
	}
	if state.Step != link.Finished {
		b.Notices[len(b.Notices)-1].Offer = &Offer{i18n.M("check.step"), state}
	}
}
