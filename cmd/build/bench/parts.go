package main

import (
	"fmt"
	"slices"
	"strings"

	"stringlab/algo/suffixautomaton"
)

// plainDOT is the automaton as anyone would write it for dot.
func plainDOT(text string) string {
	a := suffixautomaton.New([][]rune{[]rune(text)}, nil)
	var dot strings.Builder
	for v := range a.States() {
		for c, to := range a.Edges(v) {
			fmt.Fprintf(&dot, "%d -> %d [label=%c]\n", v, to, c)
		}
		if v > 0 {
			fmt.Fprintf(&dot, "%d -> %d [style=dashed]\n", v, a.Link(v))
		}
	}
	return "digraph { rankdir=LR; node [shape=circle]\n" + dot.String() + "}"
}

func (b *bench) typing(isThorough bool) {
	fmt.Println("Keystroke to painted suffix automaton")
	for _, s := range b.all {
		s.open("view=sam&text=")
		for range b.runs {
			s.call("keystroke", b.text(30)) // V8 optimises WebAssembly once it has run
		}
	}
	ours := map[int]float64{}
	for _, size := range []struct{ n, dotTexts, dotRuns, target int }{{n: 12}, {30, b.runs, 3, 4}, {100, 1, 1, 200}, {n: 500}} {
		texts := b.lines(b.runs, size.n)
		// Each run of dot follows its own keystroke, so that a busy host slows both alike.
		var byDot []float64
		times := medians(b.all, b.runs, func(s *subject, run int) float64 {
			time := s.call("keystroke", texts[run])
			if s == b.ours && run < size.dotTexts && (isThorough || size.n == 30) {
				byDot = append(byDot, s.call("defaultDot", plainDOT(texts[run]), size.dotRuns))
			}
			return time
		})
		ours[size.n] = times[0]
		fmt.Printf("  %4d characters: %s", size.n, times)
		if size.n == 500 {
			fmt.Printf(", %.1f times the cost of 100 (target: at most 6)", ours[500]/ours[100])
		} else if byDot != nil {
			fmt.Printf(", default dot alone %.0f ms: %.1f times faster (target: %d)", median(byDot), median(byDot)/times[0], size.target)
		}
		fmt.Println()
	}
}

func (b *bench) steps() {
	fmt.Println("Scrubber to painted step (targets: next within 17 ms, also with the key held, a jump within 50 ms)")
	for _, w := range b.workloads {
		for _, wanted := range []int{30, 1000} {
			state, n := w.largest(b, wanted, hasSteps)
			if n == 0 {
				fmt.Printf("  %-9s has no steps\n", w.name)
				break
			}
			// An older site may lack the view, or its steps.
			stepping := slices.DeleteFunc(slices.Clone(b.all), func(s *subject) bool {
				s.open(state.At(1).Plain())
				return s != b.ours && s.call("steps", state.View) == 0
			})
			places := make([]float64, b.runs)
			for run := range places {
				places[run] = 0.9 * b.random.Float64()
			}
			jump := medians(stepping, b.runs, func(s *subject, run int) float64 { return s.call("step", places[run]) })
			next := medians(stepping, b.runs, func(s *subject, _ int) float64 { return s.call("step", -1) })
			held := medians(stepping, 3, func(s *subject, run int) float64 { return s.call("hold", 0.1+0.25*float64(run)) })
			fmt.Printf("  %-9s %4d characters: next %s, held %s, jump %s\n", w.name, n, next, held, jump)
		}
	}
}

func (b *bench) tasks() {
	fmt.Println("Longest main-thread task during 30 keystrokes (target: at most 100 ms; 0 means under 50)")
	for _, w := range b.workloads {
		state, n := w.largest(b, 1000, isAccepted)
		if n == 0 {
			fmt.Printf("  %-9s refuses this input\n", w.name)
			continue
		}
		b.ours.open(state.Plain())
		fmt.Printf("  %-9s %4d characters: %5.1f ms\n", w.name, n, b.ours.call("longestTask", w.field, 30))
	}
}

func (b *bench) paste() {
	fmt.Println("Paste to the overview's painted tables")
	b.ours.open("view=overview&text=")
	pasted := func(n int) float64 {
		return medians([]*subject{b.ours}, 5, func(s *subject, _ int) float64 { return s.call("paste", b.text(n)) })[0]
	}
	small, large := pasted(10_000), pasted(100_000)
	fmt.Printf("  10,000: %.0f ms; 100,000: %.0f ms, %.1f times as much (target: at most 15); %s (target: under 500 MB)\n", small, large, large/small, b.ours.footprint())
}

func (b *bench) memory() {
	fmt.Println("Memory while editing 30 characters in the overview (target: level)")
	b.ours.open("view=overview")
	for edits := 500; edits <= 2000; edits += 500 {
		texts := make([]string, 500)
		for i := range texts {
			texts[i] = b.text(30)
		}
		b.ours.call("edit", texts)
		fmt.Printf("  after %4d edits: %s\n", edits, b.ours.footprint())
	}
}
