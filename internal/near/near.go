// Package near helps numerical tests. In its comparisons, NaN is never near anything.
package near

import "math"

// Reporter is the part of a test that takes failures.
type Reporter interface {
	Helper()
	Errorf(format string, args ...any)
}

// Abs fails the test unless got is within tolerance of want.
func Abs(t Reporter, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.10g, want %.10g ± %.3g", what, got, want, tolerance)
	}
}

// Rel fails the test unless got is within the given fraction of want.
func Rel(t Reporter, what string, got, want, fraction float64) {
	t.Helper()
	Abs(t, what, got, want, fraction*math.Abs(want))
}
