package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/render"
)

// builder is what a topic makes its scene with.
type builder struct {
	*Scene
	limits link.Limits
	size   int // code points of input
	base   int // where shown positions start

	checkables []checkable
}

// refusal unwinds a topic that cannot go on; Build turns it into a Notice.
type refusal Notice

// Build makes the scene of a state. It never panics: a fault in a topic becomes a notice.
func Build(state link.State, limits link.Limits) (scene *Scene) {
	scene = &Scene{Topic: Find(state.View), Arrays: map[string][]int{}, Answers: map[string]any{}, Suggested: link.Finished}
	scene.trace.position = link.Finished
	b := &builder{Scene: scene, limits: limits}
	if scene.Topic == nil {
		b.notify(Damaged, "", "link.view", "view", clipped(state.View))
		scene.Topic, state.View = Find(link.DefaultView), link.DefaultView
	}
	form := scene.Topic.formFor(state)
	scene.State, scene.Inputs, scene.Title, scene.Intro = form.orExample(state), form.inputs, form.title, form.intro
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			scene = scene.refused(Notice(cause))
		default:
			scene = scene.Crashed(scene.State, cause)
		}
	}()
	b.checkInputs(form)
	form.build(b)
	b.check()
	return scene
}

// refused returns the scene's form with a message in place of the result.
func (s *Scene) refused(why Notice) *Scene {
	return &Scene{Topic: s.Topic, State: s.State, Inputs: s.Inputs, Title: s.Title, Intro: s.Intro, Suggested: link.Finished, Notices: append(s.Notices, why)}
}

// Crashed returns the scene to show after a panic while showing state.
func (s *Scene) Crashed(state link.State, cause any) *Scene {
	crashed := s.refused(Notice{Severity: Fatal, Msg: i18n.Named("error.panic", "cause", i18n.Code(fmt.Sprint(cause)))})
	crashed.State = state
	return crashed
}

// LinkNotices describes the damage to a link.
func LinkNotices(faults []link.Fault) []Notice {
	var notices []Notice
	for _, f := range faults {
		msg := i18n.Named("link."+string(f.Kind), "key", i18n.Code(f.Key), "value", clipped(f.Value), "version", link.Version, "steps", MaxSteps)
		notices = append(notices, Notice{Severity: Damaged, Msg: msg})
	}
	return notices
}

func (b *builder) checkInputs(form form) {
	b.size = b.State.Size(form.contentKeys()...)
	b.noticeFormats()
	if b.size > b.limits.Input {
		b.refuse("", "limit.input", "size", b.size, "limit", b.limits.Input)
	}
	if form.limit > 0 && b.size > form.limit {
		b.refuse("", "limit.view", "size", b.size, "limit", form.limit)
	}
	for _, in := range form.inputs {
		value := b.State.Get(in.Key)
		if in.Choices != nil && b.State.Has(in.Key) && !slices.Contains(in.Choices, value) {
			b.notify(Damaged, "", "link.choice", "key", i18n.Code(in.Key), "value", clipped(value), "choices", i18n.Code(strings.Join(in.Choices, ", ")))
			b.State = b.State.With(in.Key)
		}
		if size := b.State.Size(in.Key); in.Kind == Number && size > maxNumberLength {
			b.refuse(in.Key, "limit.field", "size", size, "limit", maxNumberLength)
		}
	}
	b.noticeAccents(form.contentKeys())
	if b.State.Get("base") == "1" {
		b.base = 1
	}
}

func (b *builder) notify(severity Severity, key, message string, args ...any) {
	b.Notices = append(b.Notices, Notice{Severity: severity, Key: key, Msg: i18n.Named(message, args...)})
}

// refuse ends the build with a message beside the input with the given key.
func (b *builder) refuse(key, message string, args ...any) {
	panic(refusal{Severity: Fatal, Key: key, Msg: i18n.Named(message, args...)})
}

func (b *builder) fact(message string, args ...any) {
	b.Facts = append(b.Facts, i18n.Named(message, args...))
}

// pos returns a position as it is shown.
func (b *builder) pos(i int) int { return i + b.base }

// cellName returns an expression such as z[3] for the cell at position i.
func (b *builder) cellName(array string, i int) i18n.Code {
	return i18n.Code(array + "[" + strconv.Itoa(b.pos(i)) + "]")
}

