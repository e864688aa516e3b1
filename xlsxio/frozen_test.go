package xlsxio_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"betabook/internal/booktest"
	"betabook/internal/cell"
	"betabook/internal/near"
	"betabook/xlsxio"
	"betabook/xlsxio/internal/studytest"
)

// The frozen workbooks must verify and run in every later version, keep their
// names, sheets and columns, and give the figures that their tables hold.
func TestFrozenWorkbooksStillRun(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	paths, _ := filepath.Glob("testdata/format-*/*.xlsx")
	if len(paths) != 4+5+6 {
		t.Fatalf("found %q", paths)
	}
	for _, frozen := range paths {
		t.Run(frozen, func(t *testing.T) {
			t.Parallel()
			path := studytest.CopyOf(t, frozen)
			before := booktest.Open(t, path)
			w, results := studytest.Solve(t, path)
			found, err := w.Verify(results)
			studytest.Must(t, err)
			for _, difference := range slices.Concat(found.Inputs, found.Results) {
				if !isCorrection(before, difference) {
					t.Error(difference)
				}
			}
			_, err = w.Save(t.Context(), results, "")
			studytest.Must(t, err)
			after := booktest.Open(t, path)
			studytest.Contains(t, fmt.Sprint(after.GetSheetList()), before.GetSheetList()...)
			fresh := booktest.Open(t, studytest.New(t, strings.TrimSuffix(filepath.Base(frozen), ".xlsx")))
			for _, name := range before.GetDefinedName() {
				if !strings.HasPrefix(name.Name, "_xlnm") {
					studytest.Contains(t, fmt.Sprint(fresh.GetDefinedName()), "{"+name.Name+" ")
				}
			}
			if kept := keptIndices(t, before, after); kept < 2 {
				t.Errorf("only %d indices were compared", kept)
			}
		})
	}
}

// isCorrection reports whether a difference is in a row that the workbook's own release had wrong.
// Format 2's gave a permit vehicle no lane load over the piers, and took the rusted web up to 2 m for compact.
func isCorrection(frozen booktest.Book, difference string) bool {
	place, _, _ := strings.Cut(difference, ":")
	at, isCell := cell.ParseAddress(place)
	if !isCell {
		return false
	}
	row := frozen.Lines(at.Sheet)[at.Row-1]
	if frozen.Get("FormatVersion") != "2" {
		return false
	}
	return row[0] == "Low-loader" || at.Sheet == "Resistances" && row[1] == "sagging" && row[2] == "2"
}

// keptIndices holds every table's headings and its column β against the new ones, and counts those indices.
func keptIndices(t *testing.T, before, after booktest.Book) (count int) {
	for _, sheet := range before.GetSheetList() {
		tables, err := before.GetTables(sheet)
		studytest.Must(t, err)
		for _, old := range tables {
			_, header, err := excelize.CellNameToCoordinates(strings.Split(old.Range, ":")[0])
			studytest.Must(t, err)
			headings := before.Lines(sheet)[header-1]
			studytest.Contains(t, after.Text(sheet), headings...)
			if !slices.Contains(headings, "β") {
				continue
			}
			rows := after.Table(sheet, headings[0]).Rows
			for i, row := range before.Table(sheet, headings[0]).Rows {
				if beta := row.Number("β"); !math.IsNaN(beta) {
					near.Rel(t, row.At("β"), rows[i].Number("β"), beta, 0.001)
					count++
				}
			}
		}
	}
	return count
}

