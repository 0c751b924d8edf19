// Package z shows the Z array, and matching with it.
package z

import (
	"slices"

	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "z",
	Inputs:   append([]form.Input{form.TextInput, form.PatternInput, form.Z0Input, form.BaseInput}, kit.CheckInputs("z", "joined")...),
	Examples: []string{"text=abababeabababf", "text=abaab&p=aab", "text=aabcaabxaaaz"},
	Exhibits: []kit.Exhibit{
		{Name: "z", Thumbnail: "z", Link: "text=abababeabababf"},
		{Name: "z-match", Thumbnail: "joined", Link: "text=abaab&p=aab"},
	},
	Build: build,
}

// Array is the Z array of one string.
type Array struct {
	*kit.Builder
	s                []rune
	z                *scene.Series
	row, slot, field *scene.Field
}

// NewArray adds the field under the given JSON name.
func NewArray(b *kit.Builder, t *scene.Table, name string, row, slot *scene.Field, s []rune) *Array {
	values := zfunc.Array(s, nil)
	a := &Array{Builder: b, s: s, row: row, slot: slot}
	if len(s) > 0 {
		values[0] = a.first()
	}
	a.z = b.NewSeries(values)
	a.field = b.Array(t, name, a.z, 0)
	a.field.Label = i18n.Raw("z")
	a.field.Explain = a.explain
	b.Checkables = append(b.Checkables, kit.Checkable{
		Target: func() *check.Target { return check.Z(name, s, "z."+b.State.Get("z0")) }, Of: [][]rune{s},
		Series: a.z, Field: a.field, View: "z",
	})
	return a
}

func (a *Array) first() int {
	if a.State.Get("z0") == "0" {
		return 0
	}
	return len(a.s)
}

func (a *Array) explain(f *scene.Frame, i int) {
	switch length := a.z.At(i); {
	case length == scene.None:
	case i == 0:
		f.MarkRange(a.row, 0, length, scene.Linked)
		f.Detail("z.first", "cell", a.CellName("z", 0), "length", length)
	case length == 0:
		f.Detail("z.detail.zero", "cell", a.CellName("z", i), "char", phrase.Quoted(a.s[i]), "first", phrase.Quoted(a.s[0]))
	default:
		f.MarkRange(a.row, i, i+length, scene.Twin)
		f.MarkRange(a.row, 0, length, scene.Linked)
		f.Detail("z.detail", "cell", a.CellName("z", i), "length", length, "string", phrase.Quoted(a.s[:length]...), "start", a.Pos(i))
	}
}

const zCode = `
z[{0}] = Z0; L = {0}; R = {-1}      # first
for i = {1} … {n-1}:
  j = {i-L}; rest = R-i+1
  if i > R: k = 0                   # outside
  elif z[j] < rest: k = z[j]        # copy
  elif z[j] > rest: k = rest        # cut
  else: k = rest                    # touch
  if i > R or z[j] = rest:
    while s[{k}] = s[i+k]: k = k+1  # equal differ
    if k>0, i+k-1>R: L=i; R=i+k-1   # move
  z[i] = k                          # record`

