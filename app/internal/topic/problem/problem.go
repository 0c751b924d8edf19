// Package problem solves exercises and judge problems on the user's input. It has a file for each structure that they use.
package problem

import (
	"slices"
	"strconv"

	"stringlab/algo/grid"
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
	"stringlab/app/internal/seq"
	"stringlab/app/link"
)

// Topic is the view.
var Topic = kit.Topic{ID: "problem", Variant: problemForm, Build: build}

// problem is one exercise. Its messages are "problem." + id + ".title", ".question", ".idea" and ".answer".
type problem struct {
	id, judges, cost string
	inputs           []form.Input
	example          string
	structure        string // the view that shows what the solver is built on
	limit            int
	solve            func(*solver)
}

func (p problem) message(part string, args ...any) i18n.Msg {
	return i18n.Named("problem."+p.id+"."+part, args...)
}

// problemOf returns nil if the link names no problem.
func problemOf(state link.State) *problem {
	if k := slices.IndexFunc(problemTable, func(p *problem) bool { return p.id == state.Get("id") }); k >= 0 {
		return problemTable[k]
	}
	return nil
}

func problemForm(state link.State) form.Form {
	p := problemOf(state)
	if p == nil {
		return form.Form{Title: i18n.M("problem.title"), Intro: []i18n.Msg{i18n.M("problem.intro")}}
	}
	return form.Form{
		Title: p.message("title"), Intro: []i18n.Msg{p.message("question")}, Inputs: append(slices.Clip(p.inputs), form.BaseInput),
		Examples: []string{p.example}, Limit: p.limit,
	}
}

func build(b *kit.Builder) {
	if p := problemOf(b.State); p != nil {
		solve(b, *p)
	} else {
		listProblems(b)
	}
}

func listProblems(b *kit.Builder) {
	b.Search = i18n.M("ui.searchProblems")
	if id := b.State.Get("id"); id != "" {
		b.Notify(form.Damaged, "", "problem.unknown", "id", phrase.Clipped(id))
	}
	b.Answers["ids"] = seq.Of(len(problemTable), func(k int) string { return problemTable[k].id })
	for _, p := range problemTable {
		b.Cards = append(b.Cards, scene.Card{
			ID: p.id, Title: p.message("title"), Note: p.message("question"), Tags: p.judges,
			State: form.Carry(b.State, "problem").With("id", p.id),
		})
	}
}

// solver gives a problem its input, and takes its answer and witness.
type solver struct {
	*kit.Builder
	problem
	strip     *scene.Table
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
	field *scene.Field
}

func solve(b *kit.Builder, p problem) {
	s := &solver{Builder: b, problem: p, opens: form.Carry(b.State, p.structure)}
	b.Answers["id"] = p.id
	p.solve(s)
	s.addWitnesses()
	b.Answer, b.Facts = b.Facts, nil
	b.Facts = append(b.Facts, i18n.Named("problem.idea", "idea", p.message("idea")), i18n.Named("problem.cost", "cost", i18n.Code(p.cost)))
	if p.judges != "" {
		b.Fact("problem.practice", "judges", p.judges)
	}
	b.Offers = append(b.Offers, form.Offer{Label: i18n.Named("problem.open", "view", i18n.M(p.structure+".title")), State: s.opens}, form.Offer{Label: i18n.M("problem.all"), State: link.New("problem")})
}

// row shows a string in the table of the input.
func (s *solver) row(label string, text []rune) sequence {
	return sequence{text, s.stripFor(len(text)).Characters(i18n.Raw(label), text)}
}

func (s *solver) stripFor(length int) *scene.Table {
	if s.strip == nil {
		s.strip = s.Builder.Strip("input", scene.Full, "i", 0)
	}
	s.strip.Len = max(s.strip.Len, length)
	s.strip.Fields[0].Width = phrase.Digits(s.strip.Len)
	return s.strip
}

func (s *solver) text() sequence { return s.row("s", s.Builder.Text()) }

