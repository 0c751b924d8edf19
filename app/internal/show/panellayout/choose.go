package panellayout

import (
	"cmp"
	"slices"

	"stringlab/app/internal/model/seq"
)

// This file decides which panels there is room for.

// MarkMain makes the first figure the main one.
func MarkMain(needs []Need) {
	if k := slices.IndexFunc(needs, func(n Need) bool { return n.Kind != Listing && n.Kind != Prose }); k >= 0 {
		needs[k].IsMain = true
	}
}

// Choose returns the panels that stay, in order, and what they need. The main one is whole if it can be, and
// no other is cropped below its least. isNeeded, which is called only if they do not all fit, picks those that must stay.
func Choose(room Size, needs []Need, isNeeded func(panel int) bool) (kept []int, keptNeeds []Need) {
	isLow := room[vertical] < lowStage
	if wished := withFloors(room, needs, allLarge); len(needs) > maxPanels || !isLow && suit(room, wished, true) {
		return seq.Indices(len(needs)), withClearMain(room, wished)
	}
	var lesser []int
	for k, n := range needs {
		if n.IsMain || k == 1 && isInputOfHugePicture(room, needs) || isNeeded(k) {
			kept = append(kept, k)
		} else {
			lesser = append(lesser, k)
		}
	}
	floored := needs
	for _, demand := range []demand{allLarge, mainWhole, mainLong, mainLarge} {
		if f := withFloors(room, needs, demand); canHold(room, pick(f, kept)) {
			floored = f
			break
		}
	}
	// The listing counts for less than the second figure, and for more than the third.
	importance := func(k int) int {
		if needs[k].Kind == Listing {
			return 3
		}
		return 2 * k
	}
	seq.Sort(lesser, func(a, b int) int { return cmp.Compare(importance(a), importance(b)) })
	wished := withFloors(room, needs, allLarge)
	for _, k := range lesser {
		floored = slices.Clone(floored)
		floored[k] = wished[k]
		more := with(kept, k)
		if suit(room, pick(floored, more), needs[k].Kind.IsPicture() && k > 1) && (!isLow || k == 1 && needs[k].Kind != Listing || !crowds(room, floored, kept, more)) {
			kept = more
		}
	}
	return kept, withClearMain(room, pick(floored, kept))
}

// withClearMain keeps a whole main picture as near to its MinScale as the others allow, with their rows of cells whole.
func withClearMain(room Size, needs []Need) []Need {
	const stride = 0.05
	main := mainPicture(needs)
	if main < 0 || len(needs) > maxPanels || room[vertical] < lowStage {
		return needs
	}
	n, raised := needs[main], slices.Clone(needs)
	for k, other := range needs {
		if other.Kind == HorizontalTable {
			raised[k].keep(room, Size{1, 0})
		}
	}
	for scale := min(n.fitting(room), n.MinScale); scale > n.smallest(); scale -= stride {
		for axis := range room {
			raised[main].Least[axis] = max(n.Least[axis], n.Whole[axis]*scale)
		}
		if canHold(room, raised) {
			return raised
		}
	}
	return needs
}

// isInputOfHugePicture reports whether the second panel is a row of cells that steps refer to, beside a main picture
// that has small labels even alone. That picture is better panned than shown without it.
func isInputOfHugePicture(room Size, needs []Need) bool {
	return mainPicture(needs) == 0 && needs[0].fitting(room) < needs[0].MinScale &&
		needs[1].Kind == HorizontalTable && needs[len(needs)-1].Kind == Listing && room[vertical] >= lowStage
}

// lowStage is the height below which there is room for only one row of panels, as on a phone on its side.
// There, only the second figure may take room that the others could use.
const lowStage = 280

// lowTextScale keeps the text of a table at 10 px.
const lowTextScale = 0.72

// crowds reports whether going from the panels kept to more of them costs the main one its size, or crops another further.
func crowds(room Size, needs []Need, kept, more []int) bool {
	const tolerance = 0.95
	before, after := Arrange(room, pick(needs, kept), Layout{}).Boxes, Arrange(room, pick(needs, more), Layout{}).Boxes
	for place, k := range kept {
		n, enough := needs[k], needs[k].MinScale
		if n.IsMain && n.Kind.IsPicture() {
			enough = 1
		}
		if n.fitting(after[slices.Index(more, k)].Size) < tolerance*min(n.fitting(before[place].Size), enough) {
			return true
		}
	}
	return false
}

// with returns some panels and one more, in order.
func with(panels []int, panel int) []int {
	return slices.Sorted(slices.Values(append(slices.Clip(panels), panel)))
}

func pick(needs []Need, panels []int) (picked []Need) {
	for _, k := range panels {
		picked = append(picked, needs[k])
	}
	return picked
}

// demand is how much is asked for the panels. Less is asked only if those that must stay cannot have more.
type demand int

