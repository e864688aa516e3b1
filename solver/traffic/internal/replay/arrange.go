package replay

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"betabook/solver/traffic/internal/gaps"
)

// Slots are the hours of a working day, and then those of a weekend's.
const Slots = 48

// SlotOf takes an hour since 1970, whose first day was a Thursday.
func SlotOf(hour int64) int {
	ofWeek := int(((hour+3*24)%168 + 168) % 168)
	return ofWeek%24 + 24*(ofWeek/120)
}

// Counts is what a lane's trucks did at the station.
type Counts struct {
	Gaps        [Slots]gaps.Count
	Trucks      int
	Speeds      float64 // their sum
	Overlapping int     // trucks that stood in another, and were left out
	OddSpeeds   int     // trucks that were given their neighbours' speed

	// Of the trucks that follow within 60 m: all; the heavy ones; those behind a heavy one; those that are both.
	Close, Heavy, BehindHeavy, BothHeavy float64
}

// Join adds other counts.
func (c *Counts) Join(other *Counts) {
	for slot := range c.Gaps {
		c.Gaps[slot].Join(other.Gaps[slot])
	}
	c.Trucks, c.Speeds = c.Trucks+other.Trucks, c.Speeds+other.Speeds
	c.Overlapping, c.OddSpeeds = c.Overlapping+other.Overlapping, c.OddSpeeds+other.OddSpeeds
	c.Close, c.Heavy = c.Close+other.Close, c.Heavy+other.Heavy
	c.BehindHeavy, c.BothHeavy = c.BehindHeavy+other.BehindHeavy, c.BothHeavy+other.BothHeavy
}

// arranged is a day's trucks by lane, each lane in the order of time.
type arranged struct {
	*day
	lanes        [][]Passage
	wholeSeconds bool
	oddSpeeds    []int // by lane
}

// stampedIn reports whether nearly all of a day's stamps are multiples of so many ms.
func (d *day) stampedIn(millis int32) bool {
	others := 0
	for i := range d.passages {
		if d.passages[i].Millis%millis != 0 {
			others++
			if 10*others > len(d.passages) {
				return false
			}
		}
	}
	return true
}

// sorted leaves out a truck that is recorded twice. Of two trucks with one stamp, the shorter
// is likelier to have led; the order of the records must not matter.
func (p *Plan) sorted(d *day) arranged {
	const second, minute, fewToTell = 1000, 60_000, 5
	a := arranged{d, make([][]Passage, len(p.Lanes)), p.WholeSeconds, make([]int, len(p.Lanes))}
	if len(d.passages) > fewToTell { // a station may change its ways
		a.wholeSeconds = d.stampedIn(second)
		if d.stampedIn(minute) {
			return a
		}
	}
	var laneOf, counts [256]int
	for lane, own := range p.Lanes {
		for _, stream := range own.Streams {
			laneOf[stream] = lane + 1
		}
	}
	for i := range d.passages {
		counts[laneOf[d.passages[i].Stream]]++
	}
	for lane := range a.lanes {
		a.lanes[lane] = make([]Passage, 0, counts[lane+1])
	}
	for _, passage := range d.passages {
		lane := laneOf[passage.Stream] - 1
		if lane < 0 || p.Trusted != nil && !p.Trusted(d.number*dayMillis+int64(passage.Millis)) {
			continue
		}
		if a.wholeSeconds {
			passage.Millis -= passage.Millis % second
		}
		a.lanes[lane] = append(a.lanes[lane], passage)
	}
	for lane, passages := range a.lanes {
		slices.SortFunc(passages, func(x, y Passage) int {
			if x.Millis != y.Millis {
				return int(x.Millis - y.Millis)
			}
			one, other := d.truck(&x), d.truck(&y)
			return cmp.Or(cmp.Compare(one.Wheelbase(), other.Wheelbase()), cmp.Compare(one.Hash(), other.Hash()))
		})
		a.lanes[lane] = slices.CompactFunc(passages, func(x, y Passage) bool {
			return x.Millis == y.Millis && slices.Equal(d.truck(&x), d.truck(&y))
		})
		a.oddSpeeds[lane] = mendSpeeds(a.lanes[lane])
	}
	return a
}

