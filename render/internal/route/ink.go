package route

import (
	"math"
	"sync"
)

// ink is a raster of what has been drawn so far. Each cell knows the directions
// of the edges that pass near it, which tells a harmless crossing from two
// edges that run along each other.
type ink struct {
	origin        Point
	width, height int
	near          []uint32 // a bit for each direction, and the bits below
	owner         []uint16 // index+1 of the edge that passes through, or severalOwners
	edges         []Edge
}

const (
	inkCellSize = 3.0
	maxInkCells = 1 << 20

	directions    = 22
	labelBit      = 1 << directions
	besideBit     = labelBit << 1 // near enough to a label to be taken for its edge
	nodeBit       = labelBit << 2
	haloBit       = labelBit << 3 // near enough to a node to look cramped
	severalOwners = math.MaxUint16
)

// A raster is a few megabytes, and there is one for every keystroke.
var spareInk = sync.Pool{New: func() any { return new(ink) }}

// newInk returns nil if the area is too large to raster.
func newInk(area box) *ink {
	size := area.max.minus(area.min)
	width, height := int(size.X/inkCellSize)+1, int(size.Y/inkCellSize)+1
	if width*height > maxInkCells {
		return nil
	}
	k := spareInk.Get().(*ink)
	k.origin = area.min
	k.width, k.height = width, height
	k.near = append(k.near[:0], make([]uint32, width*height)...)
	k.owner = append(k.owner[:0], make([]uint16, width*height)...)
	return k
}

// index returns -1 outside the raster and on its rim, so that a cell's neighbours exist.
func (k *ink) index(p Point) int {
	x, y := int((p.X-k.origin.X)*(1/inkCellSize)), int((p.Y-k.origin.Y)*(1/inkCellSize))
	if x < 2 || y < 2 || x >= k.width-2 || y >= k.height-2 {
		return -1
	}
	return y*k.width + x
}

// direction sorts undirected headings into nearly equal sectors, without trigonometry.
func direction(d Point) int {
	if d.Y < 0 {
		d = d.times(-1)
	}
	return int((1-d.X/(math.Abs(d.X)+d.Y+1e-9))*(directions/2)) % directions
}

var similarDirections = func() (bits [directions]uint32) {
	for d := range bits {
		bits[d] = 1<<d | 1<<((d+1)%directions) | 1<<((d+directions-1)%directions)
	}
	return bits
}()

func (k *ink) draw(p path, edge int) {
	for i := range p {
		pieces := int(p[i].roughLength()/9) + 1
		from := p[i][0]
		if b := p[i].bounds(); b.min.Y == b.max.Y || b.min.X == b.max.X { // level or upright
			pieces = 1
		}
		for piece := 1; piece <= pieces; piece++ {
			to := p[i].At(float64(piece) / float64(pieces))
			k.drawLine(from, to, uint16(edge+1))
			from = to
		}
	}
}

// drawLine takes one cell a step along the line's longer axis, and marks the cells on both sides as near.
func (k *ink) drawLine(from, to Point, owner uint16) {
	if k.index(from) < 0 || k.index(to) < 0 {
		return
	}
	d := to.minus(from).times(1 / inkCellSize)
	length, across := math.Abs(d.X), k.width
	if math.Abs(d.Y) > length {
		length, across = math.Abs(d.Y), 1
	}
	steps := int(length) + 1
	similar := similarDirections[direction(d)]
	x, y := (from.X-k.origin.X)/inkCellSize, (from.Y-k.origin.Y)/inkCellSize
	dx, dy := d.X/float64(steps), d.Y/float64(steps)
	for range steps {
		x, y = x+dx, y+dy
		cell := int(y)*k.width + int(x)
		k.near[cell-across] |= similar
		k.near[cell] |= similar
		k.near[cell+across] |= similar
		switch old := k.owner[cell]; {
		case old == 0:
			k.owner[cell] = owner
		case old == owner:
		case k.meet(old, owner):
			k.owner[cell] = severalOwners
		case k.edges[old-1].lifetime().until < k.edges[owner-1].lifetime().until:
			k.owner[cell] = owner
		}
	}
}

// meet reports whether the owners of a cell are ever shown together with an edge.
func (k *ink) meet(owners, edge uint16) bool {
	return owners == severalOwners || k.edges[owners-1].lifetime().meets(k.edges[edge-1].lifetime())
}

// rows calls visit with the range of cells in each row under b.
func (k *ink) rows(b box, visit func(from, to int)) {
	first, last := k.index(b.min), k.index(b.max)
	if first < 0 || last < 0 {
		return
	}
	span := last%k.width - first%k.width + 1
	for ; first <= last; first += k.width {
		visit(first, first+span)
	}
}

func (k *ink) fill(b box, bit uint32) {
	k.rows(b, func(from, to int) {
		for i := from; i < to; i++ {
			k.near[i] |= bit
		}
	})
}

// discRows covers a disc with level lines, no more than a cell apart.
func discRows(centre Point, radius float64, visit func(row box)) {
	rows := math.Ceil(2 * radius / inkCellSize)
	for row := 0.0; row <= rows; row++ {
		dy := 0.97 * radius * (2*row/rows - 1)
		visit(boxAround(centre.plus(Point{0, dy}), Point{math.Sqrt(radius*radius - dy*dy), 0}))
	}
}

func (k *ink) fillDisc(centre Point, radius float64, bit uint32) {
	discRows(centre, radius, func(row box) { k.fill(row, bit) })
}

// foreign counts the cells under b that another edge passes through.
func (k *ink) foreign(b box, edge int) (count int) {
	k.rows(b, func(from, to int) {
		for _, owner := range k.owner[from:to] {
			if owner != 0 && owner != uint16(edge+1) && k.meet(owner, uint16(edge+1)) {
				count++
			}
		}
	})
	return count
}
