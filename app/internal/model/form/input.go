package form

import (
	"slices"
	"strings"

	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
)

// InputKind says how an Input is edited, and which values of its key it holds.
type InputKind int

// The kinds of Input.
const (
	Text   InputKind = iota // the first value; a line break is a character
	First                   // the first value that is not empty, on one line
	List                    // every value, one a line
	Rest                    // every value but the first, one a line
	Number                  // a short optional value
	Choice                  // one of Choices
	Pasted                  // free text that is no part of the input proper
)

const MaxNumberLength = 100

// Input is one field of the form.
type Input struct {
	Key         string
	Kind        InputKind
	Label       string // a message key; a Choice's options are at Label + "." + value
	Choices     []string
	Placeholder string
	Folded      bool // it is rare, and waits under More
	Setting     bool // it only changes how things are shown or counted, and waits under Options
	IsMethod    bool // its choices reach the same result by different steps
}

var (
	TextInput     = Input{Key: "text", Kind: Text, Label: "input.text"}
	PatternInput  = Input{Key: "p", Kind: First, Label: "input.pattern"}
	PatternsInput = Input{Key: "p", Kind: List, Label: "input.patterns"}
	WordsInput    = Input{Key: "p", Kind: List, Label: "input.words"}
	QueryInput    = Input{Key: "q", Kind: First, Label: "input.query"}

	NumbersInput = Input{Key: "nums", Kind: Text, Label: "input.numbers"}
	GridInput    = Input{Key: "text", Kind: List, Label: "input.grid"}

	// CodeInput is for a topic with programs/main.cpp and programs/main.py. It stands beside the listing.
	CodeInput = OneOf("code", "pseudo", "cpp", "python").AsSetting()
	// LabelsInput is for a topic whose states have captions.
	LabelsInput = OneOf("labels", "id", "strings", "ends", "len").AsSetting()

	FailInput  = OneOf("fail", "len", "index", "next").AsSetting()
	Z0Input    = OneOf("z0", "n", "0").AsSetting()
	BaseInput  = OneOf("base", "0", "1").AsSetting()
	LinksInput = OneOf("links", "all", "inner", "none", "auto").AsSetting()
)

func OneOf(key string, choices ...string) Input {
	return Input{Key: key, Kind: Choice, Label: "input." + key, Choices: choices}
}

func NumberInput(key, label, placeholder string) Input {
	return Input{Key: key, Kind: Number, Label: label, Placeholder: placeholder}
}

// AsSetting returns the input with Setting set.
func (in Input) AsSetting() Input {
	in.Setting = true
	return in
}

// UnderMore returns the input with Folded set.
func (in Input) UnderMore() Input {
	in.Folded = true
	return in
}

// IsContent reports whether the field holds strings to work on, rather than an option.
func (in Input) IsContent() bool { return in.Kind <= Rest }

// IsList reports whether the field holds one value a line.
func (in Input) IsList() bool { return in.Kind == List || in.Kind == Rest }

// around splits the values of the key into those before, in and after the field.
func (in Input) around(state link.State) (before, held, after []string) {
	all := state.All(in.Key)
	switch {
	case in.Kind == List:
		return nil, all, nil
	case len(all) == 0 && in.Kind == Rest:
		return []string{""}, nil, nil
	case len(all) == 0:
		return nil, nil, nil
	case in.Kind == Rest:
		return all[:1], all[1:], nil
	}
	first := 0
	if in.Kind == First {
		first = max(slices.IndexFunc(all, func(s string) bool { return s != "" }), 0)
	}
	return nil, all[first : first+1], all[first+1:]
}

// standIns pairs each line break in the values that the field cannot hold with
// a sign for it, one that the values do not contain.
func (in Input) standIns(values []string) (pairs []string) {
	all := strings.Join(values, "")
	for _, c := range []struct{ character, signs string }{{"\r", "␍⏎⮐"}, {"\n", "␊↵␤"}} {
		if !strings.Contains(all, c.character) || c.character == "\n" && (in.Kind == Text || in.Kind == Pasted) {
			continue
		}
		for _, sign := range c.signs {
			if !strings.ContainsRune(all, sign) {
				pairs = append(pairs, c.character, string(sign))
				break
			}
		}
	}
	return pairs
}

// Read returns what the field shows for a state.
func (in Input) Read(state link.State) string {
	if in.Kind == Choice {
		return state.Get(in.Key)
	}
	_, held, _ := in.around(state)
	show := strings.NewReplacer(in.standIns(held)...)
	return strings.Join(seq.Of(len(held), func(i int) string { return show.Replace(held[i]) }), "\n")
}

// Write returns the state after the user has changed the field to typed.
func (forms Forms) Write(in Input, state link.State, typed string) link.State {
	_, held, _ := in.around(state)
	values := []string{typed}
	if in.IsList() {
		values = strings.FieldsFunc(typed, func(c rune) bool { return c == '\n' })
	}
	pairs := in.standIns(held)
	slices.Reverse(pairs)
	restore := strings.NewReplacer(pairs...)
	for i := range values {
		values[i] = restore.Replace(values[i])
	}
	return forms.Put(in, state, values...)
}

// Put returns the state with the field holding exactly these values.
func (forms Forms) Put(in Input, state link.State, values ...string) link.State {
	before, _, after := in.around(state)
	if len(values) == 1 && values[0] == "" && (in.Key != "text" || in.Kind == Rest) {
		values = nil
	}
	state = withoutLoneEmpties(state.With(in.Key, slices.Concat(before, values, after)...))
	if f := forms(state); !f.hasInput(state) {
		state = state.With(f.ContentKeys()[0], "") // or the example would come back
	}
	return state
}

// withoutLoneEmpties drops the empty values that only said "no input". That of the text stays, being a text.
func withoutLoneEmpties(state link.State) link.State {
	for _, key := range []string{"p", "q", "nums"} {
		if values := state.All(key); len(values) == 1 && values[0] == "" {
			state = state.With(key)
		}
	}
	return state
}

// Load returns the state with the field holding a file's text, whose lines end in \n and which has no final one.
func (forms Forms) Load(in Input, state link.State, text string) link.State {
	switch lines := strings.FieldsFunc(text, func(c rune) bool { return c == '\n' }); in.Kind {
	case List, Rest:
		return forms.Put(in, state, lines...)
	case First:
		return forms.Put(in, state.With(in.Key), lines...)
	}
	return forms.Put(in, state, text)
}

// InputFor returns the field of the state's view that has one of the keys, the earliest that it can.
func (forms Forms) InputFor(state link.State, keys ...string) (Input, bool) {
	for _, key := range keys {
		for _, in := range forms(state).Inputs {
			if in.Key == key {
				return in, true
			}
		}
	}
	return Input{}, false
}
