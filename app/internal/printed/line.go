package printed

import (
	"math"
	"slices"
	"strings"
)

// Unreadable is the value of a cell that is no whole number, such as 2.5.
const Unreadable = math.MaxInt

// Line is the values on one line, without their label and brackets.
type Line struct {
	Label  string // the first word, in lower case; may be empty
	Spelt  []string
	Values []int // nil for a line of words
}

// Numbers reads a line that holds one array.
func Numbers(line string) (l Line) {
	tokens := lex(line, "")
	if k := slices.IndexFunc(tokens, func(t token) bool { return t.kind == word }); k >= 0 {
		l.Label = tokens[k].text
	}
	for _, c := range cellsOf(tokens, "").cells {
		value, ok := numberOf(c.spelt)
		if !ok {
			value = Unreadable
		}
		l.Spelt = append(l.Spelt, c.spelt)
		l.Values = append(l.Values, value)
	}
	return l
}

// Words reads a line that holds strings, perhaps quoted, after a label that ends in a colon or an equals sign.
func Words(line string) (l Line) {
	split := func(s string) []string {
		return strings.FieldsFunc(s, func(c rune) bool { return strings.ContainsRune(" \t,;\"'[](){}", c) })
	}
	line = strings.Map(plain, line)
	end := strings.LastIndexAny(line, ":=") + 1
	if label := split(line[:end]); len(label) > 0 {
		l.Label = strings.ToLower(strings.TrimRight(label[0], "#0123456789:="))
	}
	l.Spelt = split(line[end:])
	return l
}
