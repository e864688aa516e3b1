package rare

import (
	"math"
	"slices"
	"sort"
)

// Maximum is the distribution of the largest effect in some days: F(x) = exp(−days · the rate of events above x).
type Maximum struct {
	step  float64
	above []float64 // the rate of events above each step, a day
}

// steps is how many there are up to the largest event.
const steps = 2000

// MaximumOf sums the rates of some events.
func MaximumOf(events []Event) Maximum { return peaks{}.with(events).maximum(nil) }

// peaks is all that the largest effect needs of some events.
type peaks struct{ effects, rates []float64 }

func (p peaks) with(events []Event) peaks {
	p.effects, p.rates = slices.Grow(p.effects, len(events)), slices.Grow(p.rates, len(events))
	for i := range events {
		p.effects, p.rates = append(p.effects, events[i].Effect), append(p.rates, events[i].Rate)
	}
	return p
}

// maximum keeps its rates in the room, if there is any.
func (p peaks) maximum(room []float64) Maximum {
	largest := 0.0
	for _, effect := range p.effects {
		if effect > largest {
			largest = effect
		}
	}
	room = append(room[:0], make([]float64, steps+1)...)
	m := Maximum{largest / (steps - 1), room}
	perStep, rates := 1/m.step, p.rates[:len(p.effects)]
	for i, effect := range p.effects {
		if effect <= 0 {
			continue
		}
		room[int(effect*perStep+0.5)] += rates[i]
	}
	sum := room[steps]
	for k := steps - 1; k >= 0; k-- {
		sum += room[k]
		room[k] = sum
	}
	return m
}

// certain is so many events above an effect that their absence is beyond chance.
const certain = 30

// Moments gives the mean and the standard deviation.
func (m Maximum) Moments(days float64) (mean, deviation float64) {
	squares, below := 0.0, 1.0
	for k := steps - 1; k >= 0 && days*m.above[k+1] < certain; k-- {
		if m.above[k] > m.above[k+1] {
			x, lower := m.step*float64(k), math.Exp(-days*m.above[k])
			mean, squares, below = mean+x*(below-lower), squares+x*x*(below-lower), lower
		}
	}
	return mean, math.Sqrt(max(0, squares-mean*mean))
}

// Rate is that of the events above an effect, a day.
func (m Maximum) Rate(effect float64) float64 { return m.above[min(steps, int(effect/m.step)+1)] }

// Level is the effect that is exceeded at some rate a day.
func (m Maximum) Level(rate float64) float64 {
	return m.step * float64(sort.Search(len(m.above), func(k int) bool { return m.above[k] <= rate }))
}

// Cause is what the largest event of a period is usually made of.
type Cause struct {
	Trucks float64 // on the bridge, on average
	Queue  float64 // the probability that it is a queue
	Capped float64 // the probability that one of its trucks has an axle at the cap
	Tail   int     // that adds most to it; −1 if none adds a fifth
}

// Chances are in proportion to each event's probability of being the largest in some days.
func Chances(events []Event, days float64) []float64 {
	m, chances := MaximumOf(events), make([]float64, len(events))
	for i := range events {
		chances[i] = events[i].Rate * math.Exp(-days*m.Rate(events[i].Effect))
	}
	return chances
}

// CauseOf weighs each event by its chance of being the largest.
func CauseOf(events []Event, tails int, days float64) Cause {
	c, sum, byTail := Cause{Tail: -1}, 0.0, make([]float64, tails)
	for i, chance := range Chances(events, days) {
		e := &events[i]
		sum, c.Trucks = sum+chance, c.Trucks+chance*float64(e.Trucks)
		if slices.ContainsFunc(e.On, func(s Standing) bool { return s.Truck != s.Shape }) {
			c.Capped += chance
		}
		if e.Queue {
			c.Queue += chance
		}
		for _, part := range e.Parts {
			byTail[part.Tail] += chance * part.Effect / e.Effect
		}
	}
	if most := slices.Max(byTail); 5*most > sum {
		c.Tail = slices.Index(byTail, most)
	}
	c.Trucks, c.Queue, c.Capped = c.Trucks/sum, c.Queue/sum, c.Capped/sum
	return c
}
