package view

import (
	"fmt"
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/render"
)

// Role is a set of meanings that a cell, state or edge has in a frame. Each has one look everywhere.
type Role uint16

// The roles.
const (
	Window   Role = 1 << iota // a stretch that is known, or still in play
	Clone                     // a state split off or copied from another
	Link                      // reached through a link
	Match                     // equal, or found
	Compared                  // being read
	Mismatch                  // different, or missing
	Current                   // being computed
	Linked                    // belongs to the selection
	Twin                      // the second of two equal stretches of the selection
	Selected
)

var roleNames = []string{"window", "clone", "link", "match", "compared", "mismatch", "current", "linked", "twin", "selected"}

// Names returns the names of the roles in the set, which are also their CSS classes.
func (r Role) Names() (names []string) {
	for bit, name := range roleNames {
		if r&(1<<bit) != 0 {
			names = append(names, name)
		}
	}
	return names
}

func verdict(equal bool) Role {
	if equal {
		return Match
	}
	return Mismatch
}

func roleIf(condition bool, role Role) Role {
	if condition {
		return role
	}
	return 0
}

// Focus is what the user points at. The zero value is nothing.
type Focus struct {
	Panel        string
	Field, Index int // for a graph, Index is the state
}

// Variable is a live variable of the pseudo-code.
type Variable struct{ Name, Value string }

// Frame is a scene at one step, with one focus. It is valid until the scene's next Frame.
type Frame struct {
	Step      int // or link.Finished
	Phase     *Phase
	Line      int // in Phase.Code, or -1
	Sentence  i18n.Msg
	Variables []Variable
	Details   []i18n.Msg // about the focus

	marks    map[*Field][]mark
	overlays map[*Field]func(int) string
	machines map[*machine]*machineMarks
	anchors  map[*Table]Focus
	kept     map[*Table]Focus // the anchors of the finished result, which otherwise leaves tables where they are
}

type mark struct {
	from, to int
	role     Role
	only     func(int) bool // nil for the whole range
	prefix   int            // if positive, only this many characters of each cell
}

type machineMarks struct {
	states           map[int]Role
	edges            map[edge]Role
	anchor, selected int // the first state marked, and the one in focus; -1 for none
}

// Frame moves the scene to a step. A step that it does not have gives the finished result.
func (s *Scene) Frame(step int, focus Focus) *Frame {
	r := &s.trace
	if step < 0 || step >= s.Steps() {
		step = link.Finished
	}
	r.seek(step)
	f := &Frame{
		Step: step, Line: -1, marks: map[*Field][]mark{}, overlays: map[*Field]func(int) string{},
		machines: map[*machine]*machineMarks{}, anchors: map[*Table]Focus{}, kept: map[*Table]Focus{},
	}
	if step == link.Finished || step == s.Steps()-1 {
		step = s.Steps() - 1
		if s.closing != nil {
			s.closing(f)
		}
		f.anchors = f.kept
	}
	if step >= 0 {
		f.describe(r, step)
	}
	f.explain(s, focus)
	return f
}

func (f *Frame) describe(r *recorder, step int) {
	st := r.steps[step]
	f.Sentence = i18n.M(st.key)
	for i := range r.phases {
		if i == 0 || r.phases[i].First <= step && step < len(r.steps)-1 {
			f.Phase = &r.phases[i]
		}
	}
	if st.note != nil {
		if line, ok := f.Phase.lineOf[st.key[strings.LastIndex(st.key, ".")+1:]]; ok {
			f.Line = line
		}
		st.note(f)
	}
}

func (f *Frame) explain(s *Scene, focus Focus) {
	p := s.Panel(focus.Panel)
	if p == nil {
		return
	}
	// What the focus lights takes over from the step in deciding where tables scroll.
	stepAnchors := f.anchors
	f.anchors = map[*Table]Focus{}
	switch t := p.Table; {
	case p.Graph != nil:
		f.selectState(p.Graph.machine, focus.Index)
	case t != nil && focus.Index >= 0 && focus.Index < t.Len && focus.Field >= 0 && focus.Field < len(t.Fields):
		field := t.Fields[focus.Field]
		f.mark(field, focus.Index, Selected)
		if field.explain != nil {
			field.explain(f, focus.Index)
		} else if t.explain != nil {
			t.explain(f, focus.Index)
		} else if t.states != nil {
			f.selectState(t.states, focus.Index)
		}
	}
	for t, anchor := range stepAnchors {
		if _, ok := f.anchors[t]; !ok {
			f.anchors[t] = anchor
		}
	}
}

