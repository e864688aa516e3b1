package layout

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"betabook/internal/cell"
	"betabook/internal/form"
	"betabook/solver/traffic"
	"betabook/xlsxio/survey/internal/parsed"
	"betabook/xlsxio/survey/internal/scan"
	"betabook/xlsxio/survey/internal/words"
)

// Parse adds a row's record to a batch, and reports whether to go on.
func (t *Table) Parse(r scan.Row, b *parsed.Batch) bool {
	if r.Number < t.FirstRecord {
		return true
	}
	if t.repeatsHeader(r) {
		b.Skipped++
		return true
	}
	if t.IsSummary(r) {
		t.passOver(r, b)
		return true
	}
	record := traffic.Record{Origin: traffic.Origin{Row: r.Number}}
	fault := t.fill(&record, &r, b)
	slipped := len(r.Fields) < t.fullWidth ||
		t.width > 0 && len(r.Fields) > t.width && (scan.Row{Fields: r.Fields[t.width:]}).Numbers() > 0
	if fault == nil && len(record.Axles) == len(t.axles) && t.goesOn(r) {
		b.Err = t.cutShort(r)
		return false
	}
	if !slipped {
		t.passage.read(&record.Passage, &r, b)
	}
	if fault == nil && !slipped && len(record.Axles) > 1 {
		b.Records = append(b.Records, record)
		return true
	}

	switch {
	case r.Filled() == 0:
		return true
	case r.Open && len(r.Fields) < t.fullWidth && r.Numbers() > 0:
		b.Err = scan.Truncated(r.Number)
	case fault != nil && fault.is == scan.Ambiguous:
		b.Err = ambiguousMark(r, fault.column)
	case r.Numbers() == 0 && t.isOtherHeader(r):
		b.Err = fmt.Errorf("row %d is a second header, with other columns or units than the first; "+
			"put each table in a file of its own, and give each after --survey", r.Number)
	case t.isNoVehicle(r):
		b.Skipped++
	case slipped:
		record = traffic.Record{
			Origin: record.Origin, Unreadable: fmt.Sprintf("%d fields under %d headings", len(r.Fields), t.width),
		}
		b.Records = append(b.Records, record)
	case fault != nil:
		fault.index += fault.perAxle * r.Axles
		found := cmp.Or(cell.Shorten(scan.AsText(r.At(fault.index).Text), 40), "nothing")
		record = traffic.Record{
			Origin: record.Origin, Unreadable: fmt.Sprintf("%s in column %s", found, cell.Letters(fault.index+1)),
			Gross: t.readableWeight(r), Passage: record.Passage,
		}
		fallthrough
	default:
		b.Records = append(b.Records, record)
	}
	return b.Err == nil
}

// readableWeight is what an unreadable record weighs at least, so that a loss of the heavy trucks shows.
func (t *Table) readableWeight(r scan.Row) float64 {
	if gross, is := t.gross.read(&r, t.weightMark); is == scan.ANumber && gross > 0 {
		return gross
	}
	sum := 0.0
	for _, c := range slices.Concat(t.axlesIn(&r)...) {
		x, _ := c.read(&r, t.weightMark)
		sum += x
	}
	return parsed.Convert(sum, 1)
}

// fault is a field that does not hold what its column should.
type fault struct {
	column
	is scan.Content
}

func (c *column) read(r *scan.Row, mark byte) (float64, scan.Content) {
	index := c.index + c.perAxle*r.Axles
	if index < 0 || index >= len(r.Fields) || len(r.Fields[index].Text) == 0 {
		return 0, scan.Nothing
	}
	f, size := &r.Fields[index], c.unit.Size
	if f.IsPlainWith(mark) {
		return parsed.Convert(f.Value(), size), scan.ANumber
	}
	x, is := f.Number(mark)
	if is == scan.Other { // it may carry its own unit, as in "4400 kg"
		digits := bytes.TrimRightFunc(f.Text, unicode.IsLetter)
		if own, known := words.Units[cell.Fold(string(f.Text[len(digits):]))]; known && own.Length == c.unit.Length {
			x, is = scan.Field{Text: digits}.Number(mark)
			size = own.Size
		}
	}
	if x == -1 || x == -99 || x == -999 || x == -9999 { // databases pad with these
		return 0, scan.Nothing
	}
	if x < 0 || x > 1e12 {
		return 0, scan.Other
	}
	return parsed.Convert(x, size), is
}

