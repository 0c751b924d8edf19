package sa

import (
	"slices"

	"stringlab/algo/suffixarray"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/topickit"
	"stringlab/app/internal/model/form"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

var exercise = topickit.Exercise{
	Input: func(d form.Dice) string {
		for {
			text := d.Word("aabbc", 6, 6)
			// Suffixes that share four characters would take a third round, which teaches nothing new.
			if slices.Max(suffixarray.NewIndex([]rune(text)).LCP) < 4 {
				return "text=" + text + "&p=" + text[d.Below(5):][:2]
			}
		}
	},
	Cases: []string{"sa.tie", "sa.doubled", "sa.equal", "sa.minimum", "sa.compare", "sa.skip"},

	ByMode: map[string][]string{"plain": {"sa.tie", "sa.doubled", "sa.equal", "sa.minimum", "sa.compare"}},
}

// whichPair asks for the second half of one suffix's pair, before the ranks of a round are paired.
func (d *doubling) whichPair(f *scene.Frame, round int) scene.Question {
	ranks, n, w := d.rounds[round].Final, len(d.text), 1<<round
	i := (n/2 + ranks[0] + 2*ranks[n-1] + round) % n // any suffix will do, so let it vary with the text
	halves := d.halves(round, i)
	blank := func(int) string { return "" }
	f.Show(d.ranks, d.history[round].Cell)
	f.Show(d.first, d.history[round].Cell)
	f.Show(d.second, blank)
	f.Show(d.newest, blank)
	f.Show(d.sortedPairs, blank)
	f.Vars("w", w, "i", d.Pos(i))
	f.Mark(d.second, i, scene.Current)
	f.Mark(d.ranks, i, scene.Compared)
	f.Point(d.letters.Table.Fields[0], i, "i", scene.Current)
	return scene.Question{
		Prompt:  i18n.Named("sa.ask.pair", "w", w, "suffix", d.Pos(i), "first", halves[0]),
		Answer:  halves[1],
		Because: i18n.Named("sa.because.pair", "suffix", d.Pos(i), "pair", d.pair(round, i), "start", d.Pos(i+w)),
		Why: func(given int) i18n.Msg {
			switch {
			case i+w >= n:
				return i18n.Named("sa.why.pastEnd", "start", d.Pos(i+w))
			case given == d.Pos(-1):
				return i18n.Named("sa.why.notPastEnd", "given", given)
			case w > 1 && given == d.Pos(ranks[i+1]):
				return i18n.Named("sa.why.neighbour", "cell", d.CellName("rank", i+1), "w", w)
			}
			return i18n.Named("sa.why.secondHalf", "given", given, "string", phrase.Quoted(d.text[i+w:min(i+2*w, n)]...))
		},
	}
}

func (d *doubling) whichRank(f *scene.Frame, round, row int) scene.Question {
	d.showRow(f, round, row)
	i, j := d.sa.At(row), d.sa.At(row-1)
	rank, above := d.Pos(d.rounds[round].Final[i]), d.Pos(d.rounds[round].Final[j])
	pair, pairAbove := d.pair(round-1, i), d.pair(round-1, j)
	return scene.Question{
		Prompt: i18n.Named("sa.ask.rank", "suffix", d.Pos(i)),
		Answer: rank,
		Why: func(given int) i18n.Msg {
			switch {
			case given < above:
				return i18n.Named("sa.why.rankFalls", "above", above)
			case rank == above:
				return i18n.Named("sa.why.tie", "pair", pair)
			case given == above:
				return i18n.Named("sa.why.noTie", "pair", pair, "other", pairAbove)
			}
			return i18n.Named("sa.why.gap", "above", above)
		},
	}
}

// askKasai asks where comparing starts, if the suffix before shared anything, and then where it stops.
func (c *comparison) askKasai(previous, e suffixarray.KasaiEvent) {
	switch {
	case e.Kind == suffixarray.Begin && previous.Length > 0:
		c.Ask(func(f *scene.Frame) scene.Question { return c.whichStart(f, e) })
	case e.Kind != suffixarray.Begin && e.Row > 0 && previous.Kind == suffixarray.Begin:
		c.Ask(func(f *scene.Frame) scene.Question { return c.whichLCP(f, previous) })
	}
}

func (c *comparison) whichStart(f *scene.Frame, e suffixarray.KasaiEvent) scene.Question {
	c.showNeighbours(f, e)
	row, shared := c.previousLCP(e.I)
	f.Mark(c.lcpField, row, scene.Compared)
	return scene.Question{
		Prompt: i18n.Named("sa.ask.start", "previous", c.Pos(e.I-1), "cell", c.CellName("lcp", row), "shared", shared, "suffix", c.Pos(e.I)),
		Answer: e.Length,
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0:
				return i18n.M("sa.why.negative")
			case given < e.Length:
				return i18n.Named("sa.why.startEarly", "previous", c.Pos(e.I-1))
			}
			return i18n.Named("sa.why.startLate", "previous", c.Pos(e.I-1), "suffix", c.Pos(e.I), "given", given)
		},
	}
}

