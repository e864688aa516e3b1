package section

import (
	"math/rand/v2"
	"testing"

	"betabook/internal/near"
)

func TestTwoRectanglesThatMakeOne(t *testing.T) {
	const width, height = 0.3, 0.8
	e := Of(Rectangle{width * 0.5, 0, 0.5}, Rectangle{width * 0.3, 0.5, 0.3})
	near.Rel(t, "centroid", e.Centroid, height/2, 1e-12)
	near.Rel(t, "I", e.Inertia, width*height*height*height/12, 1e-12)
	near.Rel(t, "I about the top", e.InertiaAbout(0), width*height*height*height/3, 1e-12)
	near.Rel(t, "stress", e.Stress(100, height), 100/(width*height*height/6), 1e-12)
}

func TestKocAppendixA(t *testing.T) {
	flange := Plate{0.442, 0.02, 345e3}
	k := Koc{Composite{
		Top: flange, Web: Plate{0.017, 2.385, 345e3}, Bottom: flange,
		Slab: Slab{Width: 2.45, Thickness: 0.25, Haunch: 0.025, Strength: 30e3},
	}}
	near.Abs(t, "A", k.Steel().Area, 0.058225, 1e-9)
	near.Abs(t, "I", k.Steel().Inertia, 0.044785, 1e-6)
	if k.AxisPart() != InTopFlange {
		t.Fatalf("the axis is in part %d", k.AxisPart())
	}
	plastic := k.PlasticIn(InTopFlange)
	near.Abs(t, "Dp", plastic.Axis-k.SlabTop(), 0.28965, 5e-6)
	near.Abs(t, "Mp", plastic.Moment, 26666.3, 0.3)
}

// byStrips finds Mp with no case distinction: it cuts the section into strips,
// and moves the axis down until the forces balance.
func byStrips(c Composite) float64 {
	type strip struct{ depth, compression, tension float64 }
	var strips []strip
	top := 0.0
	for _, part := range []struct{ height, width, compression, tension float64 }{
		{c.Slab.Thickness, c.Slab.Width, 0.85 * c.Slab.Strength, 0},
		{c.Slab.Haunch, 0, 0, 0},
		{c.Top.Height, c.Top.Width, c.Top.Yield, c.Top.Yield},
		{c.Web.Height, c.Web.Width, c.Web.Yield, c.Web.Yield},
		{c.Bottom.Height, c.Bottom.Width, c.Bottom.Yield, c.Bottom.Yield},
	} {
		const n = 1000
		area := part.height / n * part.width
		for i := range n {
			depth := top + (float64(i)+0.5)*part.height/n
			strips = append(strips, strip{depth, area * part.compression, area * part.tension})
		}
		top += part.height
	}
	var excess, moment float64 // of the tension, with the axis at the very top
	for _, s := range strips {
		excess += s.tension
		moment += s.tension * s.depth
	}
	for _, s := range strips {
		change := min(excess, s.compression+s.tension)
		excess -= change
		moment -= change * s.depth
	}
	return moment
}

func TestPlasticMomentAgainstStrips(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	yield := func() float64 { return between(235e3, 480e3) }
	tried := map[Part]bool{}
	for range 400 {
		k := Koc{Composite{
			Top:    Plate{between(0.2, 0.8), between(0.01, 0.05), yield()},
			Web:    Plate{between(0.008, 0.03), between(0.8, 4), yield()},
			Bottom: Plate{between(0.2, 1.2), between(0.01, 0.1), yield()},
			Slab: Slab{
				Width: between(1.5, 4), Thickness: between(0.15, 0.3), Haunch: between(0, 0.1),
				Strength: between(20e3, 60e3),
			},
		}}
		want, plastic := byStrips(k.Composite), k.PlasticSagging()
		near.Rel(t, "Mp", plastic.Moment, want, 1e-6)
		if plastic.Axis > k.Top.Height+k.Web.Height {
			tried[InBottomFlange] = true // Koç has no such case.
			continue
		}
		near.Rel(t, "Koç's Mp", k.Plastic().Moment, want, 1e-6)
		tried[k.AxisPart()] = true
	}
	if len(tried) != int(partCount) {
		t.Errorf("the axis was only in the parts %v", tried)
	}
}
