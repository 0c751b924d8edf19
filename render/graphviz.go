//go:build !js

package render

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/goccy/go-graphviz"
)

// go-graphviz has one WebAssembly instance per process.
var graphvizLock sync.Mutex

// SVG returns Graphviz's picture of the output of Drawing.DOT. It is not
// available in the browser, where a worker runs the same Graphviz.
func SVG(ctx context.Context, dot string) (svg []byte, err error) {
	graphvizLock.Lock()
	defer graphvizLock.Unlock()
	engine, err := graphviz.New(ctx)
	if err != nil {
		return nil, fmt.Errorf("start Graphviz: %w", err)
	}
	defer func() { err = errors.Join(err, engine.Close()) }()
	graph, err := graphviz.ParseBytes([]byte(dot))
	if err != nil {
		return nil, fmt.Errorf("read DOT: %w", err)
	}
	defer func() { err = errors.Join(err, graph.Close()) }()
	var out bytes.Buffer
	if err := engine.SetLayout(graphviz.NOP2).Render(ctx, graph, graphviz.SVG, &out); err != nil {
		return nil, fmt.Errorf("draw graph: %w", err)
	}
	return out.Bytes(), nil
}
