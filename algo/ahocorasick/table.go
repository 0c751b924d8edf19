package ahocorasick

import "slices"

// maxTableCells bounds the table at 16 MB, which keeps memory linear for any alphabet.
const maxTableCells = 1 << 22

// table is the completed transition function, also called the trie graph: a
// scan takes one look-up per character and follows no links.
type table struct {
	alphabet []rune // sorted; column 0 stands for every other character
	latin    [256]int32
	width    int
	next     []int32 // by state and column
	reports  []bool  // by state: some pattern is a suffix of its string
}

func newTable(a *Automaton) *table {
	states := a.trie.States()
	alphabet := a.Alphabet()
	if states > maxTableCells/(len(alphabet)+1) {
		return nil
	}
	t := &table{alphabet: alphabet, width: len(alphabet) + 1, reports: make([]bool, states)}
	for c := range t.latin {
		t.latin[c] = t.searchColumn(rune(c))
	}
	// A state goes where its link goes, except along its own edges.
	t.next = make([]int32, states*t.width)
	for _, v := range a.order {
		row := t.next[int(v)*t.width:][:t.width]
		if v != 0 {
			copy(row, t.next[int(a.link[v])*t.width:])
		}
		for c, child := range a.trie.Children(int(v)) {
			row[t.column(c)] = int32(child)
		}
		t.reports[v] = a.firstPattern[v] >= 0 || a.output[v] >= 0
	}
	return t
}

func (t *table) column(c rune) int32 {
	if uint32(c) < uint32(len(t.latin)) {
		return t.latin[c]
	}
	return t.searchColumn(c)
}

func (t *table) searchColumn(c rune) int32 {
	if i, found := slices.BinarySearch(t.alphabet, c); found {
		return int32(i + 1)
	}
	return 0
}

// Alphabet returns the characters of the patterns in rising order.
func (a *Automaton) Alphabet() []rune {
	seen := map[rune]bool{}
	var alphabet []rune
	for v := 1; v < a.trie.States(); v++ {
		if c := a.trie.Char(v); !seen[c] {
			seen[c] = true
			alphabet = append(alphabet, c)
		}
	}
	slices.Sort(alphabet)
	return alphabet
}
