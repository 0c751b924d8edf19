// Package internal holds the messages that the folders below it keep, as <language>.txt.
package internal

import (
	"strings"
	"sync"
)

var (
	templates     = map[string]map[string]string{}
	templatesLock sync.Mutex
)

// Templates returns a language's templates by key. Do not change them.
func Templates(language string) map[string]string {
	templatesLock.Lock()
	defer templatesLock.Unlock()
	if len(templates[language]) == 0 {
		templates[language] = parse(Catalogue(language))
	}
	return templates[language]
}

func parse(catalogue string) map[string]string {
	byKey := map[string]string{}
	for line := range strings.Lines(catalogue) {
		if key, template, ok := strings.Cut(strings.TrimSpace(line), " = "); ok {
			byKey[key] = template
		}
	}
	return byKey
}

// Supply gives the page a catalogue that it has fetched.
func Supply(language, catalogue string) {
	templatesLock.Lock()
	defer templatesLock.Unlock()
	templates[language] = parse(catalogue)
}
