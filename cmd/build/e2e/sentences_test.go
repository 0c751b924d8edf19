package e2e_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"

	"stringlab/app/link"
)

// wholeSight finds the faults of a panel at five steps, of those that have it as their main figure.
const wholeSight = `
	window.faultsAsMain = async (id, leastType) => {
		const last = Number($("#step").max), faults = [];
		let seen = 0;
		for (const step of [1, 2, 3, 4, 5].map((k) => Math.floor((last * k) / 5))) {
			await stepTo(step);
			await new Promise(requestAnimationFrame);
			const host = $("#panel-" + id), panel = host.closest(".panel");
			const [box, others] = [panel.getBoundingClientRect(), $$(".panel:not([hidden])").map((p) => p.getBoundingClientRect())];
			if (panel.hidden || others.some((r) => r.width > 0 && (r.left < box.left - 1 || r.top < box.top - 1))) continue;
			seen++;
			const isCut = host.scrollHeight > host.clientHeight + 1 || host.scrollWidth > host.clientWidth + 1;
			const found = host.matches("[data-graph]") ? faultsOf(id) : isCut ? ["cut off"] : [];
			faults.push(...found.filter((fault) => !(parseFloat(fault) >= leastType)).map((fault) => step + ": " + fault));
		}
		return seen > 0 ? faults : ["never the main figure"];
	}`

func TestTheMainFiguresOfSentencesAreWhole(t *testing.T) {
	t.Parallel()
	const legible, small = 11, 9 // px
	problem := func(id string) link.State { return link.New("problem").With("id", id).With("by", "sam") }
	b := newTab(t, sight, graphSight, wholeSight)
	b.do(chromedp.EmulateViewport(1366, 768))
	b.open("")
	for _, figure := range []struct {
		state     link.State
		id        string
		leastType int
	}{
		{link.New("eertree"), "eertree", legible},
		{link.New("stree"), "stree", legible},
		{link.New("bwt"), "rotations", legible},
		{link.New("sa"), "sorted", legible},
		{problem("frequent"), "linktree", legible},
		{problem("kth"), "sam", small}, // a column for each length, with a count in each state
	} {
		for _, text := range []string{"the cat sat on the mat", "to be or not to be"} {
			state := figure.state.With("text", text).With("links", "auto")
			b.edit(state.Plain())
			if faults := b.json(fmt.Sprintf(`faultsAsMain(%q, %d)`, figure.id, figure.leastType)); faults != "[]" {
				t.Errorf("%s: %s", state.Plain(), faults)
			}
		}
	}
	b.edit(link.New("trie").With("text", "the cat sat on the mat").With("links", "auto").Plain())
	b.want(`faultsOf("suffixes").filter((fault) => !fault.endsWith("px"))`, `[]`)
}
