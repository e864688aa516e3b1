package xlsxio_test

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"betabook/internal/booktest"
	"betabook/solver"
	"betabook/xlsxio"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// study writes a template, and types pairs of a name or address and a value into it.
func study(t testing.TB, kind string, typed ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "çalışma 1.xlsx")
	must(t, xlsxio.New(path, kind))
	retype(t, path, typed...)
	return path
}

// smallStudy is a steel study of two spans and two factor pairs.
func smallStudy(t testing.TB, typed ...string) string {
	t.Helper()
	return study(t, "steel-girder", append([]string{"SpanMax", "80", "SpanStep", "30", "LiveFactorMin", "1.75", "LiveFactorStep", "0.75", "PhiMin", "1"}, typed...)...)
}

func retype(t testing.TB, path string, typed ...string) {
	t.Helper()
	if typed == nil {
		return
	}
	booktest.Edit(t, path, func(b booktest.Book) {
		for i := 0; i < len(typed); i += 2 {
			b.Type(typed[i], typed[i+1])
		}
	})
}

func solve(t testing.TB, path string, surveys ...string) (*xlsxio.Workbook, *solver.Results) {
	t.Helper()
	w, err := xlsxio.Open(t.Context(), path, xlsxio.Options{Surveys: surveys})
	must(t, err)
	results, err := solver.Run(t.Context(), w.Study)
	must(t, err)
	return w, results
}

func runTo(t testing.TB, path, out string, surveys ...string) xlsxio.Outcome {
	t.Helper()
	w, results := solve(t, path, surveys...)
	outcome, err := w.Save(t.Context(), results, out)
	must(t, err)
	return outcome
}

// run runs a workbook in place, and opens the result.
func run(t testing.TB, path string, surveys ...string) booktest.Book {
	t.Helper()
	return booktest.Open(t, runTo(t, path, "", surveys...).Path)
}

// differences verifies a workbook, and returns a line for each difference that the user would be shown.
func differences(t testing.TB, path string) string {
	t.Helper()
	w, results := solve(t, path)
	v, err := w.Verify(results)
	must(t, err)
	if v.Inputs != nil {
		return strings.Join(v.Inputs, "\n")
	}
	return strings.Join(v.Results, "\n")
}

func verified(t testing.TB, path string) {
	t.Helper()
	if found := differences(t, path); found != "" {
		t.Errorf("%s is not verified:\n%.2000s", path, found)
	}
}

func refusal(t testing.TB, path string, surveys ...string) string {
	t.Helper()
	_, err := xlsxio.Open(t.Context(), path, xlsxio.Options{Surveys: surveys})
	if err == nil {
		t.Fatal("the input was accepted")
	}
	return err.Error()
}

func contains(t testing.TB, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in:\n%.3000s", want, text)
		}
	}
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func write(t testing.TB, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	must(t, os.WriteFile(path, []byte(content), 0o666))
	return path
}

func copyOf(t testing.TB, path string) string {
	t.Helper()
	return write(t, t.TempDir(), filepath.Base(path), string(read(t, path)))
}

// records returns a CSV file's rows below its header.
func records(t testing.TB, path string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(string(read(t, path)))).ReadAll()
	must(t, err)
	return rows[1:]
}

// trucks is a synthetic survey of three- and five-axle trucks, as clean CSV.
func trucks(n int, seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 0))
	var text strings.Builder
	text.WriteString("W1 (kg),W2 (kg),W3 (kg),W4 (kg),W5 (kg),S1 (m),S2 (m),S3 (m),S4 (m)\n")
	for i := range n {
		axle := func() int { return 3000 + int(700*random.ExpFloat64()) + random.IntN(1500) }
		if i%2 == 0 {
			fmt.Fprintf(&text, "%d,%d,%d,,,%.2f,1.35,,\n", axle(), axle(), axle(), 3.5+random.Float64())
		} else {
			fmt.Fprintf(&text, "%d,%d,%d,%d,%d,3.6,%.2f,1.3,1.3\n", axle(), axle(), axle(), axle(), axle(), 5+random.Float64())
		}
	}
	return text.String()
}
