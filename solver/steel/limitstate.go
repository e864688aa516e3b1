package steel

import (
	"betabook/solver/internal/aashto"
	"betabook/solver/internal/section"
	"betabook/solver/reliability"
)

// ResistanceModel says how Mn follows the random variables.
type ResistanceModel string

const (
	// Frozen keeps the nominal section's neutral-axis case and its Mn/Mp.
	Frozen ResistanceModel = "frozen"
	// ReEvaluated finds both anew for every set of values.
	ReEvaluated ResistanceModel = "re-evaluated"
)

// Statistics are those of Koç's Tables 3-16 and 4-5.
type Statistics struct {
	Yield, Concrete, Width, Thickness, Professional reliability.Scatter
	Dead                                            [4]reliability.Scatter // of D1 to D4, as in a Girder
}

// LiveLoad holds the three variables of the term LL·(1 + IM)·GDF.
type LiveLoad struct {
	Moment, Impact, Share reliability.Variable
}

// The order of the limit state's variables.
const (
	yield = iota
	concrete
	depth
	topWidth
	bottomWidth
	deckWidth
	webThickness
	topThickness
	bottomThickness
	deckThickness
	professional
	steelWeight
	deckWeight
	surfacingWeight
	barrierWeight
	liveMoment
	impact
	share
)

// Problem returns g = PF·Mn − (D1 + D2 + D3 + D4) − LL·(1 + IM)·GDF over its 18
// variables. Fy is the bottom flange's, and the other plates keep their ratio to it.
func (g Girder) Problem(s Statistics, live LiveLoad, model ResistanceModel) reliability.Problem {
	nominal, dead := &g.nominal, aashto.DeadLoadsOf(g.Dead)
	p := reliability.Problem{Variables: []reliability.Variable{
		yield:           s.Yield.About("Fy", nominal.Bottom.Yield),
		concrete:        s.Concrete.About("f'c", nominal.Slab.Strength),
		depth:           s.Width.About("D", g.Depth),
		topWidth:        s.Width.About("bc", g.TopWidth),
		bottomWidth:     s.Width.About("bt", g.BottomWidth),
		deckWidth:       s.Width.About("be", nominal.Slab.Width),
		webThickness:    s.Thickness.About("tw", g.WebThickness),
		topThickness:    s.Thickness.About("tc", g.TopThickness),
		bottomThickness: s.Thickness.About("tt", g.BottomThickness),
		deckThickness:   s.Thickness.About("ts", nominal.Slab.Thickness),
		professional:    s.Professional.About("PF", 1),
		steelWeight:     s.Dead[0].About("D1", dead.Steel),
		deckWeight:      s.Dead[1].About("D2", dead.Deck),
		surfacingWeight: s.Dead[2].About("D3", dead.Surfacing),
		barrierWeight:   s.Dead[3].About("D4", dead.Barriers),
		liveMoment:      live.Moment,
		impact:          live.Impact,
		share:           live.Share,
	}}
	if model == Frozen {
		part, reduction := g.Axis.part(), g.Mn/g.Mp
		p.G = func(x []float64) float64 {
			var actual section.Koc
			vary(&actual, nominal, x)
			return margin(x, reduction*actual.PlasticIn(part).Moment)
		}
		return p
	}
	p.G = func(x []float64) float64 {
		var actual section.Koc
		vary(&actual, nominal, x)
		plastic := actual.Plastic()
		return margin(x, aashto.CompactShare(&actual.Composite, plastic)*plastic.Moment)
	}
	p.Branches = []reliability.LimitState{
		unreducedBranch(nominal), reducedBranch(nominal, section.InSlab),
		reducedBranch(nominal, section.InTopFlange), reducedBranch(nominal, section.InWeb),
	}
	return p
}

// margin is g for a given Mn.
func margin(x []float64, mn float64) float64 {
	dead := x[steelWeight] + x[deckWeight] + x[surfacingWeight] + x[barrierWeight]
	return x[professional]*mn - dead - x[liveMoment]*(1+x[impact])*x[share]
}

// vary sets a section to the given values of the variables. It fills the caller's, as g is evaluated very often.
func vary(actual, nominal *section.Koc, x []float64) {
	strength := x[yield] / nominal.Bottom.Yield
	actual.Top = section.Plate{Width: x[topWidth], Height: x[topThickness], Yield: strength * nominal.Top.Yield}
	actual.Web = section.Plate{Width: x[webThickness], Height: x[depth], Yield: strength * nominal.Web.Yield}
	actual.Bottom = section.Plate{Width: x[bottomWidth], Height: x[bottomThickness], Yield: x[yield]}
	actual.Slab.Width, actual.Slab.Thickness = x[deckWidth], x[deckThickness]
	actual.Slab.Strength, actual.Slab.Haunch = x[concrete], nominal.Slab.Haunch
}

// unreducedBranch is the limit state on which Mn = Mp.
func unreducedBranch(nominal *section.Koc) reliability.LimitState {
	return func(x []float64) float64 {
		var actual section.Koc
		vary(&actual, nominal, x)
		return margin(x, actual.Plastic().Moment)
	}
}

// reducedBranch fails where the reduced Mn is too small with the axis in one part. Re-evaluated, g jumps as the axis
// crosses the haunch. These branches cover the same failures but are continuous, so that FORM can converge on each.
func reducedBranch(nominal *section.Koc, part section.Part) reliability.LimitState {
	return func(x []float64) float64 {
		var actual section.Koc
		vary(&actual, nominal, x)
		mp := actual.Plastic().Moment
		g := margin(x, aashto.FallingShare(&actual.Composite, actual.PlasticIn(part))*mp)
		surplus := actual.SlabSurplus() * nominal.Web.Height // The web's depth makes it a moment, like g.
		if part == section.InSlab {
			return max(g, -surplus)
		}
		return max(g, surplus)
	}
}
