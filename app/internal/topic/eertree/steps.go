package eertree

import (
	"stringlab/algo/eertree"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

const buildCode = `
fits(u): i-len[u]-1 ≥ {0}
         and s[i-len[u]-1] = s[i]
len = [0, -1]; link[0] = 1; u = 0
for i = {0} … {n-1}:
  while not fits(u): u = link[u]   # misfit
  if next[u][s[i]] is missing:
    v = new state; len[v] = len[u]+2
    next[u][s[i]] = v              # create
    if u = 1: link[v] = 0          # single
    else:
      w = link[u]
      while not fits(w): w = link[w] # seek
      link[v] = next[w][s[i]]      # link
  u = next[u][s[i]]; count[u] += 1 # known`

const countCode = `
for v = newest state down to 2:
  if link[v] ≠ 0:
    count[link[v]] += count[v]     # count`

// appending is how far the work on one character has come.
type appending struct {
	eertree.Event
	last    int // the longest palindrome that ends just before
	created int // the new state, or -1
}

func (v *figures) record() {
	v.m.StartEmpty()
	v.m.AddState(odd)
	v.m.AddEdge(scene.LinkEdge(even, odd))
	v.m.Backdate()
	for root, link := range [...]int{even: odd, odd: -1} {
		v.links.Preset(root, link)
		v.counts.Preset(root, 0)
	}
	v.Phase("build", buildCode, "eertree", "text")
	v.cost.Start("s", v.s, 0)
	a := appending{last: even, created: -1}
	eertree.New(v.s, func(e eertree.Event) {
		if e.Kind == eertree.Counted {
			v.recordCount(e, a.Kind != eertree.Counted)
			a.Kind = e.Kind
			return
		}
		a.Event = e
		v.ask(a)
		if e.Kind == eertree.Created {
			a.created = e.To
		}
		v.recordAppending(a)
		if e.Kind == eertree.Known || e.Kind == eertree.Linked {
			v.EndRound()
			a.last, a.created = v.tree.Longest(e.I), -1
		}
	})
}

func (v *figures) recordAppending(a appending) {
	key, describe := "eertree.misfit", v.describeMisfit
	switch a.Kind {
	case eertree.Known, eertree.Created:
		key, describe = "eertree.known", v.describeFit
		if a.Kind == eertree.Created {
			key = "eertree.create"
			v.m.AddState(a.To)
			v.m.AddEdge(v.edgeInto(a.To))
		}
		v.longest.Set(a.I, a.To)
		v.counts.Add(a.To, 1)
	case eertree.Linked:
		key, describe = "eertree.link", v.describeLink
		if a.To == even {
			key = "eertree.single"
		}
		v.m.AddEdge(scene.LinkEdge(a.created, a.To))
		v.links.Set(a.created, a.To)
	default:
		if a.ForLink {
			key = "eertree.seek"
		}
	}
	u := v.tree.Longest(a.I)
	if a.Kind == eertree.Misfit && !a.ForLink {
		u = v.tree.Link(a.State)
	}
	v.cost.Move(a.I, v.tree.Len(u))
	v.Step(key, func(f *scene.Frame) {
		v.showPosition(f, a)
		describe(f, a)
	})
}

func (v *figures) showPosition(f *scene.Frame, a appending) {
	f.Vars("i", v.Pos(a.I))
	f.Mark(v.row, a.I, scene.Current)
	f.Point(v.row.Table.Fields[0], a.I, "i", scene.Current)
	if a.created >= 0 {
		f.Vars("v", a.created)
		f.Tag(v.m, a.created, "v")
		f.MarkState(v.m, a.created, scene.Current)
	}
}

// showTrial shows a state as a suffix of what came before i, and the character before that.
func (v *figures) showTrial(f *scene.Frame, a appending, name string, fits bool) {
	length := v.tree.Len(a.State)
	before := a.I - length - 1
	f.Vars(name, a.State)
	f.Tag(v.m, a.State, name)
	f.MarkState(v.m, a.State, scene.Compared)
	if a.State == odd {
		return
	}
	f.MarkRange(v.row, before+1, a.I, scene.Window)
	f.Brace(v.row, before+1, a.I, i18n.Raw(name), scene.Window)
	if before < 0 {
		return
	}
	relation := "≠"
	if fits {
		relation = "="
	}
	f.Mark(v.row, before, scene.Verdict(fits))
	f.Point(v.row.Table.Fields[0], before, relation, scene.Verdict(fits))
	f.Work("s[i-len[%s]-1] = %s = %s %s %s = s[i]", name, v.CellName("s", before), phrase.Letters(v.s[before]), relation, phrase.Letters(v.s[a.I]))
}

func (v *figures) describeMisfit(f *scene.Frame, a appending) {
	name, link := "u", v.tree.Link(a.State)
	if a.ForLink {
		name = "w"
	}
	reason := i18n.Named("eertree.atStart", "word", v.word(a.State))
	if before := a.I - v.tree.Len(a.State) - 1; before >= 0 {
		key := "eertree.differs"
		if a.State == even { // the text shows no ε to point at
			key = "eertree.differs.empty"
		}
		reason = i18n.Named(key, "word", v.word(a.State), "other", phrase.Quoted(v.s[before]), "char", phrase.Quoted(v.s[a.I]))
	}
	f.Say("reason", reason, "link", link)
	if a.I == 0 {
		f.SayInstead("eertree.misfit.first", "link", link)
	}
	v.showTrial(f, a, name, false)
	f.MarkState(v.m, link, scene.Link)
	f.MarkEdge(v.m, scene.LinkEdge(a.State, link), scene.Link)
}

func (v *figures) describeFit(f *scene.Frame, a appending) {
	reason := i18n.Named("eertree.wraps", "inner", v.word(a.State), "char", phrase.Quoted(v.s[a.I]))
	if a.State == odd {
		reason = i18n.M("eertree.alone")
	}
	f.Say("reason", reason, "word", v.word(a.To), "state", a.To)
	v.showTrial(f, a, "u", true)
	f.MarkState(v.m, a.To, scene.Current)
	f.MarkEdge(v.m, v.edgeInto(a.To), scene.Current)
	f.Mark(v.longestField, a.I, scene.Match)
}

func (v *figures) describeLink(f *scene.Frame, a appending) {
	f.Say("word", v.word(a.created), "suffix", v.word(a.To), "state", a.To)
	f.MarkState(v.m, a.To, scene.Link)
	f.MarkEdge(v.m, scene.LinkEdge(a.created, a.To), scene.Current)
	f.Mark(v.linkField, a.created, scene.Current)
	if a.To != even {
		v.showTrial(f, a, "w", true)
		f.MarkEdge(v.m, v.edgeInto(a.To), scene.Compared)
	}
}

func (v *figures) recordCount(e eertree.Event, isFirst bool) {
	if isFirst {
		v.Phase("occurrences", countCode, "eertree", "states")
	}
	before, added := v.counts.Live[e.To], v.counts.Live[e.State]
	v.counts.Add(e.To, added)
	v.Step("eertree.count", func(f *scene.Frame) {
		f.Say("word", v.word(e.State), "suffix", v.word(e.To), "count", added)
		f.Vars("v", e.State)
		f.Tag(v.m, e.State, "v")
		f.MarkState(v.m, e.To, scene.Current)
		f.MarkState(v.m, e.State, scene.Compared)
		f.MarkEdge(v.m, scene.LinkEdge(e.State, e.To), scene.Link)
		f.Mark(v.countField, e.To, scene.Current)
		f.Mark(v.countField, e.State, scene.Compared)
		f.Work("count[%d] = %d + %d = %d", e.To, before, added, before+added)
	})
}
