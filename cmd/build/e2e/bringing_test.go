package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestTypedStringsOutlastAViewThatDoesNotUseThem(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=z")
	b.paste("#text", "abzaabzab")
	for _, id := range []string{"xor", "dat", "gallery", "z"} {
		b.click("[data-view=" + id + "]")
		if id == "xor" {
			b.click(".example-menu summary")
			b.click(".example-menu .chip:last-child")
		}
	}
	b.want(`[$("#text").value, $("#patterns").value]`, `["abzaabzab",""]`)
}

func TestAFASTAFileAtTheLimitOpensInOneClick(t *testing.T) {
	t.Parallel()
	b, path := newTab(t).open("view=z&text=kept"), filepath.Join(t.TempDir(), "genome.fa")
	if err := os.WriteFile(path, []byte(">chr1\r\n"+strings.Repeat(strings.Repeat("ACGT", 20)+"\r\n", 1250)), 0o600); err != nil {
		t.Fatal(err)
	}
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#text-file"), []string{path}))
	b.waitFor(`$("#text-notices").innerText.includes("seems to be FASTA")`)
	b.want(`$("#text").value`, `"kept"`)
	b.click("#text-notices button")
	b.want(`[$("main").dataset.state, $("#text").value.length]`, `["ready",100000]`)
}

func TestTheBrowserComposesAccentsOnRequest(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=ac&text=cafe%CC%81&p=caf%C3%A9")
	b.click("#text-notices button")
	b.want(`[$("#text").value.length, `+cells("counts")+`]`, `[4,"1"]`)
}

func TestPatternsThatAViewDoesNotUseCanBeDropped(t *testing.T) {
	t.Parallel()
	b := newTab(t).open("view=kmp&text=abab&p=ab&p=ba&p=b")
	b.click(".at-fields .offer")
	b.want(`[location.hash, $(".at-fields").innerText]`, `["#v=1&view=kmp&text=abab&p=ab",""]`)
}
