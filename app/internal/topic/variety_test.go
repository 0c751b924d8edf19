package topic_test

import (
	"testing"

	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/topic"
	"stringlab/app/link"
)

func TestRandomInputsToPractiseOnSeldomRepeat(t *testing.T) {
	const draws, leastDifferent = 20, 15
	for _, view := range topic.Catalogue.Topics {
		if view.Exercise == nil {
			continue
		}
		inputs := map[string]bool{}
		for seed := range uint64(draws) {
			state := topic.Catalogue.Random(link.New(view.ID), seed)
			if !view.Exercise.Covers(topictest.Build(t, state)) {
				t.Errorf("%s lacks a case", state.Plain())
			}
			inputs[state.With("seed").Plain()] = true
		}
		if len(inputs) < leastDifferent {
			t.Errorf("%s has only %d inputs in %d draws", view.ID, len(inputs), draws)
		}
	}
}
