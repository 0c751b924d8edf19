package topic_test

import (
	"slices"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/author/topictest"
	"stringlab/app/internal/model/scene"
)

func TestTheLegendCallsALinkWhatItsTopicDoes(t *testing.T) {
	name := func(panels ...*scene.Panel) string {
		return i18n.English.Text(i18n.M(scene.SignName("suffix-link", panels)))
	}
	for view, want := range map[string]string{"ac": "fail link", "kmp": "fail link", "sam": "suffix link", "overview": "link"} {
		if got := name(topictest.Open(t, "view="+view).Panels...); got != want {
			t.Errorf("%s has %q, want %q", view, got, want)
		}
	}
	failPanels := []string{"kmp", "borders", "ac", "failtree", "rows"}
	for _, everyday := range topictest.EverydayScenes() {
		for _, p := range everyday.Panels {
			if everyday.Input == "example" && p.Graph != nil && p.Graph.Kinds&scene.SuffixLink != 0 && slices.Contains(failPanels, p.ID) != (name(p) == "fail link") {
				t.Errorf("%s says %q of %s", everyday.Form, name(p), p.ID)
			}
		}
	}
}
