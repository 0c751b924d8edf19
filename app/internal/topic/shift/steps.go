package shift

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stringlab/algo/bitparallel"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

const (
	maskCode = `
for each character ch of the text:
  mask[ch] = all OFF
  for j = {0} … {m-1}:
    if p[j] accepts ch:
      bit j of mask[ch] = ON # mask`

	shiftCode = `
D = all OFF
for i = {0} … {n-1}:
  D = SHIFT                       # shift
  D = D JOIN mask[t[i]]           # keep
  if bit {m-1} of D is ON:
    report a match at i-m+1       # found`
)

// updateTable stacks what one character does to D. Its bits stand under their positions of the pattern, lowest first.
type updateTable struct{ before, shifted, mask, after *scene.Field }

func (v *shiftView) addUpdate() {
	t := v.Strip("update", scene.Half, "j", len(v.pattern))
	v.addPattern(t)
	row := func(label i18n.Msg) *scene.Field { return t.AddField(label, 1, func(int) string { return "" }) }
	shift := "D<<1 | 1"
	if v.variant == bitparallel.ShiftOr {
		shift = "D<<1"
	}
	v.update = updateTable{row(i18n.M("shift.row.old")), row(i18n.Raw(shift)), row(i18n.Raw("mask")), row(i18n.M("shift.row.new"))}
	t.Fields[0].Lanes, v.update.before.Lanes, v.update.after.Lanes = 1, 1, 1
	v.Closing = func(f *scene.Frame) {
		if last := len(v.text) - 1; last >= 0 && len(v.pattern) > 0 {
			v.showShift(f, last)
			v.showMasking(f, last)
		}
	}
}

// listed writes positions for a sentence.
func (v *shiftView) listed(positions []int) i18n.Code {
	const limit = 10
	return i18n.Code(strings.ReplaceAll(phrase.Listed(len(positions), limit, func(k int) string { return strconv.Itoa(v.Pos(positions[k])) }), " ", ", "))
}

func (v *shiftView) set(positions []int) string { return "{" + string(v.listed(positions)) + "}" }

// activeAfter returns the active bits after text[i], where i may be -1.
func (v *shiftView) activeAfter(i int) []int {
	if i < 0 {
		return nil
	}
	return v.activeBits(v.state(i))
}

// candidates returns the bits that are active between the shift and the mask of text[i].
func (v *shiftView) candidates(i int) []int {
	moved := []int{0}
	for _, j := range v.activeAfter(i - 1) {
		if j+1 < len(v.pattern) {
			moved = append(moved, j+1)
		}
	}
	return moved
}

func (v *shiftView) accepting(c rune) []int { return v.activeBits(v.variant.Mask(v.pattern, c)) }

// showBits fills a row of the update, and shades its active bits.
func (v *shiftView) showBits(f *scene.Frame, field *scene.Field, active []int) {
	isActive := func(j int) bool { return slices.Contains(active, j) }
	f.Show(field, func(j int) string {
		if isActive(j) {
			return strconv.Itoa(v.variant.Active())
		}
		return strconv.Itoa(1 - v.variant.Active())
	})
	f.AddMark(field, scene.Mark{To: len(v.pattern), Role: scene.Window, Only: isActive})
}

func (v *shiftView) showShift(f *scene.Frame, i int) {
	v.showBits(f, v.update.before, v.activeAfter(i-1))
	v.showBits(f, v.update.shifted, v.candidates(i))
	label := fmt.Sprintf("%s = %s", v.CellName("t", i), phrase.Letters(v.text[i]))
	f.Brace(v.update.after, 0, len(v.pattern), i18n.Raw(label), scene.Compared)
}

func (v *shiftView) showMasking(f *scene.Frame, i int) {
	v.showBits(f, v.update.mask, v.accepting(v.text[i]))
	v.showBits(f, v.update.after, v.activeAfter(i))
}

func (v *shiftView) maskSentence(c rune) i18n.Msg {
	positions := v.accepting(c)
	if len(positions) == 0 {
		return i18n.Named("shift.mask.none", "char", phrase.Quoted(c), "bit", 1-v.variant.Active())
	}
	return i18n.Named("shift.mask", "char", phrase.Quoted(c), "count", len(positions), "positions", v.listed(positions), "bit", v.variant.Active())
}

func (v *shiftView) recordMask(k int) {
	v.askBits(func(f *scene.Frame) scene.Question { return v.whichMask(f, k) })
	v.maskSet.Set(0, k+1)
	v.Step("shift.mask", func(f *scene.Frame) {
		c, row := v.alphabet[k], v.masks.Fields[2+k]
		f.Sentence = v.maskSentence(c)
		f.Vars("ch", phrase.Letters(c))
		positions := v.accepting(c)
		for _, j := range positions {
			f.Mark(row, j, scene.Current)
			f.Mark(v.masks.Fields[1], j, scene.Match)
		}
		f.MarkRange(row, 0, len(v.pattern), scene.RoleIf(len(positions) == 0, scene.Current))
	})
	v.EndRound()
}

