package raster

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/flopp/go-findfont"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// em is the size at which outlines are loaded.
const em = fixed.Int26_6(1024 << 6)

// outline is a character's shape, in units of em.
type outline struct {
	segments sfnt.Segments
	advance  fixed.Int26_6
}

// face is what chooses among fonts.
type face struct {
	isSans, isBold bool
	language       string
}

// fontFile opens a file only when it is first asked, and gives nothing if it is unreadable.
type fontFile func() []*sfnt.Font

func fileOf(read func() []byte) fontFile {
	return sync.OnceValue(func() (fonts []*sfnt.Font) {
		collection, err := sfnt.ParseCollection(read())
		for i := 0; err == nil && i < collection.NumFonts(); i++ {
			if f, err := collection.Font(i); err == nil {
				fonts = append(fonts, f)
			}
		}
		return fonts
	})
}

func builtIn(ttf []byte) fontFile { return fileOf(func() []byte { return ttf }) }

var goFonts = map[face]fontFile{
	{}: builtIn(gomono.TTF), {isBold: true}: builtIn(gomonobold.TTF),
	{isSans: true}: builtIn(goregular.TTF), {isSans: true, isBold: true}: builtIn(gobold.TTF),
}

// systemFonts puts the plainest first, by their names. Monospace comes before the rest, since a symbol from it fits anywhere.
var systemFonts = sync.OnceValue(func() (files []fontFile) {
	oddness := func(path string) (score int) {
		for word, weight := range map[string]int{"sans": -2, "mono": -1, "bold": 4, "italic": 4, "oblique": 4, "light": 4, "thin": 4, "black": 4, "condensed": 4} {
			if strings.Contains(strings.ToLower(filepath.Base(path)), word) {
				score += weight
			}
		}
		return score
	}
	paths := findfont.List()
	slices.SortStableFunc(paths, func(a, b string) int { return oddness(a) - oddness(b) })
	for _, path := range paths {
		files = append(files, fileOf(func() []byte {
			content, _ := os.ReadFile(path) // an unreadable file fails to parse
			return content
		}))
	}
	return files
})

// outlineOf returns a character from one font of a file: of a Chinese collection, that of the language.
func (f face) outlineOf(c rune, file fontFile) (o outline, ok bool) {
	fonts := file()
	if len(fonts) == 0 {
		return o, false
	}
	region := map[string]string{"zh-Hant": " TC", "zh-Hans": " SC"}[f.language]
	chosen := fonts[max(slices.IndexFunc(fonts, func(candidate *sfnt.Font) bool {
		name, _ := candidate.Name(nil, sfnt.NameIDFamily) // a font without one is not chosen
		return strings.HasSuffix(name, region)
	}), 0)]
	index, err := chosen.GlyphIndex(nil, c)
	if err != nil || index == 0 {
		return o, false
	}
	if o.segments, err = chosen.LoadGlyph(nil, index, em, nil); err != nil {
		return o, false
	}
	o.advance, err = chosen.GlyphAdvance(nil, index, em, font.HintingNone)
	return o, err == nil && (len(o.segments) > 0 || strings.TrimSpace(string(c)) == "")
}

type wanted struct {
	face
	char rune
}

var outlines sync.Map // from wanted to *outline

// outline returns a character from the Go fonts, or else from the system's, or nil.
func (f face) outline(c rune) *outline {
	if known, ok := outlines.Load(wanted{f, c}); ok {
		return known.(*outline)
	}
	o, ok := f.outlineOf(c, goFonts[face{isSans: f.isSans, isBold: f.isBold}])
	for k := 0; !ok && k < len(systemFonts()); k++ {
		o, ok = f.outlineOf(c, systemFonts()[k])
	}
	var found *outline
	if ok {
		found = &o
	}
	outlines.Store(wanted{f, c}, found)
	return found
}
