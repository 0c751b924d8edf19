package view

import (
	"strconv"

	"stringlab/algo/doublearray"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/render"
)

var datTopic = Topic{ID: "dat", form: form{
	inputs:   append([]Input{wordsInput, queryInput}, checkInputs()...),
	examples: []string{"p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd&q=fzc", "p=bad&p=be&p=cab&p=cd&q=ca"},
	limit:    5000,
	build:    buildDoubleArray,
}}

const doubleArrayCode = `
the root is slot 1
for each state s, breadth first:
  for b = the least that may fit, …:
    if some slot b + code(c) is taken: # taken
      try the next b
  base[s] = b                      # chosen
  for each child, by c:
    t = b + code(c); check[t] = s  # placed
    if a word ends: check[t] = -s  # placedEnd`

const doubleArrayLookupCode = `
s = 1
for each character c of q:
  t = base[s] + code(c)
  if |check[t]| ≠ s: return no     # missing noCode
  s = t                            # follow
return check[s] < 0                # word prefix`

type datView struct {
	*wordTree
	packed                *doublearray.Array
	stateIn               map[int]int // by slot
	bases, checks         *series
	baseField, checkField *Field
}

func buildDoubleArray(b *builder) {
	query := []rune(b.State.Get("q"))
	v := &datView{wordTree: b.wordTree(trie.New(b.patterns()...)), stateIn: map[int]int{}}
	v.packed = doublearray.New(v.trie, nil)
	v.given()
	sorted := v.trie.Sorted()
	b.Answers["states"], b.Answers["slots"] = v.trie.States(), v.packed.Slots
	b.Answers["words"] = collect(len(sorted), func(k int) string { return string(v.trie.Prefix(sorted[k])) })
	b.fact("dat.fact", "states", v.trie.States(), "slots", len(v.packed.Check)-1)
	v.addArrays()
	v.m.stateLabel = func(s int) string { return strconv.Itoa(v.packed.Slots[s]) }
	v.m.explain = v.explain
	b.graph("slots", Full, treeGraph(v.m, transition, v.trie.Depth)).Height = Short
	if len(query) > 0 {
		found := v.packed.Contains(query, nil)
		b.Answers["found"] = found
		b.fact(map[bool]string{true: "dat.yes", false: "dat.no"}[found], "query", quoted(query...))
	}
	v.checkPacking()
	b.record(func() {
		v.checks.set(1, 0)
		b.phase("build", doubleArrayCode)
		doublearray.New(v.trie, v.observe)
		v.recordLookup(query)
	})
}

func (v *datView) addArrays() {
	bases, checks := collect(len(v.packed.Base), func(int) int { return none }), collect(len(v.packed.Base), func(int) int { return none })
	for state, slot := range v.packed.Slots {
		v.stateIn[slot], checks[slot] = state, v.packed.Check[slot]
		if v.packed.Base[slot] != 0 {
			bases[slot] = v.packed.Base[slot]
		}
	}
	v.bases, v.checks = v.series(bases), v.series(checks)
	t := v.table("arrays", Full, len(bases))
	v.Panel("arrays").Title = i18n.M("panel.doubleArray")
	t.counter(i18n.M("field.slot"), 0)
	v.baseField, v.checkField = t.series(i18n.Raw("base"), v.bases, 0), t.series(i18n.Raw("check"), v.checks, 0)
	v.baseField.Array, v.checkField.Array = "base", "check"
	v.Arrays["base"], v.Arrays["check"] = v.packed.Base, v.packed.Check
	t.slot(i18n.M("field.by"), collect(v.m.size, v.trie.Char)[1:]).cell = func(slot int) string {
		if slot < 2 || v.checks.at(slot) == none {
			return ""
		}
		return render.Visible(v.trie.Char(v.stateIn[slot]))
	}
	t.explain = func(f *Frame, slot int) {
		if v.checks.at(slot) != none {
			f.selectState(v.m, v.stateIn[slot])
		}
	}
}

