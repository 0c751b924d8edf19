// Package link converts between the page's state and its permalink, and holds
// the limits on input. docs/links.md describes the format.
package link

import (
	"maps"
	"slices"
	"unicode/utf8"
)

// Version is the newest link format that this release reads, and the one it writes.
const Version = 1

// Finished is the Step of the finished result.
const Finished = -1

// DefaultView is the view of a link that names none.
const DefaultView = "overview"

// Limits bounds the work done for one link.
type Limits struct {
	Input   int // code points in all values together; also the number of values
	Matches int // listed; any more are only counted
	Work    int // operations of an algorithm whose work is more than linear
}

// The limits in the page and in the export command.
var (
	PageLimits   = Limits{Input: 100_000, Matches: 100_000, Work: 10_000_000}
	ExportLimits = Limits{Input: 2_000_000, Matches: 2_000_000, Work: 200_000_000}
)

// defaults holds the values that are left out of a link.
var defaults = map[string]string{
	"fail": "len", "z0": "n", "base": "0", "links": "all", "embed": "0", "check": "auto", "present": "0",
	"labels": "id", "code": "pseudo", "practice": "0",
	"codes": "unicode", "powers": "falling", "mode": "and", "classes": "0", "from": "fail",
}

// State is all that a link says. It is a value: its methods return changed copies.
type State struct {
	View   string
	Step   int
	values map[string][]string
}

// New returns the state of a view with no input.
func New(view string) State { return State{View: view, Step: Finished} }

// Has reports whether the key is present, even with an empty value.
func (s State) Has(key string) bool { return len(s.values[key]) > 0 }

// All returns the values of a key in order. Do not change them.
func (s State) All(key string) []string { return s.values[key] }

// Get returns the first value of a key, or its default.
func (s State) Get(key string) string {
	if s.Has(key) {
		return s.values[key][0]
	}
	return defaults[key]
}

// With replaces the values of a key. No values, or just the default, remove it.
func (s State) With(key string, values ...string) State {
	changed := make(map[string][]string, len(s.values)+1)
	maps.Copy(changed, s.values)
	if standard, ok := defaults[key]; len(values) == 0 || ok && values[0] == standard {
		delete(changed, key)
	} else {
		changed[key] = slices.Clone(values)
	}
	s.values = changed
	return s
}

// WithAll copies the keys that other has.
func (s State) WithAll(other State) State {
	for key, values := range other.values {
		s = s.With(key, values...)
	}
	return s
}

// At returns the state at another step.
func (s State) At(step int) State {
	s.Step = step
	return s
}

// Equal reports whether two states have the same link.
func (s State) Equal(other State) bool {
	return s.View == other.View && s.Step == other.Step && maps.EqualFunc(s.values, other.values, slices.Equal)
}

// Size returns the number of code points under the keys. An empty value among
// several counts as one, so that size bounds their number too.
func (s State) Size(keys ...string) (size int) {
	for _, key := range keys {
		for i, value := range s.values[key] {
			size += max(utf8.RuneCountInString(value), min(i, 1))
		}
	}
	return size
}
