package view

import (
	"encoding/json"
	"math/rand/v2"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

func TestWorkedProblems(t *testing.T) {
	results := map[string]string{
		"count": `3`, "borders": `[2,4,9,18]`, "power": `{"count":3,"unit":"ab"}`, "aba": `"ab"`, "period": `"abaaba"`, "cover": `"abaab"`,
		"tile": `2`, "fail-z": `[9,0,1,4,0,1,1,2,0]`, "extend": `[4,3,2,1,0,2,1]`, "mismatch": `[0,3]`, "stutter": `3`,
		"near-rotation": `[0,2]`, "palindrome": `"xyzyx"`, "sed": `{"x":"b","y":"x"}`, "least": `{"rotation":"abac","suffix":"a"}`,
		"distinct": `5`, "equal-squares": `3`, "repeat": `{"disjoint":"ab","overlapping":"abab"}`, "repetition": `{"count":4,"unit":"ab"}`,
		"binary-sa": `"0101"`, "kth": `"abab"`, "frequent": `[3,2,2,1,1]`, "cyclic": `7`, "common": `"bcde"`, "remaining": `[4,2]`,
		"incomparable": `{"count":2,"length":7}`, "present": `3`, "chain": `14`, "prefixes": `{"prefixFree":false,"prefixes":2,"starting":3}`,
		"word-break": `11`, "binary-sa&nums=1 0 2": `null`, "fail-z&nums=0 2": `null`,
		"fail-z&nums=-1 -1 -1 0 1 2 3 4 -1": `[9,0,0,5,0,0,2,0,0]`, "fail-z&nums=-1 0 0 1 2": `[4,0,2,0]`, "fail-z&from=z&nums=0 1 0": `[0,1,0]`,
	}
	for _, p := range problemTable {
		if results[p.id] == "" {
			t.Errorf("%s has no worked answer", p.id)
		}
	}
	for id, want := range results {
		if got, err := json.Marshal(open(t, "view=problem&id="+id).Answers["result"]); err != nil || string(got) != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
}

func TestProblemsTakeAnyInputAndLinkToTheirStructure(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 14))
	for _, p := range problemTable {
		for n := range 8 {
			other := randomString(r, "ab", n/2)
			if p.id == "near-rotation" {
				other = randomString(r, "ab", n)
			}
			state := link.New("problem").With("id", p.id).With("text", randomString(r, "ab", n)).With("p", other).With("nums", "0"[:n/4])
			scene := sceneOf(t, state)
			shown := everything(scene, scene.Frame(link.Finished, Focus{}))
			for _, m := range append(append(scene.Facts, scene.Answer...), scene.Title, scene.Intro[0]) {
				shown += i18n.English.Text(m)
			}
			if _, answered := scene.Answers["result"]; !answered || strings.Contains(shown, i18n.Missing) {
				t.Errorf("%s: %s", state.Plain(), shown)
			}
			sceneOf(t, scene.Offers[0].State)
		}
	}
}
