// Package fixed reads the surveys whose records have fields of a fixed width.
package fixed

import (
	"bytes"
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"betabook/solver/traffic"
	"betabook/xlsxio/survey/internal/evidence"
	"betabook/xlsxio/survey/internal/parsed"
	"betabook/xlsxio/survey/internal/scan"
	"betabook/xlsxio/survey/internal/words"
)

// fixedLayout is a fixed-width record. Its positions count from 1, as the
// formats' own descriptions do. From axles on, weights and spacings take turns.
type fixedLayout struct {
	Name                      string
	letter                    byte // that starts a record; 0 for none
	gross, count              [2]int
	axles                     int
	weightWidth, spacingWidth int
	trackWidth                int // of a field between the two
	weight, spacing           words.Unit
	passage                   fixedPassage
}

var fixedLayouts = []fixedLayout{{
	Name:  "BTLS MON records",
	gross: [2]int{31, 36}, count: [2]int{27, 28}, axles: 51, weightWidth: 5, spacingWidth: 5,
	weight: evidence.Kilogram, spacing: evidence.Millimetre, passage: monPassage,
}, {
	Name:  "BTLS CASTOR records",
	gross: [2]int{22, 25}, count: [2]int{29, 29}, axles: 35, weightWidth: 3, spacingWidth: 2,
	weight: evidence.HundredKilos, spacing: evidence.Decimetre, passage: castorPassage,
}, {
	Name:  "BTLS BeDIT records",
	gross: [2]int{22, 25}, count: [2]int{29, 30}, axles: 36, weightWidth: 3, spacingWidth: 3,
	weight: evidence.HundredKilos, spacing: evidence.Decimetre, passage: beditPassage,
}, {
	Name:  "BTLS DITIS records",
	gross: [2]int{24, 27}, count: [2]int{31, 32}, axles: 38, weightWidth: 3, trackWidth: 3, spacingWidth: 3,
	weight: evidence.HundredKilos, spacing: evidence.Decimetre, passage: ditisPassage,
}, {
	Name: "FHWA weight records (2016 layout)", letter: 'W',
	gross: [2]int{27, 32}, count: [2]int{33, 34}, axles: 35, weightWidth: 5, spacingWidth: 4,
	weight: evidence.Pound, spacing: evidence.TenthFoot, passage: fhwaPassage,
}, {
	Name: "FHWA weight records (older layout)", letter: 'W',
	gross: [2]int{25, 28}, count: [2]int{29, 30}, axles: 31, weightWidth: 3, spacingWidth: 3,
	weight: evidence.HundredKilos, spacing: evidence.Decimetre, passage: olderFHWAPassage,
}}

// DetectFixed takes the layout in which most lines' gross weight is their axles' sum.
func DetectFixed(head []byte, lineEnd byte) (best *fixedLayout) {
	lines, most := scan.LineReader{LineEnd: lineEnd}, 0
	head = head[:min(len(head), 1<<16)]
	for i := range fixedLayouts {
		b := parsed.Batch{Piece: scan.Piece{Data: head}, Codes: map[string]string{}}
		fixedLayouts[i].parseWith(&b, &lines, func([]byte, *parsed.Batch) (none traffic.Passage) { return none })
		agreeing := 0
		for _, r := range b.Records {
			if len(r.Axles) > 1 && math.Abs(floats.Sum(r.Axles)-r.Gross) < 0.1*r.Gross {
				agreeing++
			}
		}
		if agreeing > most && 2*agreeing >= len(b.Records) {
			best, most = &fixedLayouts[i], agreeing
		}
	}
	return best
}

