package vehicle

import (
	"math"

	"betabook/solver/beam"
	"betabook/solver/internal/statics"
)

// PierLine is the hogging moment between two equal spans of uniform stiffness. It is nowhere negative.
func PierLine(span float64) beam.Line {
	return beam.Beam{Spans: []float64{span, span}}.Moment(span).Negated()
}

// PierPeak is where that line is highest, from either end.
func PierPeak(span float64) float64 { return span / math.Sqrt(3) }

// LargestOn runs some axles over a line, and gives the time as the first axle's place. The room is reused.
func LargestOn(line beam.Line, room []beam.Axle, axles, spacings []float64) beam.Extreme {
	return line.Greatest(Vehicle{axles, spacings}.moving(room, 1))
}

// AtPier places a lane's load for the largest pier moment.
func (m Model) AtPier(span, allowance float64) Placing {
	return m.On(Target{Line: PierLine(span), Effect: statics.PierMoment, Span: span}, allowance)
}
