package border

import (
	"strconv"

	"stringlab/algo/kmp"
	"stringlab/algo/problems"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/topic/problem/solver"
)

var FailZ = solver.Problem{
	ID: "fail-z", Structure: "overview", Cost: "O(n)",
	Inputs:   []form.Input{form.NumbersInput, form.OneOf("from", "fail", "z")},
	Examples: []string{"nums=0 0 1 1 2 3 4 1 2", "nums=7 0 1 0 3 0 1&from=z", "nums=0 1 0 1 1"},
	Solve:    solveFailZ,
}

const bordersFromZCode = `
fail = all 0; R = {1}
for i = {1} … {n-1}:
  if z[i] < 0 or i+z[i] > {n}: none # outside
  for j = max(R, i) … i+z[i]-1:
    fail[j] = j-i+1                 # spread known
  R = max(R, i+z[i])`

const rebuildCode = `
for i = {0} … {n-1}:
  border = fail[i]
  if border is no possible length: none # impossible
  if border > 0: s[i] = s[{border-1}]   # copy
  else: s[i] = the least letter         # first fresh
    that extends no border before it
if fail of s ≠ fail: none               # same differs
LAST`

func solveFailZ(s *solver.Solver) {
	given, fromZ := s.Numbers(), s.State.Get("from") == "z"
	name, otherName := solver.Either(fromZ, "z", "fail"), solver.Either(fromZ, "fail", "z")
	s.Values(name, given)
	rebuild := solver.Either(fromZ, problems.Observer.FromZ, problems.Observer.FromFail)
	text, ok := rebuild(nil, given)
	if !ok && !fromZ {
		given = inLengths(s, given)
		text, ok = rebuild(nil, given)
	}
	var other []int
	if ok {
		other = solver.Either(fromZ, kmp.Fail(text, nil), zfunc.Array(text, nil))
		s.Conceal(s.Values(otherName, other))
		s.AnswerRebuilt(text, other, "array", i18n.Code(otherName), "values", phrase.Numbers(other, 0))
	} else {
		s.NoAnswer()
	}

	r := newRebuilding(s, given, fromZ)
	s.Finale("input")
	s.Trace(func() {
		s.Phase("borders", bordersFromZCode, "arrays")
		rebuild(r.step, given)
		if ok && !fromZ && len(other) > 0 {
			r.readZ(other)
		}
	})
}

// inLengths converts a fail array that starts with -1, which cannot be border lengths, if some string has it.
// One that starts with 0 may be wrong lengths, so its other reading is only offered.
func inLengths(s *solver.Solver, given []int) []int {
	conventions := []struct {
		name              string
		first, skip, plus int
	}{{"index", -1, 0, 1}, {"nextFull", -1, 1, 0}, {"next1Full", 0, 1, -1}}
	if s.State.Get("fail") == "next" {
		conventions[0], conventions[1] = conventions[1], conventions[0]
	}
	for _, c := range conventions {
		lengths := seq.Of(len(given)-c.skip, func(i int) int { return given[i+c.skip] + c.plus })
		if _, ok := problems.FromFail(lengths); !ok || given[0] != c.first {
			continue
		}
		about := i18n.M("check.fail." + c.name)
		if c.first < 0 {
			s.Notices = append(s.Notices, form.Notice{Key: "nums", Msg: i18n.Named("problem.fail-z.read", "convention", about)})
			return lengths
		}
		converted := s.State.With("nums", phrase.Listed(len(lengths), len(lengths), func(i int) string { return strconv.Itoa(lengths[i]) }))
		s.Notices = append(s.Notices, form.Notice{
			Key: "nums", Msg: i18n.Named("problem.fail-z.other", "convention", about), Offer: &form.Offer{Label: i18n.M("problem.fail-z.convert"), State: converted},
		})
	}
	return given
}

type rebuilding struct {
	*solver.Solver
	board            solver.Board
	fail, z, letters *solver.Working
	fromZ, checked   bool // checked says that the fail array has been
}

func newRebuilding(s *solver.Solver, given []int, fromZ bool) *rebuilding {
	r := &rebuilding{Solver: s, board: s.Board("arrays", "i", len(given)), fromZ: fromZ}
	t := r.board.Table
	var first *solver.Working
	if fromZ {
		r.z, r.fail, r.letters = s.Working(t, "z"), s.Counters(t, "fail"), s.Letters(t, "s")
		first, r.fail.Lanes = r.z, 1
	} else {
		r.fail, r.letters, r.z = s.Working(t, "fail"), s.Letters(t, "s"), s.Working(t, "z")
		first = r.fail
	}
	r.letters.Lanes, first.Initial = 2, func(i int) int { return given[i] }
	for _, value := range given {
		first.Width = max(first.Width, phrase.Digits(value))
	}
	s.OnlyWithSteps("arrays")
	return r
}

func (r *rebuilding) point(f *scene.Frame, i int) {
	f.Vars("i", r.Pos(i))
	r.board.Point(f, i, "i", scene.Current)
}

