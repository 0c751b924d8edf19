package gallery

import (
	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/scene"
)

// course is in order, each lesson using the one before. Its messages are "course." + view + ".watch" and ".task".
var course = []struct{ view, input string }{
	{"naive", "text=aaaaaaaa&p=aaab"},
	{"kmp", "text=xabzabzabzabcd&p=abzabzabc"},
	{"z", "text=abababeabababf"},
	{"hash", "text=ABCDEFGHIJ&p=EFG"},
	{"trie", "p=abc&p=abde&p=bc&p=bcd"},
	{"ac", "text=sasherhs&p=say&p=she&p=shr&p=he&p=her"},
	{"sa", "text=ABAABAAAB"},
	{"sam", "text=abcbc"},
}

func addCourse(b *kit.Builder) {
	var lessons []map[string]string
	for _, lesson := range course {
		blank := form.Blank(b.State, lesson.view)
		watched, exercise := blank.WithAll(form.Parse(lesson.input)).At(0), blank.With("practice", "1").With("seed", "1")
		b.Lessons = append(b.Lessons, scene.Lesson{
			Title: i18n.M(lesson.view + ".title"), Watch: i18n.M("course." + lesson.view + ".watch"), Task: i18n.M("course." + lesson.view + ".task"),
			State: watched, Exercise: exercise,
		})
		lessons = append(lessons, map[string]string{"link": "#" + watched.Plain(), "exercise": "#" + exercise.Plain()})
	}
	b.Answers["course"] = lessons
}
