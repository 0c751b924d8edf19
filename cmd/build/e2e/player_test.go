package e2e_test

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// It must catch the player in mid-run, so it is not parallel.
func TestPlayScrubAndOpenALinkToAStep(t *testing.T) {
	b := newTab(t).open("v=1&view=sam&text=abcbc")
	finished := b.json(shown)
	b.click("#leaps")
	b.choose("#speed", "10")
	b.click("[data-action=play]")
	b.waitFor(`$("#step").valueAsNumber > 3 && $("#step").valueAsNumber < 20`)
	b.waitFor(`$("[data-action=play]") && $("#counter").innerText === "28 / 28"`)
	b.settle()
	b.want(shown, finished)

	// Just before the last clone takes it over, c still leads from the root to state 3.
	const edges = `$$("[data-graph=sam] .transition title").map((t) => t.textContent).filter((t) => t.startsWith("0-")).sort()`
	b.paste("#step", "24")
	b.want(edges, `["0->1","0->3","0->5"]`)
	atStep := b.json(shown)
	b.waitFor(`location.hash === "#v=1&view=sam&text=abcbc&step=24"`)
	b.json(`document.activeElement.blur()`)
	b.press(kb.ArrowRight)
	b.want(edges, `["0->1","0->5","0->7"]`)
	b.press(kb.ArrowLeft)
	b.want(shown, atStep)
	newTab(t).open("v=1&view=sam&text=abcbc&step=24").want(shown, atStep)

	b.press(kb.Home)
	b.want(`$$("[data-graph=sam] .node").length`, `1`)
	b.click("[data-action=coarse-next]")
	b.want(`$("#sentence").innerText.includes("every substring of a.")`, `true`)
	b.press(kb.End)
	b.want(shown, finished)
}

func TestHoverFocusAndTapLightWhatBelongsTogether(t *testing.T) {
	t.Parallel()
	const linked = `$$("#panel-arrays tr:nth-child(2) td").map((c) => +c.classList.contains("linked")).join("")`
	b := newTab(t).open("view=overview&text=abcbc&p=cb")
	x, y := b.middleOf("#sam-n7")
	b.do(chromedp.MouseEvent("mouseMoved", x, y))
	b.waitFor(linked + ` === "01111"`)
	b.want(`[$("#details").innerText.split("\n")[0], $$("[data-graph=sam] .edge.near").length]`, `["State 7 holds 2 strings: c, bc",6]`)
	b.do(chromedp.MouseEvent("mouseMoved", 5, 5))
	b.waitFor(linked + ` === "00000"`)

	b.json(`$("#panel-sorted").focus()`)
	b.press(kb.ArrowRight + kb.ArrowDown + kb.ArrowRight + kb.ArrowRight)
	b.want(`$("#details").innerText`, `"lcp[2] = 2: suffixes 1 and 3 both start with bc."`)

	x, y = b.middleOf("#ac-n2")
	b.do(chromedp.TapXY(x, y))
	b.waitFor(linked + ` === "00110" && location.hash.endsWith("state=trie.2")`)
}

func TestCheckMyOutputJumpsToTheWrongCell(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=z&text=aabaab")
	b.click(".more > summary")
	b.paste("#mine", "[0, 1, 0, 3, 1, 0]")
	b.want(`$("#mine-notices").innerText`, `"Your z array is right. Convention: Z[0] = 0.\n\nRead as 0 1 0 3 1 0."`)
	b.paste("#mine", "6 1 0 2 1 0")
	b.want(`[$("#sentence").innerText.startsWith("z[3] = 3"), $$("td.mismatch").map((c) => c.textContent)]`, `[true,["2"]]`)
}

func TestGalleryProblemsAndGenerators(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=gallery")
	b.want(`Promise.all($$(".card img").map((i) => (i.loading = "eager", i.decode()))).then((all) => all.length > 25)`, `true`)
	b.click("[data-card=sam-states]")
	b.want(`$$("[data-graph=sam] .node").length`, `11`)
	b.click(".more > summary")
	b.choose("#generator", "thue-morse")
	b.paste("#length", "8")
	b.click("#generate")
	b.click(`a[data-view="problem"]`)
	b.paste("#search", "poj2752")
	b.want(`$$(".card").length`, `1`)
	b.click(".card")
	b.want(`[$("#text").value, $("#example-answer").innerText]`, `["abbabaab","The lengths are 2 8\n\nIts periods, the shifts at which it matches itself, are 6 8"]`)
	b.click("#show-steps")
	b.press(kb.End)
	b.want(`[$("#text").value, $("#answer").innerText]`, `["abbabaab","The lengths are 2 8\n\nIts periods, the shifts at which it matches itself, are 6 8"]`)
	b.click("#facts a")
	b.want(cells("fail"), `"0 0 0 1 2 1 1 2"`)
}

