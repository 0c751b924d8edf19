package scene

import (
	"math"
	"strconv"

	"stringlab/app/internal/model/seq"
	"stringlab/app/link"
	"stringlab/render"
)

type edgeKind uint8

const (
	Transition edgeKind = 1 << iota
	SuffixLink
	outputLink
	AnyKind = Transition | SuffixLink | outputLink
)

type Edge struct {
	From, To int32
	Char     rune
	Kind     edgeKind
}

func Arrow(from int, c rune, to int) Edge { return Edge{int32(from), int32(to), c, Transition} }

func LinkEdge(from, to int) Edge { return Edge{int32(from), int32(to), 0, SuffixLink} }

func OutputEdge(from, to int) Edge { return Edge{int32(from), int32(to), 0, outputLink} }

// Machine is a set of states and edges. Several graphs and tables may show the same one, and share its marks.
type Machine struct {
	Size    int
	Out     func(v int, add func(Edge)) // the edges of the finished structure
	Accepts func(v int) bool            // at the current step; may be nil
	Explain func(f *Frame, v int)

	// These are optional.
	StateLabel  func(v int) string
	EdgeLabel   func(e Edge) string // at the current step; never wider than when the edge goes or the steps end
	WidestLabel func(e Edge) string
	BaseRole    func(v int) Role
	// Caption is what a state shows under its label at the current step, for a value of the link key labels:
	// up to two short lines, separated by \n. The finished one decides the room, unless there is a WidestCaption.
	Caption       func(v int, kind string) string
	WidestCaption func(v int, kind string) string
	AcceptsAnyway bool // a state may accept at some step without accepting in the end
	HasFailLinks  bool // its suffix links go by that name, as in KMP and Aho-Corasick

	recorder *recorder
	born     []int32 // by state: the step that makes it; nil if the steps build nothing
	EverMade []Edge
	lives    []life       // of those
	indexOf  map[Edge]int // in those

	incoming [outputLink + 1][][maxIncoming]int32 // by kind and state: sources+1; made on demand
}

// life is the steps [from, to) in which an edge exists.
type life struct{ from, to int32 }

func (s *Scene) NewMachine(size int, out func(v int, add func(Edge))) *Machine {
	return &Machine{Size: size, Out: out, recorder: &s.trace}
}

// StartEmpty says that the steps build the machine, starting from state 0 alone.
func (m *Machine) StartEmpty() {
	m.born = seq.Of(m.Size, func(int) int32 { return math.MaxInt32 })
	m.indexOf = map[Edge]int{}
	m.born[0] = 0
}

// Changes show from the next recorded step on.
func (m *Machine) now() int32 { return int32(len(m.recorder.steps)) }

func (m *Machine) AddState(v int) { m.born[v] = min(m.born[v], m.now()) }

func (m *Machine) AddEdge(e Edge) {
	m.indexOf[e] = len(m.EverMade)
	m.EverMade = append(m.EverMade, e)
	m.lives = append(m.lives, life{m.now(), math.MaxInt32})
}

func (m *Machine) DropEdge(e Edge) { m.lives[m.indexOf[e]].to = m.now() }

// Backdate makes all that has been added so far present from step 0.
func (m *Machine) Backdate() {
	for v, step := range m.born {
		if step != math.MaxInt32 {
			m.born[v] = 0
		}
	}
	for i := range m.lives {
		m.lives[i].from = 0
	}
}

func (m *Machine) hasHistory() bool { return m.born != nil && len(m.recorder.steps) > 0 }

func (m *Machine) HasState(v int) bool {
	return !m.hasHistory() || m.recorder.position == link.Finished || int(m.born[v]) <= m.recorder.position
}

// hasEdge reports whether e exists at the current step; final says whether the finished structure has it.
func (m *Machine) hasEdge(e Edge, final bool) bool {
	position := int32(m.recorder.position)
	if !m.hasHistory() || position == link.Finished {
		return final
	}
	i, made := m.indexOf[e]
	return made && m.lives[i].from <= position && position < m.lives[i].to
}

// formerEdges returns the edges that some step shows and the finished structure lacks.
func (m *Machine) formerEdges() (former []Edge) {
	for i, e := range m.EverMade {
		if m.hasHistory() && m.lives[i].to != math.MaxInt32 {
			former = append(former, e)
		}
	}
	return former
}

func (m *Machine) LabelOfState(v int) string {
	if m.StateLabel != nil {
		return m.StateLabel(v)
	}
	return strconv.Itoa(v)
}

func (m *Machine) labelOfEdge(e Edge, label func(Edge) string) string {
	switch {
	case e.Kind != Transition:
		return ""
	case label != nil:
		return label(e)
	}
	return render.Visible(e.Char)
}
