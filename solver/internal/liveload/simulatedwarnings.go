package liveload

import (
	"math"
	"slices"

	"betabook/internal/warning"
	"betabook/solver/internal/notice"
	"betabook/solver/internal/statics"
	"betabook/solver/traffic"
)

// WarnOfSimulated reports what is doubtful in a simulation, and in its loads of some effects.
func WarnOfSimulated(l *Loading, s *traffic.Simulated, effects []statics.Effect, w *warning.List) {
	switch s.Basis {
	case traffic.SeemsSample:
		w.Warn(notice.TakenForSample{})
	case traffic.MixedLanes:
		w.Warn(notice.MixedLanes{})
	}
	var failed notice.BackTestFails
	for _, test := range s.BackTests {
		if test.Disagrees {
			failed.Tests = append(failed.Tests, test)
		}
	}
	w.Warn(failed)
	trucks := float64(l.Survey.Rules[traffic.Used].Count)
	warnOfFlows(s, trucks, w)

	const fewTrucks = 30
	var raised notice.RecordExceedsSimulation
	var thin notice.ThinTails
	halfWidth := 0.0 // of the widest limits, as a share of their load
	capped := notice.CapActs{Cap: l.Extrapolation.Simulation.AxleCap}
	for _, load := range slices.Concat(s.Loads, s.Piers) {
		if !slices.Contains(effects, load.Effect) {
			continue
		}
		for _, m := range []traffic.Maximum{load.OneLane, load.TwoLanes} {
			halfWidth = max(halfWidth, (m.Limits[1]-m.Limits[0])/2/m.Mean)
			capped.Probability = max(capped.Probability, m.Capped)
			if m.Raised {
				raised.Note(load.Effect, load.Span)
			}
			if m.Tail != nil && m.Tail.Group < fewTrucks {
				thin.Note(notice.ThinTail(*m.Tail), load.Span)
			}
		}
	}
	w.Warn(raised, thin)
	warnOfLength(s, trucks, halfWidth, w)
	if capped.Probability >= 0.01 {
		w.Warn(capped)
	}
	warnOfEvidence(s, w)
}

// warnOfEvidence reports the tails, the records and the station's faults that the loads rest on.
func warnOfEvidence(s *traffic.Simulated, w *warning.List) {
	if !s.Averaged {
		least, most := s.ChangesTo(s.IfAveraged)
		w.Warn(notice.NormalTails{IfAveraged: notice.Changes{Least: least, Most: most}})
	}
	var failed notice.TailTestFails
	for _, test := range s.TailTests {
		if test.Disagrees {
			failed.Tests = append(failed.Tests, test)
		}
	}
	w.Warn(failed)
	weighty := slices.DeleteFunc(slices.Clone(s.Influences), func(i traffic.Influence) bool {
		return math.Abs(i.Change) <= notice.Noticeable
	})
	if len(weighty) > 0 {
		w.Warn(notice.OneRecordMatters{Influence: weighty[0], Others: len(weighty) - 1})
	}
	for _, flag := range s.Flags {
		w.Warn(notice.StationFault{Flag: flag})
	}
}

// warnOfFlows reports the trucks that could not be put at their time and in their lane.
func warnOfFlows(s *traffic.Simulated, trucks float64, w *warning.List) {
	const manyTrucks, longSilence = 0.01, 0.05 // as shares of the traffic
	if float64(s.Unplaced) > manyTrucks*trucks {
		w.Warn(notice.UnplacedTrucks{Trucks: s.Unplaced})
	}
	var silent notice.SilentLanes
	for _, lane := range s.Lanes {
		if lane.Silent > longSilence {
			silent.Lanes = append(silent.Lanes, lane)
		}
	}
	w.Warn(silent)
	if s.Replay == nil || s.Basis != traffic.Replayed {
		return
	}
	if float64(s.Replay.Overlapping) > manyTrucks*trucks {
		w.Warn(notice.OverlappingTrucks{Trucks: s.Replay.Overlapping})
	}
	if s.Replay.Apart > 0 {
		w.Warn(notice.Unsorted{Trucks: s.Replay.Apart})
	}
	const seldom = 0.1 // times as often as by chance
	for _, pair := range s.Pairs {
		if pair.Abreast < seldom {
			w.Warn(notice.SeldomAbreast{LanePair: pair})
		}
	}
}

// warnOfLength says how much longer the survey should be. A normal tail is fitted to 2√n trucks, and is
// reached from further out as n grows, so the limits narrow about as the cube root of the survey's length.
func warnOfLength(s *traffic.Simulated, trucks, halfWidth float64, w *warning.List) {
	const wantedHalfWidth, usualWhenAveraged, fewestDays, mostTimes = 0.05, 0.15, 14, 100
	flowsAreRecorded := s.Basis < traffic.NoStamps
	if flowsAreRecorded && s.Days < fewestDays-0.5 {
		w.Warn(notice.FewDays{Days: s.Days, Wanted: fewestDays})
	}
	if s.Averaged && halfWidth > usualWhenAveraged {
		w.Warn(notice.WideLimits{Averaged: true, HalfWidth: halfWidth})
	}
	if s.Averaged || halfWidth <= wantedHalfWidth {
		return
	}
	times := min(math.Pow(halfWidth/wantedHalfWidth, 3), mostTimes)
	wide := notice.WideLimits{HalfWidth: halfWidth, Narrowed: halfWidth / math.Cbrt(times), Trucks: times * trucks}
	if flowsAreRecorded {
		wide.Days = times * s.Days
	}
	w.Warn(wide)
}
