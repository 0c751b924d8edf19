package sam

import (
	"slices"

	"stringlab/algo/suffixautomaton"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
)

const samBuildCode = `
cur = new state, len[last]+1; p = last # create
while p ≠ -1 and no edge p –c→:
  next[p][c] = cur; p = link[p]    # edge
if p = -1: link[cur] = root        # root
else: q = next[p][c]
  if len[q] = len[p]+1:
    link[cur] = q                  # direct
  else: clone = copy of q, len[p]+1 # split splitShared
    while next[p][c] = q:
      next[p][c] = clone; p = link[p] # redirect
    link[q] = link[cur] = clone    # relink relinkShared
last = cur                         # appended`

const samSharedCode = `
if last –c→ q exists: make no cur;
  use q, or clone it as below      # reuse`

const samQueryCode = `
v = root
for each character c of q:
  if no edge v –c→: return 0       # missing
  v = next[v][c]                   # walk
return the number of ends of v     # answer`

func (v *Automaton) recordBuild() {
	v.m.StartEmpty()
	v.links.Set(0, -1)
	code := samBuildCode
	if len(v.texts) > 1 {
		code = samSharedCode + code
	}
	v.Phase("build", code, "text", "sam")
	// A clone copies the edges that its original has at that moment.
	edges := make([][]scene.Edge, v.m.Size)
	suffixautomaton.New(v.texts, func(e suffixautomaton.Event) {
		key, changed := v.apply(e, edges)
		v.Step(key, func(f *scene.Frame) {
			v.describe(f, e)
			for _, made := range changed {
				f.MarkEdge(v.m, made, scene.Current)
			}
		})
		if e.Kind == suffixautomaton.Appended {
			v.EndRound()
		}
	})
}

// apply makes the changes that an event reports, and returns its message and its new edges.
func (v *Automaton) apply(e suffixautomaton.Event, edges [][]scene.Edge) (key string, made []scene.Edge) {
	c := v.texts[e.Text][e.I]
	addArrow := func(a scene.Edge) {
		v.m.AddEdge(a)
		edges[a.From], made = append(edges[a.From], a), append(made, a)
	}
	setLink := func(s, link int) {
		v.links.Set(s, link)
		v.m.AddEdge(scene.LinkEdge(s, link))
		made = append(made, scene.LinkEdge(s, link))
	}
	shared := ""
	if e.State < 0 {
		shared = "Shared"
	}
	switch e.Kind {
	case suffixautomaton.Create:
		v.m.AddState(e.State)
		key = "sam.create"
	case suffixautomaton.AddEdge:
		addArrow(scene.Arrow(e.P, c, e.State))
		key = "sam.edge"
	case suffixautomaton.LinkRoot:
		setLink(e.State, 0)
		key = "sam.root"
	case suffixautomaton.LinkDirect:
		setLink(e.State, e.Q)
		key = "sam.direct"
	case suffixautomaton.Split:
		v.m.AddState(e.Clone)
		for _, a := range edges[e.Q] {
			addArrow(scene.Arrow(e.Clone, a.Char, int(a.To)))
		}
		setLink(e.Clone, v.links.Live[e.Q])
		key = "sam.split" + shared
	case suffixautomaton.Redirect:
		old := scene.Arrow(e.P, c, e.Q)
		v.m.DropEdge(old)
		edges[e.P] = without(edges[e.P], old)
		addArrow(scene.Arrow(e.P, c, e.Clone))
		key = "sam.redirect"
	case suffixautomaton.Relink:
		v.m.DropEdge(scene.LinkEdge(e.Q, v.links.Live[e.Q]))
		setLink(e.Q, e.Clone)
		if e.State >= 0 {
			setLink(e.State, e.Clone)
		}
		key = "sam.relink" + shared
	case suffixautomaton.Reuse:
		key = "sam.reuse"
	case suffixautomaton.Appended:
		v.read.Set(e.Text, e.I+1)
		v.last.Set(e.Text, e.State)
		key = "sam.appended"
	}
	return key, made
}

