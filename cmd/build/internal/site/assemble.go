package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"path"
	"regexp"
	"slices"
)

// outsideAssets are at the site's root, or inside its page.
var outsideAssets = []string{"index.html", "404.html", "sw.js", "failure.js", "failure.css"}

// checksum is what web/js/intact.js holds a download against. It guards against accidents, so it is short.
type checksum struct {
	Size   int    `json:"size"`
	SHA256 string `json:"sha256"`
}

func checksumOf(content []byte) checksum {
	sum := sha256.Sum256(content)
	return checksum{len(content), hex.EncodeToString(sum[:8])}
}

func assemble(assets files, page string, licences []byte) (files, error) {
	// The page is part of the version too: a cache holds one page, with the assets that it names.
	version := files{"assets": []byte(assets.version()), "page": []byte(page), "licences": licences}.version()
	site := files{"licences.txt": licences}
	for name, content := range assets {
		if !slices.Contains(outsideAssets, name) {
			site[path.Join("assets", version, name)] = content
		}
	}
	worker, workerErr := serviceWorker(assets, site, version)
	index, indexErr := indexPage(assets, site, version, page)
	site["sw.js"], site["index.html"], site["404.html"] = worker, index, assets["404.html"]
	return site, errors.Join(workerErr, indexErr)
}

// serviceWorker is one classic script, since Firefox was late to take modules there.
func serviceWorker(assets, kept files, version string) ([]byte, error) {
	checksums := map[string]checksum{}
	for name, content := range kept {
		checksums[name] = checksumOf(content)
	}
	deployment, deploymentErr := json.Marshal(map[string]any{"version": version, "files": kept.names()})
	sums, sumsErr := json.Marshal(checksums)
	intact := bytes.ReplaceAll(assets["intact.js"], []byte("\nexport "), []byte("\n"))
	return fmt.Appendf(nil, "const DEPLOYMENT = %s;\nconst CHECKSUMS = %s;\n%s\n%s", deployment, sums, intact, assets["sw.js"]), errors.Join(deploymentErr, sumsErr)
}

func indexPage(assets, site files, version, page string) ([]byte, error) {
	checksums := map[string]checksum{}
	for name, content := range site {
		if slices.Contains([]string{".wasm", ".js", ".css", ".txt"}, path.Ext(name)) && name != "licences.txt" {
			checksums[path.Base(name)] = checksumOf(content)
		}
	}
	sums, err := json.Marshal(checksums)
	if err != nil {
		return nil, err
	}
	index, err := template.New("index").Parse(string(assets["index.html"]))
	if err != nil {
		return nil, err
	}
	script, scriptHash := inline(assets["failure.js"])
	style, styleHash := inline(assets["failure.css"])
	var html bytes.Buffer
	err = index.Execute(&html, map[string]any{
		"Version": version, "Assets": "assets/" + version, "Checksums": string(sums), "Page": template.HTML(page),
		"Modules": importsOf(assets, "boot.js"), "Outlines": outlines(),
		"Script": template.JS(script), "ScriptHash": scriptHash, "Style": template.CSS(style), "StyleHash": styleHash,
	})
	return html.Bytes(), err
}

var staticImport = regexp.MustCompile(`(?m)^import [^"]*"\./([^"]+)"`)

// importsOf lists the modules that a script needs, directly or not. The page asks for them all at once.
func importsOf(assets files, script string) []string {
	needed := []string{script}
	for k := 0; k < len(needed); k++ {
		for _, found := range staticImport.FindAllSubmatch(assets[needed[k]], -1) {
			if name := string(found[1]); !slices.Contains(needed, name) {
				needed = append(needed, name)
			}
		}
	}
	return needed[1:]
}

// inline returns a file as the HTML parser will see it, and the hash by which the page's policy allows it.
func inline(content []byte) (text, hash string) {
	content = bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n"))
	sum := sha256.Sum256(content)
	return string(content), "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}
