package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"time"

	"github.com/chromedp/chromedp"

	"stringlab/cmd/build/internal/browser"
	"stringlab/cmd/build/internal/site"
)

//go:embed measure.js
var measureScript string

// patience is long enough for default dot, and makes a broken page fail instead of hanging.
const patience = 10 * time.Minute

// subject is a built site in a browser of its own, where its one tab is always in front.
type subject struct {
	dir          string
	server       *httptest.Server
	browser, tab context.Context
	closeTab     context.CancelFunc
	stopBrowser  context.CancelFunc
}

func newSubject(dir string) *subject {
	_, err := os.Stat(filepath.Join(dir, "index.html"))
	check(err)
	s := &subject{dir: dir, server: httptest.NewServer(site.Handler(dir)), closeTab: func() {}}
	s.browser, s.stopBrowser, err = browser.Start(context.Background())
	check(err)
	return s
}

func (s *subject) stop() {
	s.stopBrowser()
	s.server.Close()
}

func (s *subject) open(fragment string) {
	s.visit(s.server.URL + "/#" + fragment)
	s.call("opened")
}

func (s *subject) visit(url string, options ...chromedp.ContextOption) {
	s.closeTab()
	s.tab, s.closeTab = chromedp.NewContext(s.browser, options...)
	check(chromedp.Do(s.tab, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(url)))
	_, err := browser.Eval[bool](s.tab, "{"+measureScript+"}; true")
	check(err)
}

// call runs a function of measure.js.
func (s *subject) call(function string, args ...any) float64 {
	encoded, err := json.Marshal(append([]any{}, args...))
	check(err)
	ctx, cancel := context.WithTimeout(s.tab, patience)
	defer cancel()
	result, err := browser.Eval[float64](ctx, fmt.Sprintf("bench.%s(...%s)", function, encoded))
	check(err)
	return result
}
