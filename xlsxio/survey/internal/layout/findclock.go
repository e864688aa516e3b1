package layout

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"betabook/internal/form"
	"betabook/xlsxio/survey/internal/evidence"
	"betabook/xlsxio/survey/internal/scan"
	"betabook/xlsxio/survey/internal/stamp"
)

// clockTrial is how well some columns serve as a table's clock.
type clockTrial struct {
	clock
	dates    []stamp.Date // the different ones whose order is not shown
	distinct int          // times; 0 if too few records have one
	hasClock bool
	forwards float64 // the share of records that are not before the last on the same day
	steady   float64 // the share of records that have the last one's date
}

func (c clock) try(records []scan.Row) clockTrial {
	trial, seen := clockTrial{clock: c}, map[stamp.Stamp]bool{}
	var last stamp.Stamp
	timed, written := 0, 0
	for _, r := range records {
		if len(r.At(c.parts[0].index).Text) == 0 {
			continue
		}
		s, ok := c.stampOf(&r)
		written++
		if !ok || !slices.ContainsFunc(dateOrders, func(o stamp.Order) bool {
			_, exists := s.Date.Start(o)
			return exists
		}) {
			if written-timed > len(records)/5 {
				return clockTrial{}
			}
			continue
		}
		if s.Date.Order == stamp.Unknown && !slices.Contains(trial.dates, s.Date) {
			trial.dates = append(trial.dates, s.Date)
		}
		if s.Date != last.Date || s.Millis >= last.Millis {
			trial.forwards++
		}
		if s.Date == last.Date || timed == 0 {
			trial.steady++
		}
		timed, last, seen[s], trial.hasClock = timed+1, s, true, trial.hasClock || s.HasClock
	}
	trial.distinct, trial.forwards, trial.steady = len(seen), trial.forwards/float64(timed), trial.steady/float64(timed)
	return trial
}

var dateOrders = []stamp.Order{stamp.DayFirst, stamp.MonthFirst, stamp.YearFirst}

// findClock takes the columns that the map names, or else those that tell most times apart.
func findClock(free []column, records []scan.Row, daysAhead float64) (best clockTrial) {
	consider := func(unnamed bool, parts ...column) {
		trial := clock{parts: parts, daysAhead: daysAhead}.try(records)
		if trial.distinct > best.distinct && (!unnamed || trial.forwards > 0.9 && trial.steady > 0.9) {
			best = trial
		}
	}
	isOfClock := func(c column) bool {
		return c.passage != "" && !slices.Contains(besideClock, c.passage)
	}
	if named := those(free, func(c column) bool { return c.rank == mapped && isOfClock(c) }); len(named) > 0 {
		consider(false, named...)
		return best
	}
	var numbered []column // by the first heading of each part
	for _, c := range those(free, isOfClock) {
		isKnown := func(other column) bool { return other.passage == c.passage }
		if c.passage != form.Time && !slices.ContainsFunc(numbered, isKnown) && c.holdsNumbers(records) {
			numbered = append(numbered, c)
		}
	}
	isOfDate := func(c column) bool {
		return c.passage == form.Year || c.passage == form.Month || c.passage == form.Day
	}
	date, timeOfDay := those(numbered, isOfDate), those(numbered, func(c column) bool { return !isOfDate(c) })
	stamps := stampColumns(free, records)
	for _, c := range stamps {
		consider(false, c)
	}
	if best.hasClock { // a column of its own may give its fractions of a second
		isFraction := func(c column) bool { return c.passage == form.Hundredths || c.passage == form.Millisecond }
		if with := (clock{parts: append(best.parts, those(timeOfDay, isFraction)...)}); len(with.parts) > 1 {
			with.daysAhead = daysAhead
			if trial := with.try(records); trial.distinct >= best.distinct {
				best = trial
			}
		}
		return best
	}
	for _, c := range stamps {
		for _, other := range stamps {
			consider(false, c, other)
		}
		consider(false, slices.Concat([]column{c}, timeOfDay)...)
		consider(false, slices.Concat(date, []column{c})...)
	}
	if len(date) == 3 {
		consider(false, numbered...)
	}
	if best.hasClock {
		return best
	}
	for i := range free {
		if parts := numberedRun(free[i:], records); parts != nil {
			consider(true, parts...)
		}
	}
	return best
}

func those(columns []column, keep func(column) bool) []column {
	return slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !keep(c) })
}

func (c column) holdsNumbers(records []scan.Row) bool {
	numbers := 0
	for _, r := range records {
		if r.At(c.index).IsNumber() {
			numbers++
		}
	}
	return 10*numbers > 8*len(records)
}

// stampColumns lists the columns whose text is dates or times.
// A bare number counts only under a heading that says so.
func stampColumns(free []column, records []scan.Row) (stamps []column) {
	const most, tried = 6, 20
	for _, c := range free {
		read, written := 0, 0
		for _, r := range records {
			f := r.At(c.index)
			if len(f.Text) == 0 {
				continue
			}
			const compact = 12 // digits of a date and a time that run together
			if _, ok := (&clock{}).parse(f); ok && (c.passage == form.Time || !f.IsNumber() ||
				f.Typed && c.passage == form.Hour || len(f.Text) >= compact && isCalendarText(f)) {
				read++
			}
			written++
			if written == tried {
				break
			}
		}
		c.passage = form.Time
		if 2*read > written && len(stamps) < most && !c.countsSeconds(records) {
			stamps = append(stamps, c)
		}
	}
	return stamps
}

// countsSeconds reports whether a column of numbers is seconds of a day or since a start, and no Excel dates.
// Those would put years between its records. A reset clock does that once, and not every few records.
func (c column) countsSeconds(records []scan.Row) bool {
	values := c.values(records)
	if len(values) < 2 || values[len(values)-1] > 1e6 || values[len(values)-1] < 1 {
		return false
	}
	const from1990 = 32874
	return evidence.Median(floats.SubTo(make([]float64, len(values)-1), values[1:], values[:len(values)-1])) > 2 ||
		values[len(values)-1] < from1990
}

func isCalendarText(f scan.Field) bool {
	_, ok := stamp.Parse(f.Text)
	return ok
}

// numberedRun takes the first columns as three of a date and then the hour,
// with the minute and the second if they fit.
func numberedRun(free []column, records []scan.Row) (parts []column) {
	for i, meaning := range []form.Meaning{dateFirst, dateSecond, dateThird, form.Hour, form.Minute, form.Second} {
		if i >= len(free) || free[i].index != free[0].index+i || !free[i].holdsNumbers(records) {
			break
		}
		// A class or a lane could pass for minutes, but for its few values.
		values := free[i].values(records)
		if i > 3 && (len(values) < max(2, min(len(records)/4, 10)) || slices.Max(values) >= 60) {
			break
		}
		parts = append(parts, free[i])
		parts[i].passage = meaning
	}
	if len(parts) < 4 {
		return nil
	}
	return parts
}

// values lists a column's different numbers.
func (c column) values(records []scan.Row) (values []float64) {
	for _, r := range records {
		f := r.At(c.index)
		if x, is := f.Number(cmp.Or(f.DecimalMark(), '.')); is == scan.ANumber {
			values = append(values, x)
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
}
