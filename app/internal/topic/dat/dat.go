// Package dat shows a trie packed into a double array.
package dat

import (
	"cmp"
	"strconv"

	"stringlab/algo/doublearray"
	"stringlab/algo/trie"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/judge/check"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/render"
)

// Topic is the view.
var Topic = topickit.Topic{
	ID:       "dat",
	Inputs:   append([]form.Input{form.WordsInput, form.QueryInput, form.OneOf("letters", "1", "0").AsSetting()}, topickit.CheckInputs()...),
	Examples: []string{"p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd&q=fzc", "p=bad&p=be&p=cab&p=cd&q=ca"},
	Limit:    5000,
	Exhibits: []topickit.Exhibit{
		{Name: "dat", Thumbnail: "slots", Link: "p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd"},
	},
	KeySteps:   []string{"dat.taken dat.chosen", "dat.follow dat.word", "dat.missing", "dat.placedEnd", "dat.prefix"},
	Exercise:   &exercise,
	Challenges: challenges,
	Build:      build,
}

type datView struct {
	*widget.WordTree
	packed                *doublearray.Array
	stateIn               map[int]int // by slot
	bases, checks         *scene.Series
	fromZero              bool // the first letter has the code 0
	baseField, checkField *scene.Field
	tryField              *scene.Field      // where a base would put the children
	previous              doublearray.Event // while recording
	placed                int               // likewise: how many children have a slot
}

func build(b *topickit.Builder) {
	query := []rune(b.State.Get("q"))
	v := &datView{WordTree: widget.NewWordTree(b, trie.New(b.Patterns()...)), stateIn: map[int]int{}}
	v.fromZero = b.State.Get("letters") == "0"
	v.packed = v.pack(nil)
	v.AlreadyBuilt()
	sorted := v.Trie.Sorted()
	b.Answers["states"], b.Answers["slots"] = v.Trie.States(), v.packed.Slots
	b.Answers["words"] = seq.Of(len(sorted), func(k int) string { return string(v.Trie.Prefix(sorted[k])) })
	b.Fact("dat.fact", "states", v.Trie.States(), "slots", len(v.packed.Check)-1)
	v.addArrays()
	v.Machine.StateLabel = func(s int) string { return cmp.Or(phrase.Abridged(v.Trie.Prefix(s), 3), "ε") }
	b.Closing = func(f *scene.Frame) { v.tagSlots(f, 0, 0) }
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
		b.Phase("build", packCode, "arrays", "slots")
		v.pack(v.observePacking)
		v.recordLookup(query)
	})
}

func (v *datView) pack(observe func(doublearray.Event)) *doublearray.Array {
	if v.fromZero {
		return doublearray.NewFromZero(v.Trie, observe)
	}
	return doublearray.New(v.Trie, observe)
}

func (v *datView) isPlaced(state int) bool { return v.checks.At(v.packed.Slots[state]) != scene.None }

// maxTagged bounds the tries that show every slot, since each tag must find a place clear of the others.
const maxTagged = 100

// tagSlots writes its slot beside each state that has one by now, and says which is the parent, s, and which the child, t.
func (v *datView) tagSlots(f *scene.Frame, s, t int) {
	for state, slot := range v.packed.Slots {
		name := ""
		switch slot {
		case s:
			name = "slot="
		case t:
			name = "child="
		}
		if v.isPlaced(state) && (name != "" || v.Machine.Size <= maxTagged) {
			f.Tag(v.Machine, state, name+strconv.Itoa(slot))
		}
	}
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
	t.Slot(i18n.M("field.by"), v.Letters()).Cell = func(slot int) string {
		if slot < 2 || v.checks.At(slot) == scene.None {
			return ""
		}
		return render.Visible(v.Trie.Char(v.stateIn[slot]))
	}
	v.tryField = t.Slot(i18n.M("dat.row.try"), v.Letters())
	t.Fields[0].Lanes, v.tryField.Lanes = 1, 1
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
	packing := judgePacking(paste, v.Trie, len(v.packed.Base), v.fromZero)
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
	v.Tell(form.Info, check.HowRead(packing.Reading), nil)
}

func (v *datView) explain(f *scene.Frame, state int) {
	slot := v.packed.Slots[state]
	v.MarkPath(f, state, scene.Linked)
	if !v.isPlaced(state) {
		f.Detail("dat.detail.unplaced", "prefix", phrase.Quoted(v.Trie.Prefix(state)...))
		return
	}
	f.Mark(v.checkField, slot, scene.Linked)
	f.Detail("dat.detail", "slot", slot, "prefix", phrase.Quoted(v.Trie.Prefix(state)...))
	if state > 0 {
		parent := v.packed.Slots[v.Trie.Parent(state)]
		c := v.Trie.Char(state)
		f.Mark(v.baseField, parent, scene.Linked)
		f.Detail("dat.detail.sum", "parent", parent, "base", v.packed.Base[parent], "char", phrase.Quoted(c), "code", v.packed.Code(c), "slot", slot)
	}
}
