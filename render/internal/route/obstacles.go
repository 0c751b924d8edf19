package route

import (
	"cmp"
	"math"
	"slices"
)

// obstacles answers whether a curve or a box touches a node. A summed-area
// table tells in O(1) that a box holds no node, so a long curve is subdivided
// only where it comes near one.
type obstacles struct {
	centres []Point
	reach   float64 // how close to a centre an edge may not come

	area          box
	perCell       float64
	width, height int
	sums          []int32
	first, next   []int32 // the nodes of each cell, as linked lists of index+1
}

func newObstacles(centres []Point, reach float64) *obstacles {
	const maxCells = 1 << 16
	area := boxOf(centres)
	size := area.max.minus(area.min)
	o := &obstacles{centres: centres, reach: reach, area: area, perCell: 1 / max(24, math.Sqrt(size.X*size.Y/maxCells))}
	o.width, o.height = int(size.X*o.perCell)+2, int(size.Y*o.perCell)+2
	o.sums = make([]int32, o.width*o.height)
	o.first = make([]int32, o.width*o.height)
	o.next = make([]int32, len(centres))
	for v, c := range centres {
		x, y := o.cell(c)
		o.sums[(y+1)*o.width+x+1]++
		o.next[v] = o.first[y*o.width+x]
		o.first[y*o.width+x] = int32(v + 1)
	}
	for y := 1; y < o.height; y++ {
		for i := y*o.width + 1; i < (y+1)*o.width; i++ {
			o.sums[i] += o.sums[i-1] + o.sums[i-o.width] - o.sums[i-o.width-1]
		}
	}
	return o
}

func (o *obstacles) cell(p Point) (x, y int) {
	return min(max(int((p.X-o.area.min.X)*o.perCell), 0), o.width-2), min(max(int((p.Y-o.area.min.Y)*o.perCell), 0), o.height-2)
}

// count bounds the number of centres in b from above.
func (o *obstacles) count(b box) int {
	if b.max.Y < o.area.min.Y || b.min.Y > o.area.max.Y {
		return 0
	}
	x0, y0 := o.cell(b.min)
	x1, y1 := o.cell(b.max)
	top, bottom := y0*o.width, (y1+1)*o.width
	return int(o.sums[bottom+x1+1] - o.sums[bottom+x0] - o.sums[top+x1+1] + o.sums[top+x0])
}

// any reports whether test holds for some node near b.
func (o *obstacles) any(b box, test func(v int) bool) bool {
	x0, y0 := o.cell(b.min)
	x1, y1 := o.cell(b.max)
	for y := y0; y <= y1; y++ {
		for _, v := range o.first[y*o.width+x0 : y*o.width+x1+1] {
			for ; v != 0; v = o.next[v-1] {
				if test(int(v - 1)) {
					return true
				}
			}
		}
	}
	return false
}

// blocks reports whether c comes too close to a node other than from and to, which must differ.
func (o *obstacles) blocks(c *Cubic, from, to int) bool {
	near := c.bounds().grown(o.reach)
	ends := 0
	for _, v := range [2]int{from, to} {
		if near.contains(o.centres[v]) {
			ends++
		}
	}
	if o.count(near) <= ends {
		return false
	}
	if size := near.max.minus(near.min); size.X+size.Y < 4*o.reach+120 && c.isFlat() {
		return o.any(near, func(v int) bool {
			return v != from && v != to && squaredDistanceToSegment(o.centres[v], c[0], c[3]) < o.reach*o.reach
		})
	}
	head, tail := c.split(0.5)
	return o.blocks(&head, from, to) || o.blocks(&tail, from, to)
}

func (o *obstacles) blocksPath(p path, from, to int) bool {
	return slices.ContainsFunc(p, func(c Cubic) bool { return o.blocks(&c, from, to) })
}

// blocksLevel reports whether a node stands in the way at height y between two columns.
func (o *obstacles) blocksLevel(from, to, y float64) bool {
	b := box{Point{from - 1, y - o.reach}, Point{to + 1, y + o.reach}}
	return o.count(b) > 0 && o.any(b, func(v int) bool { return b.contains(o.centres[v]) })
}

func (o *obstacles) touches(b box) bool {
	return o.any(b.grown(o.reach), func(v int) bool { return b.distanceTo(o.centres[v]) < o.reach-1.5 })
}

// columns lists the distinct x positions of the nodes.
type columns struct {
	x           []float64
	of          []int // by node
	lastCrowded []int // by column: the nearest one to its left with several nodes, or -1
}

func newColumns(centres []Point) columns {
	order := sortedIndices(len(centres), func(u, v int) int { return cmp.Compare(centres[u].X, centres[v].X) })
	c := columns{of: make([]int, len(centres))}
	crowded := -1
	for _, v := range order {
		if last := len(c.x) - 1; last >= 0 && c.x[last] == centres[v].X {
			crowded = last
		} else {
			c.x = append(c.x, centres[v].X)
			c.lastCrowded = append(c.lastCrowded, crowded)
		}
		c.of[v] = len(c.x) - 1
	}
	return c
}
