package ahocorasick

import "slices"

// maxTableCells bounds the table at 16 MB, which keeps memory linear for any alphabet.
const maxTableCells = 1 << 22

// table is the completed transition function, also called the trie graph: a
// scan takes one look-up per character and follows no links.
//
// A state's row holds its first report, then a cell for each character of the
// patterns, then one for all others. Cells name a state by where its row starts.
type table struct {
	alphabet []rune // sorted
	latin    [256]int32
	width    int32
	cells    []int32
}

func newTable(a *Automaton) *table {
	alphabet := a.Alphabet()
	if a.trie.States() > maxTableCells/(len(alphabet)+2) {
		return nil
	}
	t := &table{alphabet: alphabet, width: int32(len(alphabet) + 2)}
	for c := range t.latin {
		t.latin[c] = t.searchColumn(rune(c))
	}
	// A state goes where its link goes, except along its own edges.
	t.cells = make([]int32, a.trie.States()*int(t.width))
	for _, v := range a.order {
		row := t.cells[v*t.width:][:t.width]
		if v != 0 {
			copy(row, t.cells[a.link[v]*t.width:])
		}
		row[0] = a.firstReport[v]
		for c, child := range a.trie.Children(int(v)) {
			row[t.column(c)] = int32(child) * t.width
		}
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
	return t.width - 1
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
