// Package manacher shows Manacher's palindromes.
package manacher

import (
	"slices"

	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "manacher",
	Inputs:   append([]form.Input{form.TextInput, form.BaseInput}, kit.CheckInputs("lengths")...),
	Examples: []string{"text=abbab", "text=abacabacabb"},
	Exhibits: []kit.Exhibit{
		{Name: "manacher", Thumbnail: "centres", Link: "text=abbab"},
	},
	Build: build,
}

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
	*kit.Builder
	text               []rune
	lengths            *scene.Series
	spaced, row, field *scene.Field
}

func build(b *kit.Builder) {
	text := b.Text()
	v := manacherView{Builder: b, text: text, lengths: b.NewSeries(manacher.Lengths(text, nil))}
	centres := b.Strip("centres", scene.Full, "c", len(v.lengths.Final))
	v.spaced = centres.Slot(i18n.Raw("s"), text)
	v.spaced.Cell = func(c int) string { return render.Visible(text[(c+1)/2 : c/2+1]...) }
	v.field = b.Array(centres, "lengths", v.lengths, 0)
	v.field.Label = i18n.Raw("len")
	centres.Explain = v.explain
	b.Checkables = []kit.Checkable{{
		Target: func() *check.Target { return check.Palindromes(text) }, Of: [][]rune{text},
		Series: v.lengths, Field: v.field, View: "manacher",
	}}

	radii := b.Strip("radii", scene.Full, "i", len(text))
	v.row = radii.Characters(i18n.Raw("s"), text)
	for gap, name := range []string{"odd", "even"} {
		// odd[i] counts the palindromes around character i, and even[i] those around the gap before it.
		radius := func(i int) int {
			if length := v.lengths.At(2*i - gap); length != scene.None {
				return (length + 1) / 2
			} else if 2*i < gap && v.lengths.At(0) != scene.None {
				return 0
			}
			return scene.None
		}
		field := radii.Numbers(i18n.M("field."+name), phrase.Digits(len(text)/2+1), radius)
		field.Array, field.Explain = name, func(f *scene.Frame, i int) { v.explain(f, 2*i-gap) }
		b.Arrays[name] = seq.Of(len(text), radius)
	}
	b.Answers["longest"] = [2]int{}
	if len(text) > 0 {
		best := slices.Index(v.lengths.Final, slices.Max(v.lengths.Final))
		start, end := manacher.Span(best, v.lengths.Final[best])
		b.Answers["longest"] = [2]int{start, end}
		b.Fact("manacher.fact", "string", phrase.Quoted(text[start:end]...), "length", end-start, "start", b.Pos(start))
		b.Closing = func(f *scene.Frame) { v.markPalindrome(f, best, end-start, scene.Match) }
	}
	b.Record(func() {
		b.Phase("build", manacherCode, "centres")
		manacher.Lengths(text, v.observe)
	})
}

func (v manacherView) markPalindrome(f *scene.Frame, centre, length int, role scene.Role) {
	start, end := manacher.Span(centre, length)
	f.MarkRange(v.spaced, 2*start, 2*end-1, role)
	f.MarkRange(v.row, start, end, role)
}

func (v manacherView) explain(f *scene.Frame, centre int) {
	if length := v.lengths.At(centre); length != scene.None {
		start, end := manacher.Span(centre, length)
		v.markPalindrome(f, centre, length, scene.Linked)
		f.Mark(v.field, centre, scene.Linked)
		f.Detail("manacher.detail", "centre", v.Pos(centre), "string", phrase.Quoted(v.text[start:end]...), "length", length)
	}
}

func (v manacherView) observe(e manacher.Event) {
	key := [...]string{
		manacher.Outside: "outside", manacher.Copy: "copy", manacher.Touch: "touch",
		manacher.Equal: "equal", manacher.Differ: "differ", manacher.Record: "record",
	}[e.Kind]
	if e.Kind == manacher.Record {
		v.lengths.Set(e.Centre, e.Length)
		if e.Widest == e.Centre {
			key = "move"
		}
	}
	v.Step("manacher."+key, func(f *scene.Frame) {
		start, end := manacher.Span(e.Centre, e.Length)
		mirror := 2*e.Widest - e.Centre
		f.Vars("c", v.Pos(e.Centre), "k", e.Length, "C", v.Pos(e.Widest), "R", v.Pos(e.Reach-1))
		f.Say("centre", v.Pos(e.Centre), "length", e.Length, "reach", v.Pos(e.Reach-1))
		f.Mark(v.field, e.Centre, scene.Current)
		f.MarkRange(v.spaced.Table.Fields[0], 2*(e.Widest+1-e.Reach), 2*e.Reach-1, scene.Window)
		switch e.Kind {
		case manacher.Copy, manacher.Touch:
			f.Say("mirror", v.Pos(mirror), "length", v.lengths.Final[mirror], "room", 2*e.Reach-1-e.Centre)
			f.Mark(v.field, mirror, scene.Compared)
			v.markPalindrome(f, mirror, v.lengths.Final[mirror], scene.Compared)
		case manacher.Equal, manacher.Differ:
			f.Say("leftCell", v.CellName("s", start-1), "left", phrase.Quoted(v.text[start-1]), "rightCell", v.CellName("s", end), "right", phrase.Quoted(v.text[end]), "longer", e.Length+2, "length", e.Length)
			for _, i := range []int{start - 1, end} {
				v.markPalindrome(f, 2*i, 1, scene.Compared|scene.Verdict(e.Kind == manacher.Equal))
			}
		}
		v.markPalindrome(f, e.Centre, e.Length, scene.Match)
	})
	if e.Kind == manacher.Record {
		v.EndRound()
	}
}
