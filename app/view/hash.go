package view

import (
	"slices"
	"strings"

	"stringlab/algo/rollinghash"
	"stringlab/app/i18n"
	"stringlab/app/link"
)

var (
	radixInput  = numberInput("radix", "hash.radix", "31")
	modInput    = numberInput("mod", "hash.mod", "101")
	radix2Input = numberInput("radix2", "hash.radix2", "37").folded()
	mod2Input   = numberInput("mod2", "hash.mod2", "").folded()
	keyInput    = numberInput("key", "hash.key", "123456").folded()
	slotsInput  = numberInput("slots", "hash.slots", "701").folded()
)

var hashTopic = Topic{ID: "hash", form: form{
	inputs: []Input{
		textInput, patternsInput, radixInput, modInput, choice("codes", "unicode", "letters"), choice("powers", "falling", "rising"), baseInput,
		radix2Input, mod2Input, numberInput("i", "hash.i", "").folded(), numberInput("j", "hash.j", "").folded(), keyInput, slotsInput,
	},
	examples: []string{
		"text=ABCDEFGHIJ&p=EFG",
		"text=cdfjacdbebfcgdhjjcb&p=dbebf&radix=10&mod=13&codes=letters",
		"text=sasherhs&p=she&p=he&p=her&mod=7&mod2=101",
	},
	build: buildHash,
}}

// Rows of window hashes are shown for this many pattern lengths, and probes up to this many.
const (
	maxWindowRows = 8
	maxProbes     = 8
)

// hashView shows Rabin-Karp.
type hashView struct {
	*builder
	rollinghash.RabinKarp
	text     []rune
	patterns [][]rune
	codes    []uint64
	table    *rollinghash.Table

	row, slot, partial, patternHashes *Field
	windows                           map[int]hashRow // by pattern length
	partialKnown, patternKnown        *series
	hits                              []rollinghash.Event // the windows whose first hash agreed, up to the limit on matches
	hitsSeen                          *series
	hitField                          *Field
	matches                           *matchList
}

// hashRow is the hashes of the windows of one length.
type hashRow struct {
	*Field
	known *series
}

// hashes adds a field of hashes, which do not fit a series; known says which have been computed.
func (t *Table) hashes(label i18n.Msg, hashes []uint64, known *series) *Field {
	return t.field(label, widestOf(hashes), func(i int) string {
		if known.at(i) == none {
			return ""
		}
		return decimal(hashes[i])
	})
}

func widestOf(numbers []uint64) (width int) {
	if len(numbers) > 0 {
		width = len(decimal(slices.Max(numbers)))
	}
	return width
}

func (b *builder) hashers() (rk rollinghash.RabinKarp) {
	hasher := func(radix, mod Input) rollinghash.Hasher {
		return rollinghash.Hasher{
			Base: b.bigOption(radix, 0, largestUint64).low, Modulus: b.bigOption(mod, 2, twoToThe64).low, Rising: b.State.Get("powers") == "rising",
		}
	}
	if rk.First = hasher(radixInput, modInput); strings.TrimSpace(b.State.Get("mod2")) != "" {
		rk.Second = new(hasher(radix2Input, mod2Input))
	} else if b.State.Has("radix2") {
		b.notify(Info, "mod2", "hash.needsModulus")
	}
	if b.State.Get("codes") == "letters" {
		rk.Code = func(c rune) uint64 { return uint64(c|0x20) - 'a' }
		for _, key := range []string{"text", "p"} {
			for _, c := range strings.Join(b.State.All(key), "") {
				if rk.Code(c) >= 26 {
					b.refuse(key, "hash.notLetter", "char", quoted(c))
				}
			}
		}
	}
	return rk
}

func buildHash(b *builder) {
	v := &hashView{builder: b, RabinKarp: b.hashers(), text: b.text(), patterns: b.patterns(), windows: map[int]hashRow{}}
	v.codes = rollinghash.Codes(v.text, v.Code)
	v.table = v.First.Table(v.codes)
	v.addStrip()
	v.addPatterns()
	v.search()
	from, to := v.answerSubstring()
	recordProbes := v.addProbes()
	b.Offers = append(b.Offers, Offer{i18n.M("hash.thueMorse"), thueMorseCollision(b.State)})
	b.record(func() {
		v.recordPartials()
		v.recordSubstring(from, to)
		v.recordSearch()
		recordProbes()
	})
}

