package beam

import (
	"slices"
	"sort"
)

// Line is an influence line: the effect of a unit load, by its distance from the beam's left end.
// It is a cubic between any two knots, may jump at a knot, and is zero off the beam.
type Line struct {
	knots  []float64
	pieces []cubic // each in the distance from its left knot
	jumps  []cubic // at each knot: the piece on its right less that on its left, in the distance from it

	isStraight bool // between its knots, as on a simple span
}

// cubic holds the coefficients of 1, s, s² and s³.
type cubic [4]float64

func (c *cubic) at(s float64) float64 { return c[0] + s*(c[1]+s*(c[2]+s*c[3])) }

// shift leaves the curve as it is, and measures it from s.
func (c *cubic) shift(s float64) {
	c[0], c[1], c[2] = c.at(s), c[1]+s*(2*c[2]+3*s*c[3]), c[2]+3*s*c[3]
}

func newLine(knots []float64, pieces []cubic) Line {
	l := Line{knots: knots, pieces: pieces, jumps: append(slices.Clone(pieces), cubic{})}
	l.isStraight = !slices.ContainsFunc(pieces, func(c cubic) bool { return c[2] != 0 || c[3] != 0 })
	for k, piece := range pieces {
		piece.shift(knots[k+1] - knots[k])
		for power, left := range piece {
			l.jumps[k+1][power] -= left
		}
	}
	return l
}

// Length is the beam's.
func (l Line) Length() float64 { return l.knots[len(l.knots)-1] }

// At is the ordinate. At a jump it is that on the right, except at the beam's right end.
func (l Line) At(x float64) float64 {
	if x < 0 || x > l.Length() {
		return 0
	}
	k := sort.Search(len(l.pieces)-1, func(k int) bool { return l.knots[k+1] > x })
	return l.pieces[k].at(x - l.knots[k])
}

// EffectAt is that of some axles at one time. An axle at a jump counts on its higher side.
func (l Line) EffectAt(axles []Axle, time float64) (effect float64) {
	knots, piece := l.knots, 0
	for _, a := range axles {
		x := a.At + a.Speed*time
		if x < -sameLength || x > knots[len(knots)-1]+sameLength {
			continue
		}
		for piece > 0 && x < knots[piece] { // The next axle is seldom far from the last.
			piece--
		}
		for piece+2 < len(knots) && x >= knots[piece+1] {
			piece++
		}
		if x-knots[piece] < sameLength || knots[piece+1]-x < sameLength {
			effect += a.Load * l.Near(x)
		} else {
			effect += a.Load * l.pieces[piece].at(x-knots[piece])
		}
	}
	return effect
}

// Negated is the line of the effect with the other sign.
func (l Line) Negated() Line {
	pieces := slices.Clone(l.pieces)
	for k := range pieces {
		for power := range pieces[k] {
			pieces[k][power] *= -1
		}
	}
	return newLine(l.knots, pieces)
}

// Near is the larger of the ordinates on the two sides of a place, which differ only at a jump.
func (l Line) Near(x float64) float64 { return max(l.At(x-sameLength), l.At(x+sameLength)) }

// Area is the effect of a unit load per length between two places.
func (l Line) Area(from, to float64) (area float64) {
	first := sort.Search(len(l.pieces), func(k int) bool { return l.knots[k+1] > min(from, to) })
	for k := first; k < len(l.pieces) && l.knots[k] < max(from, to); k++ {
		c := &l.pieces[k]
		integral := func(x float64) float64 {
			s := min(max(x, l.knots[k]), l.knots[k+1]) - l.knots[k]
			return s * (c[0] + s*(c[1]/2+s*(c[2]/3+s*c[3]/4)))
		}
		area += integral(to) - integral(from)
	}
	return area
}
