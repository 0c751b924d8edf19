package view

import (
	"encoding/json"
	"slices"
	"strings"

	"stringlab/app/i18n"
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

const maxNumberLength = 100

// Input is one field of the form.
type Input struct {
	Key         string
	Kind        InputKind
	Label       string // a message key; a Choice's options are at Label + "." + value
	Choices     []string
	Placeholder string
	Folded      bool
}

var (
	textInput     = Input{Key: "text", Kind: Text, Label: "input.text"}
	patternInput  = Input{Key: "p", Kind: First, Label: "input.pattern"}
	patternsInput = Input{Key: "p", Kind: List, Label: "input.patterns"}
	wordsInput    = Input{Key: "p", Kind: List, Label: "input.words"}
	queryInput    = Input{Key: "q", Kind: First, Label: "input.query"}

	failInput  = choice("fail", "len", "index", "next")
	z0Input    = choice("z0", "n", "0")
	baseInput  = choice("base", "0", "1")
	linksInput = choice("links", "all", "inner", "none")
)

func choice(key string, choices ...string) Input {
	return Input{Key: key, Kind: Choice, Label: "input." + key, Choices: choices}
}

func numberInput(key, label, placeholder string) Input {
	return Input{Key: key, Kind: Number, Label: label, Placeholder: placeholder}
}

func (in Input) folded() Input {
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
	return strings.Join(collect(len(held), func(i int) string { return show.Replace(held[i]) }), "\n")
}

// Write returns the state after the user has changed the field to typed.
func (in Input) Write(state link.State, typed string) link.State {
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
	return in.Put(state, values...)
}

// Put returns the state with the field holding exactly these values.
func (in Input) Put(state link.State, values ...string) link.State {
	before, _, after := in.around(state)
	if len(values) == 1 && values[0] == "" && (in.Key != "text" || in.Kind == Rest) {
		values = nil
	}
	state = withoutLoneEmpties(state.With(in.Key, slices.Concat(before, values, after)...))
	if topic := Find(state.View); topic != nil && !topic.formFor(state).hasInput(state) {
		state = state.With(topic.formFor(state).contentKeys()[0], "") // or the example would come back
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
func (in Input) Load(state link.State, text string) link.State {
	switch lines := strings.FieldsFunc(text, func(c rune) bool { return c == '\n' }); in.Kind {
	case List, Rest:
		return in.Put(state, lines...)
	case First:
		return in.Put(state.With(in.Key), lines...)
	}
	return in.Put(state, text)
}

// InputFor returns the field of the state's view that has one of the keys, the earliest that it can.
func InputFor(state link.State, keys ...string) (Input, bool) {
	if topic := Find(state.View); topic != nil {
		for _, key := range keys {
			for _, in := range topic.formFor(state).inputs {
				if in.Key == key {
					return in, true
				}
			}
		}
	}
	return Input{}, false
}

// offerSplit notices a line that looks like a whole list. It stays one value unless the user accepts.
func (b *builder) offerSplit(key string) {
	values := b.State.All(key)
	for i, value := range values {
		if pieces := piecesOf(value); len(pieces) > 1 {
			split := b.State.With(key, slices.Concat(values[:i], pieces, values[i+1:])...).At(link.Finished)
			b.Notices = append(b.Notices, Notice{
				Key: key, Msg: i18n.Named("notice.list", "entry", clipped(value)),
				Offer: &Offer{i18n.Named("notice.split", "count", len(pieces)), split},
			})
			return
		}
	}
}

// offerTrim notices white space at the ends of values, which is easy to bring along unseen. It counts unless the user accepts.
func (b *builder) offerTrim(key string) {
	values := b.State.All(key)
	k := slices.IndexFunc(values, func(value string) bool { return strings.TrimSpace(value) != value })
	if k < 0 {
		return
	}
	trimmed := slices.DeleteFunc(collect(len(values), func(i int) string { return strings.TrimSpace(values[i]) }), func(s string) bool { return s == "" })
	b.Notices = append(b.Notices, Notice{
		Key: key, Msg: i18n.Named("notice.space", "entry", clipped(values[k])),
		Offer: &Offer{i18n.M("notice.trim"), Input{Key: key, Kind: List}.Put(b.State, trimmed...).At(link.Finished)},
	})
}

func piecesOf(line string) (pieces []string) {
	const separators = ",，、;；\t"
	if !strings.ContainsAny(line, separators) {
		return nil
	}
	if json.Unmarshal([]byte(line), &pieces) == nil {
		return slices.DeleteFunc(pieces, func(s string) bool { return s == "" })
	}
	pieces = nil
	for piece := range strings.FieldsFuncSeq(strings.Trim(line, "[]{}() "), func(c rune) bool { return strings.ContainsRune(separators, c) }) {
		if piece = strings.Trim(piece, ` "'`); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}
