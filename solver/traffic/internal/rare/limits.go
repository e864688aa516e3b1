package rare

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"betabook/solver/traffic/internal/fleet"
)

// IfLognormal is the mean with lognormal tails, each as steep as the normal one amid its fitted trucks.
func IfLognormal(events []Event, tails []fleet.Tail, days float64) float64 {
	if tails[0].Averaged != nil {
		var curves []fleet.Curve
		for _, t := range tails {
			curves = append(curves, t.Averaged.Lognormal)
		}
		return Pack(events, true).Predict([]Variant{Following(curves, tails)}, days).Mean
	}
	events = slices.Clone(events)
	for i, e := range events {
		for _, part := range e.Parts {
			t := tails[part.Tail]
			weight := t.Pivot * part.Effect / (part.Effect - part.Excess)
			events[i].Effect += part.Effect * (t.Middle*math.Exp(weight/t.Middle-1)/weight - 1)
		}
	}
	mean, _ := MaximumOf(events).Moments(days)
	return mean
}

// Relevant leaves out the events that are too small to be the largest in any variant. A normal tail's variants differ
// little, but an averaged one may be bounded.
func Relevant(events []Event, averaged bool, days float64) []Event {
	least := leastRelevant(events, averaged, days)
	return slices.DeleteFunc(slices.Clone(events), func(e Event) bool { return e.Effect < least })
}

// PackRelevant packs the events that [Relevant] keeps.
func PackRelevant(events []Event, averaged bool, days float64) Packed {
	return packFrom(leastRelevant(events, averaged, days), events, averaged)
}

func leastRelevant(events []Event, averaged bool, days float64) float64 {
	const negligible = 300 // times in the period; so common an effect is never the largest
	least := MaximumOf(events).Level(negligible / days)
	if averaged {
		return 0.75 * least
	}
	return 0.95 * least
}

// Prediction is the largest effect over some equally likely variants.
type Prediction struct {
	Mean   float64
	Limits [2]float64 // of the variants' means, at 95%

	// The standard deviations: of the traffic within a variant, and of the variants' means.
	Within, Between float64

	// Characteristic is the mean over the variants of the effect that returns once in 1,000 years.
	Characteristic       float64
	CharacteristicLimits [2]float64
}

// CharacteristicRate is once in 1,000 years, as a rate a day (EN 1991-2).
const CharacteristicRate = 1 / 365_000.0

// Predict finds the largest effect of some days in each variant.
func (events Packed) Predict(variants []Variant, days float64) (p Prediction) {
	means, levels := make([]float64, len(variants)), make([]float64, len(variants))
	all, room := newChanger(events.deciding(variants, days)), make([]float64, steps+1)
	for i, v := range variants {
		var deviation float64
		largest := all.in(&v).maximum(room)
		means[i], deviation = largest.Moments(days)
		levels[i] = (1 + v.off) * largest.Level(CharacteristicRate)
		means[i] *= 1 + v.off
		p.Within += deviation * deviation / float64(len(variants))
	}
	p.Mean, p.Between = stat.PopMeanStdDev(means, nil)
	p.Within, p.Limits = math.Sqrt(p.Within), fleet.Limits95(means)
	p.Characteristic, p.CharacteristicLimits = stat.Mean(levels, nil), fleet.Limits95(levels)
	return p
}
