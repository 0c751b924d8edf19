package site

import (
	"mime"
	"net/http"
	"path"
	"strings"
)

// Handler serves a built site, with its compressed copies for the browsers that take them.
func Handler(dir string) http.Handler {
	root := http.Dir(dir)
	plain := http.FileServer(root)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Vary", "Accept-Encoding")
		w.Header().Set("Cache-Control", "no-cache")
		name := r.URL.Path
		if strings.HasSuffix(name, "/") {
			name += "index.html"
		}
		for _, packed := range []struct{ encoding, extension string }{{"br", ".br"}, {"gzip", ".gz"}} {
			if !strings.Contains(r.Header.Get("Accept-Encoding"), packed.encoding) {
				continue
			}
			if file, err := root.Open(name + packed.extension); err == nil {
				defer func() { _ = file.Close() }() // it was only read
				if info, err := file.Stat(); err == nil {
					w.Header().Set("Content-Encoding", packed.encoding)
					w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
					http.ServeContent(w, r, name, info.ModTime(), file)
					return
				}
			}
		}
		plain.ServeHTTP(w, r)
	})
}
