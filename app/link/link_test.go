package link

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

func TestWritesTheDocumentedForm(t *testing.T) {
	s := New("ac").With("p", "she", "he").With("text", "a b+#&%字").With("fail", "len").With("base", "1").At(7)
	if got, want := s.Fragment(), "v=1&view=ac&text=a%20b%2B%23%26%25%E5%AD%97&p=she&p=he&base=1&step=7"; got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		link, want string
		faults     []FaultKind
	}{
		{"", "v=1&view=overview", nil},
		{"https://example.org/lab/?a=b", "v=1&view=overview", nil},
		{"https://example.org/?x=1#view=z&text=a+b#c", "v=1&view=z&text=a%2Bb%23c", nil},
		{"text=a#b://&future=1&fail=len", "v=1&view=overview&text=a%23b%3A%2F%2F", nil},
		{"#text=&p=&p=a=b", "v=1&view=overview&text=&p=&p=a%3Db", nil},
		{"#text=100%", "v=1&view=overview&text=100%25", []FaultKind{StrayPercent}},
		{"#text=%4", "v=1&view=overview&text=%254", []FaultKind{StrayPercent}},
		{"#text=a%E5%AD", "v=1&view=overview&text=a", []FaultKind{BrokenUTF8}},
		{"#text=a&p", "v=1&view=overview&text=a", []FaultKind{NoValue}},
		{"#v=2&text=a", "v=1&view=overview&text=a", []FaultKind{NewerVersion}},
		{"#v=99999999999999999999", "v=1&view=overview", []FaultKind{NewerVersion}},
		{"#v=x&step=-1", "v=1&view=overview", []FaultKind{BadVersion, BadStep}},
		{"#step=99999999999999999999", "v=1&view=overview", []FaultKind{BadStep}},
		{"#zip=!!", "v=1&view=overview", []FaultKind{BrokenZip}},
		{"#zip=" + compress("zip="+compress("text=a")), "v=1&view=overview", []FaultKind{BrokenZip}},
		{"#zip=" + compress("text="+strings.Repeat("a", 5_000_000)), "v=1&view=overview", []FaultKind{HugeZip}},
	} {
		state, faults := Parse(c.link, PageLimits)
		var kinds []FaultKind
		for _, f := range faults {
			kinds = append(kinds, f.Kind)
		}
		if state.Plain() != c.want || !slices.Equal(kinds, c.faults) {
			t.Errorf("%.60s: got %s %v, want %s %v", c.link, state.Plain(), kinds, c.want, c.faults)
		}
	}
}

func TestLongInputIsCompressedAndBothFormsOpen(t *testing.T) {
	s := New("sa").With("text", strings.Repeat("😀", PageLimits.Input)).At(3)
	if len(s.Fragment()) > len(s.Plain())/50 {
		t.Errorf("the link has %d bytes", len(s.Fragment()))
	}
	for _, link := range []string{s.Fragment(), s.Plain()} {
		if got, faults := Parse(link, PageLimits); !got.Equal(s) || faults != nil {
			t.Errorf("%.40s opened with faults %v", link, faults)
		}
	}
}

func TestNoLinkEndsInWhatAutolinkingDrops(t *testing.T) {
	texts := []string{"to be.", "__init__", "a~", "a-", "(a)", "a?", "a*", "a;"}
	for n := range 60 {
		texts = append(texts, strings.Repeat("to be or not", 200+n)+strings.Repeat("z_", n))
	}
	for _, text := range texts {
		s := New("z").With("text", text)
		for _, link := range []string{s.Plain(), s.Fragment()} {
			last := rune(link[len(link)-1])
			if again, faults := Parse(link, PageLimits); !unicode.IsLetter(last) && !unicode.IsDigit(last) || !again.Equal(s) || faults != nil {
				t.Errorf("%.30q gives a link that ends in %s, with faults %v", text, link[len(link)-8:], faults)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"#v=1&view=ac&text=a%20b&p=&step=3", "text=100%", "#zip=" + compress("text=ab&p=%"), "%%%&&==#", "#base=0&base=1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, link string) {
		state, _ := Parse(link, Limits{Input: 1000})
		if again, faults := Parse(state.Fragment(), PageLimits); !again.Equal(state) || faults != nil {
			t.Fatalf("%q reopened as %q with faults %v", state.Plain(), again.Plain(), faults)
		}
		if utf8.ValidString(link) {
			if got, _ := Parse(New("z").With("text", link).Fragment(), PageLimits); got.Get("text") != link {
				t.Fatalf("text %q came back as %q", link, got.Get("text"))
			}
		}
	})
}
