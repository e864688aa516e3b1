package simulation

import (
	"math"

	"betabook/internal/parallel"
	"betabook/solver/internal/statics"
	"betabook/solver/traffic/internal/extrapolation"
	"betabook/solver/traffic/internal/rare"
)

// worstOf picks, for one lane and for two, the line on which the traffic does most.
func worstOf(lines [][2]candidate) (worst [2]int) {
	for lanes := range worst {
		for i, line := range lines {
			if line[lanes].mean > lines[worst[lanes]][lanes].mean {
				worst[lanes] = i
			}
		}
	}
	return worst
}

// asSimulated takes the worst of an effect's lines.
func (r *simulationRun) asSimulated(l Lifetime, lines [][2]candidate) Lifetime {
	worst := worstOf(lines)
	parallel.All(len(worst), func(lanes int) {
		c, m := lines[worst[lanes]][lanes], [2]*Maximum{&l.OneLane, &l.TwoLanes}[lanes]
		*m = r.maximum(c)
		if l.Effect == statics.Moment && !r.isSideRun {
			r.addYearly(m, c)
			if r.Averaged {
				m.Typical = r.typical(c.events, m.Mean)
			}
		}
	})
	return l
}

// besideRecords holds each load against the replay of its own span.
func (r *simulationRun) besideRecords(loads []Lifetime) {
	for i, l := range loads {
		loads[i] = r.besideRecord(l,
			[2]float64{r.Replay.worst(l.Effect, l.Span, false), r.Replay.worst(l.Effect, l.Span, true)})
	}
}

// besideRecord keeps a simulated load from lying below what was recorded, and two lanes from lying below one.
func (r *simulationRun) besideRecord(l Lifetime, recorded [2]float64) Lifetime {
	for lanes, m := range []*Maximum{&l.OneLane, &l.TwoLanes} {
		m.Recorded = recorded[lanes]
		m.Raised = r.basis == Replayed && m.Recorded > m.Mean && r.Days < r.periodDays()
		if m.Raised {
			m.Limits[1] *= m.Recorded / m.Mean
			m.Characteristic *= m.Recorded / m.Mean
			m.CharacteristicLimits[1] *= m.Recorded / m.Mean
			m.Mean, m.Lognormal = m.Recorded, max(m.Lognormal, m.Recorded)
		}
	}
	if one, two := l.OneLane, &l.TwoLanes; two.Mean < one.Mean { // as by chance, beside a lane with hardly a truck
		two.Mean, two.COV, two.Open, two.Limits, two.Lognormal = one.Mean, one.COV, one.Open, one.Limits, one.Lognormal
		two.Yearly = one.Yearly
	}
	if one, two := l.OneLane, &l.TwoLanes; two.Characteristic < one.Characteristic {
		two.Characteristic, two.CharacteristicLimits = one.Characteristic, one.CharacteristicLimits
	}
	return l
}

// maximum is that of the one fitted tail, or the mean over all that the survey leaves open.
func (r *simulationRun) maximum(c candidate) Maximum {
	days := r.periodDays()
	cause := rare.CauseOf(c.events, len(r.Tails), days)
	predicted := rare.PackRelevant(c.events, r.Averaged, days).Predict(r.variants, days)
	m := Maximum{
		Lanes: r.nameOf(c.set), Mean: statics.Gravity * c.mean, COV: c.deviation / c.mean,
		Lognormal: statics.Gravity * rare.IfLognormal(c.events, r.fleet.Tails, days),
		Trucks:    cause.Trucks, Queue: cause.Queue, Capped: cause.Capped,
		Characteristic: statics.Gravity * c.largest.Level(rare.CharacteristicRate),
	}
	for end, limit := range predicted.CharacteristicLimits {
		m.CharacteristicLimits[end] = statics.Gravity * limit
	}
	if r.Averaged {
		m.Mean, m.Characteristic = statics.Gravity*predicted.Mean, statics.Gravity*predicted.Characteristic
		m.COV, m.Open = predicted.Within/predicted.Mean, predicted.Between/predicted.Mean
	}
	low, high := statics.Gravity*predicted.Limits[0], statics.Gravity*predicted.Limits[1]
	m.Limits = [2]float64{min(low, m.Mean), max(high, m.Mean)}
	if cause.Tail >= 0 {
		m.Tail = &r.Tails[cause.Tail]
	}
	return m
}

// addYearly takes only some of the variants, as a mean and a COV need fewer than limits do.
func (r *simulationRun) addYearly(m *Maximum, c candidate) {
	const year, enough = extrapolation.Year, variants / 5
	mean, deviation := c.largest.Moments(year)
	if r.Averaged {
		predicted := rare.PackRelevant(c.events, true, year).Predict(r.variants[:enough], year)
		mean, deviation, m.Yearly.Open = predicted.Mean, predicted.Within, predicted.Between/predicted.Mean
	}
	m.Yearly.Mean, m.Yearly.COV = statics.Gravity*mean, deviation/mean
}

// worst is NaN without a replay of so many lanes.
func (r *Replay) worst(effect statics.Effect, span float64, twoLanes bool) float64 {
	worst := math.NaN()
	if r == nil {
		return worst
	}
	for _, c := range r.Crossings {
		own := c.Moment.Effect
		if effect == statics.Shear {
			own = c.Shear.Effect
		} else if effect == statics.PierMoment {
			own = c.pier
		}
		if c.Span == span && c.TwoLanes == twoLanes && !(worst > own) {
			worst = own
		}
	}
	return worst
}
