package view

import (
	"slices"
	"strconv"

	"stringlab/algo/grid"
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/link"
)

var problemTopic = Topic{ID: "problem", variant: problemForm}

// problem is one row of problemTable. Its messages are "problem." + id + ".title", ".question", ".idea" and ".answer".
type problem struct {
	id, judges, cost string
	inputs           []Input
	example          string
	structure        string // the view that shows what the solver is built on
	limit            int
	solve            func(*solver)
}

func (p problem) message(part string, args ...any) i18n.Msg {
	return i18n.Named("problem."+p.id+"."+part, args...)
}

func problemForm(state link.State) form {
	id := state.Get("id")
	k := slices.IndexFunc(problemTable, func(p problem) bool { return p.id == id })
	if k < 0 {
		return form{title: i18n.M("problem.title"), intro: []i18n.Msg{i18n.M("problem.intro")}, build: listProblems}
	}
	p := problemTable[k]
	return form{
		title: p.message("title"), intro: []i18n.Msg{p.message("question")}, inputs: append(slices.Clip(p.inputs), baseInput),
		examples: []string{p.example}, limit: p.limit, build: func(b *builder) { b.solve(p) },
	}
}

func listProblems(b *builder) {
	b.Search = i18n.M("ui.searchProblems")
	if id := b.State.Get("id"); id != "" {
		b.notify(Damaged, "", "problem.unknown", "id", clipped(id))
	}
	b.Answers["ids"] = collect(len(problemTable), func(k int) string { return problemTable[k].id })
	for _, p := range problemTable {
		b.Cards = append(b.Cards, Card{
			ID: p.id, Title: p.message("title"), Note: p.message("question"), Tags: p.judges,
			State: Carry(b.State, "problem").With("id", p.id),
		})
	}
}

// solver gives a problem its input, and takes its answer and witness.
type solver struct {
	*builder
	problem
	strip     *Table
	witnesses []witness
	opens     link.State // the input for the underlying structure
}

// witness is a stretch of the input that bears the answer out.
type witness struct {
	in sequence
	problems.Span
}

// sequence is a string and the field that shows it.
type sequence struct {
	s     []rune
	field *Field
}

func (b *builder) solve(p problem) {
	s := &solver{builder: b, problem: p, opens: Carry(b.State, p.structure)}
	b.Answers["id"] = p.id
	p.solve(s)
	s.addWitnesses()
	b.Answer, b.Facts = b.Facts, nil
	b.Facts = append(b.Facts, i18n.Named("problem.idea", "idea", p.message("idea")), i18n.Named("problem.cost", "cost", i18n.Code(p.cost)))
	if p.judges != "" {
		b.fact("problem.practice", "judges", p.judges)
	}
	b.Offers = append(b.Offers, Offer{i18n.Named("problem.open", "view", i18n.M(p.structure+".title")), s.opens}, Offer{i18n.M("problem.all"), link.New("problem")})
}

// row shows a string in the table of the input.
func (s *solver) row(label string, text []rune) sequence {
	return sequence{text, s.stripFor(len(text)).characters(i18n.Raw(label), text)}
}

func (s *solver) stripFor(length int) *Table {
	if s.strip == nil {
		s.strip = s.builder.strip("input", Full, "i", 0)
	}
	s.strip.Len = max(s.strip.Len, length)
	s.strip.Fields[0].Width = digits(s.strip.Len)
	return s.strip
}

func (s *solver) text() sequence    { return s.row("s", s.builder.text()) }
func (s *solver) pattern() sequence { return s.row("p", s.builder.pattern()) }

// values shows numbers under the input, as the JSON array of that name.
func (s *solver) values(name string, values []int) {
	s.array(s.stripFor(len(values)), name, s.given(values), 0)
}

// words shows the list, and returns it with a function that marks one of them.
func (s *solver) words() (words [][]rune, t *Table, mark func(indices ...int)) {
	words = s.patterns()
	t = s.records("list", Half, i18n.Raw("#"), len(words), s.base)
	field, marked := t.words(i18n.M("field.word"), longest(words), func(k int) []rune { return words[k] }), map[int]bool{}
	field.shade = func(k int) Role { return roleIf(marked[k], Match) }
	return words, t, func(indices ...int) {
		for _, k := range indices {
			marked[k] = true
		}
	}
}

