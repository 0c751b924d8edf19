// Package manacher shows Manacher's palindromes.
package manacher

import (
	"slices"

	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/judge/check"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

// Topic is the view.
var Topic = topickit.Topic{
	ID:       "manacher",
	Inputs:   append([]form.Input{form.TextInput, form.BaseInput, form.CodeInput}, topickit.CheckInputs("lengths", "palindrome")...),
	Examples: []string{"text=abbab", "text=abacabacabb"},
	Exhibits: []topickit.Exhibit{
		{Name: "manacher", Thumbnail: "centres", Link: "text=abbab"},
	},
	KeySteps:   []string{"manacher.touch manacher.equal manacher.move", "manacher.copy", "manacher.outside manacher.equal manacher.move"},
	Challenges: challenges,
	Exercise:   &exercise,
	Tasks:      tasks,
	Build:      build,
}

// manacherView shows the text twice: by centre, with its gaps, and by position.
type manacherView struct {
	*topickit.Builder
	text               []rune
	lengths            *scene.Series
	spaced, row, field *scene.Field
}

func build(b *topickit.Builder) {
	text := b.Text()
	v := manacherView{Builder: b, text: text, lengths: b.NewSeries(manacher.Lengths(text, nil))}
	centres := b.Strip("centres", scene.Full, "pos", len(v.lengths.Final))
	v.spaced = addSpaced(centres, text)
	v.field = b.Array(centres, "lengths", v.lengths, 0)
	v.field.Label = i18n.Raw("len")
	centres.Explain = v.explain
	centres.Fields[0].Lanes, v.spaced.Lanes, v.field.Lanes = 1, 3, 1
	b.Checkables = []topickit.Checkable{{
		Target: func() *check.Target { return LengthsTarget(text) }, Of: [][]rune{text},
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
		b.AlsoCheck(func() *check.Target { return longestTarget(text, v.lengths.Final, best) })
		b.Closing = func(f *scene.Frame) {
			v.markPalindrome(f, best, end-start, scene.Match)
			f.KeepInView(v.spaced, best)
			f.KeepRangeInView(v.row, start, end)
		}
	}
	b.Finale("centres", "radii")
	cost := widget.NewCostPlot(b, i18n.Raw("R"))
	b.Record(func() {
		b.Phase("build", listing, "centres")
		manacher.Lengths(text, v.observer(cost))
	})
	cost.AddPanel()
	if plot := b.Panel("cost"); plot != nil {
		plot.Table.Fields[0].Label = i18n.Raw("pos")
	}
}

// addSpaced adds the text with its gaps. A cell that is not its own character is set as a sign, so a gap never looks like a # of the text.
func addSpaced(t *scene.Table, text []rune) *scene.Field {
	field := t.Characters(i18n.Raw("t"), withGaps(text, '.'))
	character := field.Cell
	field.Cell = func(c int) string {
		if isGap(c) {
			return "#"
		}
		return character(c)
	}
	return field
}

func withGaps(text []rune, gap rune) []rune {
	return seq.Of(max(2*len(text)-1, 0), func(c int) rune {
		if isGap(c) {
			return gap
		}
		return text[c/2]
	})
}

func isGap(centre int) bool { return centre%2 == 1 }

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
