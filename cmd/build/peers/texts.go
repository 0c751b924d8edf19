package main

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var textNames = []string{"opticks", "random", "fibonacci", "all-same"}

// opticks returns Newton's book from GOROOT, cut down to ASCII so that bytes and code points are the same text.
func opticks() ([]byte, error) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	book, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(goroot)), "src", "testdata", "Isaac.Newton-Opticks.txt"))
	return slices.DeleteFunc(book, func(b byte) bool { return b >= 0x80 }), err
}

func textOf(name string, n int, book []byte) []byte {
	switch name {
	case "opticks":
		return bytes.Repeat(book, n/len(book)+1)[:n]
	case "random":
		text, r := make([]byte, n), rand.New(rand.NewPCG(1, 2))
		for i := range text {
			text[i] = 'a' + byte(r.IntN(26))
		}
		return text
	case "fibonacci":
		word, previous := []byte("a"), []byte("b")
		for len(word) < n {
			word, previous = slices.Concat(word, previous), word
		}
		return word[:n]
	}
	return bytes.Repeat([]byte("a"), n)
}

// wordsOf returns the book's first different words.
func wordsOf(book []byte, count int) (words []string) {
	seen := map[string]bool{}
	for _, word := range regexp.MustCompile(`[A-Za-z0-9']+`).FindAllString(string(book), -1) {
		if !seen[word] && len(words) < count {
			seen[word], words = true, append(words, word)
		}
	}
	return words
}
