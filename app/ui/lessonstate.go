package ui

import (
	"time"

	"stringlab/app/i18n"
	"stringlab/app/internal/model/lesson"
	"stringlab/app/internal/show/slide"
	"stringlab/app/link"
)

// lessonState is the lesson that is shown, and what outlasts a visit to another view.
type lessonState struct {
	slide.Lesson
	own      lesson.Own
	mine     lesson.Lesson // as own last gave it
	undoable []undoable
	resumeAt int  // the slide at which the presentation was left
	isBlank  bool // the presenter has darkened the screen

	offersCopy bool // a lesson from a link shows what else can be done with it

	adding   adding
	visit    *visit
	pictures lessonPictures
}

type undoable struct {
	lesson.Swap
	said i18n.Msg
}

// adding is the dialogue that puts what is shown into the reader's lesson.
type adding struct {
	kinds        []lesson.Kind // to choose from; nil while it is closed
	kind         lesson.Kind
	note         string       // it outlasts a dialogue that is cancelled
	from, to     string       // the steps of a range, as typed
	count, total int          // of an exercise's questions
	preview      slide.Lesson // of the item alone
	fault        i18n.Msg
	isReplacing  bool
}

// visit is an item that was opened in the playground: to be changed, if it is the reader's own.
type visit struct {
	lesson.Item
	at    int
	view  string
	isOwn bool
	from  link.State
}

// lessonPictures are the covers of the items, and the slides round the one that is shown. They are drawn one at a time.
type lessonPictures struct {
	drawn  map[string]lessonPicture // by all that decides a picture
	isBusy bool

	typedNote string    // the note that has the focus, as it was last seen
	typedAt   time.Time // and when it changed
}

type lessonPicture struct{ address, words string }
