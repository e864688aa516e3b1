package steelstudy

import (
	"hash/maphash"
	"math"
	"sync"

	"betabook/solver/internal/index"
	"betabook/solver/reliability"
	"betabook/solver/steel"
)

// sizedState is all that a sized girder's limit state depends on. It is hashed, so it must hold no pointer.
type sizedState struct {
	girder     steel.Girder
	statistics steel.Statistics
	model      steel.ResistanceModel
	traffic    index.Traffic
}

func (s *sizedState) problem() reliability.Problem {
	live := steel.LiveLoad{Moment: s.traffic.Effect, Impact: s.traffic.Impact, Share: s.traffic.Share}
	return s.girder.Problem(s.statistics, live, s.model)
}

// integrals remembers the indices found by integration. The searches for other load models and other φ come upon
// the same girders, under the same traffic.
type integrals struct {
	seeds [2]maphash.Seed
	known sync.Map // of reliability.Index, by two hashes of the state, which is too large to keep
}

func newIntegrals() *integrals {
	return &integrals{seeds: [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}}
}

// of rounds the live load first. It comes as a bias on each load model, and so differs in its last digits.
func (all *integrals) of(s sizedState) reliability.Index {
	load := &s.traffic.Effect
	load.Mean, load.StdDev = toTwelveDigits(load.Mean), toTwelveDigits(load.StdDev)
	key := [2]uint64{maphash.Comparable(all.seeds[0], s), maphash.Comparable(all.seeds[1], s)}
	known, found := all.known.Load(key)
	if !found {
		known = index.Integrate(s.problem())
		all.known.Store(key, known)
	}
	return known.(reliability.Index)
}

func toTwelveDigits(x float64) float64 {
	const bits = 40
	fraction, exponent := math.Frexp(x)
	return math.Ldexp(math.Round(math.Ldexp(fraction, bits)), exponent-bits)
}
