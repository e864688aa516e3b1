package rating

import (
	"cmp"
	"math"
	"slices"

	"betabook/internal/parallel"
	"betabook/solver/beam"
	"betabook/solver/internal/aashto"
	"betabook/solver/traffic"
)

// Place is a girder under one effect at one station. Its effects are positive in that sense.
type Place struct {
	Girder Girder
	Sense  Sense
	X      float64

	Target  traffic.Target
	Section *Section // nil for the user's own member
	Deck    traffic.Deck
	Shares  Shares
	Dead    [4]float64        // D1 to D4, which DeadLoads names
	Lanes   []traffic.Placing // by vehicle, with their dynamic allowance
	Crowd   float64           // the effect of the people on the sidewalk
	Capacity

	Unbraced    float64 // the length of the compressed flange between braces
	CodeShares  Shares  // the same as Shares, unless those are the user's own
	NearSupport float64 // 1 over a support and 0 at midspan: how much of skew's correction a shear has

	bridge     *Bridge
	factors    Factors
	vehicles   []Vehicle // those of Lanes
	at         station
	onSteel    beam.Line // the influence line before the deck had hardened
	zone       int       // the number of its span; in hogging and over a support, that of the support
	isNearPier bool      // it is a shear between the points of contraflexure
	endPanel   bool      // it lies in the girder's first or last web panel
	stepped    []bay     // the bays that it lies in, if the section changes there
	reverses   bool      // the design load can turn the dead moment to hogging
}

// DeadLoads gives the dead effects by name.
func (p *Place) DeadLoads() DeadLoads { return aashto.DeadLoadsOf(p.Dead) }

// inUse are the place's load factors. The editions differ only in those of fatigue, which a place does not need.
func (p *Place) inUse() Factors { return p.factors.Or(aashto.CodeFactors(Tenth)) }

// Places lists every girder, station and sense, and then the supports. Each has the load of every vehicle, of which
// the first is the design vehicle.
func (b *Bridge) Places(vehicles []Vehicle, allowance float64) []*Place {
	if b.ExteriorSections == nil {
		return b.places(vehicles, allowance)
	}
	places := slices.Concat(b.of(Interior).places(vehicles, allowance), b.of(Exterior).places(vehicles, allowance))
	order := func(p *Place) float64 {
		if p.Sense == Reaction {
			return p.X + 2*b.Length()
		}
		return p.X
	}
	slices.SortStableFunc(places, func(p, q *Place) int { return cmp.Compare(order(p), order(q)) })
	return places
}

// places are those of the girders that have the plates of Sections.
func (b *Bridge) places(vehicles []Vehicle, allowance float64) []*Place {
	bare, composite := b.beams()
	stations, stepped := b.stations(), b.steppedBays()
	byStation := make([][]*Place, len(stations))
	parallel.All(len(stations), func(k int) {
		s := stations[k]
		var places []*Place
		isNearPier := len(b.Spans) > 1 && b.target(s, composite, Hogging).Effect == traffic.PierMoment
		for _, sense := range senses {
			p := Place{Sense: sense, X: rounded(s.x), Target: b.target(s, composite, sense), at: s, zone: s.span}
			p.onSteel, p.isNearPier = s.line(bare, sense), isNearPier && sense.Effect() == traffic.Shear
			p.load(vehicles, allowance)
			if sense == Hogging {
				p.zone, _ = b.nearestPier(s.x)
			}
			places = append(places, b.onEachGirder(p, stepped)...)
		}
		sagging, hogging := places[:len(b.girders())], places[len(b.girders()):]
		for i, p := range sagging {
			p.reverses = hogging[i].Demand(0, b.FactorsInUse().Live) > negligible
		}
		for _, p := range places {
			p.Capacity = p.Corroded(0)
		}
		byStation[k] = places
	})
	return append(slices.Concat(byStation...), b.bearingPlaces(vehicles, allowance, bare, composite)...)
}

// onEachGirder copies a place that has its lines and its vehicles.
func (b *Bridge) onEachGirder(p Place, stepped []bay) (places []*Place) {
	for _, g := range b.girders() {
		own := p
		own.Girder = g
		own.settle(b, stepped)
		places = append(places, &own)
	}
	return places
}

// settle gives a place what depends on the bridge's plates and cross-section, but for its capacity.
func (p *Place) settle(b *Bridge, stepped []bay) {
	p.bridge, p.factors, p.Section = b, b.Factors, &b.Sections[p.at.section]
	if p.Sense == Reaction {
		p.Section = p.Section.onBearing()
	} else {
		p.Section = b.withEndLosses(p)
	}
	p.Deck = b.deck(*p.Section, p.Target.Span)
	p.CodeShares = b.codeShares(p.Girder, p.Deck, p.Sense.Effect(), p.at.x)
	p.Shares = cmp.Or(b.OwnShares.of(p.Girder, p.Sense.Effect()), p.CodeShares)
	p.NearSupport = b.nearness(p.at.x)
	p.Dead = b.dead(p.Girder, p.onSteel, p.Target.Line).List()
	p.Crowd = b.crowd(p)
	if p.Sense == Reaction {
		return
	}
	p.Unbraced = min(cmp.Or(p.Section.Braces, math.Inf(1)), b.Spans[p.at.span])
	p.endPanel = min(p.at.x, b.Length()-p.at.x) < p.Section.Stiffeners-samePlace
	p.stepped = nil
	if p.Sense == Hogging {
		p.stepped = slices.DeleteFunc(slices.Clone(stepped), func(y bay) bool { return !y.holds(p.at) })
	} else if p.isUpsideDown() && !p.Section.HeldByDeck {
		p.stepped = b.steppedAround(p.at, p.Unbraced)
	}
}

// load puts each vehicle where it does most to the place's line.
func (p *Place) load(vehicles []Vehicle, allowance float64) {
	p.vehicles, p.Lanes = vehicles, make([]traffic.Placing, len(vehicles))
	for i, v := range vehicles {
		p.Lanes[i] = v.place(p.Target, allowance, p.isNearPier)
	}
}

// SharesLine holds for two girders at one place, unless their plates make their influence lines differ.
func (p *Place) SharesLine(other *Place) bool {
	atOnePlace := p.X == other.X && p.Sense == other.Sense && (p.Check() == InMoment || p.zone == other.zone)
	return p == other || atOnePlace && (p.bridge == other.bridge || len(p.bridge.Spans) == 1)
}

// negligible is an effect that only rounding has left, in kN or kNm.
const negligible = 1e-3

// Live is a vehicle's effect on the girder.
func (p *Place) Live(vehicle int) float64 {
	if vehicle < len(p.vehicles) && p.vehicles[vehicle].hasOneLane() {
		return aashto.ForTraffic(p.Shares).OneLane * p.Lanes[vehicle].Effect
	}
	return p.Shares.Design() * p.Lanes[vehicle].Effect
}

// LiveIn is that in one check. The load factors that let a permit in traffic take one lane are for strength only
// (MBE C6A.6.4.2.2).
func (p *Place) LiveIn(check Check, vehicle int) float64 {
	if check == InService && vehicle < len(p.vehicles) && p.vehicles[vehicle].Kind != Escorted {
		return p.Shares.Design() * p.Lanes[vehicle].Effect
	}
	return p.Live(vehicle)
}

// Demand is the effect of Strength I.
func (p *Place) Demand(vehicle int, factor float64) float64 {
	return p.FactoredDead(Unweighted) + factor*(p.Live(vehicle)+p.Crowd)
}
