package tester_test

import (
	"fmt"
	"hash/crc32"
	"os"
	"slices"
	"strings"
	"testing"

	"stringlab/app/i18n"
	"stringlab/app/internal/form"
	"stringlab/app/internal/kit"
	"stringlab/app/internal/task"
	"stringlab/app/internal/topictest"
	"stringlab/app/link"
)

// released has the checksum of each task's input. A link with an output in it is judged against that input, so add to this, and change nothing.
var released = map[string]uint32{
	"fail":          0,
	"z":             0,
	"lengths":       0,
	"sa":            0,
	"rank":          0,
	"lcp":           0,
	"ac":            0,
	"sam":           0,
	"count":         0,
	"prefixes":      0,
	"borders":       0,
	"power":         0,
	"aba":           0,
	"period":        0,
	"cover":         0,
	"tile":          0,
	"fail-z":        0,
	"extend":        0,
	"mismatch":      0,
	"stutter":       0,
	"near-rotation": 0,
	"palindrome":    0,
	"sed":           0,
	"least":         0,
	"distinct":      0,
	"equal-squares": 0,
	"repeat":        0,
	"repetition":    0,
	"binary-sa":     0,
	"kth":           0,
	"frequent":      0,
	"cyclic":        0,
	"common":        0,
	"remaining":     0,
	"incomparable":  0,
	"present":       0,
	"chain":         0,
	"word-break":    0,
}

func eachTask(t *testing.T, test func(t *testing.T, tk *task.Task)) {
	t.Helper()
	for _, id := range topictest.Open(t, "view=tester").Answers["tasks"].([]string) {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			test(t, taskOf(t, id))
		})
	}
}

func TestEveryProblemIsATask(t *testing.T) {
	tasks := topictest.Open(t, "view=tester").Answers["tasks"].([]string)
	for _, id := range topictest.Open(t, "view=problem").Answers["ids"].([]string) {
		if !slices.Contains(tasks, id) {
			t.Error(id)
		}
	}
	if tasks[0] != "fail" || len(slices.Compact(slices.Sorted(slices.Values(tasks)))) != len(tasks) {
		t.Error(tasks)
	}
}

func TestReleasedTasksKeepTheirInputsAndAgreeWithBruteForce(t *testing.T) {
	source, err := os.ReadFile("testdata/brute.py")
	if err != nil {
		t.Fatal(err)
	}
	command := topictest.Compile(t, string(source), ".py")
	for id, want := range released {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			tk := taskOf(t, id)
			if got := crc32.ChecksumIEEE([]byte(tk.Input(tk.Form.Cases()))); got != want {
				t.Errorf("the input has changed: %q: %#08x,", id, got)
			}
			cases := slices.Concat(tk.Form.Sample, tk.Form.Cases())
			output, err := topictest.Run(t, tk.Input(cases), append(slices.Clip(command), id)...)
			if err != nil {
				t.Fatal(err, output[max(len(output)-600, 0):])
			}
			for k, line := range strings.SplitAfter(output, "\n")[:len(cases)] {
				if got := tk.Output(cases[k : k+1]); got != line {
					t.Fatalf("%s: got %q, want %q", tk.Form.Line(cases[k]), got, line)
				}
			}
		})
	}
}

func TestEveryTaskIsStatedAndFitsALink(t *testing.T) {
	eachTask(t, func(t *testing.T, tk *task.Task) {
		cases := tk.Form.Cases()
		output := tk.Output(cases)
		if len(cases) < 200 || len(cases) > 600 || len(output) > 20_000 || strings.Contains(output, "\n\n") {
			t.Errorf("%d cases, and %d bytes of output", len(cases), len(output))
		}
		if !slices.IsSortedFunc(cases, func(a, b task.Case) int { return a.Size() - b.Size() }) {
			t.Error("the shortest case is not first")
		}
		fragment := link.New("tester").With("task", tk.ID).With("mine", output).Fragment()
		built := topictest.Open(t, fragment)
		if verdict := built.Answers["check"].(map[string]any); verdict["correct"] != true || len(fragment) > 6000 {
			t.Error(verdict, len(fragment))
		}
		t.Log("SIZE", tk.ID, len(cases), len(output), len(fragment))
		for _, m := range append(built.Worksheet.Statement, tk.Name(), tk.Judge(output).About) {
			if said := i18n.English.Text(m); strings.Contains(said, i18n.Missing) {
				t.Error(said)
			}
		}
	})
}

