package rare

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat"

	"betabook/internal/near"
	"betabook/solver/traffic/internal/fleet"
)

// changedOneByOne applies a variant of normal tails to every event that its coin picks.
func changedOneByOne(events []Event, v Variant) (changed []Event) {
	tosses := v.coin.first(len(events))
	for pair := range len(events) / 2 {
		e := events[2*pair+int(tosses[pair/64]>>(pair%64)&1)]
		e.Rate *= 2
		for range e.Trucks - 1 {
			e.Rate *= v.company
		}
		for _, part := range e.Parts {
			deviation, shift := v.responses[part.Tail][0], v.responses[part.Tail][1]
			e.Effect += part.Excess*deviation + (part.Effect-part.Excess)*shift
			e.Rate *= v.trucks[part.Tail]
		}
		changed = append(changed, e)
	}
	return changed
}

func TestLeavingOutSmallEventsChangesNoPrediction(t *testing.T) {
	t.Parallel()
	const days = 1000
	tails := []fleet.Tail{
		{Trucks: 900, Fitted: 60, Freedom: 62}, {Trucks: 4, Fitted: 4, Freedom: 10, Pivot: 70, Deviation: 9},
	}
	for seed := range uint64(20) {
		random, events := rand.New(rand.NewPCG(seed, 1)), make([]Event, 2001)
		for i := range events { // Small ones are common, and a few stand for very many.
			size := random.Float64()
			e := Event{Effect: 100 + 200*size, Trucks: 1 + random.IntN(3)}
			e.Rate = (1 - size) * (1 - size) * (1 - size) / days / (1e-3 + random.Float64())
			for range random.IntN(e.Trucks + 1) {
				effect := 60*random.Float64() - 10
				e.Parts = append(e.Parts, Part{Tail: random.IntN(2), Effect: effect, Excess: effect * size / 3})
			}
			events[i] = e
		}
		variants, packed := Variants(tails, 50, 20, seed), Pack(events, false)
		if kept := len(packed.deciding(variants, days).events); kept == len(events)-1 {
			t.Errorf("seed %d: no event was left out", seed)
		}
		var means []float64
		for _, v := range variants {
			mean, _ := MaximumOf(changedOneByOne(events, v)).Moments(days)
			means = append(means, mean)
		}
		near.Rel(t, fmt.Sprint("seed ", seed), packed.Predict(variants, days).Mean, stat.Mean(means, nil), 1e-9)
	}
}
