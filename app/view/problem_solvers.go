package view

import (
	"slices"
	"strconv"

	"stringlab/algo/ahocorasick"
	"stringlab/algo/grid"
	"stringlab/algo/kmp"
	"stringlab/algo/problems"
	"stringlab/algo/trie"
	"stringlab/algo/zfunc"
	"stringlab/app/i18n"
)

func occurrences(text, pattern []rune) []int {
	return kmp.Search(text, pattern, kmp.Fail(pattern, nil), nil)
}

func solveCount(s *solver) {
	text, pattern := s.text(), s.pattern()
	starts := occurrences(text.s, pattern.s)
	s.markEach(text, starts, len(pattern.s))
	s.answer(len(starts), "count", len(starts))
}

// textAlone is for a problem whose structure is that of the text, whatever pattern came along from another view.
func (s *solver) textAlone() sequence {
	s.opens = s.opens.With("p").With("q").With("text", s.State.Get("text"))
	return s.text()
}

func solveBorders(s *solver) {
	text := s.textAlone()
	lengths := problems.Borders(text.s)
	for _, length := range lengths {
		s.mark(text, len(text.s)-length, length)
	}
	s.answer(orEmpty(lengths), "lengths", listedNumbers(lengths, 0))
}

func solvePower(s *solver) {
	text := s.textAlone()
	powers := problems.Powers(text.s)
	if s.values("powers", powers); len(powers) == 0 {
		s.noAnswer()
		return
	}
	count := powers[len(powers)-1]
	s.answerRepeated(text, problems.Span{End: len(text.s) / count}, count)
}

func (s *solver) answerRepeated(text sequence, unit problems.Span, count int) {
	s.markEach(text, collect(count, func(k int) int { return unit.Start + k*unit.Len() }), unit.Len())
	word := text.s[unit.Start:unit.End]
	s.answer(map[string]any{"unit": string(word), "count": count}, "unit", quoted(word...), "count", count)
}

func (s *solver) answerString(word []rune) { s.answer(string(word), "string", quoted(word...), "length", len(word)) }

func solveABA(s *solver) {
	text := s.textAlone()
	length := problems.DisjointBorder(text.s)
	s.markEach(text, []int{0, len(text.s) - length}, length)
	s.answerString(text.s[:length])
}

func solvePeriod(s *solver) {
	text := s.textAlone()
	length := problems.LongestPeriod(text.s)
	s.mark(text, 0, length)
	s.answerString(text.s[:length])
}

func solveCover(s *solver) {
	text := s.textAlone()
	cover := text.s[:problems.Cover(text.s)]
	s.markEach(text, occurrences(text.s, cover), len(cover))
	s.answerString(cover)
}

func solveTile(s *solver) {
	rows, mark := s.grid()
	height, width := problems.Tile(rows)
	mark(grid.Position{}, height, width, Match)
	s.Answers["height"], s.Answers["width"] = height, width
	s.answer(height*width, "height", height, "width", width, "area", height*width)
}

func solveFailZ(s *solver) {
	given, rebuild, names := s.numbers(), problems.FromFail, []string{"fail", "z"}
	if s.State.Get("from") == "z" {
		rebuild, names = problems.FromZ, []string{"z", "fail"}
	}
	s.values(names[0], given)
	text, ok := rebuild(given)
	if !ok && names[0] == "fail" {
		text, ok = s.fromOtherConvention(given)
	}
	if !ok {
		s.noAnswer()
		return
	}
	other := map[string][]int{"fail": kmp.Fail(text, nil), "z": zfunc.Array(text, nil)}[names[1]]
	s.values(names[1], other)
	s.answerRebuilt(text, other, "array", i18n.Code(names[1]), "values", listedNumbers(other, 0))
}

