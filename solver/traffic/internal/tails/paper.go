// Package tails judges how heavy one kind of truck can get, from its heaviest recorded weights.
//
// On normal paper the weights of a tail follow w(z) = w₀ + σ·(exp(κ·z) − 1)/κ, where z is the standard normal
// variate of their rank. The shape κ is 0 for normal weights, below 0 for bounded ones, and the COV for lognormal
// ones. Neither the shape nor the threshold is chosen: each counts by its prior and by how well it explains the
// distances between neighbouring weights, which are close to independent and exponential. Weights are in t.
package tails

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Score is the expected z of the heaviest but j of n trucks, by Blom's formula.
func Score(j, n int) float64 {
	return -distuv.UnitNormal.Quantile((float64(j) + 0.625) / (float64(n) + 0.25))
}

// paper holds the heaviest weights of some population, in falling order, with running sums over their distances.
type paper struct {
	weights    []float64
	population int

	scores   []float64 // of each weight
	middles  []float64 // the running sum of z amid each distance
	logSteps []float64 // of the logarithm of each distance's step in z
	slopes   []byShape // of distance/step·exp(−κ·z), for each shape
}

func newPaper(weights []float64, population int) *paper {
	n := len(weights)
	p := &paper{weights: weights, population: population}
	p.scores, p.middles, p.logSteps = make([]float64, n), make([]float64, n), make([]float64, n)
	p.slopes = make([]byShape, n)
	for j := range p.scores {
		p.scores[j] = Score(j, population)
	}
	factors, previous := byShape{}, math.Inf(1)
	for j := range n - 1 {
		step, middle := p.scores[j]-p.scores[j+1], (p.scores[j]+p.scores[j+1])/2
		p.middles[j+1], p.logSteps[j+1] = p.middles[j]+middle, p.logSteps[j]+math.Log(step)
		factors.move(previous, middle)
		slope, before, sums := p.slope(j), &p.slopes[j], &p.slopes[j+1]
		for s := range sums {
			sums[s] = before[s] + slope*factors[s]
		}
		previous = middle
	}
	return p
}

// byShape holds a figure for each of the shapes.
type byShape [len(shapes)]float64

// move takes exp(−κ·z) from one z to a lower. Most steps are so short that a few terms of the series are exact.
func (factors *byShape) move(from, to float64) {
	const short = 0.002
	if from-to > short {
		for s, shape := range &shapes {
			factors[s] = math.Exp(-shape * to)
		}
		return
	}
	for s, shape := range &shapes {
		x := shape * (from - to)
		factors[s] *= 1 + x*(1+x*(1.0/2+x*(1.0/6+x*(1.0/24+x*(1.0/120)))))
	}
}

// slope is the distance below a weight, over its step in z.
func (p *paper) slope(j int) float64 {
	return (p.weights[j] - p.weights[j+1]) / (p.scores[j] - p.scores[j+1])
}

// curve is one way in which the heaviest weights of a paper may go on.
type curve struct {
	*paper
	fitted      int     // trucks above its threshold
	shape       float64 // κ
	scale, amid float64 // σ, which is its slope at some z amid the fitted trucks
	probability float64

	// easing lets the slope grow in a straight line from amid on, as that of an exponential tail does, and not by
	// compounding, as that of a lognormal one. The recorded trucks cannot tell the two apart.
	easing bool
}

// each visits a grid of shapes and scales, with the logarithm of each one's prior times its likelihood for the
// distances from one weight down to another.
func (p *paper) each(from, to int, prior *shapePrior, visit func(c curve, logDensity float64)) {
	const scales = 12
	count, c := float64(to-from), curve{paper: p, fitted: to, amid: p.amid(from, to)}
	usual := math.Log(usualCOV * p.weights[to])
	for s, shape := range shapes {
		sum := p.sum(from, to, s)
		low, high := scalesWorthTrying(count, sum, usual)
		step := (high - low) / scales
		common := prior[s] + math.Log(step) - (p.logSteps[to] - p.logSteps[from])
		for i := range scales {
			logScale := low + (float64(i)+0.5)*step
			c.shape, c.scale = shape, math.Exp(logScale)
			visit(c, common+logScalePrior(logScale-usual)-count*logScale-sum/c.scale)
		}
	}
}

// amid is the mean z of the distances from one weight down to another.
func (p *paper) amid(from, to int) float64 {
	return (p.middles[to] - p.middles[from]) / float64(max(1, to-from))
}

// sum adds up their slopes, each carried along a curve of some shape to that z. It is never quite 0.
func (p *paper) sum(from, to, shape int) float64 {
	const tiny = 1e-4
	return max(tiny, (p.slopes[to][shape]-p.slopes[from][shape])*math.Exp(shapes[shape]*p.amid(from, to)))
}

// many distances outweigh the prior of σ.
const many = 12

// scalesWorthTrying bounds log σ, by the likelihood of some distances and, where they are few, by the prior too.
func scalesWorthTrying(count, sum, usual float64) (low, high float64) {
	const standardErrors = 4
	low, high = usual-4*scaleSpread, usual+3*scaleSpread
	if count == 0 {
		return low, high
	}
	likeliest, reach := math.Log(sum/count), standardErrors/math.Sqrt(count)
	if count >= many {
		return likeliest - reach, likeliest + 1.2*reach
	}
	return min(likeliest-reach/2, usual-scaleSpread), max(min(likeliest+1.5*reach, high), likeliest)
}

// evidence is the logarithm of the density of the distances from one weight down to another, if one curve gave them.
// Many distances fix σ so well that its prior counts as flat, and the integral over it is Γ(count)/sum^count.
func (p *paper) evidence(from, to int, prior *shapePrior) float64 {
	all, count := newLogSum(), float64(to-from)
	if to-from < many {
		p.each(from, to, prior, func(_ curve, logDensity float64) { all.add(logDensity) })
		return all.log()
	}
	logGamma, _ := math.Lgamma(count)
	for s := range shapes {
		logSum := math.Log(p.sum(from, to, s))
		ofScale := logScalePrior(logSum - math.Log(count*usualCOV*p.weights[to]))
		all.add(prior[s] + ofScale + logGamma - count*logSum - (p.logSteps[to] - p.logSteps[from]))
	}
	return all.log()
}

// logSum adds up numbers that are given by their logarithms.
type logSum struct{ largest, sum float64 }

func newLogSum() logSum { return logSum{largest: math.Inf(-1)} }

func (s *logSum) add(x float64) {
	const negligible = -20
	if x > s.largest {
		s.largest, s.sum = x, 1+s.sum*math.Exp(s.largest-x)
	} else if x-s.largest > negligible {
		s.sum += math.Exp(x - s.largest)
	}
}

func (s logSum) log() float64 { return s.largest + math.Log(s.sum) }
