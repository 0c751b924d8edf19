package solver

import (
	"slices"
	"strconv"

	"stringlab/algo/grid"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

// The inputs that several problems take.
var (
	OneText     = []form.Input{form.TextInput}
	WithPattern = []form.Input{form.TextInput, form.PatternInput}
	WithWords   = []form.Input{form.TextInput, form.WordsInput}
	TwoTexts    = []form.Input{{Key: "text", Kind: form.Text, Label: "input.a"}, {Key: "p", Kind: form.First, Label: "input.b"}}
	WithOthers  = []form.Input{form.TextInput, {Key: "p", Kind: form.List, Label: "input.others"}}
)

func KInput(standard int) form.Input { return form.NumberInput("k", "input.k", strconv.Itoa(standard)) }

// Sequence is a string and the field that shows it in the panel "input".
type Sequence struct {
	S     []rune
	Field *scene.Field
}

func (s *Solver) stripFor(length int) *scene.Table {
	if s.strip == nil {
		s.strip = s.Strip("input", scene.Full, "i", 0)
	}
	s.strip.Len = max(s.strip.Len, length)
	s.strip.Fields[0].Width = phrase.Digits(s.strip.Len)
	return s.strip
}

// Row shows a string of the input.
func (s *Solver) Row(label string, text []rune) Sequence {
	return Sequence{text, s.stripFor(len(text)).Characters(i18n.Raw(label), text)}
}

// ResultRow shows a string once the steps have found it.
func (s *Solver) ResultRow(label string, text []rune) Sequence {
	row := s.Row(label, text)
	s.Conceal(row.Field)
	return row
}

// TextAlone is for a problem whose structure is that of the text, whatever pattern came along from another view.
func (s *Solver) TextAlone() Sequence {
	s.Opens = s.Opens.With("p").With("q").With("text", s.State.Get("text"))
	return s.Row("s", s.Text())
}

// Values shows numbers under the input, as the JSON array of that name.
func (s *Solver) Values(name string, values []int) *scene.Field {
	return s.Array(s.stripFor(len(values)), name, s.Given(values), 0)
}

// WordList is the panel "list".
type WordList struct {
	*scene.Table
	Words  [][]rune
	Field  *scene.Field
	Chosen map[int]bool // shaded in the result
}

func (s *Solver) WordList() *WordList {
	l := &WordList{Words: s.Patterns(), Chosen: map[int]bool{}}
	l.Table = s.Records("list", scene.Half, i18n.Raw("#"), len(l.Words), s.Base)
	l.Field = l.Table.Words(i18n.M("field.word"), seq.Longest(l.Words), func(k int) []rune { return l.Words[k] })
	l.Field.Shade = func(k int) scene.Role { return scene.RoleIf(l.Chosen[k] && s.IsRevealed(), scene.Match) }
	return l
}

// Quoted lists the words with the given numbers, which alone would be read as counts.
func (l *WordList) Quoted(numbers []int) any {
	return phrase.Words(len(numbers), 8, func(k int) []rune { return l.Words[numbers[k]] })
}

// Grid is the panel "grid".
type Grid struct {
	widget.Matrix
	Rows [][]rune
}

func (s *Solver) Grid() Grid {
	rows := widget.Rectangle(s.Builder, "text")
	return Grid{widget.CharacterMatrix(s.Builder, "grid", scene.Full, rows), rows}
}

// MarkBlock marks a block in the result, and makes it the one that the structure's view seeks.
func (s *Solver) MarkBlock(g Grid, at grid.Position, height, width int, role scene.Role) {
	s.AlsoClosing(func(f *scene.Frame) { g.Mark(f, at, height, width, role) })
	if height > 0 {
		s.Opens = s.Opens.With("p", seq.Of(height, func(r int) string { return string(g.Rows[at.Row+r][at.Column:][:width]) })...)
	}
}

func (s *Solver) K(least int) int {
	in := s.Inputs[slices.IndexFunc(s.Inputs, func(in form.Input) bool { return in.Key == "k" })]
	return int(s.BigOption(in, uint64(least), topickit.Wide{Low: 1e15}).Low)
}

func (s *Solver) Numbers() []int {
	const most = 1e9 // so that any sum within the limits is exact, in JSON too
	typed := topickit.NumberWords(s.State.Get("nums"))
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
