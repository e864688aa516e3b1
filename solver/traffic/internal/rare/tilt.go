package rare

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// tiltedLane holds E[exp(θ·S)] over a lane's trucks.
type tiltedLane struct {
	*sortedLane
	byClass [][]float64 // by length class and first cell, times the class's share
	ratios  [][]float64 // by the same: how much more each level is favoured than the one below
}

func (l *sortedLane) tilted(v view, theta float64) *tiltedLane {
	t := &tiltedLane{l, make([][]float64, len(l.lengths)), make([][]float64, len(l.lengths))}
	for i := range l.lengths {
		c := &l.lengths[i]
		shapes := c.shapes[v]
		ratios, sums := slices.Repeat([]float64{1}, len(shapes)), slices.Repeat([]float64{c.share}, len(shapes))
		for first := 0; first < len(shapes); first++ {
			end := first
			for ; end < len(shapes) && shapes[end] != 0; end++ {
				ratios[end] = math.Exp(theta * l.step * shapes[end])
			}
			polynomial(sums[first:end], c.shares, ratios[first:end])
			first = end
		}
		t.ratios[i], t.byClass[i] = ratios, sums
	}
	return t
}

// polynomial finds its values at some places, by Horner's rule. Four at a time keep the processor busy.
func polynomial(values, coefficients, at []float64) {
	for i := 0; i < len(at); i += 4 {
		var x [4]float64
		copy(x[:], at[i:])
		var a, b, c, d float64
		for power := len(coefficients) - 1; power >= 0; power-- {
			next := coefficients[power]
			a, b, c, d = a*x[0]+next, b*x[1]+next, c*x[2]+next, d*x[3]+next
		}
		copy(values[i:], []float64{a, b, c, d})
	}
}

// drawTruck returns a truck of a length class that starts at a cell, and the level of its effect.
func (t *tiltedLane) drawTruck(class, first int, random *rand.Rand) (entry int32, level int) {
	c := &t.lengths[class]
	ratio, weight := t.ratios[class][first], 1.0
	left := random.Float64() * t.byClass[class][first]
	for _, share := range c.shares[:len(c.shares)-1] {
		left -= share * weight
		if left < 0 {
			break
		}
		level, weight = level+1, weight*ratio
	}
	return c.levels[level].draw(random.Float64()), level
}

// spacing is a flow in cells.
type spacing struct {
	Flow
	gaps  []float64 // the probability of a gap of so many cells
	first []float64 // that of so many cells before the first truck, from a place taken at random

	// The probabilities of leading past the last cell: of a gap, by the cell at which it starts, and of that wait.
	none    []float64
	noFirst float64
}

// binsOf lists the bins of a gap of so many cells.
func (b *Bridge) binsOf(f *Flow, cells int) (first int, shares []float64) {
	first = max(0, cells*b.binsACell-b.binsACell/2)
	return first, f.Gaps[min(first, len(f.Gaps)):min((cells+1)*b.binsACell-b.binsACell/2, len(f.Gaps))]
}

func (b *Bridge) spacingOf(f Flow, lane *sortedLane) *spacing {
	s := &spacing{Flow: f, gaps: make([]float64, b.cells), first: make([]float64, b.cells)}
	s.none = make([]float64, b.cells+1)
	s.none[b.cells] = 1
	for cells := range s.gaps {
		_, shares := b.binsOf(&f, cells)
		s.gaps[cells] = floats.Sum(shares)
	}
	// The wait for a truck has the density P(headway > x) / mean headway.
	shorter := floats.CumSum(make([]float64, b.cells), s.gaps)
	for cells := range s.first {
		s.none[b.cells-1-cells] = max(0, 1-shorter[cells])
		s.first[cells] = 1
		for _, c := range lane.lengths {
			if cells >= c.cells {
				s.first[cells] -= c.share * shorter[cells-c.cells]
			}
		}
		s.first[cells] = max(0, s.first[cells])
	}
	floats.Scale(1/max(f.Headway/b.cell, floats.Sum(s.first)), s.first)
	s.noFirst = max(0, 1-floats.Sum(s.first))
	return s
}

// chain holds E[exp(θ·S)] over all trucks from a cell on, to the right or to the left. It counts cells from its start.
type chain struct {
	*tiltedLane
	*spacing
	leftwards          bool
	fromTruck, fromGap []float64

	// No truck starts within so many cells of the shunned one. Most chains shun none.
	shunned int
	within  float64
}

func newChain(lane *tiltedLane, s *spacing, leftwards bool) *chain {
	n := len(s.gaps)
	c := &chain{tiltedLane: lane, spacing: s, leftwards: leftwards}
	c.fromTruck, c.fromGap = make([]float64, n), make([]float64, n+1)
	c.fromGap[n] = 1
	c.fillBefore(n)
	return c
}

// fillBefore works backwards from a cell, as each needs those after it.
func (c *chain) fillBefore(end int) {
	for at := end - 1; at >= 0; at-- {
		sum, open := 0.0, c.open(at)
		if open > 0 {
			for class := range c.lengths {
				sum += c.withTruck(class, at)
			}
		}
		c.fromTruck[at] = open * sum
		c.fromGap[at] = floats.Dot(c.gaps[:len(c.gaps)-at], c.fromTruck[at:]) + c.none[at]
	}
}

// firstCell is the leftmost of a truck.
func (c *chain) firstCell(class, at int) int {
	if c.leftwards {
		return max(0, len(c.gaps)-at-c.lengths[class].cells)
	}
	return at
}

func (c *chain) withTruck(class, at int) float64 {
	return c.byClass[class][c.firstCell(class, at)] * c.fromGap[min(at+c.lengths[class].cells, len(c.gaps))]
}

// whole is the chain's value from a place taken at random.
func (c *chain) whole() float64 { return floats.Dot(c.first, c.fromTruck) + c.noFirst }

// drawGap is in cells, from one at which a truck ends. It is −1 if no further truck comes.
func (c *chain) drawGap(at int, random *rand.Rand) int {
	return c.drawWait(c.gaps, at, random.Float64()*c.fromGap[at], c.fromGap[at]-c.none[at])
}

// drawWait takes a draw between 0 and the chain's value. From some part of that value on, no truck comes, which is
// the usual outcome.
func (c *chain) drawWait(waits []float64, at int, draw, noneFrom float64) int {
	if draw >= noneFrom {
		return -1
	}
	for cells, value := range c.fromTruck[at:] {
		draw -= waits[cells] * value
		if draw < 0 {
			return cells
		}
	}
	return -1
}

func (c *chain) drawClass(at int, random *rand.Rand) (class int) {
	for left := random.Float64() * c.fromTruck[at] / c.open(at); class+1 < len(c.lengths); class++ {
		left -= c.withTruck(class, at)
		if left < 0 {
			break
		}
	}
	return class
}
