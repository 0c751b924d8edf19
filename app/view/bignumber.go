package view

import (
	"cmp"
	"math/bits"
	"strconv"
	"strings"
	"unicode"
)

// wide is a number below 2¹²⁸, which is room enough to tell 2⁶⁴ from what exceeds it.
type wide struct{ high, low uint64 }

var (
	largestUint64 = wide{low: 1<<64 - 1}
	twoToThe64    = wide{high: 1}
	tooLarge      = wide{high: 1 << 32}
)

func (w wide) compare(v wide) int {
	return cmp.Or(cmp.Compare(w.high, v.high), cmp.Compare(w.low, v.low))
}

func (w wide) mulAdd(factor, addend uint64) wide {
	over, high := bits.Mul64(w.high, factor)
	carried, low := bits.Mul64(w.low, factor)
	low, carry := bits.Add64(low, addend, 0)
	if over != 0 || high >= tooLarge.high || carried >= tooLarge.high {
		return tooLarge
	}
	return wide{high + carried + carry, low}
}

func (w wide) String() string {
	switch w {
	case twoToThe64:
		return "2^64"
	case largestUint64:
		return "2^64-1"
	}
	return decimal(w.low)
}

func parseDigits(s string) (w wide, ok bool) {
	base := 10
	if len(s) > 2 && s[0] == '0' && strings.Contains("xbo", s[1:2]) {
		base, s = map[byte]int{'x': 16, 'b': 2, 'o': 8}[s[1]], s[2:]
	}
	s = strings.TrimRight(s, "ul")
	for _, c := range s {
		digit := strings.IndexRune("0123456789abcdef"[:base], c)
		if digit < 0 {
			return w, false
		}
		w = w.mulAdd(uint64(base), uint64(digit))
	}
	return w, s != ""
}

// Brackets can go, since a shift or a power is always taken first.
var numberDress = strings.NewReplacer(" ", "", "_", "", "'", "", ",", "", "(", "", ")", "", "**", "^", "−", "-")

// parseWide reads a number as contestants write it: 131, 1e9+7, 2^61-1, (1ULL<<61)-1, 0xdefaced. A negative one comes out as tooLarge.
func parseWide(s string) (w wide, ok bool) {
	s, negative := strings.CutPrefix(strings.TrimPrefix(numberDress.Replace(strings.ToLower(s)), "+"), "-")
	offset, sign := wide{}, byte('+')
	if at := strings.IndexAny(s, "+-"); at >= 0 {
		if offset, ok = parseDigits(s[at+1:]); !ok {
			return w, false
		}
		s, sign = s[:at], s[at]
	}
	if w, ok = parsePower(s); !ok {
		return w, false
	}
	switch low, borrow := bits.Sub64(w.low, offset.low, 0); {
	case negative || offset.high > 0 || sign == '-' && w.compare(offset) < 0:
		return tooLarge, true
	case sign == '-':
		return wide{w.high - borrow, low}, true
	}
	return w.mulAdd(1, offset.low), true
}

func parsePower(s string) (w wide, ok bool) {
	s = strings.Replace(s, "<<", "<", 1)
	at := strings.IndexAny(s, "^<")
	if at < 0 && !strings.HasPrefix(s, "0x") {
		at = strings.IndexByte(s, 'e')
	}
	if at < 0 {
		return parseDigits(s)
	}
	w, ok = parseDigits(s[:at])
	exponent, hasExponent := parseDigits(s[at+1:])
	factor := uint64(10)
	switch s[at] {
	case '<':
		factor = 2
	case '^':
		if w.high > 0 {
			return tooLarge, ok && hasExponent
		}
		w, factor = wide{low: 1}, w.low
	}
	const plenty = 128 // any factor above 1 has overflowed by then
	for i := uint64(0); i < plenty && (exponent.high > 0 || i < exponent.low); i++ {
		w = w.mulAdd(factor, 0)
	}
	return w, ok && hasExponent
}

// bigNumber reads typed, from the field with the given key, and refuses it unless it lies in [least, most].
func (b *builder) bigNumber(key, typed string, least uint64, most wide) wide {
	w, ok := parseWide(typed)
	if !ok {
		b.refuse(key, "error.number", "value", clipped(typed))
	}
	if w.compare(wide{low: least}) < 0 || w.compare(most) > 0 {
		b.refuse(key, "error.range", "value", clipped(typed), "least", least, "most", most)
	}
	return w
}

// bigOption is bigNumber for a field whose placeholder is its default.
func (b *builder) bigOption(in Input, least uint64, most wide) wide {
	return b.bigNumber(in.Key, cmp.Or(strings.TrimSpace(b.State.Get(in.Key)), in.Placeholder), least, most)
}

func decimal(n uint64) string { return strconv.FormatUint(n, 10) }

// exact is n for JSON: a string where a reader that takes numbers as doubles would round it.
func exact(n uint64) any {
	if n >= 1<<53 {
		return decimal(n)
	}
	return n
}

// numberWords splits a list of numbers as people write or print one.
func numberWords(list string) []string {
	return strings.FieldsFunc(list, func(c rune) bool {
		return unicode.IsSpace(c) || strings.ContainsRune(",;[](){}，、\uFEFF", c)
	})
}
