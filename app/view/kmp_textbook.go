package view

import (
	"strconv"

	"stringlab/algo/kmp"
	"stringlab/app/i18n"
	"stringlab/app/internal/check"
)

// textbookTables shows next and nextval as Chinese textbooks define them, always from 1, and Knuth's table.
type textbookTables struct {
	*failArray
	strong            []int
	letters, nextvals *Field
}

func (a *failArray) addTextbookTables() {
	v := textbookTables{failArray: a, strong: kmp.Strong(a.s, a.borders.final)}
	t := a.table("textbook", Full, len(a.s))
	t.counter(i18n.Raw("j"), 1)
	v.letters = t.characters(i18n.Raw("p"), a.s)
	add := func(name, label string, value func(i int) int, explain func(*Frame, int)) *Field {
		field := t.numbers(i18n.Raw(label), max(digits(len(a.s)), 2), func(i int) int {
			if !v.isKnown(i) {
				return none
			}
			return value(i)
		})
		field.Array, a.Arrays[name] = name, collect(len(a.s), value)
		field.explain = func(f *Frame, i int) {
			if v.isKnown(i) {
				explain(f, i)
			}
		}
		return field
	}
	add("next1", "next", v.next, v.explainNext)
	v.nextvals = add("nextval", "nextval", func(i int) int { return v.strong[i] + 1 }, v.explainNextval)
	add("strong", "strong", func(i int) int { return v.strong[i] }, v.explainStrong)
	a.checkables[len(a.checkables)-1].field = v.nextvals // the strong table now has a place of its own
}

// isKnown reports whether the border that cell i comes from has been computed.
func (v textbookTables) isKnown(i int) bool { return v.borders.at(max(i-1, 0)) != none }

func (v textbookTables) next(i int) int {
	if i == 0 {
		return 0
	}
	return v.borders.final[i-1] + 1
}

func cellFrom1(array string, i int) i18n.Code {
	return i18n.Code(array + "[" + strconv.Itoa(i+1) + "]")
}

func (v textbookTables) explainNext(f *Frame, i int) {
	if i == 0 {
		f.detail("kmp.why.first", "cell", cellFrom1("next", 0))
		return
	}
	border := v.next(i) - 1
	f.markRange(v.letters, i-border, i, Twin)
	f.markRange(v.letters, 0, border, Linked)
	f.detail("kmp.why.next", "cell", cellFrom1("next", i), "value", border+1, "j", i+1, "prefix", quoted(v.s[:i]...), "border", border)
}

func (v textbookTables) explainNextval(f *Frame, i int) {
	if i == 0 {
		f.detail("kmp.why.first", "cell", cellFrom1("nextval", 0))
		return
	}
	there, key := v.next(i)-1, "kmp.why.differs"
	f.mark(v.letters, i, Linked)
	f.mark(v.letters, there, Linked)
	if v.s[there] == v.s[i] {
		key = "kmp.why.same"
		f.mark(v.nextvals, there, Linked)
	}
	f.detail(key, "cell", cellFrom1("nextval", i), "value", v.strong[i]+1, "j", i+1, "next", there+1, "here", quoted(v.s[i]), "there", quoted(v.s[there]))
}

func (v textbookTables) explainStrong(f *Frame, i int) {
	v.explainNextval(f, i)
	f.detail("kmp.why.strong", "cell", cellFrom1("strong", i-1), "value", v.strong[i])
}

// checkStrong lets a paste be Knuth's table, whose cell j comes from the border before position j.
func (a *failArray) checkStrong() {
	a.checkables = append(a.checkables, checkable{
		target: func() *check.Target { return check.Strong(a.s) }, of: [][]rune{a.s},
		series: a.borders, lag: 1, field: a.field, view: "kmp",
	})
}
