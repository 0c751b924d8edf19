package mirror

import (
	"stringlab/algo/manacher"
	"stringlab/algo/problems"
	"stringlab/app/i18n"
	"stringlab/app/internal/model/phrase"
	"stringlab/app/internal/model/scene"
	"stringlab/app/internal/topic/problem/solver"
)

var Palindrome = solver.Problem{
	ID: "palindrome", Structure: "manacher", Cost: "O(n)",
	Inputs:   solver.OneText,
	Examples: []string{"text=xyz", "text=baaacaa", "text=abacddc", "text=cabababbaba&by=kmp"},
	Listed:   1,
	Solve:    solvePalindrome,
	Other:    &solver.Solution{By: "kmp", Beside: "manacher", Structure: "kmp", Cost: "O(n)", Solve: solvePalindromeByKMP},
}

const palindromeCode = `
len = Manacher's lengths of s
for each centre pos from the left:
  end = (CENTRE + len[pos]) / 2 # short empty
  if end = n: break             # reaches
append the first n-len[pos] letters
  of s, reversed                # append already`

// answerPalindrome returns the row of the result.
func answerPalindrome(s *solver.Solver, text solver.Sequence, whole []rune) solver.Sequence {
	n, added := len(text.S), len(whole)-len(text.S)
	result := s.ResultRow("→", whole)
	s.Mark(text, added, n-added)
	s.Mark(result, n, added)
	s.AnswerString(whole)
	text.Field.Lanes, result.Field.Lanes = 1, 2
	return result
}

func solvePalindrome(s *solver.Solver) {
	text := s.TextAlone()
	n, result := len(text.S), answerPalindrome(s, text, problems.Palindrome(text.S))
	lengths := manacher.Lengths(text.S, nil)
	b := s.Board("centres", "pos", len(lengths))
	row, field := b.Track("s", text.S, 1), b.Array("len", lengths, 0)
	row.Cell = func(c int) string { return solver.Either(c%2 == 0, text.Field.Cell(c/2), "·") }
	code := scene.Replaced(palindromeCode, "CENTRE", solver.Either(s.Base == 0, "pos+1", "pos"))
	s.Finale("input", "centres")
	s.Trace(func() {
		s.Phase("centres", code, "centres")
		problems.Observer(func(e problems.Event) {
			c, length, reaches := e.At, e.To-e.From, e.Kind == problems.Take
			key := solver.Either(reaches, "problem.palindrome.reaches", solver.Either(length > 0, "problem.palindrome.short", "problem.palindrome.empty"))
			s.Round(key, func(f *scene.Frame) {
				f.Say("string", phrase.Quoted(text.S[e.From:e.To]...), "rest", n-e.To)
				f.Vars("pos", s.Pos(c), "end", e.To, "n", n)
				f.Work("end = (%d+%d)/2 = %d %s n", c+1, length, e.To, solver.Either(reaches, "=", "<"))
				b.Point(f, c, "pos", scene.Current)
				f.Mark(field, c, scene.Current)
				solver.Span(f, row, 2*e.From, 2*e.To-1, phrase.Equation("len", length), solver.Either(reaches, scene.Match, scene.Window))
			})
			if reaches {
				s.Phase("append", code, "input")
				appendMirror(s, text, result, e.From, "len[pos]")
			}
		}).Palindrome(text.S)
	})
}

// appendMirror takes the name that the listing has for the length of the middle.
func appendMirror(s *solver.Solver, text, result solver.Sequence, added int, middle string) {
	n := len(text.S)
	s.Reveal()
	s.Round(solver.Either(added > 0, "problem.palindrome.append", "problem.palindrome.already"), func(f *scene.Frame) {
		f.Say("string", phrase.Quoted(text.S[:added]...))
		f.Vars("n", n, middle, n-added)
		f.Work("n-%s = %d-%d = %d", middle, n, n-added, added)
		solver.Span(f, text.Field, added, n, phrase.Equation(middle, n-added), scene.Match)
		f.MarkRange(result.Field, 0, added, scene.Compared)
		f.MarkRange(result.Field, n, n+added, scene.Current)
		for k := min(added, result.Field.Lanes) - 1; k >= 0; k-- {
			f.Arc(result.Field, k, result.Field, n+added-1-k, i18n.Msg{}, scene.Current)
		}
	})
}
