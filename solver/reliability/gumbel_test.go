package reliability

import (
	"fmt"
	"math"
	"testing"

	"betabook/internal/near"
)

func TestGumbelFollowsItsClosedFormBetweenTheNodesAndBeyondThem(t *testing.T) {
	standard := gumbel(0.5772156649015329, math.Pi/math.Sqrt(6))
	for z := -14.0; z < 14; z += 0.0137 {
		rate := -math.Log(math.Erfc(-z/math.Sqrt2) / 2)
		if z > 0 {
			rate = -math.Log1p(-math.Erfc(z/math.Sqrt2) / 2)
		}
		near.Abs(t, fmt.Sprint("y at ", z), standard(z), -math.Log(rate), 1e-13)
	}
}
