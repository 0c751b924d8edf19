package view

import (
	"stringlab/app/i18n"
	"stringlab/app/link"
)

var galleryTopic = Topic{ID: "gallery", form: form{build: buildGallery}}

// The note of an exhibit is the message "gallery." + name.
var exhibits = []struct{ name, thumbnail, link string }{
	{"overview", "sam", "view=overview&text=ABAABAAAB&p=ABA&p=BAA&p=AAB"},
	{"naive", "alignments", "view=naive&text=abcdefg&p=cde"},
	{"naive-quadratic", "alignments", "view=naive&text=aaaaaaaa&p=aaab"},
	{"kmp", "kmp", "view=kmp&text=xabzabzabzabcd&p=abzabzabc"},
	{"kmp-ababaca", "kmp", "view=kmp&text=bacbababacacbab&p=ababaca"},
	{"kmp-chain", "kmp", "view=kmp&text=aaaaaaacaaaaaaab&p=aaaaaaab"},
	{"z", "z", "view=z&text=abababeabababf"},
	{"z-match", "joined", "view=z&text=abaab&p=aab"},
	{"shift", "bits", "view=shift&text=aecaeaecaed&p=aecaed"},
	{"shift-or", "nfa", "view=shift&text=acdd&p=cdd&mode=or"},
	{"grid", "grid", "view=grid&text=abcde&text=edcba&text=dcbea&text=abcde&text=edeca&p=dc&p=cb"},
	{"manacher", "centres", "view=manacher&text=abbab"},
	{"ac", "ac", "view=ac&text=sasherhs&p=say&p=she&p=shr&p=he&p=her"},
	{"hash", "text", "view=hash&text=ABCDEFGHIJ&p=EFG"},
	{"hash-probes", "probes", "view=hash&text=&key=123456&slots=701"},
	{"hash-thue-morse", "text", ""},
	{"race", "hostile", "view=race&text=aaaaaaaa&p=aaab"},
	{"race-many", "work", "view=race&text=sasherhs&p=say&p=she&p=shr&p=he&p=her"},
	{"trie", "trie", "view=trie&p=abc&p=abde&p=bc&p=bcd"},
	{"trie-suffixes", "suffixes", "view=trie&text=ACADD"},
	{"dat", "slots", "view=dat&p=a&p=aae&p=af&p=c&p=fz&p=fzc&p=fzd"},
	{"ptrie", "versions", "view=ptrie&p=abc&p=def&p=adb&p=abg"},
	{"xor", "bitTrie", "view=xor&nums=3 10 5 25 2 8"},
	{"sa", "ranks", "view=sa&text=ABAABAAAB"},
	{"sa-distinct", "sorted", "view=sa&text=abab"},
	{"sam", "sam", "view=sam&text=abcbc"},
	{"sam-acadd", "sam", "view=sam&text=ACADD"},
	{"sam-states", "sam", "view=sam&text=abbbbb"},
	{"sam-transitions", "sam", "view=sam&text=abbbbc"},
	{"sam-fibonacci", "sam", "view=sam&text=abaababa"},
	{"stree", "stree", "view=stree&text=abcabxabcd"},
}

func buildGallery(b *builder) {
	b.Search = i18n.M("ui.searchGallery")
	links := []string{}
	for _, exhibit := range exhibits {
		state := parseTrusted(exhibit.link)
		if exhibit.link == "" {
			state = thueMorseCollision(link.New("hash"))
		}
		b.Cards = append(b.Cards, Card{
			ID: exhibit.name, Title: i18n.M(state.View + ".title"), Note: i18n.M("gallery." + exhibit.name), Thumbnail: exhibit.thumbnail,
			Tags: summary(state, []string{"text", "p", "nums"}), State: state,
		})
		links = append(links, "#"+state.Plain())
	}
	b.Answers["links"] = links
}
