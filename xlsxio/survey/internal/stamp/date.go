package stamp

import (
	"math"
	"slices"
	"time"

	"betabook/internal/cell"
)

// Day is the length of one, in ms.
const Day = 24 * 60 * 60 * 1000

// Order is that of a date's day, month and year.
type Order int32

// The orders.
const (
	Unknown Order = iota
	DayFirst
	MonthFirst
	YearFirst
)

func (o Order) String() string {
	return [...]string{"unknown", "day first", "month first", "year first"}[o]
}

// Date is three numbers as they are written, with their order if the writing shows it.
type Date struct {
	First, Second, Third int32 // So short, a stamp stays in the processor's registers.
	Order                Order
}

// Ordered is a date that leaves no doubt.
func Ordered(year, month, day int) Date {
	return Date{int32(year), int32(month), int32(day), YearFirst}
}

// Start is the date's midnight in ms since 1970, in its own order or else the given one.
func (d Date) Start(order Order) (millis int64, ok bool) {
	if d.Order != Unknown {
		order = d.Order
	}
	var year, month, day int
	switch a, b, c := int(d.First), int(d.Second), int(d.Third); order {
	case DayFirst:
		day, month, year = a, b, c
	case MonthFirst:
		month, day, year = a, b, c
	case YearFirst:
		year, month, day = a, b, c
	}
	if year < 70 {
		year += 2000
	} else if year < 100 {
		year += 1900
	}
	midnight := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return midnight.UnixMilli(), year >= 1901 && year < 2200 && month >= 1 && month <= 12 && midnight.Day() == day
}

// Clock is a time of day in ms.
func Clock(hour, minute, second float64) (millis int64, ok bool) {
	millis = int64(1000*(3600*hour+60*minute+second) + 0.5)
	return millis, hour >= 0 && minute >= 0 && second >= 0 && isClock(minute, second, millis)
}

// isClock lets midnight be written as 24:00, and a leap second as 60.
func isClock(minute, second float64, millis int64) bool {
	return minute < 60 && second <= 60 && millis >= 0 && millis <= Day
}

// FromNumber reads an Excel date, a fraction of a day, or seconds or ms since 1970.
func FromNumber(x float64) (s Stamp, ok bool) {
	var millis float64
	switch {
	case x >= 0 && x < 1:
		return Stamp{Millis: int64(math.Round(x * Day)), HasClock: true}, true
	case x > 366 && x < 109_575: // from 1901 to 2199
		millis = (x - cell.Serial(0)) * Day
	case x > 6e8 && x < 4e9:
		millis = 1000 * x
	case x > 6e11 && x < 4e12:
		millis = x
	default:
		return s, false
	}
	rounded := int64(math.Round(millis))
	year, month, day := time.UnixMilli(rounded).UTC().Date()
	ofDay := (rounded%Day + Day) % Day
	return Stamp{Ordered(year, int(month), day), ofDay, ofDay != 0}, true
}

// Certainty says how an order was settled.
type Certainty int

// The certainties.
const (
	Undecided Certainty = iota
	OneDay              // any order gives the same traffic
	Closest             // in any other the days would lie months apart
	Only                // no other gives dates
)

// Settle finds the order of some different dates. Of orders that serve alike, it takes the usual one.
func Settle(dates []Date, usual Order) (Order, Certainty) {
	type trial struct {
		order Order
		days  int64
	}
	var valid []trial
	for _, order := range []Order{usual, DayFirst + MonthFirst - usual, YearFirst} {
		var starts []int64
		for _, d := range dates {
			if start, ok := d.Start(order); ok {
				starts = append(starts, start)
			}
		}
		if garbled := len(dates) / 50; len(starts) > 0 && len(starts) >= len(dates)-garbled {
			valid = append(valid, trial{order, 1 + (slices.Max(starts)-slices.Min(starts))/Day})
		}
	}
	slices.SortStableFunc(valid, func(a, b trial) int { return int(a.days - b.days) })
	const nearby, apart = 3, 5
	switch {
	case len(valid) == 1:
		return valid[0].order, Only
	case len(valid) > 1 && len(dates) == 1:
		return valid[0].order, OneDay
	case len(valid) > 1 && valid[0].days <= nearby*int64(len(dates)) && valid[1].days > apart*valid[0].days:
		return valid[0].order, Closest
	}
	return Unknown, Undecided
}
