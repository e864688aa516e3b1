package section

// Koc is a section in sagging as Koç (2013) simplifies it, in his equations 4-3 to 4-5. He has three cases, so the
// plastic neutral axis is never in the bottom flange. And he keeps the nominal section's case while its sizes and
// strengths vary, so each formula can be asked for with the axis in any part.
type Koc struct{ Composite }

// AxisPart is the case that applies to this section.
func (k *Koc) AxisPart() Part {
	_, part := k.between(InSlab, InWeb)
	return part
}

// Plastic applies the formulas of the section's own case.
func (k *Koc) Plastic() Plastic {
	plastic, _ := k.between(InSlab, InWeb)
	return plastic
}

// PlasticIn applies the formulas of one case, whether or not it is this section's own.
func (k *Koc) PlasticIn(part Part) Plastic {
	plastic, _ := k.between(part, part)
	return plastic
}

func (k *Koc) between(first, last Part) (Plastic, Part) {
	var layers saggingLayers
	layers.fill(&k.Composite)
	plastic, at := balance(layers[:], int(first), int(last))
	return plastic, Part(at)
}

// SlabSurplus is the slab's crushing force less the yield force of all the steel. It is positive with the axis in
// the slab.
func (k *Koc) SlabSurplus() float64 {
	var layers saggingLayers
	layers.fill(&k.Composite)
	return layers[InSlab].above - layers[InTopFlange].below - layers[InWeb].below - layers[InBottomFlange].below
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
	plastic, at := balance(layers[:], int(part), int(part))

	pushedUp := 0.0
	for i := range at {
		l := &layers[i]
		moment := l.above * (plastic.Axis - l.middle())
		slopes[i] = Slope{moment, moment/l.height + l.above/2 + pushedUp}
		pushedUp += l.above
	}
	pushedDown := 0.0
	for i := len(layers) - 1; i > at; i-- {
		l := &layers[i]
		moment := l.below * (l.middle() - plastic.Axis)
		slopes[i] = Slope{moment, moment/l.height + l.below/2 + pushedDown}
		pushedDown += l.below
	}
	own := &layers[at]
	shareAbove := (plastic.Axis - own.top) / own.height
	shareBelow := 1 - shareAbove
	slopes[at].Moment = (own.above*shareAbove*shareAbove + own.below*shareBelow*shareBelow) * own.height / 2
	slopes[at].ByHeight = own.below*shareBelow + pushedDown
	return slopes
}
