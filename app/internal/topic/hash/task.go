package hash

import (
	"stringlab/algo/naive"
	"stringlab/app/i18n"
	"stringlab/app/internal/task"
)

func init() {
	Topic.Tasks = []task.Task{
		{
			ID: "count", Title: i18n.M("problem.count.title"), Form: task.Pair, Opens: "view=problem&id=count",
			Numbers: func(c task.Case) []int { return []int{len(naive.Search(c.S(), c.P(), nil))} },
		},
	}
}
