package beam

import (
	"math"
	"slices"
	"sync"
)

// Axle is a load that moves along the beam.
type Axle struct {
	Load  float64
	At    float64 // where it is at time 0
	Speed float64 // negative if it moves to the left; never 0
}

// Extreme is an effect, and when it occurs. At a jump it is the limit from either side.
type Extreme struct{ Effect, Time float64 }

// crossing is when an axle passes a knot.
type crossing struct {
	time       float64
	axle, knot int32
}

// Extremes returns the least and the greatest effect of some axles between two times, which may be infinite.
// Between the instants at which axles pass knots, the effect is a cubic in time, so both are exact.
func (l Line) Extremes(axles []Axle, from, to float64) (least, greatest Extreme) {
	var room [fewCrossings]crossing
	var crossings []crossing
	if len(l.knots)*len(axles) <= len(room) {
		crossings = inOrder(l.unsorted(room[:0], axles))
	} else {
		s := sorters.Get().(*sorter)
		defer sorters.Put(s)
		crossings = s.crossings(l, axles)
	}
	if len(crossings) == 0 {
		return least, greatest
	}
	least.Effect, greatest.Effect = math.Inf(1), math.Inf(-1)
	consider := func(effect, time float64) {
		margin := rounding * math.Abs(effect)
		if effect+margin < least.Effect {
			least = Extreme{effect, time}
		}
		if effect-margin > greatest.Effect {
			greatest = Extreme{effect, time}
		}
	}
	now, last := crossings[0].time, crossings[len(crossings)-1].time
	if from < now {
		consider(0, min(now, to))
	}
	if to >= last {
		consider(0, max(last, from))
	}
	var effect cubic // in the time from now
	for _, c := range crossings {
		start, end := now, c.time
		if start < from { // these are far quicker than min and max, which must look for NaN
			start = from
		}
		if end > to {
			end = to
		}
		if c.time-now > sameTime && start <= end {
			consider(effect.at(start-now), start)
			consider(effect.at(end-now), end)
			if effect.mayTurn(start-now, end-now) {
				for _, s := range effect.stationary() {
					if now+s > start && now+s < end {
						consider(effect.at(s), now+s)
					}
				}
			}
		}
		effect.shift(c.time - now)
		now = c.time
		effect.pass(&axles[c.axle], &l.jumps[c.knot])
	}
	return least, greatest
}

// Peak is the line's largest ordinate. Its time is its place.
func (l Line) Peak() Extreme {
	_, peak := l.Extremes([]Axle{{Load: 1, Speed: 1}}, math.Inf(-1), math.Inf(1))
	return peak
}

// Greatest is GreatestBetween for a whole passage.
func (l Line) Greatest(axles []Axle) Extreme {
	return l.GreatestBetween(axles, math.Inf(-1), math.Inf(1))
}

// GreatestBetween is the second of Extremes, but at least 0. A simulation asks for it millions of times, so it looks
// only where the effect can peak.
func (l Line) GreatestBetween(axles []Axle, from, to float64) Extreme {
	var room [fewCrossings]crossing
	if len(l.knots)*len(axles) <= len(room) {
		return l.greatestOf(axles, inOrder(l.unsorted(room[:0], axles)), from, to)
	}
	s := sorters.Get().(*sorter)
	defer sorters.Put(s)
	return l.greatestOf(axles, s.crossings(l, axles), from, to)
}

func (l *Line) greatestOf(axles []Axle, crossings []crossing, from, to float64) (greatest Extreme) {
	if len(crossings) == 0 {
		return greatest
	}
	if l.isStraight {
		return greatestOfStraight(l.jumps, axles, crossings, from, to)
	}
	now := crossings[0].time
	greatest.Time = now
	var c0, c1, c2, c3 float64 // the effect, as a cubic in the time from now
	for _, c := range crossings {
		width, start, slope, bend := c.time-now, c0, c1, c2
		c0, c1, c2 = c0+width*(c1+width*(c2+width*c3)), c1+width*(2*c2+3*width*c3), c2+3*width*c3
		switch {
		case width <= sameTime || c.time < from:
		case now < from || c.time > to || slope > 0 && c1 < 0 || bend*c2 < 0: // It is cut off, or may turn.
			greatest.raiseAlong(cubic{start, slope, bend, c3}, now, max(from-now, 0), min(to-now, width))
		default:
			greatest = greatest.orGreater(start, now).orGreater(c0, c.time)
		}
		if c.time > to {
			break
		}
		load, v, jump := axles[c.axle].Load, axles[c.axle].Speed, &l.jumps[c.knot]
		if v < 0 {
			load = -load
		}
		now, c0, c1 = c.time, c0+load*jump[0], c1+load*jump[1]*v
		c2, c3 = c2+load*jump[2]*v*v, c3+load*jump[3]*v*v*v
	}
	return greatest
}

