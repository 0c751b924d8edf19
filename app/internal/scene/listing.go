package scene

import (
	"strconv"
	"strings"
)

// parseListing prepares pseudo-code. A line may end in " # tag tag", naming the
// steps that happen on it. A position in braces, such as {n-1}, is written for
// positions from 0 and is shifted to the chosen base.
func parseListing(listing string, base int) (lines []string, lineOf map[string]int) {
	lineOf = map[string]int{}
	for line := range strings.SplitSeq(strings.Trim(listing, "\n"), "\n") {
		code, tags, _ := strings.Cut(line, " # ")
		for tag := range strings.FieldsSeq(tags) {
			lineOf[tag] = len(lines)
		}
		for strings.Contains(code, "{") {
			before, rest, _ := strings.Cut(code, "{")
			position, after, _ := strings.Cut(rest, "}")
			code = before + shifted(position, base) + after
		}
		lines = append(lines, strings.TrimRight(code, " "))
	}
	return lines, lineOf
}

// shifted adds base to an expression, folding it into a trailing constant.
func shifted(expression string, base int) string {
	if constant, err := strconv.Atoi(expression); err == nil {
		return strconv.Itoa(constant + base)
	}
	if at := strings.LastIndexAny(expression, "+-"); at > 0 {
		if constant, err := strconv.Atoi(expression[at:]); err == nil {
			expression, base = expression[:at], base+constant
		}
	}
	switch {
	case base > 0:
		return expression + "+" + strconv.Itoa(base)
	case base < 0:
		return expression + strconv.Itoa(base)
	}
	return expression
}

// Replaced fills in the parts of a listing that depend on an option, given as old and new in turn.
func Replaced(listing string, pairs ...string) string {
	return strings.NewReplacer(pairs...).Replace(listing)
}
