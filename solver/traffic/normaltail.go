package traffic

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// normalTail is a line through the heaviest trucks on normal paper. The largest
// of N trucks then has the distribution Fᴺ, as in NCHRP Report 683.
type normalTail struct {
	paperFit
	maxima standardMaxima
}

func (n normalTail) largest(trucks float64) float64 {
	return n.Location + n.Scale*n.maxima.of(trucks).mean
}

func (n normalTail) cov(trucks float64) float64 {
	return n.Scale * n.maxima.of(trucks).stdDev / n.largest(trucks)
}

type moments struct{ mean, stdDev float64 }

// standardMaxima remembers the moments of the largest of N standard normal values.
type standardMaxima map[float64]moments

// of integrates over the reduced variate t, for which Φ(z)ᴺ = exp(−e⁻ᵗ).
func (known standardMaxima) of(trucks float64) moments {
	if m, ok := known[trucks]; ok {
		return m
	}
	const step = 0.125
	var first, second float64
	for t := -3.25; t < 30; t += step {
		hazard := math.Exp(-t)
		z := -distuv.UnitNormal.Quantile(-math.Expm1(-hazard / max(trucks, 1)))
		weight := step * hazard * math.Exp(-hazard)
		first += weight * z
		second += weight * z * z
	}
	known[trucks] = moments{first, math.Sqrt(second - first*first)}
	return known[trucks]
}
