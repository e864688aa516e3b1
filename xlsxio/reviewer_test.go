package xlsxio_test

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"betabook/internal/booktest"
	"betabook/internal/near"
	"betabook/xlsxio"
)

// recalculated has LibreOffice calculate copies of workbooks from nothing, each after some typing.
func recalculated(t *testing.T, paths []string, typed [][]string) (books []booktest.Book) {
	t.Helper()
	folder := t.TempDir()
	var copies []string
	for i, path := range paths {
		copies = append(copies, write(t, folder, fmt.Sprint(i, ".xlsx"), string(read(t, path))))
		retype(t, copies[i], typed[i]...)
		booktest.DropCaches(t, copies[i])
	}
	booktest.Resave(t, copies...)
	for _, path := range copies {
		books = append(books, booktest.Open(t, path))
	}
	return books
}

// sameHandCheck holds the cached values of one Hand Check against those of another.
func sameHandCheck(t *testing.T, ours, theirs booktest.Book) {
	t.Helper()
	recomputed := theirs.Table("Hand Check", "Step").Rows
	for i, row := range ours.Table("Hand Check", "Step").Rows {
		if want := recomputed[i].Number("Value"); !math.IsNaN(want) {
			near.Abs(t, row.At("Value"), row.Number("Value"), want, 1e-9*max(1, math.Abs(want)))
		} else if row.Text("Value") != recomputed[i].Text("Value") {
			t.Errorf("%s is cached as %q and recalculated as %q", row.At("Value"), row.Text("Value"), recomputed[i].Text("Value"))
		}
	}
}

func TestHandCheckAndBannerInLibreOffice(t *testing.T) {
	t.Parallel()
	booktest.NeedLibreOffice(t)
	usual := copyOf(t, publishedStudy)
	cached := run(t, usual)
	unusual := smallStudy(t, "SpanMin", "8", "SpanStep", "72", "LanePairing", "governing", "ResistanceModel", "Re-Evaluated", "BottomFlangeRatio", "1.25",
		"BottomFlangeYield", "420", "DeckThickness", "'0,25", "Vehicles!B7", "yes", "Vehicles!B8", "yes")
	run(t, unusual, write(t, t.TempDir(), "trucks.csv", trucks(200, 1)))

	const choice = "Hand Check!B4"
	cases := []struct {
		path   string
		typed  []string
		wanted string
	}{
		{usual, nil, "Every figure agrees"},
		{usual, []string{choice, "HL93, 50 m, γLL 1.50, φ 0.90, overall"}, "axis | deck"},
		{usual, []string{choice, "AYK45, 60 m, γLL 1.75, φ 1.00, extreme"}, "axis | top flange"},
		{usual, []string{choice, "AYK45, 80 m, γLL 2.50, φ 1.00, overall"}, "axis | web"},
		{unusual, []string{choice, "Own, 8 m, γLL 1.75, φ 1.00, extreme"}, "first | 3"},
		{unusual, []string{choice, "H30S24, 80 m, γLL 2.50, φ 1.00, overall"}, "rule | truck or lane"},
		{usual, []string{"WebYield", "355"}, "DIFFERS"},
		{usual, []string{"Column Map!A14", "Achse 1"}, "Every figure agrees"},
		{usual, []string{"LanePairing", "governing"}, "Every figure agrees"},
		{unusual, []string{"Survey!D20", "5.001"}, "Every figure agrees"},
	}
	const firstEdit = 6
	var paths []string
	var typed [][]string
	for _, c := range cases {
		paths, typed = append(paths, c.path), append(typed, c.typed)
	}
	books := recalculated(t, paths, typed)
	sameHandCheck(t, cached, books[0])
	for i, b := range books {
		contains(t, b.Text("Hand Check"), cases[i].wanted)
		if i < firstEdit {
			contains(t, b.Text("Hand Check"), "Every figure agrees, and every check passes")
			contains(t, b.Get("Summary!A3"), "Up to date")
		} else {
			contains(t, b.Get("Summary!A3"), "OUT OF DATE")
		}
	}
}

