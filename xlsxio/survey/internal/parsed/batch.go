// Package parsed holds what reading a survey yields, whatever its layout: batches of records, and an account of how
// they were read.
package parsed

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"betabook/internal/cell"
	"betabook/solver/traffic"
	"betabook/xlsxio/survey/internal/scan"
	"betabook/xlsxio/survey/internal/stamp"
)

// TimeOf is 0 for a date that does not exist. The very start of 1970 counts as 1 ms later.
func (b *Batch) TimeOf(s stamp.Stamp, order stamp.Order, log *DateLog) int64 {
	if last := &b.lastDate; s.Date != last.date {
		last.date = s.Date
		last.start, last.valid = s.Date.Start(order)
		log.add(s.Date)
	}
	switch millis := b.lastDate.start + s.Millis; {
	case !b.lastDate.valid:
		return 0
	case millis == 0:
		return 1
	default:
		return millis
	}
}

// Batch is a piece with the records parsed from it. Its memory is reused.
type Batch struct {
	scan.Piece
	Records  []traffic.Record
	Numbers  []float64 // what the records' axles and spacings point into
	Codes    map[string]string
	Err      error
	lastDate datedMidnight

	Oddities

	Ready chan func()
}

// Keep copies numbers into the batch.
func (b *Batch) Keep(numbers []float64) []float64 {
	start := len(b.Numbers)
	b.Numbers = append(b.Numbers, numbers...)
	return b.Numbers[start:len(b.Numbers):len(b.Numbers)]
}

// KeepSpacings takes spacings that are all zero as not recorded.
func (b *Batch) KeepSpacings(spacings []float64) []float64 {
	if !slices.ContainsFunc(spacings, func(s float64) bool { return s > 0 }) {
		return nil
	}
	return b.Keep(spacings)
}

func (b *Batch) Code(f scan.Field) string {
	if len(f.Text) == 1 && f.Text[0]-'0' <= 9 { // as most lanes are
		return "0123456789"[f.Text[0]-'0':][:1]
	}
	const remembered = 1000
	code, known := b.Codes[string(f.Text)]
	if known {
		return code
	}
	// 1.22 may be stored as 1.2199999999999999, or as 1.22E+00
	code = scan.AsText(f.Text)
	if f.Typed || strings.Contains(strings.ToLower(code), "e+") {
		if x, is := f.Number('.'); is == scan.ANumber {
			code = cell.Num(x).String()
		}
	}
	code = cell.Shorten(cell.Code(code), 40)
	if len(b.Codes) < remembered {
		b.Codes[string(f.Text)] = code
	}
	return code
}

// Oddities counts the rows that were not simply read.
type Oddities struct {
	Skipped    int
	Summaries  []string // skipped rows that could have been trucks
	Weightless int      // records with a spacing that leads to no axle
	Untimed    int      // records whose time could not be read
}

func (o *Oddities) Add(more Oddities) {
	o.Skipped += more.Skipped
	o.Weightless += more.Weightless
	o.Untimed += more.Untimed
	o.Summaries = append(o.Summaries, more.Summaries...)
}

func (o Oddities) Report(records int, reading *Reading) {
	const listed = 5
	reading.Skipped = o.Skipped
	if o.Summaries != nil {
		reading.Warnings = append(reading.Warnings,
			fmt.Sprintf("rows that are labelled as summaries were passed over, "+
				"%d in all, from row %s; if they are trucks, clear the labels",
				len(o.Summaries), strings.Join(o.Summaries[:min(len(o.Summaries), listed)], ", ")))
	}
	tell := func(count int, format string) {
		if text := fmt.Sprintf(format, count); 100*count > records {
			reading.Warnings = append(reading.Warnings, text)
		} else if count > 0 {
			reading.Notes = append(reading.Notes, text)
		}
	}
	tell(o.Weightless, "%d of its records end with a spacing that leads to no weight, and were read without it")
	tell(o.Untimed, "%d of its records have no readable time, and were read without one")
}

// Convert rounds to a gram or a micrometre, which a workbook stores exactly.
func Convert(x, unit float64) float64 { return math.Floor(x*unit*1e6+0.5) / 1e6 }

// datedMidnight spares most records the calendar.
type datedMidnight struct {
	date  stamp.Date
	start int64
	valid bool
}

// SpeedOf rounds to what a workbook stores exactly. An impossible speed is none.
func SpeedOf(kmh float64) float64 {
	const fastest = 300
	if !(kmh > 0 && kmh < fastest) {
		return 0
	}
	return math.Floor(100*kmh+0.5) / 100
}

var TooManyAxles = fmt.Sprintf("more than %d axles", traffic.MaxAxles)
