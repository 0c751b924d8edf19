package view

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"stringlab/app/link"
)

func BenchmarkLayout(b *testing.B) {
	for _, n := range []int{30, 100, 500} {
		state := link.New("sam").With("text", randomString(rand.New(rand.NewPCG(1, 2)), "abc", n))
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				scene := sceneOf(b, state)
				scene.Picture(scene.Panel("sam").Graph, Whole).DOT()
			}
		})
	}
}