func (v *shiftView) observe(e bitparallel.Event, matches *widget.Matches) {
	v.ask(e)
	key, describe, markRow := "shift.shift", v.describeShift, func(*scene.Frame) {}
	switch e.Kind {
	case bitparallel.Masked:
		key, describe = "shift.keep", v.describeMasking
		v.columns.Set(0, e.I+1)
	case bitparallel.Found:
		key, describe, markRow = "shift.found", v.describeMatch, matches.Report()
	}
	i, lowest := e.I, e.State[0]
	v.Step(key, func(f *scene.Frame) {
		v.showPlace(f, i)
		if m := len(v.pattern); m <= 64 {
			bits := phrase.Listed(m, maxAskedBits, func(j int) string { return phrase.Decimal(lowest >> j & 1) })
			f.Vars("D", bits, "decimal", lowest&(1<<m-1)) // as the tables show it, and as a program would print its m bits
		}
		v.showShift(f, i)
		describe(f, i)
		markRow(f)
	})
	if e.Kind != bitparallel.Shifted {
		v.EndRound()
	}
}

func (v *shiftView) showPlace(f *scene.Frame, i int) {
	f.Vars("i", v.Pos(i))
	f.Mark(v.bits.Fields[0], i, scene.Current)
	f.Point(v.bits.Fields[0], i, "i", scene.Current)
	f.Mark(v.row, i, scene.Compared)
	f.MarkState(v.nfa, 0, scene.Window)
}

func (v *shiftView) markEntry(f *scene.Frame, j int, role scene.Role) {
	f.MarkState(v.nfa, j+1, role)
	f.MarkEdge(v.nfa, scene.Arrow(j, 0, j+1), role)
}

func (v *shiftView) describeShift(f *scene.Frame, i int) {
	before, moved := v.activeAfter(i-1), v.candidates(i)
	f.Say("first", v.Pos(0), "bit", v.variant.Active(), "count", len(moved)-1, "moved", v.listed(moved[1:]))
	if len(moved) == 1 {
		f.SayInstead("shift.shift.fresh", "first", v.Pos(0), "bit", v.variant.Active())
	}
	f.Work("%s → %s", v.set(before), v.set(moved))
	for _, j := range slices.Backward(moved) {
		f.Mark(v.update.shifted, j, scene.Current)
		v.markEntry(f, j, scene.Compared)
		if j > 0 {
			f.Arc(v.update.before, j-1, v.update.shifted, j, i18n.Msg{}, scene.Current)
		}
	}
}

func (v *shiftView) describeMasking(f *scene.Frame, i int) {
	c, moved, kept := v.text[i], v.candidates(i), v.activeAfter(i)
	dropped := slices.DeleteFunc(slices.Clone(moved), func(j int) bool { return slices.Contains(kept, j) })
	message := "shift.keep"
	if len(kept) == 0 {
		message = "shift.keep.none"
	} else if len(dropped) == 0 {
		message = "shift.keep.all"
	}
	f.SayInstead(message, "char", phrase.Quoted(c), "count", len(kept), "kept", v.listed(kept), "lost", len(dropped), "dropped", v.listed(dropped))
	f.Work("%s ∩ %s = %s", v.set(moved), v.set(v.accepting(c)), v.set(kept))
	v.showMasking(f, i)
	for _, j := range slices.Backward(kept) {
		f.Mark(v.update.mask, j, scene.Match)
		f.Mark(v.update.after, j, scene.Current)
		f.Mark(v.bits.Fields[2+j], i, scene.Current)
		v.markEntry(f, j, scene.Current)
	}
	for _, j := range dropped {
		f.Mark(v.update.mask, j, scene.Mismatch)
		f.MarkEdge(v.nfa, scene.Arrow(j, 0, j+1), scene.Mismatch)
	}
	if k := slices.Index(v.alphabet, c); 2+k < len(v.masks.Fields) {
		f.MarkRange(v.masks.Fields[2+k], 0, len(v.pattern), scene.Compared)
	}
}

func (v *shiftView) describeMatch(f *scene.Frame, i int) {
	m := len(v.pattern)
	f.Say("last", v.Pos(m-1), "bit", v.variant.Active(), "start", v.Pos(i+1-m))
	f.Work("i-m+1 = %d-%d+1 = %d", v.Pos(i), m, v.Pos(i+1-m))
	v.showMasking(f, i)
	f.Mark(v.update.after, m-1, scene.Current|scene.Match)
	f.Point(v.update.after.Table.Fields[0], m-1, [...]string{"m-1", "m"}[v.Base], scene.Match)
	for j := range m {
		f.Mark(v.bits.Fields[2+j], i+1-m+j, scene.Match)
	}
	v.markEntry(f, m-1, scene.Match)
}
