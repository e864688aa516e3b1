package reliability

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

const (
	levelSize   = 2000
	levelShare  = 0.1
	mostLevels  = 20
	fewestRuns  = 8
	aimAccepted = 0.44
)

// SubsetSimulation reaches the failure region through a chain of ever smaller
// regions (Au and Beck, 2001), by adaptive conditional sampling (Papaioannou et
// al., 2015). It needs no design point. Its interval comes from independent runs.
func (m *Model) SubsetSimulation(ctx context.Context, settings Sampling) (Estimate, error) {
	var lock sync.Mutex
	bound := 0.0
	t, err := simulate(ctx, settings, subsetStream, fewestRuns, func(random *rand.Rand) (run tally) {
		c := chains{space: m.newSpace(m.problem.G), random: random, step: 0.6}
		reached, failing := c.run()
		run.observe(reached * failing)
		run.evaluations = c.evaluations
		lock.Lock()
		defer lock.Unlock()
		bound = max(bound, reached*3/(levelShare*levelSize)) // the rule of three, counting each chain once
		return run
	})
	if err != nil {
		return Estimate{}, err
	}
	e := t.estimate(settings)
	if t.failures == 0 {
		e.High = bound
	}
	return e, nil
}

type chains struct {
	*space
	random      *rand.Rand
	step        float64
	evaluations int
}

// level holds samples: their points end to end, and their values of g.
type level struct{ points, values []float64 }

func (c *chains) evaluate(u []float64) float64 {
	c.evaluations++
	if g := c.at(u); !math.IsNaN(g) {
		return g
	}
	return math.Inf(1)
}

// run returns the probability of the last level reached, and the share of it that fails.
func (c *chains) run() (reached, failing float64) {
	n := len(c.z)
	now := level{make([]float64, levelSize*n), make([]float64, levelSize)}
	next := level{make([]float64, levelSize*n), make([]float64, levelSize)}
	fillNormal(now.points, c.random)
	for i := range now.values {
		now.values[i] = c.evaluate(now.points[i*n : (i+1)*n])
	}
	reached = 1
	for depth := 1; ; depth++ {
		threshold := max(0, slices.Sorted(slices.Values(now.values))[int(levelShare*levelSize)])
		var seeds []int
		for i, g := range now.values {
			if g < threshold {
				seeds = append(seeds, i)
			}
		}
		share := float64(len(seeds)) / levelSize
		if threshold == 0 {
			return reached, share
		}
		if len(seeds) == 0 || depth == mostLevels {
			return reached, 0
		}
		reached *= share
		c.random.Shuffle(len(seeds), func(i, j int) { seeds[i], seeds[j] = seeds[j], seeds[i] })
		c.grow(now, next, seeds, threshold)
		now, next = next, now
	}
}

// grow fills the next level with a Markov chain from each seed.
func (c *chains) grow(now, next level, seeds []int, threshold float64) {
	n, filled, accepted, tried := len(c.z), 0, 0, 0
	for k, seed := range seeds {
		u, g := now.points[seed*n:(seed+1)*n], now.values[seed]
		for end := (k + 1) * levelSize / len(seeds); filled < end; filled++ {
			candidate := next.points[filled*n : (filled+1)*n]
			propose(candidate, u, c.step, c.random)
			tried++
			if value := c.evaluate(candidate); value < threshold {
				g = value
				accepted++
			} else {
				copy(candidate, u)
			}
			u, next.values[filled] = candidate, g
		}
		if tried >= levelSize/10 {
			c.step = min(1, c.step*math.Exp(float64(accepted)/float64(tried)-aimAccepted))
			accepted, tried = 0, 0
		}
	}
}
