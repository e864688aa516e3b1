package steelstudy

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"betabook/internal/near"
	"betabook/solver/internal/fixture"
	"betabook/solver/internal/index"
	"betabook/solver/reliability"
	"betabook/solver/steel"
)

var girders = flag.Int("girders", 8, "how many random girders are integrated and simulated")

// randomLimitState varies the bridge, the factors and the statistics. Its resistance is re-evaluated.
func randomLimitState(r *rand.Rand) (p reliability.Problem, sized bool) {
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	s, span := koc(4), between(15, 90)
	s.Bridge.Spacing, s.Bridge.DeckThickness = between(1.8, 3.4), between(0.2, 0.28)
	s.Bridge.ConcreteStrength, s.Statistics.Concrete.COV = between(25e3, 40e3), between(0.08, 0.16)
	if r.IntN(3) == 0 {
		s.Statistics.Concrete.Family, s.Statistics.Dead[1].Family = reliability.Lognormal, reliability.Gumbel
	}
	lane := s.Loading.Models[0].Lane("moment", span, 0)
	factors := steel.Factors{Dead: 1.25, Surfacing: 1.5, Live: between(1, 2.8), Phi: between(0.9, 1)}
	d := steel.NewSizer(s.Bridge, span).Size(factors, 1.2*lane)
	if d.Status != steel.Sized {
		return p, false
	}
	load := reliability.Scatter{Bias: between(0.7, 1.5), COV: between(0.04, 0.3), Family: reliability.Gumbel}
	return d.Problem(s.Statistics, steel.LiveLoad{
		Moment: load.About("LL", lane), Impact: fixture.Normal(0.1, 0.8).About("IM", 1),
		Share: s.Loading.Share.About("GDF", d.Share),
	}, steel.ReEvaluated), true
}

func TestIntegrationAgainstAConvergedSimulation(t *testing.T) {
	worst, lowest, highest := 0.0, math.Inf(1), 0.0
	for seed := range uint64(*girders) {
		p, sized := randomLimitState(rand.New(rand.NewPCG(seed, 26)))
		if !sized {
			continue
		}
		model, err := reliability.NewModel(p)
		if err != nil {
			t.Fatal(err)
		}
		sampling := reliability.Sampling{Seed: seed, Precision: 0.008, Budget: 3e6}
		simulated, err := model.ImportanceSampling(t.Context(), model.Local(), sampling)
		if err != nil {
			t.Fatal(err)
		}
		beta := index.Integrate(p).Beta
		near.Abs(t, fmt.Sprint("β of girder ", seed), beta, simulated.Beta, 0.02)
		worst, lowest, highest = max(worst, math.Abs(beta-simulated.Beta)), min(lowest, beta), max(highest, beta)
	}
	t.Logf("β from %.1f to %.1f is off by at most %.3f", lowest, highest, worst)
}

func BenchmarkIntegration(b *testing.B) {
	p, _ := randomLimitState(rand.New(rand.NewPCG(1, 26)))
	for b.Loop() {
		index.Integrate(p)
	}
}

func TestARememberedIndexIsThatOfItsOwnGirderAndTraffic(t *testing.T) {
	s, all := koc(4), newIntegrals()
	lane := s.Loading.Models[0].Lane("moment", 50, 0)
	for range 2 { // The second time, all are known.
		for _, liveFactor := range []float64{1.5, 1.75} {
			for _, bias := range []float64{1, 1 + 1e-15, 1.001} {
				factors := steel.Factors{Dead: 1.25, Surfacing: 1.5, Live: liveFactor, Phi: 1}
				girder := steel.NewSizer(s.Bridge, 50).Size(factors, 1.2*lane).Girder
				state := sizedState{girder, s.Statistics, steel.ReEvaluated, index.Traffic{
					Effect: reliability.Scatter{Bias: bias, COV: 0.1, Family: reliability.Gumbel}.About("LL", lane),
					Impact: fixture.Normal(0.1, 0.8).About("IM", 1), Share: s.Loading.Share.About("GDF", girder.Share),
				}}
				near.Abs(t, fmt.Sprint(liveFactor, bias), all.of(state).Beta, index.Integrate(state.problem()).Beta,
					1e-9)
			}
		}
	}
}
