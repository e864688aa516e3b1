package layout

import (
	"cmp"

	"betabook/internal/form"
	"betabook/solver/traffic"
	"betabook/xlsxio/survey/internal/parsed"
	"betabook/xlsxio/survey/internal/scan"
	"betabook/xlsxio/survey/internal/stamp"
	"betabook/xlsxio/survey/internal/words"
)

// passage is the columns that say when and where a vehicle passed.
type passage struct {
	clock
	others []column // lane, direction, speed, permit and station
	mark   byte
}

// clock is the columns that together give a time.
type clock struct {
	parts []column
	order stamp.Order     // of the dates that do not show their own
	log   *parsed.DateLog // takes those dates, while their order is sought

	daysAhead float64 // of a workbook that counts days from 1904
}

// Meanings of three columns that hold a date in an order that is not known.
const (
	dateFirst  form.Meaning = "date, first number"
	dateSecond form.Meaning = "date, second number"
	dateThird  form.Meaning = "date, third number"
)

func (p passage) columns() []column { return append(p.parts[:len(p.parts):len(p.parts)], p.others...) }

func (p *passage) read(found *traffic.Passage, r *scan.Row, b *parsed.Batch) {
	if p.parts != nil {
		s, ok := p.stampOf(r)
		found.Time = b.TimeOf(s, p.order, p.log)
		if !ok {
			found.Time = 0
		}
		if found.Time == 0 && len(r.At(p.parts[0].index).Text) > 0 {
			b.Untimed++
		}
	}
	for i := range p.others {
		c := &p.others[i]
		switch f := r.At(c.index); {
		case len(f.Text) == 0:
		case c.passage == form.Speed:
			x, _ := f.Number(p.mark)
			found.Speed = parsed.SpeedOf(x * c.unit.Size)
		case c.passage == form.Permit:
			found.Permit = words.Affirms(string(f.Text))
		case c.passage == form.Station:
			found.Station = b.Code(f)
		case c.passage == form.Lane:
			found.Lane = b.Code(f)
		default:
			found.Direction = b.Code(f)
		}
	}
}

func (c *clock) stampOf(r *scan.Row) (s stamp.Stamp, ok bool) {
	var hour, minute, second float64
	for i := range c.parts {
		part, f := c.parts[i].passage, r.At(c.parts[i].index)
		if part == form.Time {
			own, ok := c.parse(f)
			if !ok {
				return s, false
			}
			if s.Date == (stamp.Date{}) {
				s.Date = own.Date
			}
			if own.HasClock {
				s.Millis, s.HasClock = own.Millis, true
			}
			continue
		}
		x, is := f.Number(cmp.Or(f.DecimalMark(), '.'))
		if is != scan.ANumber || x < 0 || x > 9999 {
			return s, false
		}
		switch part {
		case form.Year:
			s.Date.First, s.Date.Order = int32(x), stamp.YearFirst
		case dateFirst:
			s.Date.First = int32(x)
		case form.Month, dateSecond:
			s.Date.Second = int32(x)
		case form.Day, dateThird:
			s.Date.Third = int32(x)
		case form.Hour:
			hour, s.HasClock = x, true
		case form.Minute:
			minute = x
		case form.Second:
			second += x
		case form.Hundredths:
			second += x / 100
		case form.Millisecond:
			second += x / 1000
		}
	}
	if s.Date.Order == stamp.Unknown && s.Date.First > 31 {
		s.Date.Order = stamp.YearFirst
	}
	millis, ok := stamp.Clock(hour, minute, second)
	s.Millis += millis
	return s, ok
}

func (c *clock) parse(f scan.Field) (stamp.Stamp, bool) {
	if s, ok := stamp.Parse(f.Text); ok {
		return s, true
	}
	x, is := f.Number(cmp.Or(f.DecimalMark(), '.'))
	if f.Typed && x >= 1 && x < 1e5 {
		x += c.daysAhead
	}
	s, ok := stamp.FromNumber(x)
	return s, ok && is == scan.ANumber
}
