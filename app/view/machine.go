package view

import (
	"math"
	"strconv"

	"stringlab/app/link"
	"stringlab/render"
)

type edgeKind uint8

const (
	transition edgeKind = 1 << iota
	suffixLink
	outputLink
	anyKind = transition | suffixLink | outputLink
)

type edge struct {
	from, to int32
	char     rune
	kind     edgeKind
}

func arrow(from int, c rune, to int) edge { return edge{int32(from), int32(to), c, transition} }
func linkEdge(from, to int) edge          { return edge{int32(from), int32(to), 0, suffixLink} }
func outputEdge(from, to int) edge        { return edge{int32(from), int32(to), 0, outputLink} }

// machine is a set of states and edges. Several graphs and tables may show the same one, and share its marks.
type machine struct {
	size    int
	out     func(v int, add func(edge)) // the edges of the finished structure
	accepts func(v int) bool            // at the current step; may be nil
	explain func(f *Frame, v int)

	// These are optional.
	stateLabel    func(v int) string
	edgeLabel     func(e edge) string // at the current step; never wider than when the edge goes or the steps end
	widestLabel   func(e edge) string
	baseRole      func(v int) Role
	acceptsAnyway bool // a state may accept at some step without accepting in the end

	recorder *recorder
	born     []int32 // by state: the step that makes it; nil if the steps build nothing
	everMade []edge
	lives    []life       // of those
	indexOf  map[edge]int // in those

	incoming [outputLink + 1][][maxIncoming]int32 // by kind and state: sources+1; made on demand
}

// life is the steps [from, to) in which an edge exists.
type life struct{ from, to int32 }

func (b *builder) machine(size int, out func(v int, add func(edge))) *machine {
	return &machine{size: size, out: out, recorder: &b.trace}
}

// startEmpty says that the steps build the machine, starting from state 0 alone.
func (m *machine) startEmpty() {
	m.born, m.indexOf = collect(m.size, func(int) int32 { return math.MaxInt32 }), map[edge]int{}
	m.born[0] = 0
}

// Changes show from the next recorded step on.
func (m *machine) now() int32 { return int32(len(m.recorder.steps)) }

func (m *machine) addState(v int) { m.born[v] = m.now() }

func (m *machine) addEdge(e edge) {
	m.indexOf[e] = len(m.everMade)
	m.everMade, m.lives = append(m.everMade, e), append(m.lives, life{m.now(), math.MaxInt32})
}

func (m *machine) dropEdge(e edge) { m.lives[m.indexOf[e]].to = m.now() }

// backdate makes all that has been added so far present from step 0.
func (m *machine) backdate() {
	for v, step := range m.born {
		if step != math.MaxInt32 {
			m.born[v] = 0
		}
	}
	for i := range m.lives {
		m.lives[i].from = 0
	}
}

func (m *machine) hasHistory() bool { return m.born != nil && len(m.recorder.steps) > 0 }

func (m *machine) hasState(v int) bool {
	return !m.hasHistory() || m.recorder.position == link.Finished || int(m.born[v]) <= m.recorder.position
}

// hasEdge reports whether e exists at the current step; final says whether the finished structure has it.
func (m *machine) hasEdge(e edge, final bool) bool {
	position := int32(m.recorder.position)
	if !m.hasHistory() || position == link.Finished {
		return final
	}
	i, made := m.indexOf[e]
	return made && m.lives[i].from <= position && position < m.lives[i].to
}

// formerEdges returns the edges that some step shows and the finished structure lacks.
func (m *machine) formerEdges() (former []edge) {
	for i, e := range m.everMade {
		if m.hasHistory() && m.lives[i].to != math.MaxInt32 {
			former = append(former, e)
		}
	}
	return former
}

func (m *machine) labelOfState(v int) string {
	if m.stateLabel != nil {
		return m.stateLabel(v)
	}
	return strconv.Itoa(v)
}

func (m *machine) labelOfEdge(e edge, label func(edge) string) string {
	switch {
	case e.kind != transition:
		return ""
	case label != nil:
		return label(e)
	}
	return render.Visible(e.char)
}
