package rare

import (
	"math"
	"slices"

	"betabook/solver/beam"
	"betabook/solver/traffic/internal/fleet"
)

// Event is a peak of the load effect, in t times the line's unit.
type Event struct {
	Effect float64
	Rate   float64 // a day, of the events that it stands for
	Trucks int     // on the bridge
	Queue  bool
	Parts  []Part
	On     []Standing // kept only where tails are averaged
}

// Standing is a truck on the bridge at the instant of an event.
type Standing struct {
	fleet.Entry
	Lane   int
	Front  float64 // m along the line, of its first axle
	Effect float64
}

// Part is what a truck of a tail adds to an event.
type Part struct {
	Tail           int
	Effect, Excess float64 // all of it, and that of its weight beyond the tail's pivot
	Place          float32 // on the curves of an averaged tail
}

// Scale makes every truck of the event so many times heavier.
func (e *Event) Scale(times float64) {
	e.Effect *= times
	for i := range e.Parts {
		e.Parts[i].Effect, e.Parts[i].Excess = times*e.Parts[i].Effect, times*e.Parts[i].Excess
	}
	for i := range e.On {
		e.On[i].Scale, e.On[i].Effect = times*e.On[i].Scale, times*e.On[i].Effect
	}
}

func (e *Event) add(f *fleet.Fleet, s Standing) {
	e.Trucks++
	if s.Tail >= 0 {
		beyond := 1 - f.Tails[s.Tail].Pivot/(s.Scale*f.Trucks[s.Truck].Gross())
		e.Parts = append(e.Parts, Part{int(s.Tail), s.Effect, s.Effect * beyond, s.Place})
	}
	if f.Variants > 0 {
		e.On = append(e.On, s)
	}
}

// room is memory for the trucks of many events, so that each need not ask for its own.
type room struct {
	parts []Part
	on    []Standing
}

// lend gives an event space for so many trucks.
func (r *room) lend(e *Event, trucks int) {
	const atOnce = 512
	if cap(r.parts) < trucks {
		r.parts = make([]Part, 0, max(trucks, atOnce))
	}
	if cap(r.on) < trucks {
		r.on = make([]Standing, 0, max(trucks, atOnce))
	}
	e.Parts, e.On = r.parts, r.on
}

// keep takes back the space that the event did not fill.
func (r *room) keep(e *Event) {
	r.parts, r.on = e.Parts[len(e.Parts):], e.On[len(e.On):]
	e.Parts, e.On = slices.Clip(e.Parts), slices.Clip(e.On)
}

// Alone lists the events of a lane's trucks that have the bridge to themselves. The lane has so many trucks a day.
func (b *Bridge) Alone(lane int, speed, daily float64) (events []Event) {
	way, byTruck := math.Copysign(1, speed), map[int32]beam.Extreme{}
	for _, entry := range b.fleet.Alone[lane] {
		largest, known := byTruck[entry.Truck]
		if !known {
			largest = b.line.Greatest(b.fleet.Trucks[entry.Truck].Place(nil, 0, way, 1))
			byTruck[entry.Truck] = largest
		}
		e := Event{Effect: entry.Scale * largest.Effect, Rate: entry.Share * daily}
		e.add(b.fleet, Standing{entry, lane, way * largest.Time, e.Effect})
		events = append(events, e)
	}
	return events
}
