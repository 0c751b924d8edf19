package dat

import (
	"fmt"

	"stringlab/algo/doublearray"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/render"
)

const packCode = `
the root is slot 1
for each state with children, level by level:
  slot = where it stands
  trial = max(1, first free slot - least code)
  while some slot trial + code(ch) is taken:   # taken
    trial = trial+1
  base[slot] = trial                           # chosen
  for each of its edges ch:
    child = trial + code(ch)
    check[child] = slot                        # placed
    if a word ends there: check[child] = -slot # placedEnd`

const lookupCode = `
slot = 1
for each character ch of q:
  if ch has no code: return no        # noCode
  child = base[slot] + code(ch)
  if |check[child]| ≠ slot: return no # missing
  slot = child                        # follow
return check[slot] < 0                # word prefix`

func (v *datView) say(f *scene.Frame, e doublearray.Event) {
	f.Say("parent", e.Parent, "base", e.Base, "char", phrase.Quoted(e.Char), "code", e.Slot-e.Base, "slot", e.Slot, "check", v.checks.AtOr(e.Slot, 0))
}

// showParent names a slot in both figures, and its child's slot t, if that is not 0.
func (v *datView) showParent(f *scene.Frame, slot, t int) {
	f.Vars("slot", slot)
	f.Point(v.tryField, slot, "slot", scene.Compared)
	v.tagSlots(f, slot, t)
}

// showHop draws the way from a parent to the slot of its child by c, and works it out.
func (v *datView) showHop(f *scene.Frame, e doublearray.Event, base string, role scene.Role) {
	t, code := v.baseField.Table, v.packed.Code(e.Char)
	f.Work("%s + code(%s) = %d + %d = %d", base, phrase.Letters(e.Char), e.Base, code, e.Slot)
	f.Vars("ch", phrase.Letters(e.Char), "child", e.Slot)
	if e.Slot >= t.Len {
		return
	}
	f.Point(v.tryField, e.Slot, "child", role)
	if e.Slot != e.Parent {
		f.Arc(t.Fields[0], e.Parent, t.Fields[0], e.Slot, i18n.Raw(fmt.Sprint(e.Base, " + ", code)), role)
	}
}

func baseOf(slot int) string { return fmt.Sprintf("base[%d]", slot) }

// showChildren lays the children of a state under the slots that the event's base gives them, and returns their sums.
func (v *datView) showChildren(f *scene.Frame, e doublearray.Event) string {
	var chars []rune
	landing := map[int]string{}
	for c, child := range v.Trie.Children(e.State) {
		slot := e.Base + v.packed.Code(c)
		chars, landing[slot] = append(chars, c), render.Visible(c)
		f.Mark(v.tryField, slot, scene.Verdict(v.checks.At(slot) == scene.None))
		f.MarkEdge(v.Machine, v.EdgeInto(child), scene.Compared)
	}
	f.Show(v.tryField, func(slot int) string { return landing[slot] })
	return phrase.Listed(len(chars), 5, func(k int) string {
		code := v.packed.Code(chars[k])
		return fmt.Sprintf(" %s: %d + %d = %d;", phrase.Letters(chars[k]), e.Base, code, e.Base+code)
	})
}

func (v *datView) observePacking(e doublearray.Event) {
	v.ask(e)
	if e.Kind == doublearray.Placed {
		v.recordPlacing(e)
		return
	}
	key := "dat.taken"
	if e.Kind == doublearray.Chosen {
		key = "dat.chosen"
		v.EndRound()
		v.bases.Set(e.Parent, e.Base)
	}
	v.Step(key, func(f *scene.Frame) {
		v.say(f, e)
		if e.Kind == doublearray.Chosen && e.Parent == 1 {
			f.SayInstead("dat.chosen.root", "base", e.Base, "parent", e.Parent)
		}
		v.showParent(f, e.Parent, 0)
		f.Vars("trial", e.Base)
		f.Point(v.tryField, e.Base, "trial", scene.Current)
		f.MarkState(v.Machine, e.State, scene.Current)
		sums := v.showChildren(f, e)
		if e.Kind == doublearray.Chosen {
			f.Mark(v.baseField, e.Parent, scene.Current)
			f.Work("%s  %s = %d", sums[1:], baseOf(e.Parent), e.Base)
			return
		}
		f.Mark(v.checkField, e.Slot, scene.Mismatch)
		f.Mark(v.tryField, e.Slot, scene.Current)
		v.showHop(f, e, "trial", scene.Mismatch)
	})
}

