package task

import (
	"math/rand/v2"
	"slices"
	"strings"

	"stringlab/app/internal/form"
	"stringlab/app/internal/seq"
)

// This file makes the words of cases. A link with an output in it is judged against them, so they must never change.

// Every returns all the words of from least to most letters, by length and then in dictionary order.
func Every(alphabet string, least, most int) (all []string) {
	words := []string{""}
	for length := 1; length <= most; length++ {
		words = seq.Of(len(words)*len(alphabet), func(k int) string { return words[k/len(alphabet)] + string(alphabet[k%len(alphabet)]) })
		if length >= least {
			all = append(all, words...)
		}
	}
	return all
}

// FromA keeps the words that start with a. Where the order of letters does not matter, the others add nothing.
func FromA(words []string) []string {
	return slices.DeleteFunc(words, func(word string) bool { return word[0] != 'a' })
}

// Longer returns some sixty words of 5 to 40 letters: periodic, Fibonacci, Thue-Morse, all the same, and seeded.
func Longer() []string {
	words := []string{"abcbc", "abcab", "zazaz", "banana", "abacaba", "mississippi", "abacabadabacaba", "zyxwvutsrqponmlkjihgfedcba"}
	for _, n := range []int{8, 13, 21, 34} {
		words = append(words, form.Generate("fibonacci", n, 0), form.Generate("thue-morse", n, 0), form.Generate("same", n, 0))
	}
	for _, unit := range []string{"a", "ab", "aab", "abc", "abba", "aabab"} {
		periodic := strings.Repeat(unit, 20)
		words = append(words, periodic[:9], periodic[:10]+"c", "b"+periodic[:16])
	}
	d := NewDice(0)
	for n := 8; n <= 14; n++ {
		words = append(words, d.Word("ab", n), d.Word("aab", n), d.Word("abc", n))
	}
	return append(words, d.Word("abcdefghijklmnopqrstuvwxyz", 20), d.Word("abc", 30), d.Word("ab", 40))
}

// Dice gives the same numbers for a seed in every release, which package rand promises only of its sources.
type Dice struct{ source *rand.PCG }

// NewDice returns the dice of a seed.
func NewDice(seed uint64) Dice { return Dice{rand.NewPCG(seed, 2)} }

// Below returns a number in [0, n).
func (d Dice) Below(n int) int { return int(d.source.Uint64() % uint64(n)) }

// Word returns n letters of an ASCII alphabet.
func (d Dice) Word(alphabet string, n int) string {
	return string(seq.Of(n, func(int) byte { return alphabet[d.Below(len(alphabet))] }))
}

// Piece returns from least to most letters of a text, as far as it has them. One piece in four has a letter changed.
func (d Dice) Piece(text string, least, most int) string {
	n := min(least+d.Below(most-least+1), len(text))
	piece := text[d.Below(len(text)-n+1):][:n]
	if d.Below(4) == 0 {
		return d.Changed(piece)
	}
	return piece
}

// Changed returns a word with one letter changed to a or b.
func (d Dice) Changed(word string) string {
	i, other := d.Below(len(word)), "a"
	if word[i] == 'a' {
		other = "b"
	}
	return word[:i] + other + word[i+1:]
}
