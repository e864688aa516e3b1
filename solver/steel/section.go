// Package steel sizes the interior girder of a simply supported composite
// plate-girder bridge for flexure, and states its limit state. It follows Koç
// (2013); clause numbers are those of AASHTO LRFD (2010).
//
// Units: kN, m, kPa and t.
package steel

import "math"

// Section is a welded I-girder.
type Section struct {
	Depth, WebThickness          float64 // D, tw
	TopWidth, TopThickness       float64 // bc, tc
	BottomWidth, BottomThickness float64 // bt, tt
}

// proportioned derives the plates from the web depth (Koç, equations 5-6 to
// 5-8), each rounded to 0.1 mm. The bottom flange is bottomRatio times as wide
// and as thick as the top one.
func proportioned(depth, bottomRatio float64) Section {
	web := depth/150 + 0.001
	thickness := 1.2 * web
	width := (depth/6 + 24*thickness) / 2
	// The small excess sends exact halves upwards on every platform.
	round := func(x float64) float64 { return math.Round(x*1e4+1e-7) / 1e4 }
	return Section{
		Depth: depth, WebThickness: round(web),
		TopWidth: round(width), TopThickness: round(thickness),
		BottomWidth: round(bottomRatio * width), BottomThickness: round(bottomRatio * thickness),
	}
}

func (s Section) height() float64 { return s.TopThickness + s.Depth + s.BottomThickness }

func (s Section) area() float64 {
	return s.TopWidth*s.TopThickness + s.Depth*s.WebThickness + s.BottomWidth*s.BottomThickness
}

// inertia returns I about the centroid, and the centroid's depth below the top of the steel.
func (s Section) inertia() (inertia, centroid float64) {
	var top, first, second float64
	for _, plate := range [3]struct{ width, height float64 }{
		{s.TopWidth, s.TopThickness}, {s.WebThickness, s.Depth}, {s.BottomWidth, s.BottomThickness},
	} {
		area, middle := plate.width*plate.height, top+plate.height/2
		first += area * middle
		second += area * (middle*middle + plate.height*plate.height/12)
		top += plate.height
	}
	centroid = first / s.area()
	return second - first*centroid, centroid
}

// wellProportioned applies the limits of clause 6.10.2.
func (s Section) wellProportioned() bool {
	flange := func(width, thickness float64) bool {
		return width/(2*thickness) <= 12 && width >= s.Depth/6 && thickness >= 1.1*s.WebThickness
	}
	inertiaRatio := s.TopThickness / s.BottomThickness * math.Pow(s.TopWidth/s.BottomWidth, 3)
	return s.Depth/s.WebThickness <= 150 && flange(s.TopWidth, s.TopThickness) &&
		flange(s.BottomWidth, s.BottomThickness) && inertiaRatio >= 0.1 && inertiaRatio <= 10
}