// greatestOfStraight needs only the two ends of each stretch between crossings.
func greatestOfStraight(jumps []cubic, axles []Axle, crossings []crossing, from, to float64) Extreme {
	now, effect, slope := crossings[0].time, 0.0, 0.0
	greatest := Extreme{0, now}
	for _, c := range crossings {
		width := c.time - now
		reached := effect + width*slope
		switch {
		case width <= sameTime || c.time < from:
		case now >= from && c.time <= to:
			greatest = greatest.orGreater(effect, now).orGreater(reached, c.time)
		case now <= to:
			start, end := max(now, from), min(c.time, to)
			greatest = greatest.orGreater(effect+(start-now)*slope, start).orGreater(effect+(end-now)*slope, end)
		}
		if c.time > to {
			break
		}
		axle, jump := &axles[c.axle], &jumps[c.knot]
		load := axle.Load
		if axle.Speed < 0 {
			load = -load
		}
		now, effect, slope = c.time, reached+load*jump[0], slope+load*jump[1]*axle.Speed
	}
	return greatest
}

// raiseAlong takes the greatest effect on a stretch of a curve, which counts its time from some start.
func (e *Extreme) raiseAlong(curve cubic, start, from, to float64) {
	if from > to {
		return
	}
	*e = e.orGreater(curve.at(from), start+from).orGreater(curve.at(to), start+to)
	if curve.mayTurn(from, to) {
		for _, s := range curve.stationary() {
			if s > from && s < to {
				*e = e.orGreater(curve.at(s), start+s)
			}
		}
	}
}

// orGreater takes a greater effect in place of one that is not negative.
func (e Extreme) orGreater(effect, time float64) Extreme {
	if effect*(1-rounding) > e.Effect {
		return Extreme{effect, time}
	}
	return e
}

// rounding is the share by which an effect must beat another, so that of equal ones every processor takes the first.
const rounding = 1e-11

const sameTime = 1e-12

// pass changes an effect in time by an axle's passing a knot.
func (c *cubic) pass(axle *Axle, jump *cubic) {
	load, v := math.Copysign(1, axle.Speed)*axle.Load, axle.Speed
	c[0] += load * jump[0]
	c[1] += load * jump[1] * v
	c[2] += load * jump[2] * v * v
	c[3] += load * jump[3] * v * v * v
}

const fewCrossings = 96

func (l *Line) unsorted(all []crossing, axles []Axle) []crossing {
	all = slices.Grow(all, len(l.knots)*len(axles))[:len(l.knots)*len(axles)]
	for k, knot := range l.knots {
		row := all[k*len(axles):][:len(axles)]
		for i := range axles {
			row[i] = crossing{(knot - axles[i].At) / axles[i].Speed, int32(i), int32(k)}
		}
	}
	return all
}

// inOrder sorts by insertion, which is fastest for so few, or so nearly in order.
func inOrder(all []crossing) []crossing {
	for i, c := range all {
		for ; i > 0 && all[i-1].time > c.time; i-- {
			all[i] = all[i-1]
		}
		all[i] = c
	}
	return all
}

// sorter is the memory in which many crossings are sorted. A simulation asks for them millions of times.
type sorter struct {
	unsorted, sorted []crossing
	starts           []int32
}

var sorters = sync.Pool{New: func() any { return new(sorter) }}

// crossings deals them into as many buckets of time. They hold until its next call.
func (s *sorter) crossings(l Line, axles []Axle) []crossing {
	s.unsorted = l.unsorted(s.unsorted[:0], axles)
	all := s.unsorted
	if len(all) <= fewCrossings {
		return inOrder(all)
	}
	first, last := all[0].time, all[0].time
	for _, c := range all {
		if c.time < first {
			first = c.time
		} else if c.time > last {
			last = c.time
		}
	}
	scale := float64(len(all)-1) / max(last-first, sameTime)
	s.starts, s.sorted = slices.Grow(s.starts[:0], len(all)+1), slices.Grow(s.sorted[:0], len(all))
	starts, sorted := s.starts[:len(all)+1], s.sorted[:len(all)]
	clear(starts)
	for _, c := range all {
		starts[int((c.time-first)*scale)+1]++
	}
	for i := range all {
		starts[i+1] += starts[i]
	}
	for _, c := range all {
		start := &starts[int((c.time-first)*scale)]
		sorted[*start] = c
		*start++
	}
	return inOrder(sorted)
}

// mayTurn is false if the slope surely keeps its sign between two places.
func (c *cubic) mayTurn(from, to float64) bool {
	atFrom, atTo := c[1]+from*(2*c[2]+3*from*c[3]), c[1]+to*(2*c[2]+3*to*c[3])
	return atFrom*atTo < 0 || (c[2]+3*from*c[3])*(c[2]+3*to*c[3]) < 0
}

// stationary returns the zeros of the slope. One that does not exist is NaN or infinite.
func (c *cubic) stationary() [2]float64 {
	q := -(c[2] + math.Copysign(math.Sqrt(c[2]*c[2]-3*c[3]*c[1]), c[2]))
	return [2]float64{q / (3 * c[3]), c[1] / q}
}
