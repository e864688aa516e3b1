package replay

import (
	"math"
	"slices"

	"betabook/solver/beam"
)

// Event is the trucks on a span when an effect is largest. Effects are in t times the line's unit.
type Event struct {
	Effect float64
	Millis int64 // since 1970
	Trucks []Standing
}

// Standing is a truck in an event.
type Standing struct {
	Passage
	Lane  int
	Axles []beam.Axle // where they stand
}

// Crossing is what the trucks of one or two lanes did to one span.
type Crossing struct {
	Worst   []Event // by line
	Company int     // trucks that entered while one of their own lane was on it; with two lanes, one of the other
}

// crosser follows the trucks that are on a span.
type crosser struct {
	*Plan
	span   *Span
	day    int64
	on     []*mover
	axles  []beam.Axle
	blocks []block // of those that are on, once they are asked for

	worst []Event
	light float64 // t; trucks that weigh no more together cannot pass the worst on any line
}

// company counts the trucks of one lane, or of two, that enter while another is on the span.
func company(movers []*mover, twoLanes bool) (count int) {
	var occupied [2]float64 // until when, by the first truck's lane and by the other
	for _, m := range movers {
		own := oneIf(m.lane != movers[0].lane)
		if m.enters >= 0 {
			count += oneIf(occupied[own^oneIf(twoLanes)] > m.enters)
		}
		if m.leaves > occupied[own] {
			occupied[own] = m.leaves
		}
	}
	return count
}

// oneIf needs no branch.
func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// worstOf finds the worst event on each line. It looks only above a guess, which spares most trucks a closer look,
// and again from 0 if that was too high.
func (c *crosser) worstOf(movers []*mover, guesses []float64) []Event {
	const spare = 1e-6
	c.worst = make([]Event, len(guesses))
	for line, guess := range guesses {
		c.worst[line].Effect = (1 - spare) * guess
	}
	c.follow(movers)
	wasTooHigh := false
	for line, e := range c.worst {
		if e.Effect > 0 && e.Trucks == nil {
			c.worst[line].Effect, wasTooHigh = 0, true
		}
	}
	if wasTooHigh {
		c.follow(movers)
	}
	return c.worst
}

// alone is what a truck, if there is one, does to each line by itself.
func (c *crosser) alone(m *mover) []float64 {
	effects := make([]float64, len(c.span.Lines))
	for line := 0; line < len(effects) && m != nil; line++ {
		c.axles = c.place(c.axles[:0], m, m.enters)
		effects[line] = c.span.Lines[line].Greatest(c.axles).Effect
	}
	return effects
}

// follow looks at the span whenever a truck enters it. A train is the trucks that have entered since it was empty.
func (c *crosser) follow(movers []*mover) {
	c.on = c.on[:0]
	c.findLight()
	occupied, gross := math.Inf(-1), 0.0 // of the train
	first, known := 0, 0                 // its first truck, and the first that is not yet among those on the span
	for i, m := range movers {
		// A truck starts a new train unless it joins one. No processor could foresee that, so there is no branch.
		joins := oneIf(occupied > m.enters)
		first, gross = i-joins*(i-first), m.gross+float64(joins)*gross
		if m.leaves > occupied {
			occupied = m.leaves
		}
		if gross <= c.light || m.enters < 0 {
			continue
		}
		next := math.Inf(1)
		if i+1 < len(movers) {
			next = movers[i+1].enters
		}
		c.on, known = append(c.on, movers[max(first, known):i+1]...), i+1
		c.lookBetween(m.enters, next)
	}
}

func (c *crosser) findLight() {
	c.light = math.Inf(1)
	for line, e := range c.worst {
		if peak := c.span.roofs[line].peak; peak > 0 {
			c.light = min(c.light, e.Effect/peak)
		}
	}
}

// lookBetween takes the time from one truck's entering to the next one's.
func (c *crosser) lookBetween(from, to float64) {
	staying, gross := c.on[:0], 0.0
	for _, m := range c.on {
		if m.leaves > from {
			staying, gross = append(staying, m), gross+m.gross
		}
	}
	c.on, c.blocks = staying, c.blocks[:0]
	for i := range c.span.roofs {
		roof, worst := &c.span.roofs[i], c.worst[i].Effect
		if gross*roof.peak > worst && roof.mayPass(worst, c.blocksAt(from), to-from) {
			c.try(i, from, to)
		}
	}
}

func (c *crosser) blocksAt(time float64) []block {
	for _, m := range c.on[len(c.blocks):] {
		front := m.speed * (time - m.enters)
		b := block{m.gross, front - m.wheelbase, front, m.speed}
		if length := c.span.Lines[0].Length(); c.Lanes[m.lane].Backwards {
			b.left, b.right, b.speed = length-b.right, length-b.left, -b.speed
		}
		c.blocks = append(c.blocks, b)
	}
	return c.blocks
}

func (c *crosser) place(to []beam.Axle, m *mover, time float64) []beam.Axle {
	travelled := m.speed * (time - m.enters)
	if c.Lanes[m.lane].Backwards {
		return m.truck().Place(to, c.span.Lines[0].Length()-travelled, -m.speed, 1)
	}
	return m.truck().Place(to, travelled, m.speed, 1)
}

// try finds the largest effect until the next truck enters.
func (c *crosser) try(line int, from, to float64) {
	c.axles = c.axles[:0]
	for _, m := range c.on {
		c.axles = c.place(c.axles, m, from)
	}
	largest := c.span.Lines[line].GreatestBetween(c.axles, 0, to-from)
	if largest.Effect <= c.worst[line].Effect {
		return
	}
	time := from + largest.Time
	c.worst[line] = Event{Effect: largest.Effect, Millis: c.day*dayMillis + int64(1000*time)}
	for _, m := range slices.DeleteFunc(slices.Clone(c.on), func(m *mover) bool { return m.leaves < time }) {
		c.worst[line].Trucks = append(c.worst[line].Trucks,
			Standing{*m.passage, m.lane, c.place(nil, m, time)})
	}
	c.findLight()
}
