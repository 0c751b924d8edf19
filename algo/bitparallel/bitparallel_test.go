package bitparallel

import (
	"errors"
	"regexp"
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestBothVariantsFindEveryMatch(t *testing.T) {
	pairs, r := strtest.Pairs(), strtest.Rand()
	for _, m := range []int{63, 64, 65, 127, 128, 129, 200} {
		text := slices.Repeat(strtest.Random(r, []rune("ab"), 1+r.IntN(9)), 400)
		text[300] = 'c'
		pairs = append(pairs, [2][]rune{text, text[5 : 5+m]}, [2][]rune{text, text[290 : 290+min(m, len(text)-290)]})
	}
	for _, pair := range pairs {
		for _, v := range []Variant{ShiftAnd, ShiftOr} {
			strtest.EqualSlices(t, v.Search(pair[0], Literal(pair[1]), nil), strtest.Starts(pair[0], pair[1]), pair)
		}
	}
}

func TestClassesAgainstRegexp(t *testing.T) {
	pieces, r := []string{"a", "b", `\[`, "[ab]", "[^a]", "[a-c]", `[\]b]`, "[c-]", "[^b-c]"}, strtest.Rand()
	for range 500 {
		source := ""
		for range 1 + r.IntN(3) {
			source += pieces[r.IntN(len(pieces))]
		}
		text, anchored := strtest.Random(r, []rune("abc[]-"), 40), regexp.MustCompile("^"+source)
		var want []int
		for i := range text {
			if anchored.MatchString(string(text[i:])) {
				want = append(want, i)
			}
		}
		pattern, err := Parse([]rune(source))
		strtest.Equal(t, err, nil, source)
		strtest.EqualSlices(t, ShiftOr.Search(text, pattern, nil), want, source, text)
	}
}

func TestSyntaxErrors(t *testing.T) {
	for source, want := range map[string]SyntaxError{
		"a[bc": {Unclosed, 1}, "[a-": {Unclosed, 0}, "a[]": {EmptyClass, 1}, "[^]": {EmptyClass, 0}, "[az-b]": {ReversedRange, 2}, `ab\`: {LoneBackslash, 2},
	} {
		_, err := Parse([]rune(source))
		if got, ok := errors.AsType[*SyntaxError](err); !ok || *got != want {
			t.Errorf("%s: got %v, want %v", source, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"[abc][cd]e[fab]", `[\`, "[a-", `[^]-\]]`, "字[😀-😎]"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		pattern := []rune(source)
		classes, err := Parse(pattern)
		if fault, ok := errors.AsType[*SyntaxError](err); ok {
			strtest.Equal(t, fault.At >= 0 && fault.At < len(pattern), true, source)
			return
		}
		var joined []rune
		for _, class := range classes {
			joined = append(joined, class.Source...)
		}
		strtest.EqualSlices(t, joined, pattern, source)
	})
}
