package bm_test

import (
	"testing"

	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
	"stringlab/app/link"
)

func TestTheFinishedResultShowsEverySlide(t *testing.T) {
	for _, c := range []struct{ mode, row, want string }{
		{"", "bad", "2 _ 1 _ _\n"},
		{"", "good", "1 _ 1 2 _\n"},
		{"&mode=horspool", "next", "2 _ 3 5 _\n"},
		{"&mode=horspool&base=1", "next", "3 _ 4 6 _\n"},
	} {
		built := topictest.Open(t, "view=bm&text=xxaab&p=ab"+c.mode)
		if got := built.Frame(link.Finished, scene.Focus{}).Row(topictest.FieldOf(built, "slides", c.row)); got != c.want {
			t.Errorf("%s%s is %q, want %q", c.row, c.mode, got, c.want)
		}
	}
}
