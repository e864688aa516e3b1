package figure

import "testing"

func TestPickingARow(t *testing.T) {
	for _, c := range []struct {
		figures                []float64
		lowest, highest, known int
	}{
		{[]float64{2, 1, 3}, 1, 2, 1},
		{[]float64{1, 1 - 1e-9, 1 + 1e-9}, 0, 0, 0},
		{[]float64{2, Absent(), 1}, 1, 1, 2},
		{[]float64{Absent(), Absent(), Absent()}, 0, 0, 0},
	} {
		rows, of := []int{0, 1, 2}, func(row int) float64 { return c.figures[row] }
		got := [3]int{Lowest(rows, of), Highest(rows, of), LowestKnown(rows, of)}
		if want := [3]int{c.lowest, c.highest, c.known}; got != want {
			t.Errorf("of %v, the rows %v were picked; want %v", c.figures, got, want)
		}
	}
}

func TestARoughFigureHasNoBareDecimalPoint(t *testing.T) {
	for x, want := range map[float64]string{0.5: "0.50", 7: "7.0", 9.96: "10", 12.4: "12", 364: "364"} {
		if got := Roughly(x); got != want {
			t.Errorf("%g is written %q; want %q", x, got, want)
		}
	}
}
