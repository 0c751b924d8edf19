// Package dat shows a trie packed into a double array.
package dat

import (
	"strconv"

	"stringlab/algo/doublearray"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = kit.Topic{
	ID:       "dat",
	Inputs:   append([]form.Input{form.WordsInput, form.QueryInput}, kit.CheckInputs()...),
	Examples: []string{"p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd&q=fzc", "p=bad&p=be&p=cab&p=cd&q=ca"},
	Limit:    5000,
	Exhibits: []kit.Exhibit{
		{Name: "dat", Thumbnail: "slots", Link: "p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd"},
	},
	Build: build,
}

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
	*figure.WordTree
	packed                *doublearray.Array
	stateIn               map[int]int // by slot
	bases, checks         *scene.Series
	baseField, checkField *scene.Field
}

func build(b *kit.Builder) {
	query := []rune(b.State.Get("q"))
	v := &datView{WordTree: figure.NewWordTree(b, trie.New(b.Patterns()...)), stateIn: map[int]int{}}
	v.packed = doublearray.New(v.Trie, nil)
	v.AlreadyBuilt()
	sorted := v.Trie.Sorted()
	b.Answers["states"], b.Answers["slots"] = v.Trie.States(), v.packed.Slots
	b.Answers["words"] = seq.Of(len(sorted), func(k int) string { return string(v.Trie.Prefix(sorted[k])) })
	b.Fact("dat.fact", "states", v.Trie.States(), "slots", len(v.packed.Check)-1)
	v.addArrays()
	v.Machine.StateLabel = func(s int) string { return strconv.Itoa(v.packed.Slots[s]) }
	v.Machine.Explain = v.explain
	b.AddGraph("slots", scene.Full, scene.TreeGraph(v.Machine, scene.Transition, v.Trie.Depth)).Height = scene.Short
	if len(query) > 0 {
		found := v.packed.Contains(query, nil)
		b.Answers["found"] = found
		b.Fact(map[bool]string{true: "dat.yes", false: "dat.no"}[found], "query", phrase.Quoted(query...))
	}
	v.checkPacking()
	b.Record(func() {
		v.checks.Set(1, 0)
		b.Phase("build", doubleArrayCode, "arrays", "slots")
		doublearray.New(v.Trie, v.observe)
		v.recordLookup(query)
	})
}

func (v *datView) addArrays() {
	bases := seq.Of(len(v.packed.Base), func(int) int { return scene.None })
	checks := seq.Of(len(v.packed.Base), func(int) int { return scene.None })
	for state, slot := range v.packed.Slots {
		v.stateIn[slot], checks[slot] = state, v.packed.Check[slot]
		if v.packed.Base[slot] != 0 {
			bases[slot] = v.packed.Base[slot]
		}
	}
	v.bases, v.checks = v.NewSeries(bases), v.NewSeries(checks)
	t := v.AddTable("arrays", scene.Full, len(bases))
	v.Panel("arrays").Title = i18n.M("panel.doubleArray")
	t.Counter(i18n.M("field.slot"), 0)
	v.baseField = t.Series(i18n.Raw("base"), v.bases, 0)
	v.checkField = t.Series(i18n.Raw("check"), v.checks, 0)
	v.baseField.Array, v.checkField.Array = "base", "check"
	v.Arrays["base"], v.Arrays["check"] = v.packed.Base, v.packed.Check
	t.Slot(i18n.M("field.by"), seq.Of(v.Machine.Size, v.Trie.Char)[1:]).Cell = func(slot int) string {
		if slot < 2 || v.checks.At(slot) == scene.None {
			return ""
		}
		return render.Visible(v.Trie.Char(v.stateIn[slot]))
	}
	t.Explain = func(f *scene.Frame, slot int) {
		if v.checks.At(slot) != scene.None {
			f.SelectState(v.Machine, v.stateIn[slot])
		}
	}
}

