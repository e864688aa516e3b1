// Package booktest edits and reads workbooks as a user's script would, with
// excelize and LibreOffice and none of the product's own reading code. Tests
// and the program that makes the samples use it.
package booktest

import (
	"archive/zip"
	"errors"
	"io"
	"log"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/flate"
	"github.com/xuri/excelize/v2"
)

// Failer is the part of a test that ends it.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Book is an open workbook. Any error ends the test.
type Book struct {
	*excelize.File
	t Failer
}

// Open reads a workbook.
func Open(t Failer, path string) Book {
	t.Helper()
	file, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	b := Book{file, t}
	b.Must(err)
	return b
}

// Edit changes a workbook and saves it.
func Edit(t Failer, path string, change func(Book)) {
	t.Helper()
	b := Open(t, path)
	change(b)
	b.Must(b.SetZipWriter(quickZip).Save())
	b.Must(b.Close())
}

// quickZip packs lightly, as the tests save hundreds of workbooks.
func quickZip(to io.Writer) excelize.ZipWriter {
	archive := zip.NewWriter(to)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewStatelessWriter(w), nil
	})
	return archive
}

// Must ends the test on an error.
func (b Book) Must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatalf("%v", err)
	}
}

// Place returns the sheet and cell of a defined name, or of an address such as Sheet!B7.
func (b Book) Place(name string) (sheet, cell string) {
	for _, defined := range b.GetDefinedName() {
		if defined.Name == name {
			name = defined.RefersTo
		}
	}
	sheet, cell, _ = strings.Cut(strings.NewReplacer("$", "", "'", "").Replace(name), "!")
	return sheet, cell
}

// Type enters a number, a text or a =formula at a name or address. A leading ' makes it text.
func (b Book) Type(name, typed string) {
	b.t.Helper()
	sheet, cell := b.Place(name)
	b.Must(b.SetCellValue(sheet, cell, nil))
	x, err := strconv.ParseFloat(typed, 64)
	switch {
	case typed == "":
	case typed[0] == '=':
		b.Must(b.SetCellFormula(sheet, cell, typed[1:]))
	case err == nil:
		b.Must(b.SetCellFloat(sheet, cell, x, -1, 64))
	default:
		b.Must(b.SetCellStr(sheet, cell, strings.TrimPrefix(typed, "'")))
	}
}

// Get returns the stored value at a name or address.
func (b Book) Get(name string) string {
	b.t.Helper()
	value, err := b.GetCellValue(b.Place(name))
	b.Must(err)
	return value
}

// Lines returns a sheet's stored values.
func (b Book) Lines(sheet string) [][]string {
	b.t.Helper()
	lines, err := b.GetRows(sheet)
	b.Must(err)
	return lines
}

// Text returns a sheet's stored values, a line for each row.
func (b Book) Text(sheet string) string {
	var text strings.Builder
	for _, line := range b.Lines(sheet) {
		text.WriteString(strings.Join(line, " | ") + "\n")
	}
	return text.String()
}

// Table is the rows below a header.
type Table struct {
	Headings []string
	Rows     []Row

	book   Book
	sheet  string
	header int
}

// AddColumns types headings to the right of a sheet's one table, which takes them in as it does in Excel.
func (b Book) AddColumns(sheet string, headings ...string) {
	b.t.Helper()
	tables, err := b.GetTables(sheet)
	b.Must(err)
	table := tables[0]
	first, last, _ := strings.Cut(table.Range, ":")
	_, top, err1 := excelize.CellNameToCoordinates(first)
	right, bottom, err2 := excelize.CellNameToCoordinates(last)
	b.Must(errors.Join(err1, err2))
	at := func(column, row int) string {
		name, _ := excelize.CoordinatesToCellName(column, row) // within the sheet
		return name
	}
	for i, heading := range headings {
		b.Must(b.SetCellStr(sheet, at(right+1+i, top), heading))
		for row := top; row <= bottom; row++ {
			style, err := b.GetCellStyle(sheet, at(right-1, row)) // the last column holds remarks
			b.Must(errors.Join(err, b.SetCellStyle(sheet, at(right+1+i, row), at(right+1+i, row), style)))
		}
	}
	table.Range = first + ":" + at(right+len(headings), bottom)
	b.Must(errors.Join(b.DeleteTable(table.Name), b.AddTable(sheet, &table)))
}

