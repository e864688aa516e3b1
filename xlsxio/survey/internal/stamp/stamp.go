// Package stamp reads dates and times of day, however a station writes them.
// Times are the station's own: a zone is ignored.
package stamp

import (
	"bytes"
	"strings"

	"betabook/internal/cell"
)

// Stamp is a date, a time of day, or both.
type Stamp struct {
	Date     Date // zero without one
	Millis   int64
	HasClock bool
}

// group is a run of digits, with the character before it.
type group struct {
	value, digits int
	before        byte
}

// scanned is the parts of a text.
type scanned struct {
	groups  [9]group
	count   int
	month   int  // from a name
	halfDay byte // 'a' or 'p'
}

// Parse reads forms such as 2021-06-01T08:00:11.25Z, 2021-06-01-08-00-11-250, 01-JUN-2021 08:00,
// 1.6.21, 6/1/2021 8:00 PM, 2021年6月1日, 20210601080011 and 08:00:11.
func Parse(text []byte) (s Stamp, ok bool) {
	if s, isISO := parseISO(text); isISO {
		return s, true
	}
	return parseAny(text)
}

func parseAny(text []byte) (s Stamp, ok bool) {
	var parts scanned
	if !parts.scan(text) {
		return s, false
	}
	groups := parts.groups[:parts.count]
	if len(groups) < 2 || groups[1].before != ':' {
		s.Date, groups, ok = readDate(groups, parts.month)
		if !ok {
			return s, false
		}
	}
	if len(groups) == 0 {
		return s, s.Date != Date{}
	}
	s.Millis, ok = readClock(groups, parts.halfDay)
	s.HasClock = true
	return s, ok
}

func (s *scanned) scan(text []byte) bool {
	const longest = 60
	before := byte(0)
	for i := 0; i < len(text); {
		start := i
		switch c := text[i]; {
		case c-'0' <= 9:
			value := 0
			for ; i < len(text) && text[i]-'0' <= 9; i++ {
				value = 10*value + int(text[i]-'0')
			}
			if !s.add(group{value, i - start, before}) {
				return false
			}
		case c >= 'A' && c != '_':
			for i < len(text) && text[i] >= 'A' && text[i] != '_' {
				i++
			}
			before = ' '
			if !s.word(text[start:i]) {
				return false
			}
		default:
			before, i = c, i+1
		}
	}
	return s.count > 0 && len(text) <= longest
}

// add splits digits that run together, as in 20210601080011 or 20210601 080011.
func (s *scanned) add(g group) bool {
	var widths []int
	switch {
	case s.count == 0 && (g.digits == 8 || g.digits == 12 || g.digits == 14 || g.digits == 17):
		widths = []int{4, 2, 2, 2, 2, 2, 3}
	case s.count == 3 && g.digits == 6:
		widths = []int{2, 2, 2}
	case g.digits > 9:
		return false
	}
	for _, width := range widths {
		if width >= g.digits {
			break
		}
		g.digits -= width
		scale := powersOfTen[g.digits]
		s.groups[s.count], s.count = group{g.value / scale, width, g.before}, s.count+1
		g.value, g.before = g.value%scale, '-'
	}
	if s.count == len(s.groups) {
		return false
	}
	s.groups[s.count], s.count = g, s.count+1
	return true
}

var powersOfTen = func() (powers [18]int) {
	powers[0] = 1
	for i := 1; i < len(powers); i++ {
		powers[i] = 10 * powers[i-1]
	}
	return powers
}()

// monthNames are the first letters of each month in English, Turkish, German and French, folded.
var monthNames = [...]string{
	"jan oca", "feb sub fev", "mar mrz", "apr nis avr", "may mai", "jun haz juin",
	"jul tem juil", "aug agu aou", "sep eyl", "oct eki okt", "nov kas", "dec ara dez",
}

func (s *scanned) word(word []byte) bool {
	if len(word) == 1 && bytes.ContainsAny(word, "TZ") {
		return true
	}
	folded := strings.ToLower(string(word))
	if len(word) > 3 {
		folded = cell.Fold(folded)
	}
	switch folded {
	case "am", "pm":
		s.halfDay = folded[0]
		return true
	case "utc", "gmt", "年", "月", "日", "时", "分", "秒":
		return true
	}
	for i, names := range monthNames {
		for name := range strings.FieldsSeq(names) {
			if strings.HasPrefix(folded, name) && s.month == 0 {
				s.month = i + 1
				return true
			}
		}
	}
	return false
}

func readDate(groups []group, month int) (d Date, rest []group, ok bool) {
	switch {
	case month > 0 && len(groups) >= 2 && groups[0].digits == 4:
		return Ordered(groups[0].value, month, groups[1].value), groups[2:], true
	case month > 0 && len(groups) >= 2:
		return Ordered(groups[1].value, month, groups[0].value), groups[2:], true
	case len(groups) < 3 || groups[1].digits > 2 || groups[1].before != groups[2].before:
		return d, nil, false
	case groups[0].digits == 4:
		return Ordered(groups[0].value, groups[1].value, groups[2].value), groups[3:], groups[2].digits <= 2
	}
	d = Date{int32(groups[0].value), int32(groups[1].value), int32(groups[2].value), Unknown}
	return d, groups[3:], groups[0].digits <= 2 && (groups[2].digits == 2 || groups[2].digits == 4)
}

func readClock(groups []group, halfDay byte) (millis int64, ok bool) {
	var clock [3]int
	for i, g := range groups {
		isZone := i > 1 && (g.before == '+' || g.before == '-' && groups[1].before == ':')
		if isZone || i > len(clock) {
			break
		}
		if i < len(clock) {
			clock[i] = g.value
		} else {
			millis = int64((1000*g.value + powersOfTen[g.digits]/2) / powersOfTen[g.digits])
		}
	}
	if halfDay != 0 && clock[0] <= 12 {
		clock[0] %= 12
		if halfDay == 'p' {
			clock[0] += 12
		}
	}
	whole := 1000 * (3600*int64(clock[0]) + 60*int64(clock[1]) + int64(clock[2]))
	return whole + millis, isClock(float64(clock[1]), float64(clock[2]), whole)
}
