//go:build !js

package textfile

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// Browsers read GBK with the decoder of its superset.
var legacyEncodings = map[string]encoding.Encoding{
	"big5": traditionalchinese.Big5, "gbk": simplifiedchinese.GB18030, "windows-1252": charmap.Windows1252,
}

// Tables is the Legacy decoder for use outside a browser.
func Tables(data []byte, name string) string {
	text, err := legacyEncodings[name].NewDecoder().Bytes(data)
	if err != nil {
		return "\uFFFD"
	}
	return string(text)
}
