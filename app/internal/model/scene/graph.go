package scene

import (
	"slices"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/graphlayout"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/seq"
)

// MaxDrawnStates is the size up to which a graph is drawn whole.
const MaxDrawnStates = 1000

// Height is the room that a picture needs. Each value is also a CSS class.
type Height string

// The heights, besides the usual one.
const (
	Low   Height = "low"   // a line with arcs
	Short Height = "short" // it stands under a table, and must still fit on the screen
	Tall  Height = "roomy"
)

// Graph is one way to draw a machine.
type Graph struct {
	Height Height

	id         string
	Machine    *Machine
	Kinds      edgeKind // the edges shown
	Shape      edgeKind // the edges that give it its shape
	WordLabels bool
	isTree     bool // the edges that give it its shape form one
	isChain    bool
	Column     func(v int) int
	Rows       func() []float64
	Through    func(e Edge) []int  // for a former edge: the later states on its way
	LinkLabel  func(e Edge) string // for the links of a link tree; may be nil

	// TurnsAbove, if set, is the most rows that a tree has beside its panels. A broader one grows downwards, if it is shallow.
	TurnsAbove int

	AlwaysCaptioned bool // its states say too little by their numbers, so labels=id has a caption too

	lastPosture posture
	picture     *Picture
	table       *Table
}

func (s *Scene) AddGraph(id string, place Place, g *Graph) *Graph {
	g.id = id
	s.Panels = append(s.Panels, &Panel{ID: id, Title: i18n.M("panel." + id), Place: place, Graph: g})
	return g
}

// TreeGraph draws the transitions as a tidy tree below state 0, with any other edges added afterwards.
func TreeGraph(m *Machine, kinds edgeKind, depth func(int) int) *Graph {
	return &Graph{Machine: m, Kinds: kinds, Shape: Transition, isTree: true, Column: depth, Rows: func() []float64 {
		children := make([][]int, m.Size)
		for v := range children {
			m.Out(v, func(e Edge) {
				if e.Kind == Transition {
					children[v] = append(children[v], int(e.To))
				}
			})
		}
		return graphlayout.TidyRows(children, 0)
	}}
}

// LinkTreeGraph draws the links alone, which form a tree. compare orders siblings and may be nil.
func LinkTreeGraph(m *Machine, link func(int) int, compare func(u, v int) int) *Graph {
	return &Graph{Machine: m, Kinds: SuffixLink, Shape: SuffixLink, isTree: true, Column: DepthsBy(link, m.Size), Rows: func() []float64 {
		children := make([][]int, m.Size)
		for v := 1; v < m.Size; v++ {
			children[link(v)] = append(children[link(v)], v)
		}
		for _, siblings := range children {
			if compare != nil {
				seq.Sort(siblings, compare)
			}
		}
		return graphlayout.TidyRows(children, 0)
	}}
}

// DepthsBy returns the depth of each state below state 0, worked out on demand and without recursion.
func DepthsBy(parent func(int) int, size int) func(int) int {
	depths := make([]int32, size)
	return func(v int) int {
		var above []int
		for u := v; u != 0 && depths[u] == 0; u = parent(u) {
			above = append(above, u)
		}
		for _, u := range slices.Backward(above) {
			depths[u] = depths[parent(u)] + 1
		}
		return int(depths[v])
	}
}

// ChainGraph draws state v in column v of one row.
func ChainGraph(m *Machine) *Graph {
	return &Graph{
		Height: Low, isChain: true, Machine: m, Kinds: Transition | SuffixLink, Shape: Transition,
		Column: func(v int) int { return v },
		Rows:   func() []float64 { return make([]float64, m.Size) },
	}
}

// States returns the number of states in the finished graph.
func (g *Graph) States() int { return g.Machine.Size }

// Legend returns the message keys of the signs that the graph uses.
func (g *Graph) Legend() (keys []string) {
	for bit, name := range []string{"transition", "suffix-link", "output-link"} {
		if g.Kinds&(1<<bit) != 0 {
			keys = append(keys, name)
		}
	}
	if g.Machine.Accepts != nil {
		keys = append(keys, "accepting")
	}
	if g.Machine.BaseRole != nil {
		keys = append(keys, "cloned")
	}
	return keys
}

// Table returns the graph as a table of states and their edges, for those who cannot see the picture.
func (g *Graph) Table() *Table {
	if g.table != nil {
		return g.table
	}
	m := g.Machine
	g.table = &Table{Len: m.Size, Vertical: true, states: m}
	g.table.AddField(i18n.M("field.state"), phrase.Digits(m.Size)+1, m.LabelOfState)
	if m.Accepts != nil {
		g.table.AddField(i18n.M("legend.accepting"), 1, func(v int) string { return phrase.Tick(m.Accepts(v)) })
	}
	former := map[int32][]Edge{}
	for _, e := range m.formerEdges() {
		former[e.From] = append(former[e.From], e)
	}
	for _, column := range []struct {
		kind  edgeKind
		name  string
		width int
	}{{SuffixLink, "suffix-link", 6}, {outputLink, "output-link", 6}, {Transition, "transition", 64}} {
		if g.Kinds&column.kind == 0 {
			continue
		}
		g.table.Text(i18n.M("legend."+column.name), column.width, func(v int) string {
			var shown []Edge
			consider := func(e Edge, final bool) {
				if e.Kind == column.kind && m.hasEdge(e, final) {
					shown = append(shown, e)
				}
			}
			m.Out(v, func(e Edge) { consider(e, true) })
			for _, e := range former[int32(v)] {
				consider(e, false)
			}
			seq.Sort(shown, byCharacter)
			return phrase.Listed(len(shown), 30, func(i int) string {
				return strings.TrimPrefix(m.labelOfEdge(shown[i], m.EdgeLabel)+"→"+m.LabelOfState(int(shown[i].To)), "→")
			})
		})
	}
	return g.table
}

func byCharacter(a, b Edge) int { return int(a.Char - b.Char) }