// checkPacking walks the user's arrays, since they need not be ours to be right.
func (v *datView) checkPacking() {
	paste, ok := v.pasted()
	if !ok {
		return
	}
	packing := check.DoubleArray(paste, v.trie, len(v.packed.Base))
	if packing == nil {
		v.tell(Damaged, i18n.M("check.dat.both"), nil)
		return
	}
	severity := Info
	if packing.Fault == nil {
		severity = Success
	}
	v.Answers["check"] = packing.JSON()
	v.tell(severity, packing.Sentence(), nil)
	v.tell(Info, packing.HowRead(), nil)
}

func (v *datView) explain(f *Frame, state int) {
	slot := v.packed.Slots[state]
	v.markPath(f, state, Linked)
	f.mark(v.checkField, slot, Linked)
	if f.detail("dat.detail", "slot", slot, "prefix", quoted(v.trie.Prefix(state)...)); state > 0 {
		parent, c := v.packed.Slots[v.trie.Parent(state)], v.trie.Char(state)
		f.mark(v.baseField, parent, Linked)
		f.detail("dat.detail.sum", "parent", parent, "base", v.packed.Base[parent], "char", quoted(c), "code", v.packed.Code(c), "slot", slot)
	}
}

func (v *datView) observe(e doublearray.Event) {
	key := [...]string{
		doublearray.Taken: "taken", doublearray.Chosen: "chosen", doublearray.Placed: "placed", doublearray.Follow: "follow", doublearray.Missing: "missing",
	}[e.Kind]
	switch {
	case e.Kind == doublearray.Chosen:
		v.coarse()
		v.bases.set(e.Parent, e.Base)
	case e.Kind == doublearray.Placed:
		if v.checks.set(e.Slot, v.packed.Check[e.Slot]); v.packed.Check[e.Slot] < 0 {
			key = "placedEnd"
		}
	case e.Kind == doublearray.Missing && e.Slot == 0:
		key = "noCode"
	}
	v.step("dat."+key, func(f *Frame) {
		f.say("parent", e.Parent, "base", e.Base, "char", quoted(e.Char), "code", v.packed.Code(e.Char), "slot", e.Slot, "check", v.checks.atOr(e.Slot, 0))
		f.vars("s", e.Parent, "b", e.Base)
		parent := v.stateIn[e.Parent]
		if e.Kind == doublearray.Chosen || e.Kind == doublearray.Taken {
			f.markState(v.m, parent, Current)
			f.mark(v.checkField, e.Slot, roleIf(e.Kind == doublearray.Taken, Mismatch))
			f.mark(v.baseField, e.Parent, Current)
			for c, child := range v.trie.Children(parent) {
				f.mark(v.checkField, e.Base+v.packed.Code(c), Compared)
				f.markEdge(v.m, v.edgeInto(child), Compared)
			}
			return
		}
		f.vars("c", e.Char, "t", e.Slot)
		f.mark(v.checkField, e.Slot, Current|roleIf(e.Kind == doublearray.Missing, Mismatch))
		f.mark(v.baseField, e.Parent, Compared)
		if e.Kind == doublearray.Missing {
			f.markState(v.m, parent, Mismatch)
			return
		}
		f.markState(v.m, v.stateIn[e.Slot], Current)
		f.markEdge(v.m, v.edgeInto(v.stateIn[e.Slot]), Current)
	})
}

func (v *datView) recordLookup(query []rune) {
	if len(query) == 0 {
		return
	}
	v.phase("query", doubleArrayLookupCode)
	key := map[bool]string{true: "dat.word", false: "dat.prefix"}[v.packed.Contains(query, v.observe)]
	if state := v.trie.Walk(query, nil); state >= 0 {
		v.step(key, func(f *Frame) {
			slot := v.packed.Slots[state]
			f.say("query", quoted(query...), "slot", slot, "check", v.packed.Check[slot])
			f.vars("s", slot)
			f.mark(v.checkField, slot, verdict(key == "dat.word"))
			v.markPath(f, state, Match)
		})
	}
}
