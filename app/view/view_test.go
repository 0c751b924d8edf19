package view_test

import (
	"fmt"
	"slices"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/app/view"
)

func Example() {
	scene := view.Build(link.New("z").With("text", "aab"), link.PageLimits)
	frame := scene.Frame(1, view.Focus{})
	fmt.Println(scene.Topic == view.Find("z"), scene.Arrays["z"], i18n.English.Text(frame.Phase.Name))
	fmt.Print(frame.Row(scene.Panel("z").Arrays()[0]))
	// Output:
	// true [3 1 0] build
	// 3 _ _
}

func TestParseArray(t *testing.T) {
	if numbers, bad := view.ParseArray("fail = [−1, 0,\n2]"); !slices.Equal(numbers, []int{-1, 0, 2}) || bad != "" {
		t.Error(numbers, bad)
	}
	if _, bad := view.ParseArray("1 two"); bad != "two" {
		t.Error(bad)
	}
}
