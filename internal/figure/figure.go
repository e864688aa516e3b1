// Package figure has the one way to say that a figure is absent, and picks among rows by a figure.
//
// An absent figure is NaN. It spreads through arithmetic, fails every comparison, and is written as an empty cell,
// so a result that rests on one is absent too. A test such as !(beta >= target) is true for it on purpose.
package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Absent is a figure that does not exist, such as the β of a girder that could not be sized.
func Absent() float64 { return math.NaN() }

// IsAbsent reports whether a figure does not exist.
func IsAbsent(x float64) bool { return math.IsNaN(x) }

// Each lists one figure of every row.
func Each[T any](rows []T, figure func(T) float64) []float64 {
	figures := make([]float64, len(rows))
	for i, row := range rows {
		figures[i] = figure(row)
	}
	return figures
}

// Lowest is the row with the least figure. A row whose figure is absent comes before all, as it could be the least.
// Figures that agree to six digits are equal, and the first of them is taken, so that rounding does not choose
// between the two ends of a symmetric bridge. There must be a row.
func Lowest[T any](rows []T, figure func(T) float64) T {
	return slices.MinFunc(rows, func(a, b T) int {
		x, y := figure(a), figure(b)
		if math.Abs(x-y) <= 1e-6*min(math.Abs(x), math.Abs(y)) {
			return 0
		}
		return cmp.Compare(x, y)
	})
}

// Highest is like Lowest, for the largest figure.
func Highest[T any](rows []T, figure func(T) float64) T {
	return Lowest(rows, func(row T) float64 { return -figure(row) })
}

// LowestKnown is like Lowest, but takes a row whose figure is absent only if there is no other.
func LowestKnown[T any](rows []T, figure func(T) float64) T {
	return Lowest(rows, func(row T) float64 {
		if x := figure(row); !IsAbsent(x) {
			return x
		}
		return math.Inf(1)
	})
}

// Roughly writes a small figure with two digits, and any other as a whole number.
func Roughly(x float64) string {
	if x < 9.95 {
		return fmt.Sprintf("%#.2g", x)
	}
	return fmt.Sprintf("%.0f", x)
}
