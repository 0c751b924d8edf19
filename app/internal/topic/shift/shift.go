// Package shift shows Shift-And and Shift-Or.
package shift

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"sync"

	"stringlab/algo/bitparallel"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/app/link"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:     "shift",
	Inputs: []form.Input{form.TextInput, form.PatternInput, form.OneOf("mode", "and", "or"), form.OneOf("classes", "0", "1"), form.BaseInput},
	Examples: []string{
		"text=aecaeaecaed&p=aecaed", "text=acdd&p=cdd&mode=or",
		"text=xbdeacceb&p=%5Babc%5D%5Bcd%5De%5Bfab%5D&classes=1",
	},
	Exhibits: []kit.Exhibit{
		{Name: "shift", Thumbnail: "bits", Link: "text=aecaeaecaed&p=aecaed"},
		{Name: "shift-or", Thumbnail: "nfa", Link: "text=acdd&p=cdd&mode=or"},
	},
	Build: build,
}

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
	*kit.Builder
	variant          bitparallel.Variant
	text             []rune
	pattern          []bitparallel.Class
	alphabet         []rune
	row              *scene.Field
	bits, masks      *scene.Table
	nfa              *scene.Machine
	columns, maskSet *scene.Series // one cell each: how many are known
	states           func() []uint64
}

func readClasses(b *kit.Builder) []bitparallel.Class {
	source := b.Pattern()
	pattern := bitparallel.Literal(source)
	if len(source) > maxShiftPattern {
		b.Refuse("p", "limit.field", "size", len(source), "limit", maxShiftPattern)
	}
	if b.State.Get("classes") == "1" {
		var err error
		pattern, err = bitparallel.Parse(source)
		if fault, ok := errors.AsType[*bitparallel.SyntaxError](err); ok {
			b.Refuse("p", "shift.error."+string(fault.Fault), "position", b.Pos(fault.At))
		}
	}
	offerClasses(b, source)
	return pattern
}

