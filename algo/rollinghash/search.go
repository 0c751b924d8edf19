package rollinghash

import (
	"maps"
	"slices"
	"sync"
)

// Kind says what an Event reports.
type Kind int

// The kinds of Event. After a Window comes one of the others for each pattern with that hash.
const (
	Window    Kind = iota // text[Start:End] has the hash Hash; the window before had Previous
	Found                 // it is the pattern
	Collision             // it is not, as Compared characters showed
	Caught                // it is not, as the second hash showed without reading it
)

// Event is one step of Rabin-Karp.
type Event struct {
	Kind                          Kind
	Start, End, Pattern, Compared int
	Hash, Previous                uint64
}

// Match says that text[Start:End] is the pattern with index Pattern.
type Match struct{ Start, End, Pattern int }

// RabinKarp matches by comparing hashes first, and characters only where those agree.
type RabinKarp struct {
	First  Hasher
	Second *Hasher           // optional
	Code   func(rune) uint64 // nil for code points
}

// group is the patterns of one length, which share a rolling window.
type group struct {
	length int
	byHash map[uint64][]int
	roll   func(start int, previous uint64) uint64
	hash   uint64
}

// Search returns every match, ordered by end, then start, then pattern. A
// collision is never among them. O(n) for each different pattern length, plus
// O(m) for each window whose hashes agree with a pattern's.
func (rk RabinKarp) Search(text []rune, patterns [][]rune, observe func(Event)) []Match {
	codes := Codes(text, rk.Code)
	differs := rk.secondOpinion(codes, patterns)
	groups := rk.groups(codes, patterns)
	emit := func(e Event) {
		if observe != nil {
			observe(e)
		}
	}
	var matches []Match
	for end := 1; end <= len(text); end++ {
		for _, g := range groups {
			if g.length > end {
				continue
			}
			e := Event{Start: end - g.length, End: end, Previous: g.hash}
			g.hash = g.roll(e.Start, g.hash)
			e.Hash = g.hash
			emit(e)
			for _, e.Pattern = range g.byHash[g.hash] {
				if e.Kind, e.Compared = Caught, 0; !differs(e.Start, e.Pattern) {
					e.Kind, e.Compared = verify(text[e.Start:end], patterns[e.Pattern])
				}
				if e.Kind == Found {
					matches = append(matches, Match{e.Start, end, e.Pattern})
				}
				emit(e)
			}
		}
	}
	return matches
}

// groups come longest first.
func (rk RabinKarp) groups(codes []uint64, patterns [][]rune) []*group {
	table := sync.OnceValue(func() *Table { return rk.First.Table(codes) })
	byLength := map[int]*group{}
	for p, pattern := range patterns {
		m := len(pattern)
		if m == 0 {
			continue
		}
		if byLength[m] == nil {
			byLength[m] = &group{length: m, byHash: map[uint64][]int{}, roll: rk.First.roller(codes, m, table)}
		}
		hash := rk.First.Of(Codes(pattern, rk.Code))
		byLength[m].byHash[hash] = append(byLength[m].byHash[hash], p)
	}
	return slices.SortedFunc(maps.Values(byLength), func(a, b *group) int { return b.length - a.length })
}

func (rk RabinKarp) secondOpinion(codes []uint64, patterns [][]rune) (differs func(start, pattern int) bool) {
	if rk.Second == nil {
		return func(int, int) bool { return false }
	}
	table, hashes := rk.Second.Table(codes), make([]uint64, len(patterns))
	for p, pattern := range patterns {
		hashes[p] = rk.Second.Of(Codes(pattern, rk.Code))
	}
	return func(start, p int) bool { return table.Of(start, start+len(patterns[p])) != hashes[p] }
}

func verify(window, pattern []rune) (verdict Kind, compared int) {
	for k := range pattern {
		if window[k] != pattern[k] {
			return Collision, k + 1
		}
	}
	return Found, len(pattern)
}
