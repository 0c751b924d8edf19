package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/bits"
	"path"
	"strings"
	"sync"

	"github.com/andybalholm/brotli"
)

// The most that a first visit may download, in bytes.
const (
	brotliBudget = 2_600_000
	gzipBudget   = 3_300_000
)

var packers = map[string]func(w io.Writer, size int) io.WriteCloser{
	".br": func(w io.Writer, size int) io.WriteCloser {
		quality := brotli.BestCompression
		if size > 2<<20 {
			quality = 9 // the best would take most of a minute, at every build
		}
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: min(max(bits.Len(uint(size)), 16), 24)})
	},
	".gz": func(w io.Writer, _ int) io.WriteCloser {
		packer, _ := gzip.NewWriterLevel(w, gzip.BestCompression) // the level is valid
		return packer
	},
}

func pack(content []byte, extension string) ([]byte, error) {
	var packed bytes.Buffer
	packer := packers[extension](&packed, len(content))
	_, err := packer.Write(content)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

// compress adds a .br and a .gz beside every file, for hosts that serve those.
// The loader fetches a module's .gz itself from a host that compresses nothing.
func compress(site files) (failure error) {
	var group sync.WaitGroup
	var lock sync.Mutex
	packed := files{}
	for name, content := range site {
		for extension := range packers {
			group.Go(func() {
				result, err := pack(content, extension)
				lock.Lock()
				defer lock.Unlock()
				packed[name+extension], failure = result, errors.Join(failure, err)
			})
		}
	}
	group.Wait()
	maps.Copy(site, packed)
	return failure
}

// checkBudget counts every file, since the service worker fetches them all during the first visit.
func checkBudget(site files, report io.Writer) error {
	type sizes struct{ raw, gzip, brotli int }
	rows := map[string]sizes{}
	for name, content := range site {
		if packers[path.Ext(name)] != nil {
			continue
		}
		row := "everything else"
		if path.Ext(name) == ".wasm" {
			row = path.Base(name)
		}
		for _, row := range []string{row, "first visit"} {
			rows[row] = sizes{rows[row].raw + len(content), rows[row].gzip + len(site[name+".gz"]), rows[row].brotli + len(site[name+".br"])}
		}
	}
	var table strings.Builder
	fmt.Fprintf(&table, "%-16s %9s %9s %9s\n", "kB", "raw", "gzip", "brotli")
	for _, row := range []string{"app.wasm", "graphviz.wasm", "everything else", "first visit"} {
		fmt.Fprintf(&table, "%-16s %9d %9d %9d\n", row, rows[row].raw/1000, rows[row].gzip/1000, rows[row].brotli/1000)
	}
	total := rows["first visit"]
	fmt.Fprintf(&table, "%-16s %9s %9d %9d\n", "budget", "", gzipBudget/1000, brotliBudget/1000)
	fmt.Fprintf(&table, "From a host that compresses nothing: %d kB\n", rows["app.wasm"].gzip/1000+rows["graphviz.wasm"].gzip/1000+rows["everything else"].raw/1000)
	if _, err := io.WriteString(report, table.String()); err != nil {
		return err
	}
	if total.gzip > gzipBudget || total.brotli > brotliBudget {
		return errors.New("a first visit is over budget")
	}
	return nil
}
