package reliability

import (
	"math"

	"betabook/internal/bisect"
)

// lognormal: x = exp(λ + ζz), with ζ² = ln(1 + V²) and λ = ln(mean) − ζ²/2.
func lognormal(mean, stdDev float64) marginal {
	cov := stdDev / mean
	zeta := math.Sqrt(math.Log1p(cov * cov))
	lambda := math.Log(mean) - zeta*zeta/2
	return func(z float64) float64 { return math.Exp(lambda + zeta*z) }
}

// weibull: x = scale·(−ln Φ(−z))^(1/k).
func weibull(mean, stdDev float64) marginal { return powerOfExponential(mean, stdDev, 1, 50) }

// frechet: x = scale·(−ln Φ(z))^(−1/k). It has no variance unless 1/k is below a half.
func frechet(mean, stdDev float64) marginal { return powerOfExponential(mean, stdDev, -1, 0.5) }

// powerOfExponential is scale·E^p of a standard exponential E, where p = sign/k and 1 + V² = Γ(1 + 2p)/Γ(1 + p)².
func powerOfExponential(mean, stdDev, sign, mostInverseShape float64) marginal {
	cov := stdDev / mean
	power := sign * bisect.Boundary(0, mostInverseShape, 1e-15, func(inverseShape float64) bool {
		second, _ := math.Lgamma(1 + 2*sign*inverseShape)
		first, _ := math.Lgamma(1 + sign*inverseShape)
		return second-2*first >= math.Log1p(cov*cov)
	})
	scale := mean / math.Gamma(1+power)
	return func(z float64) float64 { return scale * math.Exp(power*math.Log(-logPhi(-sign*z))) }
}
