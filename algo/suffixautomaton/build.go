// Package suffixautomaton builds the automaton whose paths spell exactly the
// substrings of one text or several.
//
// A state is a class of substrings with the same end positions. They are the
// suffixes of the longest one, down to some length; the next shorter suffix
// lies in the state's link. Appending a character adds one state for the new
// prefix and splits at most one class, so n characters make at most 2n states
// and 3n transitions.
package suffixautomaton

import "stringlab/algo/internal/arrows"

// Kind says what an Event reports.
type Kind int

// The kinds of Event. P is the state reached on the link chain, and Q is where the character leads from P.
const (
	Create     Kind = iota // State is new and stands for the prefix that P's grew into
	AddEdge                // P lacked the character; it now leads to State
	LinkRoot               // the chain ran out: State links to the root
	LinkDirect             // len(Q) = len(P)+1: State links to Q
	Split                  // len(Q) > len(P)+1: Clone copies the edges and the link of Q
	Redirect               // the character now leads from P to Clone instead of Q
	Relink                 // Q links to Clone, and so does State unless it is -1
	Reuse                  // an earlier text made the prefix's state already: it is Q
	Appended               // the prefix is in, and ends in State
)

// Event is one step in appending character I of text Text.
type Event struct {
	Kind                        Kind
	Text, I, State, P, Q, Clone int
}

type state struct {
	length int32 // of the longest string in the class
	link   int32 // the class of the longest suffix outside this one; -1 for the root
	clone  bool
	final  bool // holds a suffix of some text
}

// Automaton is a suffix automaton. States are numbered in order of creation; the root is 0.
type Automaton struct {
	texts    [][]rune
	states   []state
	next     arrows.Table
	prefixes [][]int32 // prefixes[t][i] is the state of texts[t][:i+1]
	ends     endIndex
}

// New builds the automaton of the texts, with one state for each class of end
// positions and no spare ones. Memory is linear in the total length n. Expected
// time is O(n) for one text, and O(n√n) at worst for several.
func New(texts [][]rune, observe func(Event)) *Automaton {
	b := builder{Automaton: &Automaton{texts: texts}, observe: observe}
	b.addState(state{link: -1, final: true})
	for t, text := range texts {
		last, prefixes := 0, make([]int32, len(text))
		for i, c := range text {
			b.text, b.i = t, i
			last = b.extend(last, c)
			prefixes[i] = int32(last)
			b.emit(Event{Kind: Appended, State: last})
		}
		b.prefixes = append(b.prefixes, prefixes)
	}
	b.markFinal()
	b.indexEnds()
	return b.Automaton
}

type builder struct {
	*Automaton
	observe func(Event)
	text, i int
}

func (b *builder) emit(e Event) {
	if b.observe != nil {
		e.Text, e.I = b.text, b.i
		b.observe(e)
	}
}

func (b *builder) addState(s state) int {
	b.states = append(b.states, s)
	return b.next.AddState()
}

// extend appends c to the prefix whose state is last, and returns the longer prefix's state.
func (b *builder) extend(last int, c rune) int {
	// An earlier text has this substring. A new state for it would be unreachable.
	if q := b.Next(last, c); q >= 0 {
		if b.Len(q) == b.Len(last)+1 {
			b.emit(Event{Kind: Reuse, P: last, Q: q})
			return q
		}
		return b.split(last, c, q, -1)
	}

	cur := b.addState(state{length: b.states[last].length + 1})
	b.emit(Event{Kind: Create, State: cur, P: last})
	p := last
	for ; p >= 0 && b.Next(p, c) < 0; p = b.Link(p) {
		b.next.Set(p, c, cur)
		b.emit(Event{Kind: AddEdge, State: cur, P: p})
	}
	if p < 0 {
		b.emit(Event{Kind: LinkRoot, State: cur, P: p})
	} else if q := b.Next(p, c); b.Len(q) == b.Len(p)+1 {
		b.states[cur].link = int32(q)
		b.emit(Event{Kind: LinkDirect, State: cur, P: p, Q: q})
	} else {
		b.split(p, c, q, cur)
	}
	return cur
}

// split moves the strings of q up to length len(p)+1 into a clone: they alone
// have gained the new end position.
func (b *builder) split(p int, c rune, q, cur int) int {
	clone := b.addState(state{length: b.states[p].length + 1, link: b.states[q].link, clone: true})
	b.next.Copy(clone, q)
	b.emit(Event{Kind: Split, State: cur, P: p, Q: q, Clone: clone})
	for ; p >= 0 && b.Next(p, c) == q; p = b.Link(p) {
		b.next.Set(p, c, clone)
		b.emit(Event{Kind: Redirect, State: cur, P: p, Q: q, Clone: clone})
	}
	b.states[q].link = int32(clone)
	if cur >= 0 {
		b.states[cur].link = int32(clone)
	}
	b.emit(Event{Kind: Relink, State: cur, P: p, Q: q, Clone: clone})
	return clone
}

func (b *builder) markFinal() {
	for _, prefixes := range b.prefixes {
		if len(prefixes) == 0 {
			continue
		}
		for v := prefixes[len(prefixes)-1]; !b.states[v].final; v = b.states[v].link {
			b.states[v].final = true
		}
	}
}
