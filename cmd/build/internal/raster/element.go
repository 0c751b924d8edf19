package raster

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
)

// element is one of an SVG. Text is an element without a name.
type element struct {
	name, text string
	attributes map[string]string // with what the style sheet says written over them
	parent     *element
	children   []*element
}

func (e *element) get(name string) string { return e.attributes[name] }

func (e *element) inherited(name string) string {
	for ; e != nil; e = e.parent {
		if value := e.get(name); value != "" {
			return value
		}
	}
	return ""
}

func (e *element) number(name string) float64 { return append(numbers(e.get(name)), 0)[0] }

func (e *element) walk(visit func(*element)) {
	visit(e)
	for _, child := range e.children {
		child.walk(visit)
	}
}

var number = regexp.MustCompile(`-?[0-9.]+`)

func numbers(s string) (values []float64) {
	for _, found := range number.FindAllString(s, -1) {
		value, _ := strconv.ParseFloat(found, 64) // the pattern is that of the writers' numbers
		values = append(values, value)
	}
	return values
}

// parse returns the outermost element, with its style sheet applied.
func parse(svg string) (*element, error) {
	document := &element{}
	open, decoder := document, xml.NewDecoder(strings.NewReader(svg))
	var sheet strings.Builder
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && len(document.children) == 1 {
			return document.children[0], applySheet(document.children[0], sheet.String())
		} else if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, attributes: map[string]string{}, parent: open}
			for _, attribute := range token.Attr {
				e.attributes[attribute.Name.Local] = attribute.Value
			}
			open.children, open = append(open.children, e), e
		case xml.EndElement:
			open = open.parent
		case xml.CharData:
			switch open.name {
			case "text", "tspan":
				open.children = append(open.children, &element{text: string(token), parent: open})
			case "style":
				sheet.Write(token)
			}
		}
	}
}