func (v *datView) recordPlacing(e doublearray.Event) {
	key := "dat.placed"
	if v.packed.Check[e.Slot] < 0 {
		key = "dat.placedEnd"
	}
	v.checks.Set(e.Slot, v.packed.Check[e.Slot])
	v.Step(key, func(f *scene.Frame) {
		v.describeEdge(f, e)
		f.Vars("trial", e.Base)
	})
}

// describeEdge shows a child that is, or has just been put, where its parent's base says.
func (v *datView) describeEdge(f *scene.Frame, e doublearray.Event) {
	child := v.stateIn[e.Slot]
	v.say(f, e)
	v.showParent(f, e.Parent, e.Slot)
	v.showHop(f, e, baseOf(e.Parent), scene.Current)
	f.Mark(v.checkField, e.Slot, scene.Current)
	f.Mark(v.baseField, e.Parent, scene.Compared)
	f.MarkState(v.Machine, child, scene.Current)
	f.MarkEdge(v.Machine, v.EdgeInto(child), scene.Current)
}

func (v *datView) observeLookup(e doublearray.Event) {
	v.ask(e)
	if e.Kind == doublearray.Follow {
		v.Step("dat.follow", func(f *scene.Frame) {
			v.describeEdge(f, e)
			v.MarkPath(f, v.stateIn[e.Parent], scene.Match)
			f.Work("%s;  |check[%d]| = %d = slot", f.Worked, e.Slot, e.Parent)
		})
		return
	}
	key := "dat.missing"
	if !v.packed.HasCode(e.Char) {
		key = "dat.noCode"
	}
	v.Step(key, func(f *scene.Frame) {
		v.say(f, e)
		v.showParent(f, e.Parent, 0)
		v.MarkPath(f, v.stateIn[e.Parent], scene.Match)
		f.MarkState(v.Machine, v.stateIn[e.Parent], scene.Mismatch)
		f.Mark(v.baseField, e.Parent, scene.Compared)
		if !v.packed.HasCode(e.Char) {
			f.Vars("ch", phrase.Letters(e.Char))
			return
		}
		v.showHop(f, e, baseOf(e.Parent), scene.Mismatch)
		if e.Slot >= len(v.packed.Check) {
			f.SayInstead("dat.beyond", "char", phrase.Quoted(e.Char), "slot", e.Slot)
			return
		}
		check := v.packed.Check[e.Slot]
		f.Mark(v.checkField, e.Slot, scene.Current|scene.Mismatch)
		f.Work("%s;  |check[%d]| = %d ≠ slot", f.Worked, e.Slot, max(check, -check))
	})
}

func (v *datView) recordLookup(query []rune) {
	if len(query) == 0 {
		return
	}
	v.Phase("query", lookupCode, "arrays", "slots")
	isWord := v.packed.Contains(query, v.observeLookup)
	state, key := v.Trie.Walk(query, nil), "dat.prefix"
	if state < 0 {
		return
	}
	if isWord {
		key = "dat.word"
	}
	v.askIfWord(query, state)
	v.Step(key, func(f *scene.Frame) {
		slot := v.packed.Slots[state]
		f.Say("query", phrase.Quoted(query...), "slot", slot, "check", v.packed.Check[slot])
		v.showParent(f, slot, 0)
		f.Mark(v.checkField, slot, scene.Current|scene.Verdict(isWord))
		f.MarkState(v.Machine, state, scene.Current)
		v.MarkPath(f, state, scene.Match)
	})
}
