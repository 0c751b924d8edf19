package raster

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// selector is one step of a CSS selector, as render.Standalone writes them.
var selector = regexp.MustCompile(`^(?:([a-z]+)\+)?([a-z]*)(?:\.([a-z-]+))?(?:\[([a-z-]+)="([^"]*)"\])?(?::(first|last)-of-type)?$`)

// A comma within quotation marks separates nothing.
var alternative = regexp.MustCompile(`(?:[^,"]|"[^"]*")+`)

// applySheet writes a style sheet into the attributes. Later rules win, whatever their specificity.
func applySheet(root *element, sheet string) error {
	for rule := range strings.SplitSeq(sheet, "}") {
		selectors, declarations, _ := strings.Cut(rule, "{")
		for _, whole := range alternative.FindAllString(strings.TrimSpace(selectors), -1) {
			var steps [][]string
			for step := range strings.FieldsSeq(whole) {
				if !selector.MatchString(step) {
					return fmt.Errorf("cannot apply the selector %q", whole)
				}
				steps = append(steps, selector.FindStringSubmatch(step))
			}
			root.walk(func(e *element) {
				if e.name != "" && e.isSelected(steps) {
					e.declare(declarations)
				}
			})
		}
	}
	return nil
}

func (e *element) declare(declarations string) {
	for declaration := range strings.SplitSeq(declarations, ";") {
		name, value, _ := strings.Cut(declaration, ":")
		e.attributes[strings.TrimSpace(name)] = strings.TrimSpace(value)
	}
}

// isSelected reports whether e matches the last step, and its ancestors those before.
func (e *element) isSelected(steps [][]string) bool {
	last := len(steps) - 1
	for above, k := e.parent, last-1; k >= 0; above = above.parent {
		if above == nil {
			return false
		}
		if above.matches(steps[k]) {
			k--
		}
	}
	return e.matches(steps[last])
}

func (e *element) matches(step []string) bool {
	previous, name, class, attribute, value, end := step[1], step[2], step[3], step[4], step[5], step[6]
	if name != "" && name != e.name || e.get(attribute) != value || class != "" && !slices.Contains(strings.Fields(e.get("class")), class) {
		return false
	}
	if previous+end == "" {
		return true
	}
	siblings := e.parent.children
	at := slices.Index(siblings, e)
	isTwin := func(other *element) bool { return other.name == e.name }
	switch {
	case previous != "" && (at == 0 || siblings[at-1].name != previous):
		return false
	case end == "first":
		return !slices.ContainsFunc(siblings[:at], isTwin)
	}
	return end == "" || !slices.ContainsFunc(siblings[at+1:], isTwin)
}
