package phrase

import "stringlab/app/i18n"

// Letters quotes the user's characters for a worked line or a variable, where a bare c would read as the variable c.
func Letters(s ...rune) string { return "'" + Abridged(s, 16) + "'" }

// Suffixes quotes the suffixes of s from the length shortest up, for a sentence. Of more than limit, it gives the first and the last.
func Suffixes(s []rune, shortest, limit int) any {
	list := Quoted(s[len(s)-shortest:]...)
	if len(s)-shortest >= limit {
		return i18n.Named("list.range", "first", list, "last", Quoted(s...))
	}
	for k := len(s) - shortest - 1; k >= 0; k-- {
		list = i18n.Named("list.next", "earlier", list, "next", Quoted(s[k:]...))
	}
	return list
}
