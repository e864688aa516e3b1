package fleet

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	"betabook/solver/traffic/internal/tails"
)

// Averaged is a tail that is not one curve, but all those that its trucks leave open.
type Averaged struct {
	*tails.Posterior
	Variants        []Curve // equally likely, in an order of their own for each kind
	Mean, Lognormal Curve
	Heaviest        [2]float64 // the 95% limits of the period's usual heaviest truck

	weights      []float64 // the heaviest recorded ones, in falling order
	trucks       int
	fromZ, lastZ float64
	ranks        []float64 // at each place of a curve: the trucks of a survey that are heavier
	ofPeriod     float64   // the rank of the period's usual heaviest truck
	most         float64   // t, that its axles can carry
	seed         uint64
}

// Curve is the weights at even steps of z.
type Curve []float64

// CurveSteps is the number of steps in a curve.
const CurveSteps = 48

// StepAt gives the step of a place on a curve, and how far along it that lies.
func StepAt(place float32) (step int, along float64) {
	step = min(int(place), CurveSteps-1)
	return step, float64(place - float32(step))
}

// At interpolates.
func (c Curve) At(place float32) float64 {
	i, along := StepAt(place)
	return c[i] + along*(c[i+1]-c[i])
}

func (a *Averaged) placeOf(z float64) float32 {
	return float32(CurveSteps * (min(z, a.lastZ) - a.fromZ) / (a.lastZ - a.fromZ))
}

// fitAveraged takes the heaviest of n trucks, in falling order, which pass so many times in the period.
func (f *Fleet) fitAveraged(weights []float64, n, axles int, times float64, permit bool) Tail {
	// A truck that comes once in so many periods adds nothing to the mean of the largest load.
	const rarest, fewestCovered, lightestZ = 300, 10, -2.0
	a := &Averaged{
		Posterior: tails.Fit(spread(weights), n), weights: weights, trucks: n,
		ofPeriod: 1 / max(times, 2), most: math.Inf(1), seed: uint64(2 * axles),
	}
	if permit {
		a.seed++
	}
	if f.MostAxle > 0 {
		a.most = max(f.MostAxle*float64(axles), weights[0])
	}
	covered := min(max(int(a.Fitted+0.5), fewestCovered), len(weights))
	for covered < len(weights) && weights[covered] == weights[covered-1] {
		covered++
	}
	scoreOf := func(rank float64) float64 { return max(lightestZ, -distuv.UnitNormal.Quantile(rank/float64(n))) }
	a.fromZ, a.lastZ = scoreOf(float64(covered)), scoreOf(a.ofPeriod/rarest)
	for _, z := range floats.Span(make([]float64, CurveSteps+1), a.fromZ, a.lastZ) {
		a.ranks = append(a.ranks, float64(n)*distuv.UnitNormal.Survival(z))
	}
	a.Variants, a.Lognormal = a.Curves(f.Variants), a.limited(a.Posterior.Lognormal(a.ranks))
	a.Mean = make(Curve, CurveSteps+1)
	var heaviest []float64
	for _, c := range a.Variants {
		floats.AddScaled(a.Mean, 1/float64(f.Variants), c)
		heaviest = append(heaviest, c.At(a.placeOf(scoreOf(a.ofPeriod))))
	}
	a.Heaviest = Limits95(heaviest)
	top := max(scoreOf(0.5), a.fromZ+1) // of the heaviest recorded truck
	slope := (a.Mean.At(a.placeOf(top)) - a.Mean[0]) / (top - a.fromZ)
	return Tail{
		Trucks: n, Fitted: covered, Lightest: weights[covered-1], Heaviest: weights[0],
		Deviation: slope, fromZ: a.fromZ, Averaged: a,
	}
}

// Limits95 sorts some equally likely values, and gives those that leave out a fortieth at each end.
func Limits95(values []float64) [2]float64 {
	slices.Sort(values)
	outside := len(values) / 40
	return [2]float64{values[outside], values[len(values)-1-outside]}
}

func (a *Averaged) limited(weights []float64) Curve {
	const lightest = 0.1 // t
	for i := range weights {
		weights[i] = min(max(weights[i], lightest), a.most)
	}
	return weights
}

// Curves draws so many variants. Each kind shuffles them in its own way, which makes the kinds independent.
func (a *Averaged) Curves(count int) []Curve {
	drawn, curves := a.Draw(count, a.ranks, a.ofPeriod), make([]Curve, count)
	for i, k := range rand.New(rand.NewPCG(a.seed, 4)).Perm(count) {
		curves[i] = a.limited(drawn[k])
	}
	return curves
}

// Without is the tail as it would be without one recorded truck; nil if that is its only one.
func (a *Averaged) Without(gross float64) *Averaged {
	if a.trucks == 1 {
		return nil
	}
	other := *a
	if j := slices.Index(a.weights, float64(stepOf(gross))/stepsATonne); j >= 0 {
		other.Posterior = tails.Fit(spread(slices.Delete(slices.Clone(a.weights), j, j+1)), a.trucks-1)
	}
	return &other
}
