package bwt

import (
	"slices"

	"stringlab/algo/bwt"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

const transformCode = `
t = text + ∎
sa = suffix array of t        # sort
for row = {0} … {n}:
  i = sa[row]
  if i = {0}: L[row] = ∎      # wrap
  else: L[row] = t[i-1]       # read`

const mappingCode = `
for each character ch:
  C[ch] = first row of F with ch # count
  seen[ch] = 0
for row = {0} … {n}:
  ch = L[row]
  lf[row] = C[ch] + seen[ch]     # map
  seen[ch] = seen[ch]+1`

const invertCode = `
row = {0}
for i = {n-1} down to {0}:
  t[i] = L[row]               # recover
  row = lf[row]`

const searchCode = `
lo = {0}; hi = {n+1}
for k = {m-1} down to {0}:
  ch = p[k]
  lo = C[ch] + occ(ch, lo)  # narrow
  hi = C[ch] + occ(ch, hi)
  if lo = hi: stop          # none
for each row in lo … hi-1, by sa:
  report a match at sa[row] # found
occ(ch, r) counts ch in L before row r`

func (t *transform) record() {
	t.Phase("transform", transformCode, "rotations", "text")
	bwt.Transform(t.closed[:len(t.closed)-1], t.recordTransform)
	t.Phase("mapping", mappingCode, "columns", "rotations")
	bwt.NewIndex(t.last, t.recordMapping)
	t.Phase("invert", invertCode, "columns", "text")
	t.index.Invert(t.recordInversion)
}

func (c *columns) showRow(f *scene.Frame, row int) {
	f.Vars("row", c.Pos(row))
	f.Point(c.rotation.Table.Fields[0], row, "row", scene.Current)
	f.Point(c.first.Table.Fields[0], row, "row", scene.Current)
}

func (t *transform) recordTransform(e bwt.Event) {
	if e.Kind == bwt.Sorted {
		t.progress.Set(0, sorted)
		t.Step("bwt.sort", func(f *scene.Frame) {
			f.Vars("n", len(t.closed)-1)
			f.MarkRange(t.rotation.Table.Fields[1], 0, len(t.closed), scene.Current)
			for row, start := range t.starts {
				f.MarkPrefix(t.rotation, row, len(t.closed)-int(start), scene.Window)
			}
		})
		t.EndRound()
		return
	}
	start, key := int(t.starts[e.Row]), "bwt.read"
	if start == 0 {
		key = "bwt.wrap"
	}
	t.read.Set(e.Row, 0)
	t.Step(key, func(f *scene.Frame) {
		f.Say("cell", t.CellName("L", e.Row), "start", t.Pos(start), "char", phrase.Quoted(e.Char))
		t.showRow(f, e.Row)
		f.Vars("i", t.Pos(start))
		f.Mark(t.ending, e.Row, scene.Current)
		f.MarkPrefix(t.rotation, e.Row, len(t.closed)-start, scene.Window)
		f.Mark(t.text, e.Position, scene.Compared)
		f.MarkRange(t.text, start, len(t.closed), scene.Window)
		f.Point(t.text.Table.Fields[0], start, "i", scene.Window)
		f.Work("%s = %s = %s", t.CellName("L", e.Row), t.CellName("t", e.Position), phrase.Letters(e.Char))
	})
}

// showBucket marks the rows of F that hold char, and points at the first.
func (c *columns) showBucket(f *scene.Frame, char rune) (first int) {
	first, end := c.index.Rows(char)
	f.Vars("ch", phrase.Letters(char), "C[ch]", c.Pos(first))
	f.MarkRange(c.first, first, end, scene.Window)
	f.Point(c.first.Table.Fields[0], first, "C["+phrase.Letters(char)+"]", scene.Window)
	return first
}

// markInL marks the cells of L in [from, to) that hold char.
func (c *columns) markInL(f *scene.Frame, char rune, from, to int, role scene.Role) {
	f.AddMark(c.lastRow, scene.Mark{From: from, To: to, Role: role, Only: func(row int) bool { return c.last[row] == char }})
}

func (c *columns) recordMapping(e bwt.Event) {
	if e.Kind == bwt.Counted {
		c.progress.Set(0, counted)
		c.Step("bwt.count", c.describeCount)
		c.EndRound()
		return
	}
	c.Ask(func(f *scene.Frame) scene.Question { return c.whichRow(f, e) })
	c.lf.Set(e.Row, e.From)
	c.Step("bwt.map", func(f *scene.Frame) {
		c.showRow(f, e.Row)
		f.Mark(c.mapping, e.Row, scene.Current)
		seen := e.From - c.showBucket(f, e.Char)
		f.Say("char", phrase.Quoted(e.Char), "number", seen+1, "next", c.Pos(e.From))
		if e.Char == bwt.Terminator {
			f.SayInstead("bwt.mapEnd", "next", c.Pos(e.From))
		}
		f.Vars("seen[ch]", seen)
		c.markInL(f, e.Char, 0, e.Row, scene.Window)
		c.showMapping(f, e)
		f.Mark(c.ending, e.Row, scene.Compared)
		f.MarkPrefix(c.rotation, e.From, 1, scene.Link)
		f.Work("%s = C[ch] + seen[ch] = %d + %d = %d", c.CellName("lf", e.Row), c.Pos(e.From-seen), seen, c.Pos(e.From))
	})
}

func (c *columns) describeCount(f *scene.Frame) {
	f.Vars("n", len(c.last)-1)
	f.MarkRange(c.first, 0, len(c.last), scene.Current)
	for row := 0; row < len(c.last); {
		char := c.firsts[row]
		_, end := c.index.Rows(char)
		f.Brace(c.first, row, end, phrase.Equation("C", c.Pos(row)), scene.Window)
		row = end
	}
}

func (c *columns) showMapping(f *scene.Frame, e bwt.Event) {
	f.Mark(c.lastRow, e.Row, scene.Compared)
	f.Mark(c.first, e.From, scene.Link)
	f.Arc(c.lastRow, e.Row, c.first, e.From, i18n.Msg{}, scene.Link)
}

func (t *transform) recordInversion(e bwt.Event) {
	t.recovered.Set(e.Position, 0)
	t.Step("bwt.recover", func(f *scene.Frame) {
		f.Say("row", t.Pos(e.Row), "cell", t.CellName("t", e.Position), "char", phrase.Quoted(e.Char), "next", t.Pos(e.From))
		if e.Row == 0 {
			f.SayInstead("bwt.recoverLast", "row", t.Pos(0), "char", phrase.Quoted(e.Char), "next", t.Pos(e.From))
		}
		t.showRow(f, e.Row)
		t.showMapping(f, e)
		f.Vars("i", t.Pos(e.Position))
		f.Mark(t.mapping, e.Row, scene.Link)
		f.Mark(t.back, e.Position, scene.Current)
		f.Point(t.text.Table.Fields[0], e.Position, "i", scene.Current)
		f.Work("%s = %s = %s;  row = %s = %d", t.CellName("t", e.Position), t.CellName("L", e.Row), phrase.Letters(e.Char), t.CellName("lf", e.Row), t.Pos(e.From))
	})
}

func (s *search) record() {
	s.Phase("backward", searchCode, "columns", "sought", "rotations")
	before := bwt.Event{To: len(s.closed)}
	from, to := s.index.Search(s.pattern, func(e bwt.Event) {
		previous, key := before, "bwt.narrow"
		if e.From == e.To {
			key = "bwt.none"
		}
		s.Ask(func(f *scene.Frame) scene.Question { return s.howManyRows(f, previous, e) })
		s.Step(key, func(f *scene.Frame) { s.describe(f, previous, e) })
		s.EndRound()
		before = e
	})
	s.Phase("locate", searchCode, "rotations", "text", "matches")
	for _, start := range s.found {
		markRow := s.matches.Report()
		s.Step("bwt.found", func(f *scene.Frame) {
			row := from + slices.Index(s.starts[from:to], int32(start))
			f.Say("row", s.Pos(row), "start", s.Pos(start))
			s.showRows(f, from, to, len(s.pattern))
			f.Vars("row", s.Pos(row))
			f.Mark(s.rotation.Table.Fields[1], row, scene.Current)
			f.MarkRange(s.text, start, start+len(s.pattern), scene.Match)
			f.Point(s.text.Table.Fields[0], start, "sa[row]", scene.Current)
			markRow(f)
		})
	}
}

// showRows marks the rows that start with so many of the pattern's last characters.
func (s *search) showRows(f *scene.Frame, from, to, length int) {
	f.Vars("lo", s.Pos(from), "hi", s.Pos(to))
	for _, heading := range []*scene.Field{s.first.Table.Fields[0], s.rotation.Table.Fields[0]} {
		f.Point(heading, from, "lo", scene.Current)
		f.Point(heading, to, "hi", scene.Current)
	}
	for row := from; row < to; row++ {
		f.MarkPrefix(s.rotation, row, length, scene.Match)
	}
}

// showSought marks the pattern's next character, and the rows that start with what follows it.
func (s *search) showSought(f *scene.Frame, previous, e bwt.Event) {
	f.Vars("k", s.Pos(e.Position), "ch", phrase.Letters(e.Char))
	f.Mark(s.row, e.Position, scene.Compared)
	f.MarkRange(s.row, e.Position+1, len(s.pattern), scene.Match)
	f.Brace(s.row, e.Position+1, len(s.pattern), i18n.M("bwt.matched"), scene.Match)
	label := i18n.M("bwt.allRows")
	if e.Position+1 < len(s.pattern) {
		label = i18n.Raw(phrase.Letters(s.pattern[e.Position+1:]...) + "…")
	}
	f.Brace(s.lastRow, previous.From, previous.To, label, scene.Window)
}

func (s *search) describe(f *scene.Frame, previous, e bwt.Event) {
	const mostArcs = 8
	f.Say("char", phrase.Quoted(e.Char), "count", e.To-e.From, "word", phrase.Quoted(s.pattern[e.Position:]...))
	f.MarkRange(s.first, e.From, e.To, scene.Current)
	s.showSought(f, previous, e)
	s.showRows(f, e.From, e.To, len(s.pattern)-e.Position)
	s.markInL(f, e.Char, previous.From, previous.To, scene.Compared)
	for row, arcs := previous.From, 0; row < previous.To && arcs < mostArcs; row++ {
		if s.last[row] == e.Char {
			f.Arc(s.lastRow, row, s.first, s.index.LF(row), i18n.Msg{}, scene.Link)
			arcs++
		}
	}
	first, _ := s.index.Rows(e.Char)
	f.Work("lo = C[ch] + occ(ch, %d) = %d + %d = %d;  hi = C[ch] + occ(ch, %d) = %d + %d = %d",
		s.Pos(previous.From), s.Pos(first), e.From-first, s.Pos(e.From), s.Pos(previous.To), s.Pos(first), e.To-first, s.Pos(e.To))
}
