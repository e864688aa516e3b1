package stamp

import (
	"testing"
	"time"
)

const layout = "2006-01-02 15:04:05.000"

func shown(s Stamp, order Order) string {
	start, ok := s.Date.Start(order)
	if !ok {
		return "no date"
	}
	return time.UnixMilli(start + s.Millis).UTC().Format(layout)
}

var forms = map[string][]string{
	"2021-06-01 20:05:11.250": {
		"2021-06-01T20:05:11.25Z", "2021-06-01 20:05:11,250+03:00", "2021-06-01-20-05-11-250", "20210601200511250",
		"2021/6/1 20:05:11.249999-05:00", "01.06.2021 20:05:11.25",
	},
	"2021-06-01 20:05:11.000": {
		"01-JUN-2021 20:05:11", "1 Haziran 21 20:05:11", "Jun 1, 2021 8:05:11 PM", "20210601 200511", "20210601200511",
		"2021年6月1日 20时05分11秒", "1 juin 2021 20.05.11", "1/6/21 20:05:11",
	},
	"2021-02-01 00:05:00.000": {"1 Şub 2021 12:05 AM", "1 février 2021 0:05"},
	"2021-06-02 00:00:00.000": {"2021-06-01 24:00:00", "2021-06-02", "20210602"},
	"no date":                 {"2021-02-30 08:00", "13/13/2021"},
}

func TestForms(t *testing.T) {
	for want, texts := range forms {
		for _, text := range texts {
			if s, ok := Parse([]byte(text)); !ok || shown(s, DayFirst) != want {
				t.Errorf("%s: %s, %v", text, shown(s, DayFirst), ok)
			}
		}
	}
	for _, text := range []string{
		"", "113", "1.22", "1.2+111", "3.946", "Site 12", "25:00", "1.22+11", "2021-06-01 08:61",
	} {
		if s, ok := Parse([]byte(text)); ok && (s.HasClock || shown(s, DayFirst) != "no date") {
			t.Errorf("%q is read as %+v", text, s)
		}
	}
	for _, x := range []float64{44348.836936921296, 1622577911.35, 1622577911350} {
		if s, _ := FromNumber(x); shown(s, Unknown) != "2021-06-01 20:05:11.350" {
			t.Errorf("%f: %s", x, shown(s, Unknown))
		}
	}
}

func TestDayIsSettledAgainstMonth(t *testing.T) {
	for _, c := range []struct {
		dates     [][3]int
		order     Order
		certainty Certainty
	}{
		{[][3]int{{6, 12, 2021}, {6, 13, 2021}}, MonthFirst, Only},
		{[][3]int{{6, 1, 2021}, {6, 2, 2021}, {6, 3, 2021}}, MonthFirst, Closest},
		{[][3]int{{21, 6, 1}, {21, 6, 2}}, YearFirst, Closest},
		{[][3]int{{1, 6, 2021}}, DayFirst, OneDay},
		{[][3]int{{1, 6, 2021}, {5, 9, 2021}}, Unknown, Undecided},
	} {
		var dates []Date
		for _, parts := range c.dates {
			dates = append(dates, Date{int32(parts[0]), int32(parts[1]), int32(parts[2]), Unknown})
		}
		if order, certainty := Settle(dates, DayFirst); order != c.order || certainty != c.certainty {
			t.Errorf("%v: %s, certainty %d", c.dates, order, certainty)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, texts := range forms {
		for _, text := range texts {
			f.Add([]byte(text))
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		if s, ok := Parse(text); ok && (s.Millis < 0 || s.Millis > Day+1000) {
			t.Errorf("%+v", s)
		}
	})
}
