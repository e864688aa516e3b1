// Package traffic turns vehicles into load effects on a simple span, and a
// truck survey into the statistics of the live load.
//
// Units: kN and m. Surveyed weights are masses, in t.
package traffic

// Gravity is g in m/s², which is also kN per t.
const Gravity = 9.81

// Effect is the kind of load effect.
type Effect string

// The load effects on a simple span.
const (
	Moment Effect = "moment" // the largest anywhere, in kNm
	Shear  Effect = "shear"  // at a support, in kN
)

// Vehicle is a row of axles.
type Vehicle struct {
	Axles    []float64 // kN, front first
	Spacings []float64 // m, one fewer than the axles
}

// Rule says how a design vehicle combines its truck with its lane load.
type Rule string

// The rules of a design vehicle.
const (
	TruckPlusLane Rule = "truck plus lane"
	TruckOrLane   Rule = "truck or lane"
)

// Model is a design code's live load for one lane.
type Model struct {
	Name      string
	Rule      Rule
	Truck     Vehicle
	Tandem    Vehicle // stands in for the truck where its effect is larger; may be empty
	LaneLoad  float64 // kN/m
	PointLoad float64 // kN, part of the lane load
}

// Lane returns the effect of one loaded lane. The dynamic allowance, a
// fraction, applies to the truck or tandem alone.
func (m Model) Lane(effect Effect, span, allowance float64) float64 {
	truck := (1 + allowance) * max(m.Truck.Largest(effect, span), m.Tandem.Largest(effect, span))
	lane := Uniform(effect, span, m.LaneLoad) + Vehicle{Axles: []float64{m.PointLoad}}.Largest(effect, span)
	if m.Rule == TruckOrLane {
		return max(truck, lane)
	}
	return truck + lane
}

// Uniform returns the effect of a load in kN/m on the whole span.
func Uniform(effect Effect, span, load float64) float64 {
	if effect == Shear {
		return load * span / 2
	}
	return load * span * span / 8
}
