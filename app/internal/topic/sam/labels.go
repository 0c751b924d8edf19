package sam

import (
	"slices"
	"strconv"

	"stringlab/algo/suffixautomaton"
	"stringlab/app/i18n"
	"stringlab/app/internal/author/widget"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
)

// sortable is the most end positions of a finished state that are listed rather than counted.
const sortable = 2000

// hasEnd reports whether s has, at the current step, one of the end positions that it has in the end.
func (v *Automaton) hasEnd(s int, end suffixautomaton.End) bool {
	read := v.read.AtOr(end.Text, 0)
	return end.I < read || end.I == read && s == v.unlinked.At(end.Text)
}

// ends returns the end positions of s in what has been read.
func (v *Automaton) ends(s int) []suffixautomaton.End {
	return slices.DeleteFunc(v.automaton.Ends(s), func(end suffixautomaton.End) bool { return !v.hasEnd(s, end) })
}

// firstEnds returns one more of the finished end positions of s than a caption lists. Every frame asks, so they are kept.
func (v *Automaton) firstEnds(s int) []suffixautomaton.End {
	if v.knownEnds[s] == nil {
		ends := v.automaton.Ends(s)
		v.knownEnds[s] = slices.Clone(ends[:min(len(ends), widget.CaptionItems+1)])
	}
	return v.knownEnds[s]
}

func (v *Automaton) endName(end suffixautomaton.End) string {
	if len(v.texts) > 1 {
		return "t" + strconv.Itoa(end.Text+1) + ":" + strconv.Itoa(v.Pos(end.I))
	}
	return strconv.Itoa(v.Pos(end.I))
}

func (v *Automaton) listEnds(ends []suffixautomaton.End, limit int) string {
	return phrase.Listed(len(ends), limit, func(k int) string { return v.endName(ends[k]) })
}

// strings returns the longest and the shortest string of s; they are equal until it has a link.
func (v *Automaton) strings(s int) (longest, shortest []rune) {
	longest = v.automaton.Longest(s)
	if link := v.link(s); link >= 0 {
		return longest, longest[len(longest)-v.automaton.Len(link)-1:]
	}
	return longest, longest
}

func (v *Automaton) listStrings(s, limit, each int) string {
	longest, shortest := v.strings(s)
	if count := len(longest) - len(shortest) + 1; count <= limit {
		return phrase.Listed(count, limit, func(k int) string { return phrase.Abridged(longest[count-1-k:], each) })
	}
	return phrase.Abridged(shortest, each) + " … " + phrase.Abridged(longest, each)
}

func (v *Automaton) caption(s int, kind string) string {
	switch {
	case kind == "len":
		return "len " + strconv.Itoa(v.automaton.Len(s))
	case kind == "strings":
		return v.stringsCaption(s)
	case s == 0:
		return ""
	case v.automaton.Occurrences(s) > sortable && v.CurrentStep() < 0:
		return "×" + strconv.Itoa(v.automaton.Occurrences(s))
	}
	ends := slices.DeleteFunc(slices.Clone(v.firstEnds(s)), func(end suffixautomaton.End) bool { return !v.hasEnd(s, end) })
	return widget.CaptionList(len(ends), func(k int) string { return v.endName(ends[k]) })
}

// stringsCaption has the longest string above the shortest, with ⋮ for any between.
func (v *Automaton) stringsCaption(s int) string {
	longest, shortest := v.strings(s)
	caption := phrase.Abridged(longest, widget.CaptionWidth)
	switch len(longest) - len(shortest) {
	case 0:
		if s == 0 {
			return "ε"
		}
		return caption
	case 1:
		return caption + "\n" + phrase.Abridged(shortest, widget.CaptionWidth)
	}
	return caption + "\n⋮ " + phrase.Abridged(shortest, widget.CaptionWidth-2)
}

func (v *Automaton) widestCaption(s int, kind string) string {
	a := v.automaton
	switch {
	case kind == "strings" && a.Len(s) > 1: // it may have had more strings before a clone took them
		longest := a.Longest(s)
		return phrase.Abridged(longest, widget.CaptionWidth) + "\n⋮ " + phrase.Abridged(longest[min(2, len(longest)-1):], widget.CaptionWidth-2)
	case kind == "ends" && s > 0 && (a.Occurrences(s) <= sortable || v.Steps() > 0):
		ends := v.firstEnds(s)
		return widget.WidestCaptionList(len(ends), func(k int) string { return v.endName(ends[k]) })
	}
	return v.caption(s, kind)
}

// linkLabel returns what the longest string of a state has before that of its link, read backwards.
// Paths from the root then spell the reversed prefixes, which makes the tree a suffix tree.
func (v *Automaton) linkLabel(e scene.Edge) string {
	longest := v.automaton.Longest(int(e.From))
	return backwards(longest[:len(longest)-v.automaton.Len(int(e.To))], 8)
}

// backwards shows at most limit characters of s, from its end.
func backwards(s []rune, limit int) string {
	more := ""
	if len(s) > limit {
		s, more = s[len(s)-limit+1:], "…"
	}
	s = slices.Clone(s)
	slices.Reverse(s)
	return phrase.Abridged(s, limit) + more
}

func (v *Automaton) explain(f *scene.Frame, s int) {
	if s == 0 {
		f.Detail("sam.detail.root")
		return
	}
	ends, byText := v.ends(s), map[int][]int{}
	for _, end := range ends {
		byText[end.Text] = append(byText[end.Text], end.I)
	}
	for t, row := range v.rows {
		f.MarkEndings(row, byText[t], v.automaton.Len(s), scene.Linked)
		f.MarkEndings(row, byText[t], 1, scene.Twin)
	}
	longest, shortest := v.strings(s)
	f.Detail("sam.detail", "state", s, "count", len(longest)-len(shortest)+1, "strings", phrase.Suffixes(longest, len(shortest), 8))
	if len(ends) > 0 {
		f.Detail("sam.detail.ends", "ends", i18n.Code(v.listEnds(ends, 24)))
	}
	if chain := f.MarkChain(v.m, s, v.link, scene.Linked); len(chain) > 0 {
		f.Detail("detail.chain", "states", phrase.Numbers(chain, 0))
	}
}
