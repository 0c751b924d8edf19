// The bench command measures the built site in Chromium, and prints medians beside their baselines.
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"net/http/httptest"
	"slices"
	"strings"

	"github.com/chromedp/chromedp"

	"stringlab/algo/suffixautomaton"
	"stringlab/cmd/build/internal/browser"
	"stringlab/cmd/build/internal/site"
)

//go:embed measure.js
var measureScript string

type bench struct {
	browser, tab context.Context
	closeTab     context.CancelFunc
	url          string
	random       *rand.Rand
	workloads    []workload
}

func main() {
	dir := flag.String("site", "dist", "the built site")
	only := flag.String("only", "", "run just the parts named, of: typing, baseline (dot on 100 characters, which takes minutes), steps, tasks, paste, memory")
	views := flag.String("views", "", "in steps and tasks, measure just the views named")
	flag.Parse()
	server := httptest.NewServer(site.Handler(*dir))
	defer server.Close()
	chromium, stop, err := browser.Start(context.Background())
	check(err)
	defer stop()

	b := &bench{browser: chromium, url: server.URL, closeTab: func() {}}
	b.workloads = slices.DeleteFunc(workloads, func(w workload) bool {
		return *views != "" && !slices.Contains(strings.Split(*views, ","), w.name)
	})
	wanted := func(part string) bool { return *only == "" || strings.Contains(*only, part) }
	for _, part := range []struct {
		name string
		run  func()
	}{
		{"typing", func() { b.typing(wanted("baseline")) }}, {"steps", b.steps}, {"tasks", b.tasks}, {"paste", b.paste}, {"memory", b.memory},
	} {
		if b.random = rand.New(rand.NewPCG(1, 2)); wanted(part.name) {
			withNoiseReport(part.run)
		}
	}
}

func check(err error) {
	if err != nil {
		log.Panic(err) // unlike Fatal, this lets the browser be stopped
	}
}

func (b *bench) open(fragment string) {
	b.closeTab()
	b.tab, b.closeTab = chromedp.NewContext(b.browser)
	check(chromedp.Do(b.tab, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(b.url+"/#"+fragment)))
	_, err := browser.Eval[bool](b.tab, "{"+measureScript+"}; bench.ready().then(() => true)")
	check(err)
}

func (b *bench) call(function string, args ...any) float64 {
	encoded, err := json.Marshal(args)
	check(err)
	result, err := browser.Eval[float64](b.tab, fmt.Sprintf("bench.%s(...%s)", function, encoded))
	check(err)
	return result
}

func median(runs int, measure func(run int) float64) float64 {
	times := make([]float64, runs)
	for run := range times {
		times[run] = measure(run)
	}
	slices.Sort(times)
	return times[runs/2]
}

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

func (b *bench) typing(slowBaseline bool) {
	fmt.Println("Keystroke to painted suffix automaton, links on")
	b.open("view=sam&text=")
	for range 15 {
		b.call("keystroke", b.text(30)) // V8 optimises WebAssembly once it has run
	}
	ours := map[int]float64{}
	for _, size := range []struct{ n, baselineTexts, baselineRuns, target int }{{30, 15, 3, 4}, {100, 1, 1, 200}, {n: 500}} {
		texts := make([]string, 15)
		for i := range texts {
			texts[i] = b.text(size.n)
		}
		// Each baseline follows its own keystroke, so that a busy host slows both alike.
		var baselines []float64
		ours[size.n] = median(len(texts), func(run int) float64 {
			time := b.call("keystroke", texts[run])
			if run < size.baselineTexts && (slowBaseline || size.n == 30) {
				baselines = append(baselines, b.call("defaultDot", plainDOT(texts[run]), size.baselineRuns))
			}
			return time
		})
		fmt.Printf("  %4d characters: %6.1f ms", size.n, ours[size.n])
		if size.target == 0 {
			fmt.Printf(", %.1f times the cost of 100 (target: at most 6)", ours[500]/ours[100])
		} else if baselines != nil {
			baseline := median(len(baselines), func(run int) float64 { return baselines[run] })
			fmt.Printf(", default dot alone %.0f ms: %.1f times faster (target: %d)", baseline, baseline/ours[size.n], size.target)
		}
		fmt.Println()
	}
}

func (b *bench) steps() {
	fmt.Println("Scrubber to painted step (targets: next within 33 ms, a jump within 50 ms)")
	for _, w := range b.workloads {
		if w.view == "overview" { // it has no steps
			continue
		}
		fmt.Printf("  %-9s", w.name)
		for _, n := range []int{30, 1000} {
			b.open(w.fragment(w.values(b, n)) + "&step=1")
			jump := median(15, func(int) float64 { return b.call("step", 0.9*b.random.Float64()) })
			next := median(15, func(int) float64 { return b.call("step", -1) })
			fmt.Printf("  %4d characters: next %5.1f ms, jump %5.1f ms", n, next, jump)
		}
		fmt.Println()
	}
}

func (b *bench) tasks() {
	fmt.Println("Longest main-thread task during 30 keystrokes in 1,000 characters (target: at most 100 ms; 0 means under 50)")
	for _, w := range b.workloads {
		b.open(w.fragment(w.values(b, 1000)))
		fmt.Printf("  %-9s %5.1f ms\n", w.name, b.call("longestTask", w.field(), 30))
	}
}

func (b *bench) paste() {
	fmt.Println("Paste to the overview's painted tables")
	b.open("view=overview&text=")
	small := median(5, func(int) float64 { return b.call("paste", b.text(10_000)) })
	large := median(5, func(int) float64 { return b.call("paste", b.text(100_000)) })
	fmt.Printf("  10,000: %.0f ms; 100,000: %.0f ms, %.1f times as much (target: at most 15); %s (target: under 500 MB)\n", small, large, large/small, b.footprint())
}

func (b *bench) memory() {
	fmt.Println("Memory while editing 30 characters in the overview (target: level)")
	b.open("view=overview")
	for edits := 500; edits <= 2000; edits += 500 {
		texts := make([]string, 500)
		for i := range texts {
			texts[i] = b.text(30)
		}
		b.call("edit", texts)
		fmt.Printf("  after %4d edits: %s\n", edits, b.footprint())
	}
}
