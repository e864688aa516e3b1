package rare

import (
	"math"
	"slices"
)

// On some roads trucks are seldom abreast. A tilt that did not know this would draw hardly any other groups, and
// miss those that make the maximum. So such a road is drawn as a mixture. With the weight Abreast its lanes are
// independent, and with the rest the other lane has no truck beside the first.
// The other lane's first truck is kept clear exactly, and any behind it to about a cell, which adds up to 0.5%.

// drawsApart reports whether a pair of lanes is drawn as that mixture. With normal tails, it is only where plain
// draws would fail. From an Abreast of 0.01 up they are within 0.4%, and saved workbooks keep their figures.
func (b *Bridge) drawsApart(lanes Lanes) bool {
	const seldom = 0.01
	return len(lanes.Indices) > 1 && (lanes.Abreast < seldom || lanes.Abreast < 1 && b.fleet.Variants > 0)
}

// apartFrom is a chain to the right, without the trucks that start within so many cells of some cell.
func (c *chain) apartFrom(cell int, within float64) *chain {
	apart := *c
	apart.fromTruck, apart.fromGap = slices.Clone(c.fromTruck), slices.Clone(c.fromGap)
	apart.shunned, apart.within = cell, within
	apart.fillBefore(min(len(c.gaps), cell+int(within)+2))
	return &apart
}

// open is the share of a cell in which a truck may start.
func (c *chain) open(at int) float64 {
	if c.within == 0 {
		return 1
	}
	if at == c.shunned { // It is open at both ends, if at all.
		return max(0, 1-2*c.within)
	}
	return min(1, max(0, math.Abs(float64(at-c.shunned))+0.5-c.within))
}

// offset is a place in the open part of a cell, in cells from the shunned one. The draw is from 0 to 1.
func (c *chain) offset(at int, draw float64) float64 {
	middle := float64(at - c.shunned)
	distance := math.Abs(middle) + 0.5 - draw*c.open(at)
	if at == c.shunned && distance < c.within {
		return distance - 2*c.within
	}
	return math.Copysign(distance, middle)
}
