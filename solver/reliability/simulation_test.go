package reliability

import (
	"math"
	"reflect"
	"runtime"
	"testing"

	"betabook/internal/near"
)

func simulations(t *testing.T, m *Model, settings Sampling) [3]Estimate {
	t.Helper()
	plain, err1 := m.MonteCarlo(t.Context(), settings)
	weighted, err2 := m.ImportanceSampling(t.Context(), m.Local(), settings)
	subset, err3 := m.SubsetSimulation(t.Context(), settings)
	if err1 != nil || err2 != nil || err3 != nil {
		t.Fatal(err1, err2, err3)
	}
	return [3]Estimate{plain, weighted, subset}
}

func plane2(beta float64) Problem {
	return Problem{Variables: standard(2), G: func(x []float64) float64 { return beta - (x[0]+x[1])/math.Sqrt2 }}
}

func TestIntervalsCoverTheTruth(t *testing.T) {
	const runs, truth = 60, 6.209665325776e-3 // Φ(−2.5)
	var covered [3]int
	m := mustModel(t, plane2(2.5))
	for seed := range uint64(runs) {
		for i, e := range simulations(t, m, Sampling{Seed: seed, Precision: 0.05, Budget: 1e6}) {
			if e.Status != OK || e.COV > 0.05 {
				t.Errorf("method %d stopped at %+v", i, e)
			}
			if e.Low <= truth && truth <= e.High {
				covered[i]++
			}
		}
	}
	for i, n := range covered {
		if n < 52 { // a true 95% interval falls short of this three times in a thousand
			t.Errorf("method %d covers the truth in %d of %d runs", i, n, runs)
		}
	}
}

func TestSimulationIsTheSameOnAnyCoreCount(t *testing.T) {
	m, settings := mustModel(t, plane2(2)), Sampling{Seed: 7, Precision: 0.02, Budget: 1e6}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := simulations(t, m, settings)
	runtime.GOMAXPROCS(7)
	if seven := simulations(t, m, settings); !reflect.DeepEqual(one, seven) {
		t.Errorf("one core: %+v\nseven: %+v", one, seven)
	}
}

func TestNoFailuresGiveABound(t *testing.T) {
	e := simulations(t, mustModel(t, plane2(7)), Sampling{Seed: 1, Precision: 0.001, Budget: 100_000})
	if e[0].Status != NoFailures || !math.IsNaN(e[0].Pf) {
		t.Errorf("Monte Carlo = %+v", e[0])
	}
	near.Rel(t, "bound", e[0].High, 3.0/100_000, 0.002)
	if e[1].Status != BudgetReached || e[1].Evaluations != 100_000 {
		t.Errorf("importance sampling = %+v", e[1])
	}
	near.Abs(t, "importance sampling", e[1].Beta, 7, 0.01)
}

func TestExploreFindsRegionsThatFORMMisses(t *testing.T) {
	// The steep branch is the nearer, but the flat one governs g at the origin.
	m := mustModel(t, Problem{Variables: standard(12), G: func(x []float64) float64 {
		return min(5-x[0], 1e4*(4+(x[1]+x[2]+x[3]+x[4])/2), 50*(4.5+x[0]))
	}})
	near.Abs(t, "local", m.FORM().Beta, 5, 1e-6)
	points := m.Explore(1).Points
	if len(points) != 3 {
		t.Fatalf("found %d design points, want 3", len(points))
	}
	for i, want := range []float64{4, 4.5, 5} {
		near.Abs(t, "β", points[i].Beta, want, 1e-6)
	}
}
