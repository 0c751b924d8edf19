package bitparallel

import (
	"slices"
	"strconv"
)

// Class is the characters that one position of a pattern accepts.
type Class struct {
	Source  []rune // as it was written
	ranges  [][2]rune
	negated bool
}

// Has reports whether the class accepts c.
func (k Class) Has(c rune) bool {
	return k.negated != slices.ContainsFunc(k.ranges, func(r [2]rune) bool { return r[0] <= c && c <= r[1] })
}

// Literal returns the pattern in which every character stands for itself.
func Literal(pattern []rune) []Class {
	classes := make([]Class, len(pattern))
	for i, c := range pattern {
		classes[i] = Class{Source: pattern[i : i+1], ranges: [][2]rune{{c, c}}}
	}
	return classes
}

// Fault names a way in which a pattern with classes can be wrong.
type Fault string

// The faults.
const (
	Unclosed      Fault = "unclosed"
	EmptyClass    Fault = "empty"
	ReversedRange Fault = "reversed"
	LoneBackslash Fault = "backslash"
)

// SyntaxError is the error of Parse.
type SyntaxError struct {
	Fault Fault
	At    int
}

func (e *SyntaxError) Error() string { return string(e.Fault) + " at " + strconv.Itoa(e.At) }

// Parse reads a pattern such as "[abc][^d]e[f-h]". A backslash makes the next character literal. O(m).
func Parse(pattern []rune) ([]Class, error) {
	p := parser{pattern: pattern}
	var classes []Class
	for p.at < len(pattern) && p.err == nil {
		var class Class
		start := p.at
		if p.take('[') {
			class = p.brackets(start)
		} else {
			c := p.character()
			class.ranges = [][2]rune{{c, c}}
		}
		class.Source = pattern[start:p.at]
		classes = append(classes, class)
	}
	if p.err != nil {
		return nil, p.err
	}
	return classes, nil
}

type parser struct {
	pattern []rune
	at      int
	err     *SyntaxError
}

func (p *parser) fail(fault Fault, at int) {
	if p.err == nil {
		p.err = &SyntaxError{fault, at}
	}
}

func (p *parser) take(c rune) bool {
	found := p.at < len(p.pattern) && p.pattern[p.at] == c
	if found {
		p.at++
	}
	return found
}

func (p *parser) character() rune {
	if p.take('\\') && p.at == len(p.pattern) {
		p.fail(LoneBackslash, p.at-1)
		return 0
	}
	p.at++
	return p.pattern[p.at-1]
}

func (p *parser) brackets(start int) Class {
	class := Class{negated: p.take('^')}
	for !p.take(']') {
		if p.at == len(p.pattern) {
			p.fail(Unclosed, start)
			return class
		}
		from := p.at
		low := p.character()
		high := low
		if p.at+1 < len(p.pattern) && p.pattern[p.at+1] != ']' && p.take('-') {
			if high = p.character(); high < low {
				p.fail(ReversedRange, from)
			}
		}
		class.ranges = append(class.ranges, [2]rune{low, high})
	}
	if len(class.ranges) == 0 {
		p.fail(EmptyClass, start)
	}
	return class
}
