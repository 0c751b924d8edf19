package ac

import (
	"stringlab/algo/ahocorasick"
	"stringlab/app/internal/figure"
	"stringlab/app/internal/phrase"
	"stringlab/app/internal/scene"
)

const acLinkCode = `
queue = [root]
while queue: u = queue.pop_front()   # dequeue
  for each edge u –c→ v:
    w = link[u]
    while w ≠ -1 and no edge w –c→:  # probe
      w = link[w]
    link[v] = next[w][c], else root  # link root
    output[v] = nearest word on chain # output
    queue.push_back(v)
  missing next[u][c] = link's, or root # complete completeRoot`

const acMatchCode = `
v = root
for i = {0} … {n-1}:
  while v ≠ root and no edge v –t[i]→:
    v = link[v]                      # fall
  v = next[v][t[i]], else root       # move stay
  for u = v, output[v], output[u], …:
    report each pattern ending in u  # report reportOutput`

func (v *acSteps) record() {
	v.StartInserting()
	v.links.Set(0, -1)
	v.outputs.Set(0, -1)
	v.Phase("build", figure.TrieInsertCode, "ac", "states")
	ahocorasick.New(v.patterns, v.observeBuild)
	v.completeRow()
	v.Phase("match", acMatchCode, "text", "ac", "matches")
	for p := range v.patterns {
		v.counted.Set(p, 0)
	}
	for range v.Built.Matches(v.text, v.observeScan) {
		v.EndRound()
	}
}

// queueVars captures the queue as it stands.
func (v *acSteps) queueVars() func(*scene.Frame) {
	parent, waiting := v.queue[v.head-1], v.queue[v.head:]
	return func(f *scene.Frame) {
		f.Vars("u", parent, "queue", "["+phrase.Listed(len(waiting), 12, func(i int) string { return v.Machine.LabelOfState(waiting[i]) })+"]")
		for _, s := range waiting {
			f.MarkState(v.Machine, s, scene.Window)
		}
	}
}

func (v *acSteps) observeBuild(e ahocorasick.Event) {
	switch e.Kind {
	case ahocorasick.Insert:
		v.InsertStep(v.patterns[e.I], e.Trie, nil)
	case ahocorasick.Dequeue:
		if e.State == 0 {
			v.Phase("links", acLinkCode, "ac", "states", "transitions")
			v.queue = []int{0}
		} else {
			v.completeRow()
		}
		v.head++
		showQueue := v.queueVars()
		v.Step("ac.dequeue", func(f *scene.Frame) {
			f.Say("state", e.State, "prefix", phrase.Quoted(v.Trie.Prefix(e.State)...))
			f.MarkState(v.Machine, e.State, scene.Current)
			showQueue(f)
		})
	case ahocorasick.Probe:
		showQueue := v.queueVars()
		v.Step("ac.probe", func(f *scene.Frame) {
			f.Say("state", e.State, "other", e.Other, "char", phrase.Quoted(v.Trie.Char(e.State)), "suffix", phrase.Quoted(v.Trie.Prefix(e.Other)...))
			f.MarkState(v.Machine, e.State, scene.Current)
			f.MarkState(v.Machine, e.Other, scene.Mismatch)
			v.markProbes(f, e.State, e.Other)
			showQueue(f)
			f.Vars("v", e.State, "c", v.Trie.Char(e.State), "w", e.Other)
		})
	case ahocorasick.Link:
		v.recordLink(e.State, e.Other)
	}
}

// markProbes marks the links followed from the parent of s as far as last.
func (v *acSteps) markProbes(f *scene.Frame, s, last int) {
	f.MarkEdge(v.Machine, v.EdgeInto(s), scene.Compared)
	for u := v.Trie.Parent(s); u != last && u > 0; u = v.Built.Link(u) {
		f.MarkEdge(v.Machine, scene.LinkEdge(u, v.Built.Link(u)), scene.Link)
	}
}

