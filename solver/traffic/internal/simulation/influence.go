package simulation

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"betabook/internal/parallel"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/rare"
)

// Influence is what one record does to the lifetime moments of the shortest span and the longest.
type Influence struct {
	RecordedTruck
	Change   float64 // the largest without it, as a share of that moment
	Span     float64
	TwoLanes bool
}

// keepEvents holds on to those of a span's moment, if it is the shortest or the longest.
func (r *simulationRun) keepEvents(span int, moment [2]candidate) {
	if !r.Averaged || span > 0 && span < len(r.Spans)-1 {
		return
	}
	for lanes, c := range moment {
		c.events, c.span = rare.Relevant(c.events, true, r.periodDays()), r.Spans[span]
		r.kept[min(span, 1)][lanes] = c
	}
}

func (r *simulationRun) keptEvents() []candidate {
	all := slices.Concat(r.kept[0][:], r.kept[1][:])
	return slices.DeleteFunc(all, func(c candidate) bool { return c.events == nil })
}

// suspect is a recorded truck in a tail, which may matter by its weight or by its shape.
type suspect struct{ tail, truck int32 }

// sharesOf gives each key's largest part in one of the kept moments. A truck without a key counts for none.
func sharesOf[Key comparable](r *simulationRun, keyOf func(rare.Standing) (Key, bool)) map[Key]float64 {
	largest := map[Key]float64{}
	for _, c := range r.keptEvents() {
		own, sum := map[Key]float64{}, 0.0
		for i, chance := range rare.Chances(c.events, r.periodDays()) {
			sum += chance
			for _, s := range c.events[i].On {
				if key, has := keyOf(s); has {
					own[key] += chance * s.Effect / c.events[i].Effect
				}
			}
		}
		for key, part := range own {
			largest[key] = max(largest[key], part/sum)
		}
	}
	return largest
}

// suspects are the trucks whose shapes add most to the moments, and the heaviest of each tail that adds to them.
// One that stands above a void can matter even if its tail seldom governs.
func (r *simulationRun) suspects() []suspect {
	const byShape, byWeight, slight, much = 10, 5, 0.002, 0.25
	shapes := sharesOf(r, func(s rare.Standing) (suspect, bool) { return suspect{s.Tail, s.Shape}, s.Tail >= 0 })
	found := slices.SortedFunc(maps.Keys(shapes), func(a, b suspect) int {
		return cmp.Or(cmp.Compare(shapes[b], shapes[a]), cmp.Compare(a.truck, b.truck))
	})
	found = found[:min(len(found), byShape)]
	byTail := sharesOf(r, func(s rare.Standing) (int32, bool) { return s.Tail, true })
	for tail := range int32(len(r.fleet.Tails)) {
		heaviest := 1
		if byTail[tail] > much {
			heaviest = byWeight
		}
		for _, truck := range r.fleet.HeaviestShapes(int(tail), heaviest) {
			if own := (suspect{tail, truck}); byTail[tail] > slight && !slices.Contains(found, own) {
				found = append(found, own)
			}
		}
	}
	return found
}

// findInfluences fits each suspect's tail again without it, and weighs the same events anew.
func (r *simulationRun) findInfluences(ctx context.Context) error {
	const listed, count = 10, 24 // variants; the same ones with and without, so that few will do
	curves := make([][]fleet.Curve, len(r.fleet.Tails))
	for i, t := range r.fleet.Tails {
		curves[i] = t.Averaged.Curves(count)
	}
	loads, suspects := r.keptEvents(), r.suspects()
	usual, with := r.variantsOf(curves), make([]float64, len(loads))
	packed := make([]rare.Packed, len(loads))
	for i, c := range loads {
		packed[i] = rare.Pack(c.events, true)
		with[i] = packed[i].Predict(usual, r.periodDays()).Mean
	}
	found := make([]Influence, len(suspects))
	err := parallel.Each(ctx, len(suspects), func(k int) error {
		s, own := suspects[k], slices.Clone(curves)
		if tail := r.fleet.Tails[s.tail].Averaged.Without(r.fleet.Trucks[s.truck].Gross()); tail != nil {
			own[s.tail] = tail.Curves(count)
		}
		found[k].RecordedTruck = r.recorded(s.truck)
		variants := r.variantsOf(own)
		for i, c := range loads {
			without := packed[i].AtRates(r.ratesWithout(c.events, s))
			change := without.Predict(variants, r.periodDays()).Mean/with[i] - 1
			if math.Abs(change) >= math.Abs(found[k].Change) {
				found[k].Change, found[k].Span, found[k].TwoLanes = change, c.span, len(c.set.Indices) > 1
			}
		}
		return nil
	})
	slices.SortStableFunc(found, func(a, b Influence) int {
		return cmp.Compare(math.Abs(b.Change), math.Abs(a.Change))
	})
	r.Influences = found[:min(len(found), listed)]
	return err
}

// variantsOf takes some curves of each tail.
func (r *simulationRun) variantsOf(byTail [][]fleet.Curve) (variants []rare.Variant) {
	for i := range byTail[0] {
		var curves []fleet.Curve
		for _, own := range byTail {
			curves = append(curves, own[i])
		}
		variants = append(variants, rare.Following(curves, r.fleet.Tails))
	}
	return variants
}

// ratesWithout drops the events with a truck of one shape, and lets the tail's other shapes take its place.
// A shape that stands for several records loses one of them.
func (r *simulationRun) ratesWithout(events []rare.Event, s suspect) func(event int) float64 {
	share, left := r.fleet.Tails[s.tail].ShareOf(s.truck)
	rest := 1 - share*(1-left)
	return func(event int) float64 {
		e := &events[event]
		rate := e.Rate
		for i := range e.On {
			on := &e.On[i]
			if on.Shape == s.truck && on.Tail == s.tail {
				rate *= left
			}
			if on.Tail == s.tail && rest > 0 {
				rate /= rest
			}
		}
		return rate
	}
}
