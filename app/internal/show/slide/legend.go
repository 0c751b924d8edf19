package slide

import (
	"cmp"
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

// legendEntry is a swatch with its name. Its name is that of its message, and a graph's entry has no role.
type legendEntry struct {
	name string
	role scene.Role
	key  string // of a graph's message, which may be more exact than its name
}

var roleEntries = []legendEntry{
	{"current", scene.Current, ""}, {"compared", scene.Compared, ""}, {"match", scene.Match, ""}, {"mismatch", scene.Mismatch, ""},
	{"window", scene.Window, ""}, {"link", scene.Link, ""}, {"cloned", scene.Clone, ""}, {"linked", scene.Linked, ""},
}

// legendEntries lists the lines and circles of the graphs on the slide, and then the roles of its phase, or in a lesson its own.
func (l *layout) legendEntries(f *scene.Frame) (legendEntries []legendEntry) {
	add := func(s legendEntry) {
		if !slices.ContainsFunc(legendEntries, func(t legendEntry) bool { return t.name == s.name }) {
			legendEntries = append(legendEntries, s)
		}
	}
	for _, p := range l.sources() {
		if p.Graph != nil {
			for _, name := range p.Graph.Legend() {
				add(legendEntry{name: name, key: scene.SignName(name, l.sources())})
			}
		}
	}
	roles := l.rolesOf(f)
	if !l.isInLesson() {
		roles |= l.roles
	}
	roles |= scene.RoleIf(roles&(scene.Selected|scene.Twin) != 0, scene.Linked)
	for _, s := range roleEntries {
		if roles&s.role != 0 {
			add(s)
		}
	}
	return legendEntries
}

const swatchWidth = 22

func (s legendEntry) draw(c *canvas, x float64) {
	stroke := func(attributes string) {
		c.printf(`<path d="M%.1f,0 L%.1f,0" fill="none"%s/>`, x, x+swatchWidth, attributes)
	}
	circle := func(radius float64, fill, colour string) {
		c.printf(`<circle cx="%.1f" cy="0" r="%.0f" fill="%s"%s/>`, x+swatchWidth-9, radius, fill, stroked(colour, 1.2, ""))
	}
	switch s.name {
	case "transition":
		stroke(stroked(ink, 1.6, ""))
	case "suffix-link":
		stroke(stroked(colourOf(scene.Link), 1.6, "5 2"))
	case "output-link":
		stroke(stroked(colourOf(scene.Match), 2.4, "0.1 4") + ` stroke-linecap="round"`)
	case "accepting":
		circle(9, paper, ink)
		circle(6, paper, ink)
	case "cloned":
		colour, fill := scene.Clone.Ink()
		circle(9, fill, colour)
	default:
		c.mark(box{x + swatchWidth - 18, -9, 18, 18}, s.role)
	}
}

const legendText = 16

// write draws the swatch and the name from x, and returns where they end.
func (s legendEntry) write(c *canvas, x float64, language i18n.Language) float64 {
	m := i18n.M(cmp.Or(s.key, "legend."+s.name))
	name := textStyle{colour: faint}.message(language, m)
	s.draw(c, x)
	x += swatchWidth + 6
	c.write(name, x, 0, legendText, "start")
	return x + name.ems()*legendText
}

// counter says which step or question a slide shows.
func (l *layout) counter(f *scene.Frame, cue Cue) line {
	counter := i18n.Named("slide.step", "step", f.Step, "last", l.scene.Steps()-1)
	switch {
	case cue.IsAnswer && cue.count > 0:
		counter = i18n.Named("slide.answerOf", "number", cue.number, "count", cue.count)
	case cue.IsAnswer:
		counter = i18n.M("slide.answer")
	case cue.count > 0:
		counter = i18n.Named("slide.questionOf", "number", cue.number, "count", cue.count)
	case cue.Asked > 0:
		counter = i18n.M("slide.question")
	case f.Step == link.Finished:
		counter = i18n.M("slide.finished")
	}
	return textStyle{colour: faint}.message(l.language, counter)
}

// drawFooter writes the counter and the legend.
func (l *layout) drawFooter(c *canvas, f *scene.Frame, cue Cue) {
	const counterWidth, middle = 190, height - footerHeight/2
	c.writeIn(box{margin, middle, counterWidth - spacing, 0}, l.counter(f, cue), legendText, "start")
	var legend canvas
	x := 0.0
	for _, s := range l.legendEntries(f) {
		x = s.write(&legend, x+2*spacing, l.language)
	}
	scale := min((inner-counterWidth)/max(x, 1), 1)
	c.scaled(width-margin-scale*x, middle, scale, func() { c.WriteString(legend.String()) })
}
