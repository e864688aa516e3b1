package simulation

import (
	"context"
	"math"
	"slices"

	"betabook/internal/parallel"
	"betabook/solver/internal/statics"
	"betabook/solver/traffic/internal/rare"
	"betabook/solver/traffic/internal/station"
)

// examine finds what the loads rest on: it tests them, and tries them without some of their trucks.
func (r *simulationRun) examine(ctx context.Context) error {
	for span := range r.Spans {
		r.midspan = append(r.midspan, r.Loads[2*span])
	}
	trials := []func(context.Context) error{r.tryTails, r.backTest, r.tryWithoutPermits} // Each has its own results.
	if err := parallel.Each(ctx, len(trials), func(i int) error { return trials[i](ctx) }); err != nil {
		return err
	}
	return r.judgeStation(ctx)
}

// tryTails finds the records that move averaged tails most, or else what averaging would change.
func (r *simulationRun) tryTails(ctx context.Context) (err error) {
	if r.Averaged {
		return r.findInfluences(ctx)
	}
	m := r.usual()
	m.variants = variants
	r.IfAveraged, err = r.site.newRun(m, r.seed).moments(ctx)
	return err
}

func (r *simulationRun) tryWithoutPermits(ctx context.Context) (err error) {
	if r.Permits > 0 {
		m := r.usual()
		m.withoutPermits = true
		r.WithoutPermits, err = r.site.newRun(m, r.seed).moments(ctx)
	}
	return err
}

// moments simulates the midspan moment of each span, as if nothing had been recorded.
func (r *simulationRun) moments(ctx context.Context) ([]Lifetime, error) {
	loads, err := r.onSpans(ctx, statics.Moment, r.Spans)
	for i := range loads {
		loads[i] = r.besideRecord(loads[i], [2]float64{})
	}
	return loads, err
}

// judgeStation lists the station's faults, each with what it does to the lifetime moments.
func (r *simulationRun) judgeStation(ctx context.Context) (err error) {
	r.Flags, r.HasSpeeds = station.FlagsOf(r.Survey), station.HasSpeeds(r.Survey)
	if twins := r.twins(); twins.Count > 0 {
		r.Flags = append(r.Flags, twins)
	}
	for i := range r.Flags {
		switch f := &r.Flags[i]; {
		case f.Mended:
			f.Change, err = r.changeFrom(ctx, r.unmended(f.Fault))
		case r.Averaged && f.Fault != station.TwoLanes:
			f.Share = sharesOf(r, func(s rare.Standing) (marked, counts bool) {
				return station.Marks(*f, r.fleet.Trucks[s.Shape], r.fleet.Labels[s.Shape]), true
			})[true]
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *simulationRun) twins() station.Flag {
	var f station.Flag
	for _, set := range r.Sets {
		if len(set) > 1 && r.records != nil {
			for _, twin := range r.of(set...).Twins {
				station.Note(&f, station.Origin{File: int(twin.File), Row: int(twin.Row)}, twin.Day)
			}
		}
	}
	return station.Finished(f, station.TwoLanes, r.DropTwins)
}

// unmended is the run with one fault left as it was recorded.
func (r *simulationRun) unmended(fault station.Fault) *simulationRun {
	if fault == station.Merged {
		m := r.usual()
		m.merged = true
		return r.site.newRun(m, r.seed)
	}
	other, at := *r, *r.site
	other.site, at.sets = &at, slices.Clone(at.sets)
	for i, set := range at.sets {
		if set.Within > 0 {
			record := r.of(set.Indices...)
			at.sets[i].Abreast = overChance(record.Abreast+record.AbreastTwins, record.AbreastByChance)
		}
	}
	return &other
}

// changeFrom is the largest difference of this run's moments from another's, as a share of those.
func (r *simulationRun) changeFrom(ctx context.Context, other *simulationRun) (largest float64, err error) {
	before, err := other.moments(ctx)
	for i, was := range before {
		now := r.midspan[i]
		for _, pair := range [2][2]Maximum{{now.OneLane, was.OneLane}, {now.TwoLanes, was.TwoLanes}} {
			if change := pair[0].Mean/pair[1].Mean - 1; !pair[0].Raised && math.Abs(change) > math.Abs(largest) {
				largest = change
			}
		}
	}
	return largest, err
}
