package simulation

import (
	"math"
	"slices"

	"betabook/internal/parallel"
	"betabook/solver/beam"
	"betabook/solver/traffic/internal/extrapolation"
	"betabook/solver/traffic/internal/rare"
)

// candidate is the events of a lane or a pair on one line.
type candidate struct {
	set             rare.Lanes
	events          []rare.Event
	largest         rare.Maximum
	mean, deviation float64 // of the largest effect in the period
	span            float64 // of one that is kept
}

// simulateLines returns each line's worst lane and worst pair. The draws depend on the span, and not on other spans.
func (r *simulationRun) simulateLines(lines ...beam.Line) [][2]candidate {
	bridges, worst := make([]*rare.Bridge, len(lines)), make([][2]candidate, len(lines))
	parallel.All(len(lines), func(i int) { bridges[i] = rare.NewBridge(lines[i], r.fleet, r.epochs[0].road.Speeds) })
	parallel.All(2, func(lanes int) {
		sets := slices.DeleteFunc(slices.Clone(r.sets),
			func(set rare.Lanes) bool { return len(set.Indices) != lanes+1 })
		for i, c := range r.simulateRivals(bridges, sets) {
			if own := &worst[i/len(sets)][lanes]; c.mean > own.mean {
				*own = c
			}
		}
	})
	return worst
}

// simulateRivals takes single lanes or pairs, but not both. Its candidates come by bridge, and then by set.
func (r *simulationRun) simulateRivals(bridges []*rare.Bridge, sets []rare.Lanes) []candidate {
	all, rivals := make([]candidate, len(bridges)*len(sets)), make([]*rare.Draws, len(bridges)*len(sets))
	for k, e := range r.epochs {
		for i := range all {
			all[i].set = sets[i%len(sets)]
			rivals[i] = bridges[i/len(sets)].Draws(e.road, all[i].set, extrapolation.Year*(e.to-e.from),
				r.seed+uint64(k))
		}
		rare.Race(rivals...)
		for i := range all {
			c := &all[i]
			events := append(rivals[i].Events(), r.alone(bridges[i/len(sets)], c.set, e)...)
			rivals[i] = nil // Its events have been copied.
			r.spreadOver(e, events)
			if k == 0 {
				c.events = events
			} else {
				c.events = append(c.events, events...)
			}
		}
	}
	for i := range all {
		c := &all[i]
		c.largest = rare.MaximumOf(c.events)
		c.mean, c.deviation = c.largest.Moments(r.periodDays())
	}
	return all
}

// spreadOver lets each event stand for one moment of its epoch, and for that epoch's share of the period.
func (r *simulationRun) spreadOver(e epoch, events []rare.Event) {
	const golden = 0.6180339887498949
	share, growth := (e.to-e.from)/r.Years(), r.Simulation.WeightGrowth
	for i := range events {
		events[i].Rate *= share
		if growth != 0 {
			_, when := math.Modf(golden * float64(i))
			events[i].Scale(math.Pow(1+growth, e.from+when*(e.to-e.from)))
		}
	}
}

// alone lists the events of the trucks that have the bridge to themselves. A queue has none.
func (r *simulationRun) alone(bridge *rare.Bridge, set rare.Lanes, e epoch) (events []rare.Event) {
	if e.road.Queue {
		return nil
	}
	volume := math.Pow(1+r.Simulation.VolumeGrowth, (e.from+e.to)/2)
	for _, lane := range set.Indices {
		daily := volume * (1 + r.fleet.Added[lane]) * r.lanes[lane].Daily
		events = append(events, bridge.Alone(lane, r.epochs[0].road.Speeds[lane], daily)...)
	}
	return events
}
