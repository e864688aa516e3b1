// Package index turns a girder's limit state into its reliability index β.
package index

import (
	"context"
	"math"
	"slices"

	"betabook/internal/figure"
	"betabook/solver/reliability"
)

// Method names a way to compute β.
type Method string

// The methods. Lowest is the least of the first four; Simulation, in a girder
// study, is importance sampling.
const (
	MVFOSM     Method = "MVFOSM"
	AFOSM      Method = "AFOSM"
	FORM       Method = "FORM"
	SORM       Method = "SORM"
	Lowest     Method = "lowest of the four"
	Simulation Method = "simulation"

	// Integration is for a steel girder's limit state only. See [Integrate].
	Integration Method = "integration"
)

// Tolerance is the difference in β between two methods that is worth a warning.
const Tolerance = 0.1

// Indices is one limit state solved by the four approximate methods.
type Indices struct {
	MVFOSM, AFOSM, SORM reliability.Index
	FORM                reliability.DesignPoint
	Simulated           *reliability.Estimate // nil unless it was simulated

	Margin float64 // g at FORM's design point
	Beta   float64 // by the governing method
	Status string

	Variables []reliability.Variable
	model     *reliability.Model
	rival     *reliability.Model // the other number of lanes, where a simulation could find that the worse
	whyNot    string
}

// None stands for the indices of a member that does not exist. Its status is the reason.
func None(why string) Indices {
	none := reliability.NoIndex(reliability.NoDesignPoint)
	return Indices{
		MVFOSM: none, AFOSM: none, SORM: none, FORM: reliability.DesignPoint{Index: none},
		Beta: figure.Absent(), Status: why, whyNot: why,
	}
}

// Unsolved stands for the indices of a member that exists, but has no β.
func Unsolved(why string) Indices {
	x := None(why)
	x.withhold(why)
	return x
}

// WhyNot is the reason why β is absent, without the words that the status puts before it.
func WhyNot(x Indices) string { return x.whyNot }

func (x *Indices) withhold(why string) {
	x.Beta, x.Status, x.whyNot = figure.Absent(), "no β: "+why, why
}

// LimitState is a problem with its gradient, if that is known.
type LimitState struct {
	reliability.Problem
	Gradient func(x, into []float64)
	Recall   func() reliability.Index // what [Integrate] gives, from a caller who remembers that; may be nil
}

// Integrated is the index by integration.
func (s LimitState) Integrated() reliability.Index {
	if s.Recall != nil {
		return s.Recall()
	}
	return Integrate(s.Problem)
}

// Solve finds the index by every approximate method, and takes β from the governing one.
func Solve(ctx context.Context, problem LimitState, governing Method, sampling reliability.Sampling) Indices {
	if !slices.ContainsFunc(problem.Variables, func(v reliability.Variable) bool { return v.StdDev > 0 }) {
		return Unsolved("every variable is a constant")
	}
	model, err := reliability.NewModel(problem.Problem)
	if err != nil {
		return Unsolved(err.Error())
	}
	model.SetGradient(problem.Gradient)
	x := Indices{
		MVFOSM: model.MVFOSM(), AFOSM: model.AFOSM().Index, FORM: model.FORM(),
		Beta: math.Inf(1), Status: string(reliability.OK), Variables: problem.Variables, model: model,
	}
	x.SORM = model.SORM(x.FORM)
	if x.FORM.Valid() {
		x.Margin = problem.G(x.FORM.X)
	}
	if governing == Simulation {
		ConfirmBySimulation(ctx, &x, sampling)
		if x.Simulated == nil {
			return None("interrupted")
		}
	}
	x.conclude(problem, governing)
	return x
}

// conclude sets β and the status. Integration stands in for SORM where that does not apply, as on the kinks of a
// re-evaluated resistance.
func (x *Indices) conclude(problem LimitState, governing Method) {
	if governing != Integration && (governing != SORM || x.SORM.Valid()) {
		x.govern(governing)
		return
	}
	integrated := problem.Integrated()
	if !integrated.Valid() {
		x.withhold("Pf is too small to calculate with")
		return
	}
	x.Beta = integrated.Beta
	if governing == SORM {
		x.Status = "OK, by integration, as SORM " + string(x.SORM.Status)
	}
}

// SolveBriefly is Solve for when only β and the status are wanted. It leaves out the methods that do not govern.
func SolveBriefly(ctx context.Context, problem LimitState, governing Method, sampling reliability.Sampling) Indices {
	x := Indices{Beta: math.Inf(1), Status: string(reliability.OK)}
	if governing == Integration {
		x.conclude(problem, governing)
		return x
	}
	model, err := reliability.NewModel(problem.Problem)
	if err != nil || !slices.Contains([]Method{MVFOSM, FORM, SORM}, governing) {
		x = Solve(ctx, problem, governing, sampling)
		return Indices{Beta: x.Beta, Status: x.Status}
	}
	model.SetGradient(problem.Gradient)
	switch governing {
	case MVFOSM:
		x.MVFOSM = model.MVFOSM()
	case FORM:
		x.FORM = model.FORM()
	case SORM:
		x.SORM = model.SORM(model.FORM())
	}
	x.conclude(problem, governing)
	return Indices{Beta: x.Beta, Status: x.Status}
}

// SolveByFORM is Solve with FORM as the governing method.
func SolveByFORM(ctx context.Context, problem reliability.Problem) Indices {
	return Solve(ctx, LimitState{Problem: problem}, FORM, reliability.Sampling{})
}

// govern sets β and the status. Only SORM may be missing from the lowest of the four: without any other method,
// the lowest of those that remain could be too high.
func (x *Indices) govern(governing Method) {
	methods := []Method{governing}
	if governing == Lowest {
		methods = []Method{FORM, AFOSM, MVFOSM, SORM}
	}
	for _, method := range methods {
		switch index := x.by(method); {
		case index.Valid():
			x.Beta = min(x.Beta, index.Beta)
		case governing == Lowest && method == SORM:
			x.Status = "OK, without SORM, which " + string(index.Status)
		default:
			x.withhold(string(method) + " " + string(index.Status))
			return
		}
	}
}

func (x *Indices) by(method Method) reliability.Index {
	switch method {
	case MVFOSM:
		return x.MVFOSM
	case AFOSM:
		return x.AFOSM
	case SORM:
		return x.SORM
	case Simulation:
		return x.Simulated.Index
	}
	return x.FORM.Index
}

// ConfirmBySimulation fills in Simulated. It leaves that nil without a limit state, or when ctx ends.
func ConfirmBySimulation(ctx context.Context, x *Indices, sampling reliability.Sampling) {
	if x.model == nil || x.Simulated != nil {
		return
	}
	for _, model := range []*reliability.Model{x.model, x.rival} {
		if model == nil {
			continue
		}
		estimate, err := model.ImportanceSampling(ctx, model.Local(), sampling)
		if err == nil && (x.Simulated == nil || estimate.Beta < x.Simulated.Beta) {
			x.Simulated = &estimate
		}
	}
}

// DesignPoint is FORM's answer alone.
func DesignPoint(p reliability.Problem) reliability.DesignPoint {
	model, err := reliability.NewModel(p)
	if err != nil {
		return reliability.DesignPoint{Index: reliability.NoIndex(reliability.NoDesignPoint)}
	}
	return model.FORM()
}

// FirstOrder is FORM's β, which is absent if FORM finds no design point.
func FirstOrder(p reliability.Problem) float64 { return DesignPoint(p).Beta }
