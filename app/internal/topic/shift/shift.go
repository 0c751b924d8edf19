// Package shift shows Shift-And and Shift-Or.
package shift

import (
	"slices"
	"strconv"
	"sync"

	"stringlab/algo/bitparallel"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = topickit.Topic{
	ID:     "shift",
	Inputs: append([]form.Input{form.TextInput, form.PatternInput, form.OneOf("mode", "and", "or"), form.OneOf("classes", "0", "1"), form.BaseInput}, topickit.CheckInputs("matches", "count")...),
	Examples: []string{
		"text=aecaeaecaed&p=aecaed", "text=acdd&p=cdd&mode=or",
		"text=xbdeacceb&p=%5Babc%5D%5Bcd%5De%5Bfab%5D&classes=1",
	},
	Exhibits: []topickit.Exhibit{
		{Name: "shift", Thumbnail: "bits", Link: "text=aecaeaecaed&p=aecaed"},
		{Name: "shift-or", Thumbnail: "bits", Link: "text=acdd&p=cdd&mode=or"},
	},
	KeySteps:   []string{"shift.shift shift.keep shift.found", "shift.shift shift.keep", "shift.mask"},
	Exercise:   &exercise,
	Challenges: challenges,
	Build:      build,
}

const (
	maxShiftPattern = 512
	maxMaskRows     = 64
)

type shiftView struct {
	*topickit.Builder
	variant          bitparallel.Variant
	text             []rune
	pattern          []bitparallel.Class
	alphabet         []rune
	row              *scene.Field
	bits, masks      *scene.Table
	update           updateTable
	nfa              *scene.Machine
	columns, maskSet *scene.Series // one cell each: how many are known
	states           func() []uint64
	hadActive        bool // while recording: the last character left some attempt
}

func build(b *topickit.Builder) {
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
	v.addUpdate()
	v.addAutomaton()
	v.addMasks()
	starts := v.variant.Search(v.text, v.pattern, nil)
	matches := widget.NewMatches(b, scene.Half, v.text, v.row, widget.MatchesAt(starts, len(v.pattern)), len(starts))
	matches.Explain = func(f *scene.Frame, m widget.Match) { v.markDiagonal(f, m.End-1, len(v.pattern)-1) }
	b.Fact("shift.fact", "bits", len(v.pattern), "words", (len(v.pattern)+63)/64)
	b.Finale("bits", "masks", "matches", "nfa")
	b.Record(func() {
		b.Phase("masks", scene.Replaced(maskCode, parts...), "masks")
		for k := range v.masks.Fields[2:] {
			v.recordMask(k)
		}
		b.Phase("match", scene.Replaced(shiftCode, parts...), "update", "bits", "nfa")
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
	v.bits.Fields[0].Lanes = 1
	v.row = v.bits.Characters(i18n.Raw("t"), v.text)
	for j := range v.pattern {
		isKnown := func(i int) bool { return i < v.columns.AtOr(0, 0) }
		field := v.bits.Numbers(i18n.Raw(strconv.Itoa(v.Pos(j))+" '"+v.class(j)+"'"), 1, func(i int) int {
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
	// A state goes by the number of its bit, so that sentences, tables and the graph agree.
	v.nfa.StateLabel = func(s int) string {
		if s == 0 {
			return "S"
		}
		return strconv.Itoa(v.Pos(s - 1))
	}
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
		switch {
		case s == 0:
			f.Detail("shift.detail.start")
		case len(ends) == 0:
			f.Detail("shift.detail.idle", "state", v.Pos(s-1))
		default:
			f.MarkEndings(v.bits.Fields[1+s], ends, 1, scene.Linked)
			f.Detail("shift.detail.state", "state", v.Pos(s-1), "count", len(ends), "ends", v.listed(ends))
		}
	}
	g := v.AddGraph("nfa", scene.Full, scene.ChainGraph(v.nfa))
	g.Kinds = scene.Transition
}

func (v *shiftView) addPattern(t *scene.Table) {
	widths := seq.Of(len(v.pattern), func(j int) int { return render.Width(v.class(j)) })
	field := t.AddField(i18n.Raw("p"), slices.Max(append(widths, 1)), v.class)
	field.Kind = scene.Characters
}

func (v *shiftView) addMasks() {
	v.masks = v.Strip("masks", scene.Half, "j", len(v.pattern))
	v.addPattern(v.masks)
	shown := v.alphabet[:min(len(v.alphabet), maxMaskRows, len(v.pattern)*maxMaskRows)]
	if len(v.alphabet) > maxMaskRows {
		v.Notify(form.Info, "", "shift.limit", "size", len(v.alphabet), "limit", maxMaskRows)
	}
	v.maskSet = v.NewSeries([]int{len(shown)})
	for k, c := range shown {
		mask := v.variant.Mask(v.pattern, c)
		isKnown := func() bool { return k < v.maskSet.AtOr(0, 0) }
		field := v.masks.Numbers(i18n.Raw("mask["+phrase.Letters(c)+"]"), 1, func(j int) int {
			if !isKnown() {
				return scene.None
			}
			return mask.At(j)
		})
		field.Shade = func(j int) scene.Role { return scene.RoleIf(isKnown() && v.isActive(mask, j), scene.Window) }
		field.Explain = func(f *scene.Frame, _ int) {
			f.AddMark(v.row, scene.Mark{From: slices.Index(v.text, c), To: len(v.text), Role: scene.Linked, Only: func(i int) bool { return v.text[i] == c }})
			f.Details = append(f.Details, v.maskSentence(c))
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
