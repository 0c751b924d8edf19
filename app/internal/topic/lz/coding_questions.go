package lz

import (
	"slices"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
)

func (w *sliding) howLong(f *scene.Frame, k int) scene.Question {
	t, i := w.triples[k], w.pieces[k].Start
	w.showWindow(f, i)
	f.Point(w.row, i, "i", scene.Current)
	return scene.Question{
		Prompt:  i18n.Named("lz.triples.ask.length", "i", w.Pos(i)),
		ShownBy: []string{"lz.triples.write", "lz.triples.bare"},
		Answer:  t.Length,
		Why: func(given int) i18n.Msg {
			switch {
			case given < 0:
				return i18n.M("lz.triples.why.negative")
			case given < t.Length:
				return i18n.Named("lz.triples.why.short", "word", phrase.Quoted(w.s[i:i+given+1]...))
			case w.ahead > 0 && given > w.ahead:
				return i18n.Named("lz.triples.why.ahead", "most", w.ahead)
			case given >= len(w.s)-i:
				return i18n.M("lz.triples.why.next")
			}
			word := w.s[i : i+given]
			for source := range i {
				if slices.Equal(w.s[source:source+given], word) {
					return i18n.Named("lz.triples.why.outside", "word", phrase.Quoted(word...), "source", w.Pos(source))
				}
			}
			return i18n.Named("lz.triples.why.long", "word", phrase.Quoted(word...))
		},
	}
}

func (w *sliding) howFar(f *scene.Frame, k int) scene.Question {
	t, i := w.triples[k], w.pieces[k].Start
	word := w.s[i : i+t.Length]
	w.showWindow(f, i)
	f.Point(w.row, i, "i", scene.Current)
	f.MarkRange(w.row, i, i+t.Length, scene.Match)
	return scene.Question{
		Prompt: i18n.Named("lz.triples.ask.distance", "word", phrase.Quoted(word...)),
		Answer: t.Distance,
		Why: func(given int) i18n.Msg {
			if most, _ := w.reach(i); given < 1 || given > most {
				return i18n.Named("lz.triples.why.range", "most", most)
			}
			if there := w.s[i-given:][:t.Length]; !slices.Equal(there, word) {
				return i18n.Named("lz.triples.why.other", "distance", given, "other", phrase.Quoted(there...), "word", phrase.Quoted(word...))
			}
			return i18n.Named("lz.triples.why.farther", "word", phrase.Quoted(word...))
		},
	}
}

func (w *sliding) whichSource(f *scene.Frame, k, i int) scene.Question {
	w.showDecoding(f, k, i)
	f.Point(w.decoded, i, "i", scene.Current)
	return scene.Question{
		Prompt: i18n.Named("lz.triples.ask.source", "triple", w.quoted(k), "cell", w.CellName("out", i)),
		Cells:  w.decoded,
		Answer: i - w.triples[k].Distance,
		Why: func(given int) i18n.Msg {
			if given >= i {
				return i18n.Named("lz.triples.why.empty", "cell", w.CellName("out", given))
			}
			return i18n.Named("lz.triples.why.back", "cell", w.CellName("out", given), "distance", i-given)
		},
	}
}

func (w *welch) whichCode(f *scene.Frame, k int) scene.Question {
	start := w.pieces[k].Start
	w.showWord(f, k, start+1)
	f.Brace(w.row, start, start+1, i18n.Raw("w"), scene.Match)
	return scene.Question{
		Prompt:  i18n.Named("lz.lzw.ask.code", "start", w.Pos(start)),
		ShownBy: []string{"lz.lzw.miss", "lz.lzw.flush"},
		Answer:  w.codeOf(k),
		Because: i18n.Named("lz.lzw.because.code", "word", phrase.Quoted(w.piece(k)...)),
		Why: func(given int) i18n.Msg {
			if given < w.first || given-w.first >= w.madeBy(k) {
				return i18n.Named("lz.lzw.why.range", "first", w.first, "last", w.madeBy(k)-1+w.first)
			}
			key, word := "lz.lzw.why.other", w.word(given-w.first)
			if slices.Equal(word, w.s[start:min(start+len(word), len(w.s))]) {
				key = "lz.lzw.why.short"
			}
			return i18n.Named(key, "code", given, "word", phrase.Quoted(word...), "start", w.Pos(start))
		},
	}
}

// whichEntry offers the entry that the decoder adds on reading code k among the usual slips.
func (w *welch) whichEntry(f *scene.Frame, k int) scene.Question {
	previous, word, entry := w.piece(k-1), w.piece(k), w.word(w.madeBy(k-1))
	words := [][]rune{entry, previous, slices.Concat(previous, word), slices.Concat(previous, word[len(word)-1:]), slices.Concat(previous, previous[len(previous)-1:]), slices.Concat(previous, previous[:1])}
	seq.Sort(words, slices.Compare)
	words = slices.CompactFunc(words, slices.Equal)
	w.showReading(f, k, k)
	return scene.Question{
		Prompt:  i18n.Named("lz.lzw.ask.entry", "code", w.codeOf(k), "new", w.madeBy(k-1)+w.first),
		ShownBy: []string{"lz.lzw.add"},
		Options: seq.Of(len(words), func(option int) i18n.Msg {
			return i18n.Named("lz.lzw.option", "entry", phrase.Quoted(words[option]...))
		}),
		Answer:  slices.IndexFunc(words, func(option []rune) bool { return slices.Equal(option, entry) }),
		Because: i18n.Named("lz.lzw.because.entry", "previous", phrase.Quoted(previous...), "word", phrase.Quoted(word...)),
		Why: func(given int) i18n.Msg {
			key, option := "lz.lzw.why.char", words[given]
			if len(option) != len(entry) {
				key = "lz.lzw.why.length"
			} else if w.isUnknown(k) {
				key = "lz.lzw.why.itself"
			}
			return i18n.Named(key, "previous", phrase.Quoted(previous...), "code", w.codeOf(k), "char", phrase.Quoted(option[len(option)-1]))
		},
	}
}
