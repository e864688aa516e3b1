package section

// Koc is a section in sagging as Koç (2013) simplifies it, in his equations 4-3 to 4-5. He has three cases, so the
// plastic neutral axis is never in the bottom flange. And he keeps the nominal section's case while its sizes and
// strengths vary, so each formula can be asked for with the axis in any part.
type Koc struct{ Composite }

// AxisPart is the case that applies to this section.
func (k *Koc) AxisPart() Part {
	var layers saggingLayers
	layers.fill(&k.Composite)
	return min(Part(balancingLayer(layers[:])), InWeb)
}

// Plastic applies the formulas of the section's own case.
func (k *Koc) Plastic() Plastic {
	var layers saggingLayers
	layers.fill(&k.Composite)
	return plasticAbout(layers[:], min(balancingLayer(layers[:]), int(InWeb)))
}

// PlasticIn applies the formulas of one case, whether or not it is this section's own.
func (k *Koc) PlasticIn(part Part) Plastic {
	var layers saggingLayers
	layers.fill(&k.Composite)
	return plasticAbout(layers[:], int(part))
}

// SlabSurplus is the slab's crushing force less the yield force of all the steel. It is positive with the axis in
// the slab.
func (k *Koc) SlabSurplus() float64 {
	var layers saggingLayers
	layers.fill(&k.Composite)
	return -excessBelow(layers[:], int(InTopFlange))
}

// Slope is how Mp depends on one part.
type Slope struct {
	// Moment is the part's own share of Mp. Its force is proportional to its strength and to its width,
	// so the derivative of Mp by either is Moment divided by that strength or width.
	Moment float64

	ByHeight float64 // the derivative of Mp by the part's height
}

// SlopesIn differentiates the formulas of one case. Mp is stationary in the depth of the axis, so the axis may be
// held in place while a part grows away from it and pushes the parts beyond it further out.
func (k *Koc) SlopesIn(part Part) (slopes [partCount]Slope) {
	var layers saggingLayers
	layers.fill(&k.Composite)
	at := int(part)
	depth, shareAbove := axisIn(layers[:], at)
	for i := range slopes {
		slopes[i].Moment = momentOf(layers[:], i, at, depth, shareAbove)
	}

	pushedUp := 0.0
	for i := range at {
		slopes[i].ByHeight = slopes[i].Moment/layers[i].height + layers[i].above/2 + pushedUp
		pushedUp += layers[i].above
	}
	pushedDown := 0.0
	for i := len(layers) - 1; i > at; i-- {
		slopes[i].ByHeight = slopes[i].Moment/layers[i].height + layers[i].below/2 + pushedDown
		pushedDown += layers[i].below
	}
	slopes[at].ByHeight = layers[at].below*(1-shareAbove) + pushedDown
	return slopes
}
