//go:build site

package internal

// Catalogue is empty in the site's own build, which fetches only the reader's language.
func Catalogue(string) string { return "" }
