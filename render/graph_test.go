package render

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// The views make only a few kinds of graph; a program may make any.
func TestAnyGraphIsDrawn(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 300 {
		g := Graph{ID: "g", WordLabels: round%5 == 0, Quick: round%3 == 0}
		columns, top := 1+r.IntN(6), r.IntN(9)-6
		for v := range 1 + r.IntN(14) {
			g.Nodes = append(g.Nodes, Node{Name: v, Column: 2 * (v % columns), Row: float64(top+2*(v/columns)) + float64(r.IntN(3))/2})
		}
		for range r.IntN(60) {
			e := Edge{From: r.IntN(len(g.Nodes)), To: r.IntN(len(g.Nodes)), Link: r.IntN(2) == 0, Since: r.IntN(4), Until: 4 * r.IntN(2) * r.IntN(2)}
			if withinColumn := e.From%columns == e.To%columns; round%4 > 0 && withinColumn && (e.From == e.To || e.From%columns == 0) {
				continue // one such edge keeps the graph from being wired
			} else if !e.Link && !withinColumn {
				e.Label = "a"
			}
			g.Edges = append(g.Edges, e)
		}
		dot := Draw(g).DOT(All, plain, plain)
		svg, err := SVG(t.Context(), dot)
		if err != nil || strings.Count(string(svg), "<path") != len(g.Edges) || strings.Contains(dot, "92233720") { // NaN as an integer
			t.Fatalf("%+v: %v\n%s", g, err, dot)
		}
	}
}
