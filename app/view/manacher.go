package view

import (
	"slices"

	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/render"
)

var manacherTopic = Topic{ID: "manacher", form: form{
	inputs:   append([]Input{textInput, baseInput}, checkInputs("lengths")...),
	examples: []string{"text=abbab", "text=abacabacabb"},
	build:    buildManacher,
}}

const manacherCode = `
for each centre c, gaps included:
  room = length that fills up to R
  if room ≤ 0: k = 1, or 0 at a gap # outside
  elif len[2C-c] < room:
    k = len[2C-c]                   # copy
  else: k = room                    # touch
  unless copied:
    while both neighbours are equal: # equal differ
      k = k+2
  len[c] = k                        # record
  if it passes R: C = c; R = its end # move`

// manacherView shows the text twice: by centre, with its gaps, and by position.
type manacherView struct {
	*builder
	text               []rune
	lengths            *series
	spaced, row, field *Field
}

func buildManacher(b *builder) {
	text := b.text()
	v := manacherView{builder: b, text: text, lengths: b.series(manacher.Lengths(text, nil))}
	centres := b.strip("centres", Full, "c", len(v.lengths.final))
	v.spaced = centres.slot(i18n.Raw("s"), text)
	v.spaced.cell = func(c int) string { return render.Visible(text[(c+1)/2 : c/2+1]...) }
	v.field = b.array(centres, "lengths", v.lengths, 0)
	v.field.Label, centres.explain = i18n.Raw("len"), v.explain
	b.checkables = []checkable{{
		target: func() *check.Target { return check.Palindromes(text) }, of: [][]rune{text},
		series: v.lengths, field: v.field, view: "manacher",
	}}

	radii := b.strip("radii", Full, "i", len(text))
	v.row = radii.characters(i18n.Raw("s"), text)
	for gap, name := range []string{"odd", "even"} {
		// odd[i] counts the palindromes around character i, and even[i] those around the gap before it.
		radius := func(i int) int {
			if length := v.lengths.at(2*i - gap); length != none {
				return (length + 1) / 2
			} else if 2*i < gap && v.lengths.at(0) != none {
				return 0
			}
			return none
		}
		field := radii.numbers(i18n.M("field."+name), digits(len(text)/2+1), radius)
		field.Array, field.explain = name, func(f *Frame, i int) { v.explain(f, 2*i-gap) }
		b.Arrays[name] = collect(len(text), radius)
	}
	if b.Answers["longest"] = [2]int{}; len(text) > 0 {
		best := slices.Index(v.lengths.final, slices.Max(v.lengths.final))
		start, end := manacher.Span(best, v.lengths.final[best])
		b.Answers["longest"] = [2]int{start, end}
		b.fact("manacher.fact", "string", quoted(text[start:end]...), "length", end-start, "start", b.pos(start))
		b.closing = func(f *Frame) { v.markPalindrome(f, best, end-start, Match) }
	}
	b.record(func() {
		b.phase("build", manacherCode)
		manacher.Lengths(text, v.observe)
	})
}

func (v manacherView) markPalindrome(f *Frame, centre, length int, role Role) {
	start, end := manacher.Span(centre, length)
	f.markRange(v.spaced, 2*start, 2*end-1, role)
	f.markRange(v.row, start, end, role)
}

func (v manacherView) explain(f *Frame, centre int) {
	if length := v.lengths.at(centre); length != none {
		start, end := manacher.Span(centre, length)
		v.markPalindrome(f, centre, length, Linked)
		f.mark(v.field, centre, Linked)
		f.detail("manacher.detail", "centre", v.pos(centre), "string", quoted(v.text[start:end]...), "length", length)
	}
}

func (v manacherView) observe(e manacher.Event) {
	key := [...]string{
		manacher.Outside: "outside", manacher.Copy: "copy", manacher.Touch: "touch",
		manacher.Equal: "equal", manacher.Differ: "differ", manacher.Record: "record",
	}[e.Kind]
	if e.Kind == manacher.Record {
		if v.lengths.set(e.Centre, e.Length); e.Widest == e.Centre {
			key = "move"
		}
	}
	v.step("manacher."+key, func(f *Frame) {
		start, end := manacher.Span(e.Centre, e.Length)
		mirror := 2*e.Widest - e.Centre
		f.vars("c", v.pos(e.Centre), "k", e.Length, "C", v.pos(e.Widest), "R", v.pos(e.Reach-1))
		f.say("centre", v.pos(e.Centre), "length", e.Length, "reach", v.pos(e.Reach-1))
		f.mark(v.field, e.Centre, Current)
		f.markRange(v.spaced.table.Fields[0], 2*(e.Widest+1-e.Reach), 2*e.Reach-1, Window)
		switch e.Kind {
		case manacher.Copy, manacher.Touch:
			f.say("mirror", v.pos(mirror), "length", v.lengths.final[mirror], "room", 2*e.Reach-1-e.Centre)
			f.mark(v.field, mirror, Compared)
			v.markPalindrome(f, mirror, v.lengths.final[mirror], Compared)
		case manacher.Equal, manacher.Differ:
			f.say("leftCell", v.cellName("s", start-1), "left", quoted(v.text[start-1]), "rightCell", v.cellName("s", end), "right", quoted(v.text[end]), "longer", e.Length+2, "length", e.Length)
			for _, i := range []int{start - 1, end} {
				v.markPalindrome(f, 2*i, 1, Compared|verdict(e.Kind == manacher.Equal))
			}
		}
		v.markPalindrome(f, e.Centre, e.Length, Match)
	})
	if e.Kind == manacher.Record {
		v.coarse()
	}
}