const (
	allLarge  demand = iota // the main one is whole, and a lesser picture has a good window
	mainWhole               // a lesser picture has only its least
	mainLong                // the main one is cropped too, but has the room's whole length
	mainLarge               // it has only a good share of that
)

// The most of the room's width and height that is kept for a panel that is not whole.
var (
	mainShare   = Size{0.62, 0.58}
	lesserShare = Size{0.6, 0.5}
)

// withFloors raises the Least of each panel to what a demand asks for it.
func withFloors(room Size, needs []Need, d demand) []Need {
	needs = slices.Clone(needs)
	for k := range needs {
		n := &needs[k]
		switch {
		case n.IsMain:
			if room[vertical] < lowStage && d == allLarge {
				n.leadLowStage(room)
			}
			n.shrinkInto(room)
			n.Enough, n.Weight, n.CropPenalty = n.Whole, 2*max(n.Weight, 1), 2*max(n.CropPenalty, 1)
			n.keep(room, n.shareOf(room, d))
		case n.Kind.IsPicture() && d == allLarge:
			n.keep(room, lesserShare)
		}
	}
	return needs
}

// shareOf returns how much of a room the main panel may keep. One that is too large for it still gets its whole length.
func (n Need) shareOf(room Size, d demand) Size {
	share := mainShare
	switch {
	case d == mainLarge:
	case d < mainLong && (!n.Kind.IsPicture() || n.fitting(room) >= n.smallest()):
		share = Size{1, 1}
	case n.Whole[horizontal]/room[horizontal] > n.Whole[vertical]/room[vertical]:
		share[horizontal] = 1
	default:
		share[vertical] = 1
	}
	return share
}

// leadLowStage gives a main picture up to half the width, and lets a main table go down to 10 px before it loses a row.
func (n *Need) leadLowStage(room Size) {
	if n.Kind.IsPicture() {
		n.SmallestScale = max(n.smallest(), min(n.fitting(Size{room[horizontal] / 2, room[vertical]}), 1))
		n.MinScale = max(n.MinScale, n.SmallestScale)
	} else if n.Kind == HorizontalTable && n.Whole[horizontal]*n.smallest() < room[horizontal]-n.Padding[horizontal] {
		n.SmallestScale = lowTextScale
	}
}

// keep forbids cropping a panel, as far as a share of the room goes.
func (n *Need) keep(room, share Size) {
	for axis := range room {
		n.Least[axis] = max(n.Least[axis], min(n.Whole[axis]*n.smallest(), room[axis]*share[axis]-n.Padding[axis]))
	}
}

// shrinkInto lets a table be set smaller than usual, if that makes it whole.
func (n *Need) shrinkInto(room Size) {
	if fitting := n.fitting(room); !n.Kind.IsPicture() && fitting >= n.smallest() {
		n.MinScale = min(n.MinScale, fitting)
	}
	if !n.Kind.IsPicture() {
		n.SmallestScale = n.MinScale
	}
}

// suit reports whether the panels fit, with a main picture that no other picture outdoes or stands cropped beside.
// If mustBeClear, no picture may be below its MinScale either, or be drawn larger than a main one that has had to shrink.
func suit(room Size, needs []Need, mustBeClear bool) bool {
	isLesserPicture := func(n Need) bool { return n.Kind.IsPicture() && !n.IsMain }
	if fit := canHold(room, needs); !fit || mainPicture(needs) < 0 || !slices.ContainsFunc(needs, isLesserPicture) {
		return fit
	}
	boxes := Arrange(room, needs, Layout{}).Boxes
	main := mainPicture(needs)
	drawn := func(k int) float64 { return needs[k].filled(boxes[k]).area() }
	for k, n := range needs {
		isUnclear := n.Kind.IsPicture() && (boxes[k].Scale < n.MinScale || boxes[main].Scale < 1 && drawn(k) > drawn(main))
		if isLesserPicture(n) && n.isCropped(boxes[k]) || mustBeClear && isUnclear {
			return false
		}
	}
	return !OutdoesMainPicture(needs, boxes)
}

// mainPicture returns the main panel if it is a picture, and otherwise -1.
func mainPicture(needs []Need) int {
	return slices.IndexFunc(needs, func(n Need) bool { return n.IsMain && n.Kind.IsPicture() })
}

// OutdoesMainPicture reports whether the main panel is a picture, and another has a larger box.
func OutdoesMainPicture(needs []Need, boxes []Box) bool {
	main := mainPicture(needs)
	return main >= 0 && slices.ContainsFunc(boxes, func(b Box) bool { return b.area() > boxes[main].area() })
}

// canHold reports whether some plan gives every panel its least.
func canHold(room Size, needs []Need) bool {
	if len(needs) == 0 {
		return true
	}
	s := newSolver(room, needs)
	return slices.ContainsFunc(s.plans(), s.canHold)
}
