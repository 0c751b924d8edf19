package view

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"stringlab/app/link"
)

func BenchmarkLayout(b *testing.B) {
	for _, n := range []int{30, 100, 500} {
		r := rand.New(rand.NewPCG(1, 2))
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				scene := sceneOf(b, link.New("sam").With("text", randomString(r, "abc", n)))
				scene.Picture(scene.Panel("sam").Graph, Whole).DOT()
			}
		})
	}
}