func (s *solver) pattern() sequence { return s.row("p", s.Builder.Pattern()) }

// values shows numbers under the input, as the JSON array of that name.
func (s *solver) values(name string, values []int) {
	s.Array(s.stripFor(len(values)), name, s.Given(values), 0)
}

// words shows the list, and returns it with a function that marks one of them.
func (s *solver) words() (words [][]rune, t *scene.Table, mark func(indices ...int)) {
	words = s.Patterns()
	t = s.Records("list", scene.Half, i18n.Raw("#"), len(words), s.Base)
	field := t.Words(i18n.M("field.word"), seq.Longest(words), func(k int) []rune { return words[k] })
	marked := map[int]bool{}
	field.Shade = func(k int) scene.Role { return scene.RoleIf(marked[k], scene.Match) }
	return words, t, func(indices ...int) {
		for _, k := range indices {
			marked[k] = true
		}
	}
}

// grid shows the rows, and returns them with a function that marks a block.
func (s *solver) grid() (rows [][]rune, mark func(at grid.Position, height, width int, role scene.Role)) {
	rows = figure.Rectangle(s.Builder, "text")
	m := figure.CharacterMatrix(s.Builder, "grid", scene.Full, rows)
	return rows, func(at grid.Position, height, width int, role scene.Role) {
		s.AlsoClosing(func(f *scene.Frame) { m.Mark(f, at, height, width, role) })
		if height > 0 {
			s.opens = s.opens.With("p", seq.Of(height, func(r int) string { return string(rows[at.Row+r][at.Column:][:width]) })...)
		}
	}
}

func kInput(standard int) form.Input { return form.NumberInput("k", "input.k", strconv.Itoa(standard)) }

func (s *solver) k(least int) int {
	in := s.inputs[slices.IndexFunc(s.inputs, func(in form.Input) bool { return in.Key == "k" })]
	return int(s.BigOption(in, uint64(least), kit.Wide{Low: 1e15}).Low)
}

func (s *solver) numbers() []int {
	const most = 1e9 // so that any sum within the limits is exact, in JSON too
	typed := kit.NumberWords(s.State.Get("nums"))
	return seq.Of(len(typed), func(i int) int {
		n, err := strconv.Atoi(typed[i])
		if !phrase.IsInteger(typed[i]) {
			s.Refuse("nums", "error.number", "value", phrase.Clipped(typed[i]))
		} else if err != nil || n < -most || n > most {
			s.Refuse("nums", "error.range", "value", phrase.Clipped(typed[i]), "least", int(-most), "most", int(most))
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
	s.Fact("problem.none")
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
	depth, width := map[*scene.Field][]int32{}, 0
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
		field.Shade = func(i int) scene.Role { return scene.RoleIf(i < len(covers) && covers[i] > 0, scene.Match) }
	}
	t := s.Records("witness", scene.Half, i18n.Raw("#"), len(s.witnesses), 1)
	t.AddField(i18n.M("field.in"), 1, nil).Message = func(k int) i18n.Msg { return s.witnesses[k].in.field.Label }
	t.Numbers(i18n.M("field.first"), phrase.Digits(s.strip.Len), func(k int) int { return s.Pos(s.witnesses[k].Start) })
	t.Numbers(i18n.M("field.last"), phrase.Digits(s.strip.Len), func(k int) int { return s.Pos(s.witnesses[k].End - 1) })
	t.Words(i18n.M("field.strings"), width, func(k int) []rune { return s.witnesses[k].in.s[s.witnesses[k].Start:s.witnesses[k].End] })
	t.Explain = func(f *scene.Frame, k int) {
		w := s.witnesses[k]
		f.MarkRange(w.in.field, w.Start, w.End, scene.Linked)
		f.Detail("problem.detail", "string", phrase.Quoted(w.in.s[w.Start:w.End]...), "first", s.Pos(w.Start), "last", s.Pos(w.End-1))
	}
}

// orEmpty makes JSON write [] and not null.
func orEmpty[T any](items []T) []T { return append([]T{}, items...) }
