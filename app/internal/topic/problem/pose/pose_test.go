package pose_test

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic"
	"stringlab/app/internal/topic/problem/pose"
	"stringlab/app/link"
)

// everyPosed returns each problem's bare link, the one that the list opens, and those of its second solution.
func everyPosed(t *testing.T) (states []link.State) {
	t.Helper()
	for _, card := range topictest.Open(t, "view=problem").Cards {
		bare := link.New("problem").With("id", card.ID).With("pose", "1")
		states = append(states, bare, card.Posed)
		if by, ok := topic.Catalogue.InputFor(card.State, "by"); ok {
			states = append(states, bare.With("by", by.Choices[1]))
		}
	}
	return states
}

func text(language i18n.Language, messages ...i18n.Msg) (said string) {
	for _, m := range messages {
		said += language.Text(m) + "\n"
	}
	return said
}

// unasked returns all that a posed page says before any help is asked for.
func unasked(built *scene.Scene) []i18n.Msg {
	all := slices.Concat([]i18n.Msg{built.Title}, built.Intro, built.Facts, built.Posed.Answer, built.Posed.AboutTest)
	for _, l := range built.Posed.Limits {
		all = append(append(all, l.Judge), l.Terms...)
	}
	for _, n := range built.Notices {
		all = append(all, n.Msg)
	}
	for _, in := range built.Inputs {
		all = append(all, i18n.M(in.Label))
		for _, choice := range in.Choices {
			all = append(all, i18n.M(in.Label+"."+choice))
		}
	}
	return all
}

func TestTheListHasEveryProblemOnceAndEasiestFirst(t *testing.T) {
	var listed []string
	for _, section := range pose.Sections {
		least := 1
		for _, e := range section.Entries {
			if e.Difficulty < least || e.Difficulty > 3 {
				t.Errorf("%s has difficulty %d after %d", e.ID, e.Difficulty, least)
			}
			listed, least = append(listed, e.ID), e.Difficulty
		}
		if said := i18n.English.Text(i18n.M("pose.section." + section.ID)); strings.Contains(said, i18n.Missing) {
			t.Error(said)
		}
	}
	const released = "count borders power aba period cover tile fail-z extend mismatch stutter near-rotation palindrome sed least distinct " +
		"equal-squares repeat repetition binary-sa kth frequent cyclic common remaining incomparable present chain prefixes word-break"
	ids := topictest.Open(t, "view=problem").Answers["ids"].([]string)
	if !strings.HasPrefix(strings.Join(ids, " "), released) {
		t.Errorf("the ids have lost their order: %v", ids)
	}
	if slices.Sort(listed); !slices.Equal(listed, slices.Sorted(slices.Values(ids))) {
		t.Errorf("listed are %v, but the problems are %v", listed, ids)
	}
}

func TestEveryProblemIsPosedWholeInEveryLanguage(t *testing.T) {
	for _, state := range everyPosed(t) {
		built := topictest.Build(t, state)
		for _, language := range i18n.Languages {
			if said := text(language, slices.Concat(unasked(built), built.Posed.Hint, built.Posed.Idea)...); strings.Contains(said, i18n.Missing) {
				t.Errorf("%s: %s", state.Plain(), said)
			}
		}
		said := text(i18n.English, unasked(built)...)
		if strings.Contains(said, "\nAt most ") == strings.Contains(said, "\nAim to ") || len(built.Notices) > 0 || built.Answers["result"] == nil {
			t.Errorf("%s needs either a judge's sizes or an aim, and a plain example: %s", state.Plain(), said)
		}
	}
}

func TestAPosedProblemGivesNoTechniqueAway(t *testing.T) {
	technique := regexp.MustCompile(`(?i)KMP|fail|Z array|hash|suffix array|LCP|automaton|trie\b|Aho|Manacher|Lyndon|Duval|flow|` +
		`失敗函數|失配|Z 陣列|Z 函数|雜湊|哈希|後綴陣列|后缀数组|自動機|自动机|字典樹|字典树`)
	for _, state := range everyPosed(t) {
		for _, example := range append(topic.Catalogue.Examples(state), form.Offer{State: state}) {
			built := topictest.Build(t, example.State)
			if built.Posed == nil || built.State.Get("by") != state.Get("by") {
				t.Fatalf("%s has the example %s", state.Plain(), example.State.Plain())
			}
			if len(built.Panels)+built.Steps()+len(built.Offers)+len(built.Chapter) > 0 {
				t.Errorf("%s has panels, steps, offers or a chapter", example.State.Plain())
			}
			for _, language := range i18n.Languages {
				question := strings.ToLower(language.Text(built.Intro[0])) // three questions are about a structure
				for _, word := range technique.FindAllString(text(language, unasked(built)...), -1) {
					if !strings.Contains(question, strings.ToLower(word)) && (state.Get("id") != "fail-z" || word != "fail") {
						t.Errorf("%s says %q in %s", example.State.Plain(), word, language)
					}
				}
			}
		}
	}
}

func TestTheAnswerAndTheIdeaAreThoseOfTheSolution(t *testing.T) {
	for _, state := range everyPosed(t) {
		posed := topictest.Build(t, state)
		solved := topictest.Build(t, posed.State.With("pose"))
		if !reflect.DeepEqual(posed.Answers["result"], solved.Answers["result"]) || !strings.HasPrefix(text(i18n.English, posed.Posed.Answer...), text(i18n.English, solved.Answer[0])) {
			t.Errorf("%s answers %v, but its solution %v", state.Plain(), posed.Answers, solved.Answers)
		}
		if idea := text(i18n.English, posed.Posed.Idea[:2]...); !strings.Contains(text(i18n.English, solved.Facts...), idea) || !posed.Posed.HasSteps {
			t.Errorf("%s has no steps, or the idea %s", state.Plain(), idea)
		}
	}
}