// grid shows the rows, and returns them with a function that marks a block.
func (s *solver) grid() (rows [][]rune, mark func(at grid.Position, height, width int, role Role)) {
	rows = s.rectangle("text")
	m := s.characterMatrix("grid", Full, rows)
	return rows, func(at grid.Position, height, width int, role Role) {
		s.alsoClosing(func(f *Frame) { m.mark(f, at, height, width, role) })
		if height > 0 {
			s.opens = s.opens.With("p", collect(height, func(r int) string { return string(rows[at.Row+r][at.Column:][:width]) })...)
		}
	}
}

func kInput(standard int) Input { return numberInput("k", "input.k", strconv.Itoa(standard)) }

func (s *solver) k(least int) int {
	in := s.inputs[slices.IndexFunc(s.inputs, func(in Input) bool { return in.Key == "k" })]
	return int(s.bigOption(in, uint64(least), wide{low: 1e15}).low)
}

func (s *solver) numbers() []int {
	const most = 1e9 // so that any sum within the limits is exact, in JSON too
	typed := numberWords(s.State.Get("nums"))
	return collect(len(typed), func(i int) int {
		n, err := strconv.Atoi(typed[i])
		if !isInteger(typed[i]) {
			s.refuse("nums", "error.number", "value", clipped(typed[i]))
		} else if err != nil || n < -most || n > most {
			s.refuse("nums", "error.range", "value", clipped(typed[i]), "least", int(-most), "most", int(most))
		}
		return n
	})
}

// answer gives the result for JSON, and the arguments of the problem's sentence.
func (s *solver) answer(result any, args ...any) {
	s.Answers["result"] = result
	s.Facts = append(s.Facts, s.message("answer", args...))
}

func (s *solver) noAnswer() {
	s.Answers["result"] = nil
	s.fact("problem.none")
}

func (s *solver) mark(in sequence, start, length int) {
	if length > 0 {
		s.witnesses = append(s.witnesses, witness{in, problems.Span{Start: start, End: start + length}})
	}
}

func (s *solver) markEach(in sequence, starts []int, length int) {
	for _, start := range starts {
		s.mark(in, start, length)
	}
}

// markFirst marks the first occurrence of part.
func (s *solver) markFirst(in sequence, part []rune) {
	if starts := occurrences(in.s, part); len(starts) > 0 {
		s.mark(in, starts[0], len(part))
	}
}

// addWitnesses shades the witnesses in the input, and lists them so that overlapping ones can be told apart.
func (s *solver) addWitnesses() {
	if len(s.witnesses) == 0 {
		return
	}
	depth, width := map[*Field][]int32{}, 0
	for _, w := range s.witnesses {
		if depth[w.in.field] == nil {
			depth[w.in.field] = make([]int32, len(w.in.s)+1)
		}
		depth[w.in.field][w.Start]++
		depth[w.in.field][w.End]--
		width = max(width, w.Len())
	}
	for field, covers := range depth {
		for i := 1; i < len(covers); i++ {
			covers[i] += covers[i-1]
		}
		field.shade = func(i int) Role { return roleIf(i < len(covers) && covers[i] > 0, Match) }
	}
	t := s.records("witness", Half, i18n.Raw("#"), len(s.witnesses), 1)
	t.field(i18n.M("field.in"), 1, nil).message = func(k int) i18n.Msg { return s.witnesses[k].in.field.Label }
	t.numbers(i18n.M("field.first"), digits(s.strip.Len), func(k int) int { return s.pos(s.witnesses[k].Start) })
	t.numbers(i18n.M("field.last"), digits(s.strip.Len), func(k int) int { return s.pos(s.witnesses[k].End - 1) })
	t.words(i18n.M("field.strings"), width, func(k int) []rune { return s.witnesses[k].in.s[s.witnesses[k].Start:s.witnesses[k].End] })
	t.explain = func(f *Frame, k int) {
		w := s.witnesses[k]
		f.markRange(w.in.field, w.Start, w.End, Linked)
		f.detail("problem.detail", "string", quoted(w.in.s[w.Start:w.End]...), "first", s.pos(w.Start), "last", s.pos(w.End-1))
	}
}

// orEmpty makes JSON write [] and not null.
func orEmpty[T any](items []T) []T { return append([]T{}, items...) }
