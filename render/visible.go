package render

import (
	"strconv"
	"strings"
	"unicode"
)

// Visible returns text with a sign for each character that would not show:
// ␣ for a space, ⇥ for a tab, ↵ for a line feed, ◌ under a combining mark, and
// ‹200B› for anything else invisible. A negative value, which is a sentinel and
// no character, is ∎.
func Visible(text ...rune) string {
	var b strings.Builder
	for _, c := range text {
		switch {
		case c > ' ' && c < 0x7F:
			b.WriteByte(byte(c))
		case c < 0:
			b.WriteString("∎")
		case c == ' ':
			b.WriteString("␣")
		case c == '\t':
			b.WriteString("⇥")
		case c == '\n':
			b.WriteString("↵")
		case isInvisible(c):
			hex := strings.ToUpper(strconv.FormatInt(int64(c), 16))
			b.WriteString("‹" + strings.Repeat("0", max(4-len(hex), 0)) + hex + "›")
		case unicode.IsMark(c):
			b.WriteString("◌" + string(c))
		default:
			b.WriteRune(c)
		}
	}
	return b.String()
}

func isInvisible(c rune) bool {
	const brailleBlank = 0x2800
	return c == brailleBlank || c > unicode.MaxRune || unicode.In(c, unicode.Cc, unicode.Cf, unicode.Cs, unicode.Co, unicode.Z,
		unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point, unicode.Noncharacter_Code_Point)
}

// Width estimates the width of s in a monospace font, in Latin characters,
// erring on the wide side. Graphviz has no metrics beyond ASCII.
func Width(s string) int {
	width := 0
	for _, c := range s {
		switch {
		case c < 0x300, c == '␣', c == '…', c == '‹', c == '›', c == '◌':
			width++
		case !unicode.IsMark(c):
			width += 2
		}
	}
	return width
}

// textWidth is in ems.
func textWidth(s string) float64 { return 0.62 * float64(Width(s)) }
