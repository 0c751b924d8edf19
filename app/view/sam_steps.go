package view

import (
	"slices"

	"stringlab/algo/suffixautomaton"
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

func (v *samView) recordBuild() {
	v.m.startEmpty()
	v.links.set(0, -1)
	code := samBuildCode
	if len(v.texts) > 1 {
		code = samSharedCode + code
	}
	v.phase("build", code)
	// A clone copies the edges that its original has at that moment.
	edges := make([][]edge, v.m.size)
	suffixautomaton.New(v.texts, func(e suffixautomaton.Event) {
		key, changed := v.apply(e, edges)
		v.step(key, func(f *Frame) {
			v.describe(f, e)
			for _, made := range changed {
				f.markEdge(v.m, made, Current)
			}
		})
		if e.Kind == suffixautomaton.Appended {
			v.coarse()
		}
	})
}

// apply makes the changes that an event reports, and returns its message and its new edges.
func (v *samView) apply(e suffixautomaton.Event, edges [][]edge) (key string, made []edge) {
	c := v.texts[e.Text][e.I]
	addArrow := func(a edge) {
		v.m.addEdge(a)
		edges[a.from], made = append(edges[a.from], a), append(made, a)
	}
	setLink := func(s, link int) {
		v.links.set(s, link)
		v.m.addEdge(linkEdge(s, link))
		made = append(made, linkEdge(s, link))
	}
	shared := ""
	if e.State < 0 {
		shared = "Shared"
	}
	switch e.Kind {
	case suffixautomaton.Create:
		v.m.addState(e.State)
		key = "sam.create"
	case suffixautomaton.AddEdge:
		addArrow(arrow(e.P, c, e.State))
		key = "sam.edge"
	case suffixautomaton.LinkRoot:
		setLink(e.State, 0)
		key = "sam.root"
	case suffixautomaton.LinkDirect:
		setLink(e.State, e.Q)
		key = "sam.direct"
	case suffixautomaton.Split:
		v.m.addState(e.Clone)
		for _, a := range edges[e.Q] {
			addArrow(arrow(e.Clone, a.char, int(a.to)))
		}
		setLink(e.Clone, v.links.live[e.Q])
		key = "sam.split" + shared
	case suffixautomaton.Redirect:
		old := arrow(e.P, c, e.Q)
		v.m.dropEdge(old)
		edges[e.P] = without(edges[e.P], old)
		addArrow(arrow(e.P, c, e.Clone))
		key = "sam.redirect"
	case suffixautomaton.Relink:
		v.m.dropEdge(linkEdge(e.Q, v.links.live[e.Q]))
		if setLink(e.Q, e.Clone); e.State >= 0 {
			setLink(e.State, e.Clone)
		}
		key = "sam.relink" + shared
	case suffixautomaton.Reuse:
		key = "sam.reuse"
	case suffixautomaton.Appended:
		v.read.set(e.Text, e.I+1)
		v.last.set(e.Text, e.State)
		key = "sam.appended"
	}
	return key, made
}

func without(edges []edge, gone edge) []edge {
	return slices.DeleteFunc(edges, func(e edge) bool { return e == gone })
}

func (v *samView) describe(f *Frame, e suffixautomaton.Event) {
	a, text := v.automaton, v.texts[e.Text]
	c := text[e.I]
	if e.Text < len(v.rows) {
		f.mark(v.rows[e.Text], e.I, Current)
		f.markRange(v.rows[e.Text], 0, e.I, Window)
	}
	f.vars("i", v.pos(e.I), "c", c)
	if e.Kind != suffixautomaton.Reuse && e.State >= 0 {
		f.vars("cur", e.State)
	}
	switch e.Kind {
	case suffixautomaton.Appended:
		f.say("prefix", quoted(text[:e.I+1]...), "state", e.State)
		f.markState(v.m, e.State, Current)
		return
	case suffixautomaton.Create, suffixautomaton.AddEdge, suffixautomaton.LinkRoot:
		f.say("char", quoted(c), "cur", e.State, "p", e.P, "len", a.Len(e.State))
		f.markState(v.m, e.State, Current)
		f.vars("p", e.P)
	case suffixautomaton.LinkDirect, suffixautomaton.Reuse:
		f.say("char", quoted(c), "cur", e.State, "p", e.P, "q", e.Q, "lenP", a.Len(e.P), "lenQ", a.Len(e.Q))
		f.vars("p", e.P, "q", e.Q)
		if e.Kind == suffixautomaton.LinkDirect {
			f.markState(v.m, e.State, Current)
		}
		f.markState(v.m, e.Q, Match)
		f.markEdge(v.m, arrow(e.P, c, e.Q), Compared)
	default:
		f.say("char", quoted(c), "cur", e.State, "p", e.P, "q", e.Q, "clone", e.Clone, "lenQ", a.Len(e.Q), "lenClone", a.Len(e.Clone), "longest", quoted(a.Longest(e.Clone)...))
		f.vars("p", e.P, "q", e.Q, "clone", e.Clone)
		f.markState(v.m, e.Clone, Current)
		f.markState(v.m, e.Q, Compared)
		f.markEdge(v.m, arrow(e.P, c, e.Q), Compared)
	}
	if e.Kind == suffixautomaton.Relink {
		return
	}
	// The walk so far: from the state of the previous prefix down its links to p.
	f.markState(v.m, e.P, Link)
	for s := v.last.atOr(e.Text, 0); s != e.P && v.link(s) >= 0; s = v.link(s) {
		f.markEdge(v.m, linkEdge(s, v.link(s)), Link)
	}
}

func (v *samView) recordQuery(query []rune, path []int) {
	if len(query) == 0 {
		return
	}
	v.phase("query", samQueryCode)
	for k := 1; k < len(path); k++ {
		v.step("sam.walk", func(f *Frame) {
			f.say("char", quoted(query[k-1]), "from", path[k-1], "to", path[k], "prefix", quoted(query[:k]...))
			f.vars("c", query[k-1], "v", path[k])
			f.markState(v.m, path[k], Current)
			v.markWalk(f, query, path[:k+1], Match)
			v.markOccurrences(f, path[k], k)
		})
		v.coarse()
	}
	verdict := v.Facts[len(v.Facts)-1]
	v.step(verdict.Key, func(f *Frame) {
		f.Sentence = verdict
		f.vars("v", path[len(path)-1])
		v.closing(f)
	})
}

func (v *samView) markOccurrences(f *Frame, s, length int) {
	for t, row := range v.rows {
		f.markEndings(row, endsIn(v.automaton, s, t, len(v.texts[t])), length, Match)
	}
}
