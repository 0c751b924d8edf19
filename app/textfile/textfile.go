// Package textfile reads text files as people save them. The page and the export command both use it.
package textfile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"stringlab/app/i18n"
)

// Encodings lists the choices. "auto" takes UTF-8 and UTF-16; the last three cannot be told apart by their bytes.
var Encodings = []string{"auto", "utf-8", "utf-16le", "utf-16be", "big5", "gbk", "windows-1252"}

// Legacy decodes Big5, GBK or Windows-1252, with U+FFFD for bytes that it cannot.
// The page has the browser do it, which keeps the tables out of the WASM.
type Legacy func(data []byte, encoding string) string

// Error says why a file was not read.
type Error struct{ Msg i18n.Msg }

func (e *Error) Error() string { return i18n.English.Text(e.Msg) }

// CheckSize refuses, before it is read, a file far too large for limit characters.
func CheckSize(size int64, limit int) *Error {
	const bytesPerCharacter = 16 // four for UTF-8 at its longest, and room for headers or further columns
	if size > bytesPerCharacter*int64(limit+2) {
		return &Error{i18n.Named("file.size", "size", int(size), "limit", limit)}
	}
	return nil
}

// Read returns the text of a file, with \n for every line end and without a
// final one. A byte-order mark overrules the chosen encoding. No byte is ever replaced.
func Read(data []byte, encoding string, legacy Legacy) (string, *Error) {
	data, encoding = detect(data, encoding)
	text, ok := decode(data, encoding, legacy)
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	if !ok {
		return "", &Error{i18n.Named("file.undecodable", "line", strings.Count(text, "\n")+1, "encoding", i18n.Code(encoding))}
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", &Error{i18n.Named("file.binary", "line", strings.Count(before, "\n")+1, "encoding", i18n.Code(encoding))}
	}
	return strings.TrimSuffix(text, "\n"), nil
}

func detect(data []byte, chosen string) (content []byte, encoding string) {
	for mark, encoding := range map[string]string{"\xEF\xBB\xBF": "utf-8", "\xFF\xFE": "utf-16le", "\xFE\xFF": "utf-16be"} {
		if content, found := bytes.CutPrefix(data, []byte(mark)); found {
			return content, encoding
		}
	}
	if chosen != "auto" {
		return data, chosen
	}
	// Without a mark, UTF-16 shows in the zero bytes of its Latin letters and line ends.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch mostly := len(data) / 4; {
	case zeros[1] > mostly && zeros[0] == 0:
		return data, "utf-16le"
	case zeros[0] > mostly && zeros[1] == 0:
		return data, "utf-16be"
	}
	return data, "utf-8"
}

// decode returns the text as far as the first bytes that mean nothing, if there are any.
func decode(data []byte, encoding string, legacy Legacy) (text string, ok bool) {
	switch encoding {
	case "utf-16le":
		return decodeUTF16(data, binary.LittleEndian)
	case "utf-16be":
		return decodeUTF16(data, binary.BigEndian)
	case "utf-8":
		for i := 0; i < len(data); {
			c, size := utf8.DecodeRune(data[i:])
			if c == utf8.RuneError && size == 1 {
				return string(data[:i]), false
			}
			i += size
		}
		return string(data), true
	}
	// Browsers give the bytes that Windows-1252 leaves undefined as C1 controls.
	text = legacy(data, encoding)
	if bad := strings.IndexFunc(text, func(c rune) bool { return c == utf8.RuneError || c >= 0x80 && c < 0xA0 }); bad >= 0 {
		return text[:bad], false
	}
	return text, true
}

func decodeUTF16(data []byte, order binary.ByteOrder) (text string, ok bool) {
	var b strings.Builder
	for ; len(data) >= 2; data = data[2:] {
		c := rune(order.Uint16(data))
		if utf16.IsSurrogate(c) {
			if len(data) < 4 {
				break
			}
			if c = utf16.DecodeRune(c, rune(order.Uint16(data[2:]))); c == utf8.RuneError {
				break
			}
			data = data[2:]
		}
		b.WriteRune(c)
	}
	return b.String(), len(data) == 0
}
