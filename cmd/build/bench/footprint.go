package main

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"
)

var residentSize = regexp.MustCompile(`VmRSS:\s*(\d+)`)

// footprint describes the largest renderer process, which holds the page, the WASM and the worker.
func (s *subject) footprint() string {
	_, err := chromedp.Call(s.tab, heapprofiler.CollectGarbage, cdp.Empty{})
	check(err)
	counters, err := chromedp.Call(s.tab, memory.GetDOMCounters, cdp.Empty{})
	check(err)
	processes, err := chromedp.CallBrowser(s.tab, systeminfo.GetProcessInfo, cdp.Empty{})
	check(err)
	largest := 0
	for _, process := range processes.ProcessInfo {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.ID)) // only Linux has it
		if found := residentSize.FindSubmatch(status); found != nil && process.Type == "renderer" {
			kilobytes, _ := strconv.Atoi(string(found[1]))
			largest = max(largest, kilobytes)
		}
	}
	if largest == 0 {
		return fmt.Sprintf("resident size unknown, %d DOM nodes", counters.Nodes)
	}
	return fmt.Sprintf("%d MB resident, %d DOM nodes", largest/1000, counters.Nodes)
}

// cpuTicks returns the time that a virtual machine's host has withheld, and all time. Both are 0 where that is unknown.
func cpuTicks() (stolen, total int) {
	stat, _ := os.ReadFile("/proc/stat") // only Linux has it
	line, _, _ := strings.Cut(string(stat), "\n")
	for i, field := range strings.Fields(line) {
		ticks, _ := strconv.Atoi(field)
		const stealColumn = 8
		if total += ticks; i == stealColumn {
			stolen = ticks
		}
	}
	return stolen, total
}

// withNoiseReport says so if the host took enough of the processors to spoil the times.
func withNoiseReport(run func()) {
	stolenBefore, totalBefore := cpuTicks()
	run()
	if stolen, total := cpuTicks(); 50*(stolen-stolenBefore) > total-totalBefore {
		fmt.Printf("  (noisy: the host withheld %d%% of the processors' time)\n", 100*(stolen-stolenBefore)/(total-totalBefore))
	}
}
