package rare

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"betabook/solver/beam"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/gaps"
)

// drawn is a truck on the road.
type drawn struct {
	fleet.Entry
	lane int
	left float64 // its end towards the line's start
}

// group is the trucks about the bridge. The first stands at the line's peak.
type group struct {
	*Bridge
	road   *Road
	random *rand.Rand
	trucks []drawn
	axles  []beam.Axle
	room   room
	rough  [views]float64 // S
	likely float64        // how many times likelier it is than if trucks and lanes were independent
}

func (g *group) drawRound(ladder []rung, lanes Lanes) []Event {
	each := groupsARound/len(ladder) + 1
	events := make([]Event, 0, each*len(ladder))
	for _, r := range ladder {
		for i := range each {
			draw := (float64(i) + g.random.Float64()) / float64(each) * r.total()
			s := &r.starts[min(sort.SearchFloat64s(r.weights, draw), len(r.starts)-1)]
			g.draw(s, lanes)
			event, counts := g.event()
			if !counts {
				continue
			}
			density := 0.0 // of all rungs together, over the road's own
			for k := range ladder {
				density += float64(each) * math.Exp(ladder[k].theta*g.rough[ladder[k].view]-ladder[k].logTotal)
			}
			event.Rate, event.Queue = g.likely/density, g.road.Queue
			events = append(events, event)
		}
	}
	return events
}

func (g *group) truckOf(d *drawn) fleet.Truck { return g.fleet.Trucks[d.Truck] }

func (g *group) add(c *tiltedLane, lane, class, first int) *drawn {
	entry, level := c.drawTruck(class, first, g.random)
	for v, shape := range &c.lengths[class].shapes {
		g.rough[v] += c.step * float64(level) * shape[first]
	}
	g.trucks = append(g.trucks, drawn{Entry: c.entries[entry], lane: lane})
	return &g.trucks[len(g.trucks)-1]
}

func (g *group) draw(s *start, lanes Lanes) {
	g.trucks, g.rough, g.likely = g.trucks[:0], [views]float64{}, 1
	class := &s.right.lengths[s.class]
	middle := g.add(s.first, s.lane, s.class, g.cells)
	middle.left = -s.right.alone[middle.Truck].Time
	if g.road.Speeds[s.lane] > 0 { // where it does most by itself
		middle.left = -middle.left - g.truckOf(middle).Wheelbase()
	}
	first := *middle
	g.follow(s.right, first, min(class.best+class.cells, g.cells))
	g.follow(s.left, first, g.cells-class.best)
	if s.other < 0 {
		return
	}
	at := s.beside.drawWait(s.beside.first, 0, g.random.Float64()*s.besideAll, s.besideAll-s.beside.noFirst)
	if at < 0 {
		return
	}
	own, next := len(g.trucks), s.beside.drawClass(at, g.random)
	beside := g.add(s.beside.tiltedLane, s.other, next, at)
	if draw := g.random.Float64(); s.beside.within > 0 {
		beside.left = first.left + g.cell*s.beside.offset(at, draw)
	} else {
		beside.left = g.edge(at) + g.cell*(draw-0.5)
	}
	g.follow(s.beside, g.trucks[own], min(at+s.beside.lengths[next].cells, g.cells))
	if lanes.Abreast != 1 && !g.drawsApart(lanes) && slices.ContainsFunc(g.trucks[own:], func(d drawn) bool {
		return math.Abs(d.left-first.left) < lanes.Within
	}) {
		g.likely *= lanes.Abreast
	}
}

// follow adds the trucks beyond one that ends before a cell of a chain.
func (g *group) follow(c *chain, last drawn, at int) {
	const following = 60 // m
	for {
		wait := c.drawGap(at, g.random)
		if wait < 0 {
			return
		}
		bin, shares := g.binsOf(&c.Flow, wait)
		for left := g.random.Float64()*c.gaps[wait] - shares[0]; left > 0 && len(shares) > 1; left -= shares[0] {
			bin, shares = bin+1, shares[1:]
		}
		gap, class := gaps.Bin*(float64(bin)+g.random.Float64()), c.drawClass(at+wait, g.random)
		next := g.add(c.tiltedLane, last.lane, class, c.firstCell(class, at+wait))
		next.left = last.left + g.truckOf(&last).Wheelbase() + gap
		if c.leftwards {
			next.left = last.left - gap - g.truckOf(next).Wheelbase()
		}
		if more := g.road.HeavyPairs[last.lane]; more != 1 && gap < following && !g.road.Queue &&
			g.grossOf(&last) > g.road.Heavy && g.grossOf(next) > g.road.Heavy {
			g.likely *= more
		}
		last, at = *next, min(at+wait+c.lengths[class].cells, g.cells)
	}
}

func (g *group) grossOf(d *drawn) float64 { return d.Scale * g.truckOf(d).Gross() }

func (g *group) frontOf(d *drawn) float64 {
	if g.road.Speeds[d.lane] > 0 {
		return d.left + g.truckOf(d).Wheelbase()
	}
	return d.left
}

// eventOfOne needs no search, as the truck was put where it does most.
func (g *group) eventOfOne(d *drawn) (e Event) {
	e.Effect = d.Scale * g.lanes[d.lane].alone[d.Truck].Effect
	g.room.lend(&e, 1)
	e.add(g.fleet, Standing{d.Entry, d.lane, g.frontOf(d), e.Effect})
	g.room.keep(&e)
	return e
}

// event counts a group's largest effect only if its first truck then has the axle nearest to any of the line's
// peaks, and that is the one it was drawn about. So each peak of the traffic is counted once.
func (g *group) event() (e Event, counts bool) {
	if len(g.trucks) == 1 && len(g.humps) == 1 {
		return g.eventOfOne(&g.trucks[0]), true
	}
	g.axles = g.axles[:0]
	for i := range g.trucks {
		d := &g.trucks[i]
		g.axles = g.truckOf(d).Place(g.axles, g.frontOf(d), g.road.Speeds[d.lane], d.Scale)
	}
	largest := g.line.Greatest(g.axles)
	nearest, peak, distance := 0, 0.0, math.Inf(1)
	for _, h := range g.humps {
		for i, a := range g.axles {
			if off := math.Abs(a.At + a.Speed*largest.Time - h.peak); off < distance {
				nearest, peak, distance = i, h.peak, off
			}
		}
	}
	if peak != g.peak || nearest >= len(g.truckOf(&g.trucks[0])) {
		return e, false
	}
	e.Effect = largest.Effect
	axles := g.axles
	g.room.lend(&e, len(g.trucks))
	for i := range g.trucks {
		d := &g.trucks[i]
		own := axles[:len(g.truckOf(d))]
		if effect := g.line.EffectAt(own, largest.Time); effect != 0 {
			e.add(g.fleet, Standing{d.Entry, d.lane, own[0].At + own[0].Speed*largest.Time, effect})
		}
		axles = axles[len(own):]
	}
	g.room.keep(&e)
	return e, true
}
