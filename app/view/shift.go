package view

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"stringlab/algo/bitparallel"
	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/render"
)

var shiftTopic = Topic{ID: "shift", form: form{
	inputs: []Input{textInput, patternInput, choice("mode", "and", "or"), choice("classes", "0", "1"), baseInput},
	examples: []string{
		"text=aecaeaecaed&p=aecaed", "text=acdd&p=cdd&mode=or",
		"text=xbdeacceb&p=%5Babc%5D%5Bcd%5De%5Bfab%5D&classes=1",
	},
	build: buildShift,
}}

const (
	maxShiftPattern = 512
	maxMaskRows     = 64
)

const (
	maskCode = `
for each character c:
  mask[c] has a ON at each position
    of the pattern that accepts c # mask`

	shiftCode = `
D = all OFF
for i = {0} … {n-1}:
  D = SHIFT                       # shift
  D = D JOIN mask[t[i]]           # keep
  if D's last bit is ON:
    report a match at i-m+1       # found`
)

type shiftView struct {
	*builder
	variant          bitparallel.Variant
	text             []rune
	pattern          []bitparallel.Class
	alphabet         []rune
	row              *Field
	bits, masks      *Table
	nfa              *machine
	columns, maskSet *series // one cell each: how many are known
	states           func() []uint64
}

func (b *builder) classes() []bitparallel.Class {
	source := b.pattern()
	pattern := bitparallel.Literal(source)
	if len(source) > maxShiftPattern {
		b.refuse("p", "limit.field", "size", len(source), "limit", maxShiftPattern)
	}
	if b.State.Get("classes") == "1" {
		var err error
		pattern, err = bitparallel.Parse(source)
		if fault, ok := errors.AsType[*bitparallel.SyntaxError](err); ok {
			b.refuse("p", "shift.error."+string(fault.Fault), "position", b.pos(fault.At))
		}
	}
	b.offerClasses(source)
	return pattern
}

// offerClasses notices classes that are being read literally: [abc], or (a|b|c) with or without & between them.
func (b *builder) offerClasses(source []rune) {
	written := bracketed(source)
	classes, err := bitparallel.Parse(written)
	if err != nil || len(classes) == len(written) || !slices.Contains(written, '[') || b.State.Get("classes") == "1" && slices.Equal(written, source) {
		return
	}
	b.Notices = append(b.Notices, Notice{Key: "p", Msg: i18n.M("shift.looksLikeClasses"), Offer: &Offer{
		i18n.Named("shift.readAsClasses", "pattern", quoted(written...)),
		b.State.With("p", string(written)).With("classes", "1").At(link.Finished),
	}})
}