func TestOneWrongAnswerIsFoundAndOpened(t *testing.T) {
	eachTask(t, func(t *testing.T, tk *task.Task) {
		cases := tk.Form.Cases()
		for _, k := range []int{0, len(cases) / 2, len(cases) - 1} {
			lines := strings.Split(tk.Output(cases), "\n")
			lines[k] = lines[k][:strings.LastIndex(lines[k], " ")+1] + "777"
			verdict, _ := topictest.VerdictOn(t, "tester&task="+tk.ID, strings.Join(lines, "\n"))
			if verdict["outcome"] != "wrong" || verdict["case"] != k+1 || verdict["right"] != len(cases)-1 {
				t.Fatal(k, verdict)
			}
			state := form.Parse(verdict["link"].(string))
			built := topictest.Build(t, state)
			if !state.WithAll(tk.Form.State(cases[k])).Equal(state) || !built.State.Equal(state) || built.StepNotices(state.Step) != nil {
				t.Errorf("%s does not show %s", state.Plain(), tk.Form.Line(cases[k]))
			}
		}
	})
}

func TestTheLinkOpensWhereTheWrongCellIsComputed(t *testing.T) {
	for id, fragment := range map[string]string{"fail": "kmp&text=abaab", "z": "z&text=abaab", "lengths": "manacher&text=abaab", "lcp": "sa&text=abaab"} {
		tk, view := taskOf(t, id), topictest.Open(t, "view="+fragment)
		cases := tk.Form.Cases()
		k := slices.IndexFunc(cases, func(c task.Case) bool { return c.Text == "abaab" })
		steps := map[int]bool{}
		for cell := range view.Arrays[id] {
			lines, values := strings.Split(tk.Output(cases), "\n"), slices.Clone(view.Arrays[id])
			values[cell] = 9
			lines[k] = task.Joined(values)
			verdict, _ := topictest.VerdictOn(t, "tester&task="+id, strings.Join(lines, "\n"))
			step := form.Parse(verdict["link"].(string)).Step
			want := kit.Build(view.State.With("mine", lines[k]), link.PageLimits).Suggested
			if got := tk.StepOf(view, cell); got != want || step != want {
				t.Errorf("%s[%d]: the task says step %d and the link %d, but the view's own check says %d", id, cell, got, step, want)
			}
			steps[step] = true
		}
		if len(steps) != len(view.Arrays[id]) {
			t.Errorf("%s: the cells share the steps %v", id, steps)
		}
	}
}

func TestOutputAsProgramsPrintIt(t *testing.T) {
	each := func(format string) func(k int, input, answer string) string {
		return func(k int, input, answer string) string {
			return strings.NewReplacer("K", fmt.Sprint(k+1), "I", input, "A", answer, "L", fmt.Sprint(len(strings.Fields(answer))),
				"C", strings.ReplaceAll(answer, " ", ", "), "V", strings.ReplaceAll(answer, " ", "\n")).Replace(format)
		}
	}
	for _, c := range []struct {
		task, before, format, after string
		outcome, notice             string
	}{
		{"z", "\uFEFF\r\n", "A \r\n", "\r\n", "correct", ""},
		{"z", "", "A\n\n", "", "correct", ""},
		{"z", "", "A ", "", "correct", ""},
		{"z", "", "V\n", "", "correct", ""},
		{"z", "", "case #K: A\n", "", "correct", ""},
		{"z", "", "case K:\nA\n\n", "", "correct", ""},
		{"z", "", "K: A\n", "", "correct", ""},
		{"z", "", "#K A\n", "", "correct", ""},
		{"z", "", "L A\n", "", "correct", ""},
		{"z", "", "I: [C]\n", "", "correct", ""},
		{"z", "", "z = array([C], dtype=int32)\n", "", "correct", ""},
		{"z", "", "第K组：A\n", "", "correct", ""},
		{"z", "", "I\nA\n", "", "correct", "Left out"},
		{"z", "", "L\nA\n", "", "correct", "Left out"},
		{"z", "", "debug: i=K n=L\nA\n", "", "correct", "starting at line 1"},
		{"z", "", "n = L\nz: A\n", "", "correct", "Left out"},
		{"z", "$ ./a.out < z.in\n", "A\n", "Process exited after 0.02 seconds with return value 0\n", "correct", "2 lines"},
		{"z", "3 0 0\n", "A\n", "", "correct", "only the number of cases"},
		{"z", "", "A\n", "1\n2\n", "extra", "2 other lines"},
		{"z", "", "K 7\n7\n7\n7\n7\nA\n", "", "extra", "line 1"},
		{"count", "", "case K: A\n", "", "correct", ""},
		{"count", "", "I A\n", "", "correct", ""},
		{"count", "", "k=L\nA\n", "", "correct", "Left out"},
		{"sam", "", "states=V\n", "", "correct", ""},
		{"least", "", "case #K: A\n", "", "correct", ""},
		{"least", "", "V\n", "", "correct", ""},
		{"palindrome", "", "\"A\"\n", "", "correct", ""},
		{"palindrome", "", "k = L\nA\n", "", "correct", "Left out"},
		{"z", "", "", "Segmentation fault (core dumped)", "unreadable", "no answers"},
		{"z", "", "0\n", "", "wrong", "number 3"},
		{"z", "", "A 2.5\n", "", "wrong", "has 2 values"},
	} {
		tk, output := taskOf(t, c.task), c.before
		for k, one := range tk.Form.Cases() {
			output += each(c.format)(k, tk.Form.Line(one), strings.TrimSpace(tk.Output([]task.Case{one})))
		}
		verdict, built := topictest.VerdictOn(t, "tester&task="+c.task, output+c.after)
		said := topictest.Notices(built)
		if verdict["outcome"] != c.outcome || !strings.Contains(said, c.notice) || c.notice == "" && verdict["ignored"] != nil {
			t.Errorf("%+q: %v\n%s", c, verdict, said)
		}
	}
}

