package reliability

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// plane is g linearised at a point: offset + normal·u, scaled to a unit normal.
type plane struct {
	normal []float64
	offset float64
	slope  float64 // |∇g| before scaling
}

func (p plane) at(u []float64) float64 { return p.offset + floats.Dot(p.normal, u) }

// cut continues where descend stalls, which it does in the corner of a
// parallel system. It keeps recent tangent planes, and moves to the nearest
// point that lies beyond all of them (Kelley, 1960).
func (s *space) cut(u, gradient []float64) (converged, onKink bool) {
	const tolerance = 1e-4
	var planes []plane
	for range 300 {
		value := s.at(u)
		s.gradient(gradient, 1e-7)
		slope := floats.Norm(gradient, 2)
		if !finite(value) || !finite(slope) || slope == 0 {
			return false, false
		}
		// A plane that overstates g here would hide part of the failure region.
		planes = slices.DeleteFunc(planes, func(p plane) bool { return p.at(u)*p.slope > value+1e-7*slope })
		if len(planes) > 4*len(u)+20 {
			planes = planes[1:]
		}
		normal := floats.ScaleTo(make([]float64, len(u)), 1/slope, gradient)
		planes = append(planes, plane{normal, value/slope - floats.Dot(normal, u), slope})
		next, found := nearestBeyond(planes)
		if !found {
			return false, false
		}
		distance := floats.Norm(u, 2)
		// No point beyond the planes is nearer than next, so u is the design point.
		if math.Abs(value) < 0.1*tolerance*slope && math.Abs(distance-floats.Norm(next, 2)) < tolerance {
			return true, -floats.Dot(normal, u) < (1-1e-4)*distance
		}
		move := floats.Distance(next, u, 2)
		for k := range u {
			u[k] += (next[k] - u[k]) * min(1, longestStep/move)
		}
	}
	return false, false
}

// nearestBeyond minimises |u| subject to every plane being at most zero, by
// Hildreth's (1957) ascent on the multipliers.
func nearestBeyond(planes []plane) (u []float64, found bool) {
	u = make([]float64, len(planes[0].normal))
	multipliers := make([]float64, len(planes))
	for range 5000 {
		largest := 0.0
		for j, p := range slices.Backward(planes) {
			change := max(p.at(u), -multipliers[j])
			multipliers[j] += change
			floats.AddScaled(u, -change, p.normal)
			largest = max(largest, math.Abs(change))
		}
		if largest < 1e-9 {
			break
		}
	}
	return u, floats.Norm(u, 2) < 10*farthest
}
