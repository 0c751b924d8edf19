package topic_test

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/handout"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/show/pseudocode"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
)

// The views run on Cyrillic inputs here. No message has such a letter, so each one is the input's, and each Latin one is a name.
var (
	inputLetter   = regexp.MustCompile(`\p{Cyrillic}`)
	quotedLetters = regexp.MustCompile(`'[^']+'|“[^”]+”`)
	oneLetter     = regexp.MustCompile(`^'.'$`)
	onlyQuoted    = regexp.MustCompile(`^('[^']+' ?)+$`)
	// nameABC lets the English article pass, which a word or a number follows.
	nameABC = regexp.MustCompile(`(^|[^\pL_'-]|\p{Han})([bc]\b|a($|[^\pL ]| [^\pL\d'#]))|-[abc]\b`)
	// bareName finds a letter that stands alone in prose.
	bareName = regexp.MustCompile(`(^|[^\pL_’]|\p{Han})[b-z]($|[^\pL]|\p{Han})`)
	noNames  = regexp.MustCompile(`O\([^()]*(\([^()]*\)[^()]*)*\)|“[^”]+”|\b[01]s\b`)
)

func cyrillic(state link.State) link.State {
	for _, key := range []string{"text", "p", "q"} {
		values := slices.Clone(state.All(key))
		for k, value := range values {
			values[k] = strings.Map(func(c rune) rune {
				if c >= 'a' && c <= 'z' {
					return c - 'a' + 'а'
				}
				return c
			}, value)
		}
		state = state.With(key, values...)
	}
	return state
}

// proofreader keeps the first instance of each fault.
type proofreader struct {
	where  string
	faults map[string]string
}

func (p *proofreader) fault(kind, source, text string) {
	if key := source + " " + kind; p.faults[key] == "" {
		p.faults[key] = p.where + ": " + text
	}
}

// code reads arithmetic, a variable, a label or a line of a listing.
func (p *proofreader) code(source, text string) {
	bare := quotedLetters.ReplaceAllString(text, "''")
	if inputLetter.MatchString(bare) {
		p.fault("has the input's letters unquoted", source, text)
	}
	if nameABC.MatchString(bare) {
		p.fault("has a variable a, b or c", source, text)
	}
}

func (p *proofreader) label(source string, m i18n.Msg) {
	for _, language := range i18n.Languages {
		for _, part := range language.Parts(m) {
			if !part.Literal {
				p.code(source, part.Text)
			}
		}
	}
}

func (p *proofreader) sentences(all ...i18n.Msg) {
	for _, m := range all {
		for _, language := range i18n.Languages {
			for _, part := range language.Parts(m) {
				if part.Literal {
					continue
				}
				if m.Key != "lz.triples.fact" { // the list is written as courses write it, to be copied
					p.code(m.Key, part.Text)
				}
				if part.Code && onlyQuoted.MatchString(part.Text) {
					p.fault("quotes the input as arithmetic does", m.Key, part.Text)
				}
				if !part.Code && bareName.MatchString(noNames.ReplaceAllString(part.Text, "")) {
					p.fault("has a variable that is not set as code", m.Key, part.Text)
				}
			}
		}
	}
}

func (p *proofreader) frame(built *scene.Scene, f *scene.Frame) {
	p.sentences(append(f.Details, f.Sentence)...)
	p.code("the arithmetic of "+f.StepKey, f.Worked)
	for _, v := range f.Variables {
		p.code("the variable "+v.Name+" of "+built.View, v.Name+" = "+v.Value)
		// w is a string everywhere, though it may be a short one.
		if len(v.Name) == 1 && v.Name != "w" && oneLetter.MatchString(v.Value) {
			p.fault("holds a character, and is named like one", "the variable "+v.Name+" of "+built.View, v.Value)
		}
	}
	for _, panel := range built.Panels {
		if panel.Table == nil {
			continue
		}
		for _, a := range f.Annotations(panel.Table) {
			if built.View != "sam" || a.Kind != scene.Box { // a box is captioned like its state in the picture
				p.label("a label in "+built.View+"."+panel.ID, a.Label)
			}
		}
	}
}

