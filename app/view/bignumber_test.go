package view

import "testing"

func TestParseWide(t *testing.T) {
	for typed, want := range map[string]wide{
		"131": {low: 131}, "+7": {low: 7}, "1e9+7": {low: 1e9 + 7}, "10^9 + 9": {low: 1e9 + 9}, "2^61-1": {low: 1<<61 - 1},
		"2^64": twoToThe64, "18446744073709551616": twoToThe64, "2^64-59": {low: 1<<64 - 59}, "1^99999999999999999999": {low: 1},
		"0xdefaced": {low: 0xdefaced}, "0XFFull": {low: 255}, "0b101": {low: 5}, "(1LL << 61) - 1": {low: 1<<61 - 1}, "10**9+7": {low: 1e9 + 7},
		"1_000_000_007": {low: 1e9 + 7}, "998'244'353": {low: 998244353}, "1,000,000,009": {low: 1e9 + 9}, "1E9+7": {low: 1e9 + 7},
		"-1": tooLarge, "1-2": tooLarge, "2^200": tooLarge, "2^200-1": {tooLarge.high - 1, 1<<64 - 1}, "1e99": tooLarge,
	} {
		if got, ok := parseWide(typed); !ok || got != want {
			t.Errorf("%s: got %#v %v, want %#v", typed, got, ok, want)
		}
	}
	for _, typed := range []string{"", "ten", "1.5", "2^", "^2", "1+", "0x", "0b2", "1+2+3", "e"} {
		if _, ok := parseWide(typed); ok {
			t.Errorf("%q was read as a number", typed)
		}
	}
}

func TestThueMorseCollidesAndTheSecondHashCatchesIt(t *testing.T) {
	state := open(t, "view=hash").Offers[0].State
	both, alone := sceneOf(t, state).Answers, sceneOf(t, state.With("mod2")).Answers
	if both["count"] != 0 || both["caught"] != 1 || alone["count"] != 0 || alone["caught"] != 0 || len(alone["collisions"].([][3]int)) != 1 {
		t.Errorf("%v matches, %v caught; with one hash, %v matches, collisions %v", both["count"], both["caught"], alone["count"], alone["collisions"])
	}
}