// bracketed rewrites each (a|b|c) as [abc], and then drops the & between positions.
func bracketed(source []rune) []rune {
	var written []rune
	rewritten := false
	for i := 0; i < len(source); i++ {
		end := i + slices.Index(source[i:], ')')
		isChoice := source[i] == '(' && end > i+2 && (end-i)%2 == 0
		for k := i + 2; isChoice && k < end; k += 2 {
			isChoice = source[k] == '|'
		}
		if !isChoice {
			written = append(written, source[i])
			continue
		}
		written = append(written, '[')
		for k := i + 1; k < end; k += 2 {
			if strings.ContainsRune(`[]^-\`, source[k]) {
				written = append(written, '\\')
			}
			written = append(written, source[k])
		}
		written, rewritten, i = append(written, ']'), true, end
	}
	return slices.DeleteFunc(written, func(c rune) bool { return rewritten && c == '&' })
}

func buildShift(b *builder) {
	v := &shiftView{builder: b, text: b.text(), pattern: b.classes()}
	parts := []string{"OFF", "0", "ON", "1", "SHIFT", "(D << 1) | 1", "JOIN", "&"}
	if b.State.Get("mode") == "or" {
		v.variant, parts = bitparallel.ShiftOr, []string{"OFF", "1", "ON", "0", "SHIFT", "D << 1", "JOIN", "|"}
	}
	v.alphabet = slices.Compact(slices.Sorted(slices.Values(v.text)))
	if work := len(v.alphabet) * len(v.pattern); work > b.limits.Work {
		b.refuse("", "limit.workNeeded", "size", work, "limit", b.limits.Work)
	}
	v.addBits()
	v.addAutomaton()
	v.addMasks()
	starts := v.variant.Search(v.text, v.pattern, nil)
	matches := b.matches(Half, v.text, v.row, matchesAt(starts, len(v.pattern)), len(starts))
	matches.explain = func(f *Frame, m match) { v.markDiagonal(f, m.End-1, len(v.pattern)-1) }
	b.fact("shift.fact", "bits", len(v.pattern), "words", (len(v.pattern)+63)/64)
	b.record(func() {
		b.phase("masks", replaced(maskCode, parts...))
		for k := range v.masks.Fields[2:] {
			v.recordMask(k)
		}
		b.phase("match", replaced(shiftCode, parts...))
		if len(v.pattern) > 0 {
			v.variant.Search(v.text, v.pattern, func(e bitparallel.Event) { v.observe(e, matches) })
		}
	})
}

func (v *shiftView) class(j int) string { return abridged(v.pattern[j].Source, 12) }

// state returns the bits after text[i]. They are all worked out when first needed.
func (v *shiftView) state(i int) bitparallel.Bits {
	words := (len(v.pattern) + 63) / 64
	return v.states()[i*words:][:words]
}

func (v *shiftView) isActive(bits bitparallel.Bits, j int) bool {
	return bits.At(j) == v.variant.Active()
}

func (v *shiftView) addBits() {
	v.states = sync.OnceValue(func() (all []uint64) {
		v.variant.Search(v.text, v.pattern, func(e bitparallel.Event) {
			if e.Kind == bitparallel.Masked {
				all = append(all, e.State...)
			}
		})
		return all
	})
	v.columns = v.series([]int{len(v.text)})
	v.bits = v.strip("bits", Full, "i", len(v.text))
	v.row = v.bits.characters(i18n.Raw("t"), v.text)
	for j := range v.pattern {
		isKnown := func(i int) bool { return i < v.columns.atOr(0, 0) }
		field := v.bits.numbers(i18n.Raw(v.class(j)+" "+strconv.Itoa(v.pos(j))), 1, func(i int) int {
			if !isKnown(i) {
				return none
			}
			return v.state(i).At(j)
		})
		field.shade = func(i int) Role { return roleIf(isKnown(i) && v.isActive(v.state(i), j), Window) }
		field.explain = func(f *Frame, i int) {
			if isKnown(i) && v.isActive(v.state(i), j) {
				v.markDiagonal(f, i, j)
				f.detail("shift.detail", "length", j+1, "end", v.pos(i), "string", quoted(v.text[i-j:i+1]...))
			} else if isKnown(i) {
				f.detail("shift.detail.off", "length", j+1, "end", v.pos(i))
			}
		}
	}
}

// markDiagonal lights the attempt that has reached bit j at text[i].
func (v *shiftView) markDiagonal(f *Frame, i, j int) {
	f.markRange(v.row, i-j, i+1, Linked)
	for ; j >= 0; i, j = i-1, j-1 {
		f.mark(v.bits.Fields[2+j], i, Linked)
		f.markState(v.nfa, j+1, Linked)
		f.markEdge(v.nfa, arrow(j, 0, j+1), Linked)
	}
}

func (v *shiftView) addAutomaton() {
	m := len(v.pattern)
	v.nfa = v.machine(m+1, func(s int, add func(edge)) {
		if s == 0 {
			add(arrow(0, 0, 0))
		}
		if s < m {
			add(arrow(s, 0, s+1))
		}
	})
	v.nfa.accepts = func(s int) bool { return s == m && m > 0 }
	v.nfa.widestLabel = func(e edge) string {
		if e.to == 0 {
			return "Σ"
		}
		return v.class(int(e.from))
	}
	v.nfa.edgeLabel = v.nfa.widestLabel
	v.nfa.explain = func(f *Frame, s int) {
		var ends []int
		for i := range v.columns.atOr(0, 0) {
			if s > 0 && v.isActive(v.state(i), s-1) {
				ends = append(ends, i)
			}
		}
		if f.markEndings(v.row, ends, s, Linked); s > 0 {
			f.markEndings(v.bits.Fields[1+s], ends, 1, Linked)
			f.detail("shift.detail.state", "state", s, "ends", listedNumbers(ends, v.base))
		} else {
			f.detail("shift.detail.start")
		}
	}
	g := v.graph("nfa", Full, chainGraph(v.nfa))
	g.kinds = transition
}

func (v *shiftView) addMasks() {
	v.masks = v.strip("masks", Half, "j", len(v.pattern))
	v.masks.field(i18n.Raw("p"), slices.Max(append(collect(len(v.pattern), func(j int) int { return render.Width(v.class(j)) }), 1)), v.class).Kind = Characters
	shown := v.alphabet[:min(len(v.alphabet), maxMaskRows, len(v.pattern)*maxMaskRows)]
	if len(v.alphabet) > maxMaskRows {
		v.notify(Info, "", "shift.limit", "size", len(v.alphabet), "limit", maxMaskRows)
	}
	v.maskSet = v.series([]int{len(shown)})
	for k, c := range shown {
		mask, isKnown := v.variant.Mask(v.pattern, c), func() bool { return k < v.maskSet.atOr(0, 0) }
		field := v.masks.numbers(i18n.Raw(render.Visible(c)), 1, func(j int) int {
			if !isKnown() {
				return none
			}
			return mask.At(j)
		})
		field.shade = func(j int) Role { return roleIf(isKnown() && v.isActive(mask, j), Window) }
		field.explain = func(f *Frame, _ int) {
			f.add(v.row, mark{from: slices.Index(v.text, c), to: len(v.text), role: Linked, only: func(i int) bool { return v.text[i] == c }})
			f.detail("shift.mask", v.maskArgs(c)...)
		}
	}
}

func (v *shiftView) activeBits(bits bitparallel.Bits) (active []int) {
	for j := range v.pattern {
		if v.isActive(bits, j) {
			active = append(active, j)
		}
	}
	return active
}

func (v *shiftView) maskArgs(c rune) []any {
	return []any{"char", quoted(c), "positions", listedNumbers(v.activeBits(v.variant.Mask(v.pattern, c)), v.base), "bit", v.variant.Active()}
}

func (v *shiftView) recordMask(k int) {
	v.maskSet.set(0, k+1)
	v.step("shift.mask", func(f *Frame) {
		f.say(v.maskArgs(v.alphabet[k])...)
		f.vars("c", v.alphabet[k])
		f.markRange(v.masks.Fields[2+k], 0, len(v.pattern), Current)
	})
	v.coarse()
}

// binary writes bits as a number, with the last position on the left.
func (v *shiftView) binary(bits bitparallel.Bits) string {
	m := len(v.pattern)
	return abridged(collect(m, func(k int) rune { return '0' + rune(bits.At(m-1-k)) }), 32)
}

// showColumn shows bits under text[column] for one frame, before the mask has been applied to them.
func (v *shiftView) showColumn(f *Frame, column int, bits bitparallel.Bits) {
	for j, field := range v.bits.Fields[2:] {
		f.show(field, func(i int) string {
			if i == column {
				return strconv.Itoa(bits.At(j))
			}
			return field.cell(i)
		})
	}
}

func (v *shiftView) observe(e bitparallel.Event, matches *matchList) {
	state, markRow := slices.Clone(e.State), func(*Frame) {}
	switch e.Kind {
	case bitparallel.Masked:
		v.columns.set(0, e.I+1)
	case bitparallel.Found:
		markRow = matches.report()
	}
	v.step([...]string{bitparallel.Shifted: "shift.shift", bitparallel.Masked: "shift.keep", bitparallel.Found: "shift.found"}[e.Kind], func(f *Frame) {
		c, active := v.text[e.I], v.activeBits(state)
		f.say("char", quoted(c), "states", listedNumbers(active, 1), "start", v.pos(e.I+1-len(v.pattern)))
		f.vars("i", v.pos(e.I), "D", v.binary(state), "mask", v.binary(v.variant.Mask(v.pattern, c)))
		role := [...]Role{bitparallel.Shifted: Compared, bitparallel.Masked: Current, bitparallel.Found: Match}[e.Kind]
		for _, j := range slices.Backward(active) {
			f.mark(v.bits.Fields[2+j], e.I, role)
			f.markState(v.nfa, j+1, role)
			f.markEdge(v.nfa, arrow(j, 0, j+1), role)
		}
		f.mark(v.row, e.I, Compared)
		f.markState(v.nfa, 0, Window)
		if k := slices.Index(v.alphabet, c); e.Kind == bitparallel.Masked && 2+k < len(v.masks.Fields) {
			f.markRange(v.masks.Fields[2+k], 0, len(v.pattern), Compared)
		}
		if e.Kind == bitparallel.Shifted {
			v.showColumn(f, e.I, state)
		}
		markRow(f)
	})
	if e.Kind != bitparallel.Shifted {
		v.coarse()
	}
}
