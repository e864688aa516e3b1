package reliability

import (
	"math"
	"sync"
)

// gumbel: x = location + scale·y(z), with y = −ln(−ln Φ(z)) and scale = σ√6/π.
func gumbel(mean, stdDev float64) marginal {
	const euler = 0.5772156649015329
	scale := stdDev * math.Sqrt(6) / math.Pi
	location, pieces := mean-euler*scale, gumbelPieces()
	return func(z float64) float64 {
		at := (z + tableReach) / tableSpacing
		if !(at >= 0 && at < tableNodes-1) {
			return location + scale*reducedGumbel(z)
		}
		c, s := &pieces[int(at)], at-float64(int(at))
		return location + scale*(c[0]+s*(c[1]+s*(c[2]+s*(c[3]+s*(c[4]+s*c[5])))))
	}
}

func reducedGumbel(z float64) float64 { return -math.Log(-logPhi(z)) }

// gumbelPieces are Hermite's quintics through y(z), as every live load asks for it very often. They are within 10⁻¹³.
var gumbelPieces = sync.OnceValue(func() *[tableNodes - 1][6]float64 {
	node := func(i int) (y, slope, halfBend float64) { // Its derivatives are per node.
		z := float64(i)*tableSpacing - tableReach
		hazard := math.Exp(-z*z/2) / math.Sqrt(2*math.Pi) / Probability(-z)
		slope = hazard / -logPhi(z)
		return reducedGumbel(z), tableSpacing * slope, tableSpacing * tableSpacing * slope * (slope - hazard - z) / 2
	}
	var pieces [tableNodes - 1][6]float64
	for i := range pieces {
		y, slope, halfBend := node(i)
		nextY, nextSlope, nextHalfBend := node(i + 1)
		// The first three powers leave so much of each at the next node.
		a, b, c := nextY-y-slope-halfBend, nextSlope-slope-2*halfBend, nextHalfBend-halfBend
		pieces[i] = [6]float64{y, slope, halfBend, 10*a - 4*b + c, -15*a + 7*b - 2*c, 6*a - 3*b + c}
	}
	return &pieces
})