// fromOtherConvention rebuilds from a fail array that starts with -1, which cannot be border lengths.
// One that starts with 0 may be wrong lengths, so its other reading is only offered.
func (s *solver) fromOtherConvention(given []int) (text []rune, ok bool) {
	conventions := []struct {
		name              string
		first, skip, plus int
	}{{"index", -1, 0, 1}, {"nextFull", -1, 1, 0}, {"next1Full", 0, 1, -1}}
	if s.State.Get("fail") == "next" {
		conventions[0], conventions[1] = conventions[1], conventions[0]
	}
	for _, c := range conventions {
		lengths := collect(len(given)-c.skip, func(i int) int { return given[i+c.skip] + c.plus })
		if text, ok = problems.FromFail(lengths); !ok || given[0] != c.first {
			continue
		}
		about := i18n.M("check.fail." + c.name)
		if c.first < 0 {
			s.Notices = append(s.Notices, Notice{Key: "nums", Msg: i18n.Named("problem.fail-z.read", "convention", about)})
			return text, true
		}
		converted := s.State.With("nums", listed(len(lengths), len(lengths), func(i int) string { return strconv.Itoa(lengths[i]) }))
		s.Notices = append(s.Notices, Notice{
			Key: "nums", Msg: i18n.Named("problem.fail-z.other", "convention", about), Offer: &Offer{i18n.M("problem.fail-z.convert"), converted},
		})
	}
	return nil, false
}

// answerRebuilt gives a string as the witness that an array is possible.
func (s *solver) answerRebuilt(text []rune, result any, args ...any) {
	s.mark(s.row("s", text), 0, len(text))
	s.opens, s.Answers["string"] = Blank(s.State, s.structure).With("text", string(text)), string(text)
	s.answer(result, append([]any{"string", quoted(text...)}, args...)...)
}

func solveExtend(s *solver) {
	text, pattern := s.text(), s.pattern()
	lengths := problems.Extend(text.s, pattern.s)
	if s.values("extend", lengths); len(lengths) > 0 {
		s.mark(text, slices.Index(lengths, slices.Max(lengths)), slices.Max(lengths))
	}
	s.answer(orEmpty(lengths), "lengths", listedNumbers(lengths, 0))
}

func solveMismatch(s *solver) {
	text, pattern, k := s.text(), s.pattern(), s.k(0)
	if work := max(len(text.s)-len(pattern.s)+1, 0) * min(k+1, len(pattern.s)); work > s.limits.Work {
		s.refuse("k", "limit.workNeeded", "size", work, "limit", s.limits.Work)
	}
	starts := problems.Mismatch(text.s, pattern.s, k)
	s.markEach(text, starts, len(pattern.s))
	s.answer(orEmpty(starts), "starts", listedNumbers(starts, s.base))
}

func solveStutter(s *solver) {
	text, k := s.textAlone(), s.k(1)
	starts := problems.Stutter(text.s, k)
	s.markEach(text, starts, 2*k)
	s.Answers["starts"] = orEmpty(starts)
	s.answer(len(starts), "count", len(starts), "starts", listedNumbers(starts, s.base))
}

func solveNearRotation(s *solver) {
	a, b := s.row("A", s.builder.text()), s.row("B", s.builder.pattern())
	if len(a.s) != len(b.s) {
		s.refuse("p", "problem.lengths", "a", len(a.s), "b", len(b.s))
	}
	found := problems.NearRotations(a.s, b.s)
	for _, r := range found {
		s.mark(a, (r.Shift+r.At)%len(a.s), 1)
		s.mark(b, r.At, 1)
	}
	shifts := collect(len(found), func(k int) int { return found[k].Shift })
	s.opens = s.opens.With("text", string(a.s)+string(a.s))
	s.answer(shifts, "shifts", listedNumbers(shifts, 0))
}

func solvePalindrome(s *solver) {
	text := s.textAlone()
	whole := problems.Palindrome(text.s)
	added := len(whole) - len(text.s)
	s.mark(text, added, len(text.s)-added)
	s.mark(s.row("→", whole), len(text.s), added)
	s.answerString(whole)
}

func solveSed(s *solver) {
	a, b := s.row("A", s.builder.text()), s.row("B", s.builder.pattern())
	r, ok := problems.Sed(a.s, b.s)
	if !ok {
		s.noAnswer()
		return
	}
	for k, start := range r.Starts {
		s.mark(a, start, r.X.Len())
		s.mark(b, start+k*(r.Y.Len()-r.X.Len()), r.Y.Len())
	}
	x, y := a.s[r.X.Start:r.X.End], b.s[r.Y.Start:r.Y.End]
	s.opens = s.opens.With("p", string(x))
	s.answer(map[string]string{"x": string(x), "y": string(y)}, "x", quoted(x...), "y", quoted(y...))
}

