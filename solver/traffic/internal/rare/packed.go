package rare

import (
	"math"
	"slices"
)

// Packed is some events without their trucks, side by side in memory, as each is read once for every variant.
type Packed struct {
	peaks
	events []packedEvent
	terms  []term // in the order of their events
}

// packedEvent has its place among all that were packed.
type packedEvent struct{ trucks, place int32 }

// Pack takes events whose tails are either all averaged or all normal.
func Pack(events []Event, averaged bool) Packed { return packFrom(math.Inf(-1), events, averaged) }

// packFrom leaves out the events under some effect.
func packFrom(least float64, events []Event, averaged bool) Packed {
	n := len(events)
	p := Packed{peaks{make([]float64, 0, n), make([]float64, 0, n)}, make([]packedEvent, 0, n), make([]term, 0, n)}
	for i := range events {
		e, place := &events[i], len(p.events)
		if e.Effect < least {
			continue
		}
		p.effects, p.rates = append(p.effects, e.Effect), append(p.rates, e.Rate)
		p.events = append(p.events, packedEvent{int32(e.Trucks), int32(place)})
		for _, part := range e.Parts {
			p.terms = append(p.terms, termOf(part, place, averaged))
		}
	}
	return p
}

// AtRates is the same events, each as often as a function of its place says.
func (p Packed) AtRates(rateOf func(event int) float64) Packed {
	p.rates = make([]float64, len(p.events))
	for i := range p.rates {
		p.rates[i] = rateOf(i)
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
	rarer, rates := p.powers(company*trucks), make([]float64, len(least))
	for i, e := range p.events {
		rates[i] = min(p.rates[i]*rarer[e.trucks], 1/days)
	}
	m := peaks{least, rates}.maximum(nil)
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
	// The bounds give their memory to the events that are kept, each after it has been read.
	kept := Packed{peaks{least[:0], most[:0]}, make([]packedEvent, 0, count), make([]term, 0, len(p.terms))}
	terms := p.terms
	for i, e := range p.events[:count] {
		counts := most[i] >= floor && p.rates[i] > 0
		for ; len(terms) > 0 && int(terms[0].event) == i; terms = terms[1:] {
			if counts {
				kept.terms = append(kept.terms, term{int32(len(kept.events)), terms[0].response, terms[0].sizes})
			}
		}
		if counts {
			kept.effects, kept.rates = append(kept.effects, p.effects[i]), append(kept.rates, p.rates[i])
			kept.events = append(kept.events, e)
		}
	}
	return kept
}

// changer turns some events into those of one variant after another, to first order.
type changer struct {
	Packed
	changed peaks
	picked  []int32
	times   []float64 // by the number of trucks: how much more often an event comes
}

func newChanger(p Packed) *changer {
	n := len(p.events)
	return &changer{p, peaks{make([]float64, n), make([]float64, n)}, make([]int32, n), p.powers(1)}
}

// in gives the peaks of a variant. The next call overwrites them.
func (c *changer) in(v *Variant) peaks {
	effects, rates, terms, responses := c.changed.effects, c.rates, c.terms, v.responses
	copy(effects, c.effects)
	for i := range terms {
		t := &terms[i]
		effects[t.event] += t.change(&responses[t.response])
	}
	if v.coin == nil || len(effects) == 0 {
		return peaks{effects, rates}
	}
	if v.trucks != nil {
		rates = append(c.changed.rates[:0], rates...)
		for _, t := range terms {
			rates[t.event] *= v.trucks[t.response]
		}
	}
	return c.halved(peaks{effects, rates}, v)
}

// halved takes one of each two events, twice as often, and with the variant's company.
func (c *changer) halved(all peaks, v *Variant) peaks {
	for trucks := range c.times {
		c.times[trucks] = 2 * math.Pow(v.company, float64(max(0, trucks-1)))
	}
	picked := pick(c.events, v.coin, c.picked)
	half, events, times := peaks{c.changed.effects[:len(picked)], c.changed.rates[:len(picked)]}, c.events, c.times
	for k, i := range picked {
		half.effects[k], half.rates[k] = all.effects[i], all.rates[i]*times[events[i].trucks]
	}
	return half
}

// pick lists the events that a coin takes. It has no branch, as no processor could foresee a coin.
func pick(events []packedEvent, c *coin, room []int32) []int32 {
	tosses, taken := c.first(int(events[len(events)-1].place)/2+1), 0
	for i := range events {
		place := uint32(events[i].place)
		room[taken] = int32(i)
		// This adds 1 if the toss for the event's pair names its side, even or odd.
		taken += int((^uint32(tosses[place/128]>>(place/2%64)) ^ place) & 1)
	}
	return room[:taken]
}
