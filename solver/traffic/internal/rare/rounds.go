package rare

import (
	"math"
	"math/rand/v2"
	"slices"

	"betabook/internal/figure"
	"betabook/internal/parallel"
)

const (
	groupsARound, mostRounds = 4000, 12

	// precision is that to which a rate must be known. It is some 0.3% of the effect.
	precision = 0.15
)

// Draws are the groups of a lane or a pair on one line, for the effects that are reached about once in so many days.
type Draws struct {
	days  float64
	humps []*humpDraws
}

// humpDraws are those about one of the line's peaks.
type humpDraws struct {
	group
	lanes  Lanes
	ladder []rung
	rounds [][]Event
	peaks  peaks   // of all the rounds, each of which stands for the whole traffic
	mean   float64 // of the largest effect
	isDone bool
}

// Draws prepares them. None is drawn yet.
func (b *Bridge) Draws(road *Road, lanes Lanes, days float64, seed uint64) *Draws {
	if road.Queue { // Its lanes are independent.
		lanes.Abreast = 1
	}
	d := &Draws{days: days}
	for i, hump := range append([]*Bridge{b}, b.further...) {
		g := group{Bridge: hump, road: road, random: rand.New(rand.NewPCG(seed+uint64(i)<<32, 1))}
		d.humps = append(d.humps, &humpDraws{group: g, lanes: lanes})
	}
	return d
}

// Events draws until the rate of the effects that are sought is known well enough.
func (b *Bridge) Events(road *Road, lanes Lanes, days float64, seed uint64) []Event {
	d := b.Draws(road, lanes, days, seed)
	Race(d)
	return d.Events()
}

// Race draws for some rivals in step. Only the one with the largest effect is wanted precisely, so any other rests
// while it is far behind.
func Race(rivals ...*Draws) {
	const fewestRounds, farBehind = 2, 0.96
	for round, running := 1, rivals; len(running) > 0; round++ {
		parallel.All(len(running), func(i int) { running[i].drawRound() })
		best := slices.Max(figure.Each(rivals, (*Draws).mean))
		running = slices.DeleteFunc(slices.Clone(rivals), func(d *Draws) bool {
			return d.isDone() || round >= fewestRounds && d.mean() < farBehind*best
		})
	}
}

func (d *Draws) drawRound() {
	for _, h := range d.humps {
		if h.isDone {
			continue
		}
		if h.ladder == nil {
			h.ladder = h.ladders(h.road, h.lanes, d.days)
		}
		round := h.drawRound(h.ladder, h.lanes)
		h.rounds, h.peaks = append(h.rounds, round), h.peaks.with(round)
		largest, rounds := h.peaks.maximum(nil), float64(len(h.rounds))
		h.mean, _ = largest.Moments(d.days / rounds)
		h.isDone = rounds == mostRounds || !(h.peaks.errorOfRate(largest, rounds/d.days) > precision)
	}
}

func (d *Draws) isDone() bool {
	return !slices.ContainsFunc(d.humps, func(h *humpDraws) bool { return !h.isDone })
}

// mean is about that of the largest effect, by the draws so far. It takes the worst hump alone.
func (d *Draws) mean() (mean float64) {
	for _, h := range d.humps {
		mean = max(mean, h.mean)
	}
	return mean
}

// Events lists what has been drawn.
func (d *Draws) Events() []Event {
	var all [][]Event
	for _, h := range d.humps {
		all = append(all, h.rounds...)
	}
	events, first := slices.Concat(all...), 0
	for _, h := range d.humps {
		for i := range h.peaks.rates {
			events[first+i].Rate /= float64(len(h.rounds))
		}
		first += len(h.peaks.rates)
	}
	return events
}

// errorOfRate is the relative standard error of the rate at the effects about those that have some rate.
func (p peaks) errorOfRate(m Maximum, rate float64) (worst float64) {
	for _, times := range []float64{2, 0.5} {
		level, sum, squares := m.Level(times*rate)-2*m.step, 0.0, 0.0
		for i, own := range p.rates {
			if p.effects[i] >= level {
				sum, squares = sum+own, squares+own*own
			}
		}
		worst = max(worst, math.Sqrt(squares)/sum)
	}
	return worst
}
