package route

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestProfileAgreesWithAPlainArray(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for places := 1; places <= 70; places++ {
		p, plain := newProfile(places), slices.Repeat([]float64{math.Inf(-1)}, places)
		for round := range 200 {
			s := slab{from: r.IntN(places)}
			s.to = s.from + r.IntN(places-s.from)
			if got, want := p.highest(&s), slices.Max(plain[s.from:s.to+1]); got != want {
				t.Fatalf("%d places, %d to %d: got %v, want %v", places, s.from, s.to, got, want)
			}
			height := float64(round + r.IntN(30))
			p.raise(&s, height)
			for place := s.from; place <= s.to; place++ {
				plain[place] = max(plain[place], height)
			}
		}
	}
}
