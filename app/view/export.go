package view

import (
	"cmp"
	"encoding/json"
	"strings"

	"stringlab/app/i18n"
	"stringlab/render"
)

// JSON returns the finished result, whatever the step.
func (s *Scene) JSON() ([]byte, error) {
	return json.Marshal(struct {
		View    string           `json:"view"`
		Arrays  map[string][]int `json:"arrays"`
		Answers map[string]any   `json:"answers"`
	}{s.Topic.ID, s.Arrays, s.Answers})
}

// DOT returns a graph as the frame shows it, with its colours written in.
func (s *Scene) DOT(f *Frame, g *Graph, selection Focus, links string) string {
	return s.Picture(g, s.Scope(g, f.Step, selection)).StyledDOT(f, links)
}

// TableFormats lists the formats of ExportTable.
var TableFormats = []string{"csv", "md", "tex", "json"}

// ExportTable returns a table as the frame shows it, in one of TableFormats.
func (f *Frame) ExportTable(language i18n.Language, t *Table, format string) string {
	switch format {
	case "csv":
		return f.spreadsheet(language, t).CSV()
	case "md":
		return f.Grid(language, t).Markdown()
	case "tex":
		return f.Grid(language, t).LaTeX()
	}
	return f.tableJSON(language, t)
}

// spreadsheet is Grid with an apostrophe before each of the user's strings that is all digits, which would become a number.
func (f *Frame) spreadsheet(language i18n.Language, t *Table) render.Table {
	grid := f.Grid(language, t)
	for k, field := range t.Fields {
		for i := 1; field.Kind == Words && field.runes != nil && i <= t.Len; i++ {
			row, column := k, i
			if t.Vertical {
				row, column = i, k
			}
			if isInteger(grid[row][column]) {
				grid[row][column] = "'" + grid[row][column]
			}
		}
	}
	return grid
}

// tableJSON lists the fields with their cells: numbers in the scene's arrays, otherwise text, and null where empty.
func (f *Frame) tableJSON(language i18n.Language, t *Table) string {
	type column struct {
		Label string `json:"label"`
		Array string `json:"array,omitempty"`
		Cells []any  `json:"cells"`
	}
	columns := collect(len(t.Fields), func(k int) column {
		field := t.Fields[k]
		return column{language.Text(field.Label), field.Array, collect(t.Len, func(i int) any {
			switch text := f.Cell(language, field, i).Text; {
			case text == "":
				return nil
			case field.Array != "":
				return json.Number(text)
			case field.runes != nil && f.overlays[field] == nil && len(field.runes(i)) <= maxWordCell && field.runes(i)[0] >= 0:
				return string(field.runes(i))
			default:
				return text
			}
		})}
	})
	// Strings, numbers and nulls always encode.
	encoded, _ := json.Marshal(map[string]any{"fields": columns})
	return string(encoded) + "\n"
}

// Row returns one array as a line of numbers, with _ for a cell not yet computed.
func (f *Frame) Row(field *Field) string {
	return strings.Join(collect(field.table.Len, func(i int) string {
		return cmp.Or(f.Cell(i18n.English, field, i).Text, "_")
	}), " ") + "\n"
}

// Arrays returns the fields of the panel that are arrays of the scene.
func (p *Panel) Arrays() (fields []*Field) {
	if p.Table != nil {
		for _, field := range p.Table.Fields {
			if field.Array != "" {
				fields = append(fields, field)
			}
		}
	}
	return fields
}
