package steelstudy

import (
	"context"

	"betabook/solver/internal/aashto"
	"betabook/solver/internal/bridge"
	"betabook/solver/internal/index"
	"betabook/solver/internal/liveload"
	"betabook/solver/internal/statics"
	"betabook/solver/reliability"
	"betabook/solver/steel"
	"betabook/solver/traffic"
)

// assess finds the β of a design in one case, as it is and without its spare capacity.
func (r *run) assess(ctx context.Context, d *SteelDesign, c traffic.Case, choices Choices) SteelRow {
	row := r.assessWith(ctx, d, c, choices, r.Statistics)
	row.BareBeta = r.bareBeta(ctx, row, choices)
	return row
}

// bareBeta takes the spare capacity out of the resistance, through the factor that multiplies all of it.
func (r *run) bareBeta(ctx context.Context, row SteelRow, choices Choices) float64 {
	if row.Design.WhySpare == "" {
		return row.Beta
	}
	bare := r.Statistics
	bare.Professional.Bias /= 1 + row.Design.Spare
	return r.assessWith(ctx, row.SteelDesign, row.Case, choices, bare).Beta
}

func (r *run) assessWith(
	ctx context.Context, d *SteelDesign, c traffic.Case, choices Choices, statistics steel.Statistics,
) SteelRow {
	row := SteelRow{SteelDesign: d, Case: c}
	if d.Design.Status != steel.Sized {
		row.Indices = index.None(string(d.Design.Status))
		return row
	}
	girder, model := d.Design.Girder, choices.ResistanceModel
	limitState := func(t index.Traffic) index.LimitState {
		state := sizedState{girder, statistics, model, t}
		return index.LimitState{
			Problem: state.problem(), Gradient: girder.Gradient(model),
			Recall: func() reliability.Index { return r.integrals.of(state) },
		}
	}
	load := r.loads.Of(d.Model, c, statics.Moment, d.Span)
	shares := bridge.SharesOn(&r.Bridge, girder.OneLaneShare, girder.MultiLaneShare)
	row.Indices, row.Lanes = r.underTraffic(ctx, load, shares, choices, limitState)
	return row
}

// underTraffic solves a limit state by the lane pairing. The lanes are 0 under the published one.
func (r *run) underTraffic(
	ctx context.Context, load liveload.LiveLoad, shares aashto.Shares, choices Choices,
	limitState func(index.Traffic) index.LimitState,
) (indices index.Indices, lanes int) {
	if liveload.IsUnusable(load) {
		return index.Unsolved(liveload.UnusableFit), 0
	}
	under := func(lanes int, share float64) index.LimitState {
		effect := liveload.WithLanes(load, lanes).About("LL", load.Nominal)
		return limitState(liveload.OnGirder(&r.Loading, effect, lanes, share))
	}
	solve := func(state index.LimitState) index.Indices {
		if r.isBrief {
			return index.SolveBriefly(ctx, state, choices.GoverningMethod, r.Sampling)
		}
		return index.Solve(ctx, state, choices.GoverningMethod, r.Sampling)
	}
	shares = aashto.ForTraffic(shares)
	if choices.LanePairing == Published && !liveload.IsSimulated(load.Case) {
		return solve(under(1, shares.Design())), 0
	}
	var states []index.LimitState
	for lanes := 1; lanes <= min(2, aashto.MostLanes(shares)); lanes++ {
		states = append(states, under(lanes, aashto.WithLanes(shares, lanes)))
	}
	if choices.GoverningMethod == index.Integration && len(states) == 2 {
		lanes := index.ClearlyWorseLanes(states[0].Problem, states[1].Problem)
		if lanes == 0 && !r.isBrief { // The other methods are wanted only for the worse.
			lanes, _ = index.WorseLanes(2, func(lanes int) float64 { return states[lanes-1].Integrated().Beta })
		}
		if lanes > 0 {
			return solve(states[lanes-1]), lanes
		}
	}
	return index.UnderWorseLanes(len(states), func(lanes int) index.Indices { return solve(states[lanes-1]) })
}

// member solves an idealised member under some dead loads and the traffic.
func (r *run) member(
	ctx context.Context, resistance reliability.Variable, dead aashto.DeadLoads, load liveload.LiveLoad,
	shares aashto.Shares, choices Choices,
) (indices index.Indices, lanes int) {
	member := index.Member{Resistance: resistance, Dead: index.DeadLoads(dead, r.Statistics.Dead)}
	return r.underTraffic(ctx, load, shares, choices, func(t index.Traffic) index.LimitState {
		member.Traffic = t
		return index.LimitState{Problem: member.Problem()}
	})
}
