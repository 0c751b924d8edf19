package view

import (
	"fmt"

	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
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

func (v *hashView) modulus() wide {
	if v.First.Modulus == 0 {
		return twoToThe64
	}
	return wide{low: v.First.Modulus}
}

// formula is a calculation modulo the first modulus, with its result.
func (v *hashView) formula(result uint64, format string, args ...any) i18n.Code {
	return i18n.Code(fmt.Sprintf("(%s) mod %v = %d", fmt.Sprintf(format, args...), v.modulus(), result))
}

func (v *hashView) recordPartials() {
	code, key, n, towardsKnown := fallingPartialCode, "hash.prefix", len(v.text), -1
	if v.First.Rising {
		code, key, towardsKnown = risingPartialCode, "hash.suffix", 1
	}
	v.phase("build", code)
	for k := range n {
		i := k
		if v.First.Rising {
			i = n - 1 - k
		}
		v.partialKnown.set(i, 0)
		v.step(key, func(f *Frame) {
			at := v.partialIndex(i)
			f.say("char", quoted(v.text[i]), "cell", v.cellName("H", i), "formula", v.formula(v.table.Partial[at], "%d·%d + %d", v.table.Partial[at+towardsKnown], v.First.Base, v.codes[i]))
			f.vars("i", v.pos(i), "B", v.First.Base, "M", v.modulus())
			f.mark(v.partial, i, Current)
			f.mark(v.partial, i+towardsKnown, Compared)
			f.mark(v.row, i, Compared)
		})
		v.coarse()
	}
}

func (v *hashView) recordSubstring(from, to int) {
	if from == to {
		return
	}
	v.step("hash.substring", func(f *Frame) {
		whole, rest := to, from
		if v.First.Rising {
			whole, rest = from, to
		}
		f.say("string", quoted(v.text[from:to]...), "formula", v.formula(v.table.Of(from, to), "%d - %d·%d^%d", v.table.Partial[whole], v.table.Partial[rest], v.First.Base, to-from))
		f.vars("i", v.pos(from), "j", v.pos(to-1), "B", v.First.Base, "M", v.modulus())
		f.markRange(v.row, from, to, Window)
		f.mark(v.partial, whole-v.partialIndex(0), Compared)
		f.mark(v.partial, rest-v.partialIndex(0), Compared)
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
	v.phase("match", replaced(rabinKarpCode, "ROLL", roll))
	for p, hash := range v.hashesOf(v.First) {
		v.patternKnown.set(p, 0)
		v.step("hash.pattern", func(f *Frame) {
			f.say("string", quoted(v.patterns[p]...), "hash", hash)
			f.vars("m", len(v.patterns[p]), "h", hash)
			f.mark(v.patternHashes, p, Current)
		})
	}
	v.Search(v.text, v.patterns, func(e rollinghash.Event) {
		if e.Kind == rollinghash.Window {
			v.recordWindow(e, rollKey)
			return
		}
		v.hitsSeen.add(0, 1)
		k, markRow := v.hitsSeen.live[0]-1, func(*Frame) {}
		if e.Kind == rollinghash.Found {
			markRow = v.matches.report()
		}
		v.step("hash."+verdictKeys[e.Kind], func(f *Frame) {
			f.say(v.hitArgs(e)...)
			f.vars("i", v.pos(e.Start), "m", e.End-e.Start, "h", e.Hash)
			f.slide(v.slot, v.patterns[e.Pattern], e.Start)
			v.markHit(f, e)
			f.mark(v.patternHashes, e.Pattern, Compared)
			f.mark(v.hitField, k, Window)
			markRow(f)
		})
	})
}

func (v *hashView) recordWindow(e rollinghash.Event, key string) {
	m := e.End - e.Start
	row := v.windows[m]
	if row.Field != nil {
		row.known.set(e.Start, 0)
	}
	if e.Start == 0 {
		key = "hash.start"
	}
	v.coarse()
	v.step(key, func(f *Frame) {
		f.vars("i", v.pos(e.Start), "m", m, "h", e.Hash)
		f.mark(row.Field, e.Start, Current)
		f.markRange(v.row, e.Start, e.End, Window)
		if f.say("string", quoted(v.text[e.Start:e.End]...), "hash", e.Hash); key == "hash.start" || key == "hash.lookUp" {
			return
		}
		out, in, base := v.codes[e.Start-1], v.codes[e.End-1], v.First.Base
		formula := v.formula(e.Hash, "(%d - %d·%d^%d)·%d + %d", e.Previous, out, base, m-1, base, in)
		if inverse, _ := v.First.Inverse(); v.First.Rising {
			formula = v.formula(e.Hash, "(%d - %d)·%d + %d·%d^%d", e.Previous, out, inverse, in, base, m-1)
		}
		f.say("out", quoted(v.text[e.Start-1]), "in", quoted(v.text[e.End-1]), "formula", formula)
		f.mark(row.Field, e.Start-1, Compared)
		f.mark(v.row, e.Start-1, Compared)
		f.mark(v.row, e.End-1, Compared)
	})
}

// addProbes adds the first slots that double hashing tries, and returns what records their steps.
func (v *hashView) addProbes() (record func()) {
	key, m := v.bigOption(keyInput, 0, largestUint64).low, v.bigOption(slotsInput, 2, largestUint64).low
	_, h1, h2 := rollinghash.Probe(key, m, 0)
	slots := collect(int(min(m, maxProbes)), func(i int) uint64 {
		slot, _, _ := rollinghash.Probe(key, m, uint64(i))
		return slot
	})
	v.Answers["h1"], v.Answers["h2"] = exact(h1), exact(h2)
	v.Answers["probes"] = collect(len(slots), func(i int) any { return exact(slots[i]) })
	t, known := v.builder.table("probes", Half, len(slots)), v.series(make([]int, len(slots)))
	v.Panel("probes").Title = i18n.Named("panel.probes", "key", key, "slots", m, "h1", h1, "h2", h2)
	t.counter(i18n.Raw("i"), 0)
	field := t.hashes(i18n.M("field.slot"), slots, known)
	probe := func(i int) i18n.Code {
		return i18n.Code(fmt.Sprintf("(%d + %d·%d) mod %d = %d", h1, i, h2, m, slots[i]))
	}
	t.explain = func(f *Frame, i int) { f.detail("hash.probe", "formula", probe(i), "count", i) }
	return func() {
		v.phase("probes", probeCode)
		v.step("hash.hashes", func(f *Frame) {
			f.say("key", key, "slots", m, "h1", h1, "h2", h2)
			f.vars("h1", h1, "h2", h2)
		})
		for i := range slots {
			known.set(i, 0)
			v.step("hash.probe", func(f *Frame) {
				f.say("formula", probe(i), "count", i)
				f.vars("h1", h1, "h2", h2, "i", i)
				f.mark(field, i, Current)
			})
		}
	}
}