func (f *fixedLayout) Reading() *parsed.Reading {
	place := func(at [2]int) string { return fmt.Sprintf("characters %d-%d", at[0], at[1]) }
	reading := &parsed.Reading{Layout: f.Name}
	reading.Evidence = []string{"The axles sum to the gross weight in most of the first records"}
	from := func(first, width int) string { return fmt.Sprintf("from %d, %d wide", first, width) }
	reading.Columns = append([]parsed.Column{
		{Place: place(f.count), Meaning: "number of axles"},
		{Place: place(f.gross), Meaning: "gross weight", Unit: f.weight.Symbol},
		{Place: from(f.axles, f.weightWidth), Meaning: "axle weights", Unit: f.weight.Symbol},
		{Place: from(f.axles+f.weightWidth+f.trackWidth, f.spacingWidth), Meaning: "spacings", Unit: f.spacing.Symbol},
	}, f.passage.describe()...)
	return reading
}

func (f *fixedLayout) Parse(b *parsed.Batch, lines *scan.LineReader) {
	f.parseWith(b, lines, f.passage.read)
}

// parseWith takes a reader of times and lanes. Those are slow to refuse, and no help in telling a layout.
func (f *fixedLayout) parseWith(
	b *parsed.Batch, lines *scan.LineReader, passageOf func(line []byte, b *parsed.Batch) traffic.Passage,
) {
	lines.EachLine(b.Piece, func(number int, line []byte, open bool) {
		text := bytes.TrimSpace(line)
		switch {
		case len(text) == 0:
			return
		case len(line) > scan.LongestLine:
			b.Err = cmp.Or(b.Err, scan.LineTooLong(number))
			return
		case f.letter != 0 && text[0] != f.letter, f.letter == 0 && (text[0] < '0' || text[0] > '9'), f.isDummy(line):
			b.Skipped++
			return
		}
		record, short := f.record(line, b)
		record.Passage = passageOf(line, b)
		record.Row = number
		if short && open {
			b.Err = cmp.Or(b.Err, scan.Truncated(number))
		}
		b.Records = append(b.Records, record)
	})
}

// isDummy knows FHWA's records for an hour without trucks or without data, by a d or an m for their class.
func (f *fixedLayout) isDummy(line []byte) bool {
	if f.letter == 0 {
		return false
	}
	last := f.gross[0] - 4 // three open characters follow the class
	class := bytes.Trim(line[min(len(line), last-2):min(len(line), last)], " ")
	return len(class) == 1 && bytes.ContainsAny(class, "dmDM")
}

func (f *fixedLayout) record(line []byte, b *parsed.Batch) (r traffic.Record, short bool) {
	number := func(first, width int) (x float64) {
		if first+width-1 > len(line) {
			r.Unreadable, short = "a line that is too short", true
			return 0
		}
		for _, c := range bytes.TrimLeft(line[first-1:first-1+width], " ") {
			if c < '0' || c > '9' {
				r.Unreadable = fmt.Sprintf("no number at character %d", first)
			}
			x = 10*x + float64(c-'0')
		}
		return x
	}
	count := int(number(f.count[0], f.count[1]-f.count[0]+1))
	gross := number(f.gross[0], f.gross[1]-f.gross[0]+1)
	if count > traffic.MaxAxles && r.Unreadable == "" {
		r.Unreadable = parsed.TooManyAxles
	}
	var axles, spacings [traffic.MaxAxles]float64
	loaded := 0
	for k := 0; k < count && r.Unreadable == ""; k++ {
		at := f.axles + k*(f.weightWidth+f.trackWidth+f.spacingWidth)
		if k > 0 {
			spacings[k-1] = parsed.Convert(number(at-f.spacingWidth, f.spacingWidth), f.spacing.Size)
		}
		axles[k] = parsed.Convert(number(at, f.weightWidth), f.weight.Size)
		if axles[k] > 0 {
			loaded = k + 1
		}
	}
	if r.Unreadable == "" {
		r.Gross = parsed.Convert(gross, f.weight.Size)
		r.Axles = b.Keep(axles[:loaded])
		r.Spacings = b.KeepSpacings(spacings[:max(0, loaded-1)])
	}
	return r, short
}
