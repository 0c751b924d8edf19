package ui

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/link"
)

// generator fills the text with a well-known kind of string.
func (p *Page) generator() app.UI {
	in, ok := form.InputFor(p.state, "text")
	if !ok || in.Kind != form.Text {
		return el("div", "absent")
	}
	var kinds []option
	for _, kind := range form.Generators {
		kinds = append(kinds, option{kind, p.say("ui.generator." + kind)})
	}
	number := func(id, key, standard string) app.UI {
		return p.labelled(key, void("input").ID(id).Attr("type", "number").Attr("min", 0).Attr("placeholder", standard))
	}
	return el("div", "generator",
		p.labelled("ui.generator", p.selectBox("generator", kinds, p.generatorKind, func(kind string) { p.generatorKind = kind })),
		number("length", "ui.length", "16"), number("seed", "ui.seed", "1"),
		p.button("", app.Text(p.say("ui.generate")), p.generate, "generate").ID("generate"),
	)
}

func (p *Page) generate() {
	var numbers []int
	for _, field := range []struct {
		id   string
		most int
	}{{"length", link.PageLimits.Input}, {"seed", 1e9}} {
		typed := cmp.Or(byID(field.id).Get("value").String(), byID(field.id).Get("placeholder").String())
		n, err := strconv.Atoi(typed)
		if err != nil || n < 0 || n > field.most {
			p.notices = []form.Notice{{Severity: form.Damaged, Key: "text", Msg: i18n.Named("error.range", "value", i18n.Literal(typed), "least", 0, "most", field.most)}}
			p.show()
			return
		}
		numbers = append(numbers, n)
	}
	in, _ := form.InputFor(p.state, "text")
	p.open(in.Put(p.state, form.Generate(cmp.Or(p.generatorKind, form.Generators[0]), numbers[0], uint64(numbers[1]))).At(link.Finished).With("state"))
}
