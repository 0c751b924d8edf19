package site

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed standins/*.go.txt
var standIns embed.FS

// trimming is what one package of go-app loses in the browser. Merely importing
// net/http, crypto, regexp or encoding/json links in much of each, so they must go from the source.
type trimming struct {
	name      string
	files     []string // deleted, so a use does not compile
	functions []string // made to panic, where go-app's own code names them
}

var trimmings = []trimming{
	{
		name: "app",
		files: []string{
			"http.go", "resource.go", "static.go", "wasm.go", "wasmexec.go", "testing.go",
			"crypto.go", "notfound.go", "notification.go", "route.go", "state.go", "storage.go",
		},
		functions: []string{
			"jsonString", "navigate", "navigateTo", "NewClientTester", "NewServerTester",
			"uiContext.DeviceID", "uiContext.Encrypt", "uiContext.Decrypt", "uiContext.Notifications",
		},
	},
	{name: "errors", functions: []string{"SetInlineEncoder", "SetIndentEncoder", "Error.MarshalJSON"}},
}

const leftOutSource = `
func leftOut(name string) string { return "go-app's " + name + " is left out of this build; see cmd/build/internal/site/trim.go" }
`

// copy writes the trimmed package.
func (t trimming) copy(to, from string) error {
	ours, err := standIns.ReadFile("standins/" + t.name + ".go.txt")
	if err != nil {
		return err
	}
	parsed, err := parser.ParseFile(token.NewFileSet(), t.name, ours, parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	var replaced []string
	for _, declaration := range parsed.Decls {
		replaced = append(replaced, functionName(declaration))
	}
	entries, err := os.ReadDir(from)
	err = errors.Join(err, os.MkdirAll(to, 0o755), os.WriteFile(filepath.Join(to, "standins.go"), append(ours, leftOutSource...), 0o644))
	for _, entry := range entries {
		name := entry.Name()
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") || slices.Contains(t.files, name) {
			continue
		}
		var source []byte
		if source, err = os.ReadFile(filepath.Join(from, name)); err == nil && name != "html_gen.go" { // which is long, and loses nothing
			source, err = trimmed(source, t.functions, replaced)
		}
		err = errors.Join(err, os.WriteFile(filepath.Join(to, name), source, 0o644))
	}
	return err
}

// functionName returns "Type.Method" or "function", and "" for any other declaration.
func functionName(declaration ast.Decl) string {
	f, ok := declaration.(*ast.FuncDecl)
	switch {
	case !ok:
		return ""
	case f.Recv == nil:
		return f.Name.Name
	}
	return strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*") + "." + f.Name.Name
}

// trimmed returns a file in which some functions panic and others are gone, with the imports that only they needed.
func trimmed(source []byte, panicking, gone []string) ([]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	// Of the comments, only a build constraint matters.
	file.Comments = slices.DeleteFunc(file.Comments, func(c *ast.CommentGroup) bool { return c.Pos() > file.Package })
	file.Decls = slices.DeleteFunc(file.Decls, func(d ast.Decl) bool {
		return functionName(d) != "" && slices.Contains(gone, functionName(d))
	})
	for _, d := range file.Decls {
		if name := functionName(d); slices.Contains(panicking, name) {
			call := ast.NewIdent(fmt.Sprintf("panic(leftOut(%q))", name))
			d.(*ast.FuncDecl).Body.List = []ast.Stmt{&ast.ExprStmt{X: call}}
		}
	}
	dropUnusedImports(file)
	var out bytes.Buffer
	err = format.Node(&out, positions, file)
	return out.Bytes(), err
}

func dropUnusedImports(file *ast.File) {
	used := map[string]bool{}
	for node := range ast.Preorder(file) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			used[types.ExprString(selector.X)] = true
		}
	}
	for _, d := range file.Decls {
		if imports, ok := d.(*ast.GenDecl); ok && imports.Tok == token.IMPORT {
			imports.Specs = slices.DeleteFunc(imports.Specs, func(spec ast.Spec) bool {
				return !used[path.Base(strings.Trim(spec.(*ast.ImportSpec).Path.Value, `"`))]
			})
		}
	}
}
