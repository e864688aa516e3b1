package rare

import (
	"math"
	"math/rand/v2"
	"sync"

	"gonum.org/v1/gonum/stat/distuv"

	"betabook/solver/traffic/internal/fleet"
)

// Variant is the traffic as another survey of the same length might have shown it.
type Variant struct {
	responses []response // one for each normal tail, or for each step of each averaged one
	off       float64    // the share by which the method itself may be wrong

	// The coin picks one of each two events, which adds the error of the draws. Without one, no rate changes.
	coin    *coin
	trucks  []float64 // of each normal tail, as multiples
	company float64   // how many times as often a truck has another close by
}

// response is the shares by which a variant changes the two sizes of a term.
type response [2]float64

// term is a part of an event, in the form in which a variant changes it.
type term struct {
	event, response int32
	sizes           [2]float64
}

// termOf splits a normal tail's part at the pivot. An averaged tail's grows by its curve's ratio at the start of a
// step, and by that ratio's rise along the step.
func termOf(p Part, event int, averaged bool) term {
	if !averaged {
		return term{int32(event), int32(p.Tail), [2]float64{p.Excess, p.Effect - p.Excess}}
	}
	step, along := fleet.StepAt(p.Place)
	return term{int32(event), int32(p.Tail*fleet.CurveSteps + step), [2]float64{p.Effect, p.Effect * along}}
}

func (t *term) change(r *response) float64 { return t.sizes[0]*r[0] + t.sizes[1]*r[1] }

// methodError is the scatter of the simulation itself, which takes gaps as independent and a lane's speed as one. It
// is about the root mean square of its errors against brute force at piers and on continuous girders.
const methodError = 0.015

// Variants draws some from the sampling distributions of the tails, and of a count of short gaps if that is not 0.
func Variants(tails []fleet.Tail, shortGaps float64, count int, seed uint64) []Variant {
	random := rand.New(rand.NewPCG(seed, 2))
	meanOfExponentials := func(n float64) float64 { return distuv.Gamma{Alpha: n, Beta: n, Src: random}.Rand() }
	variants := make([]Variant, count)
	for i := range variants {
		v := Variant{company: 1, coin: &coin{source: rand.NewPCG(random.Uint64(), 3)}}
		if shortGaps > 0 {
			v.company = meanOfExponentials(shortGaps)
		}
		if tails[0].Averaged != nil {
			v.off = methodError * distuv.UnitNormal.Quantile((float64(i)+0.5)/float64(count))
		}
		for _, t := range tails {
			if t.Averaged != nil {
				v.follow(t.Averaged.Variants[i], t)
				continue
			}
			v.trucks = append(v.trucks, meanOfExponentials(float64(t.Fitted)))
			deviation, shift := 1/meanOfExponentials(t.Freedom), 0.0 // as a multiple; as a share of the pivot
			if t.Fitted == t.Trucks {
				shift = t.Deviation / t.Pivot * random.NormFloat64() / math.Sqrt(float64(t.Trucks))
			}
			v.responses = append(v.responses, response{deviation - 1, shift})
		}
		variants[i] = v
	}
	return variants
}

// follow adds an averaged tail that has the weights of one curve, in place of its mean ones.
func (v *Variant) follow(c fleet.Curve, t fleet.Tail) {
	for step := range fleet.CurveSteps {
		from, to := c[step]/t.Averaged.Mean[step], c[step+1]/t.Averaged.Mean[step+1]
		v.responses = append(v.responses, response{from - 1, to - from})
	}
}

// Following is the traffic with each averaged tail on one of its curves.
func Following(curves []fleet.Curve, tails []fleet.Tail) Variant {
	v := Variant{company: 1, responses: make([]response, 0, len(tails)*fleet.CurveSteps)}
	for i, t := range tails {
		v.follow(curves[i], t)
	}
	return v
}

// coin remembers its tosses, as every line asks for the same ones.
type coin struct {
	tossing sync.Mutex
	source  *rand.PCG
	tosses  []uint64 // a bit for each
}

// first gives at least so many tosses, from the start.
func (c *coin) first(count int) []uint64 {
	c.tossing.Lock()
	defer c.tossing.Unlock()
	for 64*len(c.tosses) < count {
		var word uint64
		for bit := range 64 {
			word |= c.source.Uint64() & 1 << bit
		}
		c.tosses = append(c.tosses, word)
	}
	return c.tosses
}
