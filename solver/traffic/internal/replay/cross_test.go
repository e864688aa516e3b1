package replay

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"betabook/internal/near"
	"betabook/solver/beam"
	"betabook/solver/traffic/internal/fleet"
)

// busyDay has so many trucks in two lanes that most have company.
func busyDay(seed uint64) *day {
	random, store, millis := rand.New(rand.NewPCG(seed, 1)), Store{}, 1.0
	for range 60 {
		millis += 100 + 2000*random.ExpFloat64()
		load := 3 + 9*random.Float64()
		store.Add(0, Passage{Millis: int32(millis), Speed: 15 + 10*random.Float32(), Stream: uint8(random.IntN(2))},
			fleet.AppendTruck(nil, []float64{5, load, load}, []float64{3 + 5*random.Float64(), 1.3}))
	}
	return store.All()[0]
}

// byExhaustion sweeps all of a day's axles over a line at once, and holds every truck against every other.
func byExhaustion(c *crosser, line beam.Line, movers []*mover, twoLanes bool) (effect float64, company int) {
	var axles []beam.Axle
	for _, m := range movers {
		axles = c.place(axles, m, 0)
		if slices.ContainsFunc(movers, func(other *mover) bool {
			return other.enters < m.enters && other.leaves > m.enters && twoLanes == (other.lane != m.lane)
		}) {
			company++
		}
	}
	_, greatest := line.Extremes(axles, 0, math.Inf(1))
	return greatest.Effect, company
}

// On a continuous girder one truck relieves another, so the heaviest alone is too high a guess.
func TestADaysWorstIsThatOfAllItsAxles(t *testing.T) {
	simple, continuous := beam.Beam{Spans: []float64{40}}, beam.Beam{Spans: []float64{30, 45, 30}}
	p := &Plan{
		Lanes: []Lane{{Streams: []int{0}}, {Streams: []int{1}, Backwards: true}}, Sets: []Set{{0}, {1}, {0, 1}},
		Spans: []Span{
			NewSpan(simple.Moment(20), simple.Reaction(0), simple.Reaction(1)),
			NewSpan(continuous.Moment(12), continuous.Moment(30), continuous.Moment(30).Negated()),
		},
	}
	for seed := range uint64(30) {
		today := p.sorted(busyDay(seed))
		for i, bySpan := range p.crossAll(arranged{}, today) {
			for s, crossing := range bySpan {
				c, movers := &crosser{Plan: p, span: &p.Spans[s]}, []*mover{}
				for _, lane := range p.Sets[i] {
					own := moversOf(lane, arranged{}, today, new([]mover))
					drive(own, c.span.Lines[0].Length())
					movers = append(movers, own...)
				}
				for k, line := range c.span.Lines {
					what := fmt.Sprint("seed ", seed, ", set ", i, ", span ", s, ", line ", k)
					effect, company := byExhaustion(c, line, movers, len(p.Sets[i]) > 1)
					near.Rel(t, what, crossing.Worst[k].Effect, effect, 1e-5)
					near.Abs(t, what+", company", float64(crossing.Company), float64(company), 0)
				}
			}
		}
	}
}
