package concrete

import (
	"math"
	"math/rand/v2"

	"betabook/solver/reliability"
)

// Property names a random property of a section.
type Property int

// The random properties. Steel is the bars, tendons or stirrups that the effect is carried by.
const (
	DeckStrength Property = iota
	WebStrength
	SteelStrength
	StirrupStrength
	SteelArea
	EffectiveDepth
	Width
	FlangeThickness
	StirrupSpacing
	propertyCount
)

// Scatters holds the scatter of each property.
type Scatters [propertyCount]reliability.Scatter

// Ratios holds each property over its nominal value.
type Ratios [propertyCount]float64

// AsSpecified has every ratio at 1.
var AsSpecified = Ratios{1, 1, 1, 1, 1, 1, 1, 1, 1}

// Draw returns n random sets of ratios. All designs of a kind share them, so
// that differences between designs hold no sampling noise.
func (s Scatters) Draw(n int, seed uint64) ([]Ratios, error) {
	sample := make([]Ratios, n)
	for p, scatter := range s {
		values, err := scatter.About("of the section", 1).Draw(n, rand.New(rand.NewPCG(seed, uint64(p))))
		if err != nil {
			return nil, err
		}
		for i, x := range values {
			sample[i][p] = max(x, 0.01) // a normal variable with a large COV can go below zero
		}
	}
	return sample, nil
}

// Actual is the resistance of the design as built with some ratios, over its nominal resistance.
func (d *Design) Actual(r *Ratios) float64 {
	s := d.Section
	s.FlangeStrength *= r[DeckStrength]
	s.WebStrength *= r[WebStrength]
	if s.Kind == Reinforced { // deck and web are one concrete
		s.WebStrength = s.FlangeStrength
	}
	s.SteelStrength *= r[SteelStrength]
	s.StirrupYield *= r[StirrupStrength]
	s.Area *= r[SteelArea]
	s.Stirrups *= r[SteelArea] / r[StirrupSpacing]
	s.Depth *= r[EffectiveDepth]
	s.Width *= r[Width]
	s.FlangeWidth *= r[Width]
	s.FlangeThickness *= r[FlangeThickness]
	return s.nominal(d.Effect) / d.Nominal
}

// Simulate returns λMF and VMF: the resistance's scatter from materials and dimensions.
func (d *Design) Simulate(sample []Ratios) reliability.Scatter {
	var sum, squares float64
	for i := range sample {
		excess := d.Actual(&sample[i]) - 1
		sum, squares = sum+excess, squares+excess*excess
	}
	n := float64(len(sample))
	bias := 1 + sum/n
	return reliability.Scatter{Bias: bias, COV: math.Sqrt(max(0, squares-sum*sum/n)/(n-1)) / bias}
}