// offerClasses notices classes that are being read literally: [abc], or (a|b|c) with or without & between them.
func offerClasses(b *kit.Builder, source []rune) {
	written := bracketed(source)
	classes, err := bitparallel.Parse(written)
	if err != nil || len(classes) == len(written) || !slices.Contains(written, '[') || b.State.Get("classes") == "1" && slices.Equal(written, source) {
		return
	}
	b.Notices = append(b.Notices, form.Notice{Key: "p", Msg: i18n.M("shift.looksLikeClasses"), Offer: &form.Offer{
		Label: i18n.Named("shift.readAsClasses", "pattern", phrase.Quoted(written...)),
		State: b.State.With("p", string(written)).With("classes", "1").At(link.Finished),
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

func build(b *kit.Builder) {
	v := &shiftView{Builder: b, text: b.Text(), pattern: readClasses(b)}
	parts := []string{"OFF", "0", "ON", "1", "SHIFT", "(D << 1) | 1", "JOIN", "&"}
	if b.State.Get("mode") == "or" {
		v.variant = bitparallel.ShiftOr
		parts = []string{"OFF", "1", "ON", "0", "SHIFT", "D << 1", "JOIN", "|"}
	}
	v.alphabet = slices.Compact(slices.Sorted(slices.Values(v.text)))
	if work := len(v.alphabet) * len(v.pattern); work > b.Limits.Work {
		b.Refuse("", "limit.workNeeded", "size", work, "limit", b.Limits.Work)
	}
	v.addBits()
	v.addAutomaton()
	v.addMasks()
	starts := v.variant.Search(v.text, v.pattern, nil)
	matches := figure.NewMatches(b, scene.Half, v.text, v.row, figure.MatchesAt(starts, len(v.pattern)), len(starts))
	matches.Explain = func(f *scene.Frame, m figure.Match) { v.markDiagonal(f, m.End-1, len(v.pattern)-1) }
	b.Fact("shift.fact", "bits", len(v.pattern), "words", (len(v.pattern)+63)/64)
	b.Finale("bits", "masks", "matches", "nfa")
	b.Record(func() {
		b.Phase("masks", scene.Replaced(maskCode, parts...), "masks")
		for k := range v.masks.Fields[2:] {
			v.recordMask(k)
		}
		b.Phase("match", scene.Replaced(shiftCode, parts...), "bits", "masks", "nfa")
		if len(v.pattern) > 0 {
			v.variant.Search(v.text, v.pattern, func(e bitparallel.Event) { v.observe(e, matches) })
		}
	})
}

func (v *shiftView) class(j int) string { return phrase.Abridged(v.pattern[j].Source, 12) }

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
	v.columns = v.NewSeries([]int{len(v.text)})
	v.bits = v.Strip("bits", scene.Full, "i", len(v.text))
	v.row = v.bits.Characters(i18n.Raw("t"), v.text)
	for j := range v.pattern {
		isKnown := func(i int) bool { return i < v.columns.AtOr(0, 0) }
		field := v.bits.Numbers(i18n.Raw(v.class(j)+" "+strconv.Itoa(v.Pos(j))), 1, func(i int) int {
			if !isKnown(i) {
				return scene.None
			}
			return v.state(i).At(j)
		})
		field.Shade = func(i int) scene.Role { return scene.RoleIf(isKnown(i) && v.isActive(v.state(i), j), scene.Window) }
		field.Explain = func(f *scene.Frame, i int) {
			if isKnown(i) && v.isActive(v.state(i), j) {
				v.markDiagonal(f, i, j)
				f.Detail("shift.detail", "length", j+1, "end", v.Pos(i), "string", phrase.Quoted(v.text[i-j:i+1]...))
			} else if isKnown(i) {
				f.Detail("shift.detail.off", "length", j+1, "end", v.Pos(i))
			}
		}
	}
}

// markDiagonal lights the attempt that has reached bit j at text[i].
func (v *shiftView) markDiagonal(f *scene.Frame, i, j int) {
	f.MarkRange(v.row, i-j, i+1, scene.Linked)
	for ; j >= 0; i, j = i-1, j-1 {
		f.Mark(v.bits.Fields[2+j], i, scene.Linked)
		f.MarkState(v.nfa, j+1, scene.Linked)
		f.MarkEdge(v.nfa, scene.Arrow(j, 0, j+1), scene.Linked)
	}
}

func (v *shiftView) addAutomaton() {
	m := len(v.pattern)
	v.nfa = v.NewMachine(m+1, func(s int, add func(scene.Edge)) {
		if s == 0 {
			add(scene.Arrow(0, 0, 0))
		}
		if s < m {
			add(scene.Arrow(s, 0, s+1))
		}
	})
	v.nfa.Accepts = func(s int) bool { return s == m && m > 0 }
	v.nfa.WidestLabel = func(e scene.Edge) string {
		if e.To == 0 {
			return "Σ"
		}
		return v.class(int(e.From))
	}
	v.nfa.EdgeLabel = v.nfa.WidestLabel
	v.nfa.Explain = func(f *scene.Frame, s int) {
		var ends []int
		for i := range v.columns.AtOr(0, 0) {
			if s > 0 && v.isActive(v.state(i), s-1) {
				ends = append(ends, i)
			}
		}
		f.MarkEndings(v.row, ends, s, scene.Linked)
		if s > 0 {
			f.MarkEndings(v.bits.Fields[1+s], ends, 1, scene.Linked)
			f.Detail("shift.detail.state", "state", s, "ends", phrase.Numbers(ends, v.Base))
		} else {
			f.Detail("shift.detail.start")
		}
	}
	g := v.AddGraph("nfa", scene.Full, scene.ChainGraph(v.nfa))
	g.Kinds = scene.Transition
}

func (v *shiftView) addMasks() {
	v.masks = v.Strip("masks", scene.Half, "j", len(v.pattern))
	v.masks.AddField(i18n.Raw("p"), slices.Max(append(seq.Of(len(v.pattern), func(j int) int { return render.Width(v.class(j)) }), 1)), v.class).Kind = scene.Characters
	shown := v.alphabet[:min(len(v.alphabet), maxMaskRows, len(v.pattern)*maxMaskRows)]
	if len(v.alphabet) > maxMaskRows {
		v.Notify(form.Info, "", "shift.limit", "size", len(v.alphabet), "limit", maxMaskRows)
	}
	v.maskSet = v.NewSeries([]int{len(shown)})
	for k, c := range shown {
		mask := v.variant.Mask(v.pattern, c)
		isKnown := func() bool { return k < v.maskSet.AtOr(0, 0) }
		field := v.masks.Numbers(i18n.Raw(render.Visible(c)), 1, func(j int) int {
			if !isKnown() {
				return scene.None
			}
			return mask.At(j)
		})
		field.Shade = func(j int) scene.Role { return scene.RoleIf(isKnown() && v.isActive(mask, j), scene.Window) }
		field.Explain = func(f *scene.Frame, _ int) {
			f.AddMark(v.row, scene.Mark{From: slices.Index(v.text, c), To: len(v.text), Role: scene.Linked, Only: func(i int) bool { return v.text[i] == c }})
			f.Detail("shift.mask", v.maskArgs(c)...)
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
	return []any{"char", phrase.Quoted(c), "positions", phrase.Numbers(v.activeBits(v.variant.Mask(v.pattern, c)), v.Base), "bit", v.variant.Active()}
}

func (v *shiftView) recordMask(k int) {
	v.maskSet.Set(0, k+1)
	v.Step("shift.mask", func(f *scene.Frame) {
		f.Say(v.maskArgs(v.alphabet[k])...)
		f.Vars("c", v.alphabet[k])
		f.MarkRange(v.masks.Fields[2+k], 0, len(v.pattern), scene.Current)
	})
	v.EndRound()
}

// binary writes bits as a number, with the last position on the left.
func (v *shiftView) binary(bits bitparallel.Bits) string {
	m := len(v.pattern)
	return phrase.Abridged(seq.Of(m, func(k int) rune { return '0' + rune(bits.At(m-1-k)) }), 32)
}

// showColumn shows bits under text[column] for one frame, before the mask has been applied to them.
func (v *shiftView) showColumn(f *scene.Frame, column int, bits bitparallel.Bits) {
	for j, field := range v.bits.Fields[2:] {
		f.Show(field, func(i int) string {
			if i == column {
				return strconv.Itoa(bits.At(j))
			}
			return field.Cell(i)
		})
	}
}

func (v *shiftView) observe(e bitparallel.Event, matches *figure.Matches) {
	state := slices.Clone(e.State)
	markRow := func(*scene.Frame) {}
	switch e.Kind {
	case bitparallel.Masked:
		v.columns.Set(0, e.I+1)
	case bitparallel.Found:
		markRow = matches.Report()
	}
	v.Step([...]string{bitparallel.Shifted: "shift.shift", bitparallel.Masked: "shift.keep", bitparallel.Found: "shift.found"}[e.Kind], func(f *scene.Frame) {
		c, active := v.text[e.I], v.activeBits(state)
		f.Say("char", phrase.Quoted(c), "states", phrase.Numbers(active, 1), "start", v.Pos(e.I+1-len(v.pattern)))
		f.Vars("i", v.Pos(e.I), "D", v.binary(state), "mask", v.binary(v.variant.Mask(v.pattern, c)))
		role := [...]scene.Role{bitparallel.Shifted: scene.Compared, bitparallel.Masked: scene.Current, bitparallel.Found: scene.Match}[e.Kind]
		for _, j := range slices.Backward(active) {
			f.Mark(v.bits.Fields[2+j], e.I, role)
			f.MarkState(v.nfa, j+1, role)
			f.MarkEdge(v.nfa, scene.Arrow(j, 0, j+1), role)
		}
		f.Mark(v.row, e.I, scene.Compared)
		f.MarkState(v.nfa, 0, scene.Window)
		if k := slices.Index(v.alphabet, c); e.Kind == bitparallel.Masked && 2+k < len(v.masks.Fields) {
			f.MarkRange(v.masks.Fields[2+k], 0, len(v.pattern), scene.Compared)
		}
		if e.Kind == bitparallel.Shifted {
			v.showColumn(f, e.I, state)
		}
		markRow(f)
	})
	if e.Kind != bitparallel.Shifted {
		v.EndRound()
	}
}
