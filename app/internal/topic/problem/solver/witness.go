package solver

import (
	"slices"
	"sort"

	"stringlab/algo/kmp"
	"stringlab/app/i18n"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/render"
)

// maxLines bounds the lines of witnesses of one kind under a string.
const maxLines = 12

// Witness is a stretch of the input that bears the answer out.
type Witness struct {
	In         Sequence
	Start, End int
	Kind       string // the message that labels its line, where there are several kinds
	Laid       []rune // what is laid over the stretch, if that may differ from it
}

func (s *Solver) Witness(w Witness) {
	if w.Start < w.End {
		s.witnesses = append(s.witnesses, w)
	}
}

func (s *Solver) Mark(in Sequence, start, length int) {
	s.Witness(Witness{In: in, Start: start, End: start + length})
}

func (s *Solver) MarkEach(in Sequence, starts []int, length int) {
	for _, start := range starts {
		s.Mark(in, start, length)
	}
}

// MarkFirst marks the first occurrence of part.
func (s *Solver) MarkFirst(in Sequence, part []rune) {
	if starts := Occurrences(in.S, part); len(starts) > 0 {
		s.Mark(in, starts[0], len(part))
	}
}

func Occurrences(text, pattern []rune) []int {
	return kmp.Search(text, pattern, kmp.Fail(pattern, nil), nil)
}

// line holds witnesses from left to right, with a gap between any two.
type line []Witness

func (l line) at(i int) (w Witness, ok bool) {
	k := sort.Search(len(l), func(k int) bool { return l[k].End > i })
	if k == len(l) || l[k].Start > i {
		return w, false
	}
	return l[k], true
}

// spread puts each witness on the first line with room for it, which takes the fewest lines.
func spread(witnesses []Witness) (lines []line, leftOut int) {
	slices.SortStableFunc(witnesses, func(a, b Witness) int { return a.Start - b.Start })
	for _, w := range witnesses {
		switch k := slices.IndexFunc(lines, func(l line) bool { return l[len(l)-1].End < w.Start }); {
		case k >= 0:
			lines[k] = append(lines[k], w)
		case len(lines) < maxLines:
			lines = append(lines, line{w})
		default:
			leftOut++
		}
	}
	return lines, leftOut
}

func (s *Solver) addWitnesses() {
	if len(s.witnesses) == 0 {
		return
	}
	var fields []*scene.Field
	byField := map[*scene.Field][]Witness{}
	for _, w := range s.witnesses {
		byField[w.In.Field] = append(byField[w.In.Field], w)
	}
	leftOut := 0
	for _, field := range s.strip.Fields {
		lines, more := s.linesUnder(field, byField[field])
		fields, leftOut = append(append(fields, field), lines...), leftOut+more
	}
	setFields(s.strip, fields)
	if leftOut > 0 {
		s.Fact("problem.leftOut", "count", leftOut, "lines", maxLines)
	}
	first := s.witnesses[0]
	s.AlsoClosing(func(f *scene.Frame) { f.KeepInView(first.In.Field, first.Start) })
	s.listWitnesses()
}

// linesUnder returns the lines for a string's witnesses. If they all stand apart, it shades the string itself instead.
func (s *Solver) linesUnder(row *scene.Field, witnesses []Witness) (fields []*scene.Field, leftOut int) {
	for len(witnesses) > 0 {
		first := witnesses[0]
		isAlike := func(w Witness) bool { return w.Kind == first.Kind }
		lines, more := spread(slices.DeleteFunc(slices.Clone(witnesses), func(w Witness) bool { return !isAlike(w) }))
		witnesses, leftOut = slices.DeleteFunc(witnesses, isAlike), leftOut+more
		if len(lines) == 1 && first.Kind == "" && first.Laid == nil {
			row.Shade = s.shadeOf(lines[0])
			continue
		}
		label := i18n.M(first.Kind)
		for _, l := range lines {
			fields = append(fields, s.lineField(label, row, l))
			label = i18n.Msg{}
		}
	}
	return fields, leftOut
}

func (w Witness) char(i int) rune {
	if w.Laid != nil {
		return w.Laid[i-w.Start]
	}
	return w.In.S[i]
}

func (s *Solver) shadeOf(l line) func(int) scene.Role {
	return func(i int) scene.Role {
		if w, ok := l.at(i); ok && s.IsRevealed() {
			return scene.Verdict(w.char(i) == w.In.S[i])
		}
		return 0
	}
}

func (s *Solver) lineField(label i18n.Msg, row *scene.Field, l line) *scene.Field {
	field := s.strip.Slot(label, l[0].Laid)
	field.Width, field.Shade = max(field.Width, row.Width), s.shadeOf(l)
	field.Cell = func(i int) string {
		if w, ok := l.at(i); ok && s.IsRevealed() {
			return render.Visible(w.char(i))
		}
		return ""
	}
	field.Explain = func(f *scene.Frame, i int) {
		if w, ok := l.at(i); ok {
			s.explain(f, w)
		}
	}
	return field
}

func (s *Solver) explain(f *scene.Frame, w Witness) {
	if s.IsRevealed() {
		f.MarkRange(w.In.Field, w.Start, w.End, scene.Linked)
		f.Detail("problem.detail", "string", phrase.Quoted(w.In.S[w.Start:w.End]...), "first", s.Pos(w.Start), "last", s.Pos(w.End-1))
	}
}

func (s *Solver) listWitnesses() {
	all, width, digits := s.witnesses, 0, phrase.Digits(s.strip.Len)
	for _, w := range all {
		width = max(width, w.End-w.Start)
	}
	t := s.Records("witness", scene.Half, i18n.Raw("#"), len(all), 1)
	t.AddField(i18n.M("field.in"), 1, nil).Message = func(k int) i18n.Msg { return all[k].In.Field.Label }
	s.Conceal(t.Numbers(i18n.M("field.first"), digits, func(k int) int { return s.Pos(all[k].Start) }))
	s.Conceal(t.Numbers(i18n.M("field.last"), digits, func(k int) int { return s.Pos(all[k].End - 1) }))
	s.Conceal(t.Words(i18n.M("field.strings"), width, func(k int) []rune { return all[k].In.S[all[k].Start:all[k].End] }))
	t.Explain = func(f *scene.Frame, k int) { s.explain(f, all[k]) }
}
