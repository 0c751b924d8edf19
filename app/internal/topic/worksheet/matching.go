package worksheet

import (
	"cmp"
	"slices"
	"strconv"

	"stringlab/algo/boyermoore"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/handout"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
)

// This file has the sheets on finding patterns in a text.

// fitting shades the positions of the text at which m characters do not fit.
func (x *draft) fitting(m int, r handout.Row) handout.Row {
	return shaded(len(x.text)-m+1, len(x.text), r)
}

func naive(x *draft) {
	x.giveSearch()
	x.part(i18n.M("worksheet.naive"), x.under("t", x.text, x.fitting(len(x.pattern), asked("comparisons", x.row("text", "field.comparisons"))))...)
	x.matchesLine()
}

// patternOrText follows the views that show the tables of the text when there is no pattern.
func (x *draft) patternOrText() {
	if len(x.pattern) == 0 {
		x.text, x.pattern = nil, x.text
	}
}

func kmp(x *draft) {
	x.patternOrText()
	x.giveSearch()
	convention := x.State.Get("fail")
	fail := asked("fail", x.fieldRow(x.Panel("fail").Table.Fields[2]))
	if convention == "next" {
		fail = started(1, fail)
	}
	x.part(i18n.Named("worksheet.kmp", "meaning", i18n.Named("worksheet.kmp."+convention, "none", x.Pos(-1))), x.under("p", x.pattern, fail)...)
	if len(x.text) == 0 {
		return
	}
	matched := seq.Of(len(x.text), func(i int) int {
		k := min(len(x.pattern), i+1)
		for !slices.Equal(x.pattern[:k], x.text[i+1-k:i+1]) {
			k--
		}
		return k
	})
	x.part(i18n.M("worksheet.kmp.search"), x.under("t", x.text, asked("k", row(i18n.Raw("k"), numbers(matched, 0))))...)
	x.matchesLine()
}

func z(x *draft) {
	if len(x.pattern) == 0 {
		x.giveText()
		x.part(i18n.M("worksheet.z"), x.under("s", x.text, started(1, x.ask("z", "z")))...)
		return
	}
	x.giveSearch()
	x.part(i18n.Named("worksheet.z.joined", "task", i18n.M("worksheet.z")), x.row("joined", "i"), x.row("joined", "s"), started(1, x.ask("joined", "z")))
	x.matchesLine()
}

func boyerMoore(x *draft) {
	x.patternOrText()
	x.giveSearch()
	mode := x.Chosen("mode")
	table := []handout.Row{x.row("badCharacter", "ch"), x.ask("badCharacter", "last")}
	if mode != "bm" {
		table = append(table, x.ask("badCharacter", "shift"))
	}
	x.part(i18n.Named("worksheet.bm.last."+mode, "none", x.Pos(-1), "end", x.Pos(len(x.pattern)-1), "after", x.Pos(len(x.pattern))), table...)
	if mode == "bm" {
		x.part(i18n.M("worksheet.bm.good"), x.positions("j", len(x.pattern)), letters("p", x.pattern), x.ask("goodSuffix", "good"))
	}
	if len(x.text) == 0 {
		return
	}
	compared, counts := make([]string, len(x.text)), map[int]int{}
	variant := map[string]boyermoore.Variant{"bm": boyermoore.BoyerMoore, "horspool": boyermoore.Horspool, "sunday": boyermoore.Sunday}[mode]
	boyermoore.Search(variant, x.text, x.pattern, func(e boyermoore.Event) {
		if e.Kind == boyermoore.Equal || e.Kind == boyermoore.Differ {
			counts[e.Start]++
			compared[e.Start] = strconv.Itoa(counts[e.Start])
		}
	})
	task := i18n.Named("worksheet.bm.search", "rule", i18n.Named("worksheet.bm.rule."+mode, "cell", x.CellName("good", 0)))
	x.part(task, x.under("t", x.text, x.fitting(len(x.pattern), asked("comparisons", row(i18n.M("field.comparisons"), compared))))...)
	x.matchesLine()
}

