package lz

// Factors78 returns the LZ78 factors. "abaababa" is a b aa ba ba: the last alone
// may repeat an earlier one, which is then its Source. O(n) expected time.
func Factors78(s []rune, observe func(Event)) (factors []Factor) {
	emit := func(kind Kind, f Factor) {
		if observe != nil {
			observe(Event{kind, f})
		}
	}
	type edge struct {
		from int32
		char rune
	}
	children := map[edge]int32{}
	start, node := 0, int32(0)
	for i, c := range s {
		if child, ok := children[edge{node, c}]; ok {
			node = child
			emit(Follow, Factor{start, i + 1, int(node)})
			continue
		}
		factors = append(factors, Factor{start, i + 1, int(node)})
		children[edge{node, c}] = int32(len(factors))
		emit(Extend, factors[len(factors)-1])
		start, node = i+1, 0
	}
	if start < len(s) {
		factors = append(factors, Factor{start, len(s), int(node)})
		emit(Rest, factors[len(factors)-1])
	}
	return factors
}
