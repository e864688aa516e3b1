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
	return plasticAbout(layers[:], balancingLayer(layers[:]))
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
	return plasticAbout(layers, balancingLayer(layers))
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

// balancingLayer is the one in which the forces above and below the axis come to balance.
func balancingLayer(layers []layer) int {
	excess := excessBelow(layers, 0)
	for i := range len(layers) - 1 {
		excess -= layers[i].above + layers[i].below
		if excess < 0 {
			return i
		}
	}
	return len(layers) - 1
}

// excessBelow is the force below the top of a layer, less the force above it.
func excessBelow(layers []layer, at int) float64 {
	above, below := 0.0, 0.0
	for i := range layers[:at] {
		above += layers[i].above
	}
	for i := at; i < len(layers); i++ {
		below += layers[i].below
	}
	return below - above
}

// axisIn balances the forces with the axis in one layer, and returns the share of that layer above the axis.
// The share lies outside 0 to 1 if the axis is really in another layer.
func axisIn(layers []layer, at int) (depth, shareAbove float64) {
	own := &layers[at]
	shareAbove = excessBelow(layers, at) / (own.above + own.below)
	return own.top + shareAbove*own.height, shareAbove
}

// momentOf is the moment of one layer's force about an axis that axisIn has found.
func momentOf(layers []layer, i, at int, depth, shareAbove float64) float64 {
	l := &layers[i]
	lever := l.top + l.height/2 - depth
	switch {
	case i < at:
		return -l.above * lever
	case i > at:
		return l.below * lever
	}
	shareBelow := 1 - shareAbove
	return (l.above*shareAbove*shareAbove + l.below*shareBelow*shareBelow) * l.height / 2
}

// plasticAbout sums the layers' moments about an axis that lies in one of them.
func plasticAbout(layers []layer, at int) Plastic {
	depth, shareAbove := axisIn(layers, at)
	moment := 0.0
	for i := range layers {
		moment += momentOf(layers, i, at, depth, shareAbove)
	}
	return Plastic{Moment: moment, Axis: depth}
}
