package replay

import (
	"slices"
	"sync"

	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/gaps"
)

// mover is a truck on its way over a span. Times are in s from the day's start.
type mover struct {
	enters, leaves, speed float64

	recorded, gross, wheelbase float64 // its time at the station; t; m
	lane                       int
	passage                    *Passage
	day                        *day
}

func (m *mover) truck() fleet.Truck { return m.day.truck(m.passage) }

// spareMovers hands their memory on from one day to another.
var spareMovers = sync.Pool{New: func() any { return new([]mover) }}

// moversOf lists a lane's trucks of one day, after the last few of the day before. They stand in the room.
func moversOf(lane int, before, today arranged, room *[]mover) []*mover {
	const carriedOver = 600_000 // ms of the day before, whose trucks may still be on the span
	var earlier []Passage
	if before.day != nil && before.number+1 == today.number {
		first := len(before.lanes[lane])
		for first > 0 && before.lanes[lane][first-1].Millis > dayMillis-carriedOver {
			first--
		}
		earlier = before.lanes[lane][first:]
	}
	count := len(earlier) + len(today.lanes[lane])
	*room = slices.Grow((*room)[:0], count)[:count]
	movers := make([]*mover, 0, count)
	add := func(d *day, passages []Passage, offset float64) {
		for i := range passages {
			m, p := &(*room)[len(movers)], &passages[i]
			m.recorded, m.gross, m.wheelbase = float64(p.Millis)/1000+offset, float64(p.gross), d.truck(p).Wheelbase()
			m.lane, m.passage, m.day = lane, p, d
			movers = append(movers, m)
		}
	}
	add(before.day, earlier, -dayMillis/1000)
	add(today.day, today.lanes[lane], 0)
	return movers
}

// drive lets each truck of a lane keep its speed, unless it would run into the one in front before that has left a
// span of some length.
func drive(lane []*mover, length float64) {
	for i, m := range lane {
		m.enters, m.speed = m.recorded, float64(m.passage.Speed)
		if i > 0 {
			m.keepBehind(lane[i-1], length)
		}
		m.leaves = m.enters + (length+m.wheelbase)/m.speed
	}
}

// keepBehind asks first what is seldom so, which lets the processor guess right.
func (m *mover) keepBehind(leader *mover, length float64) {
	if (m.enters-leader.enters)*leader.speed < leader.wheelbase+gaps.Least && leader.leaves > m.enters {
		m.enters = leader.enters + (leader.wheelbase+gaps.Least)/leader.speed
	}
	if ahead := leader.leaves - m.enters; m.speed*ahead > length-gaps.Least && ahead > 0 && m.speed > leader.speed {
		m.speed = max(leader.speed, (length-gaps.Least)/ahead)
	}
}

// heaviestOf is nil for a lane without a truck of its own day.
func heaviestOf(lane []*mover) (heaviest *mover) {
	for _, m := range lane {
		if (heaviest == nil || m.gross > heaviest.gross) && m.recorded >= 0 {
			heaviest = m
		}
	}
	return heaviest
}

// merge appends the trucks of two lanes in the order in which they enter.
func merge(to, one, other []*mover) []*mover {
	to = slices.Grow(to, len(one)+len(other))
	for len(one) > 0 && len(other) > 0 {
		if other[0].enters < one[0].enters {
			one, other = other, one
		}
		to, one = append(to, one[0]), one[1:]
	}
	return append(append(to, one...), other...)
}
