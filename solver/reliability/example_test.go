package reliability_test

import (
	"fmt"
	"log"

	"betabook/solver/reliability"
)

func ExampleModel_FORM() {
	model, err := reliability.NewModel(reliability.Problem{
		Variables: []reliability.Variable{
			{Name: "resistance", Family: reliability.Normal, Mean: 25, StdDev: 3},
			{Name: "load", Family: reliability.Normal, Mean: 10, StdDev: 4},
		},
		G: func(x []float64) float64 { return x[0] - x[1] },
	})
	if err != nil {
		log.Fatal(err)
	}
	point := model.FORM()
	fmt.Printf("%s: β = %.2f at a load of %.1f\n", point.Status, point.Beta, point.X[1])
	// Output: OK: β = 3.00 at a load of 19.6
}