func without(edges []scene.Edge, gone scene.Edge) []scene.Edge {
	return slices.DeleteFunc(edges, func(e scene.Edge) bool { return e == gone })
}

func (v *Automaton) describe(f *scene.Frame, e suffixautomaton.Event) {
	a, text := v.automaton, v.texts[e.Text]
	c := text[e.I]
	if e.Text < len(v.rows) {
		f.Mark(v.rows[e.Text], e.I, scene.Current)
		f.MarkRange(v.rows[e.Text], 0, e.I, scene.Window)
	}
	f.Vars("i", v.Pos(e.I), "c", c)
	if e.Kind != suffixautomaton.Reuse && e.State >= 0 {
		f.Vars("cur", e.State)
	}
	switch e.Kind {
	case suffixautomaton.Appended:
		f.Say("prefix", phrase.Quoted(text[:e.I+1]...), "state", e.State)
		f.MarkState(v.m, e.State, scene.Current)
		return
	case suffixautomaton.Create, suffixautomaton.AddEdge, suffixautomaton.LinkRoot:
		f.Say("char", phrase.Quoted(c), "cur", e.State, "p", e.P, "len", a.Len(e.State))
		f.MarkState(v.m, e.State, scene.Current)
		f.Vars("p", e.P)
	case suffixautomaton.LinkDirect, suffixautomaton.Reuse:
		f.Say("char", phrase.Quoted(c), "cur", e.State, "p", e.P, "q", e.Q, "lenP", a.Len(e.P), "lenQ", a.Len(e.Q))
		f.Vars("p", e.P, "q", e.Q)
		if e.Kind == suffixautomaton.LinkDirect {
			f.MarkState(v.m, e.State, scene.Current)
		}
		f.MarkState(v.m, e.Q, scene.Match)
		f.MarkEdge(v.m, scene.Arrow(e.P, c, e.Q), scene.Compared)
	default:
		f.Say("char", phrase.Quoted(c), "cur", e.State, "p", e.P, "q", e.Q, "clone", e.Clone, "lenQ", a.Len(e.Q), "lenClone", a.Len(e.Clone), "longest", phrase.Quoted(a.Longest(e.Clone)...))
		f.Vars("p", e.P, "q", e.Q, "clone", e.Clone)
		f.MarkState(v.m, e.Clone, scene.Current)
		f.MarkState(v.m, e.Q, scene.Compared)
		f.MarkEdge(v.m, scene.Arrow(e.P, c, e.Q), scene.Compared)
	}
	if e.Kind == suffixautomaton.Relink {
		return
	}
	// The walk so far: from the state of the previous prefix down its links to p.
	f.MarkState(v.m, e.P, scene.Link)
	for s := v.last.AtOr(e.Text, 0); s != e.P && v.link(s) >= 0; s = v.link(s) {
		f.MarkEdge(v.m, scene.LinkEdge(s, v.link(s)), scene.Link)
	}
}

func (v *Automaton) recordQuery(query []rune, path []int) {
	if len(query) == 0 {
		return
	}
	v.Phase("query", samQueryCode, "text", "sam")
	for k := 1; k < len(path); k++ {
		v.Step("sam.walk", func(f *scene.Frame) {
			f.Say("char", phrase.Quoted(query[k-1]), "from", path[k-1], "to", path[k], "prefix", phrase.Quoted(query[:k]...))
			f.Vars("c", query[k-1], "v", path[k])
			f.MarkState(v.m, path[k], scene.Current)
			v.markWalk(f, query, path[:k+1], scene.Match)
			v.markOccurrences(f, path[k], k)
		})
		v.EndRound()
	}
	verdict := v.Facts[len(v.Facts)-1]
	v.Step(verdict.Key, func(f *scene.Frame) {
		f.Sentence = verdict
		f.Vars("v", path[len(path)-1])
		v.Closing(f)
	})
}

func (v *Automaton) markOccurrences(f *scene.Frame, s, length int) {
	for t, row := range v.rows {
		f.MarkEndings(row, figure.EndsIn(v.automaton, s, t, len(v.texts[t])), length, scene.Match)
	}
}
