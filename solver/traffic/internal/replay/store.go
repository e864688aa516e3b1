// Package replay runs recorded trucks over influence lines as they came.
package replay

import (
	"maps"
	"slices"

	"betabook/solver/traffic/internal/fleet"
)

const dayMillis = 24 * 3600 * 1000

// Passage is a truck at the station.
type Passage struct {
	Millis    int32   // from midnight, of its first axle
	Speed     float32 // m/s
	File, Row int32
	Stream    uint8

	count uint8
	first int32 // of its axles among the day's
	gross float32
}

// day holds its trucks in any order until it is arranged.
type day struct {
	number   int64 // since 1970
	passages []Passage
	axles    []fleet.Axle
	touched  int
}

func (d *day) truck(p *Passage) fleet.Truck { return d.axles[p.first : p.first+int32(p.count)] }

// Store holds trucks by their day until they are replayed.
type Store struct {
	Held int
	late int // trucks that came after their day had been taken

	days    map[int64]*day
	latest  *day
	taken   map[int64]bool
	touches int
}

// Add copies a truck.
func (s *Store) Add(number int64, p Passage, t fleet.Truck) {
	d := s.latest
	if d == nil || d.number != number {
		if s.days == nil {
			s.days, s.taken = map[int64]*day{}, map[int64]bool{}
		}
		d = s.days[number]
		if d == nil {
			d = &day{number: number}
			if before := s.latest; before != nil && before.number+1 == number { // days are much alike
				d.passages = make([]Passage, 0, len(before.passages)*17/16)
				d.axles = make([]fleet.Axle, 0, len(before.axles)*17/16)
			}
			s.days[number] = d
		}
		s.touches++
		s.latest, d.touched = d, s.touches
	}
	p.count, p.first, p.gross = uint8(len(t)), int32(len(d.axles)), float32(t.Gross())
	d.passages, d.axles = append(d.passages, p), append(d.axles, t...)
	s.Held++
}

// Days is some of a survey's, in order.
type Days []*day

// All lists the days, and keeps them.
func (s *Store) All() Days {
	return slices.SortedFunc(maps.Values(s.days), func(a, b *day) int { return int(a.number - b.number) })
}

// Take gives up the days that were added to longest ago, until at most so many trucks are held.
func (s *Store) Take(keep int) (days Days) {
	for _, d := range slices.SortedFunc(maps.Values(s.days), func(a, b *day) int { return a.touched - b.touched }) {
		if s.Held <= keep {
			break
		}
		if s.taken[d.number] {
			s.late += len(d.passages)
		}
		days, s.Held, s.taken[d.number], s.latest = append(days, d), s.Held-len(d.passages), true, nil
		delete(s.days, d.number)
	}
	slices.SortFunc(days, func(a, b *day) int { return int(a.number - b.number) })
	return days
}

// Unfinished is the number of trucks that could not be replayed with the others of their day.
func (s *Store) Unfinished() int {
	late := s.late
	for number, d := range s.days {
		if s.taken[number] {
			late += len(d.passages)
		}
	}
	return late
}
