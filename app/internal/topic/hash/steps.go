package hash

import (
	"fmt"

	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
)

const (
	fallingPartialCode = `
H[{-1}] = 0
for i = {0} … {n-1}:
  H[i] = (H[i-1]·B + t[i]) mod M  # prefix
hash(i, j) =
  (H[j] - H[i-1]·B^(j-i+1)) mod M # substring`

	risingPartialCode = `
H[{n}] = 0
for i = {n-1} … {0}:
  H[i] = (H[i+1]·B + t[i]) mod M  # suffix
hash(i, j) =
  (H[i] - H[j+1]·B^(j-i+1)) mod M # substring`

	rabinKarpCode = `
hash each pattern                 # pattern
for each window of each length m:
  h = its hash, if it is the first # start
  or ROLL                         # roll rollRising lookUp
  if h = a pattern's hash:
    if the second hash differs: no # caught
    elif the characters agree: yes # found
    else: no                      # collision`

	probeCode = `
h1 = key mod m
h2 = 1 + key mod (m-1)            # hashes
for i = 0, 1, 2, …:
  try slot (h1 + i·h2) mod m      # probe`
)

func (v *hashView) modulus() kit.Wide {
	if v.First.Modulus == 0 {
		return kit.TwoToThe64
	}
	return kit.Wide{Low: v.First.Modulus}
}

// formula is a calculation modulo the first modulus, with its result.
func (v *hashView) formula(result uint64, format string, args ...any) i18n.Code {
	return i18n.Code(fmt.Sprintf("(%s) mod %v = %d", fmt.Sprintf(format, args...), v.modulus(), result))
}

func (v *hashView) recordPartials() {
	code := fallingPartialCode
	key := "hash.prefix"
	n := len(v.text)
	towardsKnown := -1
	if v.First.Rising {
		code, key, towardsKnown = risingPartialCode, "hash.suffix", 1
	}
	v.Phase("build", code, "text")
	for k := range n {
		i := k
		if v.First.Rising {
			i = n - 1 - k
		}
		v.partialKnown.Set(i, 0)
		v.Step(key, func(f *scene.Frame) {
			at := v.partialIndex(i)
			f.Say("char", phrase.Quoted(v.text[i]), "cell", v.CellName("H", i), "formula", v.formula(v.table.Partial[at], "%d·%d + %d", v.table.Partial[at+towardsKnown], v.First.Base, v.codes[i]))
			f.Vars("i", v.Pos(i), "B", v.First.Base, "M", v.modulus())
			f.Mark(v.partial, i, scene.Current)
			f.Mark(v.partial, i+towardsKnown, scene.Compared)
			f.Mark(v.row, i, scene.Compared)
		})
		v.EndRound()
	}
}

func (v *hashView) recordSubstring(from, to int) {
	if from == to {
		return
	}
	v.Step("hash.substring", func(f *scene.Frame) {
		whole, rest := to, from
		if v.First.Rising {
			whole, rest = from, to
		}
		f.Say("string", phrase.Quoted(v.text[from:to]...), "formula", v.formula(v.table.Of(from, to), "%d - %d·%d^%d", v.table.Partial[whole], v.table.Partial[rest], v.First.Base, to-from))
		f.Vars("i", v.Pos(from), "j", v.Pos(to-1), "B", v.First.Base, "M", v.modulus())
		f.MarkRange(v.row, from, to, scene.Window)
		f.Mark(v.partial, whole-v.partialIndex(0), scene.Compared)
		f.Mark(v.partial, rest-v.partialIndex(0), scene.Compared)
	})
}

func (v *hashView) recordSearch() {
	_, invertible := v.First.Inverse()
	rollKey, roll := "hash.roll", "h = (h - out·B^(m-1))·B + in"
	if v.First.Rising && invertible {
		rollKey, roll = "hash.rollRising", "h = (h - out)/B + in·B^(m-1)"
	} else if v.First.Rising {
		rollKey, roll = "hash.lookUp", "h = hash(i, i+m-1)"
	}
	v.Phase("match", scene.Replaced(rabinKarpCode, "ROLL", roll), "text", "patterns", "hits")
	for p, hash := range v.hashesOf(v.First) {
		v.patternKnown.Set(p, 0)
		v.Step("hash.pattern", func(f *scene.Frame) {
			f.Say("string", phrase.Quoted(v.patterns[p]...), "hash", hash)
			f.Vars("m", len(v.patterns[p]), "h", hash)
			f.Mark(v.patternHashes, p, scene.Current)
		})
	}
	v.Search(v.text, v.patterns, func(e rollinghash.Event) {
		if e.Kind == rollinghash.Window {
			v.recordWindow(e, rollKey)
			return
		}
		v.hitsSeen.Add(0, 1)
		k, markRow := v.hitsSeen.Live[0]-1, func(*scene.Frame) {}
		if e.Kind == rollinghash.Found {
			markRow = v.matches.Report()
		}
		v.Step("hash."+verdictKeys[e.Kind], func(f *scene.Frame) {
			f.Say(v.hitArgs(e)...)
			f.Vars("i", v.Pos(e.Start), "m", e.End-e.Start, "h", e.Hash)
			f.Slide(v.slot, v.patterns[e.Pattern], e.Start)
			v.markHit(f, e)
			f.Mark(v.patternHashes, e.Pattern, scene.Compared)
			f.Mark(v.hitField, k, scene.Window)
			markRow(f)
		})
	})
}

