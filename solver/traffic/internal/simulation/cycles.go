package simulation

import (
	"cmp"
	"math"
	"slices"

	"betabook/solver/beam"
	"betabook/solver/internal/statics"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/vehicle"
)

// Cycles is what a day's trucks do to a detail, in the line's unit times kN.
type Cycles struct {
	Trucks, Count float64
	Cubes         float64 // the sum of the ranges' cubes
	Above         float64 // the number of ranges above some threshold
	Rare          float64 // the range that is passed once for every 10,000 trucks
}

// Cycles counts by rainflow what each truck does to a line, crossing alone. It takes the lane that does most,
// or with room for two the pair, and the worse direction.
func (s *Simulated) Cycles(line beam.Line, threshold float64, twoLanes bool) (worst Cycles) {
	const slight = 2e-4 // of the peak
	line, ways := line.Smoothed(slight), []float64{1, -1}
	if isSymmetric(line) {
		ways = ways[:1]
	}
	for _, way := range ways {
		byLane := make([]Cycles, len(s.Lanes))
		sizes := make([][]cycle, len(s.Lanes))
		byTruck := make([][]float64, len(s.fleet.Trucks))
		for lane, entries := range s.fleet.Lanes {
			own := &byLane[lane]
			sizes[lane] = make([]cycle, 0, len(entries))
			for _, e := range append(slices.Clip(entries), s.fleet.Alone[lane]...) {
				if byTruck[e.Truck] == nil {
					byTruck[e.Truck] = passage(line, s.fleet.Trucks[e.Truck], way)
				}
				trucks := e.Share * s.Lanes[lane].Daily
				own.Trucks += trucks
				for _, size := range byTruck[e.Truck] {
					size *= statics.Gravity * e.Scale
					own.Count, own.Cubes = own.Count+trucks, own.Cubes+trucks*size*size*size
					sizes[lane] = append(sizes[lane], cycle{size, trucks})
					if size > threshold {
						own.Above += trucks
					}
				}
			}
		}
		for _, set := range s.summed {
			var sum Cycles
			for _, lane := range set {
				sum.add(byLane[lane])
			}
			if sum.Cubes > worst.Cubes && (twoLanes || len(set) == 1) {
				var all []cycle
				for _, lane := range set {
					all = append(all, sizes[lane]...)
				}
				worst = sum
				worst.Rare = passedBy(all, rareShare*sum.Trucks)
			}
		}
	}
	return worst
}

func isSymmetric(line beam.Line) bool {
	const samples = 37
	for k := range samples {
		x := (float64(k) + 0.3) / samples * line.Length()
		if math.Abs(line.At(x)-line.At(line.Length()-x)) > 1e-9*line.Length() {
			return false
		}
	}
	return true
}

// rareShare is that of the trucks which the code's Fatigue I lets pass a detail's threshold.
const rareShare = 1e-4

// cycle is a range, and how often it comes in a day.
type cycle struct{ size, daily float64 }

// passedBy is the largest range that so many cycles a day reach.
func passedBy(cycles []cycle, daily float64) float64 {
	const common = 0.5 // of the largest range; mostly no smaller one needs to be sorted
	least, above := 0.0, 0.0
	for _, c := range cycles {
		least = max(least, common*c.size)
	}
	for _, c := range cycles {
		if c.size >= least {
			above += c.daily
		}
	}
	if above > 2*daily {
		cycles = slices.DeleteFunc(cycles, func(c cycle) bool { return c.size < least })
	}
	slices.SortFunc(cycles, func(a, b cycle) int { return cmp.Compare(b.size, a.size) })
	for _, c := range cycles {
		daily -= c.daily
		if daily <= 0 {
			return c.size
		}
	}
	return 0
}

func (c *Cycles) add(other Cycles) {
	c.Trucks, c.Count, c.Cubes = c.Trucks+other.Trucks, c.Count+other.Count, c.Cubes+other.Cubes
	c.Above += other.Above
}

// passage gives the ranges of one truck's cycles.
func passage(line beam.Line, t fleet.Truck, speed float64) []float64 {
	var axles [vehicle.MaxAxles]beam.Axle
	turns := make([]float64, 0, 8)
	for _, turn := range line.History(t.Place(axles[:0], 0, speed, 1)) {
		turns = append(turns, turn.Effect)
	}
	return rainflow(turns)
}
