package index

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/distuv"
	"gonum.org/v1/gonum/stat/samplemv"

	"betabook/internal/figure"
	"betabook/solver/reliability"
)

// Integration gives the probability of failure itself, whatever kinks and jumps the resistance has. For given values
// of all other variables, a girder fails if LL passes the load that it can bear, and that probability is known
// exactly. It is averaged over evenly spread points about the design point. They are always the same, so the result
// has no seed, and changes smoothly with the girder.

const (
	mostVariables = 18
	pointPairs    = 512 // Each point is also taken mirrored.
)

// evenPoints is a scrambled Halton sequence of standard normal values, stretched to have exactly their covariance.
var evenPoints = sync.OnceValue(func() *mat.Dense {
	points := mat.NewDense(pointPairs, mostVariables, nil)
	samplemv.Halton{Kind: samplemv.Owen, Q: standardNormals{}, Src: rand.NewPCG(1, 1)}.Sample(points)
	var moments mat.SymDense
	moments.SymOuterK(1.0/pointPairs, points.T())
	var inverseRoot mat.SymDense
	if err := inverseRoot.PowPSD(&moments, -0.5); err != nil {
		panic(err) // The points are fixed, and fill the space.
	}
	var stretched mat.Dense
	stretched.Mul(points, &inverseRoot)
	return &stretched
})

type standardNormals struct{}

func (standardNormals) Quantile(x, p []float64) []float64 {
	for i := range p {
		x[i] = distuv.UnitNormal.Quantile(p[i])
	}
	return x
}

// integrand is a girder's limit state in standard normal space. Its last three variables are the traffic's.
type integrand struct {
	g         reliability.LimitState
	marginals []marginal
	x         []float64
	live      int // the place of LL
}

func integrandOf(p reliability.Problem) *integrand {
	n := len(p.Variables)
	f := &integrand{g: p.G, x: make([]float64, n), live: n - len(Traffic{}.Variables())}
	f.marginals = make([]marginal, n)
	for i, v := range p.Variables {
		f.marginals[i] = marginalOf(v)
	}
	return f
}

// Integrate gives the β of a girder's limit state, whose last variables are those of a [Traffic].
func Integrate(p reliability.Problem) reliability.Index {
	f := integrandOf(p)
	centres, failsAtMeans := f.centres(p)
	crowd, sum := crowdOf(centres), 0.0
	notNormal := f.skewedOnes()
	for k, centre := range centres {
		for i, chances := range f.failuresAbout(centre, notNormal) {
			for side, chance := range chances {
				if failsAtMeans { // Then survival is the rare event.
					chance = 1 - chance
				}
				sum += chance / crowd.at(k, i, side)
			}
		}
	}
	beta := reliability.Beta(sum / (2 * pointPairs))
	if math.IsNaN(beta) || math.IsInf(beta, 0) {
		return reliability.NoIndex(reliability.NoFailures)
	}
	if failsAtMeans {
		beta = -beta
	}
	return reliability.Index{Beta: beta, Pf: reliability.Probability(beta), Status: reliability.OK}
}

// The two sides of a centre.
const (
	ahead = iota
	behind
)

// bothSides holds a figure for each point, and for its mirror image.
type bothSides [pointPairs][2]float64

// exponentials gives exp(u·c) for every point u.
func exponentials(c []float64) *bothSides {
	var all bothSides
	points := evenPoints()
	for i := range all {
		all[i][ahead] = floats.Dot(points.RawRowView(i)[:len(c)], c)
	}
	for i := range all { // In a loop of their own, they need not wait for each other.
		all[i][ahead] = math.Exp(all[i][ahead])
		all[i][behind] = 1 / all[i][ahead]
	}
	return &all
}

// crowd tells how much denser the points of all centres lie than the standard normal distribution's would. At
// u = cᵢ ± p, that is Σⱼ exp(u·cⱼ − cⱼ·cⱼ/2), whose factors in cᵢ and in p are each found only once.
type crowd struct {
	ofCentres [][]float64  // by i and j
	ofPoints  []*bothSides // by j
}

func crowdOf(centres [][]float64) (c crowd) {
	for _, own := range centres {
		c.ofPoints = append(c.ofPoints, exponentials(own))
		c.ofCentres = append(c.ofCentres, figure.Each(centres, func(other []float64) float64 {
			return math.Exp(floats.Dot(own, other) - floats.Dot(other, other)/2)
		}))
	}
	return c
}

func (c *crowd) at(centre, point, side int) (sum float64) {
	for j, factor := range c.ofCentres[centre] {
		sum += factor * c.ofPoints[j][point][side]
	}
	return sum
}

// centres are the design point, and those of any branches that lie apart from it and could add to Pf. A deck of
// very weak concrete can be such a second way to fail. They are 0 in LL, which is not sampled.
func (f *integrand) centres(p reliability.Problem) (centres [][]float64, failsAtMeans bool) {
	const apart, further = 0.8, 1.0 // standard deviations
	first := make([]float64, len(f.x))
	failsAtMeans = f.towardsDesignPoint(p.G, first, 4) < 0
	centres = [][]float64{first}
	for _, branch := range p.Branches {
		u := slices.Clone(first)
		f.towardsDesignPoint(branch, u, 3)
		isNew := !slices.ContainsFunc(centres, func(c []float64) bool { return floats.Distance(c, u, 2) < apart })
		if isNew && !failsAtMeans && floats.Norm(u, 2) < floats.Norm(first, 2)+further {
			centres = append(centres, u)
		}
	}
	for _, centre := range centres {
		centre[f.live] = 0
	}
	return centres, failsAtMeans
}

