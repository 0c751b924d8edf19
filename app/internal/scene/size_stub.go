package scene

// PictureSize is a stand-in.
func (s *Scene) PictureSize(g *Graph) (width, height float64) {
	cols, rows := 1, g.Rows()
	lo, hi := 0.0, 0.0
	for v := range g.States() {
		cols, lo, hi = max(cols, g.Column(v)+1), min(lo, rows[v]), max(hi, rows[v])
	}
	return float64(cols) * 76, (hi-lo)*58 + 130
}
