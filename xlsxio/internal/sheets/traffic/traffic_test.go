package traffic_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"betabook/internal/booktest"
	"betabook/internal/near"
	"betabook/internal/roads"
	"betabook/xlsxio/internal/studytest"
)

func TestSurveySampleResemblesKocsSurvey(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	b := studytest.Run(t, studytest.Sample(t, "survey-study"))
	row := b.Table("Live Load", "Model").Find("AYK45", "overall", "50")
	near.Abs(t, "trucks", row.Number("Trucks"), 11000, 0)
	near.Rel(t, "bias of Table 3-13", row.Number("One-lane bias"), 0.729, 0.05)
	near.Rel(t, "COV of Table 3-10", row.Number("COV"), 0.307, 0.05)
	studytest.Contains(t, b.Text("Summary"), "SYNTHETIC")
}

// The reference surveys are not part of the project; the test runs where they lie beside it.
func TestReferenceSurveys(t *testing.T) {
	booktest.Slow(t)
	t.Parallel()
	folder := studytest.InProject("../shared/surveys")
	if _, err := os.Stat(folder); err != nil {
		t.Skip("the reference surveys are not here")
	}
	path, tables := studytest.Small(t), map[string]*booktest.Table{}
	for _, want := range studytest.Records(t, filepath.Join(folder, "expected.csv")) {
		files, err := filepath.Glob(filepath.Join(folder, want[0]))
		if err != nil || files == nil {
			t.Fatalf("%s: %v", want[0], err)
		}
		for _, file := range files {
			if tables[file] == nil {
				tables[file] = studytest.Run(t, path, file).Table("Live Load", "Model")
			}
			got := tables[file].Find(want[2:5]...)
			near.Abs(t, file+" trucks", got.Number("Trucks"), studytest.Number(t, want[1]), 0)
			for i, heading := range []string{"One-lane bias", "Two-lane bias", "COV"} {
				near.Rel(t, file+" "+heading, got.Number(heading), studytest.Number(t, want[5+i]), 0.005)
			}
		}
	}
}

func TestSurveyStatisticsFlowThroughToBeta(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	surveyed := studytest.Run(t, studytest.Small(t, "SpanMax", "50"),
		studytest.Write(t, t.TempDir(), "trucks.csv", studytest.Trucks(500, 1)))
	load := surveyed.Table("Live Load", "Model").Find("AYK45", "extreme", "50")
	stated := studytest.Small(t, "SpanMax", "50")
	booktest.Edit(t, stated, func(b booktest.Book) {
		row := b.Table("Statistics", "Variable").Find("LL one lane", "AYK45", "extreme")
		row.Set("Bias", load.Text("One-lane bias"))
		row.Set("COV", load.Text("COV"))
	})
	beta := func(b booktest.Book) float64 {
		return b.Table("Reliability", "Model").Find("AYK45", "extreme").Number("β")
	}
	near.Abs(t, "β", beta(surveyed), beta(studytest.Run(t, stated)), 1e-9)
	low := load.Number("Shear one-lane low")
	bias := load.Number("Shear one-lane bias")
	high := load.Number("Shear one-lane high")
	if !(low < bias && bias < high) {
		t.Errorf("shear: %g, %g, %g", low, bias, high)
	}
}

func TestBorrowedStatisticsDescribeTheSameTraffic(t *testing.T) {
	t.Parallel()
	b := studytest.Run(t, studytest.Small(t, "Vehicles!B7", "yes", "Vehicles!B8", "yes"))
	loads := b.Table("Live Load", "Model")
	near.Abs(t, "H30S24", loads.Find("H30S24", "extreme", "50").Number("One-lane bias"),
		0.75*8223.3/(15*50*50/8.0+135*50/4.0), 1e-4)
	studytest.Contains(t, b.Text("Summary"), "Own takes those of AYK45, rescaled")
}

func TestStatedBiasCarriesItsSpans(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	const warning = "statistics are for spans of 50 to 80 m, but are used at 10, 20 m"
	short := []string{"SpanMin", "10", "SpanMax", "20", "SpanStep", "10"}
	older := studytest.Small(t, append(short, "FormatVersion", "1")...)
	booktest.Edit(t, older, func(b booktest.Book) {
		b.Must(b.RemoveCol("Statistics", "I"))
		b.Must(b.RemoveCol("Statistics", "H"))
	})
	path := studytest.Small(t, short...)
	for _, path := range []string{older, path} {
		studytest.Contains(t, studytest.Run(t, path).Text("Summary"), warning)
	}
	booktest.Edit(t, path, func(b booktest.Book) {
		for _, row := range b.Table("Statistics", "Variable").Rows {
			if strings.HasPrefix(row.Text("Variable"), "LL") {
				row.Set("Span from (m)", "15")
				row.Set("Span to (m)", "")
			}
		}
	})
	studytest.Contains(t, studytest.Run(t, path).Text("Summary"), "for spans from 15 m, but are used at 10 m")
	studytest.Retype(t, path, "Statistics!H5", "20")
	studytest.Contains(t, studytest.Refusal(t, path), "Statistics!H5", "expected nothing")
}

func TestLostHeavyTrucksAndOverlapAreWarnedOf(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	heavy := strings.Repeat("12000,13000,14000,13000,13000,3.6,0.1,1.3,1.3\n", 12)
	survey := studytest.Write(t, t.TempDir(), "trucks.csv", studytest.Trucks(1000, 1)+heavy)
	for _, path := range []string{
		studytest.Small(t, "Headway", "3"),
		studytest.New(t, "concrete-girder", "Headway", "3", "ResistanceSamples", "1000"),
	} {
		summary := studytest.Run(t, path, survey).Text("Summary")
		studytest.AboveTheAnswer(t, summary, "The survey's heavy trucks were dropped as faulty")
		studytest.Contains(t, summary, "12 of the 12 records of 65 t or more",
			"Dropped as faulty: 12 records of 65 t", "a mean wheelbase of 8.5 m") // half of 5.35 + 11.7
		studytest.Verified(t, path)
	}
}

func TestAStationThatMissesTrucksAbreastIsWarnedOf(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	const warning = "In lane 1 + lane 2, trucks were recorded abreast at most once for every"
	road := roads.Ordinary
	road.Days, road.Daily = 7, [2]float64{3000, 1000}
	all := road.Survey(1)
	var oneAtATime []roads.Passage
	for i, p := range all {
		if i == 0 || p.Time.Sub(oneAtATime[len(oneAtATime)-1].Time) > time.Second {
			oneAtATime = append(oneAtATime, p)
		}
	}
	summaryOf := func(passages []roads.Passage) string {
		survey := studytest.Write(t, t.TempDir(), "road.csv", roads.CSV(passages))
		return studytest.Run(t, studytest.Small(t, "SpanMax", "50"), survey).Text("Summary")
	}
	studytest.AboveTheAnswer(t, summaryOf(oneAtATime), warning)
	if strings.Contains(summaryOf(all), warning) {
		t.Error("the whole survey is warned of too")
	}
}

func TestUnreadableHeavyTrucksAreWarnedOf(t *testing.T) {
	t.Parallel()
	booktest.Slow(t)
	heavy := strings.Repeat("12000,OVR,14000,13000,13000,3.6,5,1.3,1.3\n", 12)
	path, survey := studytest.Small(t), studytest.Write(t, t.TempDir(), "trucks.csv", studytest.Trucks(1000, 1)+heavy)
	studytest.Contains(t, studytest.Run(t, path, survey).Text("Summary"), "12 of the 12 records of 52 t or more")
	studytest.Verified(t, path)
}
