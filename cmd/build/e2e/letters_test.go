package e2e_test

import "testing"

func TestTheLegendNamesTheKindOfLink(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=ac&links=all")
	b.waitFor(`$(".legend .suffix-link")?.parentNode.innerText.trim() === "fail link"`)
	b.edit("view=sam&links=all")
	b.waitFor(`$(".legend .suffix-link")?.parentNode.innerText.trim() === "suffix link"`)
}

func TestARandomInputForTheZArrayIsNotOneOfItsFewSeeded(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=z&practice=1&seed=1")
	b.click("#another")
	b.waitFor(`/text=[ab]{9,}/.test(location.hash) && !location.hash.includes("seed=") && $("[data-question]")`)
}
