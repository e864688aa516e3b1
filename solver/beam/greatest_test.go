package beam

import (
	"math"
	"math/rand/v2"
	"testing"
)

func randomLine(random *rand.Rand) Line {
	b := Beam{}
	for range 1 + random.IntN(3) {
		b.Spans = append(b.Spans, 10+40*random.Float64())
	}
	if random.IntN(2) == 0 {
		return b.Reaction(random.IntN(len(b.Spans) + 1))
	}
	return b.Moment(b.Spans[0] * random.Float64())
}

// randomAxles gives up to so many, in both directions, whose places have some standard deviation.
func randomAxles(random *rand.Rand, most int, spread float64) []Axle {
	axles := make([]Axle, 1+random.IntN(most))
	for i := range axles {
		axles[i] = Axle{Load: random.Float64(), At: spread * random.NormFloat64(), Speed: []float64{22, -19}[i%2]}
	}
	return axles
}

func TestGreatestIsThatOfExtremes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		line, axles := randomLine(random), randomAxles(random, 40, 60)
		from := random.NormFloat64()
		for _, times := range [][2]float64{{math.Inf(-1), math.Inf(1)}, {from, from + 3*random.Float64()}} {
			_, want := line.Extremes(axles, times[0], times[1])
			if got := line.GreatestBetween(axles, times[0], times[1]); math.Abs(got.Effect-max(0, want.Effect)) > 1e-7 {
				t.Fatalf("between %v: %+v; want %+v", times, got, want)
			}
		}
	}
}

func TestEffectAtIsTheGreatestAtItsOwnTime(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		line, axles := randomLine(random), randomAxles(random, 20, 30)
		greatest := line.Greatest(axles) // At a support it is reached on one side of a jump.
		if got := line.EffectAt(axles, greatest.Time); math.Abs(got-greatest.Effect) > 1e-7 {
			t.Fatalf("%g; want %+v", got, greatest)
		}
	}
}

func TestASmoothedLineStaysWithinItsShare(t *testing.T) {
	var places, ordinates []float64
	for x := 0.0; x <= 100; x++ {
		places, ordinates = append(places, x), append(ordinates, min(x/30, math.Sin(x/20)/math.Sin(1.5)))
	}
	line := Polyline(places, ordinates)
	smooth := line.Smoothed(0.005)
	for x := 0.0; x < 100; x += 0.1 {
		if off := math.Abs(smooth.At(x) - line.At(x)); off > 0.0052 {
			t.Fatalf("at %g it is %g off", x, off)
		}
	}
	if len(smooth.knots) > 20 {
		t.Errorf("%d of 101 knots are left", len(smooth.knots))
	}
}
