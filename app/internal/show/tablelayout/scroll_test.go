package tablelayout

import (
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
)

func TestShowingTakesInWhatFitsBesideTheCurrentCell(t *testing.T) {
	table := &scene.Table{Len: 90}
	table.Counter(i18n.Raw("i"), 0)
	g := New(table, i18n.English, 1, false)
	port := g.Showing(Viewport{Width: g.X(11), Height: 100}, scene.Focus{Index: 40}, []int{80, 49, 39})
	if first := port.Left / minCellWidth; first != 40 {
		t.Errorf("the ten cells in view start at %d", first)
	}
}

func TestTheWindowCoversThePortAndKeepsItsSize(t *testing.T) {
	for _, isVertical := range []bool{false, true} {
		table := &scene.Table{Len: 200, Vertical: isVertical}
		table.Counter(i18n.Raw("i"), 0)
		g := New(table, i18n.English, 1, false)
		for length := 60; length < 500; length += 7 {
			sizes := map[int]bool{}
			for offset := 0; offset < 7000; offset += 3 {
				port := g.Within(Viewport{Left: offset, Top: offset, Width: length, Height: length})
				w := g.Visible(port)
				start, from, first, end := g.X, port.Left, w.Left, w.Right
				if isVertical {
					start, from, first, end = g.Y, port.Top, w.Top, w.Bottom
				}
				if start(first) > from+start(1) || start(end) < from+length {
					t.Fatalf("%v leaves a gap in %v", w, port)
				}
				sizes[end-first] = true
			}
			if len(sizes) != 1 {
				t.Fatalf("a port of %d pixels has windows of the sizes %v", length, sizes)
			}
		}
	}
}
