package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"
)

func compress(plain string) string {
	var zipped bytes.Buffer
	// The level is valid and a bytes.Buffer takes every write, so none of these can fail.
	w, _ := flate.NewWriter(&zipped, 4)
	_, _ = io.WriteString(w, plain)
	_ = w.Flush()
	// Closing adds five bytes that end in FF FF. If they filled the last group of three,
	// the link would end in "_", which autolinking drops; an empty block shifts them.
	if (zipped.Len()+5)%3 == 0 {
		_ = w.Flush()
	}
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(zipped.Bytes())
}

// inflate returns what it could read, and stops one byte past maxBytes.
func inflate(zipped string, maxBytes int) (string, error) {
	var plain strings.Builder
	r := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(strings.TrimRight(zipped, "="))))
	_, err := io.Copy(&plain, io.LimitReader(r, int64(maxBytes)+1))
	return plain.String(), err
}
