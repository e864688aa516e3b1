// Package simulation finds the largest effects of a period, from a station's trucks, flows and gaps.
package simulation

import (
	"context"
	"errors"
	"math"
	"sync/atomic"

	"betabook/internal/parallel"
	"betabook/solver/internal/statics"
	"betabook/solver/traffic/internal/extrapolation"
	"betabook/solver/traffic/internal/rare"
	"betabook/solver/traffic/internal/station"
)

// variants is the number of other surveys that the limits are taken from.
const variants = 200

// usualEpochs is the number of steps in which traffic grows.
const usualEpochs = 5

// Simulate replays the survey over its spans, and finds the largest effects of the period. It needs
// KeepTraffic. Progress is called from several goroutines. Members stand for those that it was to watch later.
func Simulate(
	ctx context.Context, survey *station.Survey, e extrapolation.Extrapolation, seed uint64,
	progress func(done, total int), members ...station.Member,
) (*Simulated, error) {
	at, err := siteOf(ctx, survey, e, members...)
	if err != nil {
		return nil, err
	}
	s := at.Gathered
	run := at.newRun(at.usual(), seed)
	if run.fleet.Lanes[at.busiest] == nil || at.Kept.WithPermit > survey.Rules[station.Used].Count/2 {
		return nil, errors.New("over half of the survey's trucks count as holding permits; " +
			"raise the limits that say which do, so that they leave the ordinary traffic")
	}
	if at.records != nil && at.basis != MixedLanes {
		run.Replay = at.report(s, at.timeline)
	}
	if err = run.simulateAll(ctx, progress); err == nil {
		err = run.examine(ctx)
	}
	if all := run.Members; at.asked != nil {
		run.Members = nil
		for _, i := range at.asked {
			run.Members = append(run.Members, all[i])
		}
	}
	run.kept, run.run = [2][2]candidate{}, run
	return run.Simulated, err
}

// simulateAll fills in the loads of the spans, the piers and the members.
func (r *simulationRun) simulateAll(ctx context.Context, progress func(done, total int)) error {
	moments, shears := make([]Lifetime, len(r.Spans)), make([]Lifetime, len(r.Spans))
	r.Members = make([]Lifetime, len(r.OfBridge))
	if r.PierLines != nil {
		r.Piers = make([]Lifetime, len(r.PierLines))
	}
	var jobs []func()
	onSpans := func(effect statics.Effect, loads []Lifetime) {
		for _, span := range r.drawnSpans() {
			jobs = append(jobs, func() { loads[span] = r.onSpan(effect, span) })
		}
	}
	if r.Piers != nil { // The longest jobs come first.
		onSpans(statics.PierMoment, r.Piers)
	}
	onSpans(statics.Moment, moments)
	onSpans(statics.Shear, shears)
	for member := range r.OfBridge {
		jobs = append(jobs, func() { r.simulateMember(member) })
	}
	var done atomic.Int64
	err := parallel.Each(ctx, len(jobs), func(i int) error {
		jobs[i]()
		progress(int(done.Add(1)), len(jobs))
		return nil
	})
	if err != nil {
		return err
	}
	r.interpolate(statics.Moment, moments)
	r.interpolate(statics.Shear, shears)
	for span := range r.Spans {
		r.Loads = append(r.Loads, moments[span], shears[span])
	}
	r.besideRecords(r.Loads)
	if r.Piers != nil {
		r.interpolate(statics.PierMoment, r.Piers)
		r.besideRecords(r.Piers)
	}
	return nil
}

// siteOf replays a survey, and lays out its lanes.
func siteOf(
	ctx context.Context, survey *station.Survey, e extrapolation.Extrapolation, members ...station.Member,
) (*site, error) {
	s, asked, err := station.Watching(survey, members)
	if err != nil {
		return nil, err
	}
	if s.Kept == nil {
		return nil, errors.New("the survey's traffic was not kept, so it cannot be simulated")
	}
	err = extrapolation.Enough(survey, e, nil)
	if err != nil {
		return nil, err
	}
	at := &site{Survey: survey, Gathered: s, Extrapolation: e, timeline: survey.Timeline(), asked: asked}
	at.replayed, err = replaySurvey(ctx, survey, s, at.timeline)
	if err != nil {
		return nil, err
	}
	at.layOut()
	return at, nil
}

