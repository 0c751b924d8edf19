package trie

import (
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/task"
)

func init() {
	Topic.Tasks = []task.Task{
		{
			ID: "prefixes", Title: i18n.M("problem.prefixes.title"), Form: task.Query,
			Numbers: func(c task.Case) []int {
				longer, _, _ := problems.Prefixes(c.List(), c.S())
				return []int{len(longer)}
			},
			Step: task.LastStep("trie.answer", "trie.missing"),
		},
	}
}