// skewed is a variable other than LL that is not normal.
type skewed struct {
	place  int
	ratios *bothSides // by which each point multiplies a lognormal one
}

func (f *integrand) skewedOnes() (all []skewed) {
	for i, m := range f.marginals {
		switch {
		case i == f.live:
		case m.family == reliability.Gumbel:
			all = append(all, skewed{place: i})
		case m.family == reliability.Lognormal:
			all = append(all, skewed{i, exponentials(append(make([]float64, i), m.scale))})
		}
	}
	return all
}

// failuresAbout gives the probability of failure at each point about a centre.
func (f *integrand) failuresAbout(centre []float64, notNormal []skewed) *bothSides {
	var middle, scales [mostVariables]float64 // in the variables' own units
	for v, m := range f.marginals {
		middle[v], scales[v] = m.at(centre[v]), m.scale
	}
	var all bothSides
	var x [2][mostVariables]float64
	points, n := evenPoints(), len(f.x)
	for i := range all {
		point := points.RawRowView(i)[:n]
		for v, z := range point {
			x[ahead][v], x[behind][v] = middle[v]+scales[v]*z, middle[v]-scales[v]*z
		}
		for _, s := range notNormal {
			if v, m := s.place, f.marginals[s.place]; s.ratios == nil {
				x[ahead][v], x[behind][v] = m.at(centre[v]+point[v]), m.at(centre[v]-point[v])
			} else {
				x[ahead][v], x[behind][v] = middle[v]*s.ratios[i][ahead], middle[v]*s.ratios[i][behind]
			}
		}
		all[i] = [2]float64{f.bearable(x[ahead][:n]), f.bearable(x[behind][:n])}
	}
	f.marginals[f.live].above(&all)
	return &all
}

// bearable is the LL at which the girder fails, for some values of the other variables.
func (f *integrand) bearable(x []float64) float64 {
	traffic := x[f.live:]
	traffic[liveLoad] = 1
	perUnit := OnGirder(traffic)
	traffic[liveLoad] = 0
	return f.g(x) / max(perUnit, math.SmallestNonzeroFloat64)
}

// towardsDesignPoint moves u by some steps of FORM's iteration, and returns g where it started. Its differences are
// wide, so that they see across a kink.
func (f *integrand) towardsDesignPoint(g reliability.LimitState, u []float64, steps int) (atStart float64) {
	const width, longest = 0.7, 3.0
	gradient, next := make([]float64, len(u)), make([]float64, len(u))
	for step := range steps {
		for i, m := range f.marginals {
			f.x[i] = m.at(u[i])
		}
		here := g(f.x)
		if step == 0 {
			atStart = here
		}
		for i, m := range f.marginals {
			middle := f.x[i]
			f.x[i] = m.at(u[i] + width)
			above := g(f.x)
			f.x[i] = m.at(u[i] - width)
			gradient[i], f.x[i] = (above-g(f.x))/(2*width), middle
		}
		floats.ScaleTo(next, (floats.Dot(gradient, u)-here)/floats.Dot(gradient, gradient), gradient)
		floats.Sub(next, u)
		floats.AddScaled(u, min(1, longest/floats.Norm(next, 2)), next)
	}
	return atStart
}

// marginal is one of the three families of a girder study, with its location and scale.
type marginal struct {
	family          reliability.Family
	location, scale float64
}

func marginalOf(v reliability.Variable) marginal {
	const euler = 0.5772156649015329
	switch {
	case v.StdDev == 0:
	case v.Family == reliability.Lognormal:
		square := math.Log1p(v.StdDev * v.StdDev / (v.Mean * v.Mean))
		return marginal{v.Family, math.Log(v.Mean) - square/2, math.Sqrt(square)}
	case v.Family == reliability.Gumbel:
		scale := v.StdDev * math.Sqrt(6) / math.Pi
		return marginal{v.Family, v.Mean - euler*scale, scale}
	}
	return marginal{reliability.Normal, v.Mean, v.StdDev}
}

// at is the value that goes with a standard normal one.
func (m marginal) at(z float64) float64 {
	switch m.family {
	case reliability.Lognormal:
		return math.Exp(m.location + m.scale*z)
	case reliability.Gumbel:
		return m.location - m.scale*math.Log(-math.Log1p(-reliability.Probability(z)))
	}
	return m.location + m.scale*z
}

// above replaces each value by the probability of passing it.
func (m marginal) above(values *bothSides) {
	each := func(change func(x float64) float64) {
		for i := range values {
			values[i][ahead], values[i][behind] = change(values[i][ahead]), change(values[i][behind])
		}
	}
	switch m.family {
	case reliability.Lognormal:
		each(func(x float64) float64 { return reliability.Probability((math.Log(max(x, 0)) - m.location) / m.scale) })
	case reliability.Gumbel:
		each(func(x float64) float64 { return math.Exp((m.location - x) / m.scale) })
		each(func(rate float64) float64 {
			if rate < 0.01 { // Two terms of the series are enough, and quicker.
				return rate * (1 - rate/2)
			}
			return 1 - math.Exp(-rate)
		})
	default:
		each(func(x float64) float64 { return reliability.Probability((x - m.location) / m.scale) })
	}
}
