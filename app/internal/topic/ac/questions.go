package ac

import (
	"slices"

	"stringlab/algo/ahocorasick"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string {
		return "text=" + d.Word("aaabbbc", 6, 7) + "&p=" + d.Word("ab", 4, 4) + "&p=" + d.Word("ab", 3, 3) + "&p=" + d.Word("ab", 1, 2)
	},
	Cases: []string{"ac.probe", "ac.link", "ac.root", "ac.output", "ac.fall", "ac.move", "ac.stay", "ac.reportOutput"},
}

// askLink asks before the search for a state's link starts. The root's children are all alike, so only the first is asked about.
func (v *acSteps) askLink(previous, e ahocorasick.Event) {
	startsSearch := (e.Kind == ahocorasick.Probe || e.Kind == ahocorasick.Link) && previous.Kind != ahocorasick.Probe
	if startsSearch && (v.Trie.Depth(e.State) > 1 || previous.Kind == ahocorasick.Dequeue) {
		v.Ask(func(f *scene.Frame) scene.Question { return v.whichLink(f, e.State) })
	}
}

// askScan asks where each character leads, and how many matches there are where there are any.
// A step has one question, so where there are none, only every other position gives up the next character's question for it.
func (v *acSteps) askScan(previous, e ahocorasick.Event) {
	switch {
	case e.I != previous.I && previous.Kind == ahocorasick.Move && previous.I%2 == 1:
		v.Ask(func(f *scene.Frame) scene.Question { return v.howMany(f, previous.I, previous.Other) })
	case e.I != previous.I:
		v.Ask(func(f *scene.Frame) scene.Question { return v.whichNext(f, e.I, e.State) })
	case e.Kind == ahocorasick.Report && previous.Kind != ahocorasick.Report:
		v.Ask(func(f *scene.Frame) scene.Question { return v.howMany(f, e.I, e.State) })
	}
}

func (v *acSteps) endsWith(s []rune, state int) bool {
	start := len(s) - v.Trie.Depth(state)
	return start >= 0 && slices.Equal(s[start:], v.Trie.Prefix(state))
}

// whyNotLongest explains why given is not the longest proper suffix of s in the trie.
func (v *acSteps) whyNotLongest(s, given int) i18n.Msg {
	switch {
	case given == s:
		return i18n.Named("ac.why.itself", "prefix", v.Spelt(s))
	case given == 0:
		return i18n.Named("ac.why.root", "prefix", v.Spelt(s))
	case !v.endsWith(v.Trie.Prefix(s), given):
		return i18n.Named("ac.why.noSuffix", "state", given, "suffix", v.Spelt(given), "prefix", v.Spelt(s))
	}
	return i18n.Named("ac.why.shorter", "suffix", v.Spelt(given))
}

func (v *acSteps) whichLink(f *scene.Frame, s int) scene.Question {
	f.Tag(v.Machine, v.Trie.Parent(s), "u")
	v.showChild(f, s)
	link := v.Built.Link(s)
	q := scene.Question{
		Prompt:  i18n.Named("ac.ask.link", "state", s, "prefix", v.Spelt(s)),
		ShownBy: []string{"ac.link", "ac.root", "ac.rootChild"},
		States:  v.Machine,
		Answer:  link,
		Why:     func(given int) i18n.Msg { return v.whyNotLongest(s, given) },
	}
	if v.Trie.Depth(s) > 1 {
		q.Because = v.linkSentence(s)
	}
	return q
}

func (v *acSteps) whichOutput(f *scene.Frame, s int) scene.Question {
	v.showChild(f, s)
	return scene.Question{
		Prompt: i18n.Named("ac.ask.output", "state", s, "prefix", v.Spelt(s)),
		States: v.Machine,
		Answer: v.Built.Output(s),
		Why: func(given int) i18n.Msg {
			switch {
			case given == s || !v.endsWith(v.Trie.Prefix(s), given):
				return v.whyNotLongest(s, given)
			case v.Trie.Ends(given) == 0:
				return i18n.Named("ac.why.noPattern", "state", given, "suffix", v.Spelt(given))
			}
			return i18n.Named("ac.why.shorterPattern", "suffix", v.Spelt(given))
		},
	}
}

func (v *acSteps) whichNext(f *scene.Frame, i, from int) scene.Question {
	c, read := v.text[i], v.text[:i+1]
	v.showScan(f, i, from)
	v.braceSuffix(f, "v", from, i, scene.Window)
	f.Mark(v.row, i, scene.Current)
	if column, ok := slices.BinarySearch(v.alphabet, c); ok { // which holds the answer
		f.Show(v.transitions.Fields[1+column], func(int) string { return "?" })
	}
	to := v.Built.Next(from, c)
	return scene.Question{
		Prompt:  i18n.Named("ac.ask.next", "from", from, "char", phrase.Quoted(c)),
		ShownBy: []string{"ac.move", "ac.stay"},
		States:  v.Machine,
		Answer:  to,
		Because: v.moveSentence(i),
		Why: func(given int) i18n.Msg {
			switch {
			case given == 0:
				return i18n.M("ac.why.restart")
			case !v.endsWith(read, given):
				return i18n.Named("ac.why.notRead", "state", given, "suffix", v.Spelt(given), "read", phrase.Quoted(read...))
			}
			return i18n.Named("ac.why.shorter", "suffix", v.Spelt(given))
		},
	}
}

func (v *acSteps) howMany(f *scene.Frame, i, s int) scene.Question {
	v.showScan(f, i, s)
	v.braceSuffix(f, "v", s, i+1, scene.Window)
	endings := v.endings(s)
	q := scene.Question{
		Prompt:       i18n.Named("ac.ask.count", "i", v.Pos(i)),
		Answer:       len(endings),
		FurtherSteps: max(len(endings)-1, 0),
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0:
				return i18n.M("ac.why.negative")
			case given > len(endings):
				return i18n.Named("ac.why.many", "prefix", v.Spelt(s))
			case given == 0:
				return i18n.Named("ac.why.none", "pattern", v.Spelt(endings[0]))
			case endings[given] == endings[given-1]:
				return i18n.Named("ac.why.duplicate", "pattern", v.Spelt(endings[given]))
			}
			return i18n.Named("ac.why.few", "pattern", v.Spelt(endings[given]))
		},
	}
	switch {
	case len(endings) == 0: // the next step is about the next character
		q.Because, q.IsUnshown = i18n.Named("ac.because.none", "prefix", v.Spelt(s)), true
	case endings[len(endings)-1] != endings[0]:
		q.Because = i18n.Named("ac.because.outputs", "patterns", v.listed(endings), "place", v.place(s))
	default:
		q.Because = i18n.Named("ac.because.count", "patterns", v.listed(endings))
	}
	return q
}

// listed names the strings of some states, as far as a sentence has room.
func (v *acSteps) listed(states []int) any {
	const most = 6
	list := v.Spelt(states[0])
	for k, s := range states[1:] {
		switch k + 1 {
		case most:
			return i18n.Named("list.next", "earlier", list, "next", i18n.Raw("…"))
		case len(states) - 1:
			list = i18n.Named("ac.list.last", "earlier", list, "pattern", v.Spelt(s))
		default:
			list = i18n.Named("list.next", "earlier", list, "next", v.Spelt(s))
		}
	}
	return list
}
