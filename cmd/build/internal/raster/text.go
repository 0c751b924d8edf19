package raster

import (
	"cmp"
	"fmt"
	"os"
	"sync"

	"github.com/flopp/go-findfont"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"
)

// fonts is Go Mono and then the system's, each opened only when those before it lack a character.
var fonts = sync.OnceValue(func() []func() *sfnt.Font {
	first := func(collection *sfnt.Collection, err error) *sfnt.Font {
		if err != nil {
			return nil
		}
		f, _ := collection.Font(0) // nil if unreadable, and then the next font is tried
		return f
	}
	all := []func() *sfnt.Font{sync.OnceValue(func() *sfnt.Font { return first(sfnt.ParseCollection(gomono.TTF)) })}
	for _, path := range findfont.List() {
		all = append(all, sync.OnceValue(func() *sfnt.Font {
			content, _ := os.ReadFile(path) // an unreadable file fails to parse
			return first(sfnt.ParseCollection(content))
		}))
	}
	return all
})

// glyph returns how to draw a character: as itself, or as its number if no font has an outline for it.
func glyph(c rune, pixels float64) (text string, face font.Face) {
	var buffer sfnt.Buffer
	for _, open := range fonts() {
		f := open()
		if f == nil {
			continue
		}
		index, err := f.GlyphIndex(&buffer, c)
		if err != nil || index == 0 {
			continue
		}
		if outline, err := f.LoadGlyph(&buffer, index, 1024, nil); err == nil && (len(outline) > 0 || c == ' ') {
			if face, err = opentype.NewFace(f, &opentype.FaceOptions{Size: pixels, DPI: 72}); err == nil {
				return string(c), face
			}
		}
	}
	_, face = glyph('0', pixels*0.45)
	return fmt.Sprintf("%04X", c), face
}

func (c canvas) write(e element, onPaper bool) {
	size, width := cmp.Or(e.FontSize, c.fontSize)*c.scale, 0.0
	advance := func(text string, face font.Face) float64 { return float64(font.MeasureString(face, text)) / 64 }
	for _, char := range e.Content {
		width += advance(glyph(char, size))
	}
	x, y := c.TransformPoint(e.X, e.Y)
	x -= width * map[string]float64{"middle": 0.5, "end": 1}[e.Anchor]
	c.Push()
	defer c.Pop()
	c.Identity() // glyphs are made at their final size, not stretched
	if onPaper {
		c.SetRGB(1, 1, 1)
		c.DrawRectangle(x, y-0.8*size, width, size)
		c.Fill()
	}
	c.SetHexColor(cmp.Or(e.Fill, "#23272f"))
	for _, char := range e.Content {
		text, face := glyph(char, size)
		c.SetFontFace(face)
		c.DrawString(text, x, y)
		x += advance(text, face)
	}
}
