package panellayout_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/model/seq"
	"stringlab/app/internal/show/panellayout"
	"stringlab/app/internal/show/tablelayout"
	"stringlab/app/link"
)

// laptop is the stage of a window of 1366×768, and practising is the same below the bar for answers.
var laptop, practising = panellayout.Size{1178, 530}, panellayout.Size{1178, 502}

// panScale is that below which web/js/viewport.js pans a picture.
const panScale = 0.62

type placed struct {
	id string
	panellayout.Need
	panellayout.Box
}

func (p placed) area() float64 { return p.Size[0] * p.Size[1] }

// shown returns how much of the panel's width and height is in a box of some size.
func (p placed) shown(size panellayout.Size) (width, height float64) {
	scale := p.Scale
	if p.Kind == panellayout.Graph {
		scale = panScale
	}
	return min((size[0]-p.Padding[0]+1)/p.Whole[0]/scale, 1), min((size[1]-p.Padding[1]+1)/p.Whole[1]/scale, 1)
}

func (p placed) isWholeIn(size panellayout.Size) bool {
	width, height := p.shown(size)
	return width == 1 && height == 1
}

// isBesideSpare reports whether a panel is in line along an axis with a row or column of panels that are all half empty that way.
func isBesideSpare(stage []placed, p placed, axis int) bool {
	return slices.ContainsFunc(stage, func(other placed) bool {
		across := 1 - axis
		isInLine := p.At[across] < other.At[across]+other.Size[across] && other.At[across] < p.At[across]+p.Size[across]
		return isInLine && !slices.ContainsFunc(stage, func(q placed) bool {
			return q.At[axis] == other.At[axis] && q.Whole[axis]*q.Scale+q.Padding[axis] >= other.Size[axis]/2
		})
	})
}

func (p placed) String() string {
	width, height := p.shown(p.Size)
	return fmt.Sprintf("%s %.0f×%.0f at %.2f (%.0f%%)", p.id, p.Size[0], p.Size[1], p.Scale, 100*width*height)
}

// stageOf lays a frame out as the page does.
func stageOf(s *scene.Scene, f *scene.Frame, room panellayout.Size) (stage []placed, left []string) {
	choice, sizer := scene.ChosenPanels(s.State), panellayout.SizerFor(i18n.English, room[0])
	ids, isIndispensable := s.Staged(f, choice, true), s.Indispensable(f, choice)
	needs := seq.Of(len(ids), func(k int) panellayout.Need { return sizer.Panel(s, f, ids[k]) })
	panellayout.MarkMain(needs)
	kept, needs := panellayout.ChooseOnPage(room, needs, func(k int) bool { return isIndispensable(ids[k]) }, func(k int) bool { return s.IsConsulted(f, ids[k]) })
	for k, box := range panellayout.AlignScales(panellayout.Arrange(room, needs, panellayout.Layout{}).Boxes, needs) {
		stage = append(stage, placed{ids[kept[k]], needs[k], box})
	}
	return stage, slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return has(stage, id) })
}

func has(stage []placed, id string) bool {
	return slices.ContainsFunc(stage, func(p placed) bool { return p.id == id })
}

func flawsOf(stage []placed, room panellayout.Size, isPanned bool) (flaws []string) {
	main := stage[0]
	switch {
	case isPanned && main.Size[0] < room[0]-1 && main.Size[1] < room[1]-1:
		flaws = append(flaws, "the main figure has neither the stage's width nor its height")
	case !isPanned && !main.isWholeIn(main.Size):
		flaws = append(flaws, "the main figure is cropped")
	}
	for _, p := range stage {
		// A table is largest by its type, since a row of cells cannot fill a tall box.
		if main.Kind.IsPicture() && p.area() > main.area()+1 || !main.Kind.IsPicture() && !p.Kind.IsPicture() && p.Scale > max(main.Scale, 1) {
			flaws = append(flaws, p.id+" is larger than the main figure")
		}
		width, height := p.shown(p.Size)
		isTable := p.Kind == panellayout.VerticalTable || p.Kind == panellayout.HorizontalTable
		if isTable && height < 1 && height*p.Whole[1] < 5*tablelayout.RowHeight || p.Kind == panellayout.VerticalTable && width < 1 {
			flaws = append(flaws, p.id+" is cut too far")
		}
		if width < 0.9 && isBesideSpare(stage, p, 0) || height < 0.9 && isBesideSpare(stage, p, 1) {
			flaws = append(flaws, p.id+" is cropped, while a neighbour is half empty")
		}
	}
	return flaws
}