func (p *proofreader) panels(built *scene.Scene) {
	for _, panel := range built.Panels {
		p.label("the title of "+panel.ID, panel.Title)
		if panel.Table == nil {
			p.frame(built, built.Frame(link.Finished, scene.Focus{Panel: panel.ID, Index: panel.Graph.States() - 1}))
			continue
		}
		for k, field := range panel.Table.Fields {
			if panel.ID != "transitions" { // every column there is headed by a letter
				p.label("a row of "+built.View+"."+panel.ID, field.Label)
			}
			p.frame(built, built.Frame(link.Finished, scene.Focus{Panel: panel.ID, Field: k, Index: panel.Table.Len - 1}))
		}
	}
}

func (p *proofreader) scene(built *scene.Scene) {
	p.where = built.State.Plain()
	p.sentences(slices.Concat(built.Intro, built.Answer, built.Facts)...)
	p.panels(built)
	for _, phase := range built.Phases() {
		for _, language := range i18n.Languages {
			for _, line := range pseudocode.In(language, phase.Code) {
				p.code("the listing of "+built.View+" "+built.State.Get("id"), line)
			}
		}
	}
	seen := map[string]int{}
	for step := range built.Steps() {
		f := built.Frame(step, scene.Focus{})
		if seen[f.Sentence.Key]++; seen[f.Sentence.Key] <= 2 {
			p.frame(built, f)
		}
	}
	for _, step := range built.Questions() {
		f, q := built.Pose(step)
		if seen[q.Prompt.Key]++; seen[q.Prompt.Key] > 3 {
			continue
		}
		p.frame(built, f)
		p.sentences(append(slices.Clip(q.Options), q.Because)...)
		for _, given := range wrongAnswers(q) {
			p.sentences(q.Why(given))
		}
	}
}

func (p *proofreader) exercise(x handout.Exercise) {
	p.sentences(x.Given...)
	for _, part := range x.Parts {
		p.sentences(part.Task)
		for _, row := range slices.Concat(part.Table, part.Lines) {
			p.label("a worksheet's row for "+x.State.View, row.Label)
		}
	}
}

func (p *proofreader) report(t *testing.T) {
	t.Helper()
	for _, fault := range slices.Sorted(maps.Keys(p.faults)) {
		t.Errorf("%s\n%s", fault, p.faults[fault])
	}
}

func TestALetterOfTheInputIsNeverReadAsAVariable(t *testing.T) {
	p := proofreader{faults: map[string]string{}}
	build := func(state link.State) *scene.Scene { return topic.Catalogue.Build(state, link.PageLimits) }
	for _, everyday := range topictest.EverydayScenes() {
		if *onlyView != "" && everyday.View != *onlyView || everyday.Input == "sentence" {
			continue
		}
		state := cyrillic(everyday.State)
		built := build(state)
		if built.Failed() || built.HasErrors() {
			t.Errorf("%s is refused: %s", state.Plain(), topictest.Notices(built))
		}
		p.scene(built)
		if everyday.View == "problem" && everyday.Input == "example" {
			posed := build(state.With("pose", "1")).Posed
			p.sentences(slices.Concat(posed.Answer, posed.Hint, posed.Idea)...)
		}
	}
	p.where = "the gallery"
	for _, card := range build(link.New("gallery")).Cards {
		p.sentences(card.Note)
	}
	for _, view := range topic.Catalogue.Topics {
		for _, challenge := range view.Challenges {
			p.sentences(i18n.M("challenge." + view.ID + "." + challenge.ID))
		}
	}
	for _, group := range build(link.New("worksheet")).Worksheet.Menu {
		for _, item := range group.Fragments {
			p.where = "the worksheet's item " + item
			p.exercise(build(link.New("worksheet").With("item", item)).Worksheet.Variants[0][0])
		}
	}
	p.report(t)
}

func TestNoProgramHasAVariableNamedLikeAnExamplesLetter(t *testing.T) {
	prose := regexp.MustCompile(`(?s)""".*?"""|"[^"\n]*"|'.'|(//|# )[^\n]*`)
	files, _ := filepath.Glob("*/programs/main.*")
	chapters, _ := filepath.Glob("*/testdata/*.py") // the tester's stand for its users' programs
	files = append(files, slices.DeleteFunc(chapters, func(file string) bool { return strings.HasPrefix(file, "tester") })...)
	if len(files) == 0 {
		t.Fatal("no programs were found")
	}
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if line := regexp.MustCompile(`.*\b[abc]\b.*`).FindString(prose.ReplaceAllString(string(source), "")); line != "" {
			t.Errorf("%s: %s", file, line)
		}
	}
}
