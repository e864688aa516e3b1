package near

import "flag"

// SeedProperties fixes the seed of the rapid property tests in the calling test
// binary, and stops them writing failure files. Command-line flags override it.
func SeedProperties() {
	for name, value := range map[string]string{"rapid.seed": "2013", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}
