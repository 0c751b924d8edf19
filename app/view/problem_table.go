package view

var (
	oneText    = []Input{textInput}
	withOne    = []Input{textInput, patternInput}
	withList   = []Input{textInput, wordsInput}
	twoTexts   = []Input{{Key: "text", Kind: Text, Label: "input.a"}, {Key: "p", Kind: First, Label: "input.b"}}
	withOthers = []Input{textInput, {Key: "p", Kind: List, Label: "input.others"}}
)

var problemTable = []problem{
	{"count", "POJ 3461", "O(n + m)", withOne, "text=AZAZAZA&p=AZA", "kmp", 0, solveCount},
	{"borders", "POJ 2752", "O(n)", oneText, "text=ababcababababcabab", "kmp", 0, solveBorders},
	{"power", "POJ 2406, POJ 1961, UVa 455, UVa 10298", "O(n)", oneText, "text=ababab", "kmp", 0, solvePower},
	{"aba", "", "O(n)", oneText, "text=abaabaab", "kmp", 0, solveABA},
	{"period", "POI XIII", "O(n)", oneText, "text=abaabaab", "kmp", 0, solvePeriod},
	{"cover", "POI XII", "O(n)", oneText, "text=abaabaab", "kmp", 0, solveCover},
	{"tile", "POJ 2185", "O(rows · columns)", []Input{gridInput}, "text=ABABA&text=ABABA", "grid", 0, solveTile},
	{"fail-z", "", "O(n log n)", []Input{numbersInput, choice("from", "fail", "z")}, "nums=0 0 1 1 2 3 4 1 2", "overview", 0, solveFailZ},
	{"extend", "Luogu P5410", "O(n + m)", withOne, "text=aaaabaa&p=aaaaa", "z", 0, solveExtend},
	{"mismatch", "", "O(nk)", []Input{textInput, patternInput, kInput(1)}, "text=abcabdab&p=abd&k=1", "sa", 0, solveMismatch},
	{"stutter", "TIOJ 1735", "O(n)", []Input{textInput, kInput(2)}, "text=aaaaabab&k=2", "z", 0, solveStutter},
	{"near-rotation", "TIOJ 1725", "O(n)", twoTexts, "text=abab&p=bbab", "z", 0, solveNearRotation},
	{"palindrome", "UVa 11475", "O(n)", oneText, "text=xyz", "manacher", 0, solvePalindrome},
	{"sed", "", "O(n²)", twoTexts, "text=abcabc&p=axcaxc", "sa", 2000, solveSed},
	{"least", "", "O(n)", oneText, "text=baca", "sa", 0, solveLeast},
	{"distinct", "POJ 1200, Luogu P3370", "O(n)", []Input{textInput, wordsInput, kInput(3)}, "text=daababac&k=3", "sa", 0, solveDistinct},
	{"equal-squares", "Ural 1486", "O(cells · log side)", []Input{gridInput}, "text=abcab&text=bcabc&text=cabca&text=xbcax", "grid", 0, solveEqualSquares},
	{"repeat", "", "O(n log n)", oneText, "text=cabababc", "sa", 0, solveRepeat},
	{"repetition", "", "O(n log n)", oneText, "text=cababababc", "sa", 0, solveRepetition},
	{"binary-sa", "", "O(n)", []Input{numbersInput}, "nums=2 0 3 1", "sa", 0, solveBinarySA},
	{"kth", "SPOJ SUBLEX", "O(n)", []Input{textInput, kInput(4)}, "text=abab&k=4", "sa", 0, solveKth},
	{"frequent", "SPOJ NSUBSTR", "O(n)", oneText, "text=ababa", "sam", 0, solveFrequent},
	{"cyclic", "Codeforces 235C", "O(n + m)", withOne, "text=baabaabaaa&p=baa", "sam", 0, solveCyclic},
	{"common", "", "O(n + Σm)", withOthers, "text=xabcdey&p=zbcdeab", "sam", 0, solveCommon},
	{"remaining", "", "O(n + Σm)", withOthers, "text=abab&p=ab&p=bab", "sam", 0, solveRemaining},
	{"incomparable", "", "O(√n) × Bellman-Ford", oneText, "text=abcbc", "sam", 2000, solveIncomparable},
	{"present", "Luogu P3808, Luogu P3796, UVa 10679, UVa 1449", "O(n + Σm)", withList, "text=aaa&p=a&p=aa&p=aa", "ac", 0, solvePresent},
	{
		"chain", "UVa 1502", "O(Σm · log Σm)", []Input{wordsInput, {Key: "nums", Kind: Text, Label: "input.weights"}},
		"p=a&p=ab&p=abb&p=baba&p=abbab&nums=1 2 3 5 8", "ac", 0, solveChain,
	},
	{"prefixes", "Luogu P8306", "O(Σm)", []Input{wordsInput, queryInput}, "p=a&p=ab&p=abc&p=abd&p=b&q=ab", "trie", 0, solvePrefixes},
	{"word-break", "Luogu P1470, Luogu P2292", "O(n · √Σm)", withList, "text=ABABACABAABC&p=A&p=AB&p=BA&p=CA&p=BBC", "ac", 0, solveWordBreak},
}
