package rare

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"

	"betabook/solver/beam"
	"betabook/solver/traffic/internal/fleet"
	"betabook/solver/traffic/internal/gaps"
)

// levels is the number of steps in which trucks are told apart by their effect.
const levels = 96

// Bridge is an influence line, cut into cells, with a fleet's trucks sorted by what they do to it.
// Groups are drawn about one of its peaks. A line with several has a further Bridge for each.
type Bridge struct {
	line beam.Line
	hump
	humps     []hump // all of the line's
	further   []*Bridge
	binsACell int
	cell      float64 // m
	cells     int     // from Margin before the line to Margin after it
	fleet     *fleet.Fleet
	lanes     []sortedLane
}

// sortedLane holds a lane's trucks by their length in cells, and then by the level of their effect when alone.
type sortedLane struct {
	entries []fleet.Entry
	alone   []beam.Extreme // by truck: as it was recorded, from its first axle's passing 0 at 1 m/s
	step    float64        // of effect, between levels
	lengths []lengthClass
}

type lengthClass struct {
	cells  int
	share  float64
	levels []kind           // up to the highest that has a truck
	shares []float64        // of each level
	shapes [views][]float64 // by its first cell: the effect, as a share of that at its best place
	best   int
}

// view is one way to guess a truck's effect from its place. No one of them suits all trucks and
// lines, so groups are drawn under each, and a guess that is too high only wastes some draws.
type view int

const (
	spreadOut view = iota // a truck is a uniform load
	grouped               // the longer it is beside the line, the more its effect is that of one group of its axles
	onlyFirst             // only the truck at the peak counts
	views
)

// kind is trucks that the draws take as alike.
type kind struct {
	entries    []int32
	cumulative []float64
}

func (k *kind) draw(u float64) int32 {
	last := len(k.entries) - 1
	return k.entries[min(last, sort.SearchFloat64s(k.cumulative, u*k.cumulative[last]))]
}

// NewBridge prepares a line for a fleet whose lanes have some speeds.
func NewBridge(line beam.Line, f *fleet.Fleet, speeds []float64) *Bridge {
	const cellsOnLine, leastCell = 40, 1.5
	var all []*Bridge
	humps := humpsOf(line)
	for _, h := range humps {
		b := &Bridge{line: line, hump: h, humps: humps, fleet: f}
		b.binsACell = int(max(leastCell, line.Length()/cellsOnLine) / gaps.Bin)
		b.cell = gaps.Bin * float64(b.binsACell)
		b.cells = int(Reach(line.Length()) / b.cell)
		aloneByWay := map[float64][]beam.Extreme{} // Lanes share the trucks of their tails.
		for lane, entries := range f.Lanes {
			way := math.Copysign(1, speeds[lane])
			if aloneByWay[way] == nil {
				aloneByWay[way] = make([]beam.Extreme, len(f.Trucks))
			}
			b.lanes = append(b.lanes, b.sortLane(entries, way, aloneByWay[way]))
		}
		all = append(all, b)
	}
	all[0].further = all[1:]
	return all[0]
}

// sortLane fills in what its trucks do alone, where that is not yet known.
func (b *Bridge) sortLane(entries []fleet.Entry, way float64, alone []beam.Extreme) sortedLane {
	l := sortedLane{entries: entries, alone: alone}
	var axles []beam.Axle
	for _, e := range entries {
		if alone[e.Truck].Effect == 0 {
			axles = b.fleet.Trucks[e.Truck].Place(axles[:0], 0, way, 1)
			half := b.fleet.Trucks[e.Truck].Wheelbase() / 2 // its middle stays on the hump
			if way < 0 {
				alone[e.Truck] = b.line.GreatestBetween(axles, half-b.to, half-b.from)
			} else {
				alone[e.Truck] = b.line.GreatestBetween(axles, half+b.from, half+b.to)
			}
		}
		l.step = max(l.step, e.Scale*alone[e.Truck].Effect/(levels-1))
	}
	byCells := make([]lengthClass, b.cells/2+1)
	for i, e := range entries {
		cells := min(max(1, int(b.fleet.Trucks[e.Truck].Wheelbase()/b.cell+0.5)), len(byCells)-1)
		c, level := &byCells[cells], int(e.Scale*alone[e.Truck].Effect/l.step+0.5)
		for len(c.levels) <= level {
			c.levels, c.shares = append(c.levels, kind{}), append(c.shares, 0)
		}
		c.cells, c.share, c.shares[level] = cells, c.share+e.Share, c.shares[level]+e.Share
		k := &c.levels[level]
		k.entries, k.cumulative = append(k.entries, int32(i)), append(k.cumulative, c.shares[level])
	}
	for _, c := range byCells {
		if c.share > 0 {
			c.shapes, c.best = b.shapesOf(c.cells)
			l.lengths = append(l.lengths, c)
		}
	}
	return l
}

// edge is where a cell starts. The peak lies on an edge.
func (b *Bridge) edge(cell int) float64 {
	return b.peak + b.cell*(float64(cell)-math.Round((b.peak+Margin)/b.cell))
}

// shapesOf have one place after the last cell, which is that of the truck at the peak.
func (b *Bridge) shapesOf(cells int) (shapes [views][]float64, best int) {
	for v := range shapes {
		shapes[v] = make([]float64, b.cells+1)
	}
	mean, highest := shapes[spreadOut], shapes[grouped]
	for first := range b.cells {
		for k := range cells {
			mean[first] += b.line.At(b.edge(first+k) + b.cell/2)
		}
		for k := range cells + 1 {
			highest[first] = max(highest[first], b.line.At(b.edge(first+k)))
		}
	}
	// A truck longer than the line does the same at many places, so take the middle one.
	onHump := slices.Clone(mean)
	for first := range onHump {
		if middle := b.edge(first) + b.cell*float64(cells)/2; middle < b.from || middle > b.to {
			onHump[first] = 0
		}
	}
	most := floats.Max(onHump) * (1 - 1e-9)
	best = slices.IndexFunc(onHump, func(x float64) bool { return x > most })
	last := best
	for onHump[last+1] > most {
		last++
	}
	floats.Scale(1/mean[best], mean)
	floats.Scale(min(1, 1.5*b.cell*float64(cells)/b.line.Length())/floats.Max(highest), highest)
	for first := range highest {
		highest[first] = max(highest[first], mean[first])
	}
	for v := range shapes {
		shapes[v][b.cells] = 1
	}
	return shapes, (best + last) / 2
}
