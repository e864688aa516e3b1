package steelstudy

import (
	"context"
	"fmt"
	"slices"

	"betabook/solver/internal/designer"
)

// GirderChoice names one girder that meets every limit state, on any span.
type GirderChoice struct {
	Model           string // one that is used
	Span            float64
	LiveFactor, Phi float64
	CodesOwn        bool // in place of those two, and of the study's other factors
}

// BuildGirder gives the girder that the results hold, or else designs it without its β, whatever the sizing.
func BuildGirder(ctx context.Context, s *SteelStudy, results *SteelResults, choice GirderChoice) (Built, error) {
	r := &run{SteelStudy: results.AsSolved(*s), results: results, integrals: newIntegrals()}
	return r.buildGirder(ctx, choice)
}

func (r *run) buildGirder(ctx context.Context, choice GirderChoice) (Built, error) {
	results := r.results
	model := slices.IndexFunc(results.Answers, func(a SteelAnswer) bool { return a.Model == choice.Model })
	if model < 0 {
		return Built{}, fmt.Errorf("the study does not use the model %s", choice.Model)
	}
	factors := r.factorsFor(model, choice.LiveFactor, choice.Phi)
	if choice.CodesOwn {
		factors = designer.CodeFactors(r.Building.Edition)
	}
	for _, set := range results.Built {
		for _, g := range set.Girders {
			if set.Model == choice.Model && set.Factors == factors && g.Span == choice.Span {
				return g, nil
			}
		}
	}
	designs, err := designer.New(r.brief(r.model(choice.Model), choice.Span)).Design(ctx, factors)
	if err != nil {
		return Built{}, err
	}
	return Built{Span: choice.Span, Design: designs[0], Betas: noBetas(), DailyTrucks: r.dailyTrucks()}, nil
}