func shift(x *draft) {
	const maxRows = 10
	x.giveSearch()
	if x.State.Get("classes") == "1" {
		x.give(i18n.M("worksheet.shift.classes"))
	}
	on, off, update := 1, 0, "D = ((D << 1) | 1) & mask[t[i]]"
	if x.Chosen("mode") == "or" {
		on, off, update = 0, 1, "D = (D << 1) | mask[t[i]]"
	}
	masks, bits := []handout.Row{x.row("masks", "j"), x.row("masks", "p")}, x.under("t", x.text)
	for _, field := range x.Panel("masks").Table.Fields[2:] {
		mask, letter := x.fieldRow(field), i18n.English.Text(field.Label)
		letter = letter[len("mask['") : len(letter)-len("']")]
		mask.Label = i18n.Named("worksheet.shift.mask", "letter", i18n.Literal(letter))
		masks = append(masks, asked("mask "+letter, mask))
	}
	for j, field := range x.Panel("bits").Table.Fields[2:] {
		bit := x.fieldRow(field)
		bit.Label = i18n.Named("worksheet.shift.bit", "bit", x.Pos(j))
		bits = append(bits, asked("bit "+strconv.Itoa(x.Pos(j)), bit))
	}
	if max(len(masks), len(bits))-2 > maxRows {
		x.refusal = new(i18n.Named("worksheet.error.bits", "limit", maxRows))
	}
	x.part(i18n.Named("worksheet.shift.masks", "on", on, "off", off), masks...)
	x.part(i18n.Named("worksheet.shift.search", "on", on, "off", off, "update", i18n.Code(update)), bits...)
	x.matchesLine()
}

func ahoCorasick(x *draft) {
	x.giveWords("patterns")
	x.giveString("text", x.text)
	fail := asked("fail", x.row("states", "link"))
	fail.Label = i18n.Raw("fail")
	p := x.part(i18n.M("worksheet.ac"), x.row("states", "field.state"), shaded(0, 1, fail), shaded(0, 1, x.ask("states", "output")))
	p.Shown, p.Solved = x.diagram("ac", nil), x.diagram("ac", func(e scene.Edge) bool { return e.To != 0 })
	for v := range p.Shown.Nodes {
		p.Shown.Nodes[v].Row *= 1.4 // room for a pencil
	}
	if len(x.text) > 0 {
		x.part(i18n.M("worksheet.ac.search"), letters("t", x.text), asked("state", x.row("text", "field.state")))
		x.part(i18n.M("worksheet.ac.count"), x.row("counts", "field.pattern"), asked("counts", x.row("counts", "field.occurrences")))
	}
}

func rollingHash(x *draft) {
	const most = 1000
	radix, radixErr := strconv.Atoi(cmp.Or(x.State.Get("radix"), "31"))
	mod, modErr := strconv.Atoi(cmp.Or(x.State.Get("mod"), "101"))
	if radixErr != nil || modErr != nil || max(radix, mod) > most {
		x.refusal = new(i18n.Named("worksheet.error.modulus", "limit", most))
		return
	}
	x.giveSearch()
	m, isRising := len(x.pattern), x.State.Get("powers") == "rising"
	formula := ""
	for j := range m {
		power := m - 1 - j
		if isRising {
			power = j
		}
		formula += when(j > 0, " + ") + "x" + string([]rune("₀₁₂₃₄₅₆₇₈₉")[j]) + when(power > 0, "·"+strconv.Itoa(radix)) + when(power > 1, string([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[power]))
	}
	ofPattern := *x
	ofPattern.Scene = x.catalogue.Build(x.State.With("text", x.words[0]), link.PageLimits)
	ofPattern.frame = ofPattern.Frame(link.Finished, scene.Focus{})
	hash := x.Answers["patternHashes"].([]string)[0]
	x.part(i18n.Named("worksheet.hash", "formula", i18n.Code("("+formula+") mod "+strconv.Itoa(mod))), letters("p", x.pattern), ofPattern.row("text", "field.code"))
	x.line("hash", false, hash)

	windows := asked("windows", x.row("text", "hash.window"))
	windows.Label = i18n.M("field.hash")
	var collisions []int
	for i, c := range windows.Cells[:len(x.text)-m+1] {
		if c.Text == hash && !slices.Equal(x.text[i:i+m], x.pattern) {
			collisions = append(collisions, i)
		}
	}
	x.part(i18n.Named("worksheet.hash.search", "length", m), x.under("t", x.text, x.row("text", "field.code"), x.fitting(m, windows))...)
	x.matchesLine()
	x.line("collisions", false, numbers(collisions, x.Base)...)
}
