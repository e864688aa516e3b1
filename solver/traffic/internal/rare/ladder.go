package rare

import (
	"math"
)

// rung is the traffic under one tilt.
type rung struct {
	view     view
	theta    float64
	starts   []start
	weights  []float64 // cumulative, of the starts
	logTotal float64
}

// start is where a group is drawn from: a truck of some length at the line's peak, in one state and lane.
type start struct {
	lane, other int // other is −1 for one lane
	class       int
	right, left *chain
	beside      *chain // the other lane, from the first cell on
	besideAll   float64
}

// total is the sum of exp(θ·S) over a day's trucks.
func (r *rung) total() float64 { return r.weights[len(r.weights)-1] }

func (b *Bridge) rung(v view, theta float64, lanes Lanes, spacings [][]*spacing) rung {
	r := rung{view: v, theta: theta}
	var tilted []*tiltedLane
	for _, lane := range lanes.Indices {
		tilted = append(tilted, b.lanes[lane].tilted(v, theta))
	}
	for _, state := range spacings {
		var rightwards []*chain
		for i := range tilted {
			rightwards = append(rightwards, newChain(tilted[i], state[i], false))
		}
		for i, lane := range lanes.Indices {
			s := start{lane: lane, other: -1, besideAll: 1}
			s.right, s.left = rightwards[i], newChain(tilted[i], state[i], true)
			if len(lanes.Indices) > 1 {
				s.other = lanes.Indices[1-i]
				s = s.besideOf(rightwards[1-i])
			}
			b.addStarts(&r, s, lanes)
		}
	}
	r.logTotal = math.Log(r.total())
	return r
}

// besideOf is the start with a chain in the other lane.
func (s start) besideOf(c *chain) start {
	s.beside, s.besideAll = c, c.whole()
	return s
}

// addStarts adds one for each length of truck, or two where the lanes are drawn apart.
func (b *Bridge) addStarts(r *rung, s start, lanes Lanes) {
	var apart start
	for class, c := range s.right.lengths {
		s.class = class
		own := s.right.fromGap[min(c.best+c.cells, b.cells)] * s.left.fromGap[b.cells-c.best]
		weight := s.right.Daily * s.right.byClass[class][b.cells] * own
		if !b.drawsApart(lanes) {
			r.add(s, weight)
			continue
		}
		if class == 0 || apart.beside.shunned != c.best {
			apart = s.besideOf(s.beside.apartFrom(c.best, lanes.Within/b.cell))
		}
		apart.class = class
		r.add(s, weight*lanes.Abreast)
		r.add(apart, weight*(1-lanes.Abreast))
	}
}

// add takes the weight of a start's own lane.
func (r *rung) add(s start, weight float64) {
	weight *= s.besideAll
	if r.starts != nil {
		weight += r.total()
	}
	r.starts, r.weights = append(r.starts, s), append(r.weights, weight)
}

// The steps of the ladder. The draws are weighted, so these decide how well they are spent, and not what they
// converge to.
const (
	// firstTilt is θ times the largest effect of one truck, on the first rung. That truck is then drawn only e^0.5
	// times as often as by chance, so the ladder starts in nearly ordinary traffic.
	firstTilt = 0.5

	// tiltGrowth is the ratio of θ between rungs. It is small enough for the effects of neighbouring rungs to overlap.
	tiltGrowth = 1.25

	// largestExponent keeps exp(θ·S) well below e^709, where a float64 overflows.
	largestExponent = 500

	// mostRungs bounds the work where rarity hardly rises with θ, as it does when weights are bounded.
	mostRungs = 40

	// fewestGroups is the least that a period is taken to have, so that a nearly empty lane still gets a tail.
	fewestGroups = 20

	// The period's largest group has a rarity of about the logarithm of the number of groups in it. Rungs are kept
	// from keptFrom to keptUpTo times that: commoner groups do not make the maximum, and the last rung passes it.
	keptFrom, keptUpTo = 0.4, 1.05
)

// ladder raises the tilt θ until the groups of trucks that it draws are rarer than one in so many days, and keeps the
// rungs of the later part of the way. A tilt draws a group with the effect S more often, by exp(θ·S). Its rarity is
// θ·K′ − K, where K is the logarithm of E[exp(θ·S)]: the groups that it favours occur about once in exp(rarity).
func (b *Bridge) ladder(v view, road *Road, lanes Lanes, days float64) (kept []rung) {
	spacings, largest := make([][]*spacing, len(road.States)), 0.0
	for _, lane := range lanes.Indices {
		largest = max(largest, b.lanes[lane].step*levels)
		for i, state := range road.States {
			spacings[i] = append(spacings[i], b.spacingOf(state[lane], &b.lanes[lane]))
		}
	}
	plain := b.rung(v, 0, lanes, spacings)
	sought := math.Log(max(plain.total()*days, fewestGroups))
	last, lastK := plain, 0.0
	for theta := firstTilt / largest; len(kept) < mostRungs && theta*largest < largestExponent; theta *= tiltGrowth {
		next := b.rung(v, theta, lanes, spacings)
		k := next.logTotal - plain.logTotal
		if !(k < largestExponent) {
			break
		}
		rarity := last.theta*(k-lastK)/(theta-last.theta) - lastK
		if rarity > keptFrom*sought {
			kept = append(kept, last)
		}
		last, lastK = next, k
		if rarity > keptUpTo*sought {
			return kept
		}
	}
	return append(kept, last)
}
