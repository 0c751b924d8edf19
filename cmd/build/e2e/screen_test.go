package e2e_test

import (
	"testing"

	"github.com/chromedp/chromedp"
)

const catInput = "&text=the%20cat%20sat%20on%20the%20mat&p=cat&p=at&p=the"

func TestTheFirstScreenLeadsWithTheMatchesAndTheirAutomaton(t *testing.T) {
	t.Parallel()
	b := newTab(t, sight)
	for _, size := range [][2]int64{{1366, 768}, {390, 844}, {844, 390}} {
		b.do(chromedp.EmulateViewport(size[0], size[1]))
		b.open("")
		b.waitFor(`["#panel-text td.match", "#panel-ac .node"].map((s) => $$(s).filter(inSight).length).join() === "18,9"`)
		b.want(`[$("[data-id=text]").offsetTop, $("[data-id=text]").offsetLeft, $("#facts li").innerText, inSight($(".example-menu summary"))]`, `[0,0,"6 matches",true]`)
	}
}

func TestTheEndOfPracticeListsEveryMissAndMovesNoPanel(t *testing.T) {
	t.Parallel()
	b := newTab(t, sight)
	b.do(chromedp.EmulateViewport(1366, 768))
	b.open("view=ac&practice=1" + catInput)
	b.want(`(async () => {
		for (let next; (next = $("#reveal") ?? $("#next-question")); await settled()) next.click();
		window.before = boxes();
		return $("#feedback").innerText.startsWith("The answer");
	})()`, `true`)
	b.click("#to-score")
	b.waitFor(`$$("[data-missed]").filter(inSight).length === 10`)
	b.want(`[boxes() === before, $("#feedback").innerText]`, `[true,""]`)
}

func TestAWrongChoiceIsMarkedAndCannotBeMadeAgain(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=shift&text=tomatoto&p=toto&practice=1")
	b.click(`[data-option="1"]`)
	b.want(`[$$(".tried:disabled").map((e) => e.dataset.option), document.activeElement.dataset.option]`, `[["1"],"0"]`)
	b.click("#reveal")
	b.click("#next-question")
	b.want(`$$(".tried, [data-option]:disabled").length`, `0`)
}

func TestOnItsSideAPhoneShowsThePlayerAndCountsThePanelsOffScreen(t *testing.T) {
	t.Parallel()
	b := newTab(t, sight)
	b.do(chromedp.EmulateViewport(844, 390))
	for _, view := range []string{"ac", "sa", "bm"} {
		b.open("view=" + view)
		b.want(`[inSight($("[data-action=next]")), scrollY]`, `[true,0]`)
	}
	b.edit("view=kmp&step=31")
	b.want(`getComputedStyle($(".panels > summary"), "::after").content`, quote(`"+1"`))
}
