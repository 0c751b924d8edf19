// The bench command measures the built site in Chromium, and prints medians beside their baselines.
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strings"
)

type bench struct {
	ours      *subject
	all       []*subject // ours, and then any baseline
	runs      int
	random    *rand.Rand
	workloads []workload
}

var partNames = []string{"typing", "baseline", "steps", "tasks", "paste", "memory", "cold"}

func main() {
	dir := flag.String("site", "dist", "the built site")
	other := flag.String("baseline", "", "another built `site`, to measure by turns with it in typing, steps and cold")
	only := flag.String("only", "", "run just the parts named, of: typing, baseline (dot on 100 characters, which takes minutes), steps, tasks, paste, memory, cold")
	views := flag.String("views", "", "in steps and tasks, measure just the views named")
	runs := flag.Int("runs", 15, "the measurements behind a median of typing or steps; cold takes a fifth as many")
	flag.Parse()

	b := &bench{runs: max(*runs, 1), workloads: workloads()}
	var viewNames []string
	for _, w := range b.workloads {
		viewNames = append(viewNames, w.name)
	}
	wantedViews, wantedParts := chosen(*views, viewNames), chosen(*only, partNames)
	b.workloads = slices.DeleteFunc(b.workloads, func(w workload) bool { return !slices.Contains(wantedViews, w.name) })

	b.ours = newSubject(*dir)
	defer b.ours.stop()
	b.all = []*subject{b.ours}
	if *other != "" {
		baseline := newSubject(*other)
		defer baseline.stop()
		b.all = append(b.all, baseline)
		fmt.Printf("In brackets: the ratio to %s, and its time. Below 1, %s is faster.\n", *other, *dir)
	}
	parts := map[string]func(){
		"typing": func() { b.typing(slices.Contains(wantedParts, "baseline")) },
		"steps":  b.steps, "tasks": b.tasks, "paste": b.paste, "memory": b.memory, "cold": b.cold,
	}
	for _, name := range partNames {
		if parts[name] != nil && slices.Contains(wantedParts, name) {
			b.random = rand.New(rand.NewPCG(1, 2))
			withNoiseReport(parts[name])
		}
	}
}

// chosen returns the names in a list, or all if it is empty.
func chosen(list string, all []string) []string {
	names := strings.FieldsFunc(list, func(c rune) bool { return c == ',' || c == ' ' })
	for _, name := range names {
		if !slices.Contains(all, name) {
			log.Fatalf("%q is not one of: %s", name, strings.Join(all, ", "))
		}
	}
	if len(names) == 0 {
		return all
	}
	return names
}

func check(err error) {
	if err != nil {
		log.Panic(err) // unlike Fatal, this lets the browser be stopped
	}
}

// comparison is a time in milliseconds, and then the baseline's if there is one.
type comparison []float64

func (c comparison) String() string {
	if len(c) == 1 {
		return fmt.Sprintf("%5.1f ms", c[0])
	}
	return fmt.Sprintf("%5.1f ms [%.2f of %5.1f]", c[0], c[0]/c[1], c[1])
}

// medians measures the subjects by turns, and each goes first in turn, so that a busy host slows them alike.
func medians(subjects []*subject, runs int, measure func(s *subject, run int) float64) (c comparison) {
	times := make([][]float64, len(subjects))
	for run := range runs {
		for turn := range subjects {
			k := (run + turn) % len(subjects)
			times[k] = append(times[k], measure(subjects[k], run))
		}
	}
	for _, ofOne := range times {
		c = append(c, median(ofOne))
	}
	return c
}

func median(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/2] }