func thueMorseCollision(state link.State) link.State {
	word := Generate("thue-morse", 1024, 0)
	return Blank(state, "hash").With("text", word).With("p", strings.NewReplacer("a", "b", "b", "a").Replace(word)).
		With("radix", "131").With("mod", "2^64").With("radix2", "131").With("mod2", "1e9+7")
}

// partialIndex returns the index in the table of the partial hash that is shown under position i.
func (v *hashView) partialIndex(i int) int {
	if v.First.Rising {
		return i
	}
	return i + 1
}

func (v *hashView) addStrip() {
	n := len(v.text)
	t := v.strip("text", Full, "i", n)
	v.row, v.slot = t.characters(i18n.Raw("t"), v.text), t.slot(i18n.Raw("p"), slices.Concat(v.patterns...))
	t.field(i18n.M("field.code"), widestOf(v.codes), func(i int) string { return decimal(v.codes[i]) })
	partials := v.table.Partial[v.partialIndex(0):][:n]
	v.partialKnown = v.series(make([]int, n))
	v.partial = t.hashes(i18n.Raw("H"), partials, v.partialKnown)
	v.partial.explain = func(f *Frame, i int) {
		if from, to := 0, i+1; v.partialKnown.at(i) != none {
			if v.First.Rising {
				from, to = i, n
			}
			v.explainStretch(f, from, to, partials[i])
		}
	}
	v.Answers["partialHashes"] = collect(n, func(i int) string { return decimal(partials[i]) })
	for _, pattern := range v.patterns {
		if m := len(pattern); v.windows[m].Field == nil && len(v.windows) < maxWindowRows && m <= n {
			known := v.series(make([]int, n-m+1))
			if v.windows[m] = (hashRow{v.addWindows(t, "hash.window", v.First, m, known), known}); v.Second != nil {
				v.addWindows(t, "hash.window2", *v.Second, m, known)
			}
		}
	}
}

func (v *hashView) addWindows(t *Table, label string, h rollinghash.Hasher, length int, known *series) *Field {
	var hashes []uint64
	for _, hash := range h.Windows(v.codes, length) {
		hashes = append(hashes, hash)
	}
	row := t.hashes(i18n.Named(label, "length", length), hashes, known)
	row.explain = func(f *Frame, i int) {
		if known.at(i) != none {
			v.explainStretch(f, i, i+length, hashes[i])
		}
	}
	return row
}

func (v *hashView) explainStretch(f *Frame, from, to int, hash uint64) {
	f.markRange(v.row, from, to, Linked)
	f.detail("hash.detail", "string", quoted(v.text[from:to]...), "hash", hash)
}

func (v *hashView) hashesOf(h rollinghash.Hasher) []uint64 {
	return collect(len(v.patterns), func(p int) uint64 { return h.Of(rollinghash.Codes(v.patterns[p], v.Code)) })
}

func (v *hashView) addPatterns() {
	t, hashes := v.records("patterns", Half, i18n.Raw("#"), len(v.patterns), v.base), v.hashesOf(v.First)
	v.patternKnown = v.series(make([]int, len(hashes)))
	v.patternHashes = t.hashes(i18n.M("field.hash"), hashes, v.patternKnown)
	if v.Second != nil {
		t.hashes(i18n.M("field.hash2"), v.hashesOf(*v.Second), v.patternKnown)
	}
	t.words(i18n.M("field.pattern"), longest(v.patterns), func(p int) []rune { return v.patterns[p] })
	v.Answers["patternHashes"] = collect(len(hashes), func(p int) string { return decimal(hashes[p]) })
}

