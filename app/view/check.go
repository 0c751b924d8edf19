package view

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/link"
)

// This file shows the verdict on what the user's own program printed.

// maxPastedBytes leaves ten for each number of the longest array.
const maxPastedBytes = 2_000_000

func checkInputs(arrays ...string) []Input {
	inputs := []Input{{Key: "mine", Kind: Pasted, Label: "check.mine", Folded: true}}
	if len(arrays) > 1 {
		inputs = append(inputs, choice("check", append([]string{"auto"}, arrays...)...).folded())
	}
	return inputs
}

// checkable is an array of the scene that a paste may be.
type checkable struct {
	target func() *check.Target // made only if there is a paste
	of     [][]rune             // the strings that it is an array of
	series *series              // by cell of the plain array
	field  *Field               // nil if the scene does not show it
	shift  int                  // field shows cell i this many places later
	lag    int                  // series has it this many places earlier
	view   string               // the view whose steps compute it
}

// alsoCheck adds an array that programs print on their way, although the scene does not show it.
func (b *builder) alsoCheck(target func() *check.Target) {
	b.checkables = append(b.checkables, checkable{target: target})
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

// pasted returns what the user's program printed, if that is to be checked.
func (b *builder) pasted() (paste string, ok bool) {
	paste = b.State.Get("mine")
	if len(paste) > maxPastedBytes {
		b.notify(Damaged, "mine", "limit.field", "size", len(paste), "limit", maxPastedBytes)
		return "", false
	}
	return paste, strings.TrimSpace(paste) != ""
}

func (b *builder) tell(severity Severity, m i18n.Msg, offer *Offer) {
	b.Notices = append(b.Notices, Notice{Severity: severity, Key: "mine", Msg: m, Offer: offer})
}

func (b *builder) check() {
	if len(b.checkables) == 0 {
		return
	}
	paste, ok := b.pasted()
	if !ok {
		return
	}
	targets := collect(len(b.checkables), func(k int) *check.Target { return b.checkables[k].target() })
	only := b.State.Get("check")
	if !slices.ContainsFunc(targets, func(t *check.Target) bool { return t.Name == only }) {
		only = ""
	}
	result := check.Judge(paste, targets, only, b.checkables[0].of...)
	if result.Rival == nil && !result.RunTogether && !result.HasVerdict() {
		b.tell(Damaged, result.HowRead(), nil)
		return
	}
	b.Answers["check"] = result.JSON()
	for k, finding := range result.Findings {
		if result.HasVerdict() {
			b.report(b.checkables[slices.Index(targets, finding.Target)], finding, k == result.Main())
		}
	}
	b.tell(Info, result.HowRead(), nil)
}

func (b *builder) report(c checkable, finding check.Finding, isMain bool) {
	if c.field != nil {
		b.showPasted(c, finding)
	}
	switch {
	case finding.IsRight():
		b.tell(Success, finding.Sentence(), nil)
	case finding.IsMiscounted() || !isMain || c.field == nil || finding.Misreading != nil:
		b.tell(Info, finding.Sentence(), nil)
	default:
		b.tell(Info, finding.Sentence(), b.stepOffer(c, finding))
	}
	if finding.Slip != "" {
		b.tell(Info, finding.Hint(), b.misreadingOffer(finding.Misreading))
	}
}

// misreadingOffer gives the page the strings that the user's program saw.
func (b *builder) misreadingOffer(m *check.Misreading) *Offer {
	if m == nil || !m.IsText {
		return nil
	}
	return &Offer{i18n.M("check.useIt"), withEach(b.State, func(s string) string { return string(m.Change([]rune(s))) })}
}

// showPasted puts each pasted number beside the cell that it stands for.
func (b *builder) showPasted(c checkable, finding check.Finding) {
	indexAt, width, wrong := map[int]int{}, 1, finding.FirstWrong
	for j, n := range finding.Values[:min(len(finding.Values), finding.Convention.Len())] {
		place := finding.Convention.Cell(j) + c.shift
		if _, taken := indexAt[place]; !taken {
			indexAt[place], width = j, max(width, len(check.Shown(n)))
		}
	}
	t := c.field.table
	field := t.field(i18n.M("check.yours"), width, func(i int) string {
		if j, ok := indexAt[i]; ok {
			return check.Shown(finding.Values[j])
		}
		return ""
	})
	field.shade = func(i int) Role {
		j, ok := indexAt[i]
		return roleIf(ok && (wrong < 0 || j <= wrong), verdict(j != wrong))
	}
	field.explain = c.field.explain
	if wrong >= 0 {
		b.alsoClosing(func(f *Frame) { f.keepInView(field, min(max(finding.Convention.Cell(wrong)+c.shift, 0), t.Len-1)) })
	}
}

// stepOffer links to the step that computes the first wrong cell, in another view if this one has no steps.
func (b *builder) stepOffer(c checkable, finding check.Finding) *Offer {
	state := b.State
	if c.view != state.View {
		state = Carry(state, c.view).With("p").With("mine", state.Get("mine"))
		if c.view == "sa" {
			state = state.With("check", finding.Target.Name)
		}
		state = state.At(Build(state, b.limits).Suggested)
	} else {
		b.Suggested = c.series.stepOf(finding.Convention.Cell(finding.FirstWrong) - c.lag)
		state = state.At(b.Suggested)
	}
	if state.Step == link.Finished {
		return nil
	}
	return &Offer{i18n.M("check.step"), state}
}
