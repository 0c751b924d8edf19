package kmp

// Strong returns Knuth's table, which has m+1 values. strong[j] is where to go
// on after pattern[j] has failed: the longest border of pattern[:j] that is not
// followed by that same character, which would only fail again, or -1 if there
// is none. strong[m] is the longest border of the whole pattern. For "abaab" it
// is -1 0 -1 1 0 2. fail must be Fail(pattern). O(m) time and memory.
func Strong(pattern []rune, fail []int) []int {
	strong := make([]int, len(pattern)+1)
	strong[0] = -1
	for j := 1; j <= len(pattern); j++ {
		border := fail[j-1]
		if j < len(pattern) && pattern[j] == pattern[border] {
			strong[j] = strong[border]
		} else {
			strong[j] = border
		}
	}
	return strong
}
