package view

import "stringlab/algo/ahocorasick"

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
	v.startInserting()
	v.links.set(0, -1)
	v.outputs.set(0, -1)
	v.phase("build", trieInsertCode)
	ahocorasick.New(v.patterns, v.observeBuild)
	v.completeRow()
	v.phase("match", acMatchCode)
	for p := range v.patterns {
		v.counted.set(p, 0)
	}
	for range v.automaton.Matches(v.text, v.observeScan) {
		v.coarse()
	}
}

// queueVars captures the queue as it stands.
func (v *acSteps) queueVars() func(*Frame) {
	parent, waiting := v.queue[v.head-1], v.queue[v.head:]
	return func(f *Frame) {
		f.vars("u", parent, "queue", "["+listed(len(waiting), 12, func(i int) string { return v.m.labelOfState(waiting[i]) })+"]")
		for _, s := range waiting {
			f.markState(v.m, s, Window)
		}
	}
}

func (v *acSteps) observeBuild(e ahocorasick.Event) {
	switch e.Kind {
	case ahocorasick.Insert:
		v.insertStep(v.patterns[e.I], e.Trie, nil)
	case ahocorasick.Dequeue:
		if e.State == 0 {
			v.phase("links", acLinkCode)
			v.queue = []int{0}
		} else {
			v.completeRow()
		}
		v.head++
		showQueue := v.queueVars()
		v.step("ac.dequeue", func(f *Frame) {
			f.say("state", e.State, "prefix", quoted(v.trie.Prefix(e.State)...))
			f.markState(v.m, e.State, Current)
			showQueue(f)
		})
	case ahocorasick.Probe:
		showQueue := v.queueVars()
		v.step("ac.probe", func(f *Frame) {
			f.say("state", e.State, "other", e.Other, "char", quoted(v.trie.Char(e.State)), "suffix", quoted(v.trie.Prefix(e.Other)...))
			f.markState(v.m, e.State, Current)
			f.markState(v.m, e.Other, Mismatch)
			v.markProbes(f, e.State, e.Other)
			showQueue(f)
			f.vars("v", e.State, "c", v.trie.Char(e.State), "w", e.Other)
		})
	case ahocorasick.Link:
		v.recordLink(e.State, e.Other)
	}
}

// markProbes marks the links followed from the parent of s as far as last.
func (v *acSteps) markProbes(f *Frame, s, last int) {
	f.markEdge(v.m, v.edgeInto(s), Compared)
	for u := v.trie.Parent(s); u != last && u > 0; u = v.automaton.Link(u) {
		f.markEdge(v.m, linkEdge(u, v.automaton.Link(u)), Link)
	}
}

func (v *acSteps) recordLink(s, link int) {
	v.links.set(s, link)
	v.m.addEdge(linkEdge(s, link))
	output := v.automaton.Output(s)
	if output < 0 {
		v.outputs.set(s, output)
	}
	v.queue = append(v.queue, s)
	showQueue, key := v.queueVars(), "ac.link"
	if link == 0 {
		key = "ac.root"
	}
	v.step(key, func(f *Frame) {
		f.say("state", s, "link", link, "prefix", quoted(v.trie.Prefix(s)...), "suffix", quoted(v.trie.Prefix(link)...), "parent", v.trie.Parent(link), "char", quoted(v.trie.Char(s)))
		f.markState(v.m, s, Current)
		f.markState(v.m, link, Link)
		f.markEdge(v.m, linkEdge(s, link), Current)
		f.mark(v.linkField, s, Current)
		if v.markProbes(f, s, max(v.trie.Parent(link), 0)); link > 0 {
			f.markEdge(v.m, v.edgeInto(link), Match)
		}
		showQueue(f)
		f.vars("v", s, "c", v.trie.Char(s), "w", v.trie.Parent(link))
	})
	if output >= 0 {
		v.outputs.set(s, output)
		v.m.addEdge(outputEdge(s, output))
		v.step("ac.output", func(f *Frame) {
			f.say("state", s, "output", output, "pattern", quoted(v.trie.Prefix(output)...))
			f.markState(v.m, s, Current)
			f.markState(v.m, output, Match)
			f.markEdge(v.m, outputEdge(s, output), Current)
			showQueue(f)
			f.vars("v", s)
		})
	}
}

// completeRow shows the row of the state last dequeued, whose link's row is complete by now.
func (v *acSteps) completeRow() {
	s, showQueue, key := v.queue[v.head-1], v.queueVars(), "ac.complete"
	if s == 0 {
		key = "ac.completeRoot"
	}
	v.completed.set(s, 0)
	v.step(key, func(f *Frame) {
		link := v.automaton.Link(s)
		f.say("state", s, "link", link)
		f.markState(v.m, s, Current)
		f.markState(v.m, link, Link)
		for _, field := range v.transitions.Fields[1:] {
			if field.shade(s) == 0 {
				f.mark(field, s, Current)
				f.mark(field, link, Link)
			}
		}
		showQueue(f)
	})
	v.coarse()
}

func (v *acSteps) observeScan(e ahocorasick.Event) {
	at := func(f *Frame, s int) {
		f.vars("i", v.pos(e.I), "v", s)
		f.markState(v.m, s, Current)
	}
	if e.Kind == ahocorasick.Report {
		v.counted.add(e.Pattern, 1)
		markRow, key := v.matches.report(), "ac.report"
		if e.Other != e.State {
			key = "ac.reportOutput"
		}
		v.step(key, func(f *Frame) {
			start := e.I + 1 - len(v.patterns[e.Pattern])
			f.say("pattern", quoted(v.patterns[e.Pattern]...), "state", e.Other, "start", v.pos(start))
			at(f, e.State)
			f.vars("u", e.Other)
			v.markPath(f, e.Other, Match)
			for u := e.State; u != e.Other; u = v.automaton.Output(u) {
				f.markEdge(v.m, outputEdge(u, v.automaton.Output(u)), Match)
			}
			f.markRange(v.row.table.Fields[0], start, e.I+1, Match)
			f.mark(v.countField, e.Pattern, Match)
			markRow(f)
		})
		return
	}
	key := map[ahocorasick.Kind]string{ahocorasick.Fall: "ac.fall", ahocorasick.Move: "ac.move", ahocorasick.Stay: "ac.stay"}[e.Kind]
	if e.Kind != ahocorasick.Fall {
		v.visited.set(e.I, e.Other)
	}
	v.step(key, func(f *Frame) {
		f.say("char", quoted(v.text[e.I]), "from", e.State, "to", e.Other, "suffix", quoted(v.trie.Prefix(e.Other)...))
		at(f, e.Other)
		if e.Kind == ahocorasick.Move {
			f.mark(v.row, e.I, Current)
			f.markRange(v.row, e.I-v.trie.Depth(e.State), e.I, Window)
			f.markEdge(v.m, v.edgeInto(e.Other), Current)
			return
		}
		f.mark(v.row, e.I, Mismatch)
		f.markRange(v.row, e.I-v.trie.Depth(e.Other), e.I, Window)
		f.markEdge(v.m, linkEdge(e.State, e.Other), Link)
	})
	if e.Kind != ahocorasick.Fall {
		v.coarse()
	}
}
