package lz

import (
	"slices"

	"stringlab/algo/lz"
	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

const copiesCode = `
sort the suffixes; i = {0}
while i ≤ {n-1}:
  among suffixes that start before i:
    up = nearest above i, if any   # above noneAbove
    down = nearest below i, if any # below noneBelow
  src = the one that shares more, or up
  k = what it shares with suffix i, or 0
  if k = 0: write s[i]; i = i+1    # literal
  else: write (src, k); i = i+k    # copy`

// copies shows LZ77: each factor with an arc to its source, and the sorted suffixes among which that is found.
type copies struct {
	*parse
	slot, suffix *scene.Field
	rank         []int32
	up           int // the neighbour above of the factor being recorded, or -1
}

// arcLanes is how many arcs can pass over one position.
const arcLanes = 3

func buildCopies(p *parse) {
	c := &copies{parse: p, slot: p.row.Table.Slot(i18n.M("lz.source"), p.s)}
	p.row.Table.Fields[0].Lanes, c.slot.Lanes = arcLanes, 1
	p.list.AddNumbers(i18n.M("lz.source"), func(k int) int {
		if source := p.factors[k].Source; source >= 0 {
			return p.Pos(source)
		}
		return scene.None
	})
	p.list.Explain = c.explain
	c.addSuffixes()
	c.addChecks()
	c.addArcs()
	p.Finale("parse", "factors")
	p.Record(func() {
		p.Phase("lz77", copiesCode, "parse", "earlier", "factors")
		lz.Factors77(p.s, c.record)
	})
}

func (c *copies) addSuffixes() {
	sa := suffixarray.Sort(c.s)
	c.rank = suffixarray.Rank(sa)
	t := c.AddTable("earlier", scene.Half, len(sa))
	t.Vertical = true
	t.Numbers(i18n.M("field.first"), phrase.Digits(len(sa)), func(row int) int { return c.Pos(int(sa[row])) }).Lanes = 1
	c.suffix = t.Words(i18n.M("field.suffix"), len(sa), func(row int) []rune { return c.s[sa[row]:] })
	// The suffixes that start before the next factor are those that it can be copied from.
	t.Fields[0].Shade = func(row int) scene.Role {
		return scene.RoleIf(c.list.Found() < len(c.factors) && int(sa[row]) < c.list.Boundaries[c.list.Found()], scene.Window)
	}
	t.Explain = func(f *scene.Frame, row int) {
		f.MarkRange(c.row, int(sa[row]), len(sa), scene.Linked)
		f.Detail("lz.detail.suffix", "start", c.Pos(int(sa[row])))
	}
}

func (c *copies) explain(f *scene.Frame, k int) {
	factor := c.factors[k]
	if factor.Source < 0 {
		f.Detail("lz.detail.literal")
		return
	}
	f.MarkRange(c.row, factor.Source, factor.Source+factor.End-factor.Start, scene.Twin)
	f.Detail("lz.detail.copy", "source", c.Pos(factor.Source))
}

// addArcs gives the finished result an arc for each copy that there is room for, and says if that is not all.
func (c *copies) addArcs() {
	drawn, all := c.withRoomForArcs(), 0
	for _, x := range c.factors {
		if x.Source >= 0 {
			all++
		}
	}
	if len(drawn) < all {
		c.Fact("lz.someArcs", "drawn", len(drawn), "copies", all)
	}
	heading := c.row.Table.Fields[0]
	c.AlsoClosing(func(f *scene.Frame) {
		for _, x := range drawn {
			f.Arc(heading, x.Start, heading, x.Source, i18n.Msg{}, scene.Link)
		}
	})
}

// withRoomForArcs returns as many copies as the lanes hold, the shortest arc first, since it is drawn lowest.
func (c *copies) withRoomForArcs() (drawn []lz.Factor) {
	const most = 60
	factors := slices.DeleteFunc(slices.Clone(c.factors[:min(len(c.factors), most)]), func(x lz.Factor) bool { return x.Source < 0 })
	seq.Sort(factors, func(a, b lz.Factor) int { return (a.Start - a.Source) - (b.Start - b.Source) })
	var lanes [arcLanes][]lz.Factor
	for _, x := range factors {
		crosses := func(y lz.Factor) bool { return x.Source < y.Start && y.Source < x.Start }
		if free := slices.IndexFunc(lanes[:], func(lane []lz.Factor) bool { return !slices.ContainsFunc(lane, crosses) }); free >= 0 {
			lanes[free], drawn = append(lanes[free], x), append(drawn, x)
		}
	}
	return drawn
}

func (c *copies) record(e lz.Event) {
	switch e.Kind {
	case lz.Above:
		c.up = e.Source
		c.Ask(func(f *scene.Frame) scene.Question { return c.howLong(f, e.Start) })
		c.recordCandidate(e, "up", "lz.above", "lz.noneAbove", "lz.unlikeAbove")
	case lz.Below:
		c.recordCandidate(e, "down", "lz.below", "lz.noneBelow", "lz.unlikeBelow")
	case lz.Literal:
		k := c.list.Report()
		c.Step("lz.literal", func(f *scene.Frame) {
			f.Say("char", phrase.Quoted(c.s[e.Start]))
			c.showStart(f, e.Start)
			c.list.MarkNew(f, k)
		})
		c.EndRound()
	default:
		k := c.list.Report()
		c.Step("lz.copy", func(f *scene.Frame) { c.describeCopy(f, e, k) })
		c.EndRound()
	}
}

func (c *copies) showSuffix(f *scene.Frame, i int) {
	c.showStart(f, i)
	f.Mark(c.suffix.Table.Fields[0], int(c.rank[i]), scene.Current)
	f.Point(c.suffix.Table.Fields[0], int(c.rank[i]), "i", scene.Current)
}

// showSource slides the text from the source under i, and marks how far they agree.
func (c *copies) showSource(f *scene.Frame, e lz.Event, name string) {
	length, heading := e.End-e.Start, c.row.Table.Fields[0]
	f.Vars(name, c.Pos(e.Source), "k", length)
	f.Point(heading, e.Source, name, scene.Compared)
	f.Slide(c.slot, c.s[e.Source:], e.Start)
	f.MarkRange(c.slot, e.Start, e.End, scene.Match)
	f.Mark(c.slot, e.End, scene.RoleIf(e.End < len(c.s), scene.Mismatch))
	f.Brace(c.slot, e.Start, e.End, phrase.Equation("k", length), scene.Match)
	f.Point(c.suffix.Table.Fields[0], int(c.rank[e.Source]), name, scene.Compared)
	f.MarkPrefix(c.suffix, int(c.rank[e.Source]), length, scene.Match)
	f.MarkPrefix(c.suffix, int(c.rank[e.Start]), length, scene.Match)
}

func (c *copies) recordCandidate(e lz.Event, name, key, keyIfNone, ifUnlike string) {
	if e.Source < 0 {
		key = keyIfNone
	}
	up := c.up
	c.Step(key, func(f *scene.Frame) {
		f.Say("i", c.Pos(e.Start), "source", c.Pos(e.Source), "length", e.End-e.Start)
		if e.Source >= 0 && e.End == e.Start {
			f.SayInstead(ifUnlike, "source", c.Pos(e.Source))
		}
		c.showSuffix(f, e.Start)
		f.Mark(c.row, e.Start, scene.Current)
		if e.Kind == lz.Below && up >= 0 {
			f.Vars("up", c.Pos(up))
			f.Point(c.suffix.Table.Fields[0], int(c.rank[up]), "up", scene.Window)
		}
		if e.Source >= 0 {
			c.showSource(f, e, name)
			f.Mark(c.row, e.Source, scene.Compared)
		}
	})
}

func (c *copies) describeCopy(f *scene.Frame, e lz.Event, k int) {
	length := e.End - e.Start
	word := phrase.Quoted(c.s[e.Start:e.End]...)
	f.Say("word", word, "source", c.Pos(e.Source))
	if e.Source+length > e.Start {
		f.SayInstead("lz.overlap", "word", word, "source", c.Pos(e.Source))
	}
	c.showStart(f, e.Start)
	c.showSource(f, e, "src")
	f.MarkRange(c.row, e.Source, min(e.Source+length, e.Start), scene.Compared)
	f.Arc(c.row, e.Source, c.slot, e.Start, i18n.Msg{}, scene.Link)
	f.Work("(src, k) = (%d, %d)  ⇒  i = %d+%d = %d", c.Pos(e.Source), length, c.Pos(e.Start), length, c.Pos(e.End))
	c.list.MarkNew(f, k)
}
