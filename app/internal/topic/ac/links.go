package ac

import (
	"strconv"

	"stringlab/algo/ahocorasick"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

const linkCode = `
link[0] = output[0] = -1; queue = [0]
while queue: u = queue.pop_front()      # dequeue
  for each edge u –ch→ v:
    w = link[u]
    while w ≠ -1 and no edge w –ch→:    # probe
      w = link[w]
    if w = -1: link[v] = 0              # root
    else: link[v] = next[w][ch]         # link
    x = link[v]; queue.push_back(v)
    output[v] = ends[x] ? x : output[x] # output
  go[u] = u ≠ 0 ? go[link[u]] : zeros   # complete completeRoot
  for each edge u –ch→ v: go[u][ch] = v`

func (v *acSteps) record() {
	v.StartInserting()
	v.links.Set(0, -1)
	v.outputs.Set(0, -1)
	v.Phase("build", widget.UncountedInsertCode, "ac", "word")
	var previous ahocorasick.Event
	ahocorasick.New(v.patterns, func(e ahocorasick.Event) {
		v.askLink(previous, e)
		v.observeBuild(e)
		previous = e
	})
	v.completeRow()
	v.recordScan()
}

// addSuffixTable makes room for a state's string over one of its suffixes. The finished result shows the longest link.
func (v *acSteps) addSuffixTable() {
	t := v.Strip("suffix", scene.Full, "i", seq.Longest(v.patterns))
	v.whole, v.suffix = t.Slot(i18n.M("ac.row.string"), v.Letters()), t.Slot(i18n.M("ac.row.suffix"), v.Letters())
	v.suffix.Lanes = 1
	best := v.Machine.Size - 1
	for s := 1; s < v.Machine.Size; s++ {
		if v.Trie.Depth(v.Built.Link(s)) > v.Trie.Depth(v.Built.Link(best)) {
			best = s
		}
	}
	v.AlsoClosing(func(f *scene.Frame) {
		if best > 0 {
			v.showSuffix(f, best, v.Built.Link(best), 0, linkName(best), scene.Link)
		}
	})
}

func linkName(s int) string { return "link[" + strconv.Itoa(s) + "]" }

// showSuffix puts the string of other under that of s, ending so many characters before its end.
func (v *acSteps) showSuffix(f *scene.Frame, s, other, before int, name string, role scene.Role) {
	end := v.Trie.Depth(s) - before
	start := end - v.Trie.Depth(other)
	f.Slide(v.whole, v.Trie.Prefix(s), 0)
	f.Slide(v.suffix, v.Trie.Prefix(other), start)
	f.MarkRange(v.suffix, start, end, role)
	f.Brace(v.suffix, start, end, phrase.Equation(name, other), role)
}

// showQueue captures the queue as it stands, and u, which has just left it.
// A state joins it on getting its fail link, so those that have ever joined are shaded as known.
func (v *acSteps) showQueue() func(*scene.Frame) {
	u, waiting, linked := v.queue[v.head-1], v.queue[v.head:], v.queue[1:]
	return func(f *scene.Frame) {
		f.Vars("u", u, "queue", "["+phrase.Listed(len(waiting), 12, func(i int) string { return strconv.Itoa(waiting[i]) })+"]")
		f.Tag(v.Machine, u, "u")
		for _, s := range linked {
			f.MarkState(v.Machine, s, scene.Window)
		}
	}
}

// showChild marks s, whose links are sought.
func (v *acSteps) showChild(f *scene.Frame, s int) {
	f.Vars("v", s, "ch", phrase.Letters(v.Trie.Char(s)))
	f.Tag(v.Machine, s, "v")
	f.MarkState(v.Machine, s, scene.Current)
	f.MarkEdge(v.Machine, v.EdgeInto(s), scene.Compared)
	f.Slide(v.whole, v.Trie.Prefix(s), 0)
	f.Mark(v.whole, v.Trie.Depth(s)-1, scene.Compared)
}

// showWalker marks w, and the links that led to it from the parent of s.
func (v *acSteps) showWalker(f *scene.Frame, s, w int) {
	f.Vars("w", w)
	f.Tag(v.Machine, w, "w")
	v.markFalls(f, v.Trie.Parent(s), w)
}

func (v *acSteps) observeBuild(e ahocorasick.Event) {
	switch e.Kind {
	case ahocorasick.Insert:
		v.word.Insert(v.patterns[e.I], e.Trie, nil)
	case ahocorasick.Dequeue:
		v.recordDequeue(e.State)
	case ahocorasick.Probe:
		v.recordProbe(e.State, e.Other)
	case ahocorasick.Link:
		v.recordLink(e.State, e.Other)
		v.recordOutput(e.State)
	}
}

func (v *acSteps) recordDequeue(u int) {
	if u == 0 {
		v.Phase("links", linkCode, "ac", "suffix", "transitions")
		v.queue = []int{0}
	} else {
		v.completeRow()
	}
	v.head++
	showQueue := v.showQueue()
	v.Step("ac.dequeue", func(f *scene.Frame) {
		f.MarkState(v.Machine, u, scene.Current)
		showQueue(f)
		if u == 0 {
			f.SayInstead("ac.dequeueRoot")
			return
		}
		f.SayInstead("ac.dequeueLeaf", "state", u, "prefix", v.Spelt(u))
		for _, child := range v.Trie.Children(u) {
			f.SayInstead("ac.dequeue", "state", u, "prefix", v.Spelt(u), "place", v.place(v.Built.Link(u)))
			f.MarkEdge(v.Machine, v.EdgeInto(child), scene.Compared)
			v.markFalls(f, u, v.Built.Link(u))
			f.MarkState(v.Machine, v.Built.Link(u), scene.Link)
		}
		v.showSuffix(f, u, v.Built.Link(u), 0, linkName(u), scene.Link)
	})
}

func (v *acSteps) recordProbe(s, w int) {
	showQueue, c := v.showQueue(), v.Trie.Char(s)
	v.Step("ac.probe", func(f *scene.Frame) {
		tried := append(v.Trie.Prefix(w), c)
		f.Say("way", v.wayTo(s, w), "char", phrase.Quoted(c), "tried", phrase.Quoted(tried...), "prefix", v.Spelt(s))
		if w == 0 {
			f.SayInstead("ac.probeRoot", "way", v.wayTo(s, w), "char", phrase.Quoted(c), "prefix", v.Spelt(s))
		}
		showQueue(f)
		v.showChild(f, s)
		v.showWalker(f, s, w)
		f.MarkState(v.Machine, w, scene.Mismatch)
		v.showSuffix(f, s, w, 1, "w", scene.Link)
		f.Slide(v.suffix, tried, v.Trie.Depth(s)-len(tried))
		f.Mark(v.suffix, v.Trie.Depth(s)-1, scene.Mismatch)
		f.Work("next[%d][%s] = ∅  ⇒  w = link[%d] = %d", w, phrase.Letters(c), w, v.Built.Link(w))
	})
}

func (v *acSteps) recordLink(s, link int) {
	v.links.Set(s, link)
	v.Machine.AddEdge(scene.LinkEdge(s, link))
	if v.Built.Output(s) < 0 {
		v.outputs.Set(s, -1)
	}
	v.queue = append(v.queue, s)
	showQueue, key := v.showQueue(), "ac.link"
	if link == 0 {
		key = "ac.root"
	}
	v.Step(key, func(f *scene.Frame) {
		w, c := v.Trie.Parent(link), v.Trie.Char(s)
		f.Sentence = v.linkSentence(s)
		showQueue(f)
		v.showChild(f, s)
		v.showWalker(f, s, w)
		v.showSuffix(f, s, link, 0, linkName(s), scene.Match)
		f.MarkState(v.Machine, link, scene.Link)
		f.MarkEdge(v.Machine, scene.LinkEdge(s, link), scene.Current)
		f.Mark(v.linkField, s, scene.Current)
		f.Work("w = -1  ⇒  link[%d] = 0", s)
		if link > 0 {
			f.MarkEdge(v.Machine, v.EdgeInto(link), scene.Match)
			f.Work("link[%d] = next[%d][%s] = %d", s, w, phrase.Letters(c), link)
		}
	})
}

func (v *acSteps) recordOutput(s int) {
	output, link := v.Built.Output(s), v.Built.Link(s)
	if output < 0 {
		return
	}
	v.Ask(func(f *scene.Frame) scene.Question { return v.whichOutput(f, s) })
	v.outputs.Set(s, output)
	v.Machine.AddEdge(scene.OutputEdge(s, output))
	showQueue := v.showQueue()
	v.Step("ac.output", func(f *scene.Frame) {
		f.Say("link", link, "prefix", v.Spelt(s), "pattern", v.Spelt(output))
		f.Work("ends[%d] > 0  ⇒  output[%d] = %d", link, s, output)
		if output != link {
			f.SayInstead("ac.outputInherited", "link", link, "prefix", v.Spelt(s), "pattern", v.Spelt(output))
			f.Work("ends[%d] = 0  ⇒  output[%d] = output[%d] = %d", link, s, link, output)
			f.MarkEdge(v.Machine, scene.LinkEdge(s, link), scene.Link)
			f.MarkEdge(v.Machine, scene.OutputEdge(link, output), scene.Match)
		}
		showQueue(f)
		f.Vars("v", s, "x", link)
		f.Tag(v.Machine, s, "v")
		f.Tag(v.Machine, link, "x")
		f.MarkState(v.Machine, s, scene.Current)
		f.MarkState(v.Machine, output, scene.Match)
		f.MarkEdge(v.Machine, scene.OutputEdge(s, output), scene.Current)
		f.Mark(v.outputField, s, scene.Current)
		v.showSuffix(f, s, output, 0, "output["+strconv.Itoa(s)+"]", scene.Match)
	})
}

// completeRow shows the row of the state last dequeued, whose link's row is complete by now.
func (v *acSteps) completeRow() {
	u := v.queue[v.head-1]
	showQueue, key := v.showQueue(), "ac.complete"
	if u == 0 {
		key = "ac.completeRoot"
	}
	v.completed.Set(u, 0)
	v.Step(key, func(f *scene.Frame) {
		link := v.Built.Link(u)
		f.Say("state", u, "link", link)
		f.MarkState(v.Machine, u, scene.Current)
		f.MarkState(v.Machine, link, scene.Link)
		showQueue(f)
		if u > 0 {
			f.MarkEdge(v.Machine, scene.LinkEdge(u, link), scene.Link)
			v.showSuffix(f, u, link, 0, linkName(u), scene.Link)
		}
		copied := 0
		for _, field := range v.transitions.Fields[1:] {
			if field.Shade(u) == 0 {
				f.Mark(field, u, scene.Current)
				f.Mark(field, link, scene.Link)
				copied++
			}
		}
		if copied == 0 {
			f.SayInstead("ac.completeAlready", "state", u)
		} else if u > 0 && copied == len(v.transitions.Fields)-1 {
			f.SayInstead("ac.completeLeaf", "state", u, "link", link)
		}
	})
	v.EndRound()
}