func TestSummaryShowsProvenanceAndAlternatives(t *testing.T) {
	t.Parallel()
	contains(t, run(t, smallStudy(t)).Text("Summary"), "Program | betabook", "Run at | 20", "Inputs | SHA-256 ", "LanePairing: published; ResistanceModel: frozen",
		"HL93, extreme, γLL 2.50, φ 1.00: the mean β rises from", "That reverses the verdict", "a simulated mean β of")
}

func TestVerifyNamesWhatWasEdited(t *testing.T) {
	t.Parallel()
	path := smallStudy(t)
	w, results := solve(t, path)
	if _, err := w.Verify(results); err == nil {
		t.Error("a workbook without results was verified")
	}
	run(t, path)
	verified(t, path)
	for want, typed := range map[string][]string{
		"Geometry!B6: DeckThickness is now 0.26, but was 0.25": {"DeckThickness", "0.26"},
		"Statistics!D5: Bias [Fy] is now 1.1":                  {"Statistics!D5", "1.1"},
		"Reliability!J6: holds 4.5":                            {"Reliability!J6", "4.5"},
		"Reliability!K6: holds 1e-09":                          {"Reliability!K6", "1e-9"},
		"Designs!B5: holds 55":                                 {"Designs!B5", "55"},
		"Designs!A30: this row is not among":                   {"Designs!A30", "HL93"},
		"Summary!A8: holds the text \"All is well\"":           {"Summary!A8", "All is well"},
		"Hand Check!C19: holds 300":                            {"Hand Check!C19", "=300"},
	} {
		edited := copyOf(t, path)
		retype(t, edited, typed...)
		contains(t, differences(t, edited), want)
	}

	// Sorting a table, choosing another design and retyping a value are no edits.
	booktest.Edit(t, path, func(b booktest.Book) {
		lines, rows := b.Lines("Reliability"), b.Table("Reliability", "Model").Rows
		for i, row := range rows {
			row.Type(strings.Join(lines[len(lines)-1-i], "|") + strings.Repeat("|", 5))
		}
		b.Type("Hand Check!B4", "HL93, 50 m, γLL 1.75, φ 1.00, overall")
		b.Type("DeckThickness", "=1/4")
	})
	verified(t, path)
}

func TestCompare(t *testing.T) {
	t.Parallel()
	path, folder := smallStudy(t), t.TempDir()
	run(t, path)
	retype(t, path, "TargetBeta", "3.5")
	swapped := filepath.Join(folder, "new.xlsx")
	runTo(t, path, swapped, write(t, folder, "trucks.csv", trucks(300, 1)))
	c, err := xlsxio.Compare(path, swapped)
	must(t, err)
	contains(t, c.String(), "TargetBeta: 4 → 3.5", "Survey: none → 300 records", "One-lane bias on Live Load: changed in 8 of 8 rows",
		"D (mm) on Designs: no change in 8 rows", "β on Reliability: changed in 16 of 16 rows", "HL93, extreme: γLL 2.50, φ 1.00 → ")
	contains(t, strings.Join(c.Warnings, ""), "has been edited since its last run (TargetBeta)")

	out, err := c.Save(t.Context(), filepath.Join(folder, "changes.xlsx"))
	must(t, err)
	row := booktest.Open(t, out).Table("Changes", "Sheet").Find("Live Load", "One-lane bias", "HL93, overall, span 50 m")
	near.Abs(t, "old bias", row.Number("Old"), 1.1, 1e-12)
	if booktest.Parts(t, out)["xl/charts/chart1.xml"] == nil {
		t.Error("the comparison has no chart")
	}
	if _, err := c.Save(t.Context(), swapped); err == nil {
		t.Error("the comparison replaced a study")
	}
}