func (v *acSteps) recordLink(s, link int) {
	v.links.Set(s, link)
	v.Machine.AddEdge(scene.LinkEdge(s, link))
	output := v.Built.Output(s)
	if output < 0 {
		v.outputs.Set(s, output)
	}
	v.queue = append(v.queue, s)
	showQueue, key := v.queueVars(), "ac.link"
	if link == 0 {
		key = "ac.root"
	}
	v.Step(key, func(f *scene.Frame) {
		f.Say("state", s, "link", link, "prefix", phrase.Quoted(v.Trie.Prefix(s)...), "suffix", phrase.Quoted(v.Trie.Prefix(link)...), "parent", v.Trie.Parent(link), "char", phrase.Quoted(v.Trie.Char(s)))
		f.MarkState(v.Machine, s, scene.Current)
		f.MarkState(v.Machine, link, scene.Link)
		f.MarkEdge(v.Machine, scene.LinkEdge(s, link), scene.Current)
		f.Mark(v.linkField, s, scene.Current)
		v.markProbes(f, s, max(v.Trie.Parent(link), 0))
		if link > 0 {
			f.MarkEdge(v.Machine, v.EdgeInto(link), scene.Match)
		}
		showQueue(f)
		f.Vars("v", s, "c", v.Trie.Char(s), "w", v.Trie.Parent(link))
	})
	if output >= 0 {
		v.outputs.Set(s, output)
		v.Machine.AddEdge(scene.OutputEdge(s, output))
		v.Step("ac.output", func(f *scene.Frame) {
			f.Say("state", s, "output", output, "pattern", phrase.Quoted(v.Trie.Prefix(output)...))
			f.MarkState(v.Machine, s, scene.Current)
			f.MarkState(v.Machine, output, scene.Match)
			f.MarkEdge(v.Machine, scene.OutputEdge(s, output), scene.Current)
			showQueue(f)
			f.Vars("v", s)
		})
	}
}

// completeRow shows the row of the state last dequeued, whose link's row is complete by now.
func (v *acSteps) completeRow() {
	s := v.queue[v.head-1]
	showQueue := v.queueVars()
	key := "ac.complete"
	if s == 0 {
		key = "ac.completeRoot"
	}
	v.completed.Set(s, 0)
	v.Step(key, func(f *scene.Frame) {
		link := v.Built.Link(s)
		f.Say("state", s, "link", link)
		f.MarkState(v.Machine, s, scene.Current)
		f.MarkState(v.Machine, link, scene.Link)
		for _, field := range v.transitions.Fields[1:] {
			if field.Shade(s) == 0 {
				f.Mark(field, s, scene.Current)
				f.Mark(field, link, scene.Link)
			}
		}
		showQueue(f)
	})
	v.EndRound()
}

func (v *acSteps) observeScan(e ahocorasick.Event) {
	at := func(f *scene.Frame, s int) {
		f.Vars("i", v.Pos(e.I), "v", s)
		f.MarkState(v.Machine, s, scene.Current)
	}
	if e.Kind == ahocorasick.Report {
		v.counted.Add(e.Pattern, 1)
		markRow, key := v.matches.Report(), "ac.report"
		if e.Other != e.State {
			key = "ac.reportOutput"
		}
		v.Step(key, func(f *scene.Frame) {
			start := e.I + 1 - len(v.patterns[e.Pattern])
			f.Say("pattern", phrase.Quoted(v.patterns[e.Pattern]...), "state", e.Other, "start", v.Pos(start))
			at(f, e.State)
			f.Vars("u", e.Other)
			v.MarkPath(f, e.Other, scene.Match)
			for u := e.State; u != e.Other; u = v.Built.Output(u) {
				f.MarkEdge(v.Machine, scene.OutputEdge(u, v.Built.Output(u)), scene.Match)
			}
			f.MarkRange(v.row.Table.Fields[0], start, e.I+1, scene.Match)
			f.Mark(v.countField, e.Pattern, scene.Match)
			markRow(f)
		})
		return
	}
	key := map[ahocorasick.Kind]string{ahocorasick.Fall: "ac.fall", ahocorasick.Move: "ac.move", ahocorasick.Stay: "ac.stay"}[e.Kind]
	if e.Kind != ahocorasick.Fall {
		v.visited.Set(e.I, e.Other)
	}
	v.Step(key, func(f *scene.Frame) {
		f.Say("char", phrase.Quoted(v.text[e.I]), "from", e.State, "to", e.Other, "suffix", phrase.Quoted(v.Trie.Prefix(e.Other)...))
		at(f, e.Other)
		if e.Kind == ahocorasick.Move {
			f.Mark(v.row, e.I, scene.Current)
			f.MarkRange(v.row, e.I-v.Trie.Depth(e.State), e.I, scene.Window)
			f.MarkEdge(v.Machine, v.EdgeInto(e.Other), scene.Current)
			return
		}
		f.Mark(v.row, e.I, scene.Mismatch)
		f.MarkRange(v.row, e.I-v.Trie.Depth(e.Other), e.I, scene.Window)
		f.MarkEdge(v.Machine, scene.LinkEdge(e.State, e.Other), scene.Link)
	})
	if e.Kind != ahocorasick.Fall {
		v.EndRound()
	}
}
