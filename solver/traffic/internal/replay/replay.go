package replay

import (
	"context"
	"maps"
	"slices"
	"sync"

	"betabook/internal/parallel"
	"betabook/solver/beam"
	"betabook/solver/traffic/internal/gaps"
)

// Plan says what to replay.
type Plan struct {
	Spans        []Span
	Lanes        []Lane
	Sets         []Set
	WholeSeconds bool                    // most stamps are
	Reach        float64                 // m, up to which gaps are told apart
	Heavy        float64                 // t, above which a truck counts as heavy
	DropTwins    bool                    // A vehicle that was recorded in two lanes crosses once.
	Trusted      func(millis int64) bool // whether a stamp can be right; nil if all can
}

// Span is the influence lines of one bridge.
type Span struct {
	Lines []beam.Line
	roofs []roof
}

// NewSpan takes lines of one length.
func NewSpan(lines ...beam.Line) Span {
	s := Span{Lines: lines}
	for _, line := range lines {
		s.roofs = append(s.roofs, roofOver(line))
	}
	return s
}

// Lane is some streams of a survey. The first names it.
type Lane struct {
	Streams   []int
	Backwards bool // its trucks enter at the right end
}

// Set is one lane or two, by their places among the lanes.
type Set []int

// Key names a lane or a pair by its streams, which stay the same as further lanes turn up. Other is −1 for one lane.
type Key struct{ Stream, Other int }

// Key names a set.
func (p *Plan) Key(s Set) Key {
	if len(s) == 1 {
		return Key{p.Lanes[s[0]].Streams[0], -1}
	}
	a, b := p.Lanes[s[0]].Streams[0], p.Lanes[s[1]].Streams[0]
	return Key{min(a, b), max(a, b)}
}

// Record is what one lane or pair did over all days.
type Record struct {
	Spans []Crossing
	Daily map[int64]Daily

	Counts                   [2]Counts // of one lane, on even days and on odd ones
	Abreast, AbreastByChance float64   // of a pair
	Twins                    []Twin    // of a pair
	AbreastTwins             float64   // how much more Abreast would be if they had not been dropped
}

// Daily is a day's number of trucks, and its largest effects by span and line.
type Daily struct {
	Trucks  int
	Effects []float32
}

// Records holds them by lane and by pair.
type Records map[Key]*Record

// Clone lets more days be added without changing the original.
func (r Records) Clone() Records {
	copied := Records{}
	for key, record := range r {
		own := &Record{Abreast: record.Abreast, AbreastByChance: record.AbreastByChance}
		own.Twins, own.AbreastTwins = slices.Clone(record.Twins), record.AbreastTwins
		own.Daily = maps.Clone(record.Daily)
		for _, c := range record.Spans {
			own.Spans = append(own.Spans, Crossing{slices.Clone(c.Worst), c.Company})
		}
		own.Counts[0].Join(&record.Counts[0])
		own.Counts[1].Join(&record.Counts[1])
		copied[key] = own
	}
	return copied
}

// Run replays some days into the records.
func (p *Plan) Run(ctx context.Context, days Days, into Records) error {
	all := make([]arranged, len(days))
	err := parallel.Each(ctx, len(days), func(i int) error {
		all[i] = p.sorted(days[i])
		return nil
	})
	if err != nil {
		return err
	}
	for _, set := range p.Sets {
		if key := p.Key(set); into[key] == nil {
			into[key] = &Record{Spans: make([]Crossing, len(p.Spans)), Daily: map[int64]Daily{}}
		}
		if len(set) > 1 {
			if err := p.findTwins(ctx, all, set, into[p.Key(set)]); err != nil {
				return err
			}
		}
	}
	seconds := p.learnSeconds(all)
	var adding sync.Mutex // counts are whole numbers, and speeds short ones, so their sums are exact in any order
	err = parallel.Each(ctx, len(all), func(i int) error {
		for lane := range p.Lanes {
			counts := p.settle(all[i], lane, seconds)
			adding.Lock()
			into[p.Key(Set{lane})].Counts[all[i].number&1].Join(counts)
			adding.Unlock()
		}
		return nil
	})
	const atOnce = 32 // days, whose events are held until they are compared
	for first := 0; first < len(all) && err == nil; first += atOnce {
		crossings := make([][][]Crossing, min(atOnce, len(all)-first))
		err = parallel.Each(ctx, len(crossings), func(i int) error {
			var before arranged
			if first+i > 0 {
				before = all[first+i-1]
			}
			crossings[i] = p.crossAll(before, all[first+i])
			return nil
		})
		for i := 0; i < len(crossings) && err == nil; i++ {
			p.add(into, all[first+i], crossings[i])
		}
	}
	return err
}

