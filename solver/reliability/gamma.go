package reliability

import (
	"math"

	"gonum.org/v1/gonum/interp"
	"gonum.org/v1/gonum/mathext"

	"betabook/internal/bisect"
)

// gamma has shape 1/V² and scale mean·V². Its quantile is too slow for
// simulation, so ln x is tabulated against z once and interpolated.
func gamma(mean, stdDev float64) marginal {
	const reach, nodes = 12.0, 481
	shape := mean * mean / (stdDev * stdDev)
	if shape > 1e5 {
		// Wilson and Hilferty's cube is exact to 1e-7 here, where the series crawl.
		return func(z float64) float64 { return mean * math.Pow(1-1/(9*shape)+z/(3*math.Sqrt(shape)), 3) }
	}
	logGamma, _ := math.Lgamma(shape)
	zs, logs, slopes := make([]float64, nodes), make([]float64, nodes), make([]float64, nodes)
	for i := range zs {
		z := reach * (2*float64(i)/(nodes-1) - 1)
		y := gammaLogQuantile(shape, z)
		// dy/dz = φ(z) / (x·f(x))
		zs[i], logs[i], slopes[i] = z, y, math.Exp(-z*z/2-shape*y+math.Exp(y)+logGamma)/math.Sqrt(2*math.Pi)
	}
	var table interp.PiecewiseCubic
	table.FitWithDerivatives(zs, logs, slopes)
	return func(z float64) float64 {
		if math.IsNaN(z) {
			return z
		}
		inside := max(-reach, min(reach, z))
		y := table.Predict(inside)
		if inside != z {
			y += (z - inside) * table.PredictDerivative(inside)
		}
		return mean / shape * math.Exp(y)
	}
}

// gammaLogQuantile solves on the side of the smaller tail, which keeps its digits.
func gammaLogQuantile(shape, z float64) float64 {
	// For tiny x, P(x) = x^shape / Γ(shape + 1).
	logFactorial, _ := math.Lgamma(shape + 1)
	tiny := (logPhi(z) + logFactorial) / shape
	if tiny < -40 {
		return tiny
	}
	tail := Probability(math.Abs(z))
	return bisect.Boundary(tiny-1, math.Log(2*shape+400), 1e-14, func(y float64) bool {
		if z > 0 {
			return mathext.GammaIncRegComp(shape, math.Exp(y)) <= tail
		}
		return mathext.GammaIncReg(shape, math.Exp(y)) >= tail
	})
}
