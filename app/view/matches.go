package view

import (
	"iter"
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/app/i18n"
)

type match = ahocorasick.Match

// matchList is the table of matches, which also shades them in the text as they are found.
type matchList struct {
	list    []match
	found   *series // one cell: how many have been found
	table   *Table
	explain func(f *Frame, m match) // lights more than the match's place in the text; may be nil
}

func matchesAt(starts []int, length int) iter.Seq[match] {
	return slices.Values(collect(len(starts), func(k int) match { return match{Start: starts[k], End: starts[k] + length} }))
}

// matches lists the matches, of which there are total, up to the limit.
func (b *builder) matches(place Place, text []rune, row *Field, all iter.Seq[match], total int) *matchList {
	ml := &matchList{}
	for m := range all {
		if len(ml.list) == b.limits.Matches {
			b.notify(Info, "", "limit.matches", "size", total, "limit", b.limits.Matches)
			b.Answers["truncated"] = true
			break
		}
		ml.list = append(ml.list, m)
	}
	ml.found = b.series([]int{len(ml.list)})
	b.Answers["matches"] = collect(len(ml.list), func(k int) [3]int { return [3]int{ml.list[k].Start, ml.list[k].End, ml.list[k].Pattern} })
	b.Answers["count"] = total
	b.fact("fact.matches", "count", total)
	ml.addTable(b, place, text, row)
	ml.shade(row, len(text))
	return ml
}

func (ml *matchList) isFound(k int) bool { return k < ml.found.atOr(0, 0) }

func (ml *matchList) addTable(b *builder, place Place, text []rune, row *Field) {
	t := b.records("matches", place, i18n.Raw("#"), len(ml.list), 1)
	column := func(label string, value func(m match) int) {
		t.numbers(i18n.M(label), digits(len(text)), func(k int) int {
			if !ml.isFound(k) {
				return none
			}
			return b.pos(value(ml.list[k]))
		})
	}
	column("field.first", func(m match) int { return m.Start })
	column("field.last", func(m match) int { return m.End - 1 })
	width := 0
	for _, m := range ml.list {
		width = max(width, m.End-m.Start)
	}
	t.words(i18n.M("field.match"), width, func(k int) []rune {
		if !ml.isFound(k) {
			return nil
		}
		return text[ml.list[k].Start:ml.list[k].End]
	})
	t.explain = func(f *Frame, k int) {
		if m := ml.list[k]; ml.isFound(k) {
			f.markRange(row, m.Start, m.End, Linked)
			f.detail("detail.match", "string", quoted(text[m.Start:m.End]...), "first", b.pos(m.Start), "last", b.pos(m.End-1))
			if ml.explain != nil {
				ml.explain(f, m)
			}
		}
	}
	ml.table = t
}

func (ml *matchList) shade(row *Field, length int) {
	// Matches come by rising end, so the positions not yet covered form a stack.
	coveredBy := collect(length, func(int) int32 { return int32(len(ml.list)) })
	var open []int
	next := 0
	for k, m := range ml.list {
		for ; next < m.End; next++ {
			open = append(open, next)
		}
		for ; len(open) > 0 && open[len(open)-1] >= m.Start; open = open[:len(open)-1] {
			coveredBy[open[len(open)-1]] = int32(k)
		}
	}
	row.shade = func(i int) Role { return roleIf(i < length && ml.isFound(int(coveredBy[i])), Match) }
}

// report records that the next match has been found. Its result marks that match's row.
func (ml *matchList) report() func(*Frame) {
	ml.found.add(0, 1)
	k := ml.found.live[0] - 1
	return func(f *Frame) {
		for _, field := range ml.table.Fields[1:] {
			f.mark(field, k, Match)
		}
	}
}

// showFirst slides the pattern under the first match in the finished result, and under any match in focus.
func (ml *matchList) showFirst(b *builder, slot *Field, pattern []rune) {
	b.closing = func(f *Frame) {
		if len(ml.list) > 0 {
			f.slide(slot, pattern, ml.list[0].Start)
		}
	}
	more := ml.explain
	ml.explain = func(f *Frame, m match) {
		if f.slide(slot, pattern, m.Start); more != nil {
			more(f, m)
		}
	}
}
