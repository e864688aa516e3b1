// Package bisect narrows an interval down to where a condition starts to hold, or a function is least.
package bisect

import "math"

// Boundary returns a value within tolerance of the point between no and yes
// at which holds turns true. The condition holds at the value returned.
func Boundary(no, yes, tolerance float64, holds func(float64) bool) float64 {
	for math.Abs(yes-no) > tolerance {
		middle := (no + yes) / 2
		if middle == no || middle == yes {
			break
		}
		if holds(middle) {
			yes = middle
		} else {
			no = middle
		}
	}
	return yes
}

// Minimum returns where f is least between low and high, ignoring NaN. It scans
// ever finer grids, since a stepped function would mislead a bracketing search.
func Minimum(low, high, tolerance float64, f func(float64) float64) float64 {
	const steps = 10
	best, least := math.NaN(), math.Inf(1)
	for {
		step := (high - low) / steps
		for i := range steps + 1 {
			x := low + float64(i)*step
			if value := f(x); value < least {
				best, least = x, value
			}
		}
		if step <= tolerance || math.IsNaN(best) {
			return best
		}
		low, high = max(low, best-step), min(high, best+step)
	}
}
