package main

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"stringlab/app/link"
)

// workload is one view with a main input of any size.
type workload struct {
	name, view string
	key        string                         // of the main input
	values     func(b *bench, n int) []string // about n characters
	rest       string                         // the other keys
}

const (
	onePattern  = "&p=abcab"
	twoPatterns = onePattern + "&p=cba"
)

var workloads = []workload{
	{"overview", "overview", "text", (*bench).oneText, twoPatterns},
	{"naive", "naive", "text", (*bench).oneText, onePattern},
	{"kmp", "kmp", "text", (*bench).oneText, onePattern},
	{"z", "z", "text", (*bench).oneText, onePattern},
	{"shift", "shift", "text", (*bench).oneText, onePattern},
	{"grid", "grid", "text", (*bench).square, "&p=ab&p=ca"},
	{"manacher", "manacher", "text", (*bench).oneText, ""},
	{"ac", "ac", "text", (*bench).oneText, twoPatterns},
	{"ac-words", "ac", "p", (*bench).words, "&text=abcabbca"},
	{"hash", "hash", "text", (*bench).oneText, twoPatterns},
	{"race", "race", "text", (*bench).oneText, twoPatterns},
	{"trie", "trie", "p", (*bench).words, "&q=abc"},
	{"dat", "dat", "p", (*bench).words, "&q=abc"},
	{"ptrie", "ptrie", "p", (*bench).words, "&q=abc"},
	{"xor", "xor", "nums", (*bench).numbers, ""},
	{"sa", "sa", "text", (*bench).oneText, onePattern},
	{"sam", "sam", "text", (*bench).oneText, ""},
	{"sam-whole", "sam", "text", (*bench).mostDrawn, ""},
	{"stree", "stree", "text", (*bench).oneText, onePattern},
}

// fragment links to the workload with the given main input.
func (w workload) fragment(values []string) string {
	return link.New(w.view).With(w.key, values...).Plain() + w.rest
}

// field selects the main input. The first field of a view without a text is #text too.
func (w workload) field() string {
	if w.key == "p" && slices.Contains([]string{"ac", "trie"}, w.view) {
		return "#patterns"
	}
	return "#text"
}

func (b *bench) text(n int) string {
	text := make([]byte, n)
	for i := range text {
		text[i] = "abc"[b.random.IntN(3)]
	}
	return string(text)
}

func (b *bench) oneText(n int) []string { return []string{b.text(n)} }

// mostDrawn stops at about the longest text whose automaton is drawn whole.
func (b *bench) mostDrawn(n int) []string { return b.oneText(min(n, 560)) }

func (b *bench) lines(count, length int) (lines []string) {
	for range count {
		lines = append(lines, b.text(length))
	}
	return lines
}

func (b *bench) words(n int) []string { return b.lines(n/6, 6) }

func (b *bench) square(n int) []string {
	side := int(math.Round(math.Sqrt(float64(n))))
	return b.lines(side, side)
}

func (b *bench) numbers(n int) []string {
	var numbers []string
	for range n / 4 {
		numbers = append(numbers, strconv.Itoa(100+b.random.IntN(900)))
	}
	return []string{strings.Join(numbers, " ")}
}
