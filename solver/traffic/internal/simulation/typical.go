package simulation

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"betabook/solver/internal/statics"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/rare"
	"betabook/solver/traffic/internal/station"
)

// Typical is one of the drawn events, which is like most of those that give about the mean of a largest effect.
type Typical struct {
	Effect   float64
	Trucks   []TypicalTruck // from the one that adds most
	Heaviest RecordedTruck  // of the first one's kind
}

// TypicalTruck is a truck of such an event.
type TypicalTruck struct {
	Lane          string
	Axles, Places []float64 // t; m from the span's left end
	Capped        bool
}

// RecordedTruck is a truck of the survey.
type RecordedTruck struct {
	station.Origin
	Code            string
	Axles, Spacings []float64 // t; m
}

// Gross is its weight in t.
func (t RecordedTruck) Gross() float64 { return floats.Sum(t.Axles) }

func (r *simulationRun) recorded(truck int32) RecordedTruck {
	label, t := r.fleet.Labels[truck], r.fleet.Trucks[truck]
	own := RecordedTruck{Code: station.CodeText(label.Code)}
	own.File, own.Row = int(label.File), int(label.Row)
	for k, a := range t {
		own.Axles = append(own.Axles, tidy(float64(a.Tonnes)))
		if k > 0 {
			own.Spacings = append(own.Spacings, tidy(float64(a.Behind-t[k-1].Behind)))
		}
	}
	return own
}

// tidy rounds to what single precision holds.
func tidy(x float64) float64 { return math.Round(x*1e5)/1e5 + 0 }

// pattern is what events of one sort have in common.
type pattern struct{ trucks, axles int }

func leading(e *rare.Event) rare.Standing {
	return slices.MaxFunc(e.On, func(a, b rare.Standing) int { return cmp.Compare(a.Effect, b.Effect) })
}

// typical takes the events nearest to an effect. Of the commonest pattern among them, it picks the one whose leading
// truck has the median weight. A truck that adds under a twentieth is no part of the pattern.
func (r *simulationRun) typical(events []rare.Event, effect float64) *Typical {
	const within = 0.015
	var near []*rare.Event
	for reach := within; near == nil; reach *= 2 {
		for i := range events {
			if e := &events[i]; len(e.On) > 0 && math.Abs(statics.Gravity*e.Effect/effect-1) < reach {
				near = append(near, e)
			}
		}
	}
	patternOf := func(e *rare.Event) (p pattern) {
		for _, s := range e.On {
			if 20*s.Effect > e.Effect {
				p.trucks++
			}
		}
		p.axles = len(r.fleet.Trucks[leading(e).Truck])
		return p
	}
	rates, commonest := map[pattern]float64{}, patternOf(near[0])
	for _, e := range near {
		p := patternOf(e)
		rates[p] += e.Rate
		if rates[p] > rates[commonest] {
			commonest = p
		}
	}
	near = slices.DeleteFunc(near, func(e *rare.Event) bool { return patternOf(e) != commonest })
	grossOf := func(e *rare.Event) float64 { return leading(e).Scale * r.fleet.Trucks[leading(e).Truck].Gross() }
	slices.SortStableFunc(near, func(a, b *rare.Event) int { return cmp.Compare(grossOf(a), grossOf(b)) })
	for left := rates[commonest]/2 - near[0].Rate; left > 0 && len(near) > 1; left -= near[0].Rate {
		near = near[1:]
	}
	return r.describeEvent(near[0])
}

func (r *simulationRun) describeEvent(e *rare.Event) *Typical {
	on := slices.SortedStableFunc(slices.Values(e.On), func(a, b rare.Standing) int {
		return cmp.Compare(b.Effect, a.Effect)
	})
	typical := &Typical{Effect: statics.Gravity * e.Effect, Heaviest: r.recorded(r.heaviestLike(on[0].Entry))}
	for _, s := range on {
		truck := TypicalTruck{Lane: r.lanes[s.Lane].Name, Capped: s.Truck != s.Shape}
		for _, a := range r.fleet.Trucks[s.Truck].Place(nil, s.Front, r.epochs[0].road.Speeds[s.Lane], s.Scale) {
			truck.Axles, truck.Places = append(truck.Axles, a.Load), append(truck.Places, a.At)
		}
		typical.Trucks = append(typical.Trucks, truck)
	}
	return typical
}

// heaviestLike is the heaviest recorded truck of an entry's tail, or else of a tail with as many axles.
func (r *simulationRun) heaviestLike(e fleet.Entry) int32 {
	tail := int(e.Tail)
	if tail < 0 {
		axles := len(r.fleet.Trucks[e.Shape])
		tail = slices.IndexFunc(r.fleet.Tails, func(t fleet.Tail) bool { return t.Axles == axles })
	}
	return r.fleet.HeaviestShapes(tail, 1)[0]
}
