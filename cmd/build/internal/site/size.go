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
	"slices"
	"strings"
	"sync"

	"github.com/andybalholm/brotli"
)

// The most that a first visit may download before its link shows, in bytes.
const (
	tablesBudget = 1_950_000 // with brotli, for a view of tables alone
	graphBudget  = 2_450_000 // with brotli, for a view with a graph
	gzipBudget   = 3_450_000 // for either
)

// effort is a level for each compressor.
type effort struct{ brotli, gzip int }

var (
	smallest = effort{brotli.BestCompression, gzip.BestCompression}
	fastest  = effort{brotli.BestSpeed, gzip.BestSpeed}
)

var packers = map[string]func(w io.Writer, size int, e effort) io.WriteCloser{
	".br": func(w io.Writer, size int, e effort) io.WriteCloser {
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: e.brotli, LGWin: min(max(bits.Len(uint(size)), 16), 24)})
	},
	".gz": func(w io.Writer, _ int, e effort) io.WriteCloser {
		packer, _ := gzip.NewWriterLevel(w, e.gzip) // the level is valid
		return packer
	},
}

func pack(content []byte, extension string, e effort) ([]byte, error) {
	var packed bytes.Buffer
	packer := packers[extension](&packed, len(content), e)
	_, err := packer.Write(content)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

// compress adds a .br and a .gz beside every file, for hosts that serve those.
// The loader fetches a module's .gz itself from a host that compresses nothing.
func compress(site files, e effort) (failure error) {
	var group sync.WaitGroup
	var lock sync.Mutex
	packed := files{}
	for name, content := range site {
		for extension := range packers {
			group.Go(func() {
				result, err := pack(content, extension, e)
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

// weight is the size of some files, in bytes.
type weight struct{ raw, gzip, brotli int }

func (f files) weigh(names ...string) (w weight) {
	for _, name := range names {
		w = weight{w.raw + len(f[name]), w.gzip + len(f[name+".gz"]), w.brotli + len(f[name+".br"])}
	}
	return w
}

// neededToShow returns the files that a link of tables waits for, and those that a link with a graph does.
// Of the languages and of the programs it takes the heaviest, since a link needs at most one.
func neededToShow(site files) (tables, graph []string) {
	byBase, paths := files{}, map[string]string{}
	for name, content := range site {
		if packers[path.Ext(name)] == nil {
			byBase[path.Base(name)], paths[path.Base(name)] = content, name
		}
	}
	for _, name := range append(importsOf(byBase, "boot.js"), "index.html", "icon.svg", "style.css", "early.js", "wasm_exec.js", "boot.js", "app.wasm") {
		tables = append(tables, paths[name])
	}
	for _, kind := range []string{"messages-", "program-"} {
		var heaviest string
		for base, name := range paths {
			if strings.HasPrefix(base, kind) && len(site[name+".br"]) > len(site[heaviest+".br"]) {
				heaviest = name
			}
		}
		tables = append(tables, heaviest)
	}
	return tables, append(slices.Clip(tables), paths["graphviz.js"], paths["graphviz.wasm"])
}

func checkBudget(site files, report io.Writer) (failure error) {
	var table strings.Builder
	row := func(label string, w weight) {
		fmt.Fprintf(&table, "%-32s %7d %7d %7d\n", label, w.raw/1000, w.gzip/1000, w.brotli/1000)
	}
	fmt.Fprintf(&table, "%-32s %7s %7s %7s\n", "kB", "raw", "gzip", "brotli")
	all := slices.DeleteFunc(site.names(), func(name string) bool { return packers[path.Ext(name)] != nil })
	for _, name := range all {
		if path.Ext(name) == ".wasm" {
			row(path.Base(name), site.weigh(name))
		}
	}
	tables, graph := neededToShow(site)
	for _, visit := range []struct {
		shows  string
		weight weight
		budget int
	}{{"tables", site.weigh(tables...), tablesBudget}, {"a graph", site.weigh(graph...), graphBudget}} {
		row("until a link shows "+visit.shows, visit.weight)
		fmt.Fprintf(&table, "%-32s %7s %7d %7d\n", "  budget", "", gzipBudget/1000, visit.budget/1000)
		if visit.weight.brotli > visit.budget || visit.weight.gzip > gzipBudget {
			failure = errors.Join(failure, fmt.Errorf("a link that shows %s is over budget", visit.shows))
		}
	}
	row("the whole offline copy", site.weigh(all...))
	_, err := io.WriteString(report, table.String())
	return errors.Join(failure, err)
}
