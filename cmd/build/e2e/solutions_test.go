package e2e_test

import "testing"

func TestChoosingAnotherSolutionKeepsTheInputAndTheAnswer(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=problem&id=kth&text=banana&k=9&step=2")
	const shown = `[$("#text").value, $("#k").value, /\bbana\W+of length 4/.test($("#main").innerText), $$("a").some((a) => a.href.endsWith("/book/sam/"))]`
	b.click(`[data-choice="by=sam"]`)
	b.waitFor(`location.hash.endsWith("text=banana&k=9&by=sam&step=0")`)
	b.click("#leaps")
	b.click(`[data-action="last"]`)
	b.want(shown, `["banana","9",true,true]`)
	b.waitFor(`$$("svg text").some((text) => text.textContent === "(16)")`) // the paths from the root
	b.click(`[data-choice="by=sa"]`)
	b.waitFor(`location.hash.endsWith("text=banana&k=9")`)
	b.want(shown, `["banana","9",true,false]`)
}

func TestSeveralCyclicPatternsLeadToTheAutomatonOfTheText(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=problem&id=cyclic&text=aabbaa&p=aa")
	b.paste("#patterns", "aa\naabb\nabba")
	b.waitFor(`$("#main").innerText.includes("2 3 3")`)
	b.click("#patterns-notices button")
	b.waitFor(`location.hash.endsWith("p=aa&p=aabb&p=abba&by=sam")`)
	b.want(`[$("#main").innerText.includes("2 3 3"), $("#patterns-notices").innerText]`, `[true,""]`)
}
