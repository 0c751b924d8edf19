package scene

import "slices"

// Finale names the panels that show the finished result, in their order on stage. By default all do.
func (s *Scene) Finale(panels ...string) { s.finale = panels }

// Insist keeps a table on stage in every phase.
func (s *Scene) Insist(t *Table) {
	for _, p := range s.Panels {
		if p.Table == t && !slices.Contains(s.insisted, p.ID) {
			s.insisted = append(s.insisted, p.ID)
		}
	}
}

// OnStage returns the panels that a frame's phase works on. A name that the scene lacks is skipped.
func (s *Scene) OnStage(f *Frame) (panels []*Panel) {
	names := s.finale
	if !f.finished {
		names = f.Phase.panels
	}
	if len(names) == 0 {
		return s.Panels
	}
	for _, id := range slices.Concat(names, s.insisted) {
		if p := s.Panel(id); p != nil && !slices.Contains(panels, p) {
			panels = append(panels, p)
		}
	}
	return panels
}

// IsFinished reports whether the frame shows the finished result.
func (f *Frame) IsFinished() bool { return f.finished }
