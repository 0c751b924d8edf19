package panellayout

import (
	"slices"

	"stringlab/app/internal/show/tablelayout"
)

const (
	usefulHeight = 220 // of a panel that can pan or scroll
	usefulRows   = 6 * tablelayout.RowHeight
)

// Column stacks the panels, for a room too narrow for two side by side. If they do not
// all fit at a readable size, the boxes run on below the room, which then scrolls.
// A listing has only the room that the others cannot use.
func Column(room Size, needs []Need) []Box {
	needs = slices.Clone(needs)
	heights, wanted := make([]float64, len(needs)), make([]float64, len(needs))
	spare, allWanted, listing := room[vertical]+Gap, 0.0, 0.0
	for k := range needs {
		n := &needs[k]
		n.Whole = Size{max(n.Whole[horizontal], 1), max(n.Whole[vertical], 1)}
		fitting := (room[horizontal] - n.Padding[horizontal]) / n.Whole[horizontal]
		if !n.Kind.IsPicture() && n.Kind != Listing && fitting >= minTextScale {
			n.MinScale = min(n.MinScale, fitting)
		}
		height := func(content float64) float64 { return min(content+n.Padding[vertical], room[vertical]) }
		heights[k] = height(min(n.Enough[vertical], n.Whole[vertical]) * n.MinScale)
		switch rest := room[vertical] - Gap - boardHeight(needs); {
		case n.IsMain && n.Kind == VerticalTable && boardHeight(needs) > 0 && rest >= height(usefulRows*n.MinScale):
			heights[k] = min(rest, height(n.Whole[vertical]*n.MinScale))
		case n.IsMain && n.fitting(room) >= n.smallest():
			heights[k] = height(n.Whole[vertical] * min(n.MinScale, fitting))
		case n.IsMain && n.Kind != HorizontalTable:
			heights[k] = height(min(n.Whole[vertical]*n.MinScale, max(room[vertical]*mainShare[vertical], usefulHeight)))
		case n.Kind.IsPicture():
			heights[k] = height(max(min(n.Whole[vertical]*n.MinScale, usefulHeight), n.Least[vertical]/2))
		case n.Kind == VerticalTable:
			heights[k] = min(heights[k], height(usefulRows*n.MinScale))
		}
		wanted[k] = max(height(n.Whole[vertical]*min(max(fitting, n.MinScale), n.MaxScale))-heights[k], 0)
		if n.Kind == Listing && len(needs) > 1 {
			wanted[k], listing = 0, heights[k]+Gap
			continue
		}
		spare -= heights[k] + Gap
		allWanted += wanted[k]
	}
	granted := min(max(spare, 0), allWanted)
	idle := max(spare-granted-listing, 0) / float64(len(needs))
	boxes, top := make([]Box, len(needs)), 0.0
	for k, n := range needs {
		boxes[k] = Box{At: Size{0, top}, Size: Size{room[horizontal], heights[k] + granted*wanted[k]/max(allWanted, 1) + idle}}
		n.fit(&boxes[k])
		top += boxes[k].Size[vertical] + Gap
	}
	return boxes
}

// boardHeight returns that of the second panel if it is a tall table of cells that steps work on, and otherwise 0.
// A main table of records scrolls to keep such a board in sight, or the column would jump between the two.
func boardHeight(needs []Need) float64 {
	if len(needs) < 3 || needs[1].Kind != HorizontalTable || needs[len(needs)-1].Kind != Listing {
		return 0
	}
	if height := needs[1].Whole[vertical]*needs[1].MinScale + needs[1].Padding[vertical]; height > usefulHeight {
		return height
	}
	return 0
}
