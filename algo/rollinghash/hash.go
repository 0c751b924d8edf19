// Package rollinghash reads a string as a number in some base, modulo some
// modulus. Equal strings have equal hashes; different ones may, which is a
// collision. A window's hash follows from its neighbour's in O(1).
//
// Arithmetic is exact for every modulus up to 2⁶⁴: products take 128 bits.
package rollinghash

import (
	"iter"
	"math/bits"
	"sync"
)

// Hasher is a polynomial hash of a sequence of codes.
type Hasher struct {
	Base    uint64
	Modulus uint64 // 0 stands for 2⁶⁴
	Rising  bool   // code i has the weight Base^i; otherwise the last code has the weight 1
}

func (h Hasher) mulAdd(a, b, c uint64) uint64 {
	high, low := bits.Mul64(a, b)
	low, carry := bits.Add64(low, c, 0)
	if h.Modulus == 0 {
		return low
	}
	return bits.Rem64(high+carry, low, h.Modulus)
}

// sub needs both a and b to be reduced. The wrap-around of a-b is undone by adding the modulus.
func (h Hasher) sub(a, b uint64) uint64 {
	if a < b {
		return a - b + h.Modulus
	}
	return a - b
}

// Power returns Base^exponent. O(log exponent).
func (h Hasher) Power(exponent int) uint64 {
	result := h.mulAdd(0, 0, 1)
	for square := h.Base; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = h.mulAdd(result, square, 0)
		}
		square = h.mulAdd(square, square, 0)
	}
	return result
}

// Inverse returns the number that undoes multiplying by Base. There is one only
// if Base and the modulus are coprime. O(log modulus), by Euclid's algorithm.
func (h Hasher) Inverse() (inverse uint64, ok bool) {
	base := h.mulAdd(h.Base, 1, 0)
	if base == 0 {
		return 0, false
	}
	// Invariant: a ≡ x·base and b ≡ y·base. Starting from modulus-base keeps 2⁶⁴ out of it.
	a, x, b, y := h.Modulus-base, h.Modulus-1, base, uint64(1)
	for b != 0 {
		a, x, b, y = b, y, a%b, h.sub(x, h.mulAdd(a/b, y, 0))
	}
	return x, a == 1
}

// Of returns the hash of codes, by Horner's rule. With base 10 and falling
// powers, 1 2 3 has the hash 123. O(n).
func (h Hasher) Of(codes []uint64) uint64 {
	hash := uint64(0)
	for i := range codes {
		if h.Rising {
			i = len(codes) - 1 - i
		}
		hash = h.mulAdd(hash, h.Base, codes[i])
	}
	return hash
}

// Table gives the hash of any stretch of a sequence in O(1).
type Table struct {
	// Partial[i] is the hash of codes[:i], or with rising powers of codes[i:].
	// Either way the stretches differ by a multiplication, and no division is needed.
	Partial []uint64

	hasher Hasher
	powers []uint64
}

// Table prepares codes in O(n) time and memory.
func (h Hasher) Table(codes []uint64) *Table {
	n := len(codes)
	t := &Table{make([]uint64, n+1), h, make([]uint64, n+1)}
	t.powers[0] = h.Power(0)
	for i := range n {
		t.powers[i+1] = h.mulAdd(t.powers[i], h.Base, 0)
		if h.Rising {
			t.Partial[n-1-i] = h.mulAdd(t.Partial[n-i], h.Base, codes[n-1-i])
		} else {
			t.Partial[i+1] = h.mulAdd(t.Partial[i], h.Base, codes[i])
		}
	}
	return t
}

// Of returns the hash of codes[from:to].
func (t *Table) Of(from, to int) uint64 {
	whole, rest := t.Partial[to], t.Partial[from]
	if t.hasher.Rising {
		whole, rest = rest, whole
	}
	return t.hasher.sub(whole, t.hasher.mulAdd(rest, t.powers[to-from], 0))
}

// roller returns the hash of the window of one length at start, given the previous window's.
func (h Hasher) roller(codes []uint64, length int, table func() *Table) func(start int, previous uint64) uint64 {
	top := h.Power(length - 1)
	inverse, invertible := h.Inverse()
	return func(start int, previous uint64) uint64 {
		switch {
		case start == 0:
			return h.Of(codes[:length])
		case !h.Rising:
			return h.mulAdd(h.sub(previous, h.mulAdd(codes[start-1], top, 0)), h.Base, codes[start+length-1])
		case invertible:
			return h.mulAdd(h.sub(previous, h.mulAdd(codes[start-1], 1, 0)), inverse, h.mulAdd(codes[start+length-1], top, 0))
		}
		return table().Of(start, start+length) // rolling would have to divide by the base
	}
}

// Windows yields the start and the hash of every stretch of the given positive length. O(n) in all.
func (h Hasher) Windows(codes []uint64, length int) iter.Seq2[int, uint64] {
	return func(yield func(int, uint64) bool) {
		roll, hash := h.roller(codes, length, sync.OnceValue(func() *Table { return h.Table(codes) })), uint64(0)
		for start := 0; start+length <= len(codes); start++ {
			if hash = roll(start, hash); !yield(start, hash) {
				return
			}
		}
	}
}

// Codes returns code(c) for each character of s; a nil code gives the code points.
func Codes(s []rune, code func(rune) uint64) []uint64 {
	codes := make([]uint64, len(s))
	for i, c := range s {
		if codes[i] = uint64(c); code != nil {
			codes[i] = code(c)
		}
	}
	return codes
}

// Probe returns the slot that double hashing tries after i occupied ones, in a
// table of m ≥ 2 slots: (h1 + i·h2) mod m, with h1 = key mod m and h2 = 1 + key mod (m-1).
func Probe(key, m, i uint64) (slot, h1, h2 uint64) {
	h1, h2 = key%m, 1+key%(m-1)
	return Hasher{Modulus: m}.mulAdd(i, h2, h1), h1, h2
}
