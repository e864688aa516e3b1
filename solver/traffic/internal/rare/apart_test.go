package rare

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"betabook/internal/near"
	"betabook/solver/beam"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/gaps"
)

// A road of point loads, on which no truck follows another of its own lane closely. Its largest moment is a sum over
// the weights of two trucks and their distance.
const (
	pointSpan    = 80.0 // m
	pointDaily   = 4000 // trucks in each lane
	pointSpeed   = 22.0 // m/s, and so the distance within which two trucks are abreast
	pointDays    = 75 * 365
	pointHeadway = pointSpeed * 24 * 3600 / pointDaily
)

// pointRoad has normal weights of 40 ± 5 t, in steps of a quarter tonne.
func pointRoad(variants int) *Road {
	f, weights := &fleet.Fleet{Options: fleet.Options{Variants: variants}}, distuv.Normal{Mu: 40, Sigma: 5}
	var entries []fleet.Entry
	for tonnes := 10.0; tonnes < 80; tonnes += 0.25 {
		truck, share := int32(len(f.Trucks)), weights.Survival(tonnes-0.125)-weights.Survival(tonnes+0.125)
		f.Trucks = append(f.Trucks, fleet.Truck{{Tonnes: float32(tonnes)}})
		entries = append(entries, fleet.Entry{Truck: truck, Shape: truck, Tail: -1, Scale: 1, Share: share})
	}
	f.Lanes = [][]fleet.Entry{entries, entries}
	flow := Flow{Daily: pointDaily, Headway: pointHeadway, Gaps: make(gaps.Gaps, int(Reach(pointSpan)/gaps.Bin)+1)}
	return &Road{Fleet: f, Speeds: []float64{pointSpeed, pointSpeed}, States: []State{{flow, flow}}}
}

// largestOfPairs is the mean of the largest moment. The heavier truck of a pair stands at midspan.
func largestOfPairs(f *fleet.Fleet, abreast float64) (mean float64) {
	const bin, step = 1.0, 0.25 // of the moment, and of the distance
	rates := make([]float64, 4000)
	for distance := step / 2; distance < pointSpan/2; distance += step {
		pairs := pointDaily * 2 * step / pointHeadway
		if distance < pointSpeed {
			pairs *= abreast
		}
		for i, one := range f.Lanes[0] {
			for j, other := range f.Lanes[1] {
				heavier, lighter := f.Trucks[max(i, j)].Gross(), f.Trucks[min(i, j)].Gross()
				moment := heavier*pointSpan/4 + lighter*(pointSpan/4-distance/2)
				rates[int(moment/bin+0.5)] += pairs * one.Share * other.Share
			}
		}
	}
	above := 0.0
	for k := len(rates) - 1; k > 0; k-- {
		above += rates[k]
		mean += bin * (1 - math.Exp(-pointDays*above))
	}
	return mean
}

func TestTrucksThatAreSeldomAbreastGiveTheSumOverAllPairs(t *testing.T) {
	t.Parallel()
	simple := beam.Beam{Spans: []float64{pointSpan}}
	for _, abreast := range []float64{1e-9, 1e-7, 1e-4, 0.3, 1} {
		want := largestOfPairs(pointRoad(0).Fleet, abreast)
		for _, variants := range []int{0, 200} {
			road := pointRoad(variants)
			bridge := NewBridge(simple.Moment(pointSpan/2), road.Fleet, road.Speeds)
			events := bridge.Events(road, Lanes{[]int{0, 1}, abreast, pointSpeed}, pointDays, 1)
			got, _ := MaximumOf(events).Moments(pointDays)
			near.Rel(t, fmt.Sprint("abreast ", abreast, ", variants ", variants), got, want, 0.005)
		}
	}
}

func TestTheOpenPartsOfTheCellsAreAllThatIsNotBesideTheFirstTruck(t *testing.T) {
	for _, within := range []float64{0.2, 0.5, 0.7, 3, 4.6} {
		c, open, sum := &chain{shunned: 10, within: within}, 0.0, 0.0
		for at := range 21 {
			open += c.open(at)
			for draw := 0.05; draw < 1 && c.open(at) > 0; draw += 0.1 {
				offset := c.offset(at, draw)
				sum += offset
				if math.Abs(offset) < within || math.Abs(offset-float64(at-10)) > 0.5 {
					t.Errorf("within %g: cell %d gives the offset %g", within, at, offset)
				}
			}
		}
		near.Abs(t, fmt.Sprint("open cells, within ", within), open, 21-2*within, 1e-12)
		near.Abs(t, fmt.Sprint("the offsets' sum, within ", within), sum, 0, 1e-9)
	}
}
