package e2e_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"stringlab/app/link"
	"stringlab/app/view"
)

// A step changes only what differs, and does less for a panel that is off stage.
func TestSteppingPaintsWhatALinkToThatStepDoes(t *testing.T) {
	t.Parallel()
	const (
		start   = "view=sam&text=a%3C%26%3C%26&panels=no-linktree%2Cno-endsets&step="
		painted = `[$$(".cells :is(td, th)").map((c) => c.className + c.innerHTML), $$(".node, .edge").map((g) => [g.id, ...g.classList, g.textContent].join()).sort()]`
		boxes   = `$("#panel-endsets .annotations").innerHTML`
	)
	b := newTab(t).open(start + "14")
	wantPainted := b.json(painted)
	b.togglePanel("endsets")
	b.waitFor(boxes + `.includes("<path")`)
	b.settle()
	wantBoxes := b.json(boxes)

	b = newTab(t).open(start + "2")
	b.want(`[$("[data-id=linktree]").hidden, $("[data-id=endsets]").hidden, $("#panel-linktree .node") !== null]`, `[true,true,true]`)
	b.press(strings.Repeat(kb.ArrowRight, 12))
	b.waitFor(`location.hash.includes("step=14")`)
	b.settle()
	b.want(painted, wantPainted)
	b.togglePanel("endsets")
	b.settle()
	b.want(boxes, wantBoxes)
}

// A long table keeps its elements when a step takes it to other records.
func TestATableThatFollowsAJumpHasEachRecordInItsPlace(t *testing.T) {
	t.Parallel()
	const (
		rows      = `$$("#panel-sorted tr").slice(1)`
		extentTop = `$("#panel-sorted .extent").getBoundingClientRect().top`
		misplaced = rows + `.filter((r) => {
			const [rank, box] = [+r.cells[0].textContent, r.getBoundingClientRect()];
			return +r.ariaRowIndex !== rank + 2 || Math.abs(box.top - ` + extentTop + ` - (rank + 1) * box.height) > 1;
		}).length`
	)
	text := strings.Repeat("mississippi", 20)
	sorted := suffixesInOrder(text)
	built := view.Build(link.New("sa").With("text", text), link.PageLimits)
	b := newTab(t).open(built.State.At(built.Steps() - 10).Plain())
	b.json(`(window.cell = ` + rows + `[0].cells[0], window.first = cell.textContent)`)
	for step, moved := built.Steps()-11, false; !moved; step-- {
		b.paste("#step", strconv.Itoa(step))
		moved = b.json(`first === `+rows+`[0].cells[0].textContent`) == "false"
	}
	b.want(`[cell.isConnected, `+misplaced+`]`, `[true,0]`)
	b.want(rows+`.every((r) => `+quote(sorted)+`[r.cells[0].textContent] === +r.querySelector("[data-array=sa]").textContent)`, `true`)
}

func suffixesInOrder(text string) (starts []int) {
	for start := range len(text) {
		starts = append(starts, start)
	}
	slices.SortFunc(starts, func(a, b int) int { return strings.Compare(text[a:], text[b:]) })
	return starts
}
