package topickit

import (
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

// This file tells of the values in a link that cannot be used, and drops them.
// One that changes no result is only a note, so that export still succeeds with it.

// commonChoices may stand in a link to any view, whether or not its form has them.
var commonChoices = []form.Input{
	form.FailInput, form.Z0Input, form.BaseInput, form.LinksInput, form.LabelsInput, form.CodeInput,
	form.OneOf("practice", "0", "1"), form.OneOf("lesson", "0", "1"), form.OneOf("embed", "0", "1"), form.OneOf("present", "0", "1"),
	form.OneOf("pose", "0", "1"),
}

func (b *Builder) checkChoices(inputs []form.Input, severity form.Severity, message string) {
	for _, in := range inputs {
		value := b.State.Get(in.Key)
		if in.Choices != nil && b.State.Has(in.Key) && !slices.Contains(in.Choices, value) {
			severity, message := severity, message
			if in.IsMethod {
				severity, message = form.Info, "link.ignored"
			}
			b.Notify(severity, "", message, "key", i18n.Code(in.Key), "value", phrase.Clipped(value), "choices", i18n.Code(strings.Join(in.Choices, ", ")))
			b.State = b.State.With(in.Key)
		}
	}
}

// checkSeed is told whether the example is shown, where the seed should have chosen the input.
func (b *Builder) checkSeed(isExample bool) {
	if !b.State.Has("seed") {
		return
	}
	seed, severity := b.State.Get("seed"), form.Info
	hasExercise := b.Catalogue.Find(b.State.View).Exercise != nil
	if isExample && hasExercise {
		severity = form.Damaged
	}
	switch _, err := strconv.ParseUint(seed, 10, 64); {
	case err != nil:
		b.Notify(severity, "", "link.seed", "value", phrase.Clipped(seed))
	case isExample && !hasExercise:
		b.Notify(severity, "", "link.noExercise")
	default:
		return
	}
	b.State = b.State.With("seed")
}

// checkSelection needs the scene's graphs.
func (b *Builder) checkSelection() {
	if b.State.Has("state") && !b.HasState(scene.Selection(b.State)) {
		b.Notify(form.Info, "", "link.state", "value", phrase.Clipped(b.State.Get("state")))
		b.State = b.State.With("state")
	}
}