// learnSeconds is nil if no day has stamps in whole seconds.
func (p *Plan) learnSeconds(days []arranged) *gaps.Seconds {
	days = slices.DeleteFunc(slices.Clone(days), func(a arranged) bool { return !a.wholeSeconds })
	if len(days) == 0 {
		return nil
	}
	seconds := &gaps.Seconds{}
	for _, a := range days {
		for lane := range p.Lanes {
			for i, f := range a.followers(lane) {
				if i > 0 {
					seconds.Add(f)
				}
			}
		}
	}
	seconds.Learn()
	return seconds
}

// crossAll gives a day's crossings by set and span. The single lanes come first among the sets, in their order.
func (p *Plan) crossAll(before, today arranged) [][]Crossing {
	crossings, lanes := make([][]Crossing, len(p.Sets)), make([][]*mover, len(p.Lanes))
	heaviest := make([]*mover, len(lanes))
	for lane := range lanes {
		room := spareMovers.Get().(*[]mover)
		defer spareMovers.Put(room)
		lanes[lane] = moversOf(lane, before, today, room)
		heaviest[lane] = heaviestOf(lanes[lane])
	}
	c := crosser{Plan: p, day: today.number}
	var pair []*mover
	for s := range p.Spans {
		c.span = &p.Spans[s]
		for _, lane := range lanes {
			drive(lane, c.span.Lines[0].Length())
		}
		for i, set := range p.Sets {
			movers, guesses := lanes[set[0]], make([]float64, len(c.span.Lines))
			if len(set) == 1 {
				guesses = c.alone(heaviest[set[0]])
			} else {
				pair = merge(pair[:0], movers, lanes[set[1]])
				movers = pair
				for line := range guesses {
					guesses[line] = max(crossings[set[0]][s].Worst[line].Effect,
						crossings[set[1]][s].Worst[line].Effect)
				}
			}
			crossings[i] = append(crossings[i], Crossing{c.worstOf(movers, guesses), company(movers, len(set) > 1)})
		}
	}
	return crossings
}

func (p *Plan) add(into Records, a arranged, crossings [][]Crossing) {
	for i, set := range p.Sets {
		record, daily := into[p.Key(set)], Daily{}
		for _, lane := range set {
			daily.Trucks += len(a.lanes[lane])
		}
		if daily.Trucks == 0 {
			continue
		}
		if len(set) > 1 {
			seen, expected := abreast(a.lanes[set[0]], a.lanes[set[1]])
			record.Abreast, record.AbreastByChance = record.Abreast+seen, record.AbreastByChance+expected
		}
		for s, c := range crossings[i] {
			sofar := &record.Spans[s]
			sofar.Company += c.Company
			if sofar.Worst == nil {
				sofar.Worst = c.Worst
			}
			for line, event := range c.Worst {
				daily.Effects = append(daily.Effects, float32(event.Effect))
				if event.Effect > sofar.Worst[line].Effect {
					sofar.Worst[line] = event
				}
			}
		}
		earlier := record.Daily[a.number] // of a day that was replayed in parts
		for k, effect := range earlier.Effects {
			daily.Effects[k] = max(daily.Effects[k], effect)
		}
		daily.Trucks += earlier.Trucks
		record.Daily[a.number] = daily
	}
}
