package site

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// notices holds the licences of what is compiled into graphviz.wasm, which its Go module does not carry.
//
//go:embed notices/*.txt
var notices embed.FS

// licences gathers the notices of all that the site bundles. A module without a licence file fails the build.
func licences(ctx context.Context) ([]byte, error) {
	listing, err := goTool(ctx, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}", "stringlab/app")
	if err != nil {
		return nil, err
	}
	goroot, err := goTool(ctx, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	modules := []module{{Path: "Go runtime, standard library and wasm_exec.js", Dir: goroot}}
	for _, path := range slices.Compact(slices.Sorted(strings.FieldsSeq(listing + " " + graphvizModule))) {
		m, err := download(ctx, path)
		if err != nil {
			return nil, err
		}
		modules = append(modules, m)
	}
	out := bytes.NewBufferString("Stringlab bundles the following software, under these licences.\n")
	rule := strings.Repeat("=", 78)
	for _, m := range modules {
		text, err := os.ReadFile(filepath.Join(m.Dir, "LICENSE"))
		if err != nil && m.Dir == goroot {
			text, err = notices.ReadFile("notices/go.txt") // distributions move the file out of GOROOT
		}
		if err != nil {
			return nil, fmt.Errorf("licence of %s: %w", m.Path, err)
		}
		fmt.Fprintf(out, "\n%s\n%s %s\n\n%s", rule, m.Path, m.Version, text)
	}
	for _, name := range []string{"graphviz", "expat", "wasi-libc"} {
		text, err := notices.ReadFile("notices/" + name + ".txt")
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(out, "\n%s\n%s", rule, text)
	}
	return out.Bytes(), nil
}
