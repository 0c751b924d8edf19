package problems

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"stringlab/algo/internal/strtest"
)

func TestCommonAndRemaining(t *testing.T) {
	for _, texts := range strtest.Lists()[1:] {
		shared, left := strtest.Substrings(texts[0]), strtest.Substrings(texts[0])
		var counts []int
		for _, text := range texts[1:] {
			maps.DeleteFunc(shared, func(s string, _ int) bool { return !strings.Contains(string(text), s) })
			maps.DeleteFunc(left, func(s string, _ int) bool { return strings.Contains(string(text), s) })
			counts = append(counts, len(left))
		}
		common := Common(texts)
		got, shortest := Remaining(texts[0], texts[1:])
		strtest.EqualSlices(t, got, counts, texts)
		strtest.Equal(t, [2]bool{shared[string(common)] > 0, left[string(shortest)] > 0}, [2]bool{len(shared) > 0, len(left) > 0}, texts)
		for s := range shared {
			strtest.Equal(t, len([]rune(s)) <= len(common), true, texts)
		}
		for s := range left {
			strtest.Equal(t, len([]rune(s)) >= len(shortest), true, texts)
		}
	}
}

func TestPrefixes(t *testing.T) {
	for _, words := range strtest.Lists() {
		for _, query := range append(strtest.All("ab", 2), words...) {
			var longer, shorter []int
			free := true
			for i, word := range words {
				if strings.HasPrefix(string(word), string(query)) {
					longer = append(longer, i)
				}
				if strings.HasPrefix(string(query), string(word)) {
					shorter = append(shorter, i)
				}
				for j, other := range words {
					free = free && (i == j || !strings.HasPrefix(string(other), string(word)))
				}
			}
			gotLonger, gotShorter, clash := Prefixes(words, query)
			strtest.EqualSlices(t, gotLonger, longer, words, query)
			strtest.EqualSlices(t, gotShorter, shorter, words, query)
			strtest.Equal(t, clash == nil, free, words)
			strtest.Equal(t, free || clash[0] != clash[1] && strings.HasPrefix(string(words[clash[1]]), string(words[clash[0]])), true, words)
		}
	}
}

func TestWordBreak(t *testing.T) {
	r := strtest.Rand()
	for _, words := range strtest.Lists()[1:] {
		text := slices.Concat(words[r.IntN(len(words))], words[r.IntN(len(words))], strtest.Random(r, []rune("ab"), 8))
		splits, longest := map[int]bool{0: true}, 0
		for i := range len(text) + 1 {
			for _, word := range words {
				if splits[i] && strtest.CommonPrefix(text[i:], word) == len(word) {
					splits[i+len(word)], longest = true, max(longest, i+len(word))
				}
			}
		}
		end := 0
		for _, piece := range WordBreak(text, words) {
			isWord := slices.ContainsFunc(words, func(w []rune) bool { return slices.Equal(w, text[end:piece.End]) })
			strtest.Equal(t, isWord && piece.Start == end, true, words, text)
			end = piece.End
		}
		strtest.Equal(t, end, longest, words, text)
	}
}

func TestChain(t *testing.T) {
	r := strtest.Rand()
	for _, words := range strtest.Lists() {
		words = slices.DeleteFunc(slices.Clone(words[:min(len(words), 9)]), func(w []rune) bool { return len(w) == 0 })
		weights := make([]int, len(words))
		for i := range weights {
			weights[i] = r.IntN(12) - 3
		}
		weigh := func(chain []int) (weight int) {
			for k, i := range chain {
				if weight += weights[i]; k > 0 && !strings.Contains(string(words[i]), string(words[chain[k-1]])) {
					return -1
				}
			}
			return weight
		}
		best := 0
		for _, chain := range subsets(len(words)) {
			best = max(best, weigh(chain))
		}
		chosen, weight := Chain(words, weights)
		strtest.Equal(t, [2]int{weight, weigh(chosen)}, [2]int{best, best}, words)
	}
}

func TestGrids(t *testing.T) {
	for _, g := range strtest.Grids(3, 4, 300) {
		area, side := len(g)*len(g[0]), 0
		for height := 1; height <= len(g); height++ {
			for width := 1; width <= len(g[0]); width++ {
				tiles, seen := true, map[string]bool{}
				for r := range g {
					for c := range g[r] {
						tiles = tiles && g[r][c] == g[r%height][c%width]
						if height == width && r+height <= len(g) && c+width <= len(g[0]) {
							square := fmt.Sprint(strtest.Crop(g, r, c, height, width))
							if seen[square] {
								side = max(side, height)
							}
							seen[square] = true
						}
					}
				}
				if tiles {
					area = min(area, height*width)
				}
			}
		}
		height, width := Tile(g)
		got, a, b := EqualSquares(g)
		strtest.Equal(t, [2]int{height * width, got}, [2]int{area, side}, g)
		strtest.Equal(t, fmt.Sprint(strtest.Crop(g, a.Row, a.Column, got, got)), fmt.Sprint(strtest.Crop(g, b.Row, b.Column, got, got)), g)
		strtest.Equal(t, a != b, side > 0, g)
	}
}
