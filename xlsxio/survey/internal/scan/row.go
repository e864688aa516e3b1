// Package scan cuts a survey's text into rows and fields, and reads their numbers. It knows nothing of trucks.
package scan

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"betabook/internal/cell"
)

// Field is one cell of a row, trimmed.
type Field struct {
	Text  []byte
	Typed bool // a workbook's number, which always has a decimal point
	plainNumber
}

type Row struct {
	Number int
	Fields []Field
	Axles  int  // its number of axles, where that moves its fields
	Open   bool // it is the file's last line, and has no line end
}

func (r *Row) At(column int) Field {
	if column < 0 || column >= len(r.Fields) {
		return Field{}
	}
	return r.Fields[column]
}

func (r Row) count(counts func(Field) bool) (n int) {
	for _, f := range r.Fields {
		if counts(f) {
			n++
		}
	}
	return n
}

func (r Row) Filled() int  { return r.count(func(f Field) bool { return len(f.Text) > 0 }) }
func (r Row) Numbers() int { return r.count(Field.IsNumber) }

func (r Row) HasDigit() bool { return bytes.ContainsAny(r.Joined(), "0123456789") }

func (r Row) Joined() (text []byte) {
	for _, f := range r.Fields {
		text = append(text, f.Text...)
	}
	return text
}

// Wordiness ranks rows by their entries with letters, then by all their entries.
func (r Row) Wordiness() int {
	return 1000*r.count(func(f Field) bool { return bytes.ContainsFunc(f.Text, unicode.IsLetter) }) + r.Filled()
}

// LikeliestHeader is the row to quote when no header was understood.
func LikeliestHeader(rows []Row) (best Row) {
	for _, r := range rows[:min(len(rows), HeaderWindow)] {
		if r.Wordiness() > best.Wordiness() {
			best = r
		}
	}
	return best
}

// SampleRows keeps the first rows that are not empty.
func SampleRows(each func(yield func(Row) bool) error) (rows []Row, err error) {
	const sampleSize = 2000
	err = each(func(r Row) bool {
		if r.Filled() > 0 {
			r.Fields = slices.Clone(r.Fields)
			rows = append(rows, r)
		}
		return len(rows) < sampleSize
	})
	return rows, err
}

// Content is what a field turned out to hold.
type Content int

const (
	Nothing Content = iota // empty, or padded with a dash or the like
	ANumber
	Ambiguous // such as 1,234, where the decimal mark is not known
	Other
)

var paddings = []string{"", "-", "--", "---", "−", ".", "null", "na", "n/a", "#n/a", "#yok", "nan", "none", `\n`, "yok"}

func (f Field) IsNumber() bool {
	_, is := f.Number(0)
	return is == ANumber || is == Ambiguous
}

// Number reads a field, given the file's decimal mark or 0 if that is unknown.
// A number that can be read in only one way is taken with either mark.
func (f Field) Number(mark byte) (float64, Content) {
	if len(f.Text) == 0 {
		return 0, Nothing
	}
	if f.Typed {
		mark = '.'
	}
	if f.IsPlainWith(mark) {
		return f.Value(), ANumber
	}
	// The usual case: digits, with the file's own mark at most once.
	digits, markAt, plain := uint64(0), -1, len(f.Text) <= 15
	for i, c := range f.Text {
		if c-'0' <= 9 {
			digits = 10*digits + uint64(c-'0')
		} else if plain && c == mark && markAt < 0 && len(f.Text) > 1 {
			markAt = i
		} else {
			plain = false
			break
		}
	}
	switch {
	case plain && markAt < 0:
		return float64(digits), ANumber
	case plain:
		return float64(digits) / math.Pow10(len(f.Text)-1-markAt), ANumber
	case len(f.Text) == 1 && f.Text[0] == '-':
		return 0, Nothing
	}
	return f.unusualNumber(mark)
}

func (f Field) unusualNumber(mark byte) (float64, Content) {
	if mark == '.' {
		if x, err := strconv.ParseFloat(string(f.Text), 64); err == nil &&
			x-x == 0 && !bytes.ContainsAny(f.Text, "xX_") {
			return x, ANumber
		}
	}
	text := strings.TrimPrefix(AsText(f.Text), "'")
	readings := cell.Readings(text)
	switch {
	case len(readings) == 1:
		return readings[0], ANumber
	case len(readings) == 2 && mark == 0:
		return 0, Ambiguous
	case len(readings) == 2:
		x, _ := cell.ParseNumber(text, rune(mark))
		return x, ANumber
	case slices.Contains(paddings, cell.Fold(text)):
		return 0, Nothing
	}
	return 0, Other
}

// DecimalMark is the mark that a field can only be read with, or 0.
func (f Field) DecimalMark() byte {
	if f.Typed || !bytes.ContainsAny(f.Text, ".,") {
		return 0
	}
	text := AsText(f.Text)
	_, point := cell.ParseNumber(text, '.')
	_, comma := cell.ParseNumber(text, ',')
	switch {
	case point && !comma:
		return '.'
	case comma && !point:
		return ','
	}
	return 0
}

// HeaderWindow is the number of rows in which a header is sought.
const HeaderWindow = 200

// AsText decodes a field. Windows-1254 agrees with -1252 in all but the Turkish letters.
func AsText(field []byte) string {
	if !utf8.Valid(field) {
		field, _ = charmap.Windows1254.NewDecoder().Bytes(field) // every byte has a character
	}
	return string(field)
}
