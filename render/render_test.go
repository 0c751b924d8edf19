package render

import (
	"encoding/csv"
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

func plain(int) Style { return Style{} }

func FuzzLabelsAreDrawnAsThemselves(f *testing.F) {
	for _, seed := range []string{`"`, `\`, `\N`, `\G\E\n\l`, "&amp;", "&#65;", "<b>", "</text>", `"] 1 -> 0 [label="`, "$#%+-", " \t\n\x00", "字😀", "\u200b\ufffe"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		label := Visible([]rune(text[:min(len(text), 200)])...)
		if label == "" {
			label = "-"
		}
		g := Graph{ID: "g", Nodes: []Node{{Label: label}, {Name: 1, Label: label, Column: 1}}, Edges: []Edge{{To: 1, Label: label}}}
		svg, err := SVG(t.Context(), Draw(g).DOT(All, plain, plain))
		var picture struct {
			Texts []string `xml:"g>g>text"`
		}
		if err == nil {
			err = xml.Unmarshal([]byte(Standalone(string(svg))), &picture)
		}
		if err != nil || !slices.Equal(picture.Texts, []string{label, label, label}) {
			t.Fatalf("%q is drawn as %q: %v", label, picture.Texts, err)
		}
	})
}

func TestVisible(t *testing.T) {
	if got, want := Visible(append([]rune("a \t\n\r\u00a0\u200be\u0301字😀\ufe0f$"), -1)...), "a␣⇥↵‹000D›‹00A0›‹200B›e◌\u0301字😀‹FE0F›$∎"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestACSVCellIsNeverAFormula(t *testing.T) {
	cells := []string{"=1+1", "+1", "-A1", "@x", " =1", "＝1", "-1", `a,"b"`, ""}
	rows, err := csv.NewReader(strings.NewReader(Table{cells}.CSV())).ReadAll()
	if want := []string{"'=1+1", "'+1", "'-A1", "'@x", "' =1", "'＝1", "-1", `a,"b"`, ""}; err != nil || !slices.Equal(rows[0], want) {
		t.Errorf("got %q (%v), want %q", rows, err, want)
	}
}

func TestASpreadsheetChangesNoCSVCell(t *testing.T) {
	for _, cell := range []string{"0010110", "00", "-0", "1e5", "1.50", "3/4", "1-2", "12:30", "50%", "$5", "(1,234)", "mar1", "1-Sept", "9am", "TRUE", "１２", "2305843009213693951"} {
		if got := (Table{{cell}}).CSV(); !strings.HasPrefix(strings.Trim(got, `"`), "'"+cell) {
			t.Errorf("%s is written as %s", cell, got)
		}
	}
	for _, cell := range []string{"0", "110", "-12", "999999999999999", "a1", "may", "e", "a→1"} {
		if got := (Table{{cell}}).CSV(); got != cell+"\n" {
			t.Errorf("%s is written as %s", cell, got)
		}
	}
}

func TestMarkdownKeepsItsColumns(t *testing.T) {
	if got, want := (Table{{"i", "s"}, {`a|b\`, "<b>*_`\n"}}).Markdown(), "| i | s |\n| --- | --- |\n| a\\|b\\\\ | \\<b\\>\\*\\_\\`↵ |\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLaTeXSpecialsAreEscaped(t *testing.T) {
	got := Table{{"i", "s"}, {`[&%`, `\x{}␣`}}.LaTeX()
	if want := `\symbol{91}\symbol{38}\symbol{37} & \symbol{92}x\symbol{123}\symbol{125}\textvisiblespace{} \\`; !strings.Contains(got, want) {
		t.Errorf("got %s, want a row %s", got, want)
	}
}
