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

// clientModFile copies go-app into scratch without the parts that the page never calls, and returns a go.mod that builds with the copy.
func clientModFile(ctx context.Context, scratch string) (string, error) {
	m, err := downloadPinned(ctx, goAppModule, goAppVersion)
	if err != nil {
		return "", err
	}
	copied := filepath.Join(scratch, "go-app")
	for _, t := range trimmings {
		if err := t.copy(filepath.Join(copied, "pkg", t.name), filepath.Join(m.Dir, "pkg", t.name)); err != nil {
			return "", fmt.Errorf("trim go-app: %w", err)
		}
	}
	ours, err := goTool(ctx, "env", "GOMOD")
	if err != nil {
		return "", err
	}
	modFile := filepath.Join(scratch, "client.mod")
	return modFile, errors.Join(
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