func TestExportMenusAndEmbedding(t *testing.T) {
	t.Parallel()
	const keepDownloads = `window.saved = {}; const blobs = {}, create = URL.createObjectURL;
		URL.createObjectURL = (blob) => { const url = create(blob); blobs[url] = blob; return url };
		HTMLAnchorElement.prototype.click = function () { saved[this.download] = blobs[this.href] }`
	b := newTab(t, fakeClipboard, keepDownloads).open("view=sam&text=ab%3C&step=8")
	save := func(panel, format string) string {
		b.click(`section:has(#panel-` + panel + `) summary`)
		b.click(`[data-export="` + panel + "." + format + `"]`)
		blob := `saved["sam-` + panel + `-step-8.` + format + `"]`
		b.waitFor(blob)
		return blob
	}
	if svg := b.text(save("sam", "svg") + ".text()"); strings.Count(svg, `class="node`) != 3 || !strings.Contains(svg, `fill="none"`) || !strings.Contains(svg, "#1d5bd6") {
		t.Errorf("the SVG is not the styled step: %s", svg)
	}
	b.want(`createImageBitmap(`+save("sam", "png")+`).then((i) => i.width > 400)`, `true`)
	b.want(save("sam", "dot")+`.text().then((t) => t.startsWith("digraph"))`, `true`)
	b.want(save("text", "csv")+".text()", `"i,0,1,2\nt,a,b,<\n"`)
	if b.json(`$("#panel-states").checkVisibility()`) == "false" {
		b.togglePanel("states")
	}
	b.click(`section:has(#panel-states) summary`)
	b.click(`[data-row=link]`)
	b.want(`copied`, `"-1 0 0 _\n"`)

	b.click(".share summary")
	b.click("#copy-embed")
	source := b.text(`new DOMParser().parseFromString(copied, "text/html").querySelector("iframe").getAttribute("src")`)
	_, fragment, _ := strings.Cut(source, "#")
	b.open(fragment)
	b.want(`["nav", "#text", "#step", "[data-graph=sam] svg"].map((s) => $(s).checkVisibility()).concat($("#step").value)`, `[false,false,true,true,"8"]`)
}

func TestALinkToALateStepScrollsItsCellsIntoView(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=sam&step=2000&text=" + strings.Repeat("abcab", 220))
	b.waitFor(`((cell, table) => cell.left >= table.left && cell.right <= table.right)($("#panel-text td.current").getBoundingClientRect(), $("#panel-text").getBoundingClientRect())`)
	b.want(`$$("[data-graph=sam] .node.current").length`, `1`)
}

func TestALargePictureIsWholeAndShowsWhateverComesIntoView(t *testing.T) {
	t.Parallel()
	const (
		states    = `$$("[data-graph=sam] .node")`
		displayed = `((part) => part.getBoundingClientRect().width > 0)`
	)
	b := newTab(t).open("view=sam&text=" + strings.Repeat("a", 150))
	b.want(`[`+states+`.length, ["#sam-n0", "#sam-n150"].map($).map(`+displayed+`)]`, `[151,[true,false]]`)
	b.paste("#step", "400")
	b.want(`[`+displayed+`($("[data-graph=sam] .node.current")), `+displayed+`($("#sam-n0")), $("#sam-n150")]`, `[true,false,null]`)
	b.click(`section:has(#panel-sam) [data-action=fit]`)
	b.click("#leaps")
	b.click("[data-action=last]")
	b.want(states+`.filter(`+displayed+`).length`, `151`)

	b = newTab(t).open("view=sam&text=" + strings.Repeat("a", 50))
	b.want(states+`.filter(`+displayed+`).length`, `51`)
}

func TestEveryPhaseHasRoomForItsName(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=sa")
	b.want(`$$("#phases button").map((phase) => phase.scrollWidth <= phase.clientWidth)`, `[true,true,true,true]`)
}

func TestALargePictureFollowsEditsAndOutlivesThoseThatLeaveItAlone(t *testing.T) {
	t.Parallel()
	const states = `$$("[data-graph=trie] .node").length`
	b := newTab(t).open("view=trie&p=" + strings.Repeat("a", 320))
	b.want(states, `321`)
	b.paste("#q", "aa")
	b.want(`[`+states+`, $("#panel-trie").classList.contains("stale")]`, `[321,false]`)
	b.paste("#patterns", strings.Repeat("b", 330))
	b.want(states, `331`)
}

func TestAWidePictureOpensAtItsFullHeight(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=sam&text=cabbacbcaabcbbcacabac")
	b.do(chromedp.EmulateViewport(1100, 900))
	b.waitFor(`!$("[data-graph=sam] svg").classList.contains("more-above")`)
	b.want(`[...$("[data-graph=sam] svg").classList].filter((name) => name.startsWith("more-"))`, `["more-right"]`)
}
