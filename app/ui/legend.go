package ui

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

// sign is an entry of the legend: its swatch's CSS class, and its message key.
type sign struct{ Class, Name string }

// legendSigns lists the lines and circles of the graphs on stage, and then the colours that the frame uses there.
func (p *Page) legendSigns() []sign {
	var roles scene.Role
	var signs []string
	var pictures []*scene.Panel
	for _, panel := range p.scene.Panels {
		if !p.stage.IsOn(panel.ID) {
			continue
		}
		roles |= p.frame.Roles(panel)
		if panel.Graph != nil && !p.stage.IsTable(panel.ID) {
			pictures = append(pictures, panel)
			for _, class := range panel.Graph.Legend() {
				if isHidden := p.state.Get("links") == "none" && strings.HasSuffix(class, "-link"); !isHidden && !slices.Contains(signs, class) {
					signs = append(signs, class)
				}
			}
		}
	}
	signs = append(signs, (roles &^ (scene.Clone | scene.Twin | scene.Selected)).Names()...)
	return seq.Of(len(signs), func(k int) sign { return sign{signs[k], scene.SignName(signs[k], pictures)} })
}

// footnote explains what is pointed at, or else the colours and the kinds of line.
type footnote struct {
	app.Compo
	Voice      voice
	Details    []i18n.Msg
	HidesLinks bool
	Signs      []sign
}

func (f *footnote) Render() app.UI {
	v, hint := f.Voice, "ui.pointHint"
	if f.HidesLinks {
		hint = "ui.linksHint"
	}
	return el("div", "footnote"+when(len(f.Details) > 0, " active"),
		el("div", "details", v.sentences(f.Details)...).ID("details").Aria("live", "polite"),
		el("div", "key", v.label("p", "hint", hint), legend(v, f.Signs)),
	)
}

func legend(v voice, signs []sign) app.UI {
	return el("ul", "legend", each(signs, func(_ int, s sign) app.UI {
		return el("li", "", el("span", "swatch "+s.Class), app.Text(v.say(s.Name)))
	})...).Aria("label", v.say("ui.legend"))
}