// Row is a row of a table.
type Row struct {
	table  *Table
	number int
	values []string
}

// Table finds the table whose header starts with a heading.
func (b Book) Table(sheet, first string) *Table {
	b.t.Helper()
	t := &Table{book: b, sheet: sheet}
	for i, line := range b.Lines(sheet) {
		switch {
		case t.header > 0 && strings.Join(line, "") != "":
			t.Rows = append(t.Rows, Row{t, i + 1, line})
		case t.header == 0 && len(line) > 1 && line[0] == first:
			t.header, t.Headings = i+1, line
		}
	}
	if t.header == 0 {
		b.t.Fatalf("%s has no header that starts with %q", sheet, first)
	}
	return t
}

// Find returns the first row that starts with the given values.
func (t *Table) Find(keys ...string) Row {
	t.book.t.Helper()
	for _, r := range t.Rows {
		if len(r.values) >= len(keys) && slices.Equal(r.values[:len(keys)], keys) {
			return r
		}
	}
	t.book.t.Fatalf("%s has no row %q", t.sheet, keys)
	return Row{}
}

// Replace types rows, with | between their cells, in place of those that are there.
func (t *Table) Replace(rows ...string) {
	for _, r := range t.Rows {
		r.Type(strings.Repeat("|", len(t.Headings)-1))
	}
	t.Rows = nil
	t.Append(rows...)
}

// Append types rows below the last one.
func (t *Table) Append(rows ...string) {
	for _, typed := range rows {
		r := Row{table: t, number: t.header + 1}
		if t.Rows != nil {
			r.number = t.Rows[len(t.Rows)-1].number + 1
		}
		r.Type(typed)
		t.Rows = append(t.Rows, r)
	}
}

// FormatLikeFirst gives all rows the first one's look, as Excel does when a table grows.
func (t *Table) FormatLikeFirst() {
	for column := range t.Headings {
		_, first := t.book.Place(t.Rows[0].at(column))
		_, last := t.book.Place(t.Rows[len(t.Rows)-1].at(column))
		style, err := t.book.GetCellStyle(t.sheet, first)
		t.book.Must(errors.Join(err, t.book.SetCellStyle(t.sheet, first, last, style)))
	}
}

// Type enters a whole row, with | between its cells.
func (r Row) Type(typed string) {
	for i, value := range strings.Split(typed, "|") {
		r.table.book.Type(r.at(i), strings.TrimSpace(value))
	}
}

func (r Row) at(column int) string {
	cell, err := excelize.CoordinatesToCellName(column+1, r.number)
	r.table.book.Must(err)
	return r.table.sheet + "!" + cell
}

func (r Row) column(heading string) int {
	r.table.book.t.Helper()
	i := slices.Index(r.table.Headings, heading)
	if i < 0 {
		r.table.book.t.Fatalf("%s has no column %q", r.table.sheet, heading)
	}
	return i
}

// At is the address of a cell of the row.
func (r Row) At(heading string) string { return r.at(r.column(heading)) }

// Set enters one cell.
func (r Row) Set(heading, typed string) { r.table.book.Type(r.At(heading), typed) }

// Text is a cell's stored value.
func (r Row) Text(heading string) string {
	r.table.book.t.Helper()
	if i := r.column(heading); i < len(r.values) {
		return r.values[i]
	}
	return ""
}

// Number is a cell's number; NaN if it has none.
func (r Row) Number(heading string) float64 {
	r.table.book.t.Helper()
	x, err := strconv.ParseFloat(r.Text(heading), 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

// Program is the Failer of a program that is no test.
type Program struct{}

// Helper does nothing.
func (Program) Helper() {}

// Fatalf ends the program.
func (Program) Fatalf(format string, args ...any) { log.Fatalf(format, args...) }
