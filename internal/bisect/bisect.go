// Package bisect finds where a condition starts to hold.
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
