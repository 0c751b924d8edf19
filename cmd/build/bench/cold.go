package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"time"

	"github.com/chromedp/chromedp"

	"stringlab/cmd/build/internal/site"
)

// A slow mobile line.
const (
	bitsPerSecond = 1_600_000
	roundTrip     = 150 * time.Millisecond
)

func (b *bench) cold() {
	fmt.Printf("First visit to a painted link, with brotli, at %.1f Mbit/s and %v a round trip\n", bitsPerSecond/1e6, roundTrip)
	for _, shared := range []struct{ shows, fragment string }{
		{"tables", "v=1&view=z&text=aabcaabxaaaz&step=9"},
		{"a graph", "v=1&view=sam&text=abcbc&step=9"},
	} {
		kilobytes := map[*subject]int{}
		times := medians(b.all, max(b.runs/5, 1), func(s *subject, _ int) float64 {
			line := &slowLine{Handler: site.Handler(s.dir)}
			server := httptest.NewServer(line)
			defer server.Close()
			s.visit(server.URL+"/#"+shared.fragment, chromedp.WithNewBrowserContext())
			defer s.closeTab()
			took := s.call("opened")
			kilobytes[s] = line.carried() / 1000
			return took
		})
		fmt.Printf("  %-7s %s, after %d kB", shared.shows, times, kilobytes[b.ours])
		for _, baseline := range b.all[1:] {
			fmt.Printf(" [%d kB]", kilobytes[baseline])
		}
		fmt.Println()
	}
}

// slowLine makes all responses share one line. It is on the server's side, so that it holds for workers too.
type slowLine struct {
	http.Handler

	lock   sync.Mutex
	freeAt time.Time
	bytes  int
}

func (l *slowLine) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	time.Sleep(roundTrip)
	l.Handler.ServeHTTP(&slowWriter{w, l, time.Now()}, r)
}

// reserve returns the time at which the line will have carried so many more bytes.
func (l *slowLine) reserve(bytes int, earliest time.Time) time.Time {
	l.lock.Lock()
	defer l.lock.Unlock()
	if earliest.After(l.freeAt) {
		l.freeAt = earliest
	}
	l.bytes += bytes
	l.freeAt = l.freeAt.Add(time.Duration(8*bytes) * time.Second / bitsPerSecond)
	return l.freeAt
}

func (l *slowLine) carried() int {
	l.lock.Lock()
	defer l.lock.Unlock()
	return l.bytes
}

type slowWriter struct {
	http.ResponseWriter
	line *slowLine
	due  time.Time // of the last packet; going by this and not the clock, a late wake-up costs the line nothing
}

func (w *slowWriter) Write(content []byte) (written int, err error) {
	for packet := range slices.Chunk(content, 4096) {
		w.due = w.line.reserve(len(packet), w.due)
		time.Sleep(time.Until(w.due))
		n, err := w.ResponseWriter.Write(packet)
		written += n
		if err == nil {
			err = http.NewResponseController(w.ResponseWriter).Flush()
		}
		if err != nil {
			return written, err
		}
	}
	return written, nil
}
