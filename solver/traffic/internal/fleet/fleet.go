package fleet

import (
	"slices"

	"betabook/internal/parallel"
)

// Fleet is every truck that may come, with how often it does in each lane.
type Fleet struct {
	Options
	Trucks []Truck
	Labels []Label // of each truck, or of the recorded one that it was made from
	Tails  []Tail
	Lanes  [][]Entry
	Alone  [][]Entry // by lane: the trucks that have the bridge to themselves
	Added  []float64 // by lane: the trucks that a limit adds, as a share of the recorded ones
}

// Entry is a recorded truck, or one scaled to a weight of a tail.
type Entry struct {
	Truck, Tail int32   // Tail is −1 for a truck as it was recorded
	Shape       int32   // the recorded truck; it is not Truck where an axle was capped
	Place       float32 // on the curves of an averaged tail
	Scale       float64
	Share       float64 // of the lane's trucks
}

// Options say how heavier trucks than the recorded ones are made.
type Options struct {
	Variants     int     // of each averaged tail; 0 for normal tails
	PeriodTrucks float64 // that pass in the period, in all lanes
	MostAxle     float64 // t, at which an axle is capped; 0 for none
	Limit        Limit   // Trucks with permits, whose population comes last, are exempt.
}

// Population is trucks that share their tails.
type Population struct {
	Stocks        []*Stock
	Permit, Alone bool
}

// New takes the streams of each lane from some populations. The lanes share their tails, which a fast
// lane has too few trucks for, but each has its own number of trucks in them.
func New(lanes [][]int, options Options, populations ...Population) *Fleet {
	f := &Fleet{Options: options, Lanes: make([][]Entry, len(lanes)), Alone: make([][]Entry, len(lanes))}
	f.Added = make([]float64, len(lanes))
	kinds, recorded := make([][]kind, len(populations)), 0
	for i, p := range populations {
		kinds[i] = p.byAxles(lanes)
		for _, k := range kinds[i] {
			recorded += k.trucks()
		}
	}
	for i, p := range populations {
		if options.Variants == 0 {
			kinds[i] = joinRare(kinds[i])
		}
		fitted := make([][]Tail, len(kinds[i]))
		parallel.All(len(fitted), func(k int) {
			fitted[k] = f.tailsOf(p, kinds[i][k], options.PeriodTrucks/float64(recorded))
		})
		for k, byLane := range kinds[i] {
			f.addKind(p, byLane, fitted[k])
		}
		for lane := range lanes {
			if !p.Permit {
				f.Lanes[lane], f.Added[lane] = f.obey(f.Lanes[lane])
			}
		}
	}
	for lane := range lanes {
		sum := 0.0
		for _, e := range slices.Concat(f.Lanes[lane], f.Alone[lane]) {
			sum += e.Share
		}
		if f.Added[lane] > 0 {
			f.Added[lane] /= sum - f.Added[lane]
		}
		for _, entries := range [][]Entry{f.Lanes[lane], f.Alone[lane]} {
			for i := range entries {
				entries[i].Share /= sum
			}
		}
	}
	return f
}

func (p Population) byAxles(lanes [][]int) (kinds []kind) {
	for lane, streams := range lanes {
		for _, stock := range p.Stocks {
			for _, stream := range streams {
				if stream >= len(stock.classes) {
					continue
				}
				for axles := range stock.classes[stream] {
					own := at((*[][]*class)(at(&kinds, axles)), lane)
					*own = append(*own, &stock.classes[stream][axles])
				}
			}
		}
	}
	return kinds
}

// kind is trucks that share a tail, by lane.
type kind [][]*class

func (k kind) trucks() (n int) {
	for _, c := range slices.Concat(k...) {
		n += c.count(0, len(c.weights))
	}
	return n
}

func (k kind) with(other kind) kind {
	for lane, classes := range other {
		own := at((*[][]*class)(&k), lane)
		*own = append(*own, classes...)
	}
	return k
}

// joinRare puts an axle count of few trucks with the next. Its own tail would reach down to the empty ones, and take
// their distance from the loaded ones for scatter. If they are much heavier than the others, the fit parts them again.
func joinRare(byAxles []kind) (kinds []kind) {
	const few = 50
	var next kind
	for _, k := range byAxles {
		next = next.with(k)
		if next.trucks() >= few {
			kinds, next = append(kinds, next), nil
		}
	}
	if last := len(kinds) - 1; last >= 0 {
		return append(kinds[:last], kinds[last].with(next))
	}
	return []kind{next}
}
