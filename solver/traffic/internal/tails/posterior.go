package tails

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Posterior is what the heaviest recorded trucks of a kind say of heavier ones.
type Posterior struct {
	Fitted float64 // the typical number of trucks above the threshold

	Bounded, Normal, Heavier float64 // the probabilities of the shapes

	// Group is the likeliest size of the heaviest trucks' own population. It is less than the kind's where they
	// stand apart, as special transports do.
	Group int

	weights []float64
	curves  []curve
}

// Needed is how many of a kind's n weights [Fit] may look at.
func Needed(n int) int { return min(n, 50+int(20*math.Sqrt(float64(n)))) }

// Fit takes the heaviest weights of n trucks, in falling order and without ties.
func Fit(weights []float64, n int) *Posterior {
	p := &Posterior{weights: weights}
	p.addGroups(newPaper(weights, n), 1, 2)
	p.describe()
	return p
}

// addGroups takes in a population as one, and as two that part at one of its voids. The heavier of those may part
// again, so many times in all.
func (p *Posterior) addGroups(whole *paper, probability float64, times int) {
	const negligible = 1e-4
	groups, odds := []int{whole.population}, []float64{0}
	if times > 0 {
		for _, m := range whole.widestVoids() {
			groups, odds = append(groups, m), append(odds, whole.logOddsOfApart(m))
		}
	}
	all := floats.LogSumExp(odds)
	for i, m := range groups {
		switch own := probability * math.Exp(odds[i]-all); {
		case own < negligible:
		case i == 0:
			p.addThresholds(whole, own)
		default:
			p.addGroups(newPaper(whole.weights[:m], m), own, times-1)
		}
	}
}

// widestVoids lists the numbers of trucks above the few distances that are widest beside those below them.
func (p *paper) widestVoids() (groups []int) {
	const tried = 5
	widths, normal := make([]float64, len(p.weights)), slices.Index(shapes[:], 0)
	for m := 1; m+2 < len(p.weights) && 2*m < p.population; m++ {
		end := p.endBelow(m)
		widths[m] = p.slope(m-1) * float64(end-m) / p.sum(m, end, normal)
		rank := len(groups)
		for rank > 0 && widths[m] > widths[groups[rank-1]] {
			rank--
		}
		groups = slices.Insert(groups, rank, m)[:min(len(groups)+1, tried)]
	}
	return groups
}

// endBelow is the lightest weight that the heaviest m are held against.
func (p *paper) endBelow(m int) int {
	const fewest = 20
	return min(m+max(m, fewest), len(p.weights)-1)
}

// logOddsOfApart holds two populations, of which the heavier has m trucks, against one. It looks at those trucks and
// at some below them.
func (p *paper) logOddsOfApart(m int) float64 {
	end := p.endBelow(m)
	group, rest := newPaper(p.weights[:m], m), newPaper(p.weights[m:end+1], p.population-m)
	usual := usualVoid * p.weights[m]
	void := -math.Log(usual) - (p.weights[m-1]-p.weights[m])/usual
	two := group.evidence(0, m-1, ofTail) + void + rest.evidence(0, end-m, ofTail)
	return math.Log(oddsOfApart/float64(m)) + two - p.evidence(0, end, ofTail)
}

// thresholds are the numbers of trucks that a tail may have. A very small population is all tail.
func (p *paper) thresholds() (counts []int) {
	const fewest, growth = 4, 1.45
	for k := float64(fewest); int(k) < len(p.weights); k *= growth {
		counts = append(counts, int(k))
	}
	if counts == nil {
		return []int{len(p.weights) - 1}
	}
	return counts
}

// addThresholds takes in the curves of one population. A threshold counts by its prior, times the probability that the
// curve does not change above it.
func (p *Posterior) addThresholds(on *paper, probability float64) {
	thresholds := on.thresholds()
	evidence, logWeights := make([]float64, len(thresholds)), make([]float64, len(thresholds))
	for i, k := range thresholds {
		evidence[i] = on.evidence(0, k, ofTail)
		either := newLogSum()
		either.add(evidence[i])
		for above, change := range thresholds[:i] {
			either.add(math.Log(oddsOfChange) + evidence[above] + on.evidence(change, k, ofBody))
		}
		logWeights[i] = logThresholdPrior(max(k, 1), max(on.population, 2)) + evidence[i] - either.log()
	}
	all := floats.LogSumExp(logWeights)
	for i, k := range thresholds {
		p.addCurves(on, k, probability*math.Exp(logWeights[i]-all))
	}
	on.middles, on.logSteps, on.slopes = nil, nil, nil // The curves keep their paper, but not these large sums.
}

// addCurves shares a threshold's probability among its shapes and scales.
func (p *Posterior) addCurves(on *paper, fitted int, probability float64) {
	const negligible = 1e-6
	if probability < negligible {
		return
	}
	var curves []curve
	all := newLogSum()
	on.each(0, fitted, ofTail, func(c curve, logDensity float64) {
		c.probability = logDensity
		curves = append(curves, c)
		all.add(logDensity)
	})
	logAll := all.log()
	for _, c := range curves {
		c.probability = probability * math.Exp(c.probability-logAll)
		switch {
		case c.probability < negligible:
		case c.shape > nearlyNormal:
			c.probability /= 2
			easing := c
			easing.easing = true
			p.curves = append(p.curves, c, easing)
		default:
			p.curves = append(p.curves, c)
		}
	}
}

func (p *Posterior) describe() {
	var sum, logFitted float64
	for _, c := range p.curves {
		sum += c.probability
	}
	byGroup := map[int]float64{}
	for i := range p.curves {
		c := &p.curves[i]
		c.probability /= sum
		byGroup[c.population] += c.probability
		if byGroup[c.population] > byGroup[p.Group] {
			p.Group = c.population
		}
		logFitted += c.probability * math.Log(float64(max(1, c.fitted)))
		switch {
		case c.shape < -nearlyNormal:
			p.Bounded += c.probability
		case c.shape > nearlyNormal:
			p.Heavier += c.probability
		default:
			p.Normal += c.probability
		}
	}
	p.Fitted = math.Exp(logFitted)
}
