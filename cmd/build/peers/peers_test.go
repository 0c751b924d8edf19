package main

import "testing"

func TestBothMatchersDoTheSameWork(t *testing.T) {
	book, err := opticks()
	if err != nil {
		t.Fatal(err)
	}
	m := newMatchers(wordsOf(book, 5000))
	if len(m.words) != 5000 {
		t.Fatalf("the book has only %d words", len(m.words))
	}
	for _, name := range textNames {
		text := textOf(name, 100_000, book)
		if ours, theirs := m.countOurs([]rune(string(text))), m.countTheirs(text); ours != theirs || ours == 0 {
			t.Errorf("%s: %d matches, and the peer has %d", name, ours, theirs)
		}
	}
}
