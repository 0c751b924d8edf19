package raster

import (
	"bytes"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"

	"stringlab/render"
)

func drawn(t *testing.T, content string) (picture image.Image, missing []rune) {
	t.Helper()
	out, missing, err := PNG(render.Standalone(`<svg viewBox="0 0 100 50">` + content + "</svg>"))
	if err == nil {
		picture, err = png.Decode(bytes.NewReader(out))
	}
	if err != nil {
		t.Fatal(err)
	}
	return picture, missing
}

// inked returns the bounds and the number of the pixels that are far from white.
func inked(picture image.Image) (bounds image.Rectangle, count int) {
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if _, green, _, _ := picture.At(x, y).RGBA(); green < 0x9000 {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
				count++
			}
		}
	}
	return bounds, count
}

func TestShapesStandWhereTheirGroupsPutThem(t *testing.T) {
	for _, shape := range []string{
		`<rect x="0" y="0" width="10" height="5"/>`, `<path d="M0,0 L10,0 10,5 Q5,5 0,5 Z"/>`, `<polygon points="0,0 10,0 10,5 0,5"/>`,
		`<path d="M0,2.5 C3,2.5 6,2.5 10,2.5" fill="none" stroke="#000" stroke-width="5"/>`,
	} {
		picture, _ := drawn(t, `<g transform="translate(40 0)"></g><g fill="#ff0000" transform="translate(10 20) scale(2)">`+shape+"</g>")
		if bounds, _ := inked(picture); bounds != image.Rect(20, 40, 60, 60) {
			t.Errorf("%s covers %v", shape, bounds)
		}
	}
}

func TestTheStyleSheetGivesTagsTheirWeightAndHalo(t *testing.T) {
	const text, ground = `<text x="10" y="30" font-size="14">cur</text>`, `<rect width="100" height="50"/>`
	count := func(content string) int {
		picture, _ := drawn(t, content)
		_, count := inked(picture)
		return count
	}
	if plain, tag := count(text), count(`<g class="node tagged">`+text+"</g>"); tag < plain*11/10 {
		t.Errorf("a tag has %d pixels, and a label %d", tag, plain)
	}
	if plain, label := count(ground+`<g class="tagged">`+text+"<text/></g>"), count(ground+`<g class="tagged">`+text+"</g>"); plain != 200*100 || label > plain-300 {
		t.Errorf("on black, a label leaves %d pixels, and a tag %d", plain, label)
	}
}

func TestACharacterThatNoFontHasIsDrawnAsItsNumberAndNamed(t *testing.T) {
	picture, missing := drawn(t, "<text x=\"10\" y=\"30\" font-size=\"30\">\U000D1234</text>")
	if bounds, _ := inked(picture); !slices.Equal(missing, []rune{0xD1234}) || bounds.Dx() < 50 || bounds.Dx() > 60 {
		t.Errorf("%U are missing, and the ink covers %v", missing, bounds)
	}
}

func TestWhatItCannotDrawIsRefused(t *testing.T) {
	for content, want := range map[string]string{`<use/>`: "<use>", `<path d="M0,0 A1,1 0 0 0 2,2"/>`: "command A", `<style>a>b{fill:#000}</style>`: `"a>b"`} {
		if _, _, err := PNG(`<svg viewBox="0 0 9 9">` + content + "</svg>"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", content, err)
		}
	}
}
