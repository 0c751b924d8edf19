package painter

// This file decides the order in which the page builds, paints and finishes.
// What is on screen comes first, and no task is long. It touches no DOM, so it is tested natively.

// Work is what the page can be told to do.
type Work interface {
	Build()   // the scene of the state, with its frame
	Reframe() // the frame of the step and the focus
	// RequestPicture starts the most urgent layout that is due.
	RequestPicture()
	IsDrawing() bool
	// Render brings go-app's elements up to date, and Paint what is on screen in them.
	Render()
	Paint() (leftSome bool)
	// PaintPictures reports whether it has only read a large picture, and must be called again to show it.
	PaintPictures() (isUnshown bool)
	Finish() // what Paint has left
	// Settle says whether all has been done but for pictures.
	Settle(done bool)
}

// Clock runs functions as tasks of their own.
type Clock interface {
	Later(milliseconds int, act func())
	AfterPaint(act func())
}

// progress is how far the latest change has come on its way from the state to the screen.
type progress int

const (
	edited progress = iota // the scene is yet to be built for the state
	built                  // the DOM is yet to show the scene's frame
	shown                  // but for pictures and what Finish does
)

// Schedule is the state of the work.
type Schedule struct {
	work          Work
	clock         Clock
	progress      progress
	typing        bool
	finishing     bool // what can wait for a pause is doing so
	paints        int  // counts those that left something, so that only the last one finishes
	awaitingPaint bool // a picture has just gone into the DOM, and paints before the next is laid out
}

// NewSchedule returns the schedule of a page whose first scene has been built.
func NewSchedule(work Work, clock Clock) *Schedule {
	return &Schedule{work: work, clock: clock, progress: built}
}

// IsStale reports whether the scene is older than the state.
func (s *Schedule) IsStale() bool { return s.progress == edited }

// IsAwaitingPaint reports whether a picture is waiting to be painted.
func (s *Schedule) IsAwaitingPaint() bool { return s.awaitingPaint }

// Edit is the kind of a change of input.
type Edit int

// The kinds of Edit.
const (
	Arrival    Edit = iota // at another view or link
	Typing                 // into a short input
	LongTyping             // the character paints first, and keys that pile up share one build
)

// Edited brings the page up to date with a state that needs a new scene.
func (s *Schedule) Edited(edit Edit) {
	s.progress, s.typing = edited, edit != Arrival
	s.work.Settle(false)
	if edit != LongTyping {
		s.Show()
		return
	}
	s.clock.Later(0, func() {
		if s.progress == edited {
			s.build()
			s.clock.Later(0, s.present)
		}
	})
}

// Replaced shows a scene that was made by some other way than Build.
func (s *Schedule) Replaced() {
	s.progress = built
	s.Show()
}

// Show brings the page up to date with the step and the focus.
func (s *Schedule) Show() {
	if s.progress == edited {
		s.build()
		s.present()
		return
	}
	s.work.Reframe()
	s.progress = built
	s.requestPicture()
	s.catchUp()
}

func (s *Schedule) build() {
	s.work.Build()
	s.progress = built
}

func (s *Schedule) requestPicture() {
	if !s.awaitingPaint {
		s.work.RequestPicture()
	}
}

// present shows a scene that has just been built.
func (s *Schedule) present() {
	if s.progress == edited {
		return
	}
	s.requestPicture()
	if !s.typing || !s.work.IsDrawing() {
		s.catchUp()
		return
	}
	// A small picture is back within a frame, and should not then queue behind the tables.
	const pictureHeadStart = 35 // ms
	s.clock.Later(pictureHeadStart, func() {
		if !s.awaitingPaint {
			s.catchUp()
		}
	})
}

func (s *Schedule) catchUp() {
	if s.progress != built {
		return
	}
	s.progress = shown
	s.work.Render()
	if s.work.Paint() {
		s.finishAtRest()
	}
	s.settle()
}

// finishAtRest waits for a pause, so that a key that is held or a scrubber that is dragged pays only for what is on screen.
func (s *Schedule) finishAtRest() {
	const pause = 50 // ms; a held key repeats faster
	s.finishing = true
	s.paints++
	paint := s.paints
	s.clock.Later(pause, func() {
		if paint != s.paints {
			return
		}
		s.finishing = false
		if s.progress == shown {
			s.work.Finish()
			s.settle()
		}
	})
}

// PictureArrived lets a picture be painted before anything else is done.
func (s *Schedule) PictureArrived() {
	if s.progress == edited {
		return
	}
	s.awaitingPaint = true
	isUnshown := s.work.PaintPictures()
	s.clock.AfterPaint(func() {
		s.awaitingPaint = false
		switch {
		case s.progress == edited:
		case isUnshown:
			s.PictureArrived()
		default:
			s.work.RequestPicture()
			s.catchUp()
			s.work.PaintPictures()
			s.settle()
		}
	})
}

func (s *Schedule) settle() { s.work.Settle(s.progress == shown && !s.finishing) }
