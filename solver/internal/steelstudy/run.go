package steelstudy

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"betabook/internal/parallel"
	"betabook/internal/warning"
	"betabook/solver/calibrate"
	"betabook/solver/internal/aim"
	"betabook/solver/internal/fatigue"
	"betabook/solver/internal/liveload"
	"betabook/solver/internal/statics"
	"betabook/solver/steel"
)

// run is a study while it is being solved.
type run struct {
	SteelStudy // a copy, as the reference code may set its target
	results    *SteelResults
	sizers     map[float64]*steel.Sizer // by span
	loads      liveload.Loads
	laneLoads  map[laneLoad]float64         // for the further checks
	spectra    map[float64]fatigue.Spectrum // by span, in simulated traffic
	integrals  *integrals
	isBrief    bool // A row gets only its β and its status.

	roads     []road // nil unless traffic is simulated
	worst     int    // the road whose loads are the study's
	sites     liveload.SiteScatter
	isNetwork bool // An answer is solved for over all the roads.
}

// briefly is the same run for a search, in which the other methods would only take time and memory.
func (r *run) briefly() *run {
	other := *r
	other.isBrief = true
	return &other
}

// Run solves a study.
func Run(
	ctx context.Context, study *SteelStudy, progress func(done, total int), w *warning.List,
) (*SteelResults, error) {
	r := &run{SteelStudy: *study, results: &SteelResults{}, sizers: map[float64]*steel.Sizer{}}
	r.integrals = newIntegrals()
	for _, span := range r.Spans.Values() {
		r.sizers[span] = steel.NewSizer(r.Bridge, span)
	}
	if err := r.findLoads(ctx, progress, w); err != nil {
		return nil, err
	}
	if err := r.solveGrid(ctx, progress); err != nil {
		return nil, err
	}
	if err := r.sizeReference(ctx, w); err != nil {
		return nil, err
	}
	r.judge()
	r.results.Target = r.Aim.Target
	build := func(ctx context.Context) error { return r.build(ctx, progress) }
	for _, step := range []func(context.Context) error{
		r.solveFactors, r.findNeeded, r.solveChecks, r.solveStations, r.recommend, r.tryAlternatives, r.confirm,
		r.weighDoubts, r.findSpectra, r.solveSiteFactors, build, r.priceBuilt, r.compareEurocode, r.tryScenarios,
	} {
		if err := step(ctx); err != nil {
			return nil, err
		}
	}
	r.warn(w)
	return r.results, nil
}

func (r *run) findLoads(ctx context.Context, progress func(done, total int), w *warning.List) (err error) {
	switch {
	case r.Loading.Simulate && (r.Loading.Survey != nil || r.Network.Stations != nil):
		err = r.findSimulatedLoads(ctx, progress, w)
	case r.Loading.Survey != nil:
		r.loads, err = liveload.FromSurvey(ctx, &r.Loading, r.Sampling.Seed, progress, w)
	default:
		r.loads, err = liveload.Stated(&r.Loading, r.Spans.Values(), r.effects(), w)
	}
	if err != nil {
		return err
	}
	if err := r.requireLoads(); err != nil {
		return err
	}
	if r.roads == nil {
		liveload.WarnOfFits(&r.Loading, r.loads, r.Checks.effects(), w)
	}
	r.results.LiveLoads, r.results.Traffic = r.loads.List, r.loads.Simulated
	return nil
}

// effects lists those of the further checks, and those that the β of a built girder needs.
func (r *run) effects() []statics.Effect {
	needed := r.Checks
	if Builds(&r.SteelStudy) {
		needed.Shear, needed.Pier = true, checksPiers(&r.SteelStudy)
	}
	return needed.effects()
}

// requireLoads guards against a survey that was not made ready for this study.
func (r *run) requireLoads() error {
	for _, m := range r.Loading.Used() {
		for _, effect := range r.effects() {
			for _, span := range r.Spans.Values() {
				if !r.loads.Has(m.Name, liveload.Cases(&r.Loading)[0], effect, span) {
					return errors.New("the survey has not gathered the " + string(effect) + " of every span")
				}
			}
		}
	}
	return nil
}

// solveGrid sizes a girder for each model, pair of factors and span, and assesses it in each case.
func (r *run) solveGrid(ctx context.Context, progress func(done, total int)) error {
	models, cases := r.Loading.Used(), liveload.Cases(&r.Loading)
	spans, liveFactors, phis := r.Spans.Values(), r.LiveFactors.Values(), r.Phis.Values()
	perModel := len(liveFactors) * len(phis) * len(spans)
	designs := make([]SteelDesign, len(models)*perModel)
	rows := make([]SteelRow, len(designs)*len(cases))
	r.results.Designs, r.results.Rows = designs, rows
	var done atomic.Int64
	return parallel.Each(ctx, len(designs), func(i int) error {
		model, place := i/perModel, i%perModel
		pair, span := place/len(spans), spans[place%len(spans)]
		designs[i] = r.size(models[model], span, liveFactors[pair/len(phis)], phis[pair%len(phis)])
		for k, c := range cases {
			rows[(model*len(cases)+k)*perModel+place] = r.assess(ctx, &designs[i], c, r.ChoicesIn(c))
		}
		progress(int(done.Add(1)), len(designs))
		return nil
	})
}

func (r *run) size(m liveload.Model, span, liveFactor, phi float64) SteelDesign {
	factors := steel.Factors{Dead: r.DeadFactor, Surfacing: r.SurfacingFactor, Live: liveFactor, Phi: phi}
	return SteelDesign{
		Model: m.Name, Span: span, LiveFactor: liveFactor, Phi: phi,
		Design: r.sizers[span].Size(factors, r.designLane(m, statics.Moment, span)),
	}
}

// designLane is the effect of one lane of a design load, with its dynamic allowance.
func (r *run) designLane(m liveload.Model, effect statics.Effect, span float64) float64 {
	return m.Lane(effect, span, m.Allowance(r.Loading.DynamicAllowance))
}

// model finds one of the models that are used.
func (r *run) model(name string) liveload.Model {
	models := r.Loading.Used()
	return models[slices.IndexFunc(models, func(m liveload.Model) bool { return m.Name == name })]
}

// goal is the target for one girder on each of the spans that are judged.
func (r *run) goal() calibrate.Goal { return aim.Goal(r.Aim, r.results.JudgedSpans) }
