package slide_test

import (
	"testing"

	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
)

func TestEverydayInputsHaveTheirMainFigureWholeAndLargest(t *testing.T) {
	for _, s := range topictest.EverydayScenes() {
		deck := deckOf(s.Scene)
		for _, step := range topictest.PhaseSteps(s.Scene) {
			panels := deck.Placements(step)
			if !panels[0].IsWhole && !s.IsPanned(s.Frame(step, scene.Focus{})) {
				t.Errorf("%s on %s, step %d: the main figure is cropped: %v", s.Form, s.Input, step, panels)
			}
			for _, p := range panels {
				if panels[0].IsGraph && p.Area > panels[0].Area+1 || p.IsCrushed {
					t.Errorf("%s on %s, step %d: %s is crushed, or larger than the main figure: %v", s.Form, s.Input, step, p.ID, panels)
				}
			}
		}
	}
}