// simulationRun is a site with the roads of its period.
type simulationRun struct {
	*site
	*Simulated
	seed      uint64
	variants  []rare.Variant
	epochs    []epoch
	isSideRun bool // Only its lifetime maxima are wanted.

	// The events of the moment on the shortest span and on the longest, for one lane and two, where tails are averaged.
	kept [2][2]candidate
}

// epoch is some years of one kind of traffic.
type epoch struct {
	road     *rare.Road
	from, to float64
}

func (s *site) newRun(m makeUp, seed uint64) *simulationRun {
	r := &simulationRun{site: s, seed: seed}
	r.Simulated = &Simulated{
		Basis: s.basis, Days: s.timeline.Days, Lanes: s.lanes, Unplaced: s.unplaced, fleet: s.fleetOf(m),
		Averaged: m.variants > 0, Permits: s.Kept.WithPermit,
	}
	r.variants = rare.Variants(r.fleet.Tails, s.shortGaps(), variants, seed)
	for _, set := range s.sets {
		r.summed = append(r.summed, set.Indices)
		if len(set.Indices) > 1 {
			r.Pairs = append(r.Pairs, LanePair{s.nameOf(set), set.Abreast})
		}
	}
	for i := range r.fleet.Tails {
		r.Tails = append(r.Tails, r.describeTail(i))
	}
	r.layOutEpochs(usualEpochs)
	return r
}

// layOutEpochs cuts the period into some parts if the traffic grows, and gives each its queues.
func (r *simulationRun) layOutEpochs(ifGrowing float64) {
	s := r.site
	count, q := 1.0, s.Simulation
	if q.VolumeGrowth != 0 || q.WeightGrowth != 0 {
		count = ifGrowing
	}
	for k := range int(count) {
		from, to := s.Years()*float64(k)/count, s.Years()*float64(k+1)/count
		r.epochs = append(r.epochs, epoch{s.flowing(r.fleet, math.Pow(1+q.VolumeGrowth, (from+to)/2), 0, 1), from, to})
		if q.QueuesAYear > 0 {
			r.epochs = append(r.epochs, epoch{s.queuing(r.fleet), from, to})
		}
	}
}

func (r *simulationRun) describeTail(i int) Tail {
	t := r.fleet.Tails[i]
	described := Tail{
		Axles: t.Axles, Trucks: t.Trucks, Fitted: t.Fitted, Lightest: t.Lightest, Heaviest: t.Heaviest,
		Deviation: t.Deviation, Largest: t.Largest(r.periodTrucks() / float64(r.Rules[station.Used].Count)),
		Permit: t.Permit, Group: t.Trucks,
	}
	if a := t.Averaged; a != nil {
		described.Bounded, described.Normal, described.Heavier = a.Bounded, a.Normal, a.Heavier
		described.Group, described.Limits = a.Group, a.Heaviest
	}
	return described
}

func (s *site) nameOf(set rare.Lanes) string {
	return setName(set.Indices, func(lane int) string { return s.lanes[lane].Name })
}

func (r *simulationRun) periodDays() float64 { return extrapolation.Year * r.Years() }

// onSpan is an effect's load as it is simulated, whatever was recorded.
func (r *simulationRun) onSpan(effect statics.Effect, span int) Lifetime {
	lines := r.simulateLines(r.linesOf(effect, span)...)
	if effect == statics.Moment && !r.isSideRun {
		r.keepEvents(span, lines[0])
	}
	return r.asSimulated(Lifetime{Effect: effect, Span: r.Spans[span]}, lines)
}
