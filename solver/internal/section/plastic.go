package section

// Plastic is a section in which every fibre has yielded.
type Plastic struct {
	Moment float64 // Mp
	Axis   float64 // the depth of the plastic neutral axis
}

// PlasticSagging has the slab in compression. Its bars are left out.
func (c *Composite) PlasticSagging() Plastic {
	var layers saggingLayers
	layers.fill(c)
	plastic, _ := balance(layers[:], 0, len(layers)-1)
	return plastic
}

// PlasticHogging has the slab cracked, and its bars in tension.
func (c *Composite) PlasticHogging() Plastic {
	var layers []layer
	for _, bars := range c.Slab.Bars {
		force := bars.Area * bars.Yield
		layers = append(layers, layer{top: c.SlabTop() + bars.Cover, above: force, below: force})
	}
	var sagging saggingLayers
	sagging.fill(c)
	layers = append(layers, sagging[InTopFlange:]...)
	plastic, _ := balance(layers, 0, len(layers)-1)
	return plastic
}

// Part is one of the four parts of a section in sagging, as the place of its plastic neutral axis.
type Part int

// The parts, from the top down.
const (
	InSlab Part = iota
	InTopFlange
	InWeb
	InBottomFlange
	partCount
)

// layer is a part of a section that yields evenly over its height.
type layer struct {
	top, height  float64
	above, below float64 // its force if it lies wholly above the neutral axis, and wholly below it
}

func (l *layer) middle() float64 { return l.top + l.height/2 }

// saggingLayers give the slab a stress block of 0.85 f'c, and no strength in tension.
type saggingLayers [partCount]layer

// fill works in place, as a search for β asks for millions of sections.
func (l *saggingLayers) fill(c *Composite) {
	crushing := 0.85 * c.Slab.Strength * c.Slab.Width * c.Slab.Thickness
	l[InSlab] = layer{top: c.SlabTop(), height: c.Slab.Thickness, above: crushing}
	l[InTopFlange] = plateAt(c.Top, 0)
	l[InWeb] = plateAt(c.Web, c.Top.Height)
	l[InBottomFlange] = plateAt(c.Bottom, c.Top.Height+c.Web.Height)
}

func plateAt(p Plate, top float64) layer {
	force := p.Yield * p.Area()
	return layer{top: top, height: p.Height, above: force, below: force}
}

// balance lowers the axis until the forces above and below it are equal, and returns the layer that it is then in.
// That layer is held between a first and a last, whose formulas apply even if the axis lies outside them.
func balance(layers []layer, first, last int) (_ Plastic, at int) {
	var excess, moment float64 // of the forces below the axis, less those above it; their moment about the depth 0
	for i := range layers {
		l := &layers[i]
		excess, moment = excess+l.below, moment+l.below*l.middle()
	}
	for ; ; at++ {
		l := &layers[at]
		turned := l.above + l.below // by the axis passing the whole layer
		if at == last || at >= first && excess < turned {
			into := l.height * excess / turned
			return Plastic{Moment: moment - excess*(l.top+into/2), Axis: l.top + into}, at
		}
		excess, moment = excess-turned, moment-turned*l.middle()
	}
}
