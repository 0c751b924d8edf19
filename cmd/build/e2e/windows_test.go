package e2e_test

import (
	"slices"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"stringlab/app/link"
	"stringlab/app/view"
)

const overflow = `[document.documentElement.scrollWidth - innerWidth, document.documentElement.scrollHeight - innerHeight]`

// together has the functions that tell what is amiss with a step or a question in a short window.
const together = `
	// amiss wants the marked cells and states in sight in so many panels, or in all that have any.
	window.amiss = async (panels) => {
		await settled();
		const marks = (panel) => [...panel.querySelectorAll(":is(td, th, .node):is(.current, .compared, .mismatch)")];
		const faults = () => {
			const marked = $$(".panel:not([hidden])").filter((panel) => marks(panel).length > 0), narration = $(".narration");
			const missed = marked.filter((panel) => !marks(panel).some(inSight));
			return [
				marked.length - missed.length < Math.min(panels, marked.length) && "out of sight in " + missed.map((panel) => panel.dataset.id),
				(!inSight($("#sentence")) || narration.scrollHeight > narration.clientHeight + 2) && "the sentence is cut",
				!$$(".acts :is(button, input)").every((e) => !e.checkVisibility() || inSight(e)) && "the answer is out of sight",
				$("#stage").clientHeight < innerHeight * 0.4 && "the stage is crushed",
				` + overflow + `.some((more) => more > 0) && "the page scrolls",
			].filter(Boolean);
		};
		// A picture may glide to its state.
		for (let frames = 0; faults().length > 0 && frames < 20; frames++) await new Promise(requestAnimationFrame);
		return faults().map((fault) => fault + ": " + $("#sentence").innerText);
	};
	window.amissInExercise = async (panels) => {
		const faults = $("#reveal") ? [] : ["nothing is asked"];
		while ($("#reveal")) {
			$("[data-next-act]").focus();
			// A window is this small only while a keyboard is up.
			if ($("#guess") || innerWidth > innerHeight) faults.push(...(await amiss(panels)));
			$("#reveal").click();
			await settled();
			if (innerWidth > innerHeight) faults.push(...(await amiss(0)));
			$("#next-question")?.click();
			await settled();
		}
		return faults;
	}`

func shortTab(t *testing.T, width, height int64) *tab {
	t.Helper()
	b := newTab(t, sight, together)
	b.do(chromedp.EmulateViewport(width, height))
	call(b, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	return b.open("")
}

func TestEveryQuestionAndPhaseHasItsFiguresInSightInShortWindows(t *testing.T) {
	t.Parallel()
	for _, window := range []struct {
		name          string
		width, height int64
		panels        string
	}{{"on its side", 844, 390, "Infinity"}, {"zoomed", 640, 360, "Infinity"}, {"keyboard up", 390, 450, "1"}} {
		t.Run(window.name, func(t *testing.T) {
			t.Parallel()
			b := shortTab(t, window.width, window.height)
			for _, topic := range view.Topics() {
				built := view.Build(link.New(topic.ID), link.PageLimits)
				if len(built.Panels) == 0 {
					continue
				}
				end := built.Steps() - 1
				for _, phase := range slices.Backward(built.Phases()) {
					b.edit(built.State.At((phase.First + end) / 2).Plain())
					b.want("amiss("+window.panels+")", `[]`)
					end = phase.First
				}
				if b.json(`$("#practice")?.checkVisibility()`) == "true" {
					b.edit("view=" + topic.ID + "&practice=1")
					b.want("amissInExercise("+window.panels+")", `[]`)
				}
			}
		})
	}
}

func TestAPhoneOnItsSideKeepsTheFiguresThatStepsConsult(t *testing.T) {
	t.Parallel()
	b := shortTab(t, 844, 390)
	for _, c := range [][2]string{
		{"bm&step=35", `["badCharacter","goodSuffix","slides"]`},
		{"kmp&step=31", `["fail","text"]`},
		{"dat&practice=1", `["arrays","slots"]`},
	} {
		b.edit("view=" + c[0])
		b.want(`settled().then(() => `+onStage+`.sort())`, c[1])
	}
	b.want(`$("#step").checkVisibility()`, `false`)
	b.click("#leaps")
	b.want(`[inSight($("#step")), inSight($("#guess"))]`, `[true,true]`)
	b.json(`$("#panel-arrays").style.marginTop = "900px"`)
	b.want(`amiss(Infinity).then((faults) => faults[0].split(":")[0])`, `"out of sight in arrays"`)
}

func TestAPhoneGetsAKeypadWithAMinusAndFieldsThatDoNotZoom(t *testing.T) {
	t.Parallel()
	b := newTab(t)
	b.do(chromedp.EmulateViewport(390, 844))
	call(b, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	b.open("view=kmp&p=ab&text=b&fail=index&practice=1")
	b.json(`$("#guess").focus()`)
	b.press("7")
	b.click("#check-guess")
	b.want(`[$("#feedback").classList.contains("right"), document.activeElement.id]`, `[false,"guess"]`)
	b.click("#minus")
	b.press("1")
	b.want(`[$("#guess").inputMode, $("#guess").value]`, `["numeric","-1"]`)
	b.click("#check-guess")
	b.want(`$("#feedback").classList.contains("right")`, `true`)
	for _, view := range []string{"hash&practice=1&seed=1", "gallery", "tester", "kmp&step=9&present=1", "kmp&step=9&embed=1"} {
		b.edit("view=" + view)
		b.want(`$$("input, textarea, select").filter((e) => parseFloat(getComputedStyle(e).fontSize) < 16).map((e) => e.id)`, `[]`)
		b.want(overflow+`[0]`, `0`)
	}
}

func TestMarksOutlastForcedColoursAndPaperIsLight(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=kmp&step=32")
	emulate := func(media, feature, value string) {
		call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media, Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
	}
	emulate("screen", "forced-colors", "active")
	b.edit("view=z&step=20")
	b.want(`[["td.window", "td:not([class*=window], .current)"], [".code [aria-current]", ".code li:not([aria-current])"]].map((pair) =>
		new Set(pair.map((s) => getComputedStyle($(s)).backgroundColor)).size)`, `[2,2]`)
	b.edit("view=naive&text=ab&p=ab&step=3")
	b.want(`getComputedStyle($("td.match")).boxShadow !== "none"`, `true`)

	emulate("print", "prefers-color-scheme", "dark")
	b.edit("view=naive&text=ab&p=ab")
	b.want(`$("#restart").checkVisibility()`, `false`)
	b.edit("view=naive&text=ab&p=ab&step=3")
	b.want(`[getComputedStyle($("#sentence")).color, $(".player").checkVisibility(), $("#text").checkVisibility()]`, `["rgb(35, 39, 47)",false,true]`)
	emulate("screen", "prefers-color-scheme", "dark")
	b.edit("view=gallery")
	b.want(`getComputedStyle($(".card img")).filter.includes("invert")`, `true`)
	emulate("screen", "forced-colors", "active")
	b.want(`getComputedStyle($(".card img")).forcedColorAdjust`, `"none"`)
}
