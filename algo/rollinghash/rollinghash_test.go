package rollinghash

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"stringlab/algo/internal/strtest"
)

func hashers() (all []Hasher) {
	for _, modulus := range []uint64{0, 2, 6, 101, 1<<61 - 1, 1 << 63, math.MaxUint64 - 58, math.MaxUint64} {
		for _, base := range []uint64{0, 1, 2, 31, 1<<63 + 9, math.MaxUint64} {
			all = append(all, Hasher{base, modulus, false}, Hasher{base, modulus, true})
		}
	}
	return all
}

func exactly(h Hasher, codes []uint64) uint64 {
	modulus, sum := new(big.Int).SetUint64(h.Modulus), new(big.Int)
	if h.Modulus == 0 {
		modulus.Lsh(big.NewInt(1), 64)
	}
	for i, code := range codes {
		if !h.Rising {
			i = len(codes) - 1 - i
		}
		weight := new(big.Int).Exp(new(big.Int).SetUint64(h.Base), big.NewInt(int64(i)), nil)
		sum.Add(sum, weight.Mul(weight, new(big.Int).SetUint64(code)))
	}
	return sum.Mod(sum, modulus).Uint64()
}

func TestEveryWayOfHashingIsExact(t *testing.T) {
	r := strtest.Rand()
	for _, h := range hashers() {
		codes := []uint64{math.MaxUint64, 0, 97, 0x10FFFF}
		for range 8 {
			codes = append(codes, r.Uint64())
		}
		table := h.Table(codes)
		for length := 1; length <= len(codes); length++ {
			windows := 0
			for start, hash := range h.Windows(codes, length) {
				want := exactly(h, codes[start:start+length])
				strtest.Equal(t, [3]uint64{hash, table.Of(start, start+length), h.Of(codes[start : start+length])}, [3]uint64{want, want, want}, h)
				windows++
			}
			strtest.Equal(t, windows, len(codes)-length+1)
		}
	}
}

func TestSearchNeverReportsACollision(t *testing.T) {
	r, all := strtest.Rand(), hashers()
	for i, patterns := range strtest.Lists() {
		text := append(strtest.Random(r, []rune("ab"), 20), slices.Concat(patterns...)...)
		var want []Match
		for end := range len(text) + 1 {
			for start := range end {
				for p := range patterns {
					if slices.Equal(text[start:end], patterns[p]) {
						want = append(want, Match{start, end, p})
					}
				}
			}
		}
		rk := RabinKarp{First: all[i%len(all)]}
		strtest.EqualSlices(t, rk.Search(text, patterns, nil), want, text, patterns)
		rk.Second = &all[r.IntN(len(all))]
		strtest.EqualSlices(t, rk.Search(text, patterns, nil), want, text, patterns)
	}
}

func TestThueMorseDefeatsEveryOddBaseAt1024(t *testing.T) {
	collides := func(base uint64, n int) bool {
		word, complement := make([]uint64, n), make([]uint64, n)
		for i := range word {
			word[i] = uint64(bits.OnesCount(uint(i)) % 2)
			complement[i] = 1 - word[i]
		}
		return Hasher{Base: base}.Of(word) == Hasher{Base: base}.Of(complement)
	}
	r := strtest.Rand()
	for range 200 {
		strtest.Equal(t, collides(r.Uint64()|1, 1024), true)
	}
	strtest.Equal(t, collides(131, 512), false)
}

func TestProbe(t *testing.T) {
	slot, h1, h2 := Probe(123456, 701, 3)
	strtest.Equal(t, [3]uint64{slot, h1, h2}, [3]uint64{(80 + 3*257) % 701, 80, 257})
}
