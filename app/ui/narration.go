package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/scene"
	"stringlab/app/link"
)

// narration is the column beside the figures: the answers, the focus, the pseudo-code and the legend.
func (p *Page) narration(figures []app.UI) []app.UI {
	facts := each(p.scene.Facts, func(_ int, m i18n.Msg) app.UI { return p.sentence("li", "", m) })
	for i, offer := range p.scene.Offers {
		state := func() link.State {
			if target := p.scene.Offers[i].State; !target.Equal(link.New(target.View)) {
				return target
			}
			return p.viewState(p.scene.Offers[i].State.View) // a bare view takes the input along, as in the navigation
		}
		facts = append(facts, el("li", "", p.linkTo("", "#"+link.New(offer.State.View).Fragment(), state, i, app.Text(p.language.Text(offer.Label)))))
	}
	details := p.sentences(p.frame.Details)
	if len(details) == 0 {
		details = append(details, p.label("p", "hint", "ui.pointHint"))
	}
	code := &listing{page: p, Language: p.language, Line: p.frame.Line}
	if p.frame.Phase != nil {
		code.Code = p.frame.Phase.Code
	}
	return []app.UI{
		el("ul", "facts", facts...).ID("facts"),
		el("div", "details"+when(len(p.frame.Details) > 0, " active"), details...).ID("details").Aria("live", "polite"),
		el("div", "panels", figures...),
		code,
		el("dl", "variables", each(p.frame.Variables, func(_ int, v scene.Variable) app.UI {
			return el("div", "", el("dt", "", app.Text(v.Name)), el("dd", "", app.Text(v.Value)))
		})...).ID("variables"),
		&legend{page: p, Language: p.language, Signs: p.legendSigns()},
	}
}

// listing is the pseudo-code of the phase, with the current line.
type listing struct {
	app.Compo
	page     *Page
	Language i18n.Language
	Code     []string
	Line     int
}

func (l *listing) Render() app.UI {
	return el("ol", "code", each(l.Code, func(i int, line string) app.UI {
		item := el("li", "", app.Text(line))
		if i == l.Line {
			item.Aria("current", "step")
		}
		return item
	})...).ID("code").Aria("label", l.page.say("ui.code"))
}

func (p *Page) legendSigns() (signs []string) {
	for _, panel := range p.scene.Panels {
		if panel.Graph != nil {
			for _, sign := range panel.Graph.Legend() {
				if !slices.Contains(signs, sign) {
					signs = append(signs, sign)
				}
			}
		}
	}
	if p.scene.Steps() > 0 {
		signs = append(signs, "current", "compared", "mismatch", "window")
	}
	if p.scene.Steps() > 0 && slices.Contains(signs, "suffix-link") {
		signs = append(signs, "link")
	}
	return append(signs, "match", "linked")
}

// legend explains the colours and the kinds of line.
type legend struct {
	app.Compo
	page     *Page
	Language i18n.Language
	Signs    []string
}

func (l *legend) Render() app.UI {
	return el("ul", "legend", each(l.Signs, func(_ int, sign string) app.UI {
		return el("li", "", el("span", "swatch "+sign), app.Text(l.page.say("legend."+sign)))
	})...).Aria("label", l.page.say("ui.legend"))
}
