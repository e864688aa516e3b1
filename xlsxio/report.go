package xlsxio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"betabook/internal/cell"
	"betabook/solver"
	"betabook/xlsxio/internal/page"
)

// The result sheets that several kinds of study have.
const (
	summarySheet     = "Summary"
	designsSheet     = "Designs"
	reliabilitySheet = "Reliability"
	liveLoadSheet    = "Live Load"
	calibrationSheet = "Calibration"
	chartsSheet      = "Charts"
	handCheckSheet   = "Hand Check"
	chartDataSheet   = "Chart Data"
	recordSheet      = "Run Record"
)

// notice stands on every result sheet, and is how a run knows that the sheet
// is its own. Workbooks depend on its first sentence, which must never change.
const (
	noticeMark = "Written by betabook."
	notice     = noticeMark + " Every run rewrites this sheet, so keep your own work on other sheets."
)

// report is the result sheets of one run while they are written. Each kind of
// study fills in its answer and its sheets; the rest is common to all.
type report struct {
	*Workbook
	pages    []*page.Page
	summary  *page.Page
	data     *page.Page // what the charts are bound to
	answer   []string   // for the terminal
	findings []finding
	choices  []string // the names of the inputs that are modelling choices
	warnings []string
	notes    []string
}

// finding is a conclusion that two runs can be compared by.
type finding struct{ subject, text string }

// newReport writes the result sheets. The survey page is nil if that sheet stays as it is.
func (w *Workbook) newReport(results *solver.Results, surveyPage *page.Page) (*report, error) {
	r := &report{Workbook: w, warnings: slices.Concat(w.form.Warnings, results.Warnings), notes: slices.Clone(w.notes)}
	r.startSummary()
	r.data = r.newPage(chartDataSheet, "The numbers that the charts are bound to. Long series are thinned here, never in a fit.", 72, 36, 18, 16)
	r.data.HeaderRow = r.data.Header("Chart", "Series", "X", "Y")
	switch {
	case results.Steel != nil && w.Study.Steel != nil:
		steelReport{r, w.Study.Steel, results.Steel}.write()
	case results.Concrete != nil && w.Study.Concrete != nil:
		concreteReport{r, w.Study.Concrete, results.Concrete}.write()
	case results.Format != nil && w.Study.Format != nil:
		formatReport{r, w.Study.Format, results.Format}.write()
	case results.LimitState != nil && w.Study.LimitState != nil:
		limitStateReport{r, w.Study.LimitState, results.LimitState}.write()
	default:
		return nil, errors.New("the results belong to another kind of study")
	}
	r.pages = append(r.pages, r.data)
	record, err := r.writeRecord(surveyPage)
	if err != nil {
		return nil, err
	}
	r.finishSummary(record)
	return r, calculate(w.book, r.pages, w.entries())
}

// resultName returns the name under which a result sheet is written, and
// whether the workbook has it. A sheet without the notice is the user's own.
func (w *Workbook) resultName(wanted string) (name string, exists bool) {
	free := ""
	for n := 0; n < 3 || free == ""; n++ {
		name = wanted
		if n > 0 {
			name += strings.Replace(fmt.Sprintf(" (betabook %d)", n), " 1)", ")", 1)
		}
		name = cell.Shorten(name, 31)
		if i := w.book.Index(name); i < 0 {
			free = cmp.Or(free, name)
		} else if w.hasNotice(name) {
			return w.book.Sheets[i].Name, true
		}
	}
	return free, false
}

func (w *Workbook) hasNotice(sheet string) bool {
	const searched = 12
	head, err := w.book.Head(sheet, searched)
	for row := 1; err == nil && row <= searched; row++ {
		if cells := head.Row(row); cells != nil && cells[0].Formula == nil && strings.HasPrefix(cells[0].Text, noticeMark) {
			return true
		}
	}
	return false
}

func resultPage(name, title, intro string, widths ...float64) *page.Page {
	p := page.New(name, widths...)
	p.Paragraph(title, page.Title)
	p.Paragraph(notice, page.Note)
	if intro != "" {
		p.Paragraph(intro, page.Note)
	}
	return p
}

