package problem

import (
	"stringlab/app/internal/form"
)

var (
	oneText    = []form.Input{form.TextInput}
	withOne    = []form.Input{form.TextInput, form.PatternInput}
	withList   = []form.Input{form.TextInput, form.WordsInput}
	twoTexts   = []form.Input{{Key: "text", Kind: form.Text, Label: "input.a"}, {Key: "p", Kind: form.First, Label: "input.b"}}
	withOthers = []form.Input{form.TextInput, {Key: "p", Kind: form.List, Label: "input.others"}}
)

// problemTable is in the order of the list on the page.
var problemTable = []*problem{
	&countProblem, &bordersProblem, &powerProblem, &abaProblem, &periodProblem, &coverProblem,
	&tileProblem, &failZProblem, &extendProblem, &mismatchProblem, &stutterProblem, &nearRotationProblem,
	&palindromeProblem, &sedProblem, &leastProblem, &distinctProblem, &equalSquaresProblem, &repeatProblem,
	&repetitionProblem, &binarySAProblem, &kthProblem, &frequentProblem, &cyclicProblem, &commonProblem,
	&remainingProblem, &incomparableProblem, &presentProblem, &chainProblem, &prefixesProblem, &wordBreakProblem,
}
