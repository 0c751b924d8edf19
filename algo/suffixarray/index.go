package suffixarray

// Index is a string with its suffix, rank and LCP arrays. Do not change them.
type Index struct {
	SA, Rank, LCP []int32

	text    []rune
	minimum rangeMin
}

// NewIndex builds the arrays of s, at the cost of Sort.
func NewIndex(s []rune) *Index {
	sa := Sort(s)
	lcp := LCP(s, sa, nil)
	return &Index{SA: sa, Rank: Rank(sa), LCP: lcp, text: s, minimum: newRangeMin(lcp)}
}

// CommonPrefix returns the length of the prefix shared by the suffixes at i and
// j: the least LCP value between their rows. Either may be len(s). O(1).
func (x *Index) CommonPrefix(i, j int) int {
	if n := len(x.text); i == j || i == n || j == n {
		return n - max(i, j)
	}
	a, b := int(x.Rank[i]), int(x.Rank[j])
	return x.between(min(a, b), max(a, b))
}

func (x *Index) between(upperRow, lowerRow int) int {
	return int(x.minimum.of(upperRow+1, lowerRow+1))
}

// Probe is one halving in Search. The boundary sought lies in (Low, High].
type Probe struct {
	Upper                 bool // seeking the row after the matches, not the first of them
	Low, Mid, High        int  // rows; Low starts at -1 and High at n
	LowLength, HighLength int  // what the pattern shares with rows Low and High
	Between               int  // what Mid shares with the better of those two; -1 if it is no row
	Compared              bool // Between did not decide, so characters were compared
	Length                int  // what the pattern shares with row Mid
	GoDown                bool // the boundary lies below row Mid
}

// Search returns the rows [from, to) whose suffixes start with pattern. No
// character of the pattern is matched twice in one binary search, so the cost
// is O(m + log n).
func (x *Index) Search(pattern []rune, observe func(Probe)) (from, to int) {
	if len(pattern) == 0 {
		return 0, 0
	}
	return x.boundary(pattern, false, observe), x.boundary(pattern, true, observe)
}

func (x *Index) boundary(pattern []rune, upper bool, observe func(Probe)) int {
	p := Probe{Upper: upper, Low: -1, High: len(x.text)}
	for p.High-p.Low > 1 {
		p.Mid = (p.Low + p.High) / 2
		x.decide(&p, pattern)
		if observe != nil {
			observe(p)
		}
		if p.GoDown {
			p.Low, p.LowLength = p.Mid, p.Length
		} else {
			p.High, p.HighLength = p.Mid, p.Length
		}
	}
	return p.High
}

// decide works out which side of the boundary row Mid lies on.
func (x *Index) decide(p *Probe, pattern []rune) {
	known, lowIsBetter := max(p.LowLength, p.HighLength), p.LowLength >= p.HighLength
	switch {
	case !lowIsBetter:
		p.Between = x.between(p.Mid, p.High)
	case p.Low >= 0:
		p.Between = x.between(p.Low, p.Mid)
	default:
		p.Between = -1
	}
	p.Compared = p.Between < 0 || p.Between == known
	if !p.Compared {
		// Mid is on the better row's side exactly if it agrees with it for longer than the pattern does.
		p.Length, p.GoDown = min(p.Between, known), (p.Between > known) == lowIsBetter
		return
	}
	suffix, k := x.text[x.SA[p.Mid]:], known
	for k < len(pattern) && k < len(suffix) && suffix[k] == pattern[k] {
		k++
	}
	p.Length = k
	if k == len(pattern) {
		p.GoDown = p.Upper
	} else {
		p.GoDown = k == len(suffix) || suffix[k] < pattern[k]
	}
}
