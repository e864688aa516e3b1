package steel

import "math"

// Axis says where the plastic neutral axis lies.
type Axis string

// The three cases of Table D6.1-1, with the deck's reinforcement neglected.
const (
	InWeb    Axis = "web"
	InFlange Axis = "top flange"
	InDeck   Axis = "deck"
)

// composite is a girder with its share of the deck. The haunch carries no force.
type composite struct {
	Section
	deckWidth, deckThickness, haunch float64 // be, ts, th
	concrete                         float64 // f'c
	topYield, webYield, bottomYield  float64 // Fy
}

// forces returns the plastic forces in the slab, top flange, web and bottom flange.
func (c *composite) forces() (ps, pc, pw, pt float64) {
	return 0.85 * c.concrete * c.deckWidth * c.deckThickness,
		c.topYield * c.TopWidth * c.TopThickness,
		c.webYield * c.Depth * c.WebThickness,
		c.bottomYield * c.BottomWidth * c.BottomThickness
}

func (c *composite) axis() Axis {
	ps, pc, pw, pt := c.forces()
	switch {
	case pt+pw >= pc+ps:
		return InWeb
	case pt+pw+pc >= ps:
		return InFlange
	}
	return InDeck
}

// plastic returns Mp, and the depth Dp of the neutral axis below the top of
// the deck, by the formulas of one case (Koç, equations 4-3 to 4-5).
func (c *composite) plastic(axis Axis) (mp, dp float64) {
	ps, pc, pw, pt := c.forces()
	d, ts, th, tc, tt := c.Depth, c.deckThickness, c.haunch, c.TopThickness, c.BottomThickness
	switch axis {
	case InWeb:
		y := d / 2 * ((pt-pc-ps)/pw + 1)
		return pw/(2*d)*(y*y+(d-y)*(d-y)) + ps*(y+tc+th+ts/2) + pc*(y+tc/2) + pt*(d-y+tt/2), ts + th + tc + y
	case InFlange:
		y := tc / 2 * ((pw+pt-ps)/pc + 1)
		return pc/(2*tc)*(y*y+(tc-y)*(tc-y)) + ps*(y+th+ts/2) + pw*(tc-y+d/2) + pt*(tc-y+d+tt/2), ts + th + y
	}
	y := ts * (pc + pw + pt) / ps
	top := ts - y + th
	return y*y*ps/(2*ts) + pc*(top+tc/2) + pw*(top+tc+d/2) + pt*(top+tc+d+tt/2), y
}

// totalDepth is Dt.
func (c *composite) totalDepth() float64 { return c.deckThickness + c.haunch + c.height() }

// reduction is Mn/Mp by clause 6.10.7.1.2: 1 up to Dp = 0.1·Dt, then falling.
func (c *composite) reduction(dp float64) float64 { return min(1, 1.07-0.7*dp/c.totalDepth()) }

// flaw says why the plastic resistance does not apply, or is Sized if it does.
func (c *composite) flaw(dp, modulus float64) Status {
	webInCompression := max(0, dp-c.deckThickness-c.haunch-c.TopThickness) // Dcp
	switch {
	case max(c.topYield, c.webYield, c.bottomYield) > 485e3: // 6.10.6.2.2
		return yieldTooHigh
	case 2*webInCompression/c.WebThickness > 3.76*math.Sqrt(modulus/c.topYield): // 6.10.6.2.2
		return notCompact
	case dp > 0.42*c.totalDepth(): // 6.10.7.3
		return notDuctile
	case !c.wellProportioned():
		return badProportions
	}
	return Sized
}
