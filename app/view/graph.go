package view

import (
	"slices"
	"strings"

	"stringlab/app/i18n"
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
	machine    *machine
	kinds      edgeKind // the edges shown
	frame      edgeKind // the edges that give it its shape
	wordLabels bool
	isTree     bool // the edges that give it its shape form one
	column     func(v int) int
	rows       func() []float64
	through    func(e edge) []int // for a former edge: the later states on its way

	picture *Picture
	table   *Table
}

func (b *builder) graph(id string, place Place, g *Graph) *Graph {
	g.id = id
	b.Panels = append(b.Panels, &Panel{ID: id, Title: i18n.M("panel." + id), Place: place, Graph: g})
	return g
}

// treeGraph draws the transitions as a tidy tree below state 0, with any other edges added afterwards.
func treeGraph(m *machine, kinds edgeKind, depth func(int) int) *Graph {
	return &Graph{machine: m, kinds: kinds, frame: transition, isTree: true, column: depth, rows: func() []float64 {
		children := make([][]int, m.size)
		for v := range children {
			m.out(v, func(e edge) {
				if e.kind == transition {
					children[v] = append(children[v], int(e.to))
				}
			})
		}
		return tidyRows(children, 0)
	}}
}

// linkTreeGraph draws the links alone, which form a tree. compare orders siblings and may be nil.
func linkTreeGraph(m *machine, link func(int) int, compare func(u, v int) int) *Graph {
	return &Graph{machine: m, kinds: suffixLink, frame: suffixLink, isTree: true, column: depthsBy(link, m.size), rows: func() []float64 {
		children := make([][]int, m.size)
		for v := 1; v < m.size; v++ {
			children[link(v)] = append(children[link(v)], v)
		}
		for _, siblings := range children {
			if compare != nil {
				slices.SortFunc(siblings, compare)
			}
		}
		return tidyRows(children, 0)
	}}
}

// depthsBy returns the depth of each state below state 0, worked out on demand and without recursion.
func depthsBy(parent func(int) int, size int) func(int) int {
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

// chainGraph draws state v in column v of one row.
func chainGraph(m *machine) *Graph {
	return &Graph{
		Height: Low, machine: m, kinds: transition | suffixLink, frame: transition,
		column: func(v int) int { return v },
		rows:   func() []float64 { return make([]float64, m.size) },
	}
}

// States returns the number of states in the finished graph.
func (g *Graph) States() int { return g.machine.size }

// Legend returns the message keys of the signs that the graph uses.
func (g *Graph) Legend() (keys []string) {
	for bit, name := range []string{"transition", "suffix-link", "output-link"} {
		if g.kinds&(1<<bit) != 0 {
			keys = append(keys, name)
		}
	}
	if g.machine.accepts != nil {
		keys = append(keys, "accepting")
	}
	if g.machine.baseRole != nil {
		keys = append(keys, "cloned")
	}
	return keys
}

// Table returns the graph as a table of states and their edges, for those who cannot see the picture.
func (g *Graph) Table() *Table {
	if g.table != nil {
		return g.table
	}
	m := g.machine
	g.table = &Table{Len: m.size, Vertical: true, states: m}
	g.table.field(i18n.M("field.state"), digits(m.size)+1, m.labelOfState)
	if m.accepts != nil {
		g.table.field(i18n.M("legend.accepting"), 1, func(v int) string { return tick(m.accepts(v)) })
	}
	former := map[int32][]edge{}
	for _, e := range m.formerEdges() {
		former[e.from] = append(former[e.from], e)
	}
	for _, column := range []struct {
		kind  edgeKind
		name  string
		width int
	}{{suffixLink, "suffix-link", 6}, {outputLink, "output-link", 6}, {transition, "transition", 64}} {
		if g.kinds&column.kind == 0 {
			continue
		}
		g.table.text(i18n.M("legend."+column.name), column.width, func(v int) string {
			var shown []edge
			consider := func(e edge, final bool) {
				if e.kind == column.kind && m.hasEdge(e, final) {
					shown = append(shown, e)
				}
			}
			m.out(v, func(e edge) { consider(e, true) })
			for _, e := range former[int32(v)] {
				consider(e, false)
			}
			slices.SortStableFunc(shown, byCharacter)
			return listed(len(shown), 30, func(i int) string {
				return strings.TrimPrefix(m.labelOfEdge(shown[i], m.edgeLabel)+"→"+m.labelOfState(int(shown[i].to)), "→")
			})
		})
	}
	return g.table
}

func byCharacter(a, b edge) int { return int(a.char - b.char) }

func tick(yes bool) string {
	if yes {
		return "✓"
	}
	return ""
}