func (r *rebuilding) step(e problems.Event) {
	if e.Kind == problems.Try {
		r.spread(e)
		return
	}
	if e.Kind == problems.Check {
		r.check(e.At, e.Value)
		return
	}
	i, border := e.At, e.Length
	if i == 0 {
		last := solver.Either(r.fromZ, "if Z of s ≠ z: none # sameZ differsZ", "z = the Z array of s # readZ")
		r.Phase("rebuild", scene.Replaced(rebuildCode, "LAST", last), "arrays")
	}
	if e.Kind == problems.Skip {
		most := 0
		if i > 0 {
			most = r.fail.Latest(i-1) + 1
		}
		r.Round("problem.fail-z.impossible", func(f *scene.Frame) {
			f.Say("cell", r.CellName("fail", i), "length", border, "most", most)
			r.point(f, i)
			f.Mark(r.fail.Field, i, scene.Mismatch)
		})
		return
	}
	r.letters.Set(i, e.Value)
	key := solver.Either(border > 0, "problem.fail-z.copy", solver.Either(i == 0, "problem.fail-z.first", "problem.fail-z.fresh"))
	r.Round(key, func(f *scene.Frame) {
		f.Say("length", border, "cell", r.CellName("s", max(border-1, 0)), "char", phrase.Quoted(rune(e.Value)))
		r.point(f, i)
		f.Vars("border", border)
		f.Mark(r.letters.Field, i, scene.Current)
		f.Mark(r.fail.Field, i, scene.Compared)
		r.braceTwins(f, i+1-border, border, phrase.Equation("border", border), scene.Match)
		isTaken := make([]bool, i) // one mark for them all, since every cell looks at every mark
		for k := i; k > 0 && border == 0; {
			k = r.fail.At(k - 1)
			isTaken[k] = true
		}
		if border == 0 && i > 0 {
			f.AddMark(r.letters.Field, scene.Mark{To: i, Role: scene.Mismatch, Only: func(k int) bool { return isTaken[k] }})
		}
	})
}

// braceTwins braces the stretch of the string from start, and its equal at the very start.
func (r *rebuilding) braceTwins(f *scene.Frame, start, length int, label i18n.Msg, role scene.Role) {
	solver.Span(f, r.letters.Field, 0, length, label, role)
	solver.Span(f, r.letters.Field, start, start+length, label, role)
}

func (r *rebuilding) spread(e problems.Event) {
	i, key := e.At, solver.Either(e.From < e.To, "problem.fail-z.spread", "problem.fail-z.known")
	isOutside := e.Length < 0 || i+e.Length > r.board.Len
	if isOutside {
		key = "problem.fail-z.outside"
	}
	for j := e.From; j < e.To && !isOutside; j++ {
		r.fail.Set(j, j-i+1)
	}
	r.Round(key, func(f *scene.Frame) {
		f.Say("cell", r.CellName("z", i), "length", e.Length, "most", r.board.Len-i)
		if e.Length == 0 {
			f.SayInstead("problem.fail-z.zero", "cell", r.CellName("z", i))
		}
		r.point(f, i)
		f.Mark(r.z.Field, i, solver.Either(isOutside, scene.Mismatch, scene.Compared))
		if !isOutside {
			f.Vars("R", r.Pos(e.To))
			f.MarkRange(r.fail.Field, e.From, e.To, scene.Current)
			f.Brace(r.fail.Field, i, i+e.Length, phrase.Equation(r.CellName("z", i), e.Length), scene.Compared)
		}
	})
}

// check reports the first place i at which the string's own array has another value, if i is not -1.
func (r *rebuilding) check(i, own int) {
	isZ := r.checked
	r.checked = true
	array, name := solver.Either(isZ, r.z, r.fail), solver.Either(isZ, "z", "fail")
	if i < 0 {
		if r.board.Len > 0 {
			r.Round(solver.Either(isZ, "problem.fail-z.sameZ", "problem.fail-z.same"), func(f *scene.Frame) {
				f.Vars("n", r.board.Len)
				f.MarkRange(array.Field, 0, r.board.Len, scene.Match)
			})
		}
		return
	}
	r.Round(solver.Either(isZ, "problem.fail-z.differsZ", "problem.fail-z.differs"), func(f *scene.Frame) {
		f.Say("cell", r.CellName(name, i), "own", own, "length", array.At(i))
		r.point(f, i)
		f.Mark(array.Field, i, scene.Mismatch)
		r.braceTwins(f, solver.Either(isZ, i, i+1-own), own, i18n.Raw(strconv.Itoa(own)), scene.Compared)
	})
}

func (r *rebuilding) readZ(z []int) {
	for i, length := range z {
		r.z.Set(i, length)
	}
	r.Round("problem.fail-z.readZ", func(f *scene.Frame) {
		f.Vars("n", len(z))
		f.MarkRange(r.z.Field, 0, len(z), scene.Current)
	})
}