// axlesIn lists the axles that a row has columns for, and tells it their number if that moves its fields.
func (t *Table) axlesIn(r *scan.Row) [][]column {
	n := len(t.axles)
	if t.counted {
		declared, _ := r.At(t.count.index).Number('.')
		r.Axles = int(min(max(declared, 0), float64(n)))
		return t.axles[:r.Axles]
	}
	for t.ragged && n > 2 && t.axles[n-1][0].index >= len(r.Fields) {
		n--
	}
	return t.axles[:n]
}

// fill takes zeros and blanks after the last loaded axle as padding.
func (t *Table) fill(record *traffic.Record, r *scan.Row, b *parsed.Batch) *fault {
	axles := t.axlesIn(r)
	var numbers [traffic.MaxAxles]float64
	var gap *column // the first empty weight
	loaded := 0
	for k, wheels := range axles {
		for i := range wheels {
			x, is := wheels[i].read(r, t.weightMark)
			switch {
			case is > scan.ANumber:
				return &fault{wheels[i], is}
			case is == scan.Nothing && gap == nil:
				gap = &wheels[i]
			case x > 0:
				numbers[k], loaded = numbers[k]+x, k+1
			}
			if gap != nil && numbers[k] > 0 {
				return &fault{*gap, scan.Nothing}
			}
		}
		if len(wheels) > 1 {
			numbers[k] = parsed.Convert(numbers[k], 1)
		}
	}
	if t.counted && gap != nil {
		return &fault{*gap, scan.Nothing}
	}
	record.Axles = b.Keep(numbers[:loaded])

	clear(numbers[:loaded])
	for k := range min(loaded-1, len(t.spacings)) {
		var is scan.Content
		numbers[k], is = t.spacings[k].read(r, t.spacingMark)
		if is > scan.ANumber {
			return &fault{t.spacings[k], is}
		}
	}
	record.Spacings = b.KeepSpacings(numbers[:max(0, loaded-1)])
	if loaded > 0 && loaded < len(t.axles) && loaded <= len(t.spacings) && !t.counted {
		if further, _ := t.spacings[loaded-1].read(r, t.spacingMark); further > 0 {
			next := t.axles[loaded][0]
			if _, is := next.read(r, t.weightMark); is == scan.Nothing && len(r.At(next.index).Text) > 1 {
				return &fault{next, scan.Other} // an axle is there, and its weight is marked as missing
			}
			b.Weightless++
		}
	}
	if t.count.index >= 0 {
		if declared, _ := r.At(t.count.index).Number('.'); declared > float64(len(t.axles)) && loaded == len(t.axles) {
			return &fault{t.count, scan.Other} // the truck has more axles than the file has columns
		}
	}
	if t.gross.index >= 0 {
		record.Gross, _ = t.gross.read(r, t.weightMark)
	}
	if code := r.At(t.code.index); len(code.Text) > 0 {
		record.Type = b.Code(code)
	}
	return nil
}

func (t *Table) repeatsHeader(r scan.Row) bool {
	for _, h := range t.HeaderRows {
		last := len(h.Fields) - 1
		if bytes.Equal(h.At(last/2).Text, r.At(last/2).Text) && bytes.Equal(h.At(last).Text, r.At(last).Text) &&
			bytes.Equal(h.Joined(), bytes.TrimPrefix(r.Joined(), []byte("\uFEFF"))) {
			return true
		}
	}
	return false
}

func (t *Table) isOtherHeader(r scan.Row) bool {
	if r.Filled() < 3 {
		return false
	}
	h := readHeader([]scan.Row{r}, nil)
	return len(h.weights()) > 1 &&
		slices.ContainsFunc(h.with(form.AxleWeight, form.LeftWheel, form.RightWheel, form.Spacing),
			func(c column) bool {
				if c.index >= len(t.Header.columns) {
					return true
				}
				first := t.Header.columns[c.index]
				return c.meaning != first.meaning || c.axle != first.axle || c.unit.Size > 0 && c.unit != first.unit
			})
}

// isNoVehicle reports whether a row is a title, a note or a row of units.
func (t *Table) isNoVehicle(r scan.Row) bool {
	written := func(c column) bool { return len(r.At(c.index).Text) > 0 }
	weights := t.Header.weights()
	if !slices.ContainsFunc(weights, written) {
		return !slices.ContainsFunc(t.spacings, written) && !written(t.gross)
	}
	_, isUnit := words.Units[cell.Fold(strings.Trim(scan.AsText(r.At(weights[0].index).Text), "()[]"))]
	return r.Numbers() == 0 && (r.Filled() <= 2 || isUnit || len(readHeader([]scan.Row{r}, nil).weights()) > 1)
}
