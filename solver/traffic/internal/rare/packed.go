package rare

import (
	"math"
	"slices"
)

// Packed is some events without their trucks, side by side in memory, as each is read once for every variant.
type Packed struct {
	effects []float64
	events  []packedEvent
	terms   []term // in the order of their events
}

type packedEvent struct {
	rate          float64
	trucks, place int32 // Its place is that among all the events, before any were left out.
}

// Pack takes events whose tails are either all averaged or all normal.
func Pack(events []Event, averaged bool) Packed {
	p := Packed{make([]float64, len(events)), make([]packedEvent, len(events)), make([]term, 0, len(events))}
	for i := range events {
		e := &events[i]
		p.effects[i], p.events[i] = e.Effect, packedEvent{e.Rate, int32(e.Trucks), int32(i)}
		for _, part := range e.Parts {
			p.terms = append(p.terms, termOf(part, i, averaged))
		}
	}
	return p
}

// AtRates is the same events, each as often as a function of its place says.
func (p Packed) AtRates(rateOf func(event int) float64) Packed {
	p.events = slices.Clone(p.events)
	for i := range p.events {
		p.events[i].rate = rateOf(i)
	}
	return p
}

// bounds gives the least and the most that each event's effect can be in any of some variants.
func (p Packed) bounds(variants []Variant) (least, most []float64) {
	low, high := slices.Clone(variants[0].responses), slices.Clone(variants[0].responses)
	for _, v := range variants[1:] {
		for i, own := range v.responses {
			for k, share := range own {
				low[i][k], high[i][k] = min(low[i][k], share), max(high[i][k], share)
			}
		}
	}
	least, most = slices.Clone(p.effects), slices.Clone(p.effects)
	for _, t := range p.terms {
		for k, size := range t.sizes {
			down, up := size*low[t.response][k], size*high[t.response][k]
			if size < 0 {
				down, up = up, down
			}
			least[t.event], most[t.event] = least[t.event]+down, most[t.event]+up
		}
	}
	return least, most
}

// surelyPassed is an effect that the largest of some days passes in every variant. It takes the least effects of the
// events. None counts for more than once in those days, so that the answer holds whichever half of them is taken.
func (p Packed) surelyPassed(least []float64, variants []Variant, days float64) float64 {
	company, trucks := 1.0, 1.0 // the lowest multiples
	for _, v := range variants {
		company = min(company, v.company)
		for _, times := range v.trucks {
			trucks = min(trucks, times)
		}
	}
	rarer, peaks := p.powers(company*trucks), make([]peak, 0, len(least))
	for i, e := range p.events {
		peaks = append(peaks, peak{least[i], min(e.rate*rarer[e.trucks], 1/days)})
	}
	m := maximumOfPeaks(peaks, make([]float64, steps+1))
	return m.Level(2*certain/days) - 2*m.step
}

// powers lists those of a number, up to the most trucks that an event has.
func (p Packed) powers(of float64) []float64 {
	powers := []float64{1}
	for _, e := range p.events {
		for int(e.trucks) >= len(powers) {
			powers = append(powers, math.Pow(of, float64(len(powers))))
		}
	}
	return powers
}

// deciding leaves out the events that cannot be the largest of some days in any of the variants.
func (p Packed) deciding(variants []Variant, days float64) Packed {
	least, most := p.bounds(variants)
	floor, count := p.surelyPassed(least, variants, days), len(p.events)
	if variants[0].coin != nil {
		count -= count % 2
	}
	kept := Packed{least[:0], make([]packedEvent, 0, count), make([]term, 0, len(p.terms))}
	terms := p.terms
	for i, e := range p.events[:count] {
		counts := most[i] >= floor && e.rate > 0
		for ; len(terms) > 0 && int(terms[0].event) == i; terms = terms[1:] {
			if counts {
				kept.terms = append(kept.terms, term{int32(len(kept.events)), terms[0].response, terms[0].sizes})
			}
		}
		if counts {
			kept.effects, kept.events = append(kept.effects, p.effects[i]), append(kept.events, e)
		}
	}
	return kept
}

// changer turns some events into those of one variant after another, to first order.
type changer struct {
	Packed
	changed []float64
	peaks   []peak
	times   []float64 // by the number of trucks: how much more often an event comes
}

func newChanger(p Packed) *changer {
	return &changer{p, make([]float64, len(p.events)), make([]peak, len(p.events)), p.powers(1)}
}

// in gives the peaks of a variant. The next call overwrites them.
func (c *changer) in(v *Variant) []peak {
	changed, peaks := c.changed, c.peaks
	copy(changed, c.effects)
	for i := range c.terms {
		t := &c.terms[i]
		changed[t.event] += t.change(&v.responses[t.response])
	}
	for trucks := 2; trucks < len(c.times); trucks++ {
		c.times[trucks] = c.times[trucks-1] * v.company
	}
	for i, e := range c.events {
		peaks[i] = peak{changed[i], e.rate * c.times[e.trucks]}
	}
	if v.trucks != nil {
		for _, t := range c.terms {
			peaks[t.event].rate *= v.trucks[t.response]
		}
	}
	if v.coin == nil || len(peaks) == 0 {
		return peaks
	}
	tosses, taken := v.coin.first(int(c.events[len(peaks)-1].place)/2+1), 0
	for i, e := range c.events { // It has no branch, as no processor could foresee a coin.
		peaks[taken] = peak{peaks[i].effect, 2 * peaks[i].rate}
		pair, side := uint64(e.place)/2, uint64(e.place)%2
		taken += int(1 ^ side ^ tosses[pair/64]>>(pair%64)&1)
	}
	return peaks[:taken]
}
