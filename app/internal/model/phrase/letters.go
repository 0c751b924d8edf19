package phrase

import "stringlab/app/i18n"

// Letters quotes the user's characters for a worked line or a variable, where a bare c would read as the variable c.
func Letters(s ...rune) string { return "'" + Abridged(s, 16) + "'" }

// Words quotes the first few of n strings, for a sentence.
func Words(n, limit int, word func(k int) []rune) any {
	var list any = ""
	for k := range min(n, limit+1) {
		var next any = "…"
		if k < limit {
			next = Quoted(word(k)...)
		}
		if k > 0 {
			next = i18n.Named("list.next", "earlier", list, "next", next)
		}
		list = next
	}
	return list
}

// Suffixes quotes the suffixes of s from the length shortest up. Of more than limit, it gives the first and the last.
func Suffixes(s []rune, shortest, limit int) any {
	suffix := func(k int) []rune { return s[len(s)-shortest-k:] }
	if count := len(s) - shortest + 1; count <= limit {
		return Words(count, limit, suffix)
	}
	return i18n.Named("list.range", "first", Quoted(suffix(0)...), "last", Quoted(s...))
}