// text returns the first text, for a view that takes one.
func (b *builder) text() []rune {
	if n := len(b.State.All("text")); n > 1 {
		b.notify(Info, "text", "notice.firstText", "count", n)
	}
	return []rune(b.State.Get("text"))
}

// list returns the values of a key, without the empty ones.
func (b *builder) list(key string) [][]rune {
	var list [][]rune
	values := b.State.All(key)
	for _, value := range values {
		if value != "" {
			list = append(list, []rune(value))
		}
	}
	// A lone empty value is how a link says "no input" rather than "the example".
	if skipped := len(values) - len(list); skipped > 0 && (len(values) > 1 || key != "text" && b.size > 0) {
		b.notify(Info, key, "notice.empty", "count", skipped)
	}
	return list
}

func (b *builder) patterns() [][]rune {
	if !b.hasFormatNotice("p") {
		b.offerSplit("p")
		b.offerTrim("p")
	}
	return b.list("p")
}

// pattern returns the first pattern, for a view that takes one.
func (b *builder) pattern() []rune {
	patterns := b.list("p")
	if len(patterns) == 0 {
		return nil
	}
	if len(patterns) > 1 {
		b.notify(Info, "p", "notice.firstPattern", "count", len(patterns))
	}
	return patterns[0]
}

// integer reads an optional number, and complains unless it lies in [least, most].
func (b *builder) integer(key string, least, most int) (n int, ok bool) {
	typed := strings.TrimSpace(b.State.Get(key))
	n, err := strconv.Atoi(typed)
	switch {
	case typed == "":
	case !isInteger(typed):
		b.notify(Damaged, key, "error.number", "value", clipped(typed))
	case least > most:
		b.notify(Damaged, key, "error.noRange", "value", clipped(typed))
	case err != nil || n < least || n > most:
		b.notify(Damaged, key, "error.range", "value", clipped(typed), "least", least, "most", most)
	default:
		return n, true
	}
	return 0, false
}

func isInteger(s string) bool {
	digits := strings.TrimPrefix(strings.TrimPrefix(s, "+"), "-")
	return digits != "" && strings.Trim(digits, "0123456789") == ""
}

// position reads an optional position below n, as shown, and returns it counted from 0.
func (b *builder) position(key string, n, otherwise int) int {
	if i, ok := b.integer(key, b.pos(0), b.pos(n-1)); ok {
		return i - b.base
	}
	return otherwise
}

// abridged shows at most limit characters of s, leaving out its middle.
func abridged(s []rune, limit int) string {
	if len(s) <= limit {
		return render.Visible(s...)
	}
	return render.Visible(s[:limit/2]...) + "…" + render.Visible(s[len(s)-(limit-1)/2:]...)
}

// quoted returns the user's text for a sentence.
func quoted(s ...rune) any {
	if len(s) == 0 {
		return i18n.Code("ε")
	}
	return i18n.Literal(abridged(s, 32))
}

func clipped(s string) i18n.Literal {
	const limit = 40
	return i18n.Literal(abridged([]rune(strings.ToValidUTF8(s[:min(len(s), 5*limit)], "")), limit))
}

// listed joins the first few of n items.
func listed(n, limit int, item func(int) string) string {
	var items []string
	for i := range min(n, limit) {
		items = append(items, item(i))
	}
	if n > limit {
		items = append(items, "…")
	}
	return strings.Join(items, " ")
}

func listedNumbers(numbers []int, plus int) i18n.Code {
	if len(numbers) == 0 {
		return "∅"
	}
	return i18n.Code(listed(len(numbers), 24, func(i int) string { return strconv.Itoa(numbers[i] + plus) }))
}

func collect[T any](n int, item func(int) T) []T {
	items := make([]T, n)
	for i := range items {
		items[i] = item(i)
	}
	return items
}

func widened(values []int32) []int {
	return collect(len(values), func(i int) int { return int(values[i]) })
}

// alsoClosing adds to the marks of the finished result.
func (b *builder) alsoClosing(mark func(*Frame)) {
	earlier := b.closing
	b.closing = func(f *Frame) {
		if earlier != nil {
			earlier(f)
		}
		mark(f)
	}
}