func (v *hashView) search() {
	var found []match
	collisions, counts := [][3]int{}, map[rollinghash.Kind]int{}
	v.capped(func(spend func(int)) {
		v.Search(v.text, v.patterns, func(e rollinghash.Event) {
			const rollCost = 4 // a 128-bit remainder, against comparing two characters
			if spend(rollCost + e.Compared); e.Kind == rollinghash.Window {
				return
			}
			if counts[e.Kind]++; len(v.hits) < v.limits.Matches {
				v.hits = append(v.hits, e)
			}
			if e.Kind == rollinghash.Found {
				found = append(found, match{Start: e.Start, End: e.End, Pattern: e.Pattern})
			} else if len(collisions) < v.limits.Matches {
				collisions = append(collisions, [3]int{e.Start, e.End, e.Pattern})
			}
		})
	})
	v.addHits()
	v.matches = v.builder.matches(Half, v.text, v.row, slices.Values(found), len(found))
	v.matches.explain = func(f *Frame, m match) { f.slide(v.slot, v.patterns[m.Pattern], m.Start) }
	v.Answers["collisions"], v.Answers["caught"] = collisions, counts[rollinghash.Caught]
	v.fact("hash.fact", "count", counts[rollinghash.Collision]+counts[rollinghash.Caught])
	if v.Second != nil {
		v.fact("hash.factCaught", "count", counts[rollinghash.Caught])
	}
	v.closing = func(f *Frame) {
		if k := slices.IndexFunc(v.hits, func(e rollinghash.Event) bool { return e.Kind != rollinghash.Found }); k >= 0 {
			f.slide(v.slot, v.patterns[v.hits[k].Pattern], v.hits[k].Start)
			v.markHit(f, v.hits[k])
		}
	}
}

var verdictKeys = [...]string{rollinghash.Found: "found", rollinghash.Collision: "collision", rollinghash.Caught: "caught"}

func (v *hashView) addHits() {
	v.hitsSeen = v.series([]int{len(v.hits)})
	isSeen := func(k int) bool { return k < v.hitsSeen.atOr(0, 0) }
	t := v.records("hits", Half, i18n.Raw("#"), len(v.hits), 1)
	t.numbers(i18n.M("field.first"), digits(len(v.text)), func(k int) int {
		if !isSeen(k) {
			return none
		}
		return v.pos(v.hits[k].Start)
	})
	v.hitField = t.text(i18n.M("field.verdict"), 28, nil)
	v.hitField.message = func(k int) i18n.Msg {
		if !isSeen(k) {
			return i18n.Msg{}
		}
		return i18n.M("hash.verdict." + verdictKeys[v.hits[k].Kind])
	}
	v.hitField.shade = func(k int) Role { return roleIf(isSeen(k), verdict(v.hits[k].Kind == rollinghash.Found)) }
	t.explain = func(f *Frame, k int) {
		if e := v.hits[k]; isSeen(k) {
			f.markRange(v.row, e.Start, e.End, Linked)
			f.slide(v.slot, v.patterns[e.Pattern], e.Start)
			f.detail("hash."+verdictKeys[e.Kind], v.hitArgs(e)...)
		}
	}
}

func (v *hashView) hitArgs(e rollinghash.Event) []any {
	window, pattern := v.text[e.Start:e.End], v.patterns[e.Pattern]
	args := []any{"window", quoted(window...), "pattern", quoted(pattern...), "hash", e.Hash, "start", v.pos(e.Start)}
	if e.Kind == rollinghash.Caught {
		args = append(args, "windowHash", v.Second.Of(v.codes[e.Start:e.End]), "patternHash", v.Second.Of(rollinghash.Codes(pattern, v.Code)))
	}
	return args
}

func (v *hashView) markHit(f *Frame, e rollinghash.Event) {
	f.mark(v.windows[e.End-e.Start].Field, e.Start, verdict(e.Kind == rollinghash.Found))
	for k, c := range v.patterns[e.Pattern] {
		f.mark(v.slot, e.Start+k, verdict(c == v.text[e.Start+k]))
		if k == maxWordCell {
			break
		}
	}
}

func (v *hashView) answerSubstring() (from, to int) {
	n := len(v.text)
	from = v.position("i", n, n/4)
	to = max(from, n/2) + 1
	if j, ok := v.integer("j", v.pos(from), v.pos(n-1)); ok {
		to = j - v.base + 1
	}
	if n == 0 {
		return 0, 0
	}
	v.Answers["substringHash"] = decimal(v.table.Of(from, to))
	v.fact("hash.detail", "string", quoted(v.text[from:to]...), "hash", v.table.Of(from, to))
	return from, to
}
