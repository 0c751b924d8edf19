package shift

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/algo/bitparallel"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string {
		for {
			// A first letter that comes again starts an attempt while another is under way.
			if pattern := d.Word("aabbc", 4, 5); strings.Contains(pattern[1:len(pattern)-1], pattern[:1]) && strings.Count(pattern, pattern[:1]) < len(pattern)-1 {
				return "text=" + d.Word("abc", 1, 1) + pattern[:2+d.Below(2)] + pattern + d.Word("abc", 1, 1) + "&p=" + pattern
			}
		}
	},
	Cases: []string{"shift.keep", "shift.found"},
}

// maxAskedBits is the longest row of bits that fits on a button.
const maxAskedBits = 12

func (v *shiftView) askBits(pose func(*scene.Frame) scene.Question) {
	if m := len(v.pattern); m > 0 && m <= maxAskedBits {
		v.Ask(pose)
	}
}

// ask puts a question before e: the bits after a shift that moves some, those after each mask, and where a match starts.
func (v *shiftView) ask(e bitparallel.Event) {
	i := e.I
	switch e.Kind {
	case bitparallel.Shifted:
		if v.hadActive {
			v.askBits(func(f *scene.Frame) scene.Question { return v.whichShift(f, i) })
		}
	case bitparallel.Masked:
		v.hadActive = len(v.pattern) <= maxAskedBits && len(v.activeBits(e.State)) > 0
		v.askBits(func(f *scene.Frame) scene.Question { return v.whichKept(f, i) })
	case bitparallel.Found:
		v.Ask(func(f *scene.Frame) scene.Question { return v.whichStart(f, i) })
	}
}

// written returns a row of bits, lowest first, from its active ones.
func (v *shiftView) written(active []int) string {
	return strings.Join(seq.Of(len(v.pattern), func(j int) string {
		if slices.Contains(active, j) {
			return strconv.Itoa(v.variant.Active())
		}
		return strconv.Itoa(1 - v.variant.Active())
	}), " ")
}

// bitsQuestion offers rows of bits, given by their active ones: the right row, and the usual mistakes.
// why is told the first bit that a wrong row gets wrong, and whether that row has it active.
func (v *shiftView) bitsQuestion(prompt i18n.Msg, why func(j int, isActive bool) i18n.Msg, right []int, mistakes ...[]int) scene.Question {
	answer := v.written(right)
	rows := []string{answer, v.written(v.others(right))} // its opposite, so that there is always a choice
	for _, mistake := range mistakes {
		if row := v.written(mistake); !slices.Contains(rows, row) {
			rows = append(rows, row)
		}
	}
	if len(rows) > 3 {
		rows = slices.Delete(rows, 1, 2)
	}
	slices.Sort(rows) // or the place of the answer would tell
	return scene.Question{
		Prompt:  prompt,
		Options: seq.Of(len(rows), func(k int) i18n.Msg { return i18n.Named("shift.bits", "bits", i18n.Code(rows[k])) }),
		Answer:  slices.Index(rows, answer),
		Why: func(given int) i18n.Msg {
			j := 0
			for rows[given][2*j] == answer[2*j] {
				j++
			}
			return why(j, !slices.Contains(right, j))
		},
	}
}

func (v *shiftView) others(bits []int) []int {
	return slices.DeleteFunc(seq.Indices(len(v.pattern)), func(j int) bool { return slices.Contains(bits, j) })
}

func moved(bits []int, by int) []int {
	return seq.Of(len(bits), func(k int) int { return bits[k] + by })
}

// sayOfBit fills in a message about bit j and the character c.
func (v *shiftView) sayOfBit(key string, j int, c rune) i18n.Msg {
	on := v.variant.Active()
	return i18n.Named(key, "bit", v.Pos(j), "before", v.Pos(j-1), "char", phrase.Quoted(c), "class", i18n.Literal(v.class(j)), "on", on, "off", 1-on)
}

func (v *shiftView) whichMask(f *scene.Frame, k int) scene.Question {
	c, m := v.alphabet[k], len(v.pattern)
	f.Vars("ch", phrase.Letters(c))
	f.MarkRange(v.masks.Fields[2+k], 0, m, scene.Current)
	right := v.accepting(c)
	why := func(j int, isActive bool) i18n.Msg {
		if isActive {
			return v.sayOfBit("shift.wrong.refused", j, c)
		}
		return v.sayOfBit("shift.wrong.accepted", j, c)
	}
	mirrored := seq.Of(len(right), func(n int) int { return m - 1 - right[n] })
	return v.bitsQuestion(v.sayOfBit("shift.ask.mask", 0, c), why, right, mirrored, right[:min(len(right), 1)])
}

func (v *shiftView) whichShift(f *scene.Frame, i int) scene.Question {
	before := v.activeAfter(i - 1)
	v.showPlace(f, i)
	v.showBits(f, v.update.before, before)
	f.MarkRange(v.update.shifted, 0, len(v.pattern), scene.Current)
	for _, j := range before {
		f.MarkState(v.nfa, j+1, scene.Window)
	}
	why := func(j int, isActive bool) i18n.Msg {
		key := "shift.wrong.unmoved"
		if j == 0 {
			key = "shift.wrong.fresh"
		} else if isActive {
			key = "shift.wrong.moved"
		}
		return v.sayOfBit(key, j, v.text[i])
	}
	prompt := i18n.Named("shift.ask.shift", "on", v.variant.Active(), "bits", i18n.Code(v.written(before)), "bit", v.Pos(0), "shift", i18n.Code(i18n.English.Text(v.update.shifted.Label)))
	return v.bitsQuestion(prompt, why, v.candidates(i), moved(before, 1), append(moved(before, -1), 0), append(moved(before, 0), 0))
}

func (v *shiftView) whichKept(f *scene.Frame, i int) scene.Question {
	c, shifted := v.text[i], v.candidates(i)
	mask := v.accepting(c)
	v.showPlace(f, i)
	v.showShift(f, i)
	v.showBits(f, v.update.mask, mask)
	f.MarkRange(v.update.after, 0, len(v.pattern), scene.Current)
	for _, j := range shifted {
		v.markEntry(f, j, scene.Compared)
	}
	why := func(j int, isActive bool) i18n.Msg {
		key := "shift.wrong.dropped"
		if isActive && !slices.Contains(shifted, j) {
			key = "shift.wrong.unreached"
		} else if isActive {
			key = "shift.wrong.kept"
		}
		return v.sayOfBit(key, j, c)
	}
	prompt := i18n.Named("shift.ask.keep", "on", v.variant.Active(), "bits", i18n.Code(v.written(shifted)), "char", phrase.Quoted(c))
	return v.bitsQuestion(prompt, why, v.activeAfter(i), shifted, mask, slices.Concat(shifted, mask))
}

func (v *shiftView) whichStart(f *scene.Frame, i int) scene.Question {
	m := len(v.pattern)
	v.showPlace(f, i)
	v.showShift(f, i)
	v.showMasking(f, i)
	f.Mark(v.update.after, m-1, scene.Match)
	f.Mark(v.bits.Fields[1+m], i, scene.Match)
	v.markEntry(f, m-1, scene.Match)
	return scene.Question{
		Prompt: i18n.Named("shift.ask.start", "bit", v.Pos(m-1), "on", v.variant.Active(), "end", v.Pos(i)),
		Cells:  v.row,
		Answer: i + 1 - m,
		Why: func(given int) i18n.Msg {
			return i18n.Named("shift.wrong.start", "length", m, "start", v.Pos(given), "end", v.Pos(given+m-1), "here", v.Pos(i))
		},
	}
}
