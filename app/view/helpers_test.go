package view

import (
	"math/rand/v2"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
)

func sceneOf(t testing.TB, state link.State) *Scene {
	t.Helper()
	scene := Build(state, link.PageLimits)
	for _, n := range scene.Notices {
		if n.Severity > Info {
			t.Fatalf("%s: %s", state.Plain(), i18n.English.Text(n.Msg))
		}
	}
	return scene
}

func open(t testing.TB, fragment string) *Scene {
	t.Helper()
	return sceneOf(t, parseTrusted(fragment))
}

// allExamples returns the built-in examples of every view, the gallery and the problems.
func allExamples() (states []link.State) {
	for _, topic := range Topics() {
		scene := Build(link.New(topic.ID), link.PageLimits)
		for _, example := range scene.Examples() {
			states = append(states, example.State)
		}
		for _, card := range scene.Cards {
			states = append(states, card.State)
		}
	}
	return states
}

func randomString(r *rand.Rand, alphabet string, n int) string {
	letters := []rune(alphabet)
	return string(collect(n, func(int) rune { return letters[r.IntN(len(letters))] }))
}

func noticesOf(scene *Scene) string {
	return strings.Join(collect(len(scene.Notices), func(i int) string {
		return scene.Notices[i].Key + ": " + i18n.English.Text(scene.Notices[i].Msg)
	}), "\n")
}
