package painter

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// fake logs the work, and holds the tasks until the test runs them.
type fake struct {
	log                    []string
	tasks                  []func()
	hasPicture, drawing    bool
	leaves, unfinished     bool
	state, scene, onScreen int
	done                   bool
}

func (f *fake) note(what string)       { f.log = append(f.log, what) }
func (f *fake) Build()                 { f.note("build"); f.scene = f.state }
func (f *fake) Reframe()               { f.note("reframe") }
func (f *fake) IsDrawing() bool        { return f.drawing }
func (f *fake) Render()                { f.onScreen = f.scene }
func (f *fake) PaintPictures() bool    { f.note("picture"); return false }
func (f *fake) Finish()                { f.note("finish"); f.unfinished = false }
func (f *fake) Settle(done bool)       { f.done = done }
func (f *fake) Later(_ int, do func()) { f.tasks = append(f.tasks, do) }
func (f *fake) AfterPaint(do func())   { f.tasks = append(f.tasks, do) }
func (f *fake) Paint() bool            { f.note("tables"); f.unfinished = f.leaves; return f.leaves }

func (f *fake) RequestPicture() {
	if f.hasPicture {
		f.note("request")
		f.hasPicture, f.drawing = false, true
	}
}

func (f *fake) runOne() {
	task := f.tasks[0]
	f.tasks = f.tasks[1:]
	task()
}

func (f *fake) drain() string {
	for len(f.tasks) > 0 {
		f.runOne()
	}
	return strings.Join(f.log, " ")
}

func TestKeysThatPileUpShareOneBuild(t *testing.T) {
	f := &fake{}
	o := NewSchedule(f, f)
	for range 3 {
		o.Edited(LongTyping)
	}
	if len(f.log) > 0 || f.drain() != "build tables" || !f.done {
		t.Error(f.log, f.done)
	}
}

func TestAQuickPictureIsPaintedBeforeTheTables(t *testing.T) {
	f := &fake{hasPicture: true}
	o := NewSchedule(f, f)
	o.Edited(Typing)
	f.drawing = false
	o.PictureArrived()
	if got := f.drain(); got != "build request picture tables picture" {
		t.Error(got)
	}
}

func TestTablesWaitNeitherForASlowPictureNorInAnotherView(t *testing.T) {
	for _, edit := range []Edit{Typing, Arrival} {
		f := &fake{hasPicture: true}
		NewSchedule(f, f).Edited(edit)
		if atOnce := len(f.log) == 3; f.drain() != "build request tables" || atOnce != (edit == Arrival) {
			t.Error(edit, f.log, atOnce)
		}
	}
}

func TestWhatIsOffScreenWaitsForAPauseAndKeepsThePageBusy(t *testing.T) {
	f := &fake{leaves: true}
	o := NewSchedule(f, f)
	o.Show()
	o.Show()
	f.runOne() // the first step's pause, which the second has cut short
	if f.done || f.drain() != "reframe tables reframe tables finish" || !f.done {
		t.Error(f.log, f.done)
	}
}

func TestInAnyOrderOfEventsThePageEndsUpToDate(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		f := &fake{leaves: r.IntN(2) == 0}
		o := NewSchedule(f, f)
		o.Show()
		for range 12 {
			switch event := r.IntN(7); {
			case event < 3:
				f.state, f.hasPicture = f.state+1, r.IntN(2) == 0
				o.Edited(Edit(event))
			case event == 3:
				o.Show()
			case event == 4 && f.drawing:
				f.drawing = false
				o.PictureArrived()
			case len(f.tasks) > 0:
				f.runOne()
			}
			if f.done && (f.onScreen != f.state || f.unfinished) {
				t.Fatal("done too early:", f.log)
			}
		}
		if f.drain(); !f.done || f.onScreen != f.state || f.unfinished || f.hasPicture {
			t.Fatal("never done:", f.log)
		}
	}
}
