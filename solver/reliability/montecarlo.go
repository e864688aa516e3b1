package reliability

import (
	"context"
	"math"
	"math/rand/v2"
)

// MonteCarlo counts the failures among plain samples. Its interval is Wilson's
// (1927); with no failure in n samples, Pf < 1 − 0.05^(1/n), about 3/n.
func (m *Model) MonteCarlo(ctx context.Context, settings Sampling) (Estimate, error) {
	t, err := simulate(ctx, settings, plainStream, 4, func(random *rand.Rand) (batch tally) {
		s, u := m.newSpace(m.problem.G), make([]float64, len(m.random))
		for range 2500 {
			fillNormal(u, random)
			batch.sample(s, u, func([]float64) float64 { return 1 })
		}
		return batch
	})
	if err != nil {
		return Estimate{}, err
	}
	const z = 1.959963984540054
	e, n, pf := t.estimate(settings), float64(t.observations), t.mean()
	centre, half := pf+z*z/(2*n), z*math.Sqrt(pf*(1-pf)/n+z*z/(4*n*n))
	e.Low, e.High = (centre-half)/(1+z*z/n), min(1, (centre+half)/(1+z*z/n))
	if t.failures == 0 {
		e.Low, e.High = 0, -math.Expm1(math.Log(0.05)/n)
	}
	return e, nil
}
