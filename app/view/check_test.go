package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

func TestEachConventionIsRecognised(t *testing.T) {
	for fragment, want := range map[string]string{
		"kmp&p=ababaca&mine=0 0 1 2 3 0 1":                  "fail.len",
		"kmp&p=ababaca&mine=fail%3D[-1,-1,0,1,2,-1,0]":      "fail.index",
		"kmp&p=ababaca&mine=-1 0 0 1 2 3 0":                 "fail.next",
		"kmp&p=ababaca&mine=−1 0 0 1 2 3 0 1":               "fail.nextFull",
		"kmp&p=ababaca&mine=0 1 1 2 3 4 1":                  "fail.next1",
		"kmp&p=ababaca&mine=0 0 0 1 2 3 0 1":                "fail.byLength",
		"z&text=aabaab&mine=6%0A1%0D%0A0%0A3%0A1%0A0%0A":    "z.n",
		"z&text=aabaab&mine={0, 1, 0, 3, 1, 0}":             "z.0",
		"sa&text=banana&mine=6 4 2 1 5 3":                   "from1",
		"sa&text=banana&mine=6 5 3 1 0 4 2":                 "sa.sentinel",
		"sa&text=banana&check=rank&mine=3 2 5 1 4 0":        "from0",
		"sa&text=banana&check=rank&mine=4 3 6 2 5 1 0":      "rank.sentinel",
		"sa&text=banana&check=lcp&mine=1 3 0 0 2 0":         "lcp.next",
		"sa&text=banana&check=lcp&mine=1 3 0 0 2":           "lcp.between",
		"overview&text=banana&check=lcp&mine=0 0 1 3 0 0 2": "lcp.sentinel",
		"manacher&text=abbab&mine=1 0 1 4 1 0 3 0 1":        "lengths.centres",
		"manacher&text=abbab&mine=1 2 1 2 5 2 1 4 1 2 1":    "lengths.radii",
		"manacher&text=abbab&mine=0 0 2 0 0":                "lengths.even",
	} {
		if got := open(t, "view="+fragment).Answers["check"].(map[string]any); got["correct"] != true || got["convention"] != want {
			t.Errorf("%s: %v, want %s", fragment, got, want)
		}
	}
}

func TestEveryConventionHasADescription(t *testing.T) {
	for _, array := range []string{"fail", "z", "sa", "rank", "lcp", "lengths"} {
		for _, c := range slices.Concat(conventions(array, nil), conventions(array, []int{0})) {
			if text := i18n.English.Text(i18n.M("check." + c.name)); strings.Contains(text, i18n.Missing) {
				t.Error(text)
			}
		}
	}
}

func TestTheFirstWrongCellIsMarkedAndItsStepFound(t *testing.T) {
	scene := open(t, "view=kmp&p=ababaca&mine=-1 0 0 1 2 9 0")
	f := scene.Frame(scene.Suggested, Focus{})
	if marked, said := lit(f, fieldOf(scene, "fail", "yours"), Mismatch), i18n.English.Text(f.Sentence); marked != "....x.." || !strings.Contains(said, "fail[4] = 3") {
		t.Errorf("marked %s, at the step: %s", marked, said)
	}
	if want := "Your value number 6 is 9, but should be 3"; !strings.Contains(noticesOf(scene), want) {
		t.Errorf("got %s, want %s", noticesOf(scene), want)
	}

	overview := open(t, "view=overview&text=banana&p=x&check=lcp&mine=0 1 2 0 0 2")
	there := overview.Notices[0].Offer.State
	if said := i18n.English.Text(sceneOf(t, there).Frame(there.Step, Focus{}).Sentence); there.View != "sa" || !strings.Contains(said, "lcp[2] = 3") {
		t.Errorf("the overview leads to %s: %s", there.Plain(), said)
	}
	if got := noticesOf(open(t, "view=z&text=aabaab&mine=6 1")); !strings.Contains(got, "You have 2 values") {
		t.Error(got)
	}
}

func FuzzPastedArray(f *testing.F) {
	for _, seed := range []string{"[0, 1,2]", "z: -1 −2\n3", "1 two", "99999999999999999999", "=", "0 0 0 0 0 0 0 0 0 0 0 0", "-9223372036854775808"} {
		f.Add(seed, uint(len(seed)))
	}
	f.Fuzz(func(t *testing.T, printed string, choice uint) {
		numbers, bad := ParseArray(printed)
		if again, _ := ParseArray(fmt.Sprint(numbers)); bad == "" && !slices.Equal(again, numbers) {
			t.Fatalf("%q reads as %v, and that as %v", printed, numbers, again)
		}
		state := link.New([]string{"kmp", "z", "sa", "manacher", "overview"}[choice%5]).With("text", "abaab"[:choice/5%6]).With("mine", printed)
		scene := Build(state, link.PageLimits)
		if scene.Failed() {
			t.Fatal(noticesOf(scene))
		}
		everything(scene, scene.Frame(scene.Suggested, Focus{}))
	})
}
