package e2e_test

import (
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"stringlab/app/link"
	"stringlab/app/view"
)

const controls = `$$("main :is(a, button, summary, select, input, textarea)").filter((e) => e.checkVisibility({ opacityProperty: true, visibilityProperty: true }))`

func TestAViewAtRestShowsFewControlsAndItsSentenceIsLargest(t *testing.T) {
	t.Parallel()
	const most = 25
	b := newTab(t).open("")
	b.want(`[$("#welcome").checkVisibility(), $("#welcome a").getAttribute("href")]`, `[true,"book/"]`)
	count := func() {
		t.Helper()
		if count, _ := strconv.Atoi(b.json(controls + ".length")); count > most || count < 5 {
			t.Errorf("%s shows %d controls", b.text("location.hash"), count)
		}
	}
	count()
	for _, form := range everyForm() {
		built := view.Build(form, link.PageLimits)
		if len(built.Panels) == 0 {
			continue
		}
		for _, step := range []int{link.Finished, 0, built.Steps()/2 - 1} {
			b.edit(built.State.At(step).Plain())
			count()
		}
		if built.Steps() > 0 {
			b.want(`["#sentence", "h1", "h2", "#worked"].map((s) => parseFloat(getComputedStyle($(s)).fontSize)).every((size, k, all) => k === 0 || size < all[0])`, `true`)
		}
	}
}

func TestAPanelsToolsComeWithTheKeyboardOrBehindOneButton(t *testing.T) {
	t.Parallel()
	const tools = controls + `.filter((e) => e.closest("[data-id=sam] .tools")).length`
	b := newTab(t).open("view=sam&text=abcbc")
	b.want(tools, `0`)
	b.json(`$("[data-id=sam] [data-action=enlarge]").focus()`)
	b.want(tools, `6`)

	b = newTab(t)
	b.do(chromedp.EmulateViewport(390, 844))
	call(b, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	b.open("view=sam&text=abcbc").want(tools, `1`)
	b.click("[data-id=sam] [data-action=tools]")
	b.want(tools, `5`)
}

func TestThePlayersLongerMovesUnfoldByKeyboardAndStayOut(t *testing.T) {
	t.Parallel()
	const shown = controls + `.filter((e) => e.closest(".leaps")).length`
	b := newTab(t).open("view=kmp&step=9")
	b.want(shown, `0`)
	b.json(`$("#leaps").focus()`)
	b.press(kb.Enter + kb.Tab + kb.Enter)
	b.waitFor(`location.hash.endsWith("step=0")`)
	b.click("[data-action=play]")
	b.want(shown, `5`)
	b.click("#leaps")
	b.want(shown, `0`)
}

func TestTheLegendListsWhatIsOnStage(t *testing.T) {
	t.Parallel()
	const signs = `$$(".footnote .swatch").map((s) => s.classList[1])`
	b := newTab(t).open("view=naive&text=abc&p=x&step=1")
	b.want(signs, `["compared","mismatch","current"]`)
	b.edit("view=trie&p=ab")
	b.want(signs, `["transition","accepting"]`)
}

func TestTypingChoosesAutomaticLinksUnlessOthersWereChosen(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=sam")
	b.paste("#text", "mississippi")
	b.waitFor(`location.hash.includes("links=auto")`)
	b.convention("links=all")
	b.paste("#text", "abracadabra")
	b.waitFor(`location.hash.endsWith("text=abracadabra")`)
}

func TestAFinishedViewOffersItsStartAndTheBookLeadsBackToIt(t *testing.T) {
	t.Parallel()
	b := newTab(t, savingData).open("view=kmp&text=banana&p=ana")
	b.click("#restart")
	b.waitFor(`location.hash.endsWith("step=0")`)
	b.want(`$("#restart").checkVisibility()`, `false`)
	b.read("book/kmp/").waitFor(`$("#playground").hash === "#v=1&view=kmp&text=banana&p=ana&step=0"`)
}

func TestNamesInFiguresLookUnlikeTheInputsLetters(t *testing.T) {
	t.Parallel()
	const styles = `["#panel-text .annotations text", "#panel-text .label", "#panel-kmp .tag", "#panel-text .character", "#panel-kmp .edge text"]
		.map((s) => getComputedStyle($(s)).fontStyle)`
	newTab(t).open("view=kmp&text=it%20is%20a%20kit&p=kit&step=9").want(styles, `["italic","italic","italic","normal","normal"]`)
}
