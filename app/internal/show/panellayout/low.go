package panellayout

import (
	"slices"

	"stringlab/app/internal/model/seq"
)

// This file keeps together, in a short window, the figures that the steps consult. It sets them small for that.

// shortStage is more than the stage's height on a phone that is on its side or has its keyboard up, however brief the question.
const shortStage = 370

// ChooseOnPage is Choose for a stage that may be short, or a Column, which has room for all. isConsulted is called only if it is short.
func ChooseOnPage(room Size, needs []Need, isNeeded, isConsulted func(panel int) bool) (kept []int, keptNeeds []Need) {
	isShort := room[vertical] < shortStage
	if room[horizontal] < NarrowStage {
		if isShort {
			needs = forShortColumn(room, needs, isConsulted)
		}
		return seq.Indices(len(needs)), needs
	}
	if kept, keptNeeds = Choose(room, needs, isNeeded); !isShort || len(needs) > maxPanels {
		return kept, keptNeeds
	}
	var tight []int
	small := squeezed(room, needs)
	for k, n := range needs {
		if n.IsMain || isNeeded(k) {
			tight = append(tight, k)
		}
	}
	for k := range needs {
		if more := with(tight, k); !slices.Contains(tight, k) && isConsulted(k) && canHold(room, pick(small, more)) {
			tight = more
		}
	}
	hasLeft := func(k int) bool { return !slices.Contains(kept, k) }
	if !canHold(room, keptNeeds) || slices.ContainsFunc(tight, hasLeft) || losesRows(room, keptNeeds) {
		return tight, pick(small, tight)
	}
	return kept, keptNeeds
}

// losesRows reports whether a horizontal table is too tall for the room.
func losesRows(room Size, needs []Need) bool {
	return slices.ContainsFunc(needs, func(n Need) bool {
		return n.Kind == HorizontalTable && n.Whole[vertical]*n.MinScale+n.Padding[vertical] > room[vertical]+1
	})
}

// forShortColumn sets the figures smaller if that brings the second into sight, or most of it, or saves the first its rows.
func forShortColumn(room Size, needs []Need, isConsulted func(panel int) bool) []Need {
	const all, most = 0.95, 0.6
	shows := func(needs []Need, share float64) bool {
		second := Column(room, needs)[1]
		return second.At[vertical]+share*second.Size[vertical] <= room[vertical]
	}
	small, smallest := atScale(needs, minTextScale), atScale(needs, lowTextScale)
	switch {
	case len(needs) > 1 && !shows(needs, all) && shows(smallest, most) && isConsulted(1):
		if shows(small, all) {
			return small
		}
		return smallest
	case losesRows(room, small[:min(len(needs), 1)]):
		return smallest
	case losesRows(room, needs[:min(len(needs), 1)]):
		return small
	}
	return needs
}

func atScale(needs []Need, scale float64) []Need {
	needs = slices.Clone(needs)
	for k := range needs {
		if n := &needs[k]; n.Kind != Listing && n.Kind != Prose {
			n.MinScale, n.SmallestScale = scale, min(n.smallest(), scale)
		}
	}
	return needs
}

// squeezed asks for the least of each figure that is still of use: its whole height at a small scale, and a share of the width.
func squeezed(room Size, needs []Need) []Need {
	const mainWidth, lesserWidth = 0.45, 0.36
	needs = atScale(needs, minTextScale)
	for k := range needs {
		n, share := &needs[k], lesserWidth
		if n.IsMain {
			share = mainWidth
		}
		if losesRows(room, needs[k:k+1]) {
			n.MinScale, n.SmallestScale = lowTextScale, lowTextScale
		}
		if n.Kind != Listing && n.Kind != Prose {
			n.Least = Size{}
			n.keep(room, Size{share, 1})
		}
	}
	return needs
}
