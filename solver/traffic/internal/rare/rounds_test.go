package rare

import (
	"testing"

	"betabook/solver/beam"
)

func TestOnlyARivalFarBehindStopsEarly(t *testing.T) {
	t.Parallel()
	road := pointRoad(0)
	drawsAt := func(section float64) *Draws {
		line := beam.Beam{Spans: []float64{pointSpan}}.Moment(section)
		d := NewBridge(line, road.Fleet, road.Speeds).Draws(road, Lanes{[]int{0, 1}, 1, pointSpeed}, pointDays, 1)
		d.humps[0].ladder = []rung{d.humps[0].ladders(road, d.humps[0].lanes, 1)[0]} // too low ever to be precise
		return d
	}
	// The moments at these sections are as 1, 0.99 and 0.75.
	best, near, far := drawsAt(40), drawsAt(36), drawsAt(20)
	Race(far, near, best)
	for what, c := range map[string]struct {
		*Draws
		rounds int
	}{"the best": {best, mostRounds}, "the near one": {near, mostRounds}, "the far one": {far, 2}} {
		if got := len(c.humps[0].rounds); got != c.rounds {
			t.Errorf("%s drew %d rounds; want %d", what, got, c.rounds)
		}
	}
}