func (f *Frame) selectState(m *machine, v int) {
	if v < 0 || v >= m.size || !m.hasState(v) {
		return
	}
	f.markState(m, v, Selected)
	f.on(m).selected = v
	if m.explain != nil {
		m.explain(f, v)
	}
}

// say gives the step's sentence its arguments, as names and values in turn.
func (f *Frame) say(args ...any) { f.Sentence = i18n.Named(f.Sentence.Key, args...) }

func (f *Frame) detail(message string, args ...any) {
	f.Details = append(f.Details, i18n.Named(message, args...))
}

// vars takes names and values in turn.
func (f *Frame) vars(pairs ...any) {
	for i := 0; i < len(pairs); i += 2 {
		if c, ok := pairs[i+1].(rune); ok {
			pairs[i+1] = render.Visible(c)
		}
		f.Variables = append(f.Variables, Variable{fmt.Sprint(pairs[i]), fmt.Sprint(pairs[i+1])})
	}
}

func (f *Frame) mark(field *Field, i int, role Role) { f.markRange(field, i, i+1, role) }

func (f *Frame) markRange(field *Field, from, to int, role Role) {
	f.add(field, mark{from: from, to: to, role: role})
}

func (f *Frame) markPrefix(field *Field, i, length int, role Role) {
	if length > 0 {
		f.add(field, mark{from: i, to: i + 1, role: role, prefix: length})
	}
}

// markEndings marks the stretches of one length that end at the given rising positions.
func (f *Frame) markEndings(field *Field, ends []int, length int, role Role) {
	if len(ends) == 0 {
		return
	}
	f.add(field, mark{from: ends[0] + 1 - length, to: field.table.Len, role: role, only: func(i int) bool {
		next, _ := slices.BinarySearch(ends, i)
		return next < len(ends) && ends[next]-i < length
	}})
}

// add also decides where the table scrolls: to the first mark made on it.
func (f *Frame) add(field *Field, m mark) {
	if field == nil || m.from >= m.to || m.role == 0 {
		return
	}
	f.marks[field] = append(f.marks[field], m)
	if _, ok := f.anchors[field.table]; !ok {
		f.anchors[field.table] = Focus{Field: field.index, Index: max(m.from, 0)}
	}
}

func (f *Frame) keepInView(field *Field, i int) {
	f.kept[field.table] = Focus{Field: field.index, Index: i}
}

// show replaces a field's cells for this frame.
func (f *Frame) show(field *Field, cell func(int) string) { f.overlays[field] = cell }

// slide shows s in an otherwise empty field, starting at offset.
func (f *Frame) slide(field *Field, s []rune, offset int) {
	f.show(field, func(i int) string {
		if i < offset || i-offset >= len(s) {
			return ""
		}
		return render.Visible(s[i-offset])
	})
}

func (f *Frame) on(m *machine) *machineMarks {
	if f.machines[m] == nil {
		f.machines[m] = &machineMarks{states: map[int]Role{}, edges: map[edge]Role{}, anchor: -1, selected: -1}
	}
	return f.machines[m]
}

// markState ignores v < 0, which stands for "no state" throughout algo.
func (f *Frame) markState(m *machine, v int, role Role) {
	if v < 0 || role == 0 {
		return
	}
	marks := f.on(m)
	marks.states[v] |= role
	if marks.anchor < 0 {
		marks.anchor = v
	}
}

func (f *Frame) markEdge(m *machine, e edge, role Role) { f.on(m).edges[e] |= role }

// markChain marks the links from v as far as they go, and returns the states after v.
func (f *Frame) markChain(m *machine, v int, link func(int) int, role Role) (chain []int) {
	for u := link(v); u >= 0; v, u = u, link(u) {
		f.markState(m, u, role)
		f.markEdge(m, linkEdge(v, u), role)
		chain = append(chain, u)
	}
	return chain
}
