package notice

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"betabook/internal/figure"
	"betabook/internal/warning"
	"betabook/solver/traffic"
)

// The warnings on simulated traffic.

// TakenForSample is raised when a survey's times show too few trucks for a whole road's traffic.
type TakenForSample struct{ grave }

func (TakenForSample) Words() string {
	return fmt.Sprintf("By its times the survey has under %d trucks a day in every lane, so it was taken for "+
		"a sample, and DailyTrucks was used. Set that on Traffic; or, if the road is so quiet, "+
		"set TrafficFlows to %s.", traffic.SampleFlow, traffic.RecordedFlows)
}

// MixedLanes is raised when a survey holds several lanes, but does not tell them apart.
type MixedLanes struct{ serious }

func (MixedLanes) Words() string {
	return "The survey names no lanes, and its trucks overlap, so it holds several. They were shared out by " +
		"SecondLaneShare. If it has a column for the lane, name that on Column Map."
}

// BackTestFails lists the back-tests that disagree with the record. It is grave if one predicts too little.
type BackTestFails struct{ Tests []traffic.BackTest }

func (w BackTestFails) Severity() warning.Severity {
	return graveIf(slices.ContainsFunc(w.Tests, func(t traffic.BackTest) bool { return t.Ratio < 1 }))
}

func (w BackTestFails) Words() string {
	var misses []string
	for _, t := range w.Tests {
		misses = append(misses, fmt.Sprintf("%+.0f%% for %s at %g m", 100*(t.Ratio-1), t.Lanes, t.Span))
	}
	if misses == nil {
		return ""
	}
	return "The back-test fails: fitted to every second day, the simulation misses the other days' maxima by " +
		strings.Join(misses, ", ") + ". The lifetime load may be off as much; see Simulated Traffic and Charts."
}

// UnplacedTrucks is raised when many trucks lack a time or a lane.
type UnplacedTrucks struct {
	serious
	Trucks int
}

func (w UnplacedTrucks) Words() string {
	return fmt.Sprintf("%d trucks have no time or no lane. They were added to the flows of the recorded days, "+
		"which is on the safe side if they passed on others.", w.Trucks)
}

// SilentLanes lists the lanes that recorded nothing on some days.
type SilentLanes struct {
	serious
	Lanes []traffic.SimulatedLane
}

func (w SilentLanes) Words() string {
	var lanes []string
	for _, lane := range w.Lanes {
		lanes = append(lanes, fmt.Sprintf("in %s on days that had %.0f%% of the traffic", lane.Name, 100*lane.Silent))
	}
	return listing("No truck was recorded %s, so its flow is that of the other days.", lanes)
}

// SeldomAbreast is raised when far fewer trucks of two lanes pass together than chance would give.
type SeldomAbreast struct{ traffic.LanePair }

// Severity is grave where the two-lane loads fall by some 7% or more.
func (w SeldomAbreast) Severity() warning.Severity { return graveIf(w.Abreast < 0.01) }

func (w SeldomAbreast) Words() string {
	return fmt.Sprintf("In %s, trucks were recorded abreast at most once for every %.0f times that chance would give. "+
		"Some stations miss two trucks that pass together, and the two-lane loads are then too low. "+
		`Unless overtaking is barred there, set TrafficFlows to "assumed", and type the DailyTrucks.`, w.Name,
		1/w.Abreast)
}

// OverlappingTrucks is raised when the stamps put many trucks inside one another.
type OverlappingTrucks struct {
	grave
	Trucks int
}

func (w OverlappingTrucks) Words() string {
	return fmt.Sprintf("By their stamps, %d trucks stand in another of their lane, so the recorded gaps "+
		"are doubtful. Check the lanes, times and speeds on Survey Report, or set TrafficFlows to %s.",
		w.Trucks, traffic.AssumedFlows)
}

// Unsorted is raised when trucks were replayed apart from the others of their day.
type Unsorted struct {
	grave
	Trucks int
}

func (w Unsorted) Words() string {
	return fmt.Sprintf("The survey is too large to sort, and %d trucks came long after the others of "+
		"their day, so trucks meet too seldom. Give it in the order of time.", w.Trucks)
}

// RecordExceedsSimulation lists the effects whose recorded maximum is above the simulated one.
type RecordExceedsSimulation struct {
	grave
	Findings[traffic.Effect]
}

func (w RecordExceedsSimulation) Words() string {
	return w.words("The simulated largest load is exceeded by a recorded %s (at %s), which took its place. " +
		"Check that its trucks are real; see Worst Event and Daily Maxima.")
}

// ThinTails lists the tails that decide a load, though they are fitted to few trucks.
type ThinTails struct {
	grave
	Findings[ThinTail]
}

// ThinTail is one of those tails.
type ThinTail traffic.Tail

func (t ThinTail) String() string {
	return fmt.Sprintf("%d with %d axles and up to %.0f t, from which %.0f t is foreseen",
		t.Group, t.Axles, t.Heaviest, t.Largest)
}

func (w ThinTails) Words() string {
	return w.words("The simulated load rests on a few trucks that stand apart from the rest: %s (at %s). " +
		"Check on Survey Report that they are real, and may cross without a permit.")
}

// FewDays is raised when a survey covers under two weeks. It is grave under one day.
type FewDays struct{ Days, Wanted float64 }

func (w FewDays) Severity() warning.Severity { return graveIf(w.Days < 1) }

func (w FewDays) Words() string {
	return fmt.Sprintf("The survey covers %s days, whose traffic is taken for that of every day. "+
		"%.0f more would show two whole weeks, and allow a fair back-test.", figure.Roughly(w.Days),
		math.Round(w.Wanted-w.Days))
}

// WideLimits is raised when a survey is too short to settle the simulated load. It is grave beyond ±20% with
// normal tails. Averaged ones count the doubt in β, so that it is grave only beyond ±35%.
type WideLimits struct {
	Averaged bool

	HalfWidth, Narrowed float64 // as shares of the load: now, and with a longer survey
	Days, Trucks        float64 // of that survey; Days is 0 if the flows are not the recorded ones
}

func (w WideLimits) Severity() warning.Severity {
	return graveIf(w.HalfWidth > 0.35 || !w.Averaged && w.HalfWidth > 0.2)
}

func (w WideLimits) Words() string {
	longer := fmt.Sprintf("%.0f trucks", twoDigits(w.Trucks))
	if w.Days > 0 {
		longer = fmt.Sprintf("%.0f days", twoDigits(w.Days))
	}
	if w.Averaged {
		return fmt.Sprintf("The survey leaves the simulated load open by up to ±%.0f%%, as it cannot settle how "+
			"heavy its trucks get. β counts that. A longer survey narrows it, though slowly.", 100*w.HalfWidth)
	}
	return fmt.Sprintf("The survey is short for its heaviest trucks: it leaves the simulated load open by up to "+
		"±%.0f%%. One of about %s would narrow that to ±%.0f%%.", 100*w.HalfWidth, longer, 100*w.Narrowed)
}

// twoDigits rounds up to two significant digits, or to a whole number.
func twoDigits(x float64) float64 {
	step := max(1, math.Pow(10, math.Floor(math.Log10(x))-1))
	return step * math.Ceil(x/step)
}