// mendSpeeds gives the median of five trucks to one that is under half of it. It would hold up the trucks behind
// it, which their own speeds deny. A real queue slows them all.
func mendSpeeds(lane []Passage) (mended int) {
	const around = 5
	for i := 0; i < len(lane) && len(lane) >= around; i++ {
		var speeds [around]float32
		first, isSlow := min(max(0, i-around/2), len(lane)-around), false
		for k := range speeds {
			speeds[k] = lane[first+k].Speed
			isSlow = isSlow || 2*lane[i].Speed < speeds[k]
		}
		if !isSlow {
			continue
		}
		slices.Sort(speeds[:])
		if 2*lane[i].Speed < speeds[around/2] {
			lane[i].Speed, mended = speeds[around/2], mended+1
		}
	}
	return mended
}

func (a arranged) followers(lane int) []gaps.Follower {
	passages := a.lanes[lane]
	followers := make([]gaps.Follower, len(passages))
	for i := 1; i < len(passages); i++ {
		leader := &passages[i-1]
		followers[i] = gaps.Follower{
			Seconds: int(passages[i].Millis-leader.Millis) / 1000,
			Passing: a.truck(leader).Wheelbase() / float64(leader.Speed),
		}
	}
	return followers
}

// settle completes stamps of whole seconds, and counts the gaps. Of two trucks that overlap it keeps the heavier.
func (p *Plan) settle(a arranged, lane int, seconds *gaps.Seconds) *Counts {
	const following = 60 // m
	passages, c := a.lanes[lane], &Counts{Trucks: len(a.lanes[lane]), OddSpeeds: a.oddSpeeds[lane]}
	if a.wholeSeconds {
		random := rand.New(rand.NewPCG(uint64(a.number), uint64(lane)))
		for i, part := range seconds.Place(a.followers(lane), random) {
			passages[i].Millis += int32(1000 * part)
		}
	}
	kept := passages[:0]
	for _, own := range passages {
		slot := &c.Gaps[SlotOf(24*a.number+int64(own.Millis)/3600_000)]
		c.Speeds += float64(own.Speed)
		if len(kept) == 0 {
			kept = append(kept, own)
			slot.All++
			continue
		}
		leader := &kept[len(kept)-1]
		gap := float64(own.Millis-leader.Millis)/1000*float64(leader.Speed) - a.truck(leader).Wheelbase()
		if gap < gaps.Least {
			c.Overlapping++
			if own.gross > leader.gross && own.Millis >= leader.Millis {
				*leader = own
			}
			continue
		}
		kept = append(kept, own)
		slot.Add(gap, p.Reach)
		if gap < following {
			isHeavy, behindHeavy := 0.0, 0.0
			if float64(own.gross) > p.Heavy {
				isHeavy = 1
			}
			if float64(leader.gross) > p.Heavy {
				behindHeavy = 1
			}
			c.Close, c.Heavy = c.Close+1, c.Heavy+isHeavy
			c.BehindHeavy, c.BothHeavy = c.BehindHeavy+behindHeavy, c.BothHeavy+isHeavy*behindHeavy
		}
	}
	a.lanes[lane] = kept
	return c
}

// AbreastSeconds is the time within which two trucks of neighbouring lanes count as abreast.
const AbreastSeconds = 1.0

// abreast counts the pairs that are, and those that would be if the lanes were independent within each hour.
func abreast(one, other []Passage) (seen, expected float64) {
	const within = 1000 * AbreastSeconds
	var byHour [2][25]float64
	first := 0
	for _, p := range one {
		for byHour[0][min(p.Millis/3600_000, 24)]++; first < len(other) && other[first].Millis <= p.Millis-within; {
			first++
		}
		for j := first; j < len(other) && other[j].Millis <= p.Millis+within; j++ {
			seen++
		}
	}
	for _, p := range other {
		byHour[1][min(p.Millis/3600_000, 24)]++
	}
	for hour := range byHour[0] {
		expected += byHour[0][hour] * byHour[1][hour] * 2 * AbreastSeconds / 3600
	}
	return seen, expected
}
