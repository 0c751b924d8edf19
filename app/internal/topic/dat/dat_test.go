package dat_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"stringlab/app/internal/seq"
	"stringlab/app/internal/topictest"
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
	for range 200 {
		state := link.New("dat").With("p", seq.Of(2+r.IntN(5), func(int) string { return topictest.RandomString(r, "abcx", 1+r.IntN(4)) })...)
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
