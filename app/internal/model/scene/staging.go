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

// Grows reports whether a table gains records from step to step, as it does in an exercise.
func (s *Scene) Grows(t *Table) bool { return s.IsConcealed() && (t.Known != nil || t.states != nil) }

// IsFinished reports whether the frame shows the finished result.
func (f *Frame) IsFinished() bool { return f.finished }

// Lead returns the panel that a step is most about, or nil: the first on stage
// with something current, or else the first with any mark.
func (s *Scene) Lead(f *Frame) (lead *Panel) {
	for _, p := range s.OnStage(f) {
		isMarked, hasCurrent := f.marksIn(p)
		if hasCurrent {
			return p
		}
		if isMarked && lead == nil {
			lead = p
		}
	}
	return lead
}

// StepsOf returns the steps [from, to) of a phase. The start belongs to the first, and the finished result to none.
func (s *Scene) StepsOf(phase *Phase) (from, to int) {
	phases := s.Phases()
	k := slices.IndexFunc(phases, func(p Phase) bool { return p.First == phase.First })
	from, to = phase.First*min(k, 1), s.Steps()-1
	if k+1 < len(phases) {
		to = phases[k+1].First
	}
	return from, to
}

// leads returns the Lead of each step in a frame's phase.
func (s *Scene) leads(f *Frame) []string {
	return s.inPhase(f, s.leadsByPhase, func(step *Frame) []*Panel { return []*Panel{s.Lead(step)} })
}

// IsConsulted reports whether the steps of a frame's phase read or write a panel, which then does more than list their results.
func (s *Scene) IsConsulted(f *Frame, id string) bool {
	consulted := func(step *Frame) []*Panel {
		return slices.DeleteFunc(slices.Clone(s.OnStage(step)), func(p *Panel) bool { return step.Roles(p)&(Current|Compared|Mismatch|Link) == 0 })
	}
	return slices.Contains(s.inPhase(f, s.consultedByPhase, consulted), id)
}

// inPhase returns the panels that are picked at some step of a frame's phase, and remembers them.
// Of a long phase it sees the first steps and a sample, since a keystroke may be waiting.
func (s *Scene) inPhase(f *Frame, byPhase map[int][]string, pick func(step *Frame) []*Panel) (ids []string) {
	const opening, sampled = 24, 40
	if f.finished {
		return nil
	}
	if known, ok := byPhase[f.Phase.First]; ok {
		return known
	}
	defer s.blankFrame(s.trace.position) // which also brings back what an exercise conceals
	from, to := s.StepsOf(f.Phase)
	// The stride is odd, since steps often take turns.
	for step, stride := from, (to-from)/sampled|1; step < to; {
		for _, p := range pick(s.Frame(step, Focus{})) {
			if p != nil && !slices.Contains(ids, p.ID) {
				ids = append(ids, p.ID)
			}
		}
		if step++; step > from+opening {
			step += stride - 1
		}
	}
	byPhase[f.Phase.First] = ids
	return ids
}

func (f *Frame) marksIn(p *Panel) (isMarked, hasCurrent bool) {
	if p.Graph != nil {
		marks := f.On(p.Graph.Machine)
		return marks.anchor >= 0, marks.States[marks.anchor]&Current != 0
	}
	_, isMarked = f.Anchor(p.Table)
	return isMarked, f.hasCurrent[p.Table]
}

// Sights returns the records of a table that a step speaks of, the most important first.
func (f *Frame) Sights(t *Table) (records []int) {
	for _, role := range []Role{Current, Mismatch | Compared | Link, Match} {
		for _, field := range t.Fields {
			for _, m := range f.marks[field] {
				if m.Role&role != 0 && m.Only == nil {
					records = append(records, m.From, m.To-1)
				}
			}
		}
	}
	for _, a := range f.Annotations(t) {
		if a.Kind == Box && a.Role&Current == 0 {
			continue
		}
		records = append(records, a.From)
		switch a.Kind {
		case Brace, Box:
			records = append(records, a.To-1)
		case Arc:
			records = append(records, a.To)
		}
	}
	if last, ok := f.keptLast[t]; ok && f.anchors[t] == f.kept[t] {
		records = append([]int{last}, records...)
	}
	return records
}
