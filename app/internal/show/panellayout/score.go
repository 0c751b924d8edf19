package panellayout

import "math"

// score sets the scales of the boxes, and returns how well the panels do in them.
func (s *solver) score(p *Plan) (score float64) {
	const (
		movePenalty  = 0.15 // readers look for the listing at the end
		wastePenalty = 4    // for a stage that is all empty, while a panel is cropped
	)
	if p.movesListing {
		score -= movePenalty
	}
	largest, empty, isCropped := 0.0, 0.0, false
	for k := range s.boxes {
		n, b := &s.needs[k], &s.boxes[k]
		score += n.fit(b)
		largest = max(largest, b.area())
		empty += b.area() - n.filled(*b).area()
		isCropped = isCropped || n.isCropped(*b)
	}
	if isCropped {
		score -= wastePenalty * empty / Box{Size: s.room}.area()
	}
	for k, b := range s.boxes {
		if n := &s.needs[k]; n.IsMain && b.area() < largest {
			score -= n.prominence() * (0.3 + math.Log(largest/b.area()))
		}
	}
	return score
}

// prominence is how much it matters that a main panel has the largest box. A row of cells would only stand in an empty one.
func (n Need) prominence() float64 {
	if n.Kind.IsPicture() {
		return 10
	}
	return 0.4
}

func (n Need) isCropped(b Box) bool { return n.fitting(b.Size) < b.Scale-1e-3 }

// filled returns the part of a box that its panel takes.
func (n Need) filled(b Box) Box {
	for axis := range b.Size {
		b.Size[axis] = min(b.Size[axis], n.Whole[axis]*b.Scale+n.Padding[axis])
	}
	return b
}

// fit sets the scale of a box, and returns how well the panel does in it.
func (n Need) fit(b *Box) float64 {
	inner := Size{max(b.Size[horizontal]-n.Padding[horizontal], 1), max(b.Size[vertical]-n.Padding[vertical], 1)}
	fitting := n.fitting(b.Size)
	b.Scale = min(max(fitting, n.MinScale), n.MaxScale)
	if (n.Kind.IsPicture() || n.Kind == HorizontalTable) && fitting >= n.smallest()-1e-3 {
		b.Scale = min(fitting, n.MaxScale)
	}
	// Being readable counts for more than being large.
	score := n.Weight * (math.Log(b.Scale)/2 + math.Log(min(b.Scale, 1))*2)
	if n.Kind.IsPicture() && n.isCropped(*b) { // so that cropping never seems a way to make it larger
		score += n.Weight * 2.5 * math.Log(n.smallest()/b.Scale)
	}
	if n.Kind == HorizontalTable && b.Scale < n.MinScale {
		score -= n.CropPenalty * 0.3 // small type is a last resort, little better than a cut
	}
	if n.Kind == HorizontalTable && fitting < b.Scale-1e-3 && inner[vertical] > 2*n.Whole[vertical]*b.Scale {
		score -= n.CropPenalty // a row of cells that is cut short in a tall box
	}
	for axis := range inner {
		if shown := inner[axis] / (n.Whole[axis] * b.Scale); shown < 0.999 {
			score += n.CropPenalty * (math.Log(shown) - 0.3)
		}
		if inner[axis] < n.Least[axis]-1 {
			score += 5 * (inner[axis]/n.Least[axis] - 1.2)
		}
	}
	return score
}
