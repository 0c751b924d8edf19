package i18n

import (
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var placeholder = regexp.MustCompile(`\{(\w+)`)

func placeholders(template string) (numbers []string) {
	for _, found := range placeholder.FindAllStringSubmatch(template, -1) {
		numbers = append(numbers, found[1])
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

func TestEveryLanguageHasEveryMessageWithTheSamePlaceholders(t *testing.T) {
	english := English.catalogue()
	for _, language := range Languages {
		catalogue := language.catalogue()
		for _, key := range slices.Concat(slices.Collect(maps.Keys(english)), slices.Collect(maps.Keys(catalogue))) {
			template := catalogue[key]
			if template == "" || english[key] == "" {
				t.Errorf("%s is not in both %s and English", key, language)
			} else if !slices.Equal(placeholders(template), placeholders(english[key])) || strings.Count(template, "`")%2 != 0 {
				t.Errorf("%s in %s does not match English: %s", key, language, template)
			}
		}
	}
}

func TestNoKeyIsDefinedTwice(t *testing.T) {
	for _, language := range Languages {
		names, _ := fs.Glob(files, string(language)+"/*.txt")
		lines := 0
		for _, name := range names {
			content, _ := files.ReadFile(name)
			lines += len(regexp.MustCompile(`(?m)^[^#\n]`).FindAll(content, -1))
		}
		if keys := len(language.catalogue()) - 1; lines != keys {
			t.Errorf("%s has %d lines but %d keys", language, lines, keys)
		}
	}
}

// Keys that are put together at run time are checked by the tests of the views and of the page.
func TestEveryKeyInTheSourceHasAMessage(t *testing.T) {
	english, families := English.catalogue(), map[string]bool{}
	for key := range english {
		family, _, _ := strings.Cut(key, ".")
		families[family] = true
	}
	app := os.DirFS("..")
	sources, _ := fs.Glob(app, "*/*.go")
	checked := 0
	for _, name := range sources {
		source, err := fs.ReadFile(app, name)
		if err != nil {
			t.Fatal(err)
		}
		for _, found := range regexp.MustCompile(`"(([a-z]+)\.[a-zA-Z0-9.-]*[a-zA-Z0-9])"`).FindAllSubmatch(source, -1) {
			if key := string(found[1]); families[string(found[2])] && !strings.HasSuffix(name, "_test.go") {
				if checked++; english[key] == "" {
					t.Errorf("%s uses %s, which has no message", name, key)
				}
			}
		}
	}
	if checked < 100 {
		t.Errorf("only %d keys were found", checked)
	}
}

func TestEachCommunityHasItsOwnTerms(t *testing.T) {
	for language, foreign := range map[Language][]string{
		Traditional: {"字符串", "后缀", "數組", "哈希", "文本"},
		Simplified:  {"字串", "後綴", "阵列", "杂凑", "字元", "档案"},
	} {
		for key, template := range language.catalogue() {
			if slices.ContainsFunc(foreign, func(term string) bool { return strings.Contains(template, term) }) {
				t.Errorf("%s in %s: %s", key, language, template)
			}
		}
	}
}

func TestChoose(t *testing.T) {
	for tags, want := range map[string]Language{
		"zh-TW en": Traditional, "zh-HK": Traditional, "zh-Hant": Traditional, "zh-Hans-HK": Simplified, "zh": Simplified,
		"de zh-CN": Simplified, "en-GB zh-TW": English, "fr": English, "": English,
	} {
		if got := Choose(strings.Fields(tags)...); got != want {
			t.Errorf("%q: got %s, want %s", tags, got, want)
		}
	}
}

func TestArgumentsAreNeverTemplates(t *testing.T) {
	if got, want := English.Text(Named("trie.answer", "query", Literal("{count}`"), "count", 1, "ends", 12345)), "1 word starts with “{count}`”, and 12,345 are equal to it."; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
