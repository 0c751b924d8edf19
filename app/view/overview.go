package view

import "stringlab/app/i18n"

var overviewTopic = Topic{ID: "overview", form: form{
	inputs: append([]Input{textInput, patternsInput, failInput, z0Input, baseInput, linksInput}, checkInputs("fail", "z", "sa", "rank", "lcp")...),
	examples: []string{
		"text=ABAABAAAB&p=ABA&p=BAA&p=AAB",
		"text=sasherhs&p=say&p=she&p=shr&p=he&p=her",
		"text=字串字串處理&p=字串&p=串處",
	},
	build: buildOverview,
}}

func buildOverview(b *builder) {
	text, patterns := b.text(), b.patterns()
	byPosition := b.strip("arrays", Aside, "i", len(text))
	row := byPosition.characters(i18n.M("field.text"), text)
	b.failArray(byPosition, row, text)
	b.zArray(byPosition, "z", row, nil, text)

	sa := b.saView(text, row)
	sa.addRank(byPosition)
	byRow := b.strip("sorted", Aside, "", len(text))
	byRow.Fields[0].Label = i18n.M("field.row")
	sa.addSA(byRow)
	sa.addLCP(byRow)

	b.samView([][]rune{text}, []*Field{row})
	ac := b.acView(text, patterns, row)
	b.graph("trie", Half, treeGraph(ac.m, transition, ac.trie.Depth))
	b.graph("ac", Half, treeGraph(ac.m, anyKind, ac.trie.Depth))
	ac.addMatches(Aside)
}
