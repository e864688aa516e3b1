package rare

import (
	"math"
	"slices"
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
	first       *tiltedLane // for the truck at the peak
	right, left *chain
	beside      *chain // the other lane, from the first cell on
	besideAll   float64
	weight      float64 // without the first truck's tilt
}

// total is the sum of exp(θ·S) over a day's trucks.
func (r *rung) total() float64 { return r.weights[len(r.weights)-1] }

func (b *Bridge) tilted(v view, theta float64, lanes Lanes) (tilted []*tiltedLane) {
	for _, lane := range lanes.Indices {
		tilted = append(tilted, b.lanes[lane].tilted(v, theta))
	}
	return tilted
}

func (b *Bridge) rung(v view, theta float64, lanes Lanes, spacings [][]*spacing) rung {
	r, tilted := rung{view: v, theta: theta}, b.tilted(v, theta, lanes)
	for _, state := range spacings {
		var rightwards []*chain
		for i := range tilted {
			rightwards = append(rightwards, newChain(tilted[i], state[i], false))
		}
		for i, lane := range lanes.Indices {
			s := start{lane: lane, other: -1, first: tilted[i], besideAll: 1}
			s.right, s.left = rightwards[i], newChain(tilted[i], state[i], true)
			if len(lanes.Indices) > 1 {
				s.other = lanes.Indices[1-i]
				s = s.besideOf(rightwards[1-i])
			}
			r.starts = b.appendStarts(r.starts, s, lanes)
		}
	}
	return r.weighed(b.cells)
}

// withFirstTilted is the plain rung under the view in which only the first truck counts. That changes no chain.
func (b *Bridge) withFirstTilted(plain rung, theta float64, lanes Lanes) rung {
	r := rung{view: onlyFirst, theta: theta, starts: slices.Clone(plain.starts)}
	tilted := b.tilted(onlyFirst, theta, lanes)
	for i := range r.starts {
		r.starts[i].first = tilted[slices.Index(lanes.Indices, r.starts[i].lane)]
	}
	return r.weighed(b.cells)
}

// besideOf is the start with a chain in the other lane.
func (s start) besideOf(c *chain) start {
	s.beside, s.besideAll = c, c.whole()
	return s
}

// appendStarts adds one for each length of truck, or two where the lanes are drawn apart.
func (b *Bridge) appendStarts(starts []start, s start, lanes Lanes) []start {
	var apart start
	for class := range s.first.lengths {
		c := &s.first.lengths[class]
		own := s.right.Daily * s.right.fromGap[min(c.best+c.cells, b.cells)] * s.left.fromGap[b.cells-c.best]
		s.class, s.weight = class, own*s.besideAll
		if !b.drawsApart(lanes) {
			starts = append(starts, s)
			continue
		}
		if class == 0 || apart.beside.shunned != c.best {
			apart = s.besideOf(s.beside.apartFrom(c.best, lanes.Within/b.cell))
		}
		s.weight *= lanes.Abreast
		apart.class, apart.weight = class, own*apart.besideAll*(1-lanes.Abreast)
		starts = append(starts, s, apart)
	}
	return starts
}

// weighed sums the starts. The truck at the peak has the place after so many cells.
func (r rung) weighed(cells int) rung {
	sum := 0.0
	r.weights = make([]float64, len(r.starts))
	for i := range r.starts {
		s := &r.starts[i]
		sum += s.weight * s.first.byClass[s.class][cells]
		r.weights[i] = sum
	}
	r.logTotal = math.Log(sum)
	return r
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

	// rungsToSkip are usually too common to keep. Rarity rises with θ, so only the last of them needs to be tried.
	rungsToSkip = 12

	// mostRungs bounds the work where rarity hardly rises with θ, as it does when weights are bounded.
	mostRungs = 40

	// fewestGroups is the least that a period is taken to have, so that a nearly empty lane still gets a tail.
	fewestGroups = 20

	// The period's largest group has a rarity of about the logarithm of the number of groups in it. Rungs are kept
	// from keptFrom to keptUpTo times that: commoner groups do not make the maximum, and the last rung passes it.
	keptFrom, keptUpTo = 0.4, 1.05
)

// ladders joins the rungs of the views that suit a line.
func (b *Bridge) ladders(road *Road, lanes Lanes, days float64) []rung {
	const shortLine = 50 // m
	all := b.ladder(spreadOut, road, lanes, days)
	if len(lanes.Indices) > 1 && b.line.Length() < shortLine || b.drawsApart(lanes) {
		all = append(all, b.ladder(grouped, road, lanes, days)...)
	}
	single := b.ladder(onlyFirst, road, lanes, days)
	for i := len(single) - 1; i >= max(0, len(single)-3); i -= 2 { // One truck needs few draws.
		all = append(all, single[i])
	}
	return all
}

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
	rungAt := func(theta float64) rung {
		if v == onlyFirst {
			return b.withFirstTilted(plain, theta, lanes)
		}
		return b.rung(v, theta, lanes, spacings)
	}
	rarityOf := func(r, next rung) float64 {
		return r.theta*(next.logTotal-r.logTotal)/(next.theta-r.theta) - (r.logTotal - plain.logTotal)
	}

	last, theta := plain, firstTilt/largest
	ahead := rungAt(theta * math.Pow(tiltGrowth, rungsToSkip))
	if next := rungAt(ahead.theta * tiltGrowth); rarityOf(ahead, next) <= keptFrom*sought {
		last, theta = next, next.theta*tiltGrowth
	}
	for ; len(kept) < mostRungs && theta*largest < largestExponent; theta *= tiltGrowth {
		next := rungAt(theta)
		if !(next.logTotal-plain.logTotal < largestExponent) {
			break
		}
		rarity := rarityOf(last, next)
		if rarity > keptFrom*sought {
			kept = append(kept, last)
		}
		last = next
		if rarity > keptUpTo*sought {
			return kept
		}
	}
	return append(kept, last)
}
