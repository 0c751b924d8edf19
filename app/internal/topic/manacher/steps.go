package manacher

import (
	"stringlab/algo/manacher"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

// Every position here counts centres. A palindrome of length k around c fills
// the cells strictly between c-k and c+k, so its length is also its reach.
const listing = `
t = s joined by "#"; C = {0}; R = {-1}
for pos = {0} … {2n-2}:
  j = 2C-pos; room = R-pos
  if pos ≥ R: k = 1, or 0 in a gap   # outside
  elif len[j] < room: k = len[j]     # copy
  else: k = room                     # touch
  if pos ≥ R or len[j] ≥ room:
    while pos-k > {0} and pos+k < {2n-2}
        and t[pos-k-1] = t[pos+k+1]: # equal differ
      k = k+2
  len[pos] = k                       # record
  if pos+k > R: C = pos; R = pos+k   # move`

var kindNames = [...]string{
	manacher.Outside: "outside", manacher.Copy: "copy", manacher.Touch: "touch",
	manacher.Equal: "equal", manacher.Differ: "differ", manacher.Record: "record",
}

// rim returns R: the gap just after the palindrome that reaches furthest.
func rim(e manacher.Event) int { return 2*e.Reach - 1 }

func mirror(e manacher.Event) int { return 2*e.Widest - e.Centre }

func (v manacherView) observer(cost *widget.CostPlot) func(manacher.Event) {
	cost.Start("t", withGaps(v.text, '#'), v.Pos(-1))
	var previous manacher.Event
	return func(e manacher.Event) {
		v.ask(previous, e)
		key, cause := kindNames[e.Kind], previous.Kind
		if e.Kind == manacher.Record {
			v.lengths.Set(e.Centre, e.Length)
			if e.Widest == e.Centre {
				key = "move"
			}
		}
		cost.Move(e.Centre, v.Pos(rim(e)))
		v.Step("manacher."+key, func(f *scene.Frame) {
			v.showPlace(f, e)
			f.Vars("k", e.Length)
			switch e.Kind {
			case manacher.Outside:
				v.describeOutside(f, e)
			case manacher.Copy, manacher.Touch:
				v.describeMirror(f, e)
			case manacher.Equal, manacher.Differ:
				v.describeComparison(f, e)
			case manacher.Record:
				v.describeRecord(f, e, cause)
			}
		})
		if e.Kind == manacher.Record {
			v.EndRound()
		}
		previous = e
	}
}

func (v manacherView) heading() *scene.Field { return v.spaced.Table.Fields[0] }

// brace spans the palindrome of a length around a centre.
func (v manacherView) brace(f *scene.Frame, centre, length int, label i18n.Msg, role scene.Role) {
	f.Brace(v.spaced, centre-length+1, centre+length, label, role)
}

// showPlace points at c, and at the palindrome that reaches furthest.
func (v manacherView) showPlace(f *scene.Frame, e manacher.Event) {
	f.Vars("pos", v.Pos(e.Centre), "C", v.Pos(e.Widest), "R", v.Pos(rim(e)))
	f.Mark(v.field, e.Centre, scene.Current)
	f.Mark(v.heading(), e.Centre, scene.Current)
	f.Point(v.heading(), e.Centre, "pos", scene.Current)
	if e.Reach == 0 {
		return
	}
	f.Point(v.heading(), e.Widest, "C", scene.Window)
	f.Point(v.heading(), rim(e), "R", scene.Window)
	if e.Widest != e.Centre {
		length := rim(e) - e.Widest
		v.markPalindrome(f, e.Widest, length, scene.Window)
		v.brace(f, e.Widest, length, i18n.M("manacher.window"), scene.Window)
	}
}

// showOwn shows how much of the palindrome around a centre is certain.
func (v manacherView) showOwn(f *scene.Frame, centre, length int, name any) {
	v.markPalindrome(f, centre, length, scene.Match)
	v.brace(f, centre, length, phrase.Equation(name, length), scene.Match)
}

func (v manacherView) describeOutside(f *scene.Frame, e manacher.Event) {
	if isGap(e.Centre) {
		f.SayInstead("manacher.outside.gap")
	} else if e.Centre == 0 {
		f.SayInstead("manacher.outside.first")
	}
	f.Work("pos = %d ≥ R = %d  ⇒  k = %d", v.Pos(e.Centre), v.Pos(rim(e)), e.Length)
	v.showOwn(f, e.Centre, e.Length, "k")
}

func (v manacherView) describeMirror(f *scene.Frame, e manacher.Event) {
	c, j, room := e.Centre, mirror(e), rim(e)-e.Centre
	mirrored, cell := v.lengths.Final[j], v.CellName("len", j)
	message, relation := "manacher.copy", "<"
	switch {
	case mirrored == room:
		message, relation = "manacher.touch", "="
	case mirrored > room:
		message, relation = "manacher.overshoot", ">"
	case mirrored == 0:
		message = "manacher.copy.zero"
	}
	f.SayInstead(message, "room", room)
	f.Work("j = 2·%d-%d = %d;  room = %d-%d = %d;  %s = %d %s room  ⇒  k = %d",
		v.Pos(e.Widest), v.Pos(c), v.Pos(j), v.Pos(rim(e)), v.Pos(c), room, cell, mirrored, relation, e.Length)
	f.Vars("j", v.Pos(j), "room", room)
	f.Point(v.heading(), j, "j", scene.Compared)
	f.Mark(v.field, j, scene.Compared)
	v.markPalindrome(f, j, mirrored, scene.Compared)
	v.brace(f, j, mirrored, phrase.Equation(cell, mirrored), scene.Compared)
	v.showOwn(f, c, e.Length, "k")
	if e.Kind == manacher.Copy {
		for _, stop := range []int{j - mirrored - 1, j + mirrored + 1, c - mirrored - 1, c + mirrored + 1} {
			f.Mark(v.spaced, stop, scene.Mismatch)
		}
	}
	f.Arc(v.field, j, v.field, c, i18n.M("manacher.case."+kindNames[e.Kind]), scene.Current)
}

func (v manacherView) describeComparison(f *scene.Frame, e manacher.Event) {
	isEqual := e.Kind == manacher.Equal
	left, right := e.Centre-e.Length-1, e.Centre+e.Length+1
	f.Say("leftCell", v.CellName("t", left), "left", phrase.Quoted(v.text[left/2]), "rightCell", v.CellName("t", right), "right", phrase.Quoted(v.text[right/2]), "length", e.Length)
	relation := "≠"
	if isEqual {
		relation = "="
		f.Work("k = %d + 2 = %d", e.Length, e.Length+2)
	}
	for _, c := range []int{right, left} {
		v.markPalindrome(f, c, 1, scene.Compared|scene.Verdict(isEqual))
	}
	v.showOwn(f, e.Centre, e.Length, "k")
	f.Arc(v.spaced, left, v.spaced, right, i18n.Raw(relation), scene.Verdict(isEqual))
}

// describeRecord takes the kind of the step before, which tells what ended the palindrome.
func (v manacherView) describeRecord(f *scene.Frame, e manacher.Event, cause manacher.Kind) {
	message, cell := "manacher.length", v.CellName("len", e.Centre)
	if cause != manacher.Copy && cause != manacher.Differ {
		message = "manacher.length.atEnd"
	}
	f.Say("result", i18n.Named(message, "cell", cell, "length", e.Length))
	v.showOwn(f, e.Centre, e.Length, cell)
	if e.Widest == e.Centre {
		f.Work("R = pos+k = %d+%d = %d", v.Pos(e.Centre), e.Length, v.Pos(rim(e)))
	} else {
		f.Work("pos+k = %d+%d = %d ≤ R = %d", v.Pos(e.Centre), e.Length, v.Pos(e.Centre+e.Length), v.Pos(rim(e)))
	}
}