func TestABugIsFoundAmongDebugLines(t *testing.T) {
	tk := taskOf(t, "fail")
	for _, debug := range []string{"k = 3\n", "7 7\n", "\n"} {
		output := ""
		for _, c := range tk.Form.Cases() {
			output += debug + strings.Replace(tk.Output([]task.Case{c}), "0 1 2 0", "0 1 2 1", 1)
		}
		if verdict, built := topictest.VerdictOn(t, "tester", output); verdict["outcome"] != "wrong" || verdict["input"] != "aaab" {
			t.Errorf("%q: %v\n%s", debug, verdict, topictest.Notices(built))
		}
	}
}

func TestConventionsMayNotBeMixed(t *testing.T) {
	tk := taskOf(t, "z")
	output := strings.ReplaceAll(tk.Output(tk.Form.Cases()), "\n3 ", "\n0 ")
	if verdict, _ := topictest.VerdictOn(t, "tester&task=z", output); verdict["input"] != "aaa" || verdict["convention"] != "z.n" {
		t.Error(verdict)
	}
}

func TestWhatCannotBeJudgedIsNamed(t *testing.T) {
	state := link.New("tester")
	input := kit.Build(state, link.PageLimits).Answers["input"].(string)
	for want, s := range map[string]link.State{
		"the input itself": state.With("mine", input),
		"endless loop":     state.With("mine", strings.Repeat("0 ", link.PageLimits.Input)),
		"nothing":          state.With("mine", "0").With("task", "nothing"),
	} {
		built := kit.Build(s, link.PageLimits)
		if len(built.Notices) != 1 || !strings.Contains(topictest.Notices(built), want) || built.Failed() {
			t.Errorf("%s: %s", want, topictest.Notices(built))
		}
	}
}

func FuzzOutput(f *testing.F) {
	for _, seed := range []string{"0\n0\n0\n0 1", "Case #1: [1]\n\n- x", "1:\n2:\n3: 0", "a\n1 0\n1 0", "99999999999999999999 -"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, output string) {
		for _, id := range []string{"lcp", "ac", "least"} {
			topictest.Open(t, link.New("tester").With("task", id).With("mine", strings.ToValidUTF8(output, "")).Plain())
		}
	})
}

func BenchmarkJudge(b *testing.B) {
	for _, id := range []string{"fail", "lengths", "sa"} {
		state := link.New("tester").With("task", id).With("mine", strings.Repeat("0 0 1 2 0 1\n", 400))
		b.Run(id, func(b *testing.B) {
			for b.Loop() {
				kit.Build(state, link.PageLimits)
			}
		})
	}
}
