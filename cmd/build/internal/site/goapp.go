package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

const (
	goAppModule  = "github.com/maxence-charriere/go-app/v9"
	goAppVersion = "v9.8.0"
)

// goAppServerFiles are go-app's HTTP handler. It never runs in a browser, but
// merely importing net/http links in TLS and a fifth of the download.
var goAppServerFiles = []string{"http.go", "resource.go", "static.go", "wasm.go"}

// goAppPaths stands in for the two helpers that the client takes from those files. Stringlab has no go-app resources.
const goAppPaths = `package app

func isRemoteLocation(string) bool     { return false }
func isStaticResourcePath(string) bool { return false }
`

// clientModFile copies go-app into scratch without its server, and returns a go.mod that builds with the copy.
func clientModFile(ctx context.Context, scratch string) (string, error) {
	m, err := downloadPinned(ctx, goAppModule, goAppVersion)
	if err != nil {
		return "", err
	}
	copied := filepath.Join(scratch, "go-app")
	for _, pkg := range []string{"app", "errors"} {
		if err := os.CopyFS(filepath.Join(copied, "pkg", pkg), os.DirFS(filepath.Join(m.Dir, "pkg", pkg))); err != nil {
			return "", err
		}
	}
	for _, name := range goAppServerFiles {
		if err := os.Remove(filepath.Join(copied, "pkg", "app", name)); err != nil {
			return "", err
		}
	}
	ours, err := goTool(ctx, "env", "GOMOD")
	if err != nil {
		return "", err
	}
	modFile := filepath.Join(scratch, "client.mod")
	return modFile, errors.Join(
		os.WriteFile(filepath.Join(copied, "pkg", "app", "paths.go"), []byte(goAppPaths), 0o644),
		copyFile(filepath.Join(copied, "go.mod"), filepath.Join(m.Dir, "go.mod"), ""),
		copyFile(modFile, ours, fmt.Sprintf("\nreplace %s => %q\n", goAppModule, filepath.ToSlash(copied))),
		copyFile(filepath.Join(scratch, "client.sum"), strings.TrimSuffix(ours, ".mod")+".sum", ""),
	)
}

func copyFile(to, from, appendix string) error {
	content, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, append(content, appendix...), 0o644)
}
