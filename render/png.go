//go:build !js

package render

import (
	"context"
	"strings"
	"sync"

	"github.com/goccy/go-graphviz"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/opentype"
)

var monospace = sync.OnceValues(func() (*opentype.Font, error) { return opentype.Parse(gomono.TTF) })

// PNG is SVG as a bitmap, at two pixels a point.
func PNG(ctx context.Context, dot string) ([]byte, error) {
	graphviz.SetFontLoader(func(_ context.Context, job *graphviz.Job, text *graphviz.TextFont) (font.Face, error) {
		f, err := monospace()
		if err != nil {
			return nil, err
		}
		return opentype.NewFace(f, &opentype.FaceOptions{Size: text.Size() * job.Scale().X(), DPI: 72})
	})
	return run(ctx, strings.Replace(dot, "graph [", "graph [dpi=144 ", 1), graphviz.PNG)
}