func build(b *kit.Builder) {
	text, pattern := b.Text(), b.Pattern()
	add := func(id, name string, s []rune) *Array {
		t := b.Strip(id, scene.Full, "i", len(s))
		return NewArray(b, t, name, t.Characters(i18n.Raw("s"), s), t.Slot(i18n.M("field.slid"), s), s)
	}
	own := add("z", "z", text)
	var joined *Array
	var matches *figure.Matches
	b.Answers["matches"] = [][3]int{}
	if len(pattern) > 0 {
		joined = add("joined", "joined", zfunc.Join(pattern, text))
		b.AlsoCheck(func() *check.Target { return check.Z("z", pattern, "").Of("ofPattern") })
		starts := zfunc.Search(text, pattern, nil)
		offset := len(pattern) + 1
		matches = figure.NewMatches(b, scene.Half, text, own.row, figure.MatchesAt(starts, len(pattern)), len(starts))
		matches.Explain = func(f *scene.Frame, m figure.Match) {
			f.Mark(joined.field, offset+m.Start, scene.Linked)
			joined.explain(f, offset+m.Start)
		}
	}
	if len(text) > 1 {
		b.Fact("z.fact", "length", slices.Max(own.z.Final[1:]))
	}
	code := scene.Replaced(zCode, "Z0", b.State.Get("z0"))
	b.Record(func() {
		b.Phase("build", code, "z")
		zfunc.Array(text, own.observer())
		if joined == nil {
			return
		}
		b.Phase("match", "s = p + ∎ + t"+code+"\n  if k = m: report a match at i-m-1 # found", "joined")
		observe := joined.observer()
		zfunc.Search(text, pattern, func(e zfunc.Event) {
			observe(e)
			if e.Kind == zfunc.Record && e.I > 0 && e.Length == len(pattern) {
				markRow := matches.Report()
				b.Step("z.found", func(f *scene.Frame) {
					f.Say("cell", b.CellName("z", e.I), "length", e.Length, "start", b.Pos(e.I-len(pattern)-1))
					f.Vars("i", b.Pos(e.I), "k", e.Length)
					f.MarkRange(joined.row, e.I, e.I+e.Length, scene.Match)
					markRow(f)
				})
			}
		})
	})
}

var zStepKeys = map[zfunc.Kind]string{
	zfunc.Outside: "z.outside", zfunc.Copy: "z.copy", zfunc.Cut: "z.cut", zfunc.Touch: "z.touch",
	zfunc.Equal: "z.equal", zfunc.Differ: "z.differ", zfunc.Record: "z.record",
}

func (a *Array) observer() func(zfunc.Event) {
	right := 0
	return func(e zfunc.Event) {
		key := zStepKeys[e.Kind]
		if e.Kind == zfunc.Record {
			if e.I == 0 {
				key, e.Length = "z.first", a.first()
			} else if e.Right > right {
				key, right = "z.move", e.Right
			}
			a.z.Set(e.I, e.Length)
		}
		a.Step(key, func(f *scene.Frame) { a.describe(f, e) })
		if e.Kind == zfunc.Record {
			a.EndRound()
		}
	}
}

func (a *Array) describe(f *scene.Frame, e zfunc.Event) {
	i, k, mirror, rest := e.I, e.Length, e.I-e.Left, e.Right-e.I
	f.Vars("i", a.Pos(i), "L", a.Pos(e.Left), "R", a.Pos(e.Right-1))
	if e.Kind == zfunc.Equal || e.Kind == zfunc.Differ {
		f.Mark(a.row, i+k, scene.Compared)
	}
	f.Mark(a.field, i, scene.Current)
	f.MarkRange(a.row, e.Left, e.Right, scene.Window)
	switch e.Kind {
	case zfunc.Outside:
		f.Say("i", a.Pos(i))
	case zfunc.Copy, zfunc.Cut, zfunc.Touch:
		f.Say("mirrorCell", a.CellName("z", mirror), "mirror", a.z.Final[mirror], "rest", rest, "cell", a.CellName("z", i))
		f.Vars("j", a.Pos(mirror), "rest", rest)
		f.Mark(a.field, mirror, scene.Compared)
		// The start of the string, slid under the window, shows what the mirror knows.
		f.Slide(a.slot, a.s, e.Left)
		f.MarkRange(a.slot, i, i+a.z.Final[mirror], scene.Compared)
	case zfunc.Equal, zfunc.Differ:
		f.Say("prefixCell", a.CellName("s", k), "prefixChar", phrase.Quoted(a.s[k]), "cell", a.CellName("s", i+k), "char", phrase.Quoted(a.s[i+k]), "longer", k+1, "length", k)
		f.Slide(a.slot, a.s, i)
		f.MarkRange(a.slot, i, i+k, scene.Window)
		f.Mark(a.slot, i+k, scene.Verdict(e.Kind == zfunc.Equal))
	case zfunc.Record:
		f.Say("cell", a.CellName("z", i), "length", k, "left", a.Pos(e.Left), "right", a.Pos(e.Right-1))
		f.Slide(a.slot, a.s[:k], i)
		f.MarkRange(a.slot, i, i+k, scene.Match)
	}
	f.Vars("k", k)
}