func solveLeast(s *solver) {
	text := s.textAlone()
	suffix, shift := problems.LeastSuffix(text.s), problems.LeastRotation(text.s)
	rotation := slices.Concat(text.s[shift:], text.s[:shift])
	s.mark(text, suffix, len(text.s)-suffix)
	s.mark(text, shift, min(len(text.s), 1))
	s.answer(map[string]string{"suffix": string(text.s[suffix:]), "rotation": string(rotation)}, "suffix", quoted(text.s[suffix:]...), "rotation", quoted(rotation...), "start", s.pos(shift))
}

func solveDistinct(s *solver) {
	text, k := s.textAlone(), s.k(1)
	starts := problems.DistinctOfLength(text.s, k)
	s.markEach(text, starts, k)
	words, _, mark := s.words()
	t, distinct := trie.New(), 0
	for i, word := range words {
		if t.Ends(t.Insert(word, nil)) == 1 {
			mark(i)
			distinct++
		}
	}
	result := len(starts)
	if s.Answers["words"] = distinct; len(text.s) == 0 {
		result = distinct
	}
	s.answer(result, "substrings", len(starts), "length", k, "words", distinct)
}

func solveEqualSquares(s *solver) {
	rows, mark := s.grid()
	side, a, b := problems.EqualSquares(rows)
	if side == 0 {
		s.Answers["result"] = 0
		s.fact("problem.none")
		return
	}
	mark(a, side, side, Match)
	mark(b, side, side, Compared)
	s.Answers["positions"] = [][2]int{{a.Row, a.Column}, {b.Row, b.Column}}
	s.answer(side, "side", side, "row", s.pos(a.Row), "column", s.pos(a.Column), "otherRow", s.pos(b.Row), "otherColumn", s.pos(b.Column))
}

func solveRepeat(s *solver) {
	text := s.textAlone()
	overlapping, disjoint := problems.Repeats(text.s)
	word := func(t problems.Twice) []rune {
		s.markEach(text, []int{t.First, t.Second}, t.Length)
		return text.s[t.First:][:t.Length]
	}
	a, b := word(overlapping), word(disjoint)
	s.answer(map[string]string{"overlapping": string(a), "disjoint": string(b)}, "overlapping", quoted(a...), "disjoint", quoted(b...), "overlappingLength", len(a), "disjointLength", len(b))
}

func solveRepetition(s *solver) {
	text := s.textAlone()
	unit, count := problems.Repetition(text.s)
	s.answerRepeated(text, unit, count)
}

func solveBinarySA(s *solver) {
	sa := s.numbers()
	s.values("sa", sa)
	if text, ok := problems.BinaryFromSA(collect(len(sa), func(row int) int { return sa[row] - s.base })); ok {
		s.answerRebuilt(text, string(text))
		return
	}
	s.noAnswer()
	if first := 1 - s.base; slices.Min(sa) == first && slices.Max(sa) == first+len(sa)-1 {
		s.Notices = append(s.Notices, Notice{
			Key: "nums", Msg: i18n.Named("problem.binary-sa.other", "first", first, "base", s.base),
			Offer: &Offer{i18n.Named("problem.binary-sa.recount", "first", first), s.State.With("base", strconv.Itoa(first))},
		})
	}
}

func solveKth(s *solver) {
	text := s.textAlone()
	if span, ok := problems.Kth(text.s, s.k(1)); ok {
		s.mark(text, span.Start, span.Len())
		s.answerString(text.s[span.Start:span.End])
	} else {
		s.noAnswer()
	}
}

func solveFrequent(s *solver) {
	text := s.textAlone()
	counts, words := problems.Frequent(text.s)
	t := s.records("frequent", Full, i18n.M("field.length"), len(counts), 1)
	s.array(t, "counts", s.given(counts), 0).Label = i18n.M("field.occurrences")
	t.words(i18n.M("field.example"), len(counts), func(k int) []rune { return words[k] })
	t.explain = func(f *Frame, k int) {
		starts := occurrences(text.s, words[k])
		f.markEndings(text.field, collect(len(starts), func(i int) int { return starts[i] + k }), k+1, Linked)
		f.detail("problem.frequent.detail", "string", quoted(words[k]...), "starts", listedNumbers(starts, s.base))
	}
	if k := min(1, len(counts)-1); k >= 0 {
		s.markEach(text, occurrences(text.s, words[k]), k+1)
	}
	s.answer(counts, "counts", listedNumbers(counts, 0))
}

