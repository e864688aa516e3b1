package traffic

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"betabook/internal/figure"
	"betabook/solver/traffic"
	"betabook/xlsxio/internal/page"
	"betabook/xlsxio/internal/quantity"
	"betabook/xlsxio/internal/report"
)

// What Summary says of the simulated traffic, and of the other cases beside it.

// assumptions says what the survey gave and what it did not.
func (r Sheets) assumptions() string {
	s, q := r.Simulated, r.Loading.Extrapolation.Simulation
	var daily []string
	for _, lane := range s.Lanes {
		daily = append(daily, fmt.Sprintf("%.0f", lane.Daily))
		if lane.Invented && s.Basis < traffic.MixedLanes {
			daily[len(daily)-1] = "an ASSUMED " + daily[len(daily)-1]
		}
	}
	flows := strings.Join(daily, " + ") + " trucks a day"
	text := fmt.Sprintf("Its flows (%s) and gaps are those recorded in %s days.", flows, figure.Roughly(s.Days))
	switch {
	case s.Basis == traffic.NoStamps:
		text = fmt.Sprintf("It has no times, so the flows (%s) and the gaps are ASSUMED; set them on Traffic.", flows)
	case s.Basis > traffic.NoStamps:
		text = fmt.Sprintf("The flows (%s) and the gaps are ASSUMED, from the inputs on Traffic.", flows)
	case s.Basis == traffic.MixedLanes:
		text = fmt.Sprintf("Its flow is that recorded; the lanes (%s) and the gaps are ASSUMED.", flows)
	case s.Basis == traffic.CoarseStamps:
		text = fmt.Sprintf("Its flows (%s) are those recorded. Its times are too coarse for gaps, "+
			"so those are ASSUMED.", flows)
	}
	if s.Basis < traffic.MixedLanes && s.Lanes[len(s.Lanes)-1].Invented {
		text += " It has its trucks in one lane, so the second is ASSUMED, by SecondLaneShare."
	}
	growth, queues := cmp.Or(r.Growth(), "no growth"), "no queues"
	if q.QueuesAYear > 0 {
		queues = fmt.Sprintf("%g standing queues a year", q.QueuesAYear)
	}
	return fmt.Sprintf("%s It is taken to have %s and %s.", text, growth, queues)
}

// permits gives the load with and without the trucks that hold one; it is empty if there are none.
func (r Sheets) permits() string {
	s := r.Simulated
	if s.Permits == 0 {
		return ""
	}
	how := "in the traffic"
	if r.Loading.Extrapolation.Simulation.PermitsAlone {
		how = "alone"
	}
	least, most := s.ChangesTo(s.WithoutPermits)
	return fmt.Sprintf(" It has %s with a permit, crossing %s; the moments without are %s times as large.",
		report.Plural(s.Permits, "truck"), how, report.Between(1+least, 1+most))
}

// Growth says how the traffic grows; it is empty if it does not.
func (r Sheets) Growth() string {
	q := r.Loading.Extrapolation.Simulation
	if q.VolumeGrowth+q.WeightGrowth == 0 {
		return ""
	}
	return fmt.Sprintf("a yearly growth of %.3g%% in volume and %.3g%% in weight",
		100*q.VolumeGrowth, 100*q.WeightGrowth)
}

// warnOfIdleInputs names the assumptions that were changed in vain, as the survey shows the real thing.
func (r Sheets) warnOfIdleInputs() {
	var idle []string
	lanes, cases := r.Simulated.Lanes, r.Loading.Cases
	if r.Simulated.Basis < traffic.NoStamps &&
		!slices.Contains(cases, traffic.NormalTail) && !slices.Contains(cases, traffic.PeaksOverThreshold) {
		idle = append(idle, "DailyTrucks")
	}
	if !lanes[len(lanes)-1].Invented {
		idle = append(idle, "SecondLaneShare")
	}
	if !slices.ContainsFunc(lanes, func(l traffic.SimulatedLane) bool { return l.AssumedGaps }) {
		idle = append(idle, "ShortestGap", "PlatoonShare")
	}
	idle = slices.DeleteFunc(idle, func(name string) bool { return !r.Input.Form.Changed(name) })
	if len(idle) > 0 {
		r.Minor = append(r.Minor, fmt.Sprintf("The change to %s has no effect, as the survey's own times and "+
			"lanes are used. To overrule them, set TrafficFlows to %s.",
			strings.Join(idle, ", "), traffic.AssumedFlows))
	}
}

// Covered says in a few words what the answer's brackets cover.
func (r Sheets) Covered() string {
	if r.Simulated.Averaged {
		return "the survey's length and tail (95%)"
	}
	return "the survey's length (95%)"
}

// SayRanges explains the brackets of the answer.
func (r Sheets) SayRanges() {
	text := "A range in brackets is what a survey of this size leaves open, at 95%. " +
		"Simulated Traffic has the loads and their back-test."
	if r.Simulated.Averaged {
		text = "A range in brackets is what the survey leaves open, at 95%, the shape of its tails too. The figure " +
			"before it allows for that doubt. Simulated Traffic has the loads, and Evidence what they rest on."
	}
	r.Say(page.Text(text))
}

// Remark gives a case's ratio to the simulated load, and says if its curve does not fit.
func (r Sheets) Remark(model string, c traffic.Case, effect traffic.Effect) string {
	ratio, doubt := r.besideSimulated(model, c, effect)
	if ratio == "" {
		return doubt
	}
	return strings.TrimSpace(fmt.Sprintf("Its load on one lane is %s times the simulated one. %s", ratio, doubt))
}

// besideSimulated gives the range of that ratio, and the doubt; either may be "".
func (r Sheets) besideSimulated(model string, c traffic.Case, effect traffic.Effect) (ratios, doubt string) {
	low, high := math.Inf(1), 0.0
	for _, load := range r.Loads {
		if load.Model == model && load.Case == c && load.Effect == effect {
			if ratio := r.overSimulated(load.Effect, load.Span, load.Estimate.OneLane()); load.Estimate.Usable() {
				low, high = min(low, ratio), max(high, ratio)
			}
			if doubt == "" && load.Doubt() != "" {
				doubt = fmt.Sprintf("It does not fit this survey: at %s it %s.", quantity.Length.Text("%g", load.Span),
					load.Doubt())
			}
		}
	}
	if high == 0 {
		return "", doubt
	}
	return report.Between(low, high), doubt
}

// overSimulated is NaN without a simulation.
func (r Sheets) overSimulated(effect traffic.Effect, span, oneLane float64) float64 {
	if r.Simulated == nil {
		return figure.Absent()
	}
	at := slices.IndexFunc(r.Simulated.Loads, func(l traffic.Lifetime) bool {
		return l.Effect == effect && l.Span == span
	})
	return oneLane / r.Simulated.Loads[at].OneLane.Mean
}

// Caveat ends the answer's line if it rests on traffic that was not recorded.
func (r Sheets) Caveat() string {
	switch s := r.Simulated; {
	case s == nil:
	case s.Basis >= traffic.NoStamps:
		return " The flows are ASSUMED."
	case s.Basis != traffic.Replayed || s.Lanes[len(s.Lanes)-1].Invented:
		return " Some of the traffic is ASSUMED."
	}
	return ""
}