func TestEverydayInputsHaveTheirMainFigureWholeAndLargest(t *testing.T) {
	count := 0
	for _, s := range topictest.EverydayScenes() {
		for _, step := range topictest.PhaseSteps(s.Scene) {
			for _, room := range []panellayout.Size{laptop, practising} {
				f := s.Frame(step, scene.Focus{})
				name := fmt.Sprintf("%s on %s, step %d, %.0f high", s.Form, s.Input, step, room[1])
				stage, left := stageOf(s.Scene, f, room)
				if flaws := flawsOf(stage, room, s.IsPanned(f)); len(flaws) > 0 {
					t.Errorf("%s: %s: %v", name, strings.Join(flaws, "; "), stage)
				}
				if room == laptop && len(left) > 0 {
					t.Logf("no room for %v: %s: %v", left, name, stage)
				}
				checkLeads(t, name, s.Scene, f, left)
				count++
			}
		}
	}
	t.Logf("%d stages", count)
}

// checkLeads looks at every step of a phase, where the page takes only a sample.
func checkLeads(t *testing.T, name string, s *scene.Scene, f *scene.Frame, left []string) {
	t.Helper()
	if f.IsFinished() || len(left) == 0 {
		return
	}
	for step, to := s.StepsOf(f.Phase); step < to; step++ {
		if lead := s.Lead(s.Frame(step, scene.Focus{})); lead != nil && slices.Contains(left, lead.ID) {
			t.Errorf("%s: step %d is about %s, which has left", name, step, lead.ID)
			return
		}
	}
}

func TestAMainPictureThatCannotBeWholeHasTheLengthOfTheStage(t *testing.T) {
	const text = "the%20quick%20brown%20fox%20jumps%20over%20the%20lazy%20dog%20again"
	for view, axis := range map[string]int{"sam": 0, "stree": 1} {
		s := topictest.Open(t, "links=auto&view="+view+"&text="+text)
		for _, step := range topictest.PhaseSteps(s) {
			stage, _ := stageOf(s, s.Frame(step, scene.Focus{}), laptop)
			if main := stage[0]; main.isWholeIn(laptop) || main.Size[axis] < laptop[axis]-1 || len(flawsOf(stage, laptop, true)) > 0 {
				t.Errorf("%s, step %d: %v", view, step, stage)
			}
		}
	}
}

func TestTheSortedSuffixesKeepTheirPlace(t *testing.T) {
	s := topictest.Open(t, "view=sa&text=mississippi&p=ssi")
	for _, step := range topictest.PhaseSteps(s) {
		if stage, _ := stageOf(s, s.Frame(step, scene.Focus{}), laptop); stage[0].id != "sorted" || stage[0].At != (panellayout.Size{}) {
			t.Errorf("step %d: %v", step, stage)
		}
	}
}

func TestAPanelThatTheUserChoseNeverLeaves(t *testing.T) {
	for panels, want := range map[string]bool{"": false, "suffixTrie": true} {
		s := topictest.Open(t, "view=cdawg&text=mississippi&links=auto&panels="+panels)
		if stage, _ := stageOf(s, s.Frame(link.Finished, scene.Focus{}), laptop); has(stage, "suffixTrie") != want {
			t.Errorf("panels=%s: %v", panels, stage)
		}
	}
}

func TestAnExerciseKeepsRoomForTheRecordsToCome(t *testing.T) {
	s := topictest.Open(t, "view=lz&practice=1&seed=2")
	f, _ := s.Pose(s.Questions()[0])
	stage, _ := stageOf(s, f, practising)
	k := slices.IndexFunc(stage, func(p placed) bool { return p.id == "factors" })
	if found := s.Panel("factors").Table.Len; found > 0 || k < 0 || stage[k].Inner()[1] < 5*tablelayout.RowHeight {
		t.Errorf("with %d factors: %v", found, stage)
	}
}