func TestUpgradeChangesNoResult(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	for _, kind := range []string{
		"1/steel-girder", "1/concrete-girder", "1/code-format", "1/limit-state",
		"2/concrete-girder", "2/code-format", "2/limit-state", "2/existing-girder",
	} {
		frozen := "testdata/format-" + kind + ".xlsx"
		plain, upgraded := studytest.CopyOf(t, frozen), studytest.CopyOf(t, frozen)
		_, err := xlsxio.Upgrade(t.Context(), upgraded)
		studytest.Must(t, err)
		backup := strings.TrimSuffix(upgraded, ".xlsx") + ".backup.xlsx"
		if !bytes.Equal(studytest.Read(t, backup), studytest.Read(t, frozen)) {
			t.Errorf("%s: the backup is not the workbook as it was", kind)
		}
		once := studytest.Read(t, upgraded)
		again, err := xlsxio.Upgrade(t.Context(), upgraded)
		studytest.Must(t, err)
		studytest.Contains(t, again.Answer[0], "left as it is")
		if !bytes.Equal(once, studytest.Read(t, upgraded)) {
			t.Errorf("%s: a second upgrade changed it", kind)
		}

		want, got := studytest.Run(t, plain), studytest.Run(t, upgraded)
		if formats := want.Get("FormatVersion") + got.Get("FormatVersion"); formats != kind[:1]+"3" {
			t.Errorf("%s: the formats are %s", kind, formats)
		}
		results := slices.DeleteFunc(want.GetSheetList(), func(sheet string) bool {
			describesTheRun := sheet == "Summary" || sheet == "Contents" || sheet == "Run Record"
			return describesTheRun || !strings.HasPrefix(want.Get(sheet+"!A2"), "Written by betabook.")
		})
		if len(results) < 2 {
			t.Errorf("%s: the result sheets are %q", kind, results)
		}
		for _, sheet := range results {
			before, _, _ := strings.Cut(want.Text(sheet), "\nProvenance") // It describes the run too.
			if after, _, _ := strings.Cut(got.Text(sheet), "\nProvenance"); after != before {
				t.Errorf("%s: %s differs after the upgrade", kind, sheet)
			}
		}
	}
}

func TestUpgradeAddsTheNewerVehicles(t *testing.T) {
	t.Parallel()
	upgraded := func(change func(booktest.Book)) (string, booktest.Book) {
		path := studytest.CopyOf(t, "testdata/format-2/existing-girder.xlsx")
		booktest.Edit(t, path, change)
		studytest.Run(t, path)
		outcome, err := xlsxio.Upgrade(t.Context(), path)
		studytest.Must(t, err)
		studytest.Verified(t, path)
		return strings.Join(outcome.Answer, "\n"), booktest.Open(t, path)
	}
	answer, b := upgraded(func(b booktest.Book) { b.Table("Vehicles", "Model").Find("HS20").Set("Model", "Mine") })
	studytest.Contains(t, answer, "the row SU4 (Rating Vehicles!A", "the row HS20 (Vehicles!A")
	emergency, design := b.Table("Rating Vehicles", "Vehicle").Find("EV3"), b.Table("Vehicles", "Model").Find("HS20")
	if emergency.Text("Use") != "yes" || emergency.Number("Load factor") != 1.3 || design.Text("Use") != "no" {
		t.Error("EV3 was rated before, and HS20 was not, which their rows must keep")
	}

	_, b = upgraded(func(b booktest.Book) {
		for _, name := range []string{"Type 3", "Type 3S2", "Type 3-3"} {
			b.Table("Rating Vehicles", "Vehicle").Find(name).Set("Use", "no")
		}
	})
	studytest.Contains(t, b.Table("Rating Vehicles", "Vehicle").Find("SU7").Text("Use"), "no")
}

func TestUpgradeLeavesAnOpenWorkbookAlone(t *testing.T) {
	t.Parallel()
	path := studytest.CopyOf(t, filepath.Join("testdata", "format-1", "code-format.xlsx"))
	before := studytest.Read(t, path)
	studytest.Write(t, filepath.Dir(path), ".~lock.code-format.xlsx#", "")
	_, err := xlsxio.Upgrade(t.Context(), path)
	studytest.Contains(t, fmt.Sprint(err), "nothing was upgraded", "is open in LibreOffice")
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 2 || !bytes.Equal(before, studytest.Read(t, path)) {
		t.Errorf("it was changed, or more was written: %v", files)
	}
}

func TestEarlierResultsVerifyByTheirTables(t *testing.T) {
	t.Parallel()
	w, results := studytest.Solve(t, "testdata/format-2/code-format.xlsx")
	if v, err := w.Verify(results); err != nil || !v.TablesOnly || v.Results != nil || v.Checked == 0 {
		t.Errorf("%+v, error %v", v, err)
	}
	path := studytest.CopyOf(t, "testdata/format-1/code-format.xlsx")
	w, results = studytest.Solve(t, path)
	v, err := w.Verify(results)
	if err != nil || !v.TablesOnly || v.Results != nil || v.Checked < 300 {
		t.Errorf("%+v, error %v", v, err)
	}
	booktest.Edit(t, path, func(b booktest.Book) { b.Table("Format Results", "Format").Rows[0].Set("β", "9") })
	studytest.Contains(t, studytest.Differences(t, path), "Format Results!D5: holds 9")
}