func (r *report) newPage(wanted, intro string, widths ...float64) *page.Page {
	name, _ := r.resultName(wanted)
	if !strings.EqualFold(name, wanted) && r.book.Index(wanted) >= 0 {
		r.notes = append(r.notes, fmt.Sprintf("The sheet %s is your own and was left alone. The results are on \"%s\".", wanted, name))
	}
	return resultPage(name, wanted, intro, widths...)
}

// addPage starts the next result sheet.
func (r *report) addPage(wanted, intro string, widths ...float64) *page.Page {
	r.pages = append(r.pages, r.newPage(wanted, intro, widths...))
	return r.pages[len(r.pages)-1]
}

// column is a column of a result table.
type column[T any] struct {
	heading string
	width   float64
	cell    func(T) page.Cell
}

func textColumn[T any](heading string, width float64, text func(T) string) column[T] {
	return column[T]{heading, width, func(row T) page.Cell { return page.Text(text(row)).Wrapped() }}
}

func numberColumn[T any](heading, format string, number func(T) float64) column[T] {
	width := 10.5
	for word := range strings.FieldsSeq(heading) {
		width = max(width, 1.2*float64(len([]rune(word)))+2.5)
	}
	return column[T]{heading, width, func(row T) page.Cell { return page.Number(number(row), format) }}
}

// resultTable is a sheet that holds one table.
type resultTable struct{ *page.Page }

// addTable writes a sheet that is one Excel table, whose first columns tell its rows apart.
func addTable[T any](r *report, sheet, intro string, keys int, rows []T, columns ...column[T]) resultTable {
	var widths []float64
	var headings []string
	for _, c := range columns {
		widths, headings = append(widths, c.width), append(headings, c.heading)
	}
	p := r.addPage(sheet, intro, widths...)
	p.HeaderRow = p.Header(headings...)
	cells := make([]page.Cell, len(columns))
	for _, row := range rows {
		for i, c := range columns {
			cells[i] = c.cell(row)
		}
		p.Ruled(cells...)
	}
	p.EndTable(tableName(sheet), p.HeaderRow, keys)
	return resultTable{p}
}

func (t resultTable) column(heading string) int {
	i := slices.IndexFunc(t.Rows[t.HeaderRow-1], func(c page.Cell) bool { return c.Text == heading })
	if i < 0 {
		panic("no column is headed " + heading)
	}
	return i
}

// cells is the reference of a column's rows. The heading must be there.
func (t resultTable) cells(heading string) string {
	return t.At(t.column(heading)+1, t.HeaderRow+1).Through(0, t.Tables[0].Rows-1)
}

func (t resultTable) texts(heading string) (texts []string) {
	column := t.column(heading)
	for _, row := range t.Rows[t.HeaderRow:] {
		if len(row) > 0 {
			texts = append(texts, row[column].Text)
		}
	}
	return texts
}

func tableName(sheet string) string { return strings.ReplaceAll(sheet, " ", "") + "Table" }

// Excel's number formats.
const (
	whole       = "#,##0"
	oneDigit    = "#,##0.0"
	twoDigits   = "0.00"
	threeDigits = "0.000"
	fourDigits  = "0.0000"
	factorCode  = "0.00#"
	scientific  = "0.00E+00"
	percent     = "0.0%"
)

// factor writes a factor with two decimals, or three if it has them.
func factor(x float64) string { return strings.TrimSuffix(fmt.Sprintf("%.3f", x), "0") }

// thin keeps at most so many items, evenly spread, with the first and the last.
func thin[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	kept := make([]T, most)
	for i := range kept {
		kept[i] = items[i*(len(items)-1)/(most-1)]
	}
	return kept
}

// addCharts writes the Charts sheet, two charts to a row.
func (r *report) addCharts(charts []page.Chart) {
	p := r.addPage(chartsSheet, "", 82, 82)
	charts = slices.DeleteFunc(charts, page.Chart.Empty)
	if len(charts) == 0 {
		p.Paragraph("There are no results to chart. See Summary.", page.Plain)
	}
	for pair := range slices.Chunk(charts, 2) {
		p.Plot(r.data, append(pair, page.Chart{})[:2]...)
	}
}
