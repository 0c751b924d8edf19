package textfile

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	for _, c := range []struct{ data, encoding, want string }{
		{"a\n字", "auto", "a\n字"},
		{"a\r\n字\r\n", "auto", "a\n字"},
		{"\xEF\xBB\xBFa\r字\r", "big5", "a\n字"},
		{"\xFF\xFEa\x00\r\x00\n\x00\x57\x5B", "auto", "a\n字"},
		{"\xFE\xFF\x00a\xD8\x3D\xDE\x00", "auto", "a😀"},
		{"a\x00\n\x00\x57\x5B", "auto", "a\n字"},
		{"\x00a\x00b", "auto", "ab"},
		{"\x57\x5B", "utf-16le", "字"},
		{"\xA6\x72\xA6\xEA", "big5", "字串"},
		{"\xD7\xD6\xB4\xAE", "gbk", "字串"},
		{"caf\xE9 \x80", "windows-1252", "café €"},
		{" a \n\n", "auto", " a \n"},
		{"\uFFFD", "auto", "\uFFFD"},
		{"", "auto", ""},
	} {
		if got, err := Read([]byte(c.data), c.encoding, Tables); err != nil || got != c.want {
			t.Errorf("%q as %s: got %q (%v), want %q", c.data, c.encoding, got, err, c.want)
		}
	}
}

func TestUndecodableBytesNameTheirLine(t *testing.T) {
	for _, c := range []struct{ data, encoding, want string }{
		{"a\r\nb\r\n\xA6\x72", "auto", "Line 3 has bytes that are not utf-8"},
		{"a\n\xA6", "big5", "Line 2 has bytes that are not big5"},
		{"\x81", "windows-1252", "Line 1 has bytes that are not windows-1252"},
		{"\xFF\xFEa\x00b", "auto", "Line 1 has bytes that are not utf-16le"},
		{"\xFF\xFE\x3D\xD8a\x00", "auto", "Line 1 has bytes that are not utf-16le"},
		{"\xFF\xFE\x00\x00a\x00\x00\x00", "auto", "Line 1 has a zero byte"},
	} {
		if _, err := Read([]byte(c.data), c.encoding, Tables); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q as %s: got %v, want %s", c.data, c.encoding, err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for i, seed := range []string{"a\r\nb", "\xEF\xBB\xBF\xFF", "\xFF\xFE\x3D\xD8", "\x00a", "\xA6\x72\x81", "\x81\x30\x81", "\x9D"} {
		f.Add([]byte(seed), uint(i))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint) {
		text, err := Read(data, Encodings[choice%uint(len(Encodings))], Tables)
		if err != nil {
			return
		}
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Fatalf("%q was read as %q", data, text)
		}
		if again, err := Read([]byte("\xEF\xBB\xBF"+text+"\n"), "auto", Tables); err != nil || again != text {
			t.Fatalf("%q saved again reads as %q (%v)", text, again, err)
		}
	})
}
