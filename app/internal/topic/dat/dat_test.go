package dat_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
)

func TestAnyValidDoubleArrayPasses(t *testing.T) {
	for mine, want := range map[string]string{
		"0 1 2 0 0\n0 0 1 -1 -2":                          "letters1.check correct:true",
		"check 0 0 0 0 1 -1 0 -4\nbase 0 3 0 0 5 0 0 0":   "letters1.check correct:true",
		"1 1 0\n2 2 1\n3 0 -1\n4 0 -2":                    "letters1.check correct:true",
		"base = [1, 2, -1, -1]\ncheck = [-1, 0, 0, 1]":    "letters0.base correct:true",
		"0 1 0\n3 -2 3\n4 -1 4\n99 2 1\n100 3 1\n101 4 2": "points1.child correct:true",
		"0 1 2 0 0\n0 0 1 -1 -3":                          "correct:false firstWrong:4",
		"0 1 2 0 0\n0 0 -1 -1 -2":                         "correct:false firstWrong:2",
		"0 1 3 4 0 0 0\n0 0 1 -1 0 -2 3":                  "correct:false firstWrong:6",
	} {
		if verdict, built := topictest.VerdictOn(t, "dat&p=ab&p=b", mine); !strings.Contains(fmt.Sprint(verdict), want) {
			t.Errorf("%q: got %v, want %s\n%s", mine, verdict, want, topictest.Notices(built))
		}
	}
}

func TestThePagesOwnDoubleArrayIsValidAndABrokenOneIsNot(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for k := range 400 {
		state := link.New("dat").With("letters", fmt.Sprint(k%2)).With("p", seq.Of(2+r.IntN(5), func(int) string { return topictest.RandomString(r, "abcx", 1+r.IntN(4)) })...)
		own := topictest.Build(t, state)
		isValid := func() any {
			return topictest.Build(t, state.With("mine", fmt.Sprint(own.Arrays["base"], own.Arrays["check"]))).Answers["check"].(map[string]any)["correct"]
		}
		before, slots := isValid(), own.Answers["slots"].([]int)
		own.Arrays["check"][slots[1+r.IntN(len(slots)-1)]] += 100
		if after := isValid(); before != true || after != false {
			t.Fatalf("%s: valid %v, and when broken %v", state.Plain(), before, after)
		}
	}
}

func TestAWrongArrayIsJudgedByThePagesCodes(t *testing.T) {
	for letters, want := range map[string]string{"0": "letters0.check", "1": "letters1.check"} {
		if verdict, _ := topictest.VerdictOn(t, "dat&p=ab&p=b&letters="+letters, "0 2 3 0 0\n0 0 1 9 -2"); !strings.Contains(fmt.Sprint(verdict), want+" correct:false") {
			t.Errorf("letters=%s: %v", letters, verdict)
		}
	}
}

func TestNoSlotShowsBeforeItIsChosen(t *testing.T) {
	built := topictest.Open(t, "view=dat&p=a&p=az&p=c")
	picture := built.Picture(built.Panel("slots").Graph, scene.Whole)
	for step, want := range []string{"? ? ? ?", "slot=1 ? ? ?", "slot=1 child=2 ? ?", "slot=1 2 ? child=4", "1 slot=2 ? 4", "1 slot=2 child=27 4", "1 2 27 4"} {
		f := built.Frame(step, scene.Focus{Panel: "slots", Index: 2})
		got := strings.Join(seq.Of(4, func(s int) string { return cmp.Or(picture.Looks(f, "all")[s].Tag, "?") }), " ")
		if tells := strings.Contains(i18n.English.Text(f.Details[0]), "27"); got != want || tells != strings.Contains(want, "27") {
			t.Errorf("step %d shows %s, want %s; it says %s", step, got, want, i18n.English.Text(f.Details[0]))
		}
	}
}

func TestALookupWorksOutItsSlot(t *testing.T) {
	for fragment, want := range map[string]string{
		"p=ab&q=ab":            "base[2] + code('b') = 1 + 2 = 3",
		"p=ab&q=ab&letters=0":  "base[2] + code('b') = 2 + 1 = 3",
		"p=ab&q=aba&letters=0": "base[3] + code('a') = 0 + 0 = 0",
		"p=ab&q=az":            "base[2] + code('z') = 1 + 26 = 27",
	} {
		built, got := topictest.Open(t, "view=dat&"+fragment), ""
		for step, key := range built.StepKeys() {
			if key == "dat.follow" || key == "dat.missing" {
				got = built.Frame(step, scene.Focus{}).Worked
			}
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", fragment, got, want)
		}
	}
}
