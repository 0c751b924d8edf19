package bm

import (
	"slices"
	"strconv"

	"stringlab/algo/boyermoore"
	"stringlab/app/internal/model/scene"
)

// slide is what the finished result shows under a position that was tried:
// each rule's slide, or for a variant with one rule, the position that it leads to.
type slide struct {
	start int
	cells [2]int
}

func (m *matcher) slideOf(e boyermoore.Event) slide {
	switch {
	case m.variant != boyermoore.BoyerMoore:
		return slide{e.Start, [2]int{m.Pos(e.Start + e.Bad)}}
	case e.J < 0: // a match has no bad character
		return slide{e.Start, [2]int{scene.None, e.Good}}
	}
	return slide{e.Start, [2]int{e.Bad, e.Good}}
}

// sumUp gives the finished result a use for the rows in which the steps try their slides.
func (m *matcher) sumUp(slides []slide) {
	if len(slides) == 0 {
		return
	}
	rows, fact, widest := []*scene.Field{m.byBad, m.byGood}, "bm.fact.slides", -len(m.pattern)
	if m.byGood == nil {
		rows, fact, widest = rows[:1], "bm.fact.next", slides[len(slides)-1].cells[0]
	}
	m.Fact(fact)
	for k, row := range rows {
		row.Width = max(row.Width, len(strconv.Itoa(widest)))
		m.AlsoClosing(func(f *scene.Frame) {
			f.Show(row, func(i int) string {
				at, isTried := slices.BinarySearchFunc(slides, i, func(s slide, start int) int { return s.start - start })
				if !isTried || slides[at].cells[k] == scene.None {
					return ""
				}
				return strconv.Itoa(slides[at].cells[k])
			})
		})
	}
}
