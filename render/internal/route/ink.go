package route

import "math"

// ink is a raster of what has been drawn so far. Each cell knows the directions
// of the edges that pass near it, which tells a harmless crossing from two
// edges that run along each other.
type ink struct {
	origin        Point
	width, height int
	cells         []inkCell
}

type inkCell struct {
	near  uint16 // a bit for each direction, and labelBit
	owner uint16 // index+1 of the edge that passes through, or severalOwners
}

const (
	inkCellSize   = 3.0
	maxInkCells   = 1 << 20
	directions    = 15
	labelBit      = 1 << directions
	severalOwners = math.MaxUint16

	crossingCost = 1.5
	labelCost    = 30
)

// newInk returns nil if the area is too large to raster.
func newInk(area box) *ink {
	size := area.max.minus(area.min)
	k := &ink{origin: area.min, width: int(size.X/inkCellSize) + 1, height: int(size.Y/inkCellSize) + 1}
	if k.width*k.height > maxInkCells {
		return nil
	}
	k.cells = make([]inkCell, k.width*k.height)
	return k
}

// index returns -1 outside the raster and on its rim, so that a cell's neighbours exist.
func (k *ink) index(p Point) int {
	x, y := int((p.X-k.origin.X)*(1/inkCellSize)), int((p.Y-k.origin.Y)*(1/inkCellSize))
	if x < 1 || y < 1 || x >= k.width-1 || y >= k.height-1 {
		return -1
	}
	return y*k.width + x
}

// direction sorts undirected headings into nearly equal sectors, without trigonometry.
func direction(d Point) int {
	if d.Y < 0 {
		d = d.times(-1)
	}
	return int((1-d.X/(math.Abs(d.X)+d.Y+1e-9))*directions/2) % directions
}

// clash prices a path against the ink, and gives up once the price passes
// budget. fault is the part due to overlaps and labels rather than crossings.
func (k *ink) clash(p path, radius, budget float64) (cost, fault float64) {
	start, end := p[0][0], p[len(p)-1][3]
	run := 0.0
	for i := range p {
		c := &p[i]
		steps := int(c.roughLength()/6) + 2
		previous := c[0]
		for step := 1; step <= steps; step++ {
			at := c.at(float64(step) / float64(steps))
			heading := at.minus(previous)
			previous = at
			cell := k.index(at)
			if cell < 0 || k.cells[cell].near == 0 {
				run = 0
				continue
			}
			if a, b := at.minus(start), at.minus(end); a.dot(a) < radius*radius || b.dot(b) < radius*radius {
				continue
			}
			switch near := k.cells[cell].near; {
			case near&labelBit != 0:
				fault += labelCost
			case near&(1<<direction(heading)) != 0:
				// The longer two edges stay together, the more each further step costs.
				run++
				fault += 1.5 * run
			default:
				run = 0
				cost += crossingCost
			}
			if cost+fault >= budget {
				return cost + fault, fault
			}
		}
	}
	return cost + fault, fault
}

func (k *ink) draw(p path, edge int) {
	for i := range p {
		c := &p[i]
		steps := int(c.roughLength()/(0.7*inkCellSize)) + 2
		previous := c[0]
		for step := 1; step <= steps; step++ {
			at := c.at(float64(step) / float64(steps))
			heading := at.minus(previous)
			previous = at
			cell := k.index(at)
			if cell < 0 {
				continue
			}
			d := direction(heading)
			similar := uint16(1<<d | 1<<((d+1)%directions) | 1<<((d+directions-1)%directions))
			across := 1
			if math.Abs(heading.X) > math.Abs(heading.Y) {
				across = k.width
			}
			k.cells[cell-across].near |= similar
			k.cells[cell].near |= similar
			k.cells[cell+across].near |= similar
			if owner := &k.cells[cell].owner; *owner == 0 {
				*owner = uint16(edge + 1)
			} else if *owner != uint16(edge+1) {
				*owner = severalOwners
			}
		}
	}
}

// rows calls visit with each row of cells under b.
func (k *ink) rows(b box, visit func(row []inkCell)) {
	first, last := k.index(b.min), k.index(b.max)
	if first < 0 || last < 0 {
		return
	}
	for span := last%k.width - first%k.width + 1; first <= last; first += k.width {
		visit(k.cells[first : first+span])
	}
}

func (k *ink) reserve(b box) {
	k.rows(b, func(row []inkCell) {
		for i := range row {
			row[i].near |= labelBit
		}
	})
}

// foreign counts the cells under b that another edge passes through.
func (k *ink) foreign(b box, edge int) (count int) {
	k.rows(b, func(row []inkCell) {
		for _, cell := range row {
			if cell.owner != 0 && cell.owner != uint16(edge+1) {
				count++
			}
		}
	})
	return count
}
