package concrete

import "math"

// flattestStrut is the largest cot θ; the smallest is 1 (EN 1992-1-1, 6.2.3).
const flattestStrut = 2.5

// leverArm is z.
func (s *Section) leverArm() float64 { return 0.9 * s.Depth }

// struts is ν·φc·fck·bw·z of equation 6.
func (s *Section) struts(f Factors) float64 {
	return 0.6 * (1 - s.WebStrength/250e3) * f[Concrete] * s.WebStrength * s.Width * s.leverArm()
}

// Shear is the design strength of equation 6, and its cot θ: the flattest
// struts that the stirrups do not crush, which give the most.
func (s *Section) Shear(f Factors) (strength, cot float64) {
	stirrups := s.Stirrups * f[Steel] * s.StirrupYield * s.leverArm()
	cot = min(flattestStrut, math.Sqrt(max(1, s.struts(f)/stirrups-1)))
	return f[Shear] * min(stirrups*cot, s.struts(f)/(cot+1/cot)), cot
}

// sizeShear sets the least stirrups that carry a shear.
func (s *Section) sizeShear(f Factors, shear float64) Status {
	if shear <= 0 {
		return noShear
	}
	room := f[Shear] * s.struts(f) / shear // the largest cot θ + tan θ
	if room < 2 {
		return webCrushes
	}
	cot := min(flattestStrut, (room+math.Sqrt(room*room-4))/2)
	s.Stirrups = shear / (f[Shear] * f[Steel] * s.StirrupYield * s.leverArm() * cot)
	return Sized
}