func solveCyclic(s *solver) {
	text, query := s.text(), s.pattern()
	starts := problems.Cyclic(text.s, query.s)
	s.markEach(text, starts, len(query.s))
	s.opens = s.opens.With("text", string(query.s)+string(query.s)).With("q", string(text.s))
	s.answer(len(starts), "count", len(starts))
}

// others shows the further texts under the first, as far as there is room.
func (s *solver) others() (all [][]rune, shown []sequence) {
	all = s.patterns()
	return all, collect(min(len(all), maxTextRows), func(k int) sequence { return s.row("B"+strconv.Itoa(k+1), all[k]) })
}

func solveCommon(s *solver) {
	text := s.row("A", s.builder.text())
	all, shown := s.others()
	common := problems.Common(append(all, text.s))
	for _, in := range append([]sequence{text}, shown...) {
		s.markFirst(in, common)
	}
	s.opens = s.opens.With("q", string(common))
	s.answerString(common)
}

func solveRemaining(s *solver) {
	text := s.row("A", s.builder.text())
	all, _ := s.others()
	counts, shortest := problems.Remaining(text.s, all)
	s.markFirst(text, shortest)
	s.answer(orEmpty(counts), "counts", listedNumbers(counts, 0))
}

func solveIncomparable(s *solver) {
	text, total := s.textAlone(), 0
	starts := problems.Incomparable(text.s)
	for _, start := range starts {
		s.mark(text, start, len(text.s)-start)
		total += len(text.s) - start
	}
	s.answer(map[string]int{"count": len(starts), "length": total}, "count", len(starts), "length", total)
}

func solvePresent(s *solver) {
	text := s.text()
	words, t, mark := s.words()
	counts := ahocorasick.New(words, nil).Counts(text.s)
	s.array(t, "counts", s.given(counts), 0).Label = i18n.M("field.occurrences")
	present, most, commonest := 0, slices.Max(append(slices.Clip(counts), 1)), []int{}
	for k, count := range counts {
		if count > 0 {
			present++
			mark(k)
		}
		if count == most {
			commonest = append(commonest, k)
		}
	}
	if s.Answers["mostFrequent"] = commonest; len(commonest) > 0 {
		s.markEach(text, occurrences(text.s, words[commonest[0]]), len(words[commonest[0]]))
	}
	s.answer(present, "count", present, "commonest", listedNumbers(commonest, s.base))
}

func solveChain(s *solver) {
	words, t, mark := s.words()
	weights := s.numbers()
	if len(weights) == 0 {
		weights = slices.Repeat([]int{1}, len(words))
	} else if len(weights) != len(words) {
		s.refuse("nums", "problem.weights", "weights", len(weights), "words", len(words))
	}
	t.series(i18n.M("field.weight"), s.given(weights), 0)
	chosen, weight := problems.Chain(words, weights)
	mark(chosen...)
	s.Answers["chosen"], s.opens = orEmpty(chosen), s.opens.With("text", "")
	s.answer(weight, "weight", weight, "words", listedNumbers(chosen, s.base))
}

func solvePrefixes(s *solver) {
	query := s.row("q", []rune(s.State.Get("q")))
	words, _, mark := s.words()
	longer, shorter, clash := problems.Prefixes(words, query.s)
	mark(longer...)
	for _, k := range shorter {
		s.mark(query, 0, len(words[k]))
	}
	s.opens = s.opens.With("text")
	s.answer(map[string]any{"starting": len(longer), "prefixes": len(shorter), "prefixFree": clash == nil}, "longer", len(longer), "shorter", len(shorter))
	if clash == nil {
		s.fact("problem.prefixes.free")
	} else {
		s.fact("problem.prefixes.clash", "prefix", quoted(words[clash[0]]...), "word", quoted(words[clash[1]]...))
	}
}

func solveWordBreak(s *solver) {
	text := s.text()
	words, _, _ := s.words()
	end := 0
	for _, piece := range problems.WordBreak(text.s, words) {
		s.mark(text, piece.Start, piece.Len())
		end = piece.End
	}
	s.answer(end, "length", end)
}
