package view

import (
	"slices"

	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
)

var zTopic = Topic{ID: "z", form: form{
	inputs:   append([]Input{textInput, patternInput, z0Input, baseInput}, checkInputs("z", "joined")...),
	examples: []string{"text=abababeabababf", "text=abaab&p=aab", "text=aabcaabxaaaz"},
	build:    buildZ,
}}

// zArray is the Z array of one string.
type zArray struct {
	*builder
	s                []rune
	z                *series
	row, slot, field *Field
}

// zArray adds the field under the given JSON name.
func (b *builder) zArray(t *Table, name string, row, slot *Field, s []rune) *zArray {
	values := zfunc.Array(s, nil)
	a := &zArray{builder: b, s: s, row: row, slot: slot}
	if len(s) > 0 {
		values[0] = a.first()
	}
	a.z = b.series(values)
	a.field = b.array(t, name, a.z, 0)
	a.field.Label, a.field.explain = i18n.Raw("z"), a.explain
	b.checkables = append(b.checkables, checkable{
		target: func() *check.Target { return check.Z(name, s, "z."+b.State.Get("z0")) }, of: [][]rune{s},
		series: a.z, field: a.field, view: "z",
	})
	return a
}

func (a *zArray) first() int {
	if a.State.Get("z0") == "0" {
		return 0
	}
	return len(a.s)
}

func (a *zArray) explain(f *Frame, i int) {
	switch length := a.z.at(i); {
	case length == none:
	case i == 0:
		f.markRange(a.row, 0, length, Linked)
		f.detail("z.first", "cell", a.cellName("z", 0), "length", length)
	case length == 0:
		f.detail("z.detail.zero", "cell", a.cellName("z", i), "char", quoted(a.s[i]), "first", quoted(a.s[0]))
	default:
		f.markRange(a.row, i, i+length, Twin)
		f.markRange(a.row, 0, length, Linked)
		f.detail("z.detail", "cell", a.cellName("z", i), "length", length, "string", quoted(a.s[:length]...), "start", a.pos(i))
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

func buildZ(b *builder) {
	text, pattern := b.text(), b.pattern()
	add := func(id, name string, s []rune) *zArray {
		t := b.strip(id, Full, "i", len(s))
		return b.zArray(t, name, t.characters(i18n.Raw("s"), s), t.slot(i18n.M("field.slid"), s), s)
	}
	own := add("z", "z", text)
	var joined *zArray
	var matches *matchList
	if b.Answers["matches"] = [][3]int{}; len(pattern) > 0 {
		joined = add("joined", "joined", zfunc.Join(pattern, text))
		b.alsoCheck(func() *check.Target { return check.Z("z", pattern, "").Of("ofPattern") })
		starts, offset := zfunc.Search(text, pattern, nil), len(pattern)+1
		matches = b.matches(Half, text, own.row, matchesAt(starts, len(pattern)), len(starts))
		matches.explain = func(f *Frame, m match) {
			f.mark(joined.field, offset+m.Start, Linked)
			joined.explain(f, offset+m.Start)
		}
	}
	if len(text) > 1 {
		b.fact("z.fact", "length", slices.Max(own.z.final[1:]))
	}
	code := replaced(zCode, "Z0", b.State.Get("z0"))
	b.record(func() {
		b.phase("build", code)
		zfunc.Array(text, own.observer())
		if joined == nil {
			return
		}
		b.phase("match", "s = p + ∎ + t"+code+"\n  if k = m: report a match at i-m-1 # found")
		observe := joined.observer()
		zfunc.Search(text, pattern, func(e zfunc.Event) {
			if observe(e); e.Kind == zfunc.Record && e.I > 0 && e.Length == len(pattern) {
				markRow := matches.report()
				b.step("z.found", func(f *Frame) {
					f.say("cell", b.cellName("z", e.I), "length", e.Length, "start", b.pos(e.I-len(pattern)-1))
					f.vars("i", b.pos(e.I), "k", e.Length)
					f.markRange(joined.row, e.I, e.I+e.Length, Match)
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

func (a *zArray) observer() func(zfunc.Event) {
	right := 0
	return func(e zfunc.Event) {
		key := zStepKeys[e.Kind]
		if e.Kind == zfunc.Record {
			if e.I == 0 {
				key, e.Length = "z.first", a.first()
			} else if e.Right > right {
				key, right = "z.move", e.Right
			}
			a.z.set(e.I, e.Length)
		}
		if a.step(key, func(f *Frame) { a.describe(f, e) }); e.Kind == zfunc.Record {
			a.coarse()
		}
	}
}

func (a *zArray) describe(f *Frame, e zfunc.Event) {
	i, k, mirror, rest := e.I, e.Length, e.I-e.Left, e.Right-e.I
	f.vars("i", a.pos(i), "L", a.pos(e.Left), "R", a.pos(e.Right-1))
	if e.Kind == zfunc.Equal || e.Kind == zfunc.Differ {
		f.mark(a.row, i+k, Compared)
	}
	f.mark(a.field, i, Current)
	f.markRange(a.row, e.Left, e.Right, Window)
	switch e.Kind {
	case zfunc.Outside:
		f.say("i", a.pos(i))
	case zfunc.Copy, zfunc.Cut, zfunc.Touch:
		f.say("mirrorCell", a.cellName("z", mirror), "mirror", a.z.final[mirror], "rest", rest, "cell", a.cellName("z", i))
		f.vars("j", a.pos(mirror), "rest", rest)
		f.mark(a.field, mirror, Compared)
		// The start of the string, slid under the window, shows what the mirror knows.
		f.slide(a.slot, a.s, e.Left)
		f.markRange(a.slot, i, i+a.z.final[mirror], Compared)
	case zfunc.Equal, zfunc.Differ:
		f.say("prefixCell", a.cellName("s", k), "prefixChar", quoted(a.s[k]), "cell", a.cellName("s", i+k), "char", quoted(a.s[i+k]), "longer", k+1, "length", k)
		f.slide(a.slot, a.s, i)
		f.markRange(a.slot, i, i+k, Window)
		f.mark(a.slot, i+k, verdict(e.Kind == zfunc.Equal))
	case zfunc.Record:
		f.say("cell", a.cellName("z", i), "length", k, "left", a.pos(e.Left), "right", a.pos(e.Right-1))
		f.slide(a.slot, a.s[:k], i)
		f.markRange(a.slot, i, i+k, Match)
	}
	f.vars("k", k)
}
