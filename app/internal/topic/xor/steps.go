package xor

import (
	"strconv"

	"stringlab/algo/trie"
	"stringlab/algo/xortrie"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

const insertCode = `
for each number x:
  v = root
  for each bit of x, highest first:
    if next[v][bit] is missing:
      next[v][bit] = new state # create
    v = next[v][bit]           # follow
  v is the leaf of x           # end`

const queryCode = `
best = 0
for each number x:
  v = root; got = 0
  for k = highest bit … 0:
    bit = (x >> k) & 1
    if next[v][1-bit] exists:
      v = next[v][1-bit]; got += 2**k # opposite
    else: v = next[v][bit]            # same
  best = max(best, got)               # better noBetter`

// walkTable has a column for each bit: that of x, the opposite, the one on the edge that was taken, and their XOR.
type walkTable struct{ x, wanted, taken, result *scene.Field }

func (v *xorView) addWalkTable() {
	t := v.AddTable("walk", scene.Full, v.width)
	v.Panel("walk").Title = i18n.M("panel.bitWalk")
	t.AddField(i18n.Raw("k"), phrase.Digits(v.width), func(i int) string { return strconv.Itoa(v.width - 1 - i) })
	v.walk = walkTable{
		x: t.Slot(i18n.Raw("x"), nil), wanted: t.Slot(i18n.M("xor.row.wanted"), nil),
		taken: t.Slot(i18n.M("xor.row.taken"), nil), result: t.Slot(i18n.M("xor.row.result"), nil),
	}
	v.walk.x.Lanes, v.walk.result.Lanes = 1, 1
}

// showBits shows the highest so many bits of a number.
func (v *xorView) showBits(f *scene.Frame, field *scene.Field, number uint64, count int) {
	bits := v.word(number)
	f.Show(field, func(i int) string {
		if i >= count {
			return ""
		}
		return string(bits[i])
	})
}

// showWalk shows the walk for x, which has decided so many bits of got.
func (v *xorView) showWalk(f *scene.Frame, x, got uint64, depth int) {
	v.showBits(f, v.walk.x, x, v.width)
	v.showBits(f, v.walk.wanted, ^x, v.width)
	v.showBits(f, v.walk.taken, x^got, depth)
	v.showBits(f, v.walk.result, got, depth)
	for i, bit := range v.word(got)[:depth] {
		f.Mark(v.walk.taken, i, scene.Verdict(bit == '1'))
	}
}

var stepKeys = [...]string{xortrie.Opposite: "xor.opposite", xortrie.Same: "xor.same", xortrie.Better: "xor.better", xortrie.NoBetter: "xor.noBetter"}

func (v *xorView) record() {
	v.StartInserting()
	v.Phase("build", insertCode, "bitTrie", "walk", "numbers")
	best := uint64(0)
	xortrie.MaxPair(v.numbers, func(e xortrie.Event) {
		if e.Kind == xortrie.Insert {
			v.InsertStep(v.word(v.numbers[e.I]), e.Trie, func(f *scene.Frame) { v.describeInsertion(f, e.I, e.Trie) })
			return
		}
		before := best
		if e.Kind == xortrie.Better || e.Kind == xortrie.NoBetter {
			best = max(best, e.XOR)
			v.known.Set(e.I, 0)
			v.Step(stepKeys[e.Kind], func(f *scene.Frame) { v.describeArrival(f, e, before) })
			v.EndRound()
			return
		}
		if e.I == 0 && e.Depth == 1 {
			v.Phase("query", queryCode, "bitTrie", "walk", "numbers")
		}
		v.Step(stepKeys[e.Kind], func(f *scene.Frame) { v.describeChoice(f, e, before) })
	})
}

// pointAtBit marks the bit of number i in a column, and returns it.
func (v *xorView) pointAtBit(f *scene.Frame, i, column int, role scene.Role) rune {
	bit := v.word(v.numbers[i])[column]
	f.Vars("bit", bit)
	f.Point(v.walk.x, column, "bit", scene.Current)
	f.Mark(v.walk.x, column, role)
	f.MarkPrefix(v.bitsField, i, column+1, role)
	return bit
}

// describeInsertion speaks of numbers and leaves, where a trie's step speaks of words and states.
func (v *xorView) describeInsertion(f *scene.Frame, i int, e trie.Event) {
	x := v.numbers[i]
	f.Variables = nil
	f.Vars("x", x)
	f.Tag(v.Machine, e.To, "v")
	v.showBits(f, v.walk.x, x, v.width)
	v.showBits(f, v.walk.taken, x, e.I+1)
	f.MarkRange(v.walk.taken, 0, e.I, scene.Window)
	if e.Kind == trie.End {
		f.SayInstead("xor.end", "x", x)
		f.Mark(v.bitsField, i, scene.Current)
		return
	}
	bit := phrase.Quoted(v.pointAtBit(f, i, e.I, scene.Current))
	switch {
	case e.I < v.width-1:
	case e.Kind == trie.Create:
		f.SayInstead("xor.createLeaf", "from", e.From, "bit", bit, "x", x)
	default:
		f.SayInstead("xor.followLeaf", "from", e.From, "bit", bit, "x", x)
	}
}

func (v *xorView) showQuery(f *scene.Frame, e xortrie.Event, best uint64) {
	f.Vars("x", v.numbers[e.I], "got", e.XOR, "best", best)
	f.MarkState(v.Machine, e.State, scene.Current)
	f.Tag(v.Machine, e.State, "v")
	v.MarkPath(f, e.State, scene.Match)
	v.showWalk(f, v.numbers[e.I], e.XOR, e.Depth)
	f.Brace(v.walk.result, 0, v.width, phrase.Equation("got", e.XOR), scene.Current)
	f.Mark(v.xorField, e.I, scene.Current)
}

func (v *xorView) describeChoice(f *scene.Frame, e xortrie.Event, best uint64) {
	column, k := e.Depth-1, v.width-e.Depth
	v.showQuery(f, e, best)
	bit, gain := v.pointAtBit(f, e.I, column, scene.Compared), uint64(1)<<k
	f.Vars("k", k)
	f.Say("x", v.numbers[e.I], "k", k, "bit", phrase.Quoted(bit), "opposite", phrase.Quoted(bit^1), "gain", gain)
	f.Mark(v.walk.result, column, scene.Current)
	if e.Kind == xortrie.Same {
		f.Work("%c ⊕ %c = 0;  got = %d", bit, bit, e.XOR)
		return
	}
	f.Work("%c ⊕ %c = 1;  got = %d + 2^%d = %d", bit, bit^1, e.XOR-gain, k, e.XOR)
	if k == 0 {
		f.SayInstead("xor.oppositeLast", "x", v.numbers[e.I], "bit", phrase.Quoted(bit), "opposite", phrase.Quoted(bit^1))
	}
}

func (v *xorView) describeArrival(f *scene.Frame, e xortrie.Event, before uint64) {
	x, best := v.numbers[e.I], max(before, e.XOR)
	v.showQuery(f, e, best)
	f.Say("x", x, "partner", x^e.XOR, "xor", e.XOR, "best", before)
	f.MarkRange(v.walk.result, 0, v.width, scene.Current)
	f.Work("%d ⊕ %d = %d;  best = max(%d, %d) = %d", x, x^e.XOR, e.XOR, before, e.XOR, best)
}