func (c *comparison) whichLCP(f *scene.Frame, begin suffixarray.KasaiEvent) scene.Question {
	i, j, length := begin.I, begin.Above, c.lcp.Final[begin.Row]
	cell := c.CellName("lcp", begin.Row)
	c.showNeighbours(f, begin)
	c.showShared(f, i, j, begin.Length, phrase.Equation("h", begin.Length))
	f.Vars("h", begin.Length)
	return scene.Question{
		Prompt:  i18n.Named("sa.ask.lcp", "cell", cell, "i", c.Pos(i), "j", c.Pos(j)),
		ShownBy: []string{"sa.record"},
		Answer:  length,
		Because: i18n.Named("sa.because.lcp", "cell", cell, "length", length),
		Why:     func(given int) i18n.Msg { return c.whyNotShared(i, j, given) },
	}
}

// whyNotShared says why suffixes i and j do not share exactly so many characters.
func (c *comparison) whyNotShared(i, j, given int) i18n.Msg {
	switch shorter := max(i, j); {
	case given < 0:
		return i18n.M("sa.why.negative")
	case given > len(c.text)-shorter:
		return i18n.Named("sa.why.tooLong", "suffix", c.Pos(shorter), "most", len(c.text)-shorter)
	case given < c.index.CommonPrefix(i, j):
		return i18n.Named("sa.why.goesOn", "prefix", phrase.Quoted(c.text[i:i+given+1]...))
	}
	return i18n.Named("sa.why.differ", "i", c.Pos(i), "j", c.Pos(j), "string", phrase.Quoted(c.text[i:i+given]...), "other", phrase.Quoted(c.text[j:j+given]...))
}

func (c *comparison) whichMinimum(f *scene.Frame, i, j int) scene.Question {
	a, b := c.showRows(f, i, j)
	f.MarkRange(c.lcpField, a+1, b+1, scene.Window)
	return scene.Question{
		Prompt: i18n.Named("sa.ask.minimum", "i", c.Pos(i), "j", c.Pos(j)),
		Answer: c.index.CommonPrefix(i, j),
		Why: func(given int) i18n.Msg {
			if given == c.lcp.Final[a] && given < c.index.CommonPrefix(i, j) {
				return i18n.Named("sa.why.rowA", "cell", c.CellName("lcp", a))
			}
			return c.whyNotShared(i, j, given)
		},
	}
}

func (s *search) whichHalf(f *scene.Frame, p suffixarray.Probe) scene.Question {
	s.showProbe(f, p)
	prompt, answer := "sa.ask.first", 0
	if p.Upper {
		prompt = "sa.ask.after"
	}
	if p.GoDown {
		answer = 1
	}
	return scene.Question{
		Prompt:  i18n.Named(prompt, "pattern", phrase.Quoted(s.pattern...)),
		Options: []i18n.Msg{i18n.M("sa.half.upper"), i18n.M("sa.half.lower")},
		Answer:  answer,
		Why:     func(int) i18n.Msg { return i18n.Named("sa.why.half", "reason", s.reason(p)) },
	}
}
