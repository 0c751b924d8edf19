package view

import (
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

// Topic is one view. Its title is the message ID + ".title".
type Topic struct {
	ID string
	form
	variant func(link.State) form // for a topic whose form depends on the link
}

// form is what a view asks for and what it does with it.
type form struct {
	inputs   []Input
	examples []string // fragments without v and view; the first opens an empty link
	limit    int      // code points, where the work is more than linear
	title    i18n.Msg
	intro    []i18n.Msg
	build    func(*builder)
}

// Group is a heading of the navigation. Its title is the message "group." + ID.
type Group struct {
	ID     string
	Topics []*Topic
}

// Groups lists every topic in the order of the navigation.
var Groups []Group

// Topics offer links to each other, which Go would take for an initialisation cycle.
func init() {
	Groups = []Group{
		{"start", []*Topic{&overviewTopic, &galleryTopic, &problemTopic}},
		{"one", []*Topic{&naiveTopic, &kmpTopic, &zTopic, &shiftTopic, &gridTopic, &manacherTopic}},
		{"many", []*Topic{&acTopic, &hashTopic, &raceTopic}},
		{"tries", []*Topic{&trieTopic, &datTopic, &ptrieTopic, &xorTopic}},
		{"suffix", []*Topic{&saTopic, &samTopic, &streeTopic}},
	}
}

// Topics returns every topic.
func Topics() (all []*Topic) {
	for _, g := range Groups {
		all = append(all, g.Topics...)
	}
	return all
}

// Find returns the topic with the given ID, or nil.
func Find(id string) *Topic {
	for _, t := range Topics() {
		if t.ID == id {
			return t
		}
	}
	return nil
}

func (t *Topic) formFor(state link.State) form {
	if t.variant != nil {
		return t.variant(state)
	}
	f := t.form
	f.title, f.intro = i18n.M(t.ID+".title"), []i18n.Msg{i18n.M(t.ID + ".intro")}
	return f
}

// contentKeys returns the keys of the strings that the view works on.
func (f form) contentKeys() (keys []string) {
	for _, in := range f.inputs {
		if in.IsContent() && !slices.Contains(keys, in.Key) {
			keys = append(keys, in.Key)
		}
	}
	return keys
}

func (f form) hasInput(state link.State) bool {
	return len(f.examples) == 0 || slices.ContainsFunc(f.contentKeys(), state.Has)
}

func (f form) orExample(state link.State) link.State {
	if f.hasInput(state) {
		return state
	}
	example := parseTrusted(f.examples[0]).WithAll(state).At(state.Step)
	example.View = state.View
	return example
}

func parseTrusted(fragment string) link.State {
	state, _ := link.Parse("#"+fragment, link.PageLimits)
	return state
}

// HasInput reports whether the state gives its view something to work on. If not, the view shows its example.
func HasInput(state link.State) bool {
	topic := Find(state.View)
	return topic == nil || topic.formFor(state).hasInput(state)
}

// conventionKeys are the reader's habits, which outlast a change of input or view.
var conventionKeys = []string{"fail", "z0", "base", "links"}

// IsConvention reports whether a key changes only how results and steps are shown.
func IsConvention(key string) bool { return slices.Contains(conventionKeys, key) }

// Blank returns a view with no input and the conventions of state.
func Blank(state link.State, view string) link.State {
	blank := link.New(view)
	for _, key := range conventionKeys {
		blank = blank.With(key, state.All(key)...)
	}
	return blank
}

// Carry returns another view with the strings and conventions of state. Numbers
// stay behind, since they mean something else in each view.
func Carry(state link.State, view string) link.State {
	carried := Blank(state, view)
	for _, key := range []string{"text", "p", "q", "nums"} {
		carried = carried.With(key, state.All(key)...)
	}
	return withoutLoneEmpties(carried)
}

// Unused returns the conventions of state and those of its strings that its view has no field for, in another view.
func Unused(state link.State, view string) link.State {
	if topic := Find(state.View); topic != nil {
		for _, key := range topic.formFor(state).contentKeys() {
			state = state.With(key)
		}
	}
	return Carry(state, view)
}

// Examples returns the built-in examples of the scene's view, in its conventions.
func (s *Scene) Examples() []Offer {
	f := s.Topic.formFor(s.State)
	return collect(len(f.examples), func(i int) Offer {
		example := Blank(s.State, s.Topic.ID).With("id", s.State.All("id")...).WithAll(parseTrusted(f.examples[i]))
		return Offer{i18n.Raw(summary(example, f.contentKeys())), example}
	})
}

// summary names an input in a few characters.
func summary(state link.State, keys []string) string {
	var parts []string
	for _, key := range keys {
		if key == "nums" && state.Has(key) {
			parts = append(parts, state.Get(key))
		} else if values := state.All(key); len(values) > 0 {
			parts = append(parts, listed(len(values), 4, func(i int) string { return abridged([]rune(values[i]), 16) }))
		}
	}
	return strings.Join(parts, " · ")
}
