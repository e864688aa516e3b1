package fleet

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"betabook/solver/traffic/internal/tails"
)

// shape is a recorded truck that lends a tail its spacings and the shares of its axles.
type shape struct {
	truck   int32
	records float64 // that it stands for
	trucks  float64 // the same, as they count in the tail
}

// tailsOf takes how many times a kind's trucks pass in the period.
func (f *Fleet) tailsOf(p Population, byLane kind, times float64) []Tail {
	switch n := byLane.trucks(); {
	case n == 0:
		return nil
	case f.Variants > 0:
		return []Tail{f.fitAveraged(byLane.heaviest(tails.Needed(n)), n, byLane.axles(), times, p.Permit)}
	default:
		return fitTails(byLane.heaviest(neededOf(n)), n, mostBreaks)
	}
}

func (f *Fleet) addKind(p Population, byLane kind, fitted []Tail) {
	lanes := f.Lanes
	if p.Alone {
		lanes = f.Alone
	}
	shapes := make([][]shape, len(fitted))
	for lane, classes := range byLane {
		for _, c := range classes {
			c.each(fitted, func(e example, trucks, outside float64) {
				index := int32(len(f.Trucks))
				f.Trucks, f.Labels = append(f.Trucks, e.truck), append(f.Labels, e.label)
				for i, tail := range fitted {
					if share := tail.borrowsFrom(e.truck.Gross()); share > 0 {
						shapes[i] = append(shapes[i], shape{index, trucks, share * trucks})
					}
				}
				if outside > 0 {
					asRecorded := Entry{Truck: index, Tail: -1, Shape: index, Scale: 1, Share: outside}
					lanes[lane] = append(lanes[lane], asRecorded)
				}
			})
		}
	}
	for i, tail := range fitted {
		var byAxles []float64
		for _, s := range shapes[i] {
			*at(&byAxles, len(f.Trucks[s.truck])) += s.trucks
		}
		tail.Axles, tail.Permit, tail.shapes = floats.MaxIdx(byAxles), p.Permit, shapes[i]
		f.addTail(lanes, tail, byLane)
	}
}

// heaviest lists at least so many weights, in falling order, unless there are fewer.
func (k kind) heaviest(needed int) (weights []float64) {
	classes, top := slices.Concat(k...), 0
	for _, c := range classes {
		top = max(top, len(c.weights))
	}
	for step := top; step >= 0 && len(weights) < needed; step-- {
		for _, c := range classes {
			weights = append(weights, slices.Repeat([]float64{float64(step) / stepsATonne}, c.count(step, step))...)
		}
	}
	return weights
}

// axles is their number on the trucks of a kind that has only one.
func (k kind) axles() int {
	for _, c := range slices.Concat(k...) {
		if last := len(c.strata) - 1; last >= 0 {
			return len(c.strata[last].examples[0].truck)
		}
	}
	return 0
}

// addTail gives each shape its own steps of z, offset so that together they lie close.
func (f *Fleet) addTail(lanes [][]Entry, tail Tail, byLane kind) {
	const entries, fewestSteps, mostSteps, golden = 4000, 12, 120, 0.6180339887498949
	steps := min(max(entries/len(tail.shapes), fewestSteps), mostSteps)
	width := (tail.lastZ() - tail.fromZ) / float64(steps)
	var drawn []Entry
	var shares []float64
	for i, s := range tail.shapes {
		_, offset := math.Modf(0.5 + golden*float64(i))
		for step := range steps {
			z := tail.fromZ + (float64(step)+offset)*width
			drawn, shares = append(drawn, f.scaled(s.truck, tail, z)), append(shares, s.trucks*math.Exp(-z*z/2))
		}
	}
	floats.Scale(1/floats.Sum(shares), shares)
	for lane, classes := range byLane {
		trucks := 0
		for _, c := range classes {
			trucks += c.count(stepOf(tail.Lightest), stepOf(tail.Heaviest))
		}
		for i, e := range drawn {
			e.Share = float64(trucks) * shares[i]
			if trucks > 0 {
				lanes[lane] = append(lanes[lane], e)
			}
		}
	}
	f.Tails = append(f.Tails, tail)
}

// scaled brings a recorded truck to the weight that the next tail has at some z.
func (f *Fleet) scaled(recorded int32, tail Tail, z float64) Entry {
	e := Entry{Truck: recorded, Tail: int32(len(f.Tails)), Shape: recorded}
	e.Scale = max(0.1, tail.At(z)/f.Trucks[recorded].Gross())
	if tail.Averaged != nil {
		e.Place = tail.Averaged.placeOf(z)
	}
	if capped := f.Trucks[recorded].capped(e.Scale, f.MostAxle); capped != nil {
		e.Truck, e.Scale = int32(len(f.Trucks)), 1
		f.Trucks, f.Labels = append(f.Trucks, capped), append(f.Labels, f.Labels[recorded])
	}
	return e
}

// ShareOf is the part of a tail's trucks that have the shape of a recorded one, and how much of that would be left
// without one record.
func (t Tail) ShareOf(recorded int32) (share, left float64) {
	all := 0.0
	for _, s := range t.shapes {
		all += s.trucks
		if s.truck == recorded {
			share, left = s.trucks, max(0, 1-1/s.records)
		}
	}
	return share / all, left
}

// HeaviestShapes lists up to so many of the recorded trucks behind a tail, from the heaviest.
func (f *Fleet) HeaviestShapes(tail, most int) (trucks []int32) {
	for _, s := range f.Tails[tail].shapes {
		trucks = append(trucks, s.truck)
	}
	slices.SortStableFunc(trucks, func(a, b int32) int { return cmp.Compare(f.Trucks[b].Gross(), f.Trucks[a].Gross()) })
	return trucks[:min(len(trucks), most)]
}