// checkPacking walks the user's arrays, since they need not be ours to be right.
func (v *datView) checkPacking() {
	paste, ok := v.Pasted()
	if !ok {
		return
	}
	packing := check.DoubleArray(paste, v.Trie, len(v.packed.Base))
	if packing == nil {
		v.Tell(form.Damaged, i18n.M("check.dat.both"), nil)
		return
	}
	severity := form.Info
	if packing.Fault == nil {
		severity = form.Success
	}
	v.Answers["check"] = packing.JSON()
	v.Tell(severity, packing.Sentence(), nil)
	v.Tell(form.Info, packing.HowRead(), nil)
}

func (v *datView) explain(f *scene.Frame, state int) {
	slot := v.packed.Slots[state]
	v.MarkPath(f, state, scene.Linked)
	f.Mark(v.checkField, slot, scene.Linked)
	f.Detail("dat.detail", "slot", slot, "prefix", phrase.Quoted(v.Trie.Prefix(state)...))
	if state > 0 {
		parent := v.packed.Slots[v.Trie.Parent(state)]
		c := v.Trie.Char(state)
		f.Mark(v.baseField, parent, scene.Linked)
		f.Detail("dat.detail.sum", "parent", parent, "base", v.packed.Base[parent], "char", phrase.Quoted(c), "code", v.packed.Code(c), "slot", slot)
	}
}

func (v *datView) observe(e doublearray.Event) {
	key := [...]string{
		doublearray.Taken: "taken", doublearray.Chosen: "chosen", doublearray.Placed: "placed", doublearray.Follow: "follow", doublearray.Missing: "missing",
	}[e.Kind]
	switch {
	case e.Kind == doublearray.Chosen:
		v.EndRound()
		v.bases.Set(e.Parent, e.Base)
	case e.Kind == doublearray.Placed:
		v.checks.Set(e.Slot, v.packed.Check[e.Slot])
		if v.packed.Check[e.Slot] < 0 {
			key = "placedEnd"
		}
	case e.Kind == doublearray.Missing && e.Slot == 0:
		key = "noCode"
	}
	v.Step("dat."+key, func(f *scene.Frame) {
		f.Say("parent", e.Parent, "base", e.Base, "char", phrase.Quoted(e.Char), "code", v.packed.Code(e.Char), "slot", e.Slot, "check", v.checks.AtOr(e.Slot, 0))
		f.Vars("s", e.Parent, "b", e.Base)
		parent := v.stateIn[e.Parent]
		if e.Kind == doublearray.Chosen || e.Kind == doublearray.Taken {
			f.MarkState(v.Machine, parent, scene.Current)
			f.Mark(v.checkField, e.Slot, scene.RoleIf(e.Kind == doublearray.Taken, scene.Mismatch))
			f.Mark(v.baseField, e.Parent, scene.Current)
			for c, child := range v.Trie.Children(parent) {
				f.Mark(v.checkField, e.Base+v.packed.Code(c), scene.Compared)
				f.MarkEdge(v.Machine, v.EdgeInto(child), scene.Compared)
			}
			return
		}
		f.Vars("c", e.Char, "t", e.Slot)
		f.Mark(v.checkField, e.Slot, scene.Current|scene.RoleIf(e.Kind == doublearray.Missing, scene.Mismatch))
		f.Mark(v.baseField, e.Parent, scene.Compared)
		if e.Kind == doublearray.Missing {
			f.MarkState(v.Machine, parent, scene.Mismatch)
			return
		}
		f.MarkState(v.Machine, v.stateIn[e.Slot], scene.Current)
		f.MarkEdge(v.Machine, v.EdgeInto(v.stateIn[e.Slot]), scene.Current)
	})
}

func (v *datView) recordLookup(query []rune) {
	if len(query) == 0 {
		return
	}
	v.Phase("query", doubleArrayLookupCode, "arrays", "slots")
	key := map[bool]string{true: "dat.word", false: "dat.prefix"}[v.packed.Contains(query, v.observe)]
	if state := v.Trie.Walk(query, nil); state >= 0 {
		v.Step(key, func(f *scene.Frame) {
			slot := v.packed.Slots[state]
			f.Say("query", phrase.Quoted(query...), "slot", slot, "check", v.packed.Check[slot])
			f.Vars("s", slot)
			f.Mark(v.checkField, slot, scene.Verdict(key == "dat.word"))
			v.MarkPath(f, state, scene.Match)
		})
	}
}