func (v *hashView) recordWindow(e rollinghash.Event, key string) {
	m := e.End - e.Start
	row := v.windows[m]
	if row.Field != nil {
		row.known.Set(e.Start, 0)
	}
	if e.Start == 0 {
		key = "hash.start"
	}
	v.EndRound()
	v.Step(key, func(f *scene.Frame) {
		f.Vars("i", v.Pos(e.Start), "m", m, "h", e.Hash)
		f.Mark(row.Field, e.Start, scene.Current)
		f.MarkRange(v.row, e.Start, e.End, scene.Window)
		f.Say("string", phrase.Quoted(v.text[e.Start:e.End]...), "hash", e.Hash)
		if key == "hash.start" || key == "hash.lookUp" {
			return
		}
		out, in, base := v.codes[e.Start-1], v.codes[e.End-1], v.First.Base
		formula := v.formula(e.Hash, "(%d - %d·%d^%d)·%d + %d", e.Previous, out, base, m-1, base, in)
		if inverse, _ := v.First.Inverse(); v.First.Rising {
			formula = v.formula(e.Hash, "(%d - %d)·%d + %d·%d^%d", e.Previous, out, inverse, in, base, m-1)
		}
		f.Say("out", phrase.Quoted(v.text[e.Start-1]), "in", phrase.Quoted(v.text[e.End-1]), "formula", formula)
		f.Mark(row.Field, e.Start-1, scene.Compared)
		f.Mark(v.row, e.Start-1, scene.Compared)
		f.Mark(v.row, e.End-1, scene.Compared)
	})
}

// addProbes adds the first slots that double hashing tries, and returns what records their steps.
func (v *hashView) addProbes() (record func()) {
	key := v.BigOption(keyInput, 0, kit.LargestUint64).Low
	m := v.BigOption(slotsInput, 2, kit.LargestUint64).Low
	_, h1, h2 := rollinghash.Probe(key, m, 0)
	slots := seq.Of(int(min(m, maxProbes)), func(i int) uint64 {
		slot, _, _ := rollinghash.Probe(key, m, uint64(i))
		return slot
	})
	v.Answers["h1"], v.Answers["h2"] = kit.Exact(h1), kit.Exact(h2)
	v.Answers["probes"] = seq.Of(len(slots), func(i int) any { return kit.Exact(slots[i]) })
	t := v.Builder.AddTable("probes", scene.Half, len(slots))
	known := v.NewSeries(make([]int, len(slots)))
	v.Panel("probes").Title = i18n.Named("panel.probes", "key", key, "slots", m, "h1", h1, "h2", h2)
	t.Counter(i18n.Raw("i"), 0)
	field := t.Hashes(i18n.M("field.slot"), slots, known)
	probe := func(i int) i18n.Code {
		return i18n.Code(fmt.Sprintf("(%d + %d·%d) mod %d = %d", h1, i, h2, m, slots[i]))
	}
	t.Explain = func(f *scene.Frame, i int) { f.Detail("hash.probe", "formula", probe(i), "count", i) }
	return func() {
		v.Phase("probes", probeCode, "probes")
		v.Step("hash.hashes", func(f *scene.Frame) {
			f.Say("key", key, "slots", m, "h1", h1, "h2", h2)
			f.Vars("h1", h1, "h2", h2)
			f.Mark(field, 0, scene.Current)
		})
		for i := range slots {
			known.Set(i, 0)
			v.Step("hash.probe", func(f *scene.Frame) {
				f.Say("formula", probe(i), "count", i)
				f.Vars("h1", h1, "h2", h2, "i", i)
				f.Mark(field, i, scene.Current)
			})
		}
	}
}