func TestTheExampleInWords(t *testing.T) {
	for fragment, want := range map[string]string{
		"power&text=abab":               "Example: Text “abab”\nAnswer: “ab” × 2\nFor each prefix, k is 1 1 1 2\n",
		"mismatch&text=abab&p=bb":       "Example: Text “abab”; Pattern “bb”; k 1\nAnswer: At the positions 0 1 2\n",
		"stutter&text=baa&k=1&base=1":   "Example: Text “baa”; k 1\nAnswer: 1 place: 2\n",
		"tile&text=aba&text=aba":        "Example: Grid “aba”, “aba”\nAnswer: 1 × 2: area 2\n",
		"binary-sa&nums=1,0,2":          "Example: Numbers 1 0 2\nAnswer: There is none.\n",
		"cyclic&text=aab&p=ab&p=a&p=bb": "Example: Text “aab”; Patterns “ab”, “a”, “bb”\nAnswer: For each pattern in turn: 1 2 0\n",
	} {
		built := topictest.Open(t, "view=problem&pose=1&id="+fragment)
		if got := text(i18n.English, built.Facts...); got != want || len(built.Notices) > 0 {
			t.Errorf("%s: got %q and %s, want %q", fragment, got, topictest.Notices(built), want)
		}
	}
}

func TestTheQuestionStaysWhileTheInputIsRefused(t *testing.T) {
	for _, fragment := range []string{"chain&p=a&nums=1 2", "kth&text=a&k=x", "sed&p=a&text=" + strings.Repeat("a", 2001)} {
		built := topic.Catalogue.Build(form.Parse("view=problem&pose=1&id="+fragment), link.PageLimits)
		if !built.Failed() || len(built.Notices) != 1 || built.Posed == nil || built.Posed.Answer != nil || built.Chapter != "" || !pose.IsAsked(built.State) {
			t.Errorf("%.30s: %s, chapter %q", fragment, topictest.Notices(built), built.Chapter)
		}
	}
}

func TestAnOfferAtAFieldStaysPosed(t *testing.T) {
	for _, fragment := range []string{"present&text=ab&p=a,b", "binary-sa&nums=2 1", "cover&text=ab%0Acd"} {
		built := topic.Catalogue.Build(form.Parse("view=problem&pose=1&id="+fragment), link.PageLimits)
		if len(built.Notices) != 1 || built.Notices[0].Offer == nil || !pose.IsAsked(built.Notices[0].Offer.State) {
			t.Errorf("%s: %s", fragment, topictest.Notices(built))
		}
	}
}

func TestAPastedSampleStaysPosed(t *testing.T) {
	state := topictest.Open(t, "view=problem&pose=1&id=extend").State
	filled, notices := topic.Catalogue.TakeSample(form.TextInput, state, "aaab\naa\n", state)
	if len(notices) != 1 || filled.Get("p") != "aa" || !pose.IsAsked(filled) {
		t.Fatal(filled.Plain(), notices)
	}
	if said := i18n.English.Text(notices[0].Msg); strings.Contains(said, "Z array") || !strings.Contains(said, "XOR") {
		t.Error(said)
	}
}

func TestOnlyPose1Poses(t *testing.T) {
	for value, notices := range map[string]int{"0": 0, "yes": 1} {
		built := topic.Catalogue.Build(form.Parse("view=problem&id=cover&pose="+value), link.PageLimits)
		if built.Posed != nil || built.Steps() == 0 || len(built.Notices) != notices {
			t.Errorf("pose=%s: %s", value, topictest.Notices(built))
		}
	}
}

func TestTheListCarriesOnlyTheReadersOwnWholeInput(t *testing.T) {
	for _, c := range []struct{ carried, id, want string }{
		{"text=mine", "cover", "mine"},
		{"text=mine&p=in", "count", "mine"},
		{"text=mine", "count", ""},
		{"text=abaabaab", "power", ""}, // the example of cover
	} {
		cards := topictest.Open(t, "view=problem&base=1&"+c.carried).Cards
		opens := cards[slices.IndexFunc(cards, func(card scene.Card) bool { return card.ID == c.id })].Posed
		if opens.Get("text") != c.want || opens.Get("base") != "1" || !pose.IsAsked(opens) {
			t.Errorf("%s opens %s", c.carried, opens.Plain())
		}
	}
}

func TestTheTestIsOfTheSameProblemAndLeadsBackToItUnsolved(t *testing.T) {
	tasks := topictest.Open(t, "view=tester").Answers["tasks"].([]string)
	for _, state := range everyPosed(t) {
		test, want := topictest.Build(t, state).Posed.Test.State, state.Get("id")
		if slices.Contains(tasks, want+"-all") {
			want += "-all"
		}
		tester := topictest.Build(t, test)
		if tester.Answers["task"] != want || !tester.Assignment.Source.State.Equal(state) {
			t.Errorf("%s is tested by %v, which leads back to %s", state.Plain(), tester.Answers["task"], tester.Assignment.Source.State.Plain())
		}
	}
}
