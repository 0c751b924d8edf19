// The peers command times the core algorithms beside what a Go user would pick
// instead. It is a module of its own, so that Stringlab does not depend on them.
package main

import (
	"fmt"
	"index/suffixarray"
	"log"
	"runtime"
	"slices"
	"time"

	peer "github.com/BobuSumisu/aho-corasick"

	"stringlab/algo/ahocorasick"
	oursa "stringlab/algo/suffixarray"
)

// compare alternates the two, so that both meet the same noise, and prints their medians.
func compare(name string, n int, ours, theirs func()) {
	var times [2][]time.Duration
	for range min(max(20_000_000/n, 5), 21) {
		for k, run := range []func(){ours, theirs} {
			runtime.GC()
			start := time.Now()
			run()
			times[k] = append(times[k], time.Since(start))
		}
	}
	median := func(k int) float64 { return slices.Sorted(slices.Values(times[k]))[len(times[k])/2].Seconds() * 1000 }
	fmt.Printf("  %-10s %9d  %9.2f ms  %9.2f ms  %5.2f\n", name, n, median(0), median(1), median(0)/median(1))
}

func main() {
	book, err := opticks()
	if err != nil {
		log.Fatal(err)
	}
	eachText := func(title string, measure func(name string, bytes []byte, runes []rune)) {
		fmt.Printf("%s\n  %-10s %9s  %12s  %12s  ratio\n", title, "text", "length", "Stringlab", "peer")
		for _, name := range textNames {
			for _, n := range []int{1e5, 1e6, 1e7} {
				text := textOf(name, n, book)
				measure(name, text, []rune(string(text)))
			}
		}
	}
	eachText("Suffix array, beside index/suffixarray (target: at most 1.25)", func(name string, bytes []byte, runes []rune) {
		compare(name, len(bytes), func() { oursa.Sort(runes) }, func() { suffixarray.New(bytes) })
	})
	m := newMatchers(wordsOf(book, 5000))
	eachText("All overlapping matches of 5,000 words, beside BobuSumisu/aho-corasick (target: at most 1)", func(name string, bytes []byte, runes []rune) {
		compare(name, len(bytes), func() { m.countOurs(runes) }, func() { m.countTheirs(bytes) })
	})
	fmt.Println("Building the automaton of those words")
	compare("words", len(m.words), func() { ahocorasick.New(m.runes, nil) }, func() { peer.NewTrieBuilder().AddStrings(m.words).Build() })
}

type matchers struct {
	words  []string
	runes  [][]rune
	ours   *ahocorasick.Automaton
	theirs *peer.Trie
}

func newMatchers(words []string) matchers {
	m := matchers{words: words, theirs: peer.NewTrieBuilder().AddStrings(words).Build()}
	for _, word := range words {
		m.runes = append(m.runes, []rune(word))
	}
	m.ours = ahocorasick.New(m.runes, nil)
	return m
}

func (m matchers) countOurs(text []rune) (count int) {
	for range m.ours.Matches(text, nil) {
		count++
	}
	return count
}

// countTheirs uses Walk, the peer's fastest way, which allocates nothing.
func (m matchers) countTheirs(text []byte) (count int) {
	m.theirs.Walk(text, func(_, _, _ int64) bool {
		count++
		return true
	})
	return count
}
