package reliability

import (
	"context"
	"math"
	"math/rand/v2"
	"sort"

	"gonum.org/v1/gonum/floats"
)

// ImportanceSampling draws most samples about the known failure regions, and
// the rest from one wide normal distribution. The wide part bounds the weights
// and reaches regions that the search missed.
func (m *Model) ImportanceSampling(ctx context.Context, regions Regions, settings Sampling) (Estimate, error) {
	n, centres := len(m.random), regions.centres()
	if m.newSpace(m.problem.G).at(make([]float64, n)) < 0 {
		centres = [][]float64{make([]float64, n)} // failure is the likely outcome
	}
	if len(centres) == 0 {
		return Estimate{Index: NoIndex(NoDesignPoint), High: math.NaN(), COV: math.NaN()}, nil
	}
	q := newMixture(centres)
	t, err := simulate(ctx, settings, 2, 4, func(random *rand.Rand) (batch tally) {
		s, u := m.newSpace(m.problem.G), make([]float64, n)
		for range 1000 {
			q.draw(u, random)
			batch.sample(s, u, q.weight)
		}
		return batch
	})
	if err != nil {
		return Estimate{}, err
	}
	return t.estimate(settings), nil
}

// mixture is a sampling density in standard normal space.
type mixture struct {
	centres    [][]float64
	offsets    []float64 // ln(share) − |centre|²/2
	cumulative []float64 // of the shares
	spread     float64   // standard deviation of the wide part
}

const wideShare = 0.15

func newMixture(centres [][]float64) *mixture {
	q := &mixture{centres: centres}
	shares, closest := make([]float64, len(centres)), math.Inf(1)
	for i, c := range centres {
		distance := floats.Norm(c, 2)
		shares[i], closest = Probability(distance), min(closest, distance)
	}
	// Mostly by first-order probability, partly evenly, as curvature can make that far too low.
	floats.Scale(0.8*(1-wideShare)/floats.Sum(shares), shares)
	floats.AddConst(0.2*(1-wideShare)/float64(len(shares)), shares)
	for i, c := range centres {
		q.offsets = append(q.offsets, math.Log(shares[i])-floats.Dot(c, c)/2)
	}
	q.cumulative = floats.CumSum(shares, shares)
	q.spread = math.Sqrt(1 + closest*closest/float64(max(1, len(centres[0]))))
	return q
}

func (q *mixture) draw(u []float64, random *rand.Rand) {
	fillNormal(u, random)
	if i := sort.SearchFloat64s(q.cumulative, random.Float64()); i < len(q.centres) {
		floats.Add(u, q.centres[i])
	} else {
		floats.Scale(q.spread, u)
	}
}

// weight is φ(u)/q(u).
func (q *mixture) weight(u []float64) float64 {
	ratio := wideShare * math.Exp(floats.Dot(u, u)/2*(1-1/(q.spread*q.spread))-float64(len(u))*math.Log(q.spread))
	for i, c := range q.centres {
		ratio += math.Exp(floats.Dot(u, c) + q.offsets[i])
	}
	return 1 / ratio
}
